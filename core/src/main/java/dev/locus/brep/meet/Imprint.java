package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.Lazy;

/** A segment that lies in a face, with its trace there. */
public record Imprint(Segment segment, Sheet sheet, Lazy<CurveMap> trace) {}
