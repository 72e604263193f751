package dev.locus.occt;

/** OCCT is not available, or could not do what was asked. The message is fit to show to a user. */
public class OcctException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with the cause in words. */
  public OcctException(String message) {
    super(message);
  }
}
