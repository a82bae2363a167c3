package io.vecbridge.internal.read;

import io.vecbridge.internal.Limits;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Norms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** A private copy of the coordinates of many points, one after the other. */
public final class Snapshot {
  public final double[] coordinates;
  public final int size;
  public final int dimension;

  private Snapshot(double[] coordinates, int size, int dimension) {
    this.coordinates = coordinates;
    this.size = size;
    this.dimension = dimension;
  }

  /** Copies the references, so that indices can be mapped back to objects. */
  public static <T> List<T> list(Iterable<? extends T> points) {
    if (points instanceof Collection<? extends T> collection) {
      return new ArrayList<>(fitting(collection));
    }
    List<T> list = new ArrayList<>();
    points.forEach(list::add);
    return list;
  }

  /** Refuses a collection that is too large for two coordinates a point. */
  private static <T> Collection<T> fitting(Collection<T> points) {
    length(points.size(), 2);
    return points;
  }

  /** The objects at some indices, in a new list. */
  public static <T> List<T> pick(List<T> points, int[] indices) {
    List<T> picked = new ArrayList<>(indices.length);
    for (int index : indices) {
      picked.add(points.get(index));
    }
    return picked;
  }

  /** Copies points, refusing NaN and infinity. */
  public static Snapshot finite(Blocks blocks) {
    return copy(blocks, true);
  }

  public static Snapshot of(Blocks blocks) {
    return copy(blocks, false);
  }

  private static Snapshot copy(Blocks blocks, boolean finite) {
    int n = blocks.dimension();
    double[] all = new double[length(Math.max(blocks.knownSize(), 0), n)];
    int end = 0;
    while (blocks.next()) {
      if (finite) {
        Input.requireFinite(
            blocks.data(), blocks.offset(), blocks.stride(), blocks.count(), n, blocks.first());
      }
      int start = end;
      end = length(blocks.first() + blocks.count(), n);
      if (end > all.length) {
        all = Arrays.copyOf(all, Math.max(end, end + end / 2));
      }
      blocks.copyTo(all, start);
    }
    return new Snapshot(end == all.length ? all : Arrays.copyOf(all, end), (int) blocks.first(), n);
  }

  private static int length(long points, int dimension) {
    return Limits.arrayLength(points, "points", dimension);
  }

  /** The extent of one or more points. */
  public Extent extent() {
    Extent extent = new Extent(dimension);
    extent.reset(coordinates, 0);
    extent.add(coordinates, 0, dimension, size);
    return extent;
  }

  /** The distance from point i of these to point j of others of the same dimension. */
  public double distance(int i, Snapshot others, int j) {
    return Norms.distance(coordinates, i * dimension, others.coordinates, j * dimension, dimension);
  }
}
