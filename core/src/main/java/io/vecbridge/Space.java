package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.WeakValues;
import io.vecbridge.internal.discovery.Discovery;
import io.vecbridge.internal.kernel.AnyView;
import io.vecbridge.internal.kernel.KernelParts;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.PointType;
import io.vecbridge.internal.kernel.SpaceCache;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.sequence.ListSequence;
import io.vecbridge.internal.text.PointText;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says how the points of one type are read and written, and computes on them. {@link Points} and
 * the calls without a space find that of a class by themselves; name one for a {@linkplain Views
 * view}, another rounding, or an accessor of your own. Operations on two points, and the rules that
 * all operations follow, are inherited from {@link Bridge}.
 *
 * <pre>{@code
 * Space<Vector3f> ground = Views.axes(Space.of(Vector3f.class), 0, 2);
 * double d = ground.distance(a, b);
 * ground.addScaled(position, velocity, dt, position);
 * }</pre>
 *
 * <p>A space is immutable and thread-safe. Keep it in a field: each is an instance of its own
 * class, which the JIT compiles for that type alone. The system property {@code
 * vecbridge.specialize=false} selects one shared, slower class with the same results.
 *
 * @param <T> the point type
 */
@SuppressWarnings("exports")
public abstract class Space<T> extends Bridge<T, T> {
  private static final ClassCache<Space<?>> BY_CLASS = new ClassCache<>();

  static {
    Spaces.Door.install(new Kernels.Door());
  }

  /** Stands for this space in the caches of others, which must not keep it alive. */
  private final Object key = new Object();

  private final WeakValues<Object, Bridge<?, ?>> bridges = new WeakValues<>();
  private final WeakValues<RoundingMode, Space<T>> roundings = new WeakValues<>();

  /**
   * Whether its parts name a {@linkplain KernelParts#linkable linkable} class, without a virtual
   * call.
   */
  final boolean isLinkable;

  Space(boolean isLinkable) {
    this.isLinkable = isLinkable;
  }

  /**
   * Returns the space for an array of numbers, a type that an adapter jar covers (or a subtype of
   * one), or else a type with numeric members {@code x, y[, z[, w]]} or with {@link Coordinates},
   * as {@link Accessors#derive(Class, String...)} describes. A {@code List} of numbers is read.
   *
   * @throws IllegalArgumentException if there is none, saying which jar to add or which line to
   *     write
   */
  @SuppressWarnings("unchecked") // Each space is stored under its own class.
  public static <T> Space<T> of(Class<T> type) {
    Space<?> space = BY_CLASS.get(requireNonNull(type, "type"));
    return (Space<T>)
        (space != null
            ? space
            : BY_CLASS.keep(type, of(type, Discovery.accessorFor(type), RoundingMode.HALF_UP)));
  }

  /**
   * Returns the space for collections of mixed types, which reads each point as the space of its
   * class does. It computes in doubles, also for two points of floats. A result has the class of
   * its left operand, so none can be made from coordinates alone. Calls that give a point are much
   * slower than those of {@link Points}.
   */
  @SuppressWarnings("unchecked") // It reads any object.
  public static Space<Object> ofAny() {
    Space<?> space = BY_CLASS.get(AnyView.class);
    return (Space<Object>)
        (space != null ? space : BY_CLASS.keep(AnyView.class, of(AnyView.INSTANCE)));
  }

  /** Returns the space for an accessor. */
  public static <T> Space<T> of(CoordinateAccessor<T> accessor) {
    return of(null, requireNonNull(accessor, "accessor"), RoundingMode.HALF_UP);
  }

  @SuppressWarnings("unchecked") // The kernel's parts read T.
  static <T> Space<T> of(
      @Nullable Class<?> type, CoordinateAccessor<T> accessor, RoundingMode rounding) {
    return (Space<T>) SpaceCache.get(PointType.of(type, accessor, rounding), Kernels.NEW_SPACE);
  }

  abstract KernelParts parts();

  /** Gives the coordinates of a right operand to a point, or to a new one like it. */
  abstract T convertBack(Object b, @Nullable T point, boolean inPlace);

  @SuppressWarnings("unchecked") // The kernel's parts read T.
  final PointAccess<T> access() {
    return (PointAccess<T>) parts().operands().left();
  }

  // These serve the methods of Bridge, and so take right operands of any type.

  abstract T along(boolean keep, int times, T a, Object b, @Nullable T dest);

  abstract T step(T a, Object b, double step, @Nullable T dest);

  abstract T limited(T a, double length, @Nullable T dest);

  abstract double perpDot(T a, Object b);

  abstract double angleAbout(T a, Object b, Object axis);

  // One virtual call leads from code that all types share to the runner of this type.

  abstract double measure(PointQuery query, T point);

  abstract boolean test(PointQuery query, T point);

  abstract T map(PointMap map, T point, @Nullable T dest);

  /** Returns the accessor through which this space reads. */
  public final CoordinateAccessor<T> accessor() {
    return access().type().accessor();
  }

  /**
   * Returns a space that rounds results for integer axes by {@code mode}. The default is {@link
   * RoundingMode#HALF_UP}: to the nearest, halves away from zero.
   */
  public final Space<T> withRounding(RoundingMode mode) {
    Space<T> space = roundings.get(requireNonNull(mode, "mode"));
    return space != null
        ? space
        : roundings.keep(mode, of(access().type().type(), accessor(), mode));
  }

  /** Returns the bridge from this space's points, as left operands, to those of another. */
  @SuppressWarnings("unchecked") // The kernel's parts read T and B.
  public final <B> Bridge<T, B> with(Space<B> other) {
    Bridge<?, ?> bridge = other == this ? this : bridges.get(other.key);
    return (Bridge<T, B>)
        (bridge != null
            ? bridge
            : bridges.keep(other.key, Kernels.of(KernelParts.ofBridge(this, other))));
  }

  /**
   * Returns the number of axes of a point, at least 1.
   *
   * @throws IllegalArgumentException if the object is no point, such as an empty array
   */
  public abstract int dimension(T point);

  /**
   * Returns one coordinate.
   *
   * @throws IndexOutOfBoundsException unless {@code axis} is from 0 to the dimension − 1
   */
  public abstract double get(T point, int axis);

  /** Returns all coordinates in a new array. */
  public final double[] toArray(T point) {
    return access().reader().toArray(point);
  }

  /**
   * Returns a new point.
   *
   * @throws IllegalArgumentException if the type has another number of axes
   * @throws UnsupportedOperationException if it has no factory, or has other components that only
   *     {@link #createLike} can supply
   */
  public final T create(double... coordinates) {
    return store(null, false, coordinates);
  }

  /** Returns a new point that takes all but its coordinates from {@code template}. */
  public final T createLike(T template, double... coordinates) {
    return store(requireNonNull(template, "template"), false, coordinates);
  }

  /** Writes all coordinates of {@code dest}, or none if one does not fit, and returns it. */
  public final T assign(T dest, double... coordinates) {
    return store(requireNonNull(dest, "dest"), true, coordinates);
  }

  private T store(@Nullable T point, boolean inPlace, double[] coordinates) {
    PointAccess<T> access = access();
    access.writer().requireDimension(null, coordinates.length, point, inPlace);
    return access
        .writer()
        .store(
            point,
            access.type().mode(inPlace),
            coordinates.length > PointCode.NARROW ? coordinates.clone() : coordinates);
  }

  /** Returns the Euclidean length, as accurate as {@link #distance}. */
  public abstract double length(T a);

  /** Returns the squared length, which overflows for lengths beyond about 1e154. */
  public abstract double lengthSquared(T a);

  /** Returns s·a. */
  public abstract T scale(T a, double s);

  /** Writes s·a to {@code dest}, and returns it. */
  public abstract T scale(T a, double s, T dest);

  /** Returns −a. */
  public abstract T negate(T a);

  /** Writes −a to {@code dest}, and returns it. */
  public abstract T negate(T a, T dest);

  /**
   * Returns the vector of length 1 in the direction of a, however long or short a is.
   *
   * @throws ArithmeticException if a is zero
   */
  public abstract T normalize(T a);

  /** Writes the result of {@link #normalize(Object)} to {@code dest}, and returns it. */
  public abstract T normalize(T a, T dest);

  /** Returns the vector of length 1 in the direction of a, or null if a is zero. */
  public abstract @Nullable T normalizeOrNull(T a);

  /** Normalizes into {@code dest} and returns it; if a is zero, writes nothing and returns null. */
  public abstract @Nullable T normalizeOrNull(T a, T dest);

  /**
   * Returns a as it is if it is no longer than {@code length}, and otherwise the vector of that
   * length, within a few ulps, in its direction. The zero vector stays zero.
   *
   * @throws IllegalArgumentException if the length is negative or NaN
   */
  public T limitLength(T a, double length) {
    return limited(a, length, null);
  }

  /** Writes the result of {@link #limitLength(Object, double)} to {@code dest}, and returns it. */
  public T limitLength(T a, double length, T dest) {
    return limited(a, length, requireNonNull(dest, "dest"));
  }

  /**
   * Returns text such as {@code (1.5, -2.0)}, the same in every locale, that parses back exactly.
   */
  public final String format(T point) {
    return PointText.format(this, point);
  }

  /**
   * Reads a point from numbers that are separated by commas, semicolons or white space, in round,
   * square or curly brackets or none. Numbers have a decimal point and may have an exponent; they
   * are stored as by {@link #create}. It also reads what libraries print: {@code POINT (30 10)},
   * {@code Point2D.Double[1.0, 2.0]}, and values labelled x, y, z and w as in {@code
   * java.awt.Point[x=1,y=2]}, among which other labels are passed over.
   *
   * @throws IllegalArgumentException naming the cause, if the text is malformed, has the wrong
   *     number of coordinates or one that does not fit, or seems to use decimal commas
   */
  public final T parse(CharSequence text) {
    return PointText.parse(this, text.toString());
  }

  /**
   * Returns a list of points as a sequence, without copying coordinates. Writing to the sequence
   * changes the points in place if the type has a writer. It replaces the list's elements if not,
   * or if the list hands out copies, as {@link Bridge#view} does. On a list without random access,
   * a call takes time by how far its index is from the one before.
   *
   * @throws IllegalArgumentException if the points differ in dimension
   */
  public final PointSequence sequence(List<T> points) {
    return new ListSequence<>(this, points);
  }
}
