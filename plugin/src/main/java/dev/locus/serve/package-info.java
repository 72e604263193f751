/**
 * The server behind {@code locus serve}: Booleans on BREP text, over a pair of streams. The Python
 * package and the FreeCAD add-on bundle this package without the rest of the module, so it uses
 * only the solids, {@code Brep} and Jackson's core. docs/protocol.md has the messages.
 */
package dev.locus.serve;
