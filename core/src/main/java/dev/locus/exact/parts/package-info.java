/**
 * Inputs of several curves or faces. Each pair of parts is proved by itself. If the pairs' graphs
 * are also proved to fit together, the result is exact; otherwise {@code dev.locus.weld} joins
 * those that may meet, and the result says that this was at a tolerance.
 */
package dev.locus.exact.parts;
