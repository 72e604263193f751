/**
 * The pipeline for two surfaces at a tolerance: cull, settle each pair of tiles, reduce the
 * wireframe of the zone to a graph, and place that.
 */
package dev.locus.surface;
