/**
 * What an intersection is: a graph of vertices, edges and overlaps, with the guarantee that backs
 * it. Every type is immutable.
 */
package dev.locus.result;
