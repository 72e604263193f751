/**
 * Judges a result against the truth of its case. The checks evaluate curves and surfaces at points
 * and use nothing of the intersection pipeline.
 */
package dev.locus.models.check;
