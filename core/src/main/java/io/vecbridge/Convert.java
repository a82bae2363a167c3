package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.convert.Routes;
import io.vecbridge.internal.kind.Kind;
import io.vecbridge.internal.kind.Kinds;
import java.util.List;

/**
 * Converts a point, a rotation, a matrix, a pose, a box or a ball from one class to another. The
 * classes are those of the adapted libraries, your own, or {@link Affine}, {@code Box} and {@code
 * Ball}.
 *
 * <pre>{@code
 * Matrix4f lens = Convert.to(gdxCamera.combined, Matrix4f.class);
 * Convert.into(jmeTransform, myPose);
 * }</pre>
 *
 * <p>Like to like copies the numbers, to the nearest float if need be: a quaternion keeps its sign
 * and length, a matrix may be a projection, and a rectangle keeps its width. A class that
 * normalises by itself still does. Unlike kinds go through {@link Affine}, with its checks, and
 * unlike boxes through {@code Box}, which rounds outwards.
 *
 * <p>Where a class can be two kinds, the other class decides. So a circle with x and y is a ball
 * for another circle, and its centre for a class that is only a point.
 */
public final class Convert {
  private Convert() {}

  /**
   * Returns a value as a new one of another class.
   *
   * @throws IllegalArgumentException if the classes have no kind in common or leave the kind open,
   *     or the type cannot hold the value
   * @throws ArithmeticException if a coordinate of a point does not fit an integer type
   * @throws UnsupportedOperationException if the type cannot be created from the value alone
   */
  @SuppressWarnings("unchecked") // The route checks the class of its result.
  public static <B> B to(Object value, Class<B> type) {
    return (B)
        Routes.between(requireNonNull(value, "value").getClass(), requireNonNull(type, "type"))
            .apply(value);
  }

  /**
   * Writes a value to {@code dest}, and returns that. It writes all or nothing, and leaves the
   * other members of {@code dest} alone. A member that is a mutable point or rotation is changed in
   * place.
   *
   * @throws IllegalArgumentException as {@link #to} does
   * @throws UnsupportedOperationException if {@code dest} is immutable
   */
  public static <D> D into(Object value, D dest) {
    return Routes.between(
            requireNonNull(value, "value").getClass(), requireNonNull(dest, "dest").getClass())
        .into(value, dest);
  }

  /**
   * Returns the converter between two classes. It reads an object of a subclass as one of {@code
   * from}.
   *
   * @throws IllegalArgumentException if no value could be converted, naming the member, the
   *     declaration or the jar that is missing
   */
  @SuppressWarnings("unchecked") // The route is that of these classes.
  public static <A, B> Converter<A, B> between(Class<A> from, Class<B> to) {
    return (Converter<A, B>)
        Routes.between(requireNonNull(from, "from"), requireNonNull(to, "to")).requireUsable();
  }

  /**
   * Says what {@link Holds} would, for a class that you cannot annotate. It holds for the class and
   * its subtypes in the whole program, also in {@code Affine}, {@code Box} and {@code Ball}. Call
   * it at start-up; a converter that exists already does not change. To repeat it does nothing.
   *
   * @param members the names of the members in the order of the layout, or none for its default
   * @throws IllegalArgumentException if the members do not fit the layout. Nothing is declared
   *     then.
   * @throws IllegalStateException if the class has been declared otherwise
   */
  public static void declare(Class<?> type, Layout layout, String... members) {
    if (Kinds.declare(
        requireNonNull(type, "type"), requireNonNull(layout, "layout"), List.of(members))) {
      Routes.forget();
    }
  }

  /**
   * Declares the accessor for a class of rotation, matrix or pose that no layout describes; see
   * {@link #declare(Class, Layout, String...)}. It is kept as long as that class is.
   */
  public static <M> void declare(Class<M> type, TransformAccessor<M> accessor) {
    if (Kinds.declare(
        requireNonNull(type, "type"), Kind.TRANSFORM, requireNonNull(accessor, "accessor"))) {
      Routes.forget();
    }
  }

  /**
   * Declares the accessor for a class of box or ball; see {@link #declare(Class,
   * TransformAccessor)}.
   */
  public static <S> void declare(Class<S> type, BoundsAccessor<S> accessor) {
    if (Kinds.declare(
        requireNonNull(type, "type"), Kind.of(requireNonNull(accessor, "accessor")), accessor)) {
      Routes.forget();
    }
  }
}
