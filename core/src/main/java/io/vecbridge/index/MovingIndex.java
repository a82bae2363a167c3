package io.vecbridge.index;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kd.MovingPoints;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;

/**
 * An index of points that come, move and go, in any dimension and tuned for 2 and 3. It needs no
 * cell size and no bounds, and its memory follows the number of points that it holds.
 *
 * <pre>{@code
 * MovingIndex<Ship> ships = MovingIndex.of(Ship.class);
 * ships.add(ship);
 * // Each frame, after the ships have moved:
 * ships.updateAll();
 * ships.forEachPair(5, (a, b) -> collide(a, b));
 * }</pre>
 *
 * <p>Objects are known by identity, never by {@code equals}. Each is where it was when it was last
 * added or updated. Searches give just what a {@link KdTree} of the {@link #points} at those
 * positions would give. A point that is not finite, differs in dimension from those held or has
 * more than 100,000 axes causes an {@link IllegalArgumentException} and leaves the index as it was.
 *
 * <p>Any number of threads may search at once while nothing changes; a change needs the index to
 * itself. A change from within an action or a filter causes a {@link
 * ConcurrentModificationException}, and is not made.
 *
 * <p>A single change takes about O(log n) on average. Now and then one takes O(n log n), and so
 * does the first search after {@link #updateAll} or after half the points have changed, except for
 * {@link #forEachPair} in 2D and 3D.
 *
 * @param <T> the point type
 */
public final class MovingIndex<T> extends PointIndex<T> {
  private final MovingPoints<T> moving;

  private MovingIndex(Space<T> space, MovingPoints<T> moving) {
    super(space, moving);
    this.moving = moving;
  }

  /** Returns an empty index. */
  public static <T> MovingIndex<T> of(Space<T> space) {
    return new MovingIndex<>(requireNonNull(space, "space"), new MovingPoints<>(space));
  }

  /** Returns an empty index for points of any type that {@link Points} knows. */
  public static <T> MovingIndex<T> of(Class<T> type) {
    return of(Space.of(type));
  }

  /**
   * Adds a point after all others, and returns true; or returns false and changes nothing if it is
   * already held.
   */
  public boolean add(T point) {
    moving.requireNoCallback();
    if (contains(point)) {
      return false;
    }
    moving.add(point);
    return true;
  }

  /** Removes a point, wherever it has moved since, and returns whether it was held. */
  public boolean remove(T point) {
    moving.requireNoCallback();
    int place = moving.identities.placeOf(point);
    if (place >= 0) {
      moving.remove(place);
    }
    return place >= 0;
  }

  /**
   * Reads the position of one point again.
   *
   * @throws IllegalArgumentException if it is not held
   */
  public void update(T point) {
    moving.move(placeToChange(point), point);
  }

  /**
   * Reads the positions of all points again; or, if one is refused, of none. The error then names
   * its index.
   */
  public void updateAll() {
    moving.requireNoCallback();
    moving.moveAll();
  }

  /**
   * Puts another object in the place of one, which is how an immutable point moves. It keeps its
   * turn among the {@link #points}.
   *
   * @throws IllegalArgumentException if {@code old} is not held, or {@code replacement} is another
   *     that is
   */
  public void replace(T old, T replacement) {
    int place = placeToChange(old);
    int taken = moving.identities.placeOf(replacement);
    if (taken >= 0 && taken != place) {
      throw new IllegalArgumentException("The replacement is in the index already");
    }
    moving.move(place, replacement);
    moving.identities.replace(place, replacement);
  }

  private int placeToChange(T point) {
    moving.requireNoCallback();
    int place = moving.identities.placeOf(point);
    if (place < 0) {
      throw new IllegalArgumentException(
          "This "
              + Failures.name(point)
              + " is not in the index, which knows objects by identity. Use add, or replace for a new object in the place of another");
    }
    return place;
  }

  /** Returns whether this very object is held. */
  public boolean contains(T point) {
    return moving.identities.placeOf(point) >= 0;
  }

  /**
   * Returns the points in a new list, in the order of their adding. That is the input order of all
   * results.
   */
  public List<T> points() {
    List<T> points = new ArrayList<>(size());
    for (T point : moving.identities.objects) {
      if (point != null) {
        points.add(point);
      }
    }
    return points;
  }
}
