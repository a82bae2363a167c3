package io.vecbridge.internal.sequence;

import static java.util.Objects.requireNonNull;

import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.NotChangeable;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.transform.Identity;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/** A list of point objects as a sequence. */
public final class ListSequence<T> implements PointSequence {
  private final Space<T> space;
  private final List<T> points;

  /** The list itself, or a cursor over it if it is slow to index. */
  private final List<T> indexed;

  public ListSequence(Space<T> space, List<T> points) {
    this.space = space;
    this.points = points;
    indexed = Cursor.over(points);
    int dimension = dimension();
    // Functions give every point the same dimension, which saves a pass.
    PointAccess<T> access = Spaces.access(space);
    if (!(access.type().base() instanceof Getters)) {
      T head = points.isEmpty() ? null : indexed.get(0);
      for (T point : points) {
        access.writer().requireDimension(head, dimension, requireNonNull(point, "point"), false);
      }
    }
  }

  public Space<T> space() {
    return space;
  }

  public List<T> points() {
    return points;
  }

  @Override
  public int size() {
    return indexed.size();
  }

  @Override
  public int dimension() {
    return points.isEmpty()
        ? Spaces.access(space).type().fixedDimension()
        : space.dimension(points.iterator().next());
  }

  /** Whether each point can take n axes, although it has fewer. */
  public boolean canGrow(int n) {
    return points.stream().allMatch(point -> Spaces.access(space).writer().canGrow(point, n));
  }

  @Override
  public double get(int index, int axis) {
    return space.get(indexed.get(index), axis);
  }

  @Override
  public Scalar scalar(int axis) {
    return Spaces.access(space).type().scalar(axis);
  }

  @Override
  public PointSequence withRounding(RoundingMode mode) {
    return new ListSequence<>(space.withRounding(mode), points);
  }

  @Override
  public void set(int index, int axis, double value) {
    T point = indexed.get(index);
    double[] coordinates = space.toArray(point);
    coordinates[Objects.checkIndex(axis, coordinates.length)] = value;
    if (Spaces.access(space).type().writer() == null) {
      indexed.set(index, space.createLike(point, coordinates));
      return;
    }
    try {
      space.assign(point, coordinates);
    } catch (NotChangeable refused) {
      if (space.accessor().factory() == null) {
        throw refused;
      }
      indexed.set(index, space.createLike(point, coordinates));
      return;
    }
    if (!ListWrite.shows(space, indexed.get(index), point)) {
      indexed.set(index, point);
    }
  }

  @Override
  public void setAll(double[] coordinates) {
    SequenceWrite.checkLength(this, coordinates);
    write(Chunks.copyOf(coordinates, dimension()), new Identity(dimension()), false);
  }

  /** Gives each point the image of its coordinates in the source, which it uses up. */
  public void write(Chunks source, PointMap map, boolean sourceIsOwn) {
    new ListWrite<>(space, points, source, map).run(sourceIsOwn);
  }
}
