/**
 * Checks a CAD file before OCCT reads it. OCCT's readers accept a truncated file and return part of
 * it, and stumble on the marks and line ends that editors add.
 */
package dev.locus.occt.file;
