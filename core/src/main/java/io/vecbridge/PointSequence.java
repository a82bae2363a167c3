package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.sequence.RoundingSequence;
import io.vecbridge.internal.sequence.SequenceWrite;
import java.math.RoundingMode;

/**
 * Points of one dimension that need not be objects: a vertex buffer, one array per axis, the rows
 * of a matrix. Every algorithm takes a sequence in place of a space and its points, reads it with
 * no object per point, and answers with indices.
 *
 * <p>Get one from {@link Packed}, {@link Space#sequence} or an adapter, or implement the three
 * abstract methods. A sequence is a live view, as thread-safe as what it views.
 */
public interface PointSequence {
  /** Returns the number of points. */
  int size();

  /** Returns the number of axes of each point. It is at least 1 unless there are no points. */
  int dimension();

  /**
   * Returns one coordinate.
   *
   * @throws IndexOutOfBoundsException if the index or the axis is out of range
   */
  double get(int index, int axis);

  /** Returns how an axis is stored; {@link Scalar#DOUBLE} by default. */
  default Scalar scalar(int axis) {
    return Scalar.DOUBLE;
  }

  /**
   * Changes one coordinate, rounded as a {@link Space} rounds.
   *
   * @throws IndexOutOfBoundsException if the index or the axis is out of range
   * @throws ArithmeticException if the value does not fit an integer axis
   * @throws UnsupportedOperationException if the sequence is read-only, as it is by default
   */
  default void set(int index, int axis, double value) {
    throw new UnsupportedOperationException(
        "This sequence is read-only. Copy it to a writable one with Bulk.copy");
  }

  /**
   * Changes all coordinates, or none if one does not fit or {@link #set} refuses it. The error then
   * names the point.
   *
   * @param coordinates those of the first point, then of the second, and so on
   * @throws IllegalArgumentException unless there are {@code size() * dimension()} of them
   */
  default void setAll(double[] coordinates) {
    SequenceWrite.setAll(this, coordinates);
  }

  /** Returns a view of this sequence that rounds writes to integer axes by {@code mode}. */
  default PointSequence withRounding(RoundingMode mode) {
    return new RoundingSequence(this, requireNonNull(mode, "mode"));
  }

  /**
   * Returns the sequence that one bulk call should use for these points; by default, this one. An
   * implementation can return a {@link Packed} view of its present storage, which is much faster,
   * or a view with more axes if it has room for them.
   *
   * @param dimension that of the points to be read or written
   */
  default PointSequence forBulk(int dimension) {
    return this;
  }
}
