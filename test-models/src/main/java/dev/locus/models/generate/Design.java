package dev.locus.models.generate;

/**
 * A second surface, and how it meets P.
 *
 * @param sheet the surface, before it is placed
 * @param radius how far in the chart a right result may lie from the graph
 * @param overlaps the number of shared regions
 */
record Design(String name, Net sheet, Arrangement graph, double radius, int overlaps) {}
