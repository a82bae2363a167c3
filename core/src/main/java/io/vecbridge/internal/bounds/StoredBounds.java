package io.vecbridge.internal.bounds;

import static java.util.Objects.requireNonNull;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Sum;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Goes between the numbers that a type stores and a box or ball, rounding outwards.
 *
 * @param position how it stores a corner or a centre
 * @param size how it stores the other numbers
 * @param floatSums whether its library works out a corner in floats
 */
public record StoredBounds<S>(
    Form form,
    int dimension,
    boolean planar,
    Scalar position,
    Scalar size,
    boolean floatSums,
    Storage<double[]> storage)
    implements WritableBounds<S> {

  /** What a type stores. */
  public enum Form {
    CORNERS,
    CORNER_AND_SIZE,
    CENTER_AND_SIZE,
    CENTER_AND_EXTENTS,
    BALL
  }

  public StoredBounds {
    if (dimension < 1) {
      throw new IllegalArgumentException("The dimension must be 1 or more, but is " + dimension);
    }
    requireNonNull(position, "scalar");
  }

  /** For a type that stores all its numbers alike. */
  public StoredBounds(
      Form form,
      int dimension,
      Scalar scalar,
      Function<?, double[]> read,
      Function<double[], ?> create) {
    this(
        form,
        dimension,
        false,
        scalar,
        scalar,
        scalar == Scalar.FLOAT,
        Storage.of(read, create, scalar));
  }

  @Override
  public BoundsAccessor<S> alsoPlanar() {
    return dimension == 3 && !isBall()
        ? new StoredBounds<>(form, dimension, true, position, size, floatSums, storage)
        : WritableBounds.super.alsoPlanar();
  }

  @Override
  public BoundsAccessor<S> summedInDoubles() {
    return new StoredBounds<>(form, dimension, planar, position, size, false, storage);
  }

  @Override
  public <W extends S> BoundsAccessor<S> withSetter(
      Class<W> type, BiConsumer<? super W, double[]> set) {
    return new StoredBounds<>(
        form,
        dimension,
        planar,
        position,
        size,
        floatSums,
        storage.writing(type, position, null, set));
  }

  @Override
  public boolean isBall() {
    return form == Form.BALL;
  }

  public int count() {
    return isBall() ? dimension + 1 : 2 * dimension;
  }

  /** Returns the argument, after refusing too many or too few numbers. */
  public double[] requireCount(double[] c) {
    if (c.length != count()) {
      throw new IllegalArgumentException(
          "its accessor gives " + c.length + " numbers, not " + count());
    }
    return c;
  }

  @Override
  public double[] read(S shape) {
    double[] c = requireCount(storage.reader().apply(shape)).clone();
    for (int low = 0, high = dimension;
        !isBall() && form != Form.CORNERS && low < dimension;
        low++, high++) {
      double first = c[low];
      double reach = form == Form.CENTER_AND_SIZE ? c[high] / 2 : c[high];
      // A negative size stays empty, also where it is too small to show in a sum.
      c[high] = c[high] < 0 ? Double.NEGATIVE_INFINITY : side(first + reach);
      c[low] = form == Form.CORNER_AND_SIZE ? first : 0 - side(reach - first);
    }
    return c;
  }

  /** A greatest coordinate that also holds the one that the library works out. */
  private double side(double sum) {
    float own = (float) sum;
    return floatSums && own > sum && own <= Float.MAX_VALUE ? own : sum;
  }

  @Override
  @SuppressWarnings("unchecked") // The storage is that of S.
  public S create(double[] numbers) {
    return (S) storage.creator().apply(stored(numbers));
  }

  @Override
  public boolean writes(Class<?> type) {
    return storage.writes(type);
  }

  @Override
  public void write(double[] numbers, S dest) {
    storage.writerFor(dest.getClass()).accept(dest, stored(numbers));
  }

  private double[] stored(double[] given) {
    double[] c =
        planar && given.length == 4
            ? new double[] {given[0], given[1], 0, given[2], given[3], 0}
            : given;
    if (c.length != count()) {
      throw new IllegalArgumentException(
          "it has dimension " + dimension + ", not " + (isBall() ? c.length - 1 : c.length / 2));
    } else if (isBall()) {
      double[] center = Arrays.copyOf(c, dimension);
      for (int axis = 0; axis < dimension; axis++) {
        c[axis] = nearest(position, center[axis]);
      }
      c[dimension] = atLeast(size, c[dimension], Norms.distance(center, 0, c, 0, dimension));
    }
    for (int low = 0, high = dimension; !isBall() && low < dimension; low++, high++) {
      double min = c[low];
      double max = c[high];
      if (form == Form.CORNERS || form == Form.CORNER_AND_SIZE) {
        c[low] = -atLeast(position, -min, 0) + 0.0;
        c[high] = atLeast(size, max, form == Form.CORNERS ? 0 : -c[low]);
      } else {
        c[low] = nearest(position, min / 2 + max / 2);
        double reach =
            Math.max(atLeast(Scalar.DOUBLE, max, -c[low]), atLeast(Scalar.DOUBLE, c[low], -min));
        c[high] = Storable.atLeast(size, form == Form.CENTER_AND_SIZE ? 2 * reach : reach);
      }
    }
    for (int i = 0; i < c.length; i++) {
      nearest(i < dimension ? position : size, c[i]);
    }
    return c;
  }

  /** The least value of the scalar that is no less than the true sum. */
  private static double atLeast(Scalar scalar, double a, double b) {
    double sum = a + b;
    return Storable.atLeast(scalar, Sum.error(a, b, sum) > 0 ? Math.nextUp(sum) : sum);
  }

  private static double nearest(Scalar scalar, double value) {
    try {
      double stored = scalar.round(value, RoundingMode.HALF_EVEN);
      if (Double.isFinite(stored)) {
        return stored;
      }
    } catch (ArithmeticException outOfRange) {
      // It is refused as a float's overflow is.
    }
    throw new IllegalArgumentException(
        "it is too large or too far for the type " + scalar.name().toLowerCase(Locale.ROOT));
  }
}
