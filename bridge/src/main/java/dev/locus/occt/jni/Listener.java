package dev.locus.occt.jni;

/** What the hooks call during one Boolean, from any of OCCT's threads. */
public interface Listener {

  /** Returns the reply to a hook's request. */
  double[] answer(double[] request);

  /** Hears that OCCT's intersector stood in for Locus on a pair, and why. */
  void fellBack(String reason);

  /** Hears the share of the work that is done, and returns whether to go on. */
  boolean proceed(double done);
}
