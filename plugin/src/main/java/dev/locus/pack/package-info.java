/** Packs the Python package, and installs the FreeCAD add-on. */
package dev.locus.pack;
