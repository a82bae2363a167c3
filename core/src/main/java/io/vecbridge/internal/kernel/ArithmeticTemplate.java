package io.vecbridge.internal.kernel;

import static io.vecbridge.internal.kernel.PointCode.NARROW;
import static java.util.Objects.requireNonNull;

import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.KernelParts.OperandsAndMetrics;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link Arithmetic}. */
class ArithmeticTemplate extends Arithmetic {
  private static final @Nullable OperandsAndMetrics CONSTANT =
      Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new ArithmeticTemplate(CONSTANT));
    }
  }

  private final OperandsAndMetrics basis;

  ArithmeticTemplate(OperandsAndMetrics basis) {
    this.basis = basis;
  }

  private OperandsAndMetrics basis() {
    return CONSTANT != null ? CONSTANT : basis;
  }

  private Operands operands() {
    return basis().operands();
  }

  private ResultWriter<Object> writer() {
    return operands().left().writer();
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
  public Object sum(AxisOperation op, Object a, Object b, @Nullable Object dest) {
    int n = dimension(a, b);
    if (operands().inLongs()) {
      return inLongs(op, a, b, n, dest);
    } else if (n > NARROW) {
      return wide(op, a, b, 0, 0, n, dest);
    }
    double x = sum(op, a, b, 0);
    double y = n > 1 ? sum(op, a, b, 1) : 0;
    double z = n > 2 ? sum(op, a, b, 2) : 0;
    double w = n > 3 ? sum(op, a, b, 3) : 0;
    return writer().roundedResult(a, dest, n, x, y, z, w);
  }

  private double sum(AxisOperation op, Object a, Object b, int axis) {
    double x = left(a, axis);
    double y = right(b, axis);
    boolean add = op == AxisOperation.ADD;
    if (operands().common() == Scalar.FLOAT) {
      return add ? (float) x + (float) y : (float) x - (float) y;
    }
    if (operands().common() == Scalar.INT) {
      return add ? Math.addExact((int) x, (int) y) : Math.subtractExact((int) x, (int) y);
    }
    PointType<Object> type = operands().left().type();
    return type.scalar(axis).round(add ? x + y : x - y, type.rounding());
  }

  @Override
  public Object perAxis(AxisOperation op, Object a, Object b, double s, @Nullable Object dest) {
    int n = dimension(a, b);
    if (operands().inLongs() && op.isExactInLongs()) {
      return inLongs(op, a, b, n, dest);
    } else if (n > NARROW) {
      return wide(op, a, b, s, 0, n, dest);
    }
    double x = apply(op, a, b, s, 0, 0);
    double y = n > 1 ? apply(op, a, b, s, 0, 1) : 0;
    double z = n > 2 ? apply(op, a, b, s, 0, 2) : 0;
    double w = n > 3 ? apply(op, a, b, s, 0, 3) : 0;
    return writer().result(a, dest, n, x, y, z, w);
  }

  private double apply(AxisOperation op, Object a, Object b, double s, double t, int axis) {
    double y = op == AxisOperation.SCALE ? 0 : right(b, axis);
    return op.apply(left(a, axis), y, s, t, operands().left().type().scalar(axis));
  }

  @Override
  public Object scale(Object a, double factor, @Nullable Object dest) {
    return scale(a, dimension(a), factor, 1, dest);
  }

  private Object scale(Object a, int n, double factor, double divisor, @Nullable Object dest) {
    if (n > NARROW) {
      return wide(AxisOperation.SCALE, a, a, factor, divisor, n, dest);
    }
    double x = left(a, 0) * factor / divisor;
    double y = n > 1 ? left(a, 1) * factor / divisor : 0;
    double z = n > 2 ? left(a, 2) * factor / divisor : 0;
    double w = n > 3 ? left(a, 3) * factor / divisor : 0;
    return writer().result(a, dest, n, x, y, z, w);
  }

  @Override
  public @Nullable Object normalize(Object a, @Nullable Object dest) {
    int n = dimension(a);
    if (operands().common() == Scalar.FLOAT && n <= NARROW) {
      float x = (float) left(a, 0);
      float y = n > 1 ? (float) left(a, 1) : 0;
      float z = n > 2 ? (float) left(a, 2) : 0;
      float w = n > 3 ? (float) left(a, 3) : 0;
      float squares = n > 2 ? x * x + y * y + z * z : x * x + y * y;
      squares = n > 3 ? squares + w * w : squares;
      if (Norms.isSafe(squares)) {
        float length = (float) Math.sqrt(squares);
        return writer().roundedResult(a, dest, n, x / length, y / length, z / length, w / length);
      }
    }
    return normalizeInDoubles(a, n, dest);
  }

  private @Nullable Object normalizeInDoubles(Object a, int n, @Nullable Object dest) {
    double sum = basis().metrics().squares(a, n, 1);
    double scale = 1;
    if (!Norms.isSafe(sum)) {
      scale = Norms.rescue(sum);
      sum = basis().metrics().squares(a, n, scale);
    }
    return sum == 0 ? null : scale(a, n, scale, Math.sqrt(sum), dest);
  }

  @Override
  public Object cross(Object a, Object b, @Nullable Object dest) {
    int n = dimension(a, b);
    if (n != 3) {
      throw Failures.dimension("A cross product", "3 dimensions", a, n);
    }
    if (operands().common() == Scalar.FLOAT) {
      float x = floatCross(a, b, 1, 2);
      float y = floatCross(a, b, 2, 0);
      float z = floatCross(a, b, 0, 1);
      if (Math.abs(x + y + z) <= Float.MAX_VALUE) {
        return writer().roundedResult(a, dest, 3, x, y, z, 0);
      }
    }
    return writer().result(a, dest, 3, cross(a, b, 1, 2), cross(a, b, 2, 0), cross(a, b, 0, 1), 0);
  }

  private float floatCross(Object a, Object b, int u, int v) {
    return Products.difference(
        (float) left(a, u), (float) right(b, v), (float) left(a, v), (float) right(b, u));
  }

  private double cross(Object a, Object b, int u, int v) {
    return Products.difference(left(a, u), right(b, v), left(a, v), right(b, u));
  }

  @Override
  public Object convert(Object b, @Nullable Object point, boolean inPlace) {
    int n = operands().right().reader().uncheckedDimension(requireNonNull(b, "point"));
    writer().requireDimension(b, n, point, inPlace);
    WriteMode mode = operands().left().type().mode(inPlace);
    if (operands().inLongs()) {
      return storeLongs(null, b, b, n, point, inPlace);
    } else if (n > NARROW) {
      return convertWide(b, n, point, mode);
    }
    double y = n > 1 ? right(b, 1) : 0;
    double z = n > 2 ? right(b, 2) : 0;
    double w = n > 3 ? right(b, 3) : 0;
    return writer().store(point, mode, n, right(b, 0), y, z, w);
  }

  private Object convertWide(Object b, int n, @Nullable Object point, WriteMode mode) {
    double[] result = Scratch.take(n, mode.inPlace());
    for (int axis = 0; axis < n; axis++) {
      result[axis] = right(b, axis);
    }
    Object stored = writer().store(point, mode, result);
    Scratch.giveBack(result, mode.inPlace());
    return stored;
  }

  private Object wide(
      AxisOperation op, Object a, Object b, double s, double t, int n, @Nullable Object dest) {
    if (dest != null && operands().writesAxisByAxis(b == dest)) {
      return wideInPlace(op, a, b, s, t, n, writer().destination(a, n, dest));
    }
    double[] result = Scratch.take(n, dest != null);
    for (int axis = 0; axis < n; axis++) {
      result[axis] = apply(op, a, b, s, t, axis);
    }
    Object stored = writer().result(a, dest, result);
    Scratch.giveBack(result, dest != null);
    return stored;
  }

  private Object wideInPlace(
      AxisOperation op, Object a, Object b, double s, double t, int n, Object dest) {
    double[] old = Scratch.take(n, true);
    int written = 0;
    try {
      for (int axis = 0; axis < n; axis++) {
        double value = apply(op, a, b, s, t, axis);
        written = axis + 1;
        writer().exchange(dest, axis, value, old);
      }
    } catch (RuntimeException refused) {
      throw writer().undone(refused, dest, written, old);
    }
    Scratch.giveBack(old, true);
    return dest;
  }

  private Object inLongs(AxisOperation op, Object a, Object b, int n, @Nullable Object dest) {
    return dest == null
        ? storeLongs(op, a, b, n, a, false)
        : storeLongs(op, a, b, n, writer().destination(a, n, dest), true);
  }

  /** Without an operation, the result is b. */
  private Object storeLongs(
      @Nullable AxisOperation op,
      Object a,
      Object b,
      int n,
      @Nullable Object point,
      boolean inPlace) {
    if (n > NARROW) {
      long[] result = Scratch.takeLongs(n, inPlace);
      for (int axis = 0; axis < n; axis++) {
        result[axis] = applyInLongs(op, a, b, axis);
      }
      Object stored = writer().storeLongs(point, inPlace, result);
      Scratch.giveBack(result, inPlace);
      return stored;
    }
    long x = applyInLongs(op, a, b, 0);
    long y = n > 1 ? applyInLongs(op, a, b, 1) : 0;
    long z = n > 2 ? applyInLongs(op, a, b, 2) : 0;
    long w = n > 3 ? applyInLongs(op, a, b, 3) : 0;
    return writer().storeLongs(point, inPlace, n, x, y, z, w);
  }

  private long applyInLongs(@Nullable AxisOperation op, Object a, Object b, int axis) {
    long value = operands().right().reader().getLong(b, axis);
    return op == null ? value : op.apply(operands().left().reader().getLong(a, axis), value);
  }
}
