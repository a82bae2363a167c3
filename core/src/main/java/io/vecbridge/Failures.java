package io.vecbridge;

import org.jspecify.annotations.Nullable;

/** The exceptions of this package, built out of line so that the code that throws stays small. */
final class Failures {
  private Failures() {}

  static IllegalArgumentException dimensions(Object a, int n, Object b, int m) {
    if (n == m) {
      return dimension("A point", "at least 1 axis", a, n);
    }
    return new IllegalArgumentException(
        "Dimensions differ: "
            + name(a)
            + " has "
            + n
            + " and "
            + name(b)
            + " has "
            + m
            + ". To drop or add axes, use Views.axes or Views.padded");
  }

  static IllegalArgumentException dimension(String operation, String needed, Object point, int n) {
    return new IllegalArgumentException(
        operation + " needs " + needed + ", but " + name(point) + " has " + n);
  }

  static IllegalArgumentException coordinates(
      @Nullable Object source, int n, Side<?> target, int m) {
    return new IllegalArgumentException(
        "Dimensions differ: "
            + (source == null ? "got " + n + " coordinates" : name(source) + " has " + n)
            + ", and "
            + target.typeName()
            + " has "
            + (m == 0 ? "at least 1" : String.valueOf(m)));
  }

  static UnsupportedOperationException cannotCreate(Side<?> side, @Nullable Object template) {
    return new UnsupportedOperationException(
        "Cannot create "
            + (template == null ? side.typeName() : name(template))
            + ": its accessor has no factory. Add one with accessor.withFactory((template, c) -> ...)"
            + (side.writer() == null ? "" : ", or pass a destination"));
  }

  static UnsupportedOperationException cannotWrite(Side<?> side, Object dest) {
    return new UnsupportedOperationException(
        "Cannot write to "
            + name(dest)
            + ": its accessor is read-only. Add setters with"
            + " accessor.withSetters(List.of(...))"
            + (side.factory() == null ? "" : ", or leave out the destination to get a new point"));
  }

  static UnsupportedOperationException needsTemplate(String type, String kept) {
    return new UnsupportedOperationException(
        "Cannot create "
            + type
            + " from coordinates alone: there is no value for "
            + kept
            + ". Use space.createLike(template, ...), or ask for the result in another space");
  }

  static ArithmeticException zeroVector() {
    return new ArithmeticException(
        "The zero vector has no direction. Use normalizeOrNull, angleOrElse or signedAngleOrElse where it can occur");
  }

  static String name(Object point) {
    return point.getClass().getTypeName();
  }
}
