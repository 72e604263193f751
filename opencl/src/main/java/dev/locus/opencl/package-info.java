/**
 * The levels of the affine method on an OpenCL device (Lin, Qin, Liao and Xiong, section 4.2).
 *
 * <p>The surfaces go to the device once, and the strips come back once; between two levels only
 * three counts do. The kernels take the processor's operations in the processor's order, so they
 * have its bounds on rounding. Those need IEEE 754 doubles, and a device without them is refused.
 * Every failure is a {@link dev.locus.DeviceException} of one line.
 */
package dev.locus.opencl;
