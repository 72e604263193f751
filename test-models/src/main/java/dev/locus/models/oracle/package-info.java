/**
 * Cases whose answers come from the exact route, which shares no search with the default one. That
 * allows pairs whose intersection has no closed form. Each pair is in general position, or singular
 * without rounding, so that the answer at a tolerance is the exact one.
 */
package dev.locus.models.oracle;
