package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.View;
import io.vecbridge.internal.sequence.AxesSequence;
import io.vecbridge.internal.view.AffineView;
import io.vecbridge.internal.view.AngularView;
import io.vecbridge.internal.view.AxesView;
import io.vecbridge.internal.view.NestedView;
import io.vecbridge.internal.view.PaddedView;
import io.vecbridge.internal.view.StoredDimension;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Spaces that show the points of another space differently, without copying them.
 *
 * <pre>{@code
 * Space<Player> players = Views.nested(Space.of(Vector3f.class), Player::position);
 * Space<Player> onGround = Views.axes(players, 0, 2);
 * }</pre>
 *
 * <p>A view can create and write where the stored space can, and takes over its rounding mode. A
 * point whose dimension does not suit the view causes an {@link IllegalArgumentException}: at once
 * if the type's dimension is fixed, otherwise on use. Beyond four dimensions, a write that involves
 * a view allocates temporary arrays.
 */
public final class Views {
  private Views() {}

  /**
   * Returns the given axes in the given order, such as 0, 2 for the ground plane of a y-up point.
   * The other axes are left alone by a write, taken from the left operand in a result, and 0 in a
   * point that is made from coordinates alone.
   *
   * @throws IllegalArgumentException if there are no axes, or one is negative or repeated
   */
  public static <T> Space<T> axes(Space<T> stored, int... axes) {
    List<Integer> list = distinct(axes);
    StoredDimension needs = StoredDimension.atLeast(Collections.max(list) + 1);
    return space(new AxesView<>(stored.access(), needs, PerAxis.of(list), list.size()), needs);
  }

  /**
   * Returns a live view of some axes of a sequence, in the given order. A write leaves the others.
   *
   * @throws IllegalArgumentException if there are no axes, or one is repeated or not among those of
   *     the sequence
   */
  public static PointSequence axes(PointSequence stored, int... axes) {
    if (Collections.max(distinct(axes)) >= stored.dimension() && stored.size() > 0) {
      throw new IllegalArgumentException(
          "The sequence has "
              + stored.dimension()
              + " axes, but the view needs "
              + Arrays.toString(axes));
    }
    return new AxesSequence(stored, axes.clone());
  }

  private static List<Integer> distinct(int[] axes) {
    List<Integer> list = Arrays.stream(axes).boxed().toList();
    if (list.isEmpty() || Collections.min(list) < 0 || Set.copyOf(list).size() < list.size()) {
      throw new IllegalArgumentException(
          "A view needs one or more distinct axes from 0 up, but got " + list);
    }
    return list;
  }

  /**
   * Returns a live view of a sequence with zeros appended up to {@code dimension}. A write that is
   * not 0 on those axes causes an {@link IllegalArgumentException}.
   *
   * @throws IllegalArgumentException if the sequence has more axes than that
   */
  public static PointSequence padded(PointSequence stored, int dimension) {
    if (dimension < Math.max(1, stored.dimension())) {
      throw new IllegalArgumentException(
          "A sequence of " + stored.dimension() + " axes cannot be padded to " + dimension);
    }
    int[] axes = new int[dimension];
    Arrays.setAll(axes, axis -> axis < stored.dimension() ? axis : AxesSequence.ZERO);
    return new AxesSequence(stored, axes);
  }

  /**
   * Returns points with zeros appended up to {@code dimension}. A result that is not 0 on those
   * axes cannot be stored, and causes an {@link IllegalArgumentException}.
   */
  public static <T> Space<T> padded(Space<T> stored, int dimension) {
    if (dimension < 1) {
      throw new IllegalArgumentException("The dimension must be 1 or more, but is " + dimension);
    }
    StoredDimension needs = new StoredDimension(1, dimension);
    return space(new PaddedView<>(stored.access(), needs, dimension), needs);
  }

  /**
   * Returns entities seen as the point that each holds. A write changes that point in place, so
   * {@code point} must return the entity's own object. If it returns a copy, a write is an {@link
   * UnsupportedOperationException}.
   */
  public static <E, P> Space<E> nested(Space<P> stored, Function<? super E, ? extends P> point) {
    return space(
        new NestedView<E, P>(stored.access(), requireNonNull(point, "point"), null),
        StoredDimension.ANY);
  }

  /**
   * Returns entities seen as the point that each holds, with results made by {@code wither}, such
   * as {@code Player::withPosition}.
   */
  public static <E, P> Space<E> nested(
      Space<P> stored,
      Function<? super E, ? extends P> point,
      BiFunction<? super E, ? super P, ? extends E> wither) {
    return space(
        new NestedView<E, P>(
            stored.access(), requireNonNull(point, "point"), requireNonNull(wither, "wither")),
        StoredDimension.ANY);
  }

  /**
   * Returns points seen through a map, such as from feet to metres. Results go back through its
   * inverse; without one the view is read-only.
   *
   * @throws IllegalArgumentException if the map has more than four dimensions
   */
  public static <T> Space<T> affine(Space<T> stored, Affine map) {
    if (map.dimension() > PointCode.NARROW) {
      throw new IllegalArgumentException(
          "An affine view has at most 4 dimensions, but the map has " + map.dimension());
    }
    StoredDimension needs = new StoredDimension(map.dimension(), map.dimension(), true);
    return space(new AffineView<>(stored.access(), needs, map.map, map.map.inverseOrNull()), needs);
  }

  /** Returns 2D Cartesian points over a space whose axes are radius and azimuth. */
  public static <T> Space<T> polar(Space<T> stored, AngleUnit unit, Azimuth azimuth) {
    return angular(stored, 2, unit, azimuth, null);
  }

  /** Returns 3D Cartesian points over a space whose axes are radius, azimuth and z. */
  public static <T> Space<T> cylindrical(Space<T> stored, AngleUnit unit, Azimuth azimuth) {
    return angular(stored, 3, unit, azimuth, null);
  }

  /**
   * Returns 3D Cartesian points over a space whose axes are radius, azimuth and tilt. An angle that
   * a position leaves open, at the origin or on the z axis, is written as 0.
   */
  public static <T> Space<T> spherical(
      Space<T> stored, AngleUnit unit, Azimuth azimuth, Tilt tilt) {
    return angular(stored, 3, unit, azimuth, requireNonNull(tilt, "tilt"));
  }

  private static <T> Space<T> angular(
      Space<T> stored, int size, AngleUnit unit, Azimuth azimuth, @Nullable Tilt tilt) {
    StoredDimension needs = new StoredDimension(size, size);
    return space(
        new AngularView<>(
            stored.access(),
            needs,
            size,
            requireNonNull(unit, "unit"),
            requireNonNull(azimuth, "azimuth"),
            tilt),
        needs);
  }

  private static <T> Space<T> space(View<T> view, StoredDimension needs) {
    needs.require(view.stored().type());
    return Space.of(null, view, view.stored().type().rounding());
  }
}
