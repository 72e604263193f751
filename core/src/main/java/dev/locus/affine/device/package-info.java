/**
 * What a device must do to run the levels of the affine method. Only flat arrays cross this border,
 * and no one changes an array once it has crossed.
 */
package dev.locus.affine.device;
