package io.vecbridge.internal.bounds;

import static java.util.Objects.requireNonNull;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Sum;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/** Goes between the numbers that a type stores and a box or ball, rounding outwards. */
public record StoredBounds<S>(
    Form form,
    int dimension,
    boolean planar,
    Scalar scalar,
    Function<? super S, double[]> reader,
    Function<double[], ? extends S> creator)
    implements BoundsAccessor<S> {

  /** What a type stores. */
  public enum Form {
    CORNERS,
    CORNER_AND_SIZE,
    CENTER_AND_EXTENTS,
    BALL
  }

  public StoredBounds {
    if (dimension < 1) {
      throw new IllegalArgumentException("The dimension must be 1 or more, but is " + dimension);
    }
    requireNonNull(scalar, "scalar");
    requireNonNull(reader, "read");
    requireNonNull(creator, "create");
  }

  @Override
  public BoundsAccessor<S> alsoPlanar() {
    return dimension == 3 && !isBall()
        ? new StoredBounds<>(form, dimension, true, scalar, reader, creator)
        : BoundsAccessor.super.alsoPlanar();
  }

  @Override
  public boolean isBall() {
    return form == Form.BALL;
  }

  private int count() {
    return isBall() ? dimension + 1 : 2 * dimension;
  }

  @Override
  public double[] read(S shape) {
    double[] c = reader.apply(shape).clone();
    if (c.length != count()) {
      throw new IllegalArgumentException(
          "its accessor gives " + c.length + " numbers, not " + count());
    }
    for (int low = 0, high = dimension; !isBall() && low < dimension; low++, high++) {
      double first = c[low];
      double second = c[high];
      // A negative size stays empty, also where it is too small to show in a sum.
      c[low] = form == Form.CENTER_AND_EXTENTS ? first - second : first;
      c[high] =
          form == Form.CORNERS ? second : second < 0 ? Double.NEGATIVE_INFINITY : first + second;
    }
    return c;
  }

  @Override
  public S create(double[] given) {
    double[] c =
        planar && given.length == 4
            ? new double[] {given[0], given[1], 0, given[2], given[3], 0}
            : given;
    if (c.length != count()) {
      throw new IllegalArgumentException(
          "it has dimension " + dimension + ", not " + (isBall() ? c.length - 1 : c.length / 2));
    } else if (isBall()) {
      double[] center = Arrays.copyOf(c, dimension);
      Arrays.setAll(c, axis -> axis < dimension ? nearest(center[axis]) : c[axis]);
      c[dimension] = atLeast(c[dimension], Norms.distance(center, 0, c, 0, dimension));
    }
    for (int low = 0, high = dimension; !isBall() && low < dimension; low++, high++) {
      double min = c[low];
      double max = c[high];
      c[low] =
          form == Form.CENTER_AND_EXTENTS ? nearest(min / 2 + max / 2) : -atLeast(-min, 0) + 0.0;
      c[high] = atLeast(max, form == Form.CORNERS ? 0 : -c[low]);
      if (form == Form.CENTER_AND_EXTENTS) {
        c[high] = Math.max(c[high], atLeast(c[low], -min));
      }
    }
    Arrays.stream(c).forEach(this::nearest);
    return creator.apply(c);
  }

  /** The least value of the scalar that is no less than the true sum. */
  private double atLeast(double a, double b) {
    double sum = a + b;
    return Storable.atLeast(scalar, Sum.error(a, b, sum) > 0 ? Math.nextUp(sum) : sum);
  }

  private double nearest(double value) {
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
