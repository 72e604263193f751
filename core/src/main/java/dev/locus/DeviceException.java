package dev.locus;

/** The {@link Device} that was asked for is missing, unsuitable or too small. */
public final class DeviceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception, with the reason as one line for a user. */
  public DeviceException(String reason) {
    super(reason);
  }
}
