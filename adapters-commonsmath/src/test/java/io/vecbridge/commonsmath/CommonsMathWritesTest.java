package io.vecbridge.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Packed;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.OpenMapRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The time limit only turns a hang into a failure. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CommonsMathWritesTest {
  private static final Space<double[]> DOUBLES = Space.of(double[].class);

  record Sample(double value) implements Clusterable {
    @Override
    public double[] getPoint() {
      return new double[] {3 * value, 4 * value};
    }
  }

  record Pin(double x, double y) implements Clusterable {
    @Override
    public double[] getPoint() {
      return new double[] {x, y};
    }
  }

  private static OpenMapRealVector unit(int dimension, int axis) {
    OpenMapRealVector unit = new OpenMapRealVector(dimension);
    unit.setEntry(axis, 1);
    return unit;
  }

  @Test
  void aSparseResultEqualsAnOperandOfTheSameValues() {
    for (double epsilon :
        new double[] {OpenMapRealVector.DEFAULT_ZERO_TOLERANCE, 0, Double.MIN_VALUE, 1e-3, 1.5}) {
      OpenMapRealVector vector = new OpenMapRealVector(new double[] {0, 2, 0, 0, -7, 0}, epsilon);
      assertThat(Points.scale(vector, 1)).isEqualTo(vector);
      assertThat(Points.scale(vector, 1e-20).getEntry(1)).isEqualTo(2e-20);
    }
  }

  @Test
  void oneSparseDestinationServesForEver() {
    for (int dimension : new int[] {4, 100, 1000}) {
      OpenMapRealVector dest = new OpenMapRealVector(dimension, 1);
      OpenMapRealVector chained = unit(dimension, 0);
      for (int axis = 0; axis < dimension; axis++) {
        OpenMapRealVector unit = unit(dimension, axis);
        assertThat(Points.add(unit, unit, dest)).isEqualTo(unit.mapMultiply(2));
        chained = Space.of(OpenMapRealVector.class).createLike(chained, unit.toArray());
        assertThat(chained.getSparsity()).isEqualTo(1.0 / dimension);
      }
    }
  }

  @Test
  void oneSparseMatrixServesForEver() {
    OpenMapRealMatrix matrix = new OpenMapRealMatrix(100, 2);
    for (int at = 0; at < 200; at++) {
      Bulk.copy(
          Packed.of(unit(200, at).toArray()).interleaved(2), CommonsMathSequences.rows(matrix));
      assertThat(matrix.getEntry(at / 2, at % 2)).isEqualTo(1).isEqualTo(matrix.getFrobeniusNorm());
    }
  }

  @Test
  void aTargetThatRefusesHalfwayIsLeftAsItWas() {
    DiagonalMatrix diagonal = new DiagonalMatrix(new double[] {1, 2});
    assertThatThrownBy(
            () -> Bulk.translate(CommonsMathSequences.rows(diagonal), DOUBLES, new double[] {5, 0}))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("index 1");
    assertThat(diagonal.getDataRef()).containsExactly(1, 2);
    for (int n : new int[] {2, 6}) {
      RealVector free = new ArrayRealVector(n, 1.0);
      List<RealVector> list = List.of(free, RealVector.unmodifiableRealVector(free.copy()));
      assertThatThrownBy(
              () ->
                  Bulk.translate(
                      Space.of(RealVector.class).sequence(list), DOUBLES, free.toArray()))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContaining("index 1");
      assertThat(free.toArray()).containsOnly(1);
    }
  }

  @Test
  @SuppressWarnings("serial")
  void aSubclassIsReadThroughItsEntries() {
    ArrayRealVector pinned =
        new ArrayRealVector(2) {
          @Override
          public double getEntry(int index) {
            return 3 + index;
          }
        };
    assertThat(Points.length(pinned)).isEqualTo(5);
    assertThatThrownBy(() -> Points.negate(pinned, pinned))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(pinned.getDataRef()).containsOnly(0);
  }

  @Test
  void aClusterableIsReadUnlessItHasAxesOfItsOwn() {
    assertThat(Points.length(new Sample(2))).isEqualTo(10);
    assertThat(Space.of(Clusterable.class).distance(new Sample(1), new Pin(3, 0))).isEqualTo(4);
    assertThat(Points.negate(new Pin(1, 2))).isEqualTo(new Pin(-1, -2));
  }
}
