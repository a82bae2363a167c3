package io.vecbridge;

import io.vecbridge.internal.bounds.StoredBounds;
import io.vecbridge.internal.bounds.StoredBounds.Form;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Reads and creates one type of axis-aligned box or of ball, for {@code Box.from} and {@code to},
 * and those of {@code Ball}. Make one with a factory here. Pass it in those calls, or offer it
 * through {@link AccessorProvider#boundsAccessorFor}.
 *
 * <p>The functions of a factory give and get the numbers that the type stores. Those that {@code
 * create} gets fit {@code scalar} exactly, and are rounded so that the shape loses no point.
 *
 * @param <S> the type of box or ball
 */
public interface BoundsAccessor<S> {
  /**
   * Returns the accessor for a box that stores its least coordinates and then its greatest.
   *
   * @throws IllegalArgumentException if the dimension is below 1
   */
  static <S> BoundsAccessor<S> ofCorners(
      int dimension,
      Scalar scalar,
      Function<? super S, double[]> read,
      Function<double[], ? extends S> create) {
    return new StoredBounds<>(Form.CORNERS, dimension, scalar, read, create);
  }

  /** Returns the accessor for a box that stores its least coordinates and then its sizes. */
  static <S> BoundsAccessor<S> ofCornerAndSize(
      int dimension,
      Scalar scalar,
      Function<? super S, double[]> read,
      Function<double[], ? extends S> create) {
    return new StoredBounds<>(Form.CORNER_AND_SIZE, dimension, scalar, read, create);
  }

  /** Returns the accessor for a box that stores its centre and then half of each size. */
  static <S> BoundsAccessor<S> ofCenterAndExtents(
      int dimension,
      Scalar scalar,
      Function<? super S, double[]> read,
      Function<double[], ? extends S> create) {
    return new StoredBounds<>(Form.CENTER_AND_EXTENTS, dimension, scalar, read, create);
  }

  /** Returns the accessor for a ball that stores its centre and then its radius. */
  static <S> BoundsAccessor<S> ofBall(
      int dimension,
      Scalar scalar,
      Function<? super S, double[]> read,
      Function<double[], ? extends S> create) {
    return new StoredBounds<>(Form.BALL, dimension, scalar, read, create);
  }

  /**
   * Returns an accessor like this one for a 3D box that its library also uses in 2D, flat at z = 0.
   *
   * @throws IllegalStateException unless it is that of a 3D box from a factory here
   */
  default BoundsAccessor<S> alsoPlanar() {
    throw new IllegalStateException("Only a 3D box from a factory can also be planar");
  }

  /**
   * Returns an accessor like this one for a box of floats whose library works out its corners in
   * doubles, as AWT does. Otherwise a box that is read also holds the corners as floats add up.
   *
   * @throws IllegalStateException unless it is from a factory here
   */
  default BoundsAccessor<S> summedInDoubles() {
    throw new IllegalStateException("Only an accessor from a factory adds up corners");
  }

  /**
   * Returns an accessor like this one that also writes, for {@code Convert.into}.
   *
   * @param type the class of the objects that can be changed
   * @param set gets numbers as the factory's {@code create} does. It writes all or none.
   * @throws IllegalStateException unless it is from a factory here
   */
  default <W extends S> BoundsAccessor<S> withSetter(
      Class<W> type, BiConsumer<? super W, double[]> set) {
    throw new IllegalStateException("Only an accessor from a factory takes a setter");
  }

  /** Returns whether the type is a ball, or else a box. */
  boolean isBall();

  /**
   * Returns, in a new array, the least and then the greatest coordinates of a box, or the centre
   * and then the radius of a ball.
   *
   * @throws IllegalArgumentException saying why this object is no such shape
   */
  double[] read(S shape);

  /**
   * Returns a new shape from finite numbers as {@link #read} gives them, in an array that it may
   * change.
   *
   * @throws IllegalArgumentException saying what the type cannot hold
   */
  S create(double[] numbers);
}
