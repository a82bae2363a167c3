package io.vecbridge.internal.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The coordinates of many points, in arrays that each fit the processor's cache. A fresh one is
 * then still there when it is filled, whereas one large array would travel to memory twice.
 */
public final class Chunks {
  private static final int COORDINATES = 3072;

  public final int dimension;

  /** How many points each array but the last holds. */
  public final int pointsEach;

  public final List<double[]> arrays = new ArrayList<>();

  public Chunks(int dimension) {
    this.dimension = dimension;
    pointsEach = Math.max(1, COORDINATES / Math.max(1, dimension));
  }

  static Chunks copyOf(double[] coordinates, int dimension) {
    Chunks chunks = new Chunks(dimension);
    for (int at = 0, length; at < coordinates.length; at += length) {
      length = Math.min(chunks.pointsEach * dimension, coordinates.length - at);
      chunks.arrays.add(Arrays.copyOfRange(coordinates, at, at + length));
    }
    return chunks;
  }

  public long size() {
    int last = arrays.size() - 1;
    return last < 0 ? 0 : (long) last * pointsEach + arrays.get(last).length / dimension;
  }

  /** Returns the array that holds a point. */
  double[] array(int index) {
    return arrays.get(index / pointsEach);
  }

  /** Returns where a point starts in its array. */
  int start(int index) {
    return index % pointsEach * dimension;
  }

  /** Returns a copy of one point. */
  public double[] point(int index) {
    return Arrays.copyOfRange(array(index), start(index), start(index) + dimension);
  }
}
