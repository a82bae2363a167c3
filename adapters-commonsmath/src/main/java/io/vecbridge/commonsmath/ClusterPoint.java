package io.vecbridge.commonsmath;

import org.apache.commons.math3.ml.clustering.Clusterable;

/**
 * A point of any type as a {@link Clusterable}; see {@link CommonsMathPoints#clusterables}. It
 * equals only itself, so a clusterer counts each of several points at one position.
 *
 * @param <T> the type of its source
 */
@SuppressWarnings("exports")
public final class ClusterPoint<T> implements Clusterable {
  private final T source;
  private final int index;
  private final double[] coordinates;

  ClusterPoint(T source, int index, double[] coordinates) {
    this.source = source;
    this.index = index;
    this.coordinates = coordinates;
  }

  /** Returns the caller's own object. */
  public T source() {
    return source;
  }

  /** Returns its position in the input. */
  public int index() {
    return index;
  }

  /**
   * Returns the coordinates. Clusterers ask for them in their inner loops, so they are not copied
   * again.
   */
  @Override
  public double[] getPoint() {
    return coordinates;
  }

  @Override
  public String toString() {
    return source.toString();
  }
}
