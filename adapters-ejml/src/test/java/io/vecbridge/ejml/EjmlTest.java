package io.vecbridge.ejml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Packed;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.testkit.AccessorContract;
import io.vecbridge.testkit.SequenceContract;
import io.vecbridge.testkit.TransformContract;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrix2;
import org.ejml.data.DMatrix2x2;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.data.DMatrix5;
import org.ejml.data.DMatrix5x5;
import org.ejml.data.DMatrix6;
import org.ejml.data.DMatrix6x6;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrix;
import org.ejml.data.FMatrix2;
import org.ejml.data.FMatrix2x2;
import org.ejml.data.FMatrix3;
import org.ejml.data.FMatrix3x3;
import org.ejml.data.FMatrix4;
import org.ejml.data.FMatrix4x4;
import org.ejml.data.FMatrix5;
import org.ejml.data.FMatrix5x5;
import org.ejml.data.FMatrix6;
import org.ejml.data.FMatrix6x6;
import org.ejml.data.FMatrixRMaj;
import org.ejml.data.Matrix;
import org.ejml.data.MatrixType;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class EjmlTest {
  @TestFactory
  Stream<DynamicNode> fixedSizeVectorsKeepTheContract() {
    return Stream.of(
        contract(DMatrix2.class, EjmlAccessors.DMATRIX2, c -> new DMatrix2(c[0], c[1])),
        contract(DMatrix3.class, EjmlAccessors.DMATRIX3, c -> new DMatrix3(c[0], c[1], c[2])),
        contract(DMatrix4.class, EjmlAccessors.DMATRIX4, c -> new DMatrix4(c[0], c[1], c[2], c[3])),
        contract(
            DMatrix5.class,
            EjmlAccessors.DMATRIX5,
            c -> new DMatrix5(c[0], c[1], c[2], c[3], c[4])),
        contract(
            DMatrix6.class,
            EjmlAccessors.DMATRIX6,
            c -> new DMatrix6(c[0], c[1], c[2], c[3], c[4], c[5])),
        contract(
            FMatrix2.class, EjmlAccessors.FMATRIX2, c -> new FMatrix2((float) c[0], (float) c[1])),
        contract(
            FMatrix3.class,
            EjmlAccessors.FMATRIX3,
            c -> new FMatrix3((float) c[0], (float) c[1], (float) c[2])),
        contract(
            FMatrix4.class,
            EjmlAccessors.FMATRIX4,
            c -> new FMatrix4((float) c[0], (float) c[1], (float) c[2], (float) c[3])),
        contract(
            FMatrix5.class,
            EjmlAccessors.FMATRIX5,
            c ->
                new FMatrix5((float) c[0], (float) c[1], (float) c[2], (float) c[3], (float) c[4])),
        contract(
            FMatrix6.class,
            EjmlAccessors.FMATRIX6,
            c ->
                new FMatrix6(
                    (float) c[0],
                    (float) c[1],
                    (float) c[2],
                    (float) c[3],
                    (float) c[4],
                    (float) c[5])));
  }

  @TestFactory
  Stream<DynamicNode> rowsAndColumnsKeepTheContract() {
    return Stream.of(true, false)
        .flatMap(
            row ->
                Stream.of(
                    contract(
                        DMatrixRMaj.class,
                        EjmlAccessors.DMATRIX_RMAJ,
                        c -> vector(c, row, MatrixType.DDRM).getMatrix()),
                    contract(
                        FMatrixRMaj.class,
                        EjmlAccessors.FMATRIX_RMAJ,
                        c -> vector(c, row, MatrixType.FDRM).getMatrix()),
                    contract(
                        SimpleMatrix.class,
                        SimpleMatrixAccessors.SIMPLE_MATRIX,
                        c -> vector(c, row, MatrixType.DDRM)),
                    contract(
                        SimpleMatrix.class,
                        SimpleMatrixAccessors.SIMPLE_MATRIX,
                        c -> vector(c, row, MatrixType.DSCC))));
  }

  @TestFactory
  Stream<DynamicTest> matricesAreSequences() {
    return Stream.of(MatrixType.DDRM, MatrixType.FDRM, MatrixType.DSCC)
        .flatMap(
            type ->
                Stream.of(
                    SequenceContract.of(
                        3, points -> EjmlSequences.rows(matrix(points, type).getMatrix())),
                    SequenceContract.of(
                        3,
                        points ->
                            EjmlSequences.columns(matrix(points, type).transpose().getMatrix()))))
        .flatMap(SequenceContract::tests);
  }

  private static SimpleMatrix vector(double[] c, boolean row, MatrixType type) {
    SimpleMatrix matrix = matrix(new double[][] {c}, type);
    return row ? matrix : matrix.transpose();
  }

  private static SimpleMatrix matrix(double[][] rows, MatrixType type) {
    SimpleMatrix matrix = new SimpleMatrix(rows.length, rows[0].length, type);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[0].length; column++) {
        matrix.set(row, column, rows[row][column]);
      }
    }
    return matrix;
  }

  private static <T> DynamicNode contract(
      Class<T> type, CoordinateAccessor<T> constant, Function<double[], ? extends T> constructor) {
    return dynamicContainer(
        type.getSimpleName(),
        Stream.concat(
            AccessorContract.of(constant, constructor).tests(),
            Stream.of(
                dynamicTest(
                    "is discovered",
                    () -> assertThat(Space.of(type).accessor()).isEqualTo(constant)))));
  }

  @Test
  void aResultKeepsTheShapeAndStorageOfTheLeftOperand() {
    DMatrixRMaj sum = Points.add(new DMatrixRMaj(1, 3), new DMatrix3(1, 2, 3));
    assertThat(new int[] {sum.numRows, sum.numCols}).containsExactly(1, 3);
    assertThat(Points.convert(sum, FMatrixRMaj.class).numRows).isEqualTo(3);
    SimpleMatrix floats = Points.add(new SimpleMatrix(1, 3, MatrixType.FDRM), sum);
    assertThat(floats.getType()).isEqualTo(MatrixType.FDRM);
    assertThat(floats.get(0, 2)).isEqualTo(3);
  }

  @Test
  void aLongerBackingArrayIsIgnored() {
    DMatrixRMaj vector = new DMatrixRMaj(5, 1, true, 1, 2, 2, 9, 9);
    vector.reshape(3, 1, true);
    assertThat(Points.length(vector)).isEqualTo(3);
    assertThat(EjmlSequences.rows(vector).size()).isEqualTo(3);
    assertThatThrownBy(() -> Space.of(DMatrixRMaj.class).get(vector, 3))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void otherMatricesAreRefusedByShape() {
    for (Object matrix :
        List.of(new DMatrixRMaj(2, 2), new FMatrixRMaj(2, 2), new SimpleMatrix(2, 2))) {
      assertThatThrownBy(() -> Points.length(matrix))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("2 x 2");
    }
    assertThatThrownBy(() -> Points.length(new SimpleMatrix(2, 1, MatrixType.ZDRM)))
        .hasMessageContaining("complex");
    assertThatThrownBy(() -> EjmlSequences.rows(new ZMatrixRMaj(2, 2)))
        .hasMessageContaining("no real points");
  }

  @TestFactory
  Stream<DynamicTest> transforms() {
    Stream<Class<? extends Matrix>> square =
        Stream.of(
            DMatrix2x2.class,
            FMatrix2x2.class,
            DMatrix3x3.class,
            FMatrix3x3.class,
            DMatrix4x4.class,
            FMatrix4x4.class,
            DMatrix5x5.class,
            FMatrix5x5.class,
            DMatrix6x6.class,
            FMatrix6x6.class);
    return Stream.concat(
            square.flatMap(
                type -> {
                  int size = type.getSimpleName().charAt(7) - '0';
                  return IntStream.of(size - 1, size)
                      .filter(n -> n > 1)
                      .mapToObj(
                          n -> TransformContract.of(type, n, EjmlTest::times).withTolerance(1e-6));
                }),
            Stream.of(
                TransformContract.of(DMatrixRMaj.class, 7, EjmlTest::times),
                TransformContract.of(FMatrixRMaj.class, 3, EjmlTest::times).withTolerance(1e-6),
                TransformContract.of(SimpleMatrix.class, 3, (m, p) -> times(m.getMatrix(), p))))
        .flatMap(TransformContract::tests);
  }

  /**
   * The product with a column, which gets a 1 if the matrix is homogeneous. EJML's own differs
   * between versions.
   */
  private static double[] times(Matrix matrix, double[] point) {
    double[] image = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      for (int j = 0; j < matrix.getNumCols(); j++) {
        image[i] +=
            (j < point.length ? point[j] : 1)
                * (matrix instanceof DMatrix doubles
                    ? doubles.get(i, j)
                    : ((FMatrix) matrix).get(i, j));
      }
    }
    return image;
  }

  record Pin(int x, int y) {}

  @Test
  void pointsGoToAMatrixAndBack() {
    Space<Pin> pins = Space.of(Pin.class);
    List<Pin> all = List.of(new Pin(1, 2), new Pin(3, 4), new Pin(5, 6));
    DMatrixRMaj matrix = EjmlPoints.toMatrix(pins, all);
    assertThat(matrix.numRows).isEqualTo(3);
    assertThat(matrix.data).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(EjmlPoints.fromMatrix(matrix, pins)).isEqualTo(all);
    assertThat(EjmlPoints.fromMatrix(EjmlPoints.toMatrix(pins, List.of()), pins)).isEmpty();
    assertThat(EjmlPoints.toMatrix(Packed.of(new float[0]).interleaved(3)).numCols).isEqualTo(3);
    assertThatThrownBy(() -> EjmlPoints.fromMatrix(new FMatrixRMaj(2, 3), pins))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(
            () -> EjmlPoints.toMatrix(Space.of(int[].class), List.of(new int[2], new int[3])))
        .hasMessageContaining("Dimensions differ");
  }
}
