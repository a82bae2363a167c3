package io.vecbridge;

import static io.vecbridge.internal.kernel.Dispatch.alike;
import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.kernel.Dispatch;
import io.vecbridge.internal.kernel.Widening;
import org.jspecify.annotations.Nullable;

/**
 * Vector arithmetic on any two objects that {@link Space#of(Class)} knows, with no set-up.
 *
 * <pre>{@code
 * double d = Points.distance(jomlVector, commonsMathVector);
 * Vector3d sum = Points.add(jomlVector, ejmlColumn);
 * }</pre>
 *
 * <p>Each call follows the rules of the {@link Bridge} between the classes of its operands. An
 * unknown class causes an {@link IllegalArgumentException} that says what to add. A {@code dest}
 * may be of any writable type. If it has the class of the left operand, nothing is allocated; if
 * not, the call takes several times as long.
 *
 * <p>Where the compiler can tell the classes from the declared types, a call in a hot loop is about
 * as fast as code written for them.
 */
@SuppressWarnings("exports")
public final class Points {
  private Points() {}

  /** Returns the space for the class of a point. */
  @SuppressWarnings("unchecked") // The bridge from a class to itself is its space.
  public static <T> Space<T> spaceOf(T point) {
    return (Space<T>) Dispatch.space(point);
  }

  /** Returns a new point of class {@code type} at the position of {@code point}. */
  public static <B> B convert(Object point, Class<B> type) {
    return type.cast(Dispatch.bridgeFrom(type, point).kernel().convertBack(point, null, false));
  }

  /**
   * Moves {@code dest} to the position of {@code point}, and returns it. A rectangle or a circle
   * with x and y counts as that one position; to copy its size too, use {@link Convert#into}.
   */
  public static <D> D copy(Object point, D dest) {
    return bridge(dest, point).kernel().convertBack(point, dest, true);
  }

  /** Returns text such as {@code (1.5, -2.0)}; see {@link Space#format}. */
  public static String format(Object point) {
    return spaceOf(point).format(point);
  }

  /** Reads a point of class {@code type} from text; see {@link Space#parse}. */
  public static <T> T parse(CharSequence text, Class<T> type) {
    return Space.of(type).parse(text);
  }

  /** Returns the Euclidean length; see {@link Space#length}. */
  public static double length(Object a) {
    return spaceOf(a).length(a);
  }

  /** Returns the squared length; see {@link Space#lengthSquared}. */
  public static double lengthSquared(Object a) {
    return spaceOf(a).lengthSquared(a);
  }

  /** Returns the Euclidean distance; see {@link Bridge#distance}. */
  public static double distance(Object a, Object b) {
    return bridge(a, b).distance(a, b);
  }

  /** Returns the squared distance; see {@link Bridge#distanceSquared}. */
  public static double distanceSquared(Object a, Object b) {
    return bridge(a, b).distanceSquared(a, b);
  }

  /**
   * Returns whether the distance is at most {@code radius}; see {@link Bridge#isWithinDistance}.
   */
  public static boolean isWithinDistance(Object a, Object b, double radius) {
    return bridge(a, b).isWithinDistance(a, b, radius);
  }

  /** Returns the sum of the absolute differences; see {@link Bridge#manhattanDistance}. */
  public static double manhattanDistance(Object a, Object b) {
    return bridge(a, b).manhattanDistance(a, b);
  }

  /** Returns the largest absolute difference; see {@link Bridge#chebyshevDistance}. */
  public static double chebyshevDistance(Object a, Object b) {
    return bridge(a, b).chebyshevDistance(a, b);
  }

  /** Returns whether all coordinates are equal; see {@link Bridge#equal}. */
  public static boolean equal(Object a, Object b) {
    return bridge(a, b).equal(a, b);
  }

  /**
   * Returns whether no axis differs by more than {@code tolerance}; see {@link Bridge#equalWithin}.
   */
  public static boolean equalWithin(Object a, Object b, double tolerance) {
    return bridge(a, b).equalWithin(a, b, tolerance);
  }

  /** Returns the dot product; see {@link Bridge#dot}. */
  public static double dot(Object a, Object b) {
    return bridge(a, b).dot(a, b);
  }

  /** Returns the angle in radians; see {@link Bridge#angle}. */
  public static double angle(Object a, Object b) {
    return bridge(a, b).angle(a, b);
  }

  /**
   * Returns the angle in radians, or {@code fallback} for a zero vector; see {@link
   * Bridge#angleOrElse}.
   */
  public static double angleOrElse(Object a, Object b, double fallback) {
    return bridge(a, b).angleOrElse(a, b, fallback);
  }

  /** Returns the 2D turn from a to b in radians; see {@link Bridge#signedAngle(Object, Object)}. */
  public static double signedAngle(Object a, Object b) {
    return bridge(a, b).signedAngle(a, b);
  }

  /**
   * Returns the 2D turn in radians, or {@code fallback} for a zero vector; see {@link
   * Bridge#signedAngleOrElse}.
   */
  public static double signedAngleOrElse(Object a, Object b, double fallback) {
    return bridge(a, b).signedAngleOrElse(a, b, fallback);
  }

  /**
   * Returns the 3D turn from a to b about an axis; see {@link Bridge#signedAngle(Object, Object,
   * Object)}.
   */
  public static double signedAngle(Object a, Object b, Object axis) {
    return alike(b, requireNonNull(axis, "axis"))
        ? bridge(a, b).signedAngle(a, b, axis)
        : Space.ofAny().signedAngle(a, b, axis);
  }

  /** Returns the 2D cross product; see {@link Bridge#cross2D}. */
  public static double cross2D(Object a, Object b) {
    return bridge(a, b).cross2D(a, b);
  }

  /** Returns a + b, in the type of a; see {@link Bridge#add(Object, Object)}. */
  public static <A> A add(A a, Object b) {
    return bridge(a, b).add(a, b);
  }

  /** Writes a + b to {@code dest}, and returns it. */
  public static <D> D add(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).add(cast(a, dest), b, dest)
        : Widening.ADD.into(a, b, 0, dest);
  }

  /** Returns a − b, in the type of a; see {@link Bridge#subtract(Object, Object)}. */
  public static <A> A subtract(A a, Object b) {
    return bridge(a, b).subtract(a, b);
  }

  /** Writes a − b to {@code dest}, and returns it. */
  public static <D> D subtract(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).subtract(cast(a, dest), b, dest)
        : Widening.SUBTRACT.into(a, b, 0, dest);
  }

  /** Returns a + s·b, in the type of a; see {@link Bridge#addScaled(Object, Object, double)}. */
  public static <A> A addScaled(A a, Object b, double s) {
    return bridge(a, b).addScaled(a, b, s);
  }

  /** Writes a + s·b to {@code dest}, and returns it. */
  public static <D> D addScaled(Object a, Object b, double s, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).addScaled(cast(a, dest), b, s, dest)
        : Widening.ADD_SCALED.into(a, b, s, dest);
  }

  /** Returns a + t·(b − a), in the type of a; see {@link Bridge#lerp(Object, Object, double)}. */
  public static <A> A lerp(A a, Object b, double t) {
    return bridge(a, b).lerp(a, b, t);
  }

  /** Writes a + t·(b − a) to {@code dest}, and returns it. */
  public static <D> D lerp(Object a, Object b, double t, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).lerp(cast(a, dest), b, t, dest)
        : Widening.LERP.into(a, b, t, dest);
  }

  /**
   * Returns the cross product a × b, in the type of a; see {@link Bridge#cross(Object, Object)}.
   */
  public static <A> A cross(A a, Object b) {
    return bridge(a, b).cross(a, b);
  }

  /** Writes the cross product a × b to {@code dest}, and returns it. */
  public static <D> D cross(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).cross(cast(a, dest), b, dest)
        : Widening.CROSS.into(a, b, 0, dest);
  }

  /**
   * Returns the product on each axis, in the type of a; see {@link Bridge#multiply(Object,
   * Object)}.
   */
  public static <A> A multiply(A a, Object b) {
    return bridge(a, b).multiply(a, b);
  }

  /** Writes the product on each axis to {@code dest}, and returns it. */
  public static <D> D multiply(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).multiply(cast(a, dest), b, dest)
        : Widening.MULTIPLY.into(a, b, 0, dest);
  }

  /**
   * Returns the quotient on each axis, in the type of a; see {@link Bridge#divide(Object, Object)}.
   */
  public static <A> A divide(A a, Object b) {
    return bridge(a, b).divide(a, b);
  }

  /** Writes the quotient on each axis to {@code dest}, and returns it. */
  public static <D> D divide(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).divide(cast(a, dest), b, dest)
        : Widening.DIVIDE.into(a, b, 0, dest);
  }

  /**
   * Returns the remainder of a / b on each axis, in the type of a; see {@link
   * Bridge#floorMod(Object, Object)}.
   */
  public static <A> A floorMod(A a, Object b) {
    return bridge(a, b).floorMod(a, b);
  }

  /** Writes the remainder of a / b on each axis to {@code dest}, and returns it. */
  public static <D> D floorMod(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).floorMod(cast(a, dest), b, dest)
        : Widening.FLOOR_MOD.into(a, b, 0, dest);
  }

  /**
   * Returns the smaller coordinate on each axis, in the type of a; see {@link Bridge#min(Object,
   * Object)}.
   */
  public static <A> A min(A a, Object b) {
    return bridge(a, b).min(a, b);
  }

  /** Writes the smaller coordinate on each axis to {@code dest}, and returns it. */
  public static <D> D min(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).min(cast(a, dest), b, dest)
        : Widening.MIN.into(a, b, 0, dest);
  }

  /**
   * Returns the larger coordinate on each axis, in the type of a; see {@link Bridge#max(Object,
   * Object)}.
   */
  public static <A> A max(A a, Object b) {
    return bridge(a, b).max(a, b);
  }

  /** Writes the larger coordinate on each axis to {@code dest}, and returns it. */
  public static <D> D max(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).max(cast(a, dest), b, dest)
        : Widening.MAX.into(a, b, 0, dest);
  }

  /** Returns the part of a that lies along b; see {@link Bridge#projectOnto(Object, Object)}. */
  public static <A> A projectOnto(A a, Object b) {
    return bridge(a, b).projectOnto(a, b);
  }

  /** Writes the result of {@link #projectOnto(Object, Object)} to {@code dest}, and returns it. */
  public static <D> D projectOnto(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).projectOnto(cast(a, dest), b, dest)
        : Widening.PROJECT_ONTO.into(a, b, 0, dest);
  }

  /** Returns the part of a that lies across b; see {@link Bridge#rejectFrom(Object, Object)}. */
  public static <A> A rejectFrom(A a, Object b) {
    return bridge(a, b).rejectFrom(a, b);
  }

  /** Writes the result of {@link #rejectFrom(Object, Object)} to {@code dest}, and returns it. */
  public static <D> D rejectFrom(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).rejectFrom(cast(a, dest), b, dest)
        : Widening.REJECT_FROM.into(a, b, 0, dest);
  }

  /**
   * Returns a mirrored in the plane through the origin whose normal is b; see {@link
   * Bridge#reflect(Object, Object)}.
   */
  public static <A> A reflect(A a, Object b) {
    return bridge(a, b).reflect(a, b);
  }

  /** Writes the result of {@link #reflect(Object, Object)} to {@code dest}, and returns it. */
  public static <D> D reflect(Object a, Object b, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).reflect(cast(a, dest), b, dest)
        : Widening.REFLECT.into(a, b, 0, dest);
  }

  /**
   * Returns a moved towards b by at most {@code step}; see {@link Bridge#moveTowards(Object,
   * Object, double)}.
   */
  public static <A> A moveTowards(A a, Object b, double step) {
    return bridge(a, b).moveTowards(a, b, step);
  }

  /**
   * Writes the result of {@link #moveTowards(Object, Object, double)} to {@code dest}, and returns
   * it.
   */
  public static <D> D moveTowards(Object a, Object b, double step, D dest) {
    return alike(a, dest)
        ? bridge(dest, b).moveTowards(cast(a, dest), b, step, dest)
        : Widening.MOVE_TOWARDS.into(a, b, step, dest);
  }

  /**
   * Returns a, shortened to at most {@code length}; see {@link Space#limitLength(Object, double)}.
   */
  public static <A> A limitLength(A a, double length) {
    return spaceOf(a).limitLength(a, length);
  }

  /** Writes the result of {@link #limitLength(Object, double)} to {@code dest}, and returns it. */
  public static <D> D limitLength(Object a, double length, D dest) {
    return alike(a, dest)
        ? spaceOf(dest).limitLength(cast(a, dest), length, dest)
        : Widening.LIMIT_LENGTH.into(a, a, length, dest);
  }

  /** Returns s·a, in the type of a; see {@link Space#scale(Object, double)}. */
  public static <A> A scale(A a, double s) {
    return spaceOf(a).scale(a, s);
  }

  /** Writes s·a to {@code dest}, and returns it. */
  public static <D> D scale(Object a, double s, D dest) {
    return alike(a, dest)
        ? spaceOf(dest).scale(cast(a, dest), s, dest)
        : Widening.SCALE.into(a, a, s, dest);
  }

  /** Returns −a, in the type of a; see {@link Space#negate(Object)}. */
  public static <A> A negate(A a) {
    return spaceOf(a).negate(a);
  }

  /** Writes −a to {@code dest}, and returns it. */
  public static <D> D negate(Object a, D dest) {
    return alike(a, dest)
        ? spaceOf(dest).negate(cast(a, dest), dest)
        : Widening.NEGATE.into(a, a, 0, dest);
  }

  /**
   * Returns the vector of length 1 in the direction of a.
   *
   * @throws ArithmeticException if a is zero
   */
  public static <A> A normalize(A a) {
    return spaceOf(a).normalize(a);
  }

  /** Writes the result of {@link #normalize(Object)} to {@code dest}, and returns it. */
  public static <D> D normalize(Object a, D dest) {
    return alike(a, dest)
        ? spaceOf(dest).normalize(cast(a, dest), dest)
        : Widening.NORMALIZE.into(a, a, 0, dest);
  }

  /** Returns the vector of length 1 in the direction of a, or null if a is zero. */
  public static <A> @Nullable A normalizeOrNull(A a) {
    return spaceOf(a).normalizeOrNull(a);
  }

  /** Normalizes into {@code dest} and returns it; if a is zero, writes nothing and returns null. */
  public static <D> @Nullable D normalizeOrNull(Object a, D dest) {
    return length(a) == 0 ? null : normalize(a, dest);
  }

  @SuppressWarnings("unchecked") // The bridge was found by the classes of a and b.
  private static <A> Bridge<A, Object> bridge(A a, Object b) {
    return (Bridge<A, Object>) Dispatch.bridge(a, b);
  }

  @SuppressWarnings({"unchecked", "UnusedVariable"}) // The caller checked that the two are alike.
  private static <D> D cast(Object a, D dest) {
    return (D) a;
  }
}
