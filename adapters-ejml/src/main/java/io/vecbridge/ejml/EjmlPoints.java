package io.vecbridge.ejml;

import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.ejml.internal.EjmlProvider;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.Matrix;

/**
 * Copies points of any type to the rows of a matrix and back, so that EJML can do the mathematics.
 * To view a matrix without copying, use {@link EjmlSequences}.
 */
@SuppressWarnings("exports")
public final class EjmlPoints {
  static {
    EjmlProvider.readLibrary();
  }

  private EjmlPoints() {}

  /**
   * Returns a new matrix with one row for each point. Without points it is 0 × 0.
   *
   * @throws IllegalArgumentException if the points differ in dimension
   */
  public static <T> DMatrixRMaj toMatrix(Space<T> space, Iterable<? extends T> points) {
    List<T> list = new ArrayList<>();
    points.forEach(list::add);
    return list.isEmpty() ? new DMatrixRMaj(0, 0) : toMatrix(space.sequence(list));
  }

  /** Runs {@link #toMatrix(Space, Iterable)} for points of any types that {@link Points} knows. */
  public static DMatrixRMaj toMatrix(Iterable<?> points) {
    return toMatrix(Space.ofAny(), points);
  }

  /** Returns a new matrix with one row for each point of a sequence. */
  public static DMatrixRMaj toMatrix(PointSequence points) {
    DMatrixRMaj matrix = new DMatrixRMaj(points.size(), points.dimension());
    Bulk.copy(points, EjmlSequences.rows(matrix));
    return matrix;
  }

  /**
   * Returns a new point for each row of a real matrix, in a modifiable list. For a {@code
   * SimpleMatrix}, pass {@code getMatrix()}.
   *
   * @throws IllegalArgumentException if the matrix is complex, or its rows do not suit the space
   */
  public static <T> List<T> fromMatrix(Matrix matrix, Space<T> space) {
    return Bulk.toList(EjmlSequences.rows(matrix), space);
  }

  /** Runs {@link #fromMatrix(Matrix, Space)} for a result of any type that {@link Points} knows. */
  public static <T> List<T> fromMatrix(Matrix matrix, Class<T> type) {
    return fromMatrix(matrix, Space.of(type));
  }
}
