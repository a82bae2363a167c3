package io.vecbridge.joml.internal;

/**
 * JOML reads another vector through its getters, which a subclass may override. Such a vector takes
 * a write to its fields only if the getters then show it.
 */
final class Subclasses {
  private Subclasses() {}

  static boolean differ(double shown, double stored) {
    return Double.compare(shown, stored) != 0;
  }

  static UnsupportedOperationException refusal(Object vector) {
    return new UnsupportedOperationException(
        "Cannot write to "
            + vector.getClass().getName()
            + ": it overrides the getters of its JOML vector, and they do not show what is written to the fields");
  }
}
