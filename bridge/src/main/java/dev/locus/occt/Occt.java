package dev.locus.occt;

import dev.locus.occt.jni.Native;
import dev.locus.occt.jni.NativeLibrary;

/** The OCCT that Locus was built with. */
public final class Occt {
  private Occt() {}

  /** Returns whether the native libraries load. If not, {@link #version} throws the reason. */
  public static boolean isAvailable() {
    return NativeLibrary.isAvailable();
  }

  /** Returns the version, such as "7.6.3". */
  public static String version() {
    NativeLibrary.require();
    return Native.version();
  }
}
