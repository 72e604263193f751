/** The pipeline for two surfaces at a tolerance: cull, settle each pair of tiles, assemble. */
package dev.locus.surface;
