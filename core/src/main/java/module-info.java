import org.jspecify.annotations.NullMarked;

/** Intersections of NURBS curves and surfaces. Start at {@link dev.locus.Locus}. */
@NullMarked
@SuppressWarnings("requires-automatic") // EJML and Rings ship without module descriptors.
module dev.locus {
  requires transitive org.jspecify;
  requires org.slf4j;
  requires ejml.core;
  requires ejml.ddense;
  requires rings;

  exports dev.locus;
  exports dev.locus.geometry;
  exports dev.locus.result;
}
