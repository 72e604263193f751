import org.jspecify.annotations.NullMarked;

/** Intersections of NURBS curves and surfaces. Start at {@link dev.locus.Locus}. */
@NullMarked
// EJML and Rings ship without module descriptors, and the OpenCL module is built after this one.
@SuppressWarnings({"requires-automatic", "module"})
module dev.locus {
  requires transitive org.jspecify;
  requires org.slf4j;
  requires ejml.core;
  requires ejml.ddense;
  requires rings;

  exports dev.locus;
  exports dev.locus.geometry;
  exports dev.locus.result;
  exports dev.locus.solid;
  exports dev.locus.brep to
      dev.locus.occt,
      dev.locus.models;
  exports dev.locus.brep.numeric to
      dev.locus.occt,
      dev.locus.models;
  exports dev.locus.brep.support to
      dev.locus.occt,
      dev.locus.models;
  exports dev.locus.affine.device to
      dev.locus.opencl;

  uses dev.locus.affine.device.Backend;
}
