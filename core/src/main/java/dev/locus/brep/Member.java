package dev.locus.brep;

/** What a {@link Model} holds at its top. */
public sealed interface Member permits Solid, Shell, BrepFace, Wire, BrepVertex {}
