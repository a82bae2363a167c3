package io.vecbridge;

/**
 * A writer for points of many axes, some of which are better changed all at once, such as sparse
 * vectors.
 *
 * @param <T> the point type
 */
public interface VectorWriter<T> extends PointWriter<T> {
  /**
   * Changes all coordinates and returns true, or changes none and returns false, to have them set
   * one by one.
   *
   * @param coordinates as many as the point has, in an array that it must neither change nor keep
   */
  boolean setAll(T point, double[] coordinates);
}
