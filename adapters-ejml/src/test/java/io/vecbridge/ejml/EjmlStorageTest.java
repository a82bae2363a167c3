package io.vecbridge.ejml;

import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Affine;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.Polylines;
import io.vecbridge.testkit.AccessorContract;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.Complex_F32;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.data.FMatrix;
import org.ejml.data.FMatrixSparseCSC;
import org.ejml.data.FMatrixSparseTriplet;
import org.ejml.data.Matrix;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class EjmlStorageTest {
  private static <T extends Matrix> T filled(T vector, double[] c) {
    for (int axis = 0; axis < c.length; axis++) {
      int row = vector.getNumCols() > 1 ? 0 : axis;
      if (vector instanceof DMatrix doubles) {
        doubles.set(row, axis - row, c[axis]);
      } else {
        ((FMatrix) vector).set(row, axis - row, (float) c[axis]);
      }
    }
    return vector;
  }

  private static <T> Stream<DynamicTest> contract(
      Class<T> type, Function<double[], T> constructor) {
    return AccessorContract.of(Space.of(type).accessor(), constructor).tests();
  }

  @TestFactory
  Stream<DynamicTest> complexNumbersAndSparseVectorsKeepTheContract() {
    return Stream.of(
            contract(Complex_F64.class, c -> new Complex_F64(c[0], c[1])),
            contract(Complex_F32.class, c -> new Complex_F32((float) c[0], (float) c[1])),
            contract(DMatrixSparseCSC.class, c -> filled(new DMatrixSparseCSC(c.length, 1, 0), c)),
            contract(DMatrixSparseCSC.class, c -> filled(new DMatrixSparseCSC(1, c.length, 0), c)),
            contract(FMatrixSparseCSC.class, c -> filled(new FMatrixSparseCSC(c.length, 1, 0), c)),
            contract(
                DMatrixSparseTriplet.class,
                c -> filled(new DMatrixSparseTriplet(c.length, 1, 1), c)),
            contract(
                FMatrixSparseTriplet.class,
                c -> filled(new FMatrixSparseTriplet(1, c.length, 1), c)))
        .flatMap(tests -> tests);
  }

  @Test
  void aSparseVectorStaysSparse() {
    for (boolean row : List.of(false, true)) {
      DMatrixSparseCSC sparse = new DMatrixSparseCSC(row ? 1 : 50_000, row ? 50_000 : 1, 0);
      sparse.set(row ? 0 : 777, row ? 777 : 0, 3);
      SimpleMatrix vector = SimpleMatrix.wrap(sparse);
      Points.scale(vector, -2, vector);
      Bulk.transform(
          row ? EjmlSequences.columns(sparse) : EjmlSequences.rows(sparse), Affine.scaling(2));
      assertThat(sparse.nz_length).isEqualTo(1);
      assertThat(sparse.get(row ? 0 : 777, row ? 777 : 0)).isEqualTo(-12);
      assertThat(Points.negate(sparse).nz_length).isEqualTo(1);
      assertThat(Points.scale(sparse, 0, sparse).nz_length).isZero();
    }
  }

  @Test
  void rowsFollowAMatrixToItsNewArray() {
    DMatrixRMaj matrix = new DMatrixRMaj(2, 2);
    PointSequence rows = EjmlSequences.rows(matrix);
    assertThat(Polylines.length(rows)).isZero();
    matrix.setData(new double[] {0, 0, 3, 4});
    assertThat(rows.get(1, 1)).isEqualTo(4);
    assertThat(Polylines.length(rows)).isEqualTo(5);
    Bulk.transform(rows, Affine.scaling(2, 2));
    assertThat(matrix.get(1, 0)).isEqualTo(6);
  }
}
