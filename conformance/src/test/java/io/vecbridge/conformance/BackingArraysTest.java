package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Points;
import io.vecbridge.Space;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/** The wide vectors of the adapters, which are measured through their arrays. */
class BackingArraysTest {
  private final double[] a = new Random(1).doubles(100).map(v -> (float) v).toArray();
  private final double[] b = new Random(2).doubles(100).map(v -> (float) v).toArray();

  private static List<Object> forms(double[] v) {
    // After shrinking, EJML keeps the longer array.
    DMatrixRMaj shrunk = new DMatrixRMaj(200, 1);
    shrunk.fill(7);
    shrunk.reshape(100, 1, true);
    System.arraycopy(v, 0, shrunk.data, 0, 100);
    FMatrixRMaj floats = FMatrixRMaj.wrap(1, 100, Points.convert(v, float[].class));
    return List.of(
        new ArrayRealVector(v),
        new DoublePoint(v),
        shrunk,
        floats,
        SimpleMatrix.wrap(shrunk),
        SimpleMatrix.wrap(floats),
        new org.hipparchus.linear.ArrayRealVector(v));
  }

  @Test
  void eachShowsItsArrayAndAnyPairGivesTheBitsOfPlainArrays() {
    for (Object x : forms(a)) {
      assertThat(Points.spaceOf(x).accessor().backingArray(x))
          .as(x.getClass().getName())
          .isNotNull();
      for (Object y : forms(b)) {
        assertThat(Points.distance(x, y)).isEqualTo(Points.distance(a, b));
        assertThat(Points.dot(x, y)).isEqualTo(Points.dot(a, b));
        assertThat(Points.angle(x, y)).isEqualTo(Points.angle(a, b));
      }
    }
  }

  @Test
  void aSubclassIsReadByItsEntries() {
    RealVector doubled =
        new ArrayRealVector(a) {
          @Override
          public double getEntry(int index) {
            return 2 * super.getEntry(index);
          }
        };
    var quadrupled =
        new org.hipparchus.linear.ArrayRealVector(a) {
          @Override
          public double getEntry(int index) {
            return 4 * super.getEntry(index);
          }
        };
    assertThat(Space.of(RealVector.class).length(doubled)).isEqualTo(2 * Points.length(a));
    assertThat(Points.length(doubled)).isEqualTo(2 * Points.length(a));
    assertThat(Points.length(quadrupled)).isEqualTo(4 * Points.length(a));
  }
}
