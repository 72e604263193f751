/**
 * The native methods and their loading. The C++ behind them is in {@code src/main/cpp}; it only
 * translates, and catches whatever OCCT throws.
 */
package dev.locus.occt.jni;
