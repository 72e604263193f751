/**
 * Files in and out. A reader either returns exactly what the file says or throws {@link
 * dev.locus.format.BadInput}, and {@link dev.locus.format.Outputs} writes whole files or none.
 */
package dev.locus.format;
