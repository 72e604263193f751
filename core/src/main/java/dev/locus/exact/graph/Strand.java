package dev.locus.exact.graph;

import dev.locus.result.Contact;

/**
 * An arc of the proved graph.
 *
 * @param from the number of the node at its start; numbers need not be consecutive
 * @param to the number of the node at its end
 * @param trail where it runs, in floating point
 * @param course what is proved of that
 * @param overlap the index of the overlap that it bounds, or -1
 */
public record Strand(int from, int to, Trail trail, Course course, Contact contact, int overlap) {}
