package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.kernel.Angles;
import io.vecbridge.internal.kernel.Operands;
import io.vecbridge.internal.kernel.PointType;
import io.vecbridge.internal.sequence.ConvertedList;
import java.util.ArrayList;
import java.util.List;

/**
 * Operations on two points of different types, as fast as code written for that pair. Get one from
 * {@link Space#with} and keep it. A bridge is immutable and thread-safe.
 *
 * <p>These rules hold for every method:
 *
 * <ul>
 *   <li>Operands of different dimensions cause an {@link IllegalArgumentException}.
 *   <li>A result has the type of the left operand, and takes from it all that is not a coordinate.
 *   <li>A form with {@code dest} writes there, returns it and allocates nothing. {@code dest} may
 *       be an operand.
 *   <li>If the type cannot be created or written, an {@link UnsupportedOperationException} says
 *       what to add.
 *   <li>Integer results are {@linkplain Space#withRounding rounded}. NaN, a result out of range, or
 *       a {@code long} beyond ±(2⁵³ − 1) in an operation that {@link LongAccess} does not cover
 *       causes an {@link ArithmeticException}, and nothing is written.
 *   <li>NaN and infinity propagate through floating-point types.
 * </ul>
 *
 * @param <A> the type of left operands and results
 * @param <B> the type of right operands
 */
public abstract class Bridge<A, B> {
  Bridge() {}

  /**
   * Returns this as the kernel that every bridge is. Its hidden methods are declared in {@link
   * Space}, since the API check takes any new abstract method of a superclass for a break.
   */
  @SuppressWarnings("unchecked") // A kernel works on objects; this class keeps the types.
  final Space<A> kernel() {
    return (Space<A>) (Bridge<A, ?>) this;
  }

  private double angleOrNone(A a, B b, boolean signed) {
    return signed
        ? Angles.between(kernel().parts().operands(), a, b, true)
        : kernel().parts().metrics().angle(a, b);
  }

  /** Returns the bridge with the two types exchanged. */
  public abstract Bridge<B, A> reversed();

  /**
   * Returns the Euclidean distance, within a few ulps of the coordinate type and with no overflow
   * or underflow on the way.
   */
  public abstract double distance(A a, B b);

  /** Returns the squared distance, which overflows for distances beyond about 1e154. */
  public abstract double distanceSquared(A a, B b);

  /**
   * Returns whether {@code distance(a, b) <= radius}.
   *
   * @throws IllegalArgumentException if the radius is negative or NaN
   */
  public abstract boolean isWithinDistance(A a, B b, double radius);

  /** Returns the sum of the absolute differences on all axes. */
  public abstract double manhattanDistance(A a, B b);

  /** Returns the largest absolute difference on any axis. */
  public abstract double chebyshevDistance(A a, B b);

  /** Returns whether all coordinates are {@code ==}: 0.0 equals −0.0, and NaN equals nothing. */
  public abstract boolean equal(A a, B b);

  /**
   * Returns whether the points differ by at most {@code tolerance} on each axis.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN
   */
  public abstract boolean equalWithin(A a, B b, double tolerance);

  /**
   * Returns the dot product. Terms that overflow or underflow do not spoil it. For {@code int}
   * coordinates it is correctly rounded; otherwise terms that cancel leave an error of some ulps of
   * the largest.
   */
  public abstract double dot(A a, B b);

  /**
   * Returns the angle between two vectors in radians, from 0 to π.
   *
   * @throws ArithmeticException if either is zero
   */
  public final double angle(A a, B b) {
    return Angles.required(angleOrNone(a, b, false));
  }

  /** Returns the {@link #angle}, or {@code fallback} if either vector is zero. */
  public final double angleOrElse(A a, B b, double fallback) {
    return Angles.orElse(angleOrNone(a, b, false), fallback);
  }

  /**
   * Returns the turn from 2D vector a to b in radians, from −π to π, positive from +x towards +y.
   *
   * @throws ArithmeticException if either is zero
   * @throws IllegalArgumentException if they are not 2D
   */
  public final double signedAngle(A a, B b) {
    return Angles.required(angleOrNone(a, b, true));
  }

  /**
   * Returns the {@link #signedAngle(Object, Object)}, or {@code fallback} if either vector is zero.
   */
  public final double signedAngleOrElse(A a, B b, double fallback) {
    return Angles.orElse(angleOrNone(a, b, true), fallback);
  }

  /**
   * Returns the turn from 3D vector a to b about an axis of any length, in radians from −π to π, by
   * the right-hand rule. Their parts along the axis are ignored.
   *
   * @throws ArithmeticException if one of the three is zero, or a or b lies along the axis
   * @throws IllegalArgumentException if they are not 3D
   */
  public double signedAngle(A a, B b, B axis) {
    return kernel().angleAbout(a, b, axis);
  }

  /**
   * Returns the 2D cross product a.x·b.y − a.y·b.x, within 2 ulps also where the terms cancel. It
   * is positive if b lies less than a half turn from a, going from +x towards +y.
   *
   * @throws IllegalArgumentException unless both are 2D
   */
  public double cross2D(A a, B b) {
    return kernel().perpDot(a, b);
  }

  /** Returns a + b. */
  public abstract A add(A a, B b);

  /** Writes a + b to {@code dest}, and returns it. */
  public abstract A add(A a, B b, A dest);

  /** Returns a − b. */
  public abstract A subtract(A a, B b);

  /** Writes a − b to {@code dest}, and returns it. */
  public abstract A subtract(A a, B b, A dest);

  /** Returns a + s·b. The product is not rounded on its own. */
  public abstract A addScaled(A a, B b, double s);

  /** Writes a + s·b to {@code dest}, and returns it. */
  public abstract A addScaled(A a, B b, double s, A dest);

  /**
   * Returns a + t·(b − a). That is exactly a for t = 0 and b for t = 1; other values of t
   * extrapolate.
   */
  public abstract A lerp(A a, B b, double t);

  /** Writes a + t·(b − a) to {@code dest}, and returns it. */
  public abstract A lerp(A a, B b, double t, A dest);

  /**
   * Returns the cross product a × b.
   *
   * @throws IllegalArgumentException unless both are 3D
   */
  public abstract A cross(A a, B b);

  /** Writes the cross product a × b to {@code dest}, and returns it. */
  public abstract A cross(A a, B b, A dest);

  /**
   * Returns the part of a that lies along b: (a·b / b·b)·b. The length of b does not matter. The
   * error is a few ulps of the length of a.
   *
   * @throws ArithmeticException if b is zero
   */
  public A projectOnto(A a, B b) {
    return kernel().along(false, 1, a, b, null);
  }

  /** Writes the result of {@link #projectOnto(Object, Object)} to {@code dest}, and returns it. */
  public A projectOnto(A a, B b, A dest) {
    return kernel().along(false, 1, a, b, requireNonNull(dest, "dest"));
  }

  /**
   * Returns the part of a that lies across b: a less its {@linkplain #projectOnto(Object, Object)
   * projection}, as when sliding along a wall with the normal b.
   *
   * @throws ArithmeticException if b is zero
   */
  public A rejectFrom(A a, B b) {
    return kernel().along(true, -1, a, b, null);
  }

  /** Writes the result of {@link #rejectFrom(Object, Object)} to {@code dest}, and returns it. */
  public A rejectFrom(A a, B b, A dest) {
    return kernel().along(true, -1, a, b, requireNonNull(dest, "dest"));
  }

  /**
   * Returns a mirrored in the plane through the origin whose normal is b: a less twice its
   * {@linkplain #projectOnto(Object, Object) projection}, as when bouncing off a wall.
   *
   * @throws ArithmeticException if b is zero
   */
  public A reflect(A a, B b) {
    return kernel().along(true, -2, a, b, null);
  }

  /** Writes the result of {@link #reflect(Object, Object)} to {@code dest}, and returns it. */
  public A reflect(A a, B b, A dest) {
    return kernel().along(true, -2, a, b, requireNonNull(dest, "dest"));
  }

  /**
   * Returns the position that lies {@code step} from a on the way to b, or exactly b if that is no
   * farther. It never overshoots.
   *
   * @throws IllegalArgumentException if the step is negative or NaN
   */
  public A moveTowards(A a, B b, double step) {
    return kernel().step(a, b, step, null);
  }

  /**
   * Writes the result of {@link #moveTowards(Object, Object, double)} to {@code dest}, and returns
   * it.
   */
  public A moveTowards(A a, B b, double step, A dest) {
    return kernel().step(a, b, step, requireNonNull(dest, "dest"));
  }

  /** Returns the product on each axis. */
  public abstract A multiply(A a, B b);

  /** Writes the product on each axis to {@code dest}, and returns it. */
  public abstract A multiply(A a, B b, A dest);

  /**
   * Returns the quotient on each axis. Integer results are rounded like any other, not truncated;
   * dividing an integer by zero is an {@link ArithmeticException}.
   */
  public abstract A divide(A a, B b);

  /** Writes the quotient on each axis to {@code dest}, and returns it. */
  public abstract A divide(A a, B b, A dest);

  /**
   * Returns the remainder of a / b on each axis. It has the sign of b and is smaller in size, so −1
   * mod 16 is 15.
   */
  public abstract A floorMod(A a, B b);

  /** Writes the remainder of a / b on each axis to {@code dest}, and returns it. */
  public abstract A floorMod(A a, B b, A dest);

  /** Returns the smaller coordinate on each axis. */
  public abstract A min(A a, B b);

  /** Writes the smaller coordinate on each axis to {@code dest}, and returns it. */
  public abstract A min(A a, B b, A dest);

  /** Returns the larger coordinate on each axis. */
  public abstract A max(A a, B b);

  /** Writes the larger coordinate on each axis to {@code dest}, and returns it. */
  public abstract A max(A a, B b, A dest);

  /** Returns a new point of type {@code B} at the position of a. */
  public abstract B convert(A a);

  /** Moves {@code dest} to the position of a, and returns it. */
  public abstract B convert(A a, B dest);

  /** Returns a new, modifiable list of all points {@linkplain #convert(Object) converted}. */
  public final List<B> convertAll(Iterable<? extends A> points) {
    List<B> converted = new ArrayList<>();
    for (A point : points) {
      converted.add(convert(point));
    }
    return converted;
  }

  /**
   * Returns a live view of a list in the other type. Each read converts one element, so changing
   * that object changes nothing. {@code set}, {@code add} and {@code remove} write through; {@code
   * set} puts in a new {@code A} that keeps the other components of the one it replaces.
   */
  public final List<B> view(List<A> points) {
    return ConvertedList.of(
        this, (b, like) -> kernel().convertBack(b, like, false), requireNonNull(points, "points"));
  }

  /** Names the point types, and says so if this runs on the slower fallback. */
  @Override
  public final String toString() {
    Operands operands = kernel().parts().operands();
    String types =
        kernel().parts().left() == null
            ? "Space[" + label(operands.left().type())
            : "Bridge[" + label(operands.left().type()) + ", " + label(operands.right().type());
    return types + (getClass() == Kernel.class ? ", fallback]" : "]");
  }

  private static String label(PointType<?> type) {
    return type.type() != null ? type.name() : type.base().getClass().getSimpleName();
  }
}
