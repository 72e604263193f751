package dev.locus.brep.bool;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Model;
import java.util.List;
import java.util.Map;

/**
 * A model, with the faces of the operands that its members came from.
 *
 * @param origins for the {@link BrepFace#identity} of a face, the one that it is part of; for an
 *     edge of a section, those that it lies on
 */
public record Built(Model model, Map<Object, List<BrepFace>> origins) {}
