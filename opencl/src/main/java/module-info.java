import org.jspecify.annotations.NullMarked;

/** Provides {@link dev.locus.Device#OPENCL}. It exports nothing. */
@NullMarked
@SuppressWarnings("requires-automatic") // JOCL ships without a module descriptor.
module dev.locus.opencl {
  requires dev.locus;
  requires jocl;
  requires org.slf4j;

  provides dev.locus.affine.device.Backend with
      dev.locus.opencl.OpenClBackend;
}
