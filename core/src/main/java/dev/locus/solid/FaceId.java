package dev.locus.solid;

/**
 * A face of an operand.
 *
 * @param operand the index of the body among those given, from 0
 * @param face the index of the face in it, from 0; OCCT and FreeCAD count in this order from 1
 */
public record FaceId(int operand, int face) {}
