package io.vecbridge.internal.sequence;

import static java.util.Objects.requireNonNull;

import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.kernel.WriteMode;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A list of point objects as a sequence. */
public final class ListSequence<T> implements PointSequence {
  private final Space<T> space;
  private final List<T> points;

  /** The list itself, or a copy of its references if it is slow to index. */
  private final List<T> indexed;

  private final int dimension;

  public ListSequence(Space<T> space, List<T> points) {
    this.space = space;
    this.points = points;
    indexed = points instanceof RandomAccess ? points : new ArrayList<>(points);
    dimension =
        indexed.isEmpty()
            ? Spaces.access(space).type().fixedDimension()
            : space.dimension(indexed.get(0));
    for (T point : indexed) {
      Spaces.access(space)
          .writer()
          .requireDimension(indexed.get(0), dimension, requireNonNull(point, "point"));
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
    return dimension;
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
    coordinates[Objects.checkIndex(axis, dimension)] = value;
    if (inPlace()) {
      space.assign(point, coordinates);
    } else {
      T replacement = space.createLike(point, coordinates);
      points.set(index, replacement);
      indexed.set(index, replacement);
    }
  }

  @Override
  public void setAll(double[] coordinates) {
    RoundingSequence.checkLength(this, coordinates);
    PointAccess<T> access = Spaces.access(space);
    if (inPlace()) {
      List<Runnable> checkpoints = indexed.stream().map(access.writer()::checkpoint).toList();
      try {
        storeAll(coordinates, access.type().inPlace());
      } catch (RuntimeException e) {
        checkpoints.forEach(Runnable::run);
        throw e;
      }
      return;
    }
    List<T> replacements = storeAll(coordinates, access.type().creating());
    if (points instanceof RandomAccess) {
      for (int index = 0; index < replacements.size(); index++) {
        points.set(index, replacements.get(index));
      }
    } else {
      Collections.copy(points, replacements);
      Collections.copy(indexed, replacements);
    }
  }

  private boolean inPlace() {
    return Spaces.access(space).type().writer() != null;
  }

  private List<T> storeAll(double[] coordinates, WriteMode mode) {
    List<T> results = new ArrayList<>(size());
    for (T point : indexed) {
      int from = results.size() * dimension;
      results.add(
          Spaces.access(space)
              .writer()
              .store(point, mode, Arrays.copyOfRange(coordinates, from, from + dimension)));
    }
    return results;
  }
}
