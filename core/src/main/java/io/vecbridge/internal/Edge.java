package io.vecbridge.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every space offers the packages above it, beyond its public methods. */
public interface Edge<T> {
  /** Points of up to this dimension travel as separate arguments, with no array. */
  int NARROW = 4;

  @SuppressWarnings("unchecked") // Every Space<T> is an Edge<T>.
  static <T> Edge<T> of(Object space) {
    return (Edge<T>) space;
  }

  /**
   * Copies the coordinates of {@code count} points from {@code from} on into {@code target}.
   *
   * @return how many were copied: fewer if it met a null or a point of another dimension
   */
  int read(List<? extends T> points, int from, int count, int dimension, double[] target);

  /** Writes the first n values into {@code dest}, or without one into a copy of the template. */
  T emit(T template, @Nullable T dest, int n, double x, double y, double z, double w);
}
