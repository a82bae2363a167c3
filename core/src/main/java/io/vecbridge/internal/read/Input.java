package io.vecbridge.internal.read;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.Spaces;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Checks on points that shapes and algorithms share, and their messages. */
public final class Input {
  /** The space of plain arrays of doubles. */
  public static final Space<double[]> ARRAYS = Space.of(double[].class);

  private Input() {}

  /** Refuses a point unless it has the dimension of {@code owner}, such as "the box". */
  public static <T> void requireDimension(String owner, int dimension, Space<T> space, T point) {
    int n = space.dimension(point);
    if (n != dimension) {
      throw Failures.mismatch(owner, dimension, point.getClass().getTypeName(), n);
    }
  }

  /** The coordinates of a point that must be finite and have the dimension of {@code owner}. */
  public static <T> double[] query(String owner, int dimension, Space<T> space, T point) {
    requireDimension(owner, dimension, space, point);
    return requireFinite(space.toArray(point));
  }

  /** Returns the coordinates of a single point, after refusing NaN and infinity. */
  public static double[] requireFinite(double[] point) {
    for (double value : point) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("The point " + ARRAYS.format(point) + " is not finite");
      }
    }
    return point;
  }

  /** Refuses NaN and infinity among points whose indices start at {@code first}. */
  public static void requireFinite(
      double[] data, int offset, int stride, int count, int dimension, long first) {
    for (int axis = 0; axis < dimension; axis++) {
      for (int i = 0; i < count; i++) {
        if (!Double.isFinite(data[offset + i * stride + axis])) {
          // Another axis may go wrong at an earlier point.
          requireFinite(data, offset, stride, i, dimension, first);
          int at = offset + i * stride;
          throw notFinite(first + i, Arrays.copyOfRange(data, at, at + dimension));
        }
      }
    }
  }

  public static IllegalArgumentException notFinite(long index, double... point) {
    return new IllegalArgumentException(
        "The point at index " + index + " is not finite: " + ARRAYS.format(point));
  }

  public static IllegalArgumentException empty(String result) {
    return new IllegalArgumentException("There are no points, so there is no " + result);
  }

  /** Returns {@link Space#ofAny}, for points of one static type. */
  @SuppressWarnings("unchecked") // It reads any object, and a result has the class of its operand.
  public static <T> Space<T> any() {
    return (Space<T>) Space.ofAny();
  }

  /**
   * Returns the space of the points' class if they are a collection of one class, and otherwise
   * {@link #any}. That takes a pass, which pays if each point would be looked up on its own. It
   * does not use up an iterable that can be gone through only once.
   */
  public static <T> Space<T> spaceOf(Iterable<? extends T> points) {
    T first = null;
    // What will be refused as too many is not gone through first.
    if (points instanceof Collection<?> all && all.size() <= 1 << 30) {
      for (T point : points) {
        if (point == null || (first != null && first.getClass() != point.getClass())) {
          return any();
        }
        first = point;
      }
    }
    return first == null ? any() : Points.spaceOf(first);
  }

  /** Returns the class that a space was asked for, or null for that of an accessor or a view. */
  public static @Nullable Class<?> classOf(Space<?> space) {
    return Spaces.access(space).type().type();
  }
}
