package io.vecbridge.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.testkit.AccessorContract;
import io.vecbridge.testkit.SequenceContract;
import io.vecbridge.testkit.TransformContract;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.Quaternion;
import org.apache.commons.math3.geometry.euclidean.oned.Vector1D;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.OpenMapRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.ml.clustering.DBSCANClusterer;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CommonsMathTest {
  @TestFactory
  Stream<DynamicNode> everyTypeKeepsTheContract() {
    return Stream.of(
        contract(Vector1D.class, CommonsMathAccessors.VECTOR1D, c -> new Vector1D(c[0])),
        contract(Vector2D.class, CommonsMathAccessors.VECTOR2D, Vector2D::new),
        contract(Vector3D.class, CommonsMathAccessors.VECTOR3D, Vector3D::new),
        contract(Complex.class, CommonsMathAccessors.COMPLEX, c -> new Complex(c[0], c[1])),
        contract(DoublePoint.class, CommonsMathAccessors.DOUBLE_POINT, DoublePoint::new),
        contract(
            ArrayRealVector.class, CommonsMathAccessors.ARRAY_REAL_VECTOR, ArrayRealVector::new),
        contract(
            OpenMapRealVector.class,
            CommonsMathAccessors.OPEN_MAP_REAL_VECTOR,
            c -> new OpenMapRealVector(c, Double.MIN_VALUE)),
        contract(RealVector.class, CommonsMathAccessors.REAL_VECTOR, ArrayRealVector::new),
        contract(
            RealVector.class,
            CommonsMathAccessors.REAL_VECTOR,
            c -> new OpenMapRealVector(c, Double.MIN_VALUE)));
  }

  @TestFactory
  Stream<DynamicTest> matricesAreSequences() {
    return Stream.of(
            SequenceContract.of(
                3, points -> CommonsMathSequences.rows(new Array2DRowRealMatrix(points))),
            SequenceContract.of(
                3, points -> CommonsMathSequences.columns(new BlockRealMatrix(points).transpose())))
        .flatMap(SequenceContract::tests);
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
  void rightWhereCommonsMathOverflows() {
    assertThat(Points.length(new Vector2D(3e200, 4e200))).isCloseTo(5e200, withinPercentage(1e-13));
  }

  @Test
  void aSparseResultStaysSparseAndKeepsSmallValues() {
    RealVector sum =
        Space.of(RealVector.class)
            .add(new OpenMapRealVector(2), new ArrayRealVector(new double[] {0, 1e-20}));
    assertThat(sum).isInstanceOf(OpenMapRealVector.class);
    assertThat(sum.toArray()).containsExactly(0, 1e-20);
  }

  @Test
  void anUnmodifiableVectorIsRead() {
    assertThat(
            Points.length(
                RealVector.unmodifiableRealVector(new ArrayRealVector(new double[] {3, 4}))))
        .isEqualTo(5);
  }

  @TestFactory
  Stream<DynamicTest> transforms() {
    return Stream.of(
            TransformContract.of(Rotation.class, 3, (r, p) -> r.applyTo(new Vector3D(p)).toArray()),
            TransformContract.of(
                Quaternion.class,
                3,
                (q, p) -> q.multiply(new Quaternion(p)).multiply(q.getInverse()).getVectorPart()),
            TransformContract.of(
                RealMatrix.class,
                2,
                (m, p) -> Arrays.copyOf(m.operate(new double[] {p[0], p[1], 1}), 2)))
        .flatMap(TransformContract::tests);
  }

  record Pin(int x, int y) {}

  @Test
  void pointsGoToAMatrixAndBack() {
    Space<Pin> pins = Space.of(Pin.class);
    List<Pin> all = List.of(new Pin(1, 2), new Pin(3, 4), new Pin(5, 6));
    RealMatrix matrix = CommonsMathPoints.toMatrix(pins, all);
    assertThat(matrix.getData()).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}, {5, 6}});
    assertThat(CommonsMathPoints.fromMatrix(matrix, pins)).isEqualTo(all);
    assertThatThrownBy(() -> CommonsMathPoints.fromMatrix(matrix.transpose(), pins))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> CommonsMathPoints.toMatrix(pins, List.of()))
        .hasMessageContaining("no points");
  }

  @Test
  void clustersLeadBackToEachSourceAlsoAmongEqualOnes() {
    List<Pin> all = List.of(new Pin(0, 0), new Pin(90, 0), new Pin(0, 0), new Pin(0, 0));
    var wrapped = CommonsMathPoints.clusterables(Space.of(Pin.class), all);
    var clusters = new DBSCANClusterer<ClusterPoint<Pin>>(1, 2).cluster(wrapped);
    assertThat(clusters).hasSize(1);
    assertThat(clusters.get(0).getPoints())
        .allMatch(point -> point.source().equals(all.get(point.index())))
        .extracting(ClusterPoint::index)
        .containsExactlyInAnyOrder(0, 2, 3);
    assertThat(Space.of(CommonsMathAccessors.CLUSTERABLE).length(wrapped.get(1))).isEqualTo(90);
    assertThat(CommonsMathPoints.clusterables(Space.of(Pin.class), List.of())).isEmpty();
  }
}
