package dev.locus;

/** Where {@link Method#AFFINE} subdivides. The other methods always run on the processor. */
public enum Device {
  /** The processor, on the threads that the options allow. */
  CPU,
  /**
   * An OpenCL device with double precision, a GPU if there is one. It needs the artifact {@code
   * locus-opencl} on the class path or the module path.
   */
  OPENCL
}
