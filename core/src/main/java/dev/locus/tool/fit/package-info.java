/**
 * Fitting: a chain of tracks becomes three compact B-splines, in space and in the parameters of
 * each input, that share arc length as their parameter. Each fit is checked against the inputs.
 */
package dev.locus.tool.fit;
