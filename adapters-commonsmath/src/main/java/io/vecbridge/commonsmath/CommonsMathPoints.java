package io.vecbridge.commonsmath;

import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.commonsmath.internal.CommonsMathProvider;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Copies points of any type to the rows of a matrix and back, and to what the clusterers take, so
 * that Commons Math can do the mathematics. To view a matrix without copying, use {@link
 * CommonsMathSequences}.
 */
@SuppressWarnings("exports")
public final class CommonsMathPoints {
  static {
    CommonsMathProvider.readLibrary();
  }

  private CommonsMathPoints() {}

  /**
   * Returns a new matrix with one row for each point.
   *
   * @throws IllegalArgumentException if the points differ in dimension, or there are none, which no
   *     {@link RealMatrix} can show
   */
  public static <T> RealMatrix toMatrix(Space<T> space, Iterable<? extends T> points) {
    return toMatrix(space.sequence(list(points)));
  }

  /** Runs {@link #toMatrix(Space, Iterable)} for points of any types that {@link Points} knows. */
  public static RealMatrix toMatrix(Iterable<?> points) {
    return toMatrix(Space.ofAny(), points);
  }

  /**
   * Returns a new matrix with one row for each point of a sequence.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static RealMatrix toMatrix(PointSequence points) {
    if (points.size() == 0) {
      throw new IllegalArgumentException(
          "There are no points, and a RealMatrix needs at least one row");
    }
    return new Array2DRowRealMatrix(rows(points).toArray(double[][]::new), false);
  }

  /**
   * Returns a new point for each row of a matrix, in a modifiable list.
   *
   * @throws IllegalArgumentException if the rows do not suit the space
   */
  public static <T> List<T> fromMatrix(RealMatrix matrix, Space<T> space) {
    return Bulk.toList(CommonsMathSequences.rows(matrix), space);
  }

  /**
   * Runs {@link #fromMatrix(RealMatrix, Space)} for a result of any type that {@link Points} knows.
   */
  public static <T> List<T> fromMatrix(RealMatrix matrix, Class<T> type) {
    return fromMatrix(matrix, Space.of(type));
  }

  /**
   * Returns the points for a clusterer, in order and in a modifiable list. Each has a copy of the
   * coordinates, and leads back to its source.
   *
   * @throws IllegalArgumentException if the points differ in dimension
   */
  public static <T> List<ClusterPoint<T>> clusterables(
      Space<T> space, Iterable<? extends T> points) {
    List<T> sources = list(points);
    List<ClusterPoint<T>> wrapped = new ArrayList<>(sources.size());
    for (double[] row : rows(space.sequence(sources))) {
      wrapped.add(new ClusterPoint<>(sources.get(wrapped.size()), wrapped.size(), row));
    }
    return wrapped;
  }

  /**
   * Runs {@link #clusterables(Space, Iterable)} for points of any types that {@link Points} knows.
   */
  @SuppressWarnings("unchecked") // That space reads any object.
  public static <T> List<ClusterPoint<T>> clusterables(Iterable<? extends T> points) {
    return clusterables((Space<T>) Space.ofAny(), points);
  }

  private static List<double[]> rows(PointSequence points) {
    return Bulk.toList(points, Space.of(double[].class));
  }

  private static <T> List<T> list(Iterable<? extends T> points) {
    List<T> list = new ArrayList<>();
    points.forEach(list::add);
    return list;
  }
}
