/**
 * What can be intersected. Every type is immutable and safe to share between threads. A factory
 * throws {@link IllegalArgumentException}, with the cause in a form fit to show to a user, for
 * numbers that define no curve or surface.
 */
package dev.locus.geometry;
