/**
 * A case is one or two inputs and their true intersection, which comes from construction or a
 * closed form and never from an intersector. On disk it is a folder with {@code a.json}, {@code
 * b.json} and {@code expected.json}.
 */
package dev.locus.models;
