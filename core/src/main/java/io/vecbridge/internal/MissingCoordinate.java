package io.vecbridge.internal;

/** A coordinate is null, or no number. Loops over many points add the index. */
public final class MissingCoordinate extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public MissingCoordinate(String message) {
    super(message);
  }

  public IllegalArgumentException atIndex(long index) {
    return new IllegalArgumentException("The point at index " + index + ": " + getMessage(), this);
  }
}
