/** B-spline arithmetic on flat arrays: basis functions, evaluation and Bézier extraction. */
package dev.locus.tool.spline;
