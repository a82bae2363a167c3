package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.Arithmetic;
import io.vecbridge.internal.kernel.AxisOperation;
import io.vecbridge.internal.kernel.Dispatch;
import io.vecbridge.internal.kernel.KernelParts;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.Runner;
import io.vecbridge.internal.kernel.Steering;
import io.vecbridge.internal.kernel.Template;
import io.vecbridge.internal.math.Numbers;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Template} of every {@link Space} and {@link Bridge}. It only hands each call to the
 * part that does the work. A caller's call site sees the class of a copy, and from there on all is
 * constant.
 */
final class Kernel extends Space<Object> {
  private static final @Nullable KernelParts CONSTANT = Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new Kernel(CONSTANT));
    }
  }

  private final KernelParts parts;
  private @Nullable Bridge<Object, Object> reversed;

  /** Threads may race to fill it, and any copy will do. */
  private @Nullable Steering steering;

  Kernel(KernelParts parts) {
    super(parts.linkable() != null);
    this.parts = parts;
  }

  @Override
  KernelParts parts() {
    return CONSTANT != null ? CONSTANT : parts;
  }

  private Arithmetic arithmetic() {
    return parts().arithmetic();
  }

  @Override
  @SuppressWarnings("unchecked") // Bridge keeps the types.
  public Bridge<Object, Object> reversed() {
    Bridge<Object, Object> known = reversed;
    if (known == null) {
      Space<?> left = parts().left();
      Space<?> right = parts().right();
      known = left == null || right == null ? this : (Bridge<Object, Object>) right.with(left);
      reversed = known;
    }
    return known;
  }

  @Override
  public int dimension(Object point) {
    return parts().operands().left().reader().dimension(point);
  }

  @Override
  public double get(Object point, int axis) {
    return parts()
        .operands()
        .left()
        .reader()
        .get(point, Objects.checkIndex(axis, dimension(point)));
  }

  @Override
  public double distance(Object a, Object b) {
    return parts().metrics().distance(a, b);
  }

  @Override
  public double distanceSquared(Object a, Object b) {
    return parts().metrics().distanceSquared(a, b);
  }

  @Override
  public double manhattanDistance(Object a, Object b) {
    return parts().metrics().manhattanDistance(a, b);
  }

  @Override
  public double chebyshevDistance(Object a, Object b) {
    return parts().metrics().chebyshevDistance(a, b);
  }

  @Override
  public double dot(Object a, Object b) {
    return parts().metrics().dot(a, b);
  }

  @Override
  public double length(Object a) {
    return parts().metrics().length(a);
  }

  @Override
  public double lengthSquared(Object a) {
    return parts().metrics().lengthSquared(a);
  }

  @Override
  public boolean isWithinDistance(Object a, Object b, double radius) {
    return distance(a, b) <= Numbers.nonNegative("radius", radius);
  }

  @Override
  public boolean equal(Object a, Object b) {
    return equalWithin(a, b, 0);
  }

  @Override
  public boolean equalWithin(Object a, Object b, double tolerance) {
    return parts().metrics().equalWithin(a, b, tolerance);
  }

  @Override
  public Object add(Object a, Object b) {
    return arithmetic().sum(AxisOperation.ADD, a, b, null);
  }

  @Override
  public Object add(Object a, Object b, Object dest) {
    return arithmetic().sum(AxisOperation.ADD, a, b, given(dest));
  }

  @Override
  public Object subtract(Object a, Object b) {
    return arithmetic().sum(AxisOperation.SUBTRACT, a, b, null);
  }

  @Override
  public Object subtract(Object a, Object b, Object dest) {
    return arithmetic().sum(AxisOperation.SUBTRACT, a, b, given(dest));
  }

  @Override
  public Object addScaled(Object a, Object b, double s) {
    return arithmetic().perAxis(AxisOperation.ADD_SCALED, a, b, s, null);
  }

  @Override
  public Object addScaled(Object a, Object b, double s, Object dest) {
    return arithmetic().perAxis(AxisOperation.ADD_SCALED, a, b, s, given(dest));
  }

  @Override
  public Object lerp(Object a, Object b, double t) {
    return arithmetic().perAxis(AxisOperation.LERP, a, b, t, null);
  }

  @Override
  public Object lerp(Object a, Object b, double t, Object dest) {
    return arithmetic().perAxis(AxisOperation.LERP, a, b, t, given(dest));
  }

  @Override
  public Object multiply(Object a, Object b) {
    return arithmetic().perAxis(AxisOperation.MULTIPLY, a, b, 0, null);
  }

  @Override
  public Object multiply(Object a, Object b, Object dest) {
    return arithmetic().perAxis(AxisOperation.MULTIPLY, a, b, 0, given(dest));
  }

  @Override
  public Object divide(Object a, Object b) {
    return arithmetic().perAxis(AxisOperation.DIVIDE, a, b, 0, null);
  }

  @Override
  public Object divide(Object a, Object b, Object dest) {
    return arithmetic().perAxis(AxisOperation.DIVIDE, a, b, 0, given(dest));
  }

  @Override
  public Object floorMod(Object a, Object b) {
    return arithmetic().perAxis(AxisOperation.FLOOR_MOD, a, b, 0, null);
  }

  @Override
  public Object floorMod(Object a, Object b, Object dest) {
    return arithmetic().perAxis(AxisOperation.FLOOR_MOD, a, b, 0, given(dest));
  }

  @Override
  public Object min(Object a, Object b) {
    return arithmetic().perAxis(AxisOperation.MIN, a, b, 0, null);
  }

  @Override
  public Object min(Object a, Object b, Object dest) {
    return arithmetic().perAxis(AxisOperation.MIN, a, b, 0, given(dest));
  }

  @Override
  public Object max(Object a, Object b) {
    return arithmetic().perAxis(AxisOperation.MAX, a, b, 0, null);
  }

  @Override
  public Object max(Object a, Object b, Object dest) {
    return arithmetic().perAxis(AxisOperation.MAX, a, b, 0, given(dest));
  }

  @Override
  public Object cross(Object a, Object b) {
    return arithmetic().cross(a, b, null);
  }

  @Override
  public Object cross(Object a, Object b, Object dest) {
    return arithmetic().cross(a, b, given(dest));
  }

  @Override
  public Object scale(Object a, double s) {
    return arithmetic().scale(a, s, null);
  }

  @Override
  public Object scale(Object a, double s, Object dest) {
    return arithmetic().scale(a, s, given(dest));
  }

  @Override
  public Object negate(Object a) {
    return arithmetic().scale(a, -1, null);
  }

  @Override
  public Object negate(Object a, Object dest) {
    return arithmetic().scale(a, -1, given(dest));
  }

  @Override
  public Object normalize(Object a) {
    return direction(arithmetic().normalize(a, null));
  }

  @Override
  public Object normalize(Object a, Object dest) {
    return direction(arithmetic().normalize(a, given(dest)));
  }

  @Override
  public @Nullable Object normalizeOrNull(Object a) {
    return arithmetic().normalize(a, null);
  }

  @Override
  public @Nullable Object normalizeOrNull(Object a, Object dest) {
    return arithmetic().normalize(a, given(dest));
  }

  private Steering steering() {
    Steering known = steering;
    if (known == null) {
      known = Steering.of(parts());
      steering = known;
    }
    return known;
  }

  @Override
  Object along(boolean keep, int times, Object a, Object b, @Nullable Object dest) {
    return steering().along(keep, times, a, b, dest);
  }

  @Override
  Object step(Object a, Object b, double step, @Nullable Object dest) {
    return steering().moveTowards(a, b, Numbers.nonNegative("step", step), dest);
  }

  @Override
  Object limited(Object a, double length, @Nullable Object dest) {
    return steering().limitLength(a, Numbers.nonNegative("length", length), dest);
  }

  // These cannot be abstract, as the API check takes that for a break. Overriding them makes the
  // caller's call site the one that learns the class.

  @Override
  public Object limitLength(Object a, double length) {
    return super.limitLength(a, length);
  }

  @Override
  public Object limitLength(Object a, double length, Object dest) {
    return super.limitLength(a, length, dest);
  }

  @Override
  public Object projectOnto(Object a, Object b) {
    return super.projectOnto(a, b);
  }

  @Override
  public Object projectOnto(Object a, Object b, Object dest) {
    return super.projectOnto(a, b, dest);
  }

  @Override
  public Object rejectFrom(Object a, Object b) {
    return super.rejectFrom(a, b);
  }

  @Override
  public Object rejectFrom(Object a, Object b, Object dest) {
    return super.rejectFrom(a, b, dest);
  }

  @Override
  public Object reflect(Object a, Object b) {
    return super.reflect(a, b);
  }

  @Override
  public Object reflect(Object a, Object b, Object dest) {
    return super.reflect(a, b, dest);
  }

  @Override
  public Object moveTowards(Object a, Object b, double step) {
    return super.moveTowards(a, b, step);
  }

  @Override
  public Object moveTowards(Object a, Object b, double step, Object dest) {
    return super.moveTowards(a, b, step, dest);
  }

  @Override
  public double cross2D(Object a, Object b) {
    return super.cross2D(a, b);
  }

  @Override
  public double signedAngle(Object a, Object b, Object axis) {
    return super.signedAngle(a, b, axis);
  }

  @Override
  double perpDot(Object a, Object b) {
    return parts().metrics().cross2D(a, b);
  }

  @Override
  double angleAbout(Object a, Object b, Object axis) {
    return parts().metrics().signedAngle(a, b, axis);
  }

  @Override
  public Object convert(Object a) {
    return reversed().kernel().convertBack(a, null, false);
  }

  @Override
  public Object convert(Object a, Object dest) {
    return reversed().kernel().convertBack(a, given(dest), true);
  }

  @Override
  Object convertBack(Object b, @Nullable Object point, boolean inPlace) {
    return arithmetic().convert(b, point, inPlace);
  }

  @Override
  double measure(PointQuery query, Object point) {
    return runner().measure(query, point);
  }

  @Override
  boolean test(PointQuery query, Object point) {
    return runner().test(query, point);
  }

  @Override
  Object map(PointMap map, Object point, @Nullable Object dest) {
    return runner().map(map, point, dest);
  }

  private Runner<Object> runner() {
    Dispatch.count(parts());
    return requireNonNull(parts().runner());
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
}
