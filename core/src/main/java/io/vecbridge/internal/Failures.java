package io.vecbridge.internal;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exceptions that several packages throw, built out of line so that the code that throws stays
 * small.
 */
public final class Failures {
  /** What to call an affine map in a message. */
  public static final String AFFINE = "the affine map";

  private static final String JTS = "org.locationtech.jts.geom.";

  private Failures() {}

  public static IllegalArgumentException dimensions(Object a, int n, Object b, int m) {
    return mismatch(name(a), n, name(b), m);
  }

  public static IllegalArgumentException mismatch(String first, int n, String second, int m) {
    return new IllegalArgumentException(
        "Dimensions differ: "
            + first
            + " has "
            + n
            + " and "
            + second
            + " has "
            + m
            + (first.contains(JTS) || second.contains(JTS)
                ? ". A JTS coordinate is 3D unless its z is NaN. To ignore z, use Space.of(JtsAccessors.COORDINATE_2D) or POINT_2D"
                : n == 3 && m == 2 ? withoutZ(first) : n == 2 && m == 3 ? withoutZ(second) : "")
            + (first.equals(AFFINE) && n == m + 1
                ? homogeneous(m)
                : ". To drop or add axes, use Views.axes or Views.padded"));
  }

  /**
   * Of two maps in a row. Beyond three axes, one more is most likely that of a homogeneous matrix.
   */
  public static IllegalArgumentException unlikeMaps(int first, int next) {
    int larger = Math.max(first, next);
    boolean oneMore = Math.abs(first - next) == 1;
    return new IllegalArgumentException(
        "Dimensions differ: the affine map has "
            + first
            + " and the next one has "
            + next
            + (oneMore && larger > 3
                ? ""
                : ". Use padded(" + larger + ") on the smaller, to give it the axes of the larger")
            + (oneMore ? homogeneous(larger - 1) : ""));
  }

  /** Takes what a message calls something, which has no space in it only if it is a class. */
  private static String withoutZ(String name) {
    return name.contains(" ")
            || name.endsWith("]")
            || name.startsWith("java.")
            || name.startsWith("io.vecbridge.shape.")
        ? ""
        : ". If its z is absent, read it as 2D with Views.axes(Space.of("
            + name.replace('$', '.')
            + ".class), 0, 1)";
  }

  /** Advice where an affine map has one axis more than its points. */
  public static String homogeneous(int dimension) {
    return ". If its matrix is homogeneous, with the translation in the last column, use Affine.from(matrix, "
        + dimension
        + ")";
  }

  public static IllegalArgumentException dimension(
      String operation, String needed, Object point, int n) {
    return new IllegalArgumentException(
        operation + " needs " + needed + ", but " + name(point) + " has " + n);
  }

  public static IllegalArgumentException coordinates(
      @Nullable Object source, int n, String target, int m) {
    return new IllegalArgumentException(
        "Dimensions differ: "
            + (source == null ? "got " + n + " coordinates" : name(source) + " has " + n)
            + ", and "
            + target
            + " has "
            + (m == 0 ? "at least 1" : String.valueOf(m)));
  }

  public static UnsupportedOperationException cannotCreate(
      String type, String reason, boolean writable) {
    return new UnsupportedOperationException(
        "Cannot create "
            + type
            + ": its accessor has no factory"
            + (reason.isEmpty() ? "" : ", as " + reason)
            + ". Add one with accessor.withFactory((template, c) -> ...)"
            + (writable ? ", or pass a destination" : ""));
  }

  public static UnsupportedOperationException cannotWrite(Object dest, boolean creatable) {
    return new UnsupportedOperationException(
        "Cannot write to "
            + name(dest)
            + ": its accessor is read-only. Add setters with"
            + " accessor.withSetters(List.of(...))"
            + (creatable ? ", or leave out the destination to get a new point" : ""));
  }

  /** For a rotation, a matrix, a pose, a box or a ball. */
  public static UnsupportedOperationException immutable(Class<?> type) {
    return new UnsupportedOperationException(
        "Cannot write to a "
            + type.getTypeName()
            + ": it is immutable, or its accessor does not write. Use Convert.to or to(type) for a new one");
  }

  public static UnsupportedOperationException needsTemplate(String type, String kept) {
    return new UnsupportedOperationException(
        "Cannot create "
            + type
            + " from coordinates alone: there is no value for "
            + kept
            + ". Use space.createLike(template, ...), or ask for the result in another space");
  }

  public static ArithmeticException zeroVector() {
    return new ArithmeticException(
        "The zero vector has no direction. Use normalizeOrNull, angleOrElse or signedAngleOrElse where it can occur");
  }

  public static ArithmeticException zeroDirection() {
    return new ArithmeticException(
        "The direction, normal or axis is the zero vector, which has no direction");
  }

  /** Refuses what an adapter made if it is not of the class that was asked for. */
  public static <T> T requireCreated(Class<?> type, T created) {
    if (!type.isInstance(created)) {
      throw new IllegalArgumentException("its adapter creates " + name(created) + ". Ask for that");
    }
    return created;
  }

  public static String name(Object point) {
    return point.getClass().getTypeName();
  }

  /**
   * Says which of many points refused a write. The result is of the standard kind that the refusal
   * is; any other refusal is returned itself, with the index in a suppressed exception.
   */
  public static RuntimeException atIndex(int index, RuntimeException refusal) {
    String message =
        "Cannot write the point at index "
            + index
            + ": "
            + Objects.requireNonNullElse(refusal.getMessage(), name(refusal));
    if (refusal instanceof ArithmeticException) {
      ArithmeticException named = new ArithmeticException(message);
      named.initCause(refusal);
      return named;
    } else if (refusal instanceof IllegalArgumentException) {
      return new IllegalArgumentException(message, refusal);
    } else if (refusal instanceof UnsupportedOperationException) {
      return new UnsupportedOperationException(message, refusal);
    } else if (refusal instanceof IllegalStateException) {
      return new IllegalStateException(message, refusal);
    }
    refusal.addSuppressed(new IllegalStateException(message));
    return refusal;
  }

  /** Throws an error, and returns any other thing that a handle threw as an unchecked exception. */
  public static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new UndeclaredThrowableException(thrown);
  }
}
