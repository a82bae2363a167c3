package io.vecbridge;

import static io.vecbridge.internal.math.Norms.square;
import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Edge;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Sum;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The per-point operations, written once for {@link Space} and {@link Bridge} alike.
 *
 * <p>{@link Kernels} defines a hidden copy of this class for each {@link Plan}. In a copy the plan
 * is a constant, so the JIT inlines the accessors and drops the branches for other dimensions and
 * scalars. Loaded normally, the class is the fallback and reads the plan from a field. That puts
 * rules on the code:
 *
 * <ul>
 *   <li>A call to an accessor on a hot path must stand in this class; a helper class would share
 *       one type profile among all copies.
 *   <li>No lambdas, no nested classes, and no field or signature of type {@code Kernel}: they would
 *       refer to the original.
 *   <li>The first four axes are spelled out, so that each axis is a constant too.
 * </ul>
 */
final class Kernel extends Space<Object> implements Edge<Object> {
  private static final @Nullable Plan CONSTANT;

  static {
    Kernels.Seed seed = Kernels.seed(MethodHandles.lookup());
    CONSTANT = seed == null ? null : seed.plan;
    if (seed != null) {
      seed.kernel = new Kernel(seed.plan);
    }
  }

  private final Plan plan;
  private @Nullable Bridge<Object, Object> reversed;

  Kernel(Plan plan) {
    this.plan = plan;
  }

  @Override
  Plan plan() {
    return CONSTANT != null ? CONSTANT : plan;
  }

  @Override
  public Bridge<Object, Object> reversed() {
    Bridge<Object, Object> known = reversed;
    if (known == null) {
      known = Kernels.of(Plan.of(plan.right(), plan.left()));
      reversed = known;
    }
    return known;
  }

  // Reading

  @Override
  public int dimension(Object point) {
    int n = plan().left().reader().dimension(requireNonNull(point, "point"));
    if (n < 1) {
      throw Failures.dimensions(point, n, point, n);
    }
    return n;
  }

  private int dimension(Object a, Object b) {
    int n = dimension(a);
    int m = plan().right().reader().dimension(requireNonNull(b, "point"));
    if (n != m) {
      throw Failures.dimensions(a, n, b, m);
    }
    return n;
  }

  @Override
  public double get(Object point, int axis) {
    return left(point, Objects.checkIndex(axis, dimension(point)));
  }

  private double left(Object a, int axis) {
    Side<Object> side = plan().left();
    return side.checked(axis, side.reader().get(a, axis));
  }

  private double right(Object b, int axis) {
    Side<Object> side = plan().right();
    return side.checked(axis, side.reader().get(b, axis));
  }

  @Override
  public int read(List<?> points, int from, int count, int dimension, double[] target) {
    // A constant stride lets the JIT check the bounds of the target once.
    int n = plan().left().fixedDimension() != 0 ? plan().left().fixedDimension() : dimension;
    for (int i = 0; i < count; i++) {
      int at = i * n;
      Object point = points.get(from + i);
      int own = point == null ? 0 : plan().left().reader().dimension(point);
      if (point == null || own != n) {
        return i;
      }
      target[at] = left(point, 0);
      if (own > 1) {
        target[at + 1] = left(point, 1);
      }
      if (own > 2) {
        target[at + 2] = left(point, 2);
      }
      for (int axis = 3; axis < own; axis++) {
        target[at + axis] = left(point, axis);
      }
    }
    return count;
  }

  // Measures. Where b is null it stands for the origin.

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
  public boolean isWithinDistance(Object a, Object b, double radius) {
    return distance(a, b) <= Numbers.nonNegative("radius", radius);
  }

  private double norm(Object a, @Nullable Object b, int n) {
    if (plan().common() == Scalar.FLOAT && n <= NARROW) {
      float sum = floatSquare(a, b, 0);
      sum = n > 1 ? sum + floatSquare(a, b, 1) : sum;
      sum = n > 2 ? sum + floatSquare(a, b, 2) : sum;
      sum = n > 3 ? sum + floatSquare(a, b, 3) : sum;
      if (Norms.isSafe(sum)) {
        return (float) Math.sqrt(sum);
      }
    }
    double sum = squares(a, b, n, 1);
    if (plan().common() == Scalar.INT || Norms.isSafe(sum)) {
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
    if (plan().common() == Scalar.INT) {
      return Numbers.difference((int) left(a, axis), (int) right(b, axis));
    }
    return left(a, axis) - right(b, axis);
  }

  private double squares(Object a, @Nullable Object b, int n, double scale) {
    if (n > NARROW) {
      return wideSquares(a, b, n, scale);
    }
    double sum = square(delta(a, b, 0) * scale);
    sum = n > 1 ? sum + square(delta(a, b, 1) * scale) : sum;
    sum = n > 2 ? sum + square(delta(a, b, 2) * scale) : sum;
    return n > 3 ? sum + square(delta(a, b, 3) * scale) : sum;
  }

  private double wideSquares(Object a, @Nullable Object b, int n, double scale) {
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
  public boolean equal(Object a, Object b) {
    return equalWithin(a, b, 0);
  }

  @Override
  public boolean equalWithin(Object a, Object b, double tolerance) {
    Numbers.nonNegative("tolerance", tolerance);
    boolean equal = true;
    for (int axis = 0, n = dimension(a, b); axis < n; axis++) {
      double x = left(a, axis);
      double y = right(b, axis);
      equal &= x == y || Math.abs(x - y) <= tolerance;
    }
    return equal;
  }

  @Override
  public double dot(Object a, Object b) {
    int n = dimension(a, b);
    if (plan().common() == Scalar.FLOAT && n <= NARROW) {
      float sum = (float) left(a, 0) * (float) right(b, 0);
      sum = n > 1 ? sum + (float) left(a, 1) * (float) right(b, 1) : sum;
      sum = n > 2 ? sum + (float) left(a, 2) * (float) right(b, 2) : sum;
      sum = n > 3 ? sum + (float) left(a, 3) * (float) right(b, 3) : sum;
      if (Norms.isSafe(sum)) {
        return sum;
      }
    }
    return plan().common() == Scalar.INT ? intDot(a, b, n) : doubleDot(a, b, n);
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

  private double doubleDot(Object a, Object b, int n) {
    double sum = left(a, 0) * right(b, 0);
    sum = n > 1 ? sum + left(a, 1) * right(b, 1) : sum;
    sum = n > 2 ? sum + left(a, 2) * right(b, 2) : sum;
    for (int axis = 3; axis < n; axis++) {
      sum += left(a, axis) * right(b, axis);
    }
    return Math.abs(sum) <= Double.MAX_VALUE ? sum : exactDot(a, b, n, sum);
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

  @Override
  double angleOrNone(Object a, Object b, boolean signed) {
    return Angles.between(plan(), a, b, dimension(a, b), signed);
  }

  // Results. Where dest is null, a point is created.

  @Override
  public Object add(Object a, Object b) {
    return sum(Op.ADD, a, b, dimension(a, b), null);
  }

  @Override
  public Object add(Object a, Object b, Object dest) {
    return sum(Op.ADD, a, b, dimension(a, b), given(dest));
  }

  @Override
  public Object subtract(Object a, Object b) {
    return sum(Op.SUBTRACT, a, b, dimension(a, b), null);
  }

  @Override
  public Object subtract(Object a, Object b, Object dest) {
    return sum(Op.SUBTRACT, a, b, dimension(a, b), given(dest));
  }

  @Override
  public Object addScaled(Object a, Object b, double s) {
    return each(Op.ADD_SCALED, a, b, dimension(a, b), s, null);
  }

  @Override
  public Object addScaled(Object a, Object b, double s, Object dest) {
    return each(Op.ADD_SCALED, a, b, dimension(a, b), s, given(dest));
  }

  @Override
  public Object lerp(Object a, Object b, double t) {
    return each(Op.LERP, a, b, dimension(a, b), t, null);
  }

  @Override
  public Object lerp(Object a, Object b, double t, Object dest) {
    return each(Op.LERP, a, b, dimension(a, b), t, given(dest));
  }

  @Override
  public Object cross(Object a, Object b) {
    return crossed(a, b, null);
  }

  @Override
  public Object cross(Object a, Object b, Object dest) {
    return crossed(a, b, given(dest));
  }

  @Override
  public Object multiply(Object a, Object b) {
    return each(Op.MULTIPLY, a, b, dimension(a, b), 0, null);
  }

  @Override
  public Object multiply(Object a, Object b, Object dest) {
    return each(Op.MULTIPLY, a, b, dimension(a, b), 0, given(dest));
  }

  @Override
  public Object divide(Object a, Object b) {
    return each(Op.DIVIDE, a, b, dimension(a, b), 0, null);
  }

  @Override
  public Object divide(Object a, Object b, Object dest) {
    return each(Op.DIVIDE, a, b, dimension(a, b), 0, given(dest));
  }

  @Override
  public Object floorMod(Object a, Object b) {
    return each(Op.FLOOR_MOD, a, b, dimension(a, b), 0, null);
  }

  @Override
  public Object floorMod(Object a, Object b, Object dest) {
    return each(Op.FLOOR_MOD, a, b, dimension(a, b), 0, given(dest));
  }

  @Override
  public Object min(Object a, Object b) {
    return each(Op.MIN, a, b, dimension(a, b), 0, null);
  }

  @Override
  public Object min(Object a, Object b, Object dest) {
    return each(Op.MIN, a, b, dimension(a, b), 0, given(dest));
  }

  @Override
  public Object max(Object a, Object b) {
    return each(Op.MAX, a, b, dimension(a, b), 0, null);
  }

  @Override
  public Object max(Object a, Object b, Object dest) {
    return each(Op.MAX, a, b, dimension(a, b), 0, given(dest));
  }

  @Override
  public Object scale(Object a, double s) {
    return scaled(a, s, 1, null);
  }

  @Override
  public Object scale(Object a, double s, Object dest) {
    return scaled(a, s, 1, given(dest));
  }

  @Override
  public Object negate(Object a) {
    return scaled(a, -1, 1, null);
  }

  @Override
  public Object negate(Object a, Object dest) {
    return scaled(a, -1, 1, given(dest));
  }

  @Override
  public Object normalize(Object a) {
    return direction(unit(a, null));
  }

  @Override
  public Object normalize(Object a, Object dest) {
    return direction(unit(a, given(dest)));
  }

  @Override
  public @Nullable Object normalizeOrNull(Object a) {
    return unit(a, null);
  }

  @Override
  public @Nullable Object normalizeOrNull(Object a, Object dest) {
    return unit(a, given(dest));
  }

  @Override
  public Object convert(Object a) {
    return reversed().copyOfRight(a, null, null);
  }

  @Override
  public Object convert(Object a, Object dest) {
    return reversed().copyOfRight(a, dest, given(dest));
  }

  private static Object given(Object dest) {
    return requireNonNull(dest, "dest");
  }

  private static Object direction(@Nullable Object unit) {
    if (unit == null) {
      throw Failures.zeroVector();
    }
    return unit;
  }

  /** Adds or subtracts in the operands' own type where that gives the same result. */
  private Object sum(Op op, Object a, Object b, int n, @Nullable Object dest) {
    if (n > NARROW) {
      return wide(op, a, b, 0, 0, n, a, dest);
    }
    double x = sum(op, a, b, 0);
    double y = n > 1 ? sum(op, a, b, 1) : 0;
    double z = n > 2 ? sum(op, a, b, 2) : 0;
    double w = n > 3 ? sum(op, a, b, 3) : 0;
    return put(a, dest, n, x, y, z, w, plan().left().store());
  }

  private double sum(Op op, Object a, Object b, int axis) {
    double x = left(a, axis);
    double y = right(b, axis);
    if (plan().common() == Scalar.FLOAT) {
      return op == Op.ADD ? (float) x + (float) y : (float) x - (float) y;
    }
    if (plan().common() == Scalar.INT) {
      return op == Op.ADD ? Math.addExact((int) x, (int) y) : Math.subtractExact((int) x, (int) y);
    }
    double sum = op == Op.ADD ? x + y : x - y;
    return plan().common() == Scalar.LONG
        ? Scalar.checkedLong(sum)
        : fit(axis, sum, plan().left().store());
  }

  private Object each(Op op, Object a, Object b, int n, double s, @Nullable Object dest) {
    if (n > NARROW) {
      return wide(op, a, b, s, 0, n, a, dest);
    }
    double x = apply(op, a, b, s, 0, 0);
    double y = n > 1 ? apply(op, a, b, s, 0, 1) : 0;
    double z = n > 2 ? apply(op, a, b, s, 0, 2) : 0;
    double w = n > 3 ? apply(op, a, b, s, 0, 3) : 0;
    return emit(a, dest, n, x, y, z, w);
  }

  private double apply(Op op, Object a, Object b, double s, double t, int axis) {
    double x = op == Op.COPY ? 0 : left(a, axis);
    double y = op == Op.SCALE ? 0 : right(b, axis);
    return op.apply(x, y, s, t, plan().left().scalar(axis));
  }

  private Object scaled(Object a, double factor, double divisor, @Nullable Object dest) {
    int n = dimension(a);
    if (n > NARROW) {
      return wide(Op.SCALE, a, a, factor, divisor, n, a, dest);
    }
    double x = left(a, 0) * factor / divisor;
    double y = n > 1 ? left(a, 1) * factor / divisor : 0;
    double z = n > 2 ? left(a, 2) * factor / divisor : 0;
    double w = n > 3 ? left(a, 3) * factor / divisor : 0;
    return emit(a, dest, n, x, y, z, w);
  }

  private @Nullable Object unit(Object a, @Nullable Object dest) {
    int n = dimension(a);
    double sum = squares(a, null, n, 1);
    double scale = 1;
    if (!Norms.isSafe(sum)) {
      scale = Norms.rescue(sum);
      sum = squares(a, null, n, scale);
    }
    return sum == 0 ? null : scaled(a, scale, Math.sqrt(sum), dest);
  }

  private Object crossed(Object a, Object b, @Nullable Object dest) {
    int n = dimension(a, b);
    if (n != 3) {
      throw Failures.dimension("A cross product", "3 dimensions", a, n);
    }
    double x = Products.difference(left(a, 1), right(b, 2), left(a, 2), right(b, 1));
    double y = Products.difference(left(a, 2), right(b, 0), left(a, 0), right(b, 2));
    double z = Products.difference(left(a, 0), right(b, 1), left(a, 1), right(b, 0));
    return emit(a, dest, 3, x, y, z, 0);
  }

  @Override
  Object copyOfRight(Object b, @Nullable Object template, @Nullable Object dest) {
    int n = plan().right().reader().dimension(requireNonNull(b, "point"));
    expect(b, n, template);
    if (n > NARROW) {
      return wide(Op.COPY, b, b, 0, 0, n, template, dest);
    }
    double y = n > 1 ? right(b, 1) : 0;
    double z = n > 2 ? right(b, 2) : 0;
    double w = n > 3 ? right(b, 3) : 0;
    return emit(template, dest, n, right(b, 0), y, z, w, plan().left().store());
  }

  private Object wide(
      Op op,
      Object a,
      Object b,
      double s,
      double t,
      int n,
      @Nullable Object template,
      @Nullable Object dest) {
    Side<Object> side = plan().left();
    // Writing axis by axis is safe unless a later axis of b may be read from what was just written.
    if (dest == null
        || side.writer() instanceof View
        || plan().right().writer() instanceof View
        || (b == dest && op != Op.SCALE && side.reader() != plan().right().reader())) {
      double[] result = new double[n];
      for (int axis = 0; axis < n; axis++) {
        result[axis] = apply(op, a, b, s, t, axis);
      }
      return emit(template, dest, result, side.store());
    }
    PointWriter<Object> writer = writer(template, dest, n);
    if (plan().common() != Scalar.DOUBLE && plan().common() != Scalar.FLOAT) {
      for (int axis = 0; axis < n; axis++) {
        fit(axis, apply(op, a, b, s, t, axis), side.store()); // Fails before anything is written.
      }
    }
    for (int axis = 0; axis < n; axis++) {
      writer.set(dest, axis, fit(axis, apply(op, a, b, s, t, axis), side.store()));
    }
    return dest;
  }

  // Storing

  @Override
  void expect(@Nullable Object source, int n, @Nullable Object template) {
    int m = template == null ? plan().left().fixedDimension() : dimension(template);
    if (n < 1 || (m != 0 && m != n)) {
      throw source != null && template != null
          ? Failures.dimensions(source, n, template, m)
          : Failures.coordinates(source, n, plan().left().typeName(), m);
    }
  }

  @Override
  public Object emit(
      Object template, @Nullable Object dest, int n, double x, double y, double z, double w) {
    return emit(template, dest, n, x, y, z, w, plan().left().store());
  }

  @Override
  Object emit(
      @Nullable Object template,
      @Nullable Object dest,
      int n,
      double x,
      double y,
      double z,
      double w,
      Store store) {
    return put(
        template,
        dest,
        n,
        fit(0, x, store),
        n > 1 ? fit(1, y, store) : 0,
        n > 2 ? fit(2, z, store) : 0,
        n > 3 ? fit(3, w, store) : 0,
        store);
  }

  @Override
  Object emit(@Nullable Object template, @Nullable Object dest, double[] c, Store store) {
    int n = c.length;
    if (n <= NARROW) {
      return emit(
          template, dest, n, c[0], n > 1 ? c[1] : 0, n > 2 ? c[2] : 0, n > 3 ? c[3] : 0, store);
    }
    for (int axis = 0; axis < n; axis++) {
      c[axis] = fit(axis, c[axis], store);
    }
    if (dest == null) {
      PointFactory<Object> factory = factory(template);
      return factory instanceof View<Object> view
          ? view.emit(template, null, c, store)
          : factory.create(template, c);
    }
    PointWriter<Object> writer = writer(template, dest, n);
    if (writer instanceof View<Object> view) {
      return view.emit(dest, dest, c, store);
    }
    for (int axis = 0; axis < n && !store.dryRun(); axis++) {
      writer.set(dest, axis, c[axis]);
    }
    return dest;
  }

  private double fit(int axis, double value, Store store) {
    return plan().left().scalar(axis).round(value, store.rounding());
  }

  /** Stores values that already fit their axes. */
  private Object put(
      @Nullable Object template,
      @Nullable Object dest,
      int n,
      double x,
      double y,
      double z,
      double w,
      Store store) {
    if (dest == null) {
      return make(template, n, x, y, z, w, store);
    }
    PointWriter<Object> writer = writer(template, dest, n);
    if (writer instanceof View<Object> view) {
      return view.emit(dest, dest, n, x, y, z, w, store);
    }
    if (!store.dryRun()) {
      writer.set(dest, 0, x);
      if (n > 1) {
        writer.set(dest, 1, y);
      }
      if (n > 2) {
        writer.set(dest, 2, z);
      }
      if (n > 3) {
        writer.set(dest, 3, w);
      }
    }
    return dest;
  }

  private Object make(
      @Nullable Object template, int n, double x, double y, double z, double w, Store store) {
    PointFactory<Object> factory = factory(template);
    if (factory instanceof View<Object> view) {
      return view.emit(template, null, n, x, y, z, w, store);
    }
    // One call per length: the JIT removes an array only if no other can take its place.
    return switch (n) {
      case 1 -> factory.create(template, new double[] {x});
      case 2 -> factory.create(template, new double[] {x, y});
      case 3 -> factory.create(template, new double[] {x, y, z});
      default -> factory.create(template, new double[] {x, y, z, w});
    };
  }

  private PointFactory<Object> factory(@Nullable Object template) {
    PointFactory<Object> factory = plan().left().factory();
    if (factory == null) {
      throw Failures.cannotCreate(
          template == null ? plan().left().typeName() : Failures.name(template),
          plan().left().writer() != null);
    }
    return factory;
  }

  private PointWriter<Object> writer(@Nullable Object operand, Object dest, int n) {
    PointWriter<Object> writer = plan().left().writer();
    if (writer == null) {
      throw Failures.cannotWrite(dest, plan().left().factory() != null);
    }
    int m = dimension(dest);
    if (m != n) {
      throw Failures.dimensions(operand == null ? dest : operand, n, dest, m);
    }
    return writer;
  }
}
