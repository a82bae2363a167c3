package io.vecbridge.internal;

/** A point turned out to take no write, though its type seemed to. A list can still replace it. */
public final class NotChangeable extends UnsupportedOperationException {
  private static final long serialVersionUID = 1;

  public NotChangeable(Object point, String reason) {
    super("Cannot write to " + Failures.name(point) + ": " + reason);
  }
}
