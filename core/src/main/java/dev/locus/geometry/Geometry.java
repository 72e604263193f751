package dev.locus.geometry;

/** An operand of an intersection. */
public sealed interface Geometry permits Curve, Surface, Face, Compound {}
