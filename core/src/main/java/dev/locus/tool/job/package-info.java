/** The tolerance, threads, time limit and cancellation that all stages of one call share. */
package dev.locus.tool.job;
