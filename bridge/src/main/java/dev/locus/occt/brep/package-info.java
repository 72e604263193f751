/**
 * OCCT's BREP text format, read and written without OCCT. Reading has two steps: {@code Tables}
 * parses the file's numbered records, and {@code Instances} places them into a model. No count in a
 * file is believed beyond what the rest of the file could hold.
 */
package dev.locus.occt.brep;
