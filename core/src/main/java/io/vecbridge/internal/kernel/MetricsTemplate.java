package io.vecbridge.internal.kernel;

import static io.vecbridge.internal.kernel.PointCode.NARROW;
import static io.vecbridge.internal.math.Norms.square;
import static java.util.Objects.requireNonNull;

import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.WideSums;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link Metrics}. Where b is null, it stands for the origin. */
class MetricsTemplate extends Metrics {
  private static final @Nullable Operands CONSTANT = Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new MetricsTemplate(CONSTANT));
    }
  }

  private final Operands operands;

  MetricsTemplate(Operands operands) {
    this.operands = operands;
  }

  private Operands operands() {
    return CONSTANT != null ? CONSTANT : operands;
  }

  private int dimension(Object a) {
    return operands().left().reader().dimension(a);
  }

  private int dimension(Object a, Object b) {
    return Operands.same(
        a,
        dimension(a),
        b,
        operands().right().reader().uncheckedDimension(requireNonNull(b, "point")));
  }

  private double left(Object a, int axis) {
    return operands().left().reader().get(a, axis);
  }

  private double right(Object b, int axis) {
    return operands().right().reader().get(b, axis);
  }

  @Override
  public double distance(Object a, Object b) {
    return norm(a, b, dimension(a, b));
  }

  @Override
  public double length(Object a) {
    return norm(a, null, dimension(a));
  }

  @Override
  public double distanceSquared(Object a, Object b) {
    return squares(a, b, dimension(a, b), 1);
  }

  @Override
  public double lengthSquared(Object a) {
    return squares(a, null, dimension(a), 1);
  }

  @Override
  double squares(Object a, int n, double scale) {
    return squares(a, null, n, scale);
  }

  private double norm(Object a, @Nullable Object b, int n) {
    if (operands().common() == Scalar.FLOAT && n <= NARROW) {
      float sum = floatSquare(a, b, 0);
      sum = n > 1 ? sum + floatSquare(a, b, 1) : sum;
      sum = n > 2 ? sum + floatSquare(a, b, 2) : sum;
      sum = n > 3 ? sum + floatSquare(a, b, 3) : sum;
      if (Norms.isSafe(sum)) {
        return (float) Math.sqrt(sum);
      }
    }
    return doubleNorm(a, b, n);
  }

  @Override
  double distanceInDoubles(Object a, Object b) {
    return doubleNorm(a, b, dimension(a, b));
  }

  @Override
  double lengthInDoubles(Object a) {
    return doubleNorm(a, null, dimension(a));
  }

  private double doubleNorm(Object a, @Nullable Object b, int n) {
    double sum = squares(a, b, n, 1);
    if (operands().common() == Scalar.INT || operands().inLongs() || Norms.isSafe(sum)) {
      return Math.sqrt(sum);
    }
    double scale = Norms.rescue(sum);
    return Math.sqrt(squares(a, b, n, scale)) / scale;
  }

  private float floatSquare(Object a, @Nullable Object b, int axis) {
    float delta =
        b == null ? (float) left(a, axis) : (float) left(a, axis) - (float) right(b, axis);
    return delta * delta;
  }

  private double delta(Object a, @Nullable Object b, int axis) {
    if (b == null) {
      return left(a, axis);
    }
    if (operands().common() == Scalar.INT) {
      return Numbers.difference((int) left(a, axis), (int) right(b, axis));
    }
    if (operands().inLongs()) {
      return Numbers.difference(
          operands().left().reader().getLong(a, axis),
          operands().right().reader().getLong(b, axis));
    }
    return left(a, axis) - right(b, axis);
  }

  private double squares(Object a, @Nullable Object b, int n, double scale) {
    if (n > NARROW) {
      return n < WideSums.MIN_AXES ? squaresInRuns(a, b, n, scale) : wideSquares(a, b, n, scale);
    }
    double sum = square(delta(a, b, 0) * scale);
    sum = n > 1 ? sum + square(delta(a, b, 1) * scale) : sum;
    sum = n > 2 ? sum + square(delta(a, b, 2) * scale) : sum;
    return n > 3 ? sum + square(delta(a, b, 3) * scale) : sum;
  }

  private double wideSquares(Object a, @Nullable Object b, int n, double scale) {
    Object x = operands().left().reader().array(a);
    Object y = b == null ? x : operands().right().reader().array(b);
    if (x != null && y != null && scale == 1 && WideSums.takes(x, y)) {
      return b == null ? WideSums.dot(x, 0, x, 0, n) : WideSums.squares(x, 0, y, 0, n, -1);
    }
    double[] deltas = Scratch.take(n, true);
    for (int axis = 0; axis < n; axis++) {
      deltas[axis] = delta(a, b, axis) * scale;
    }
    double sum = WideSums.dot(deltas, 0, deltas, 0, n);
    Scratch.giveBack(deltas, true);
    return sum;
  }

  /** Returns the angle or the dot product, of the points' own arrays or else of a copy. */
  private double wide(boolean angle, Object a, Object b, int n) {
    Object x = operands().left().reader().array(a);
    Object y = operands().right().reader().array(b);
    if (x != null && y != null && WideSums.takes(x, y)) {
      return angle ? Angles.ordinary(x, y, 0, n) : WideSums.dot(x, 0, y, 0, n);
    }
    double[] both = Scratch.take(Math.addExact(n, n), true);
    for (int axis = 0; axis < n; axis++) {
      both[axis] = left(a, axis);
      both[n + axis] = right(b, axis);
    }
    double result = angle ? Angles.ordinary(both, both, n, n) : WideSums.dot(both, 0, both, n, n);
    Scratch.giveBack(both, true);
    return result;
  }

  @Override
  public double angle(Object a, Object b) {
    int n = dimension(a, b);
    double angle =
        n <= 3 ? Double.NaN : n <= Norms.RUN ? angleInOneRun(a, b, n) : wide(true, a, b, n);
    return Double.isNaN(angle) ? Angles.between(operands(), a, b, false) : angle;
  }

  private double angleInOneRun(Object a, Object b, int n) {
    double aa = 0;
    double ab = 0;
    double bb = 0;
    for (int axis = 0; axis < n; axis++) {
      double x = left(a, axis);
      double y = right(b, axis);
      aa += x * x;
      ab += x * y;
      bb += y * y;
    }
    double across = 0;
    if (!Angles.isSteep(aa, ab, bb)) {
      double along = ab / aa;
      for (int axis = 0; axis < n; axis++) {
        across += square(Math.fma(-along, left(a, axis), right(b, axis)));
      }
    }
    return Angles.ordinary(aa, ab, bb, across);
  }

  private double squaresInRuns(Object a, @Nullable Object b, int n, double scale) {
    double total = 0;
    double error = 0;
    for (int from = 0; from < n; from += Norms.RUN) {
      double run = 0;
      for (int axis = from, to = Math.min(n, from + Norms.RUN); axis < to; axis++) {
        run += square(delta(a, b, axis) * scale);
      }
      double next = total + run;
      error += Sum.error(total, run, next);
      total = next;
    }
    return Sum.corrected(total, error);
  }

  @Override
  public double manhattanDistance(Object a, Object b) {
    double sum = 0;
    for (int axis = 0, n = dimension(a, b); axis < n; axis++) {
      sum += Math.abs(delta(a, b, axis));
    }
    return sum;
  }

  @Override
  public double chebyshevDistance(Object a, Object b) {
    double largest = 0;
    for (int axis = 0, n = dimension(a, b); axis < n; axis++) {
      largest = Math.max(largest, Math.abs(delta(a, b, axis)));
    }
    return largest;
  }

  @Override
  public boolean equalWithin(Object a, Object b, double tolerance) {
    Numbers.nonNegative("tolerance", tolerance);
    boolean equal = true;
    for (int axis = 0, n = dimension(a, b); axis < n; axis++) {
      equal &= isWithin(a, b, axis, tolerance);
    }
    return equal;
  }

  private boolean isWithin(Object a, Object b, int axis, double tolerance) {
    if (operands().inLongs()) {
      return Numbers.isWithin(
          operands().left().reader().getLong(a, axis),
          operands().right().reader().getLong(b, axis),
          tolerance);
    }
    double x = left(a, axis);
    double y = right(b, axis);
    return x == y || Math.abs(x - y) <= tolerance;
  }

  @Override
  public double dot(Object a, Object b) {
    int n = dimension(a, b);
    if (operands().common() == Scalar.FLOAT && n <= NARROW) {
      float sum = (float) left(a, 0) * (float) right(b, 0);
      sum = n > 1 ? sum + (float) left(a, 1) * (float) right(b, 1) : sum;
      sum = n > 2 ? sum + (float) left(a, 2) * (float) right(b, 2) : sum;
      sum = n > 3 ? sum + (float) left(a, 3) * (float) right(b, 3) : sum;
      if (Norms.isSafe(sum)) {
        return sum;
      }
    }
    return operands().common() == Scalar.INT ? intDot(a, b, n) : doubleDot(a, b, n);
  }

  private double intDot(Object a, Object b, int n) {
    try {
      long sum = intProduct(a, b, 0);
      sum = n > 1 ? Math.addExact(sum, intProduct(a, b, 1)) : sum;
      sum = n > 2 ? Math.addExact(sum, intProduct(a, b, 2)) : sum;
      sum = n > 3 ? Math.addExact(sum, intProduct(a, b, 3)) : sum;
      for (int axis = NARROW; axis < n; axis++) {
        sum = Math.addExact(sum, intProduct(a, b, axis));
      }
      return (double) sum;
    } catch (ArithmeticException beyondLong) {
      return exactDot(a, b, n, 0);
    }
  }

  private long intProduct(Object a, Object b, int axis) {
    return (long) (int) left(a, axis) * (int) right(b, axis);
  }

  @Override
  double dotInDoubles(Object a, Object b) {
    return doubleDot(a, b, dimension(a, b));
  }

  private double doubleDot(Object a, Object b, int n) {
    double sum = n < WideSums.MIN_AXES ? shortDot(a, b, n) : wide(false, a, b, n);
    return Math.abs(sum) <= Double.MAX_VALUE ? sum : exactDot(a, b, n, sum);
  }

  private double shortDot(Object a, Object b, int n) {
    double sum = left(a, 0) * right(b, 0);
    sum = n > 1 ? sum + left(a, 1) * right(b, 1) : sum;
    sum = n > 2 ? sum + left(a, 2) * right(b, 2) : sum;
    for (int axis = 3; axis < n; axis++) {
      sum += left(a, axis) * right(b, axis);
    }
    return sum;
  }

  @Override
  public double cross2D(Object a, Object b) {
    int n = dimension(a, b);
    if (n != 2) {
      throw Failures.dimension("A 2D cross product", "2 dimensions", a, n);
    }
    // Products of floats are exact in doubles.
    return operands().common() == Scalar.FLOAT
        ? left(a, 0) * right(b, 1) - left(a, 1) * right(b, 0)
        : Products.difference(left(a, 0), right(b, 1), left(a, 1), right(b, 0));
  }

  @Override
  public double signedAngle(Object a, Object b, Object axis) {
    int n = dimension(a, b);
    if (dimension(a, axis) != 3) {
      throw Failures.dimension("An angle about an axis", "3 dimensions", a, n);
    }
    return Angles.about(
        left(a, 0),
        left(a, 1),
        left(a, 2),
        right(b, 0),
        right(b, 1),
        right(b, 2),
        right(axis, 0),
        right(axis, 1),
        right(axis, 2));
  }

  /** The dot product where a term overflowed; {@code rough} if a coordinate is not finite. */
  private double exactDot(Object a, Object b, int n, double rough) {
    Exact sum = Exact.ZERO;
    for (int axis = 0; axis < n; axis++) {
      if (!Double.isFinite(left(a, axis)) || !Double.isFinite(right(b, axis))) {
        return rough;
      }
      sum = sum.plus(Exact.of(left(a, axis)).times(right(b, axis)));
    }
    return sum.toDouble();
  }
}
