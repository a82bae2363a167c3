package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.Bridge;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.HalfSpace;
import io.vecbridge.shape.Region;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.oned.Vector1D;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.OpenMapRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.ejml.data.DMatrix2;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix5;
import org.ejml.data.DMatrix6;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrix2;
import org.ejml.data.FMatrix3;
import org.ejml.data.FMatrix4;
import org.ejml.data.FMatrix5;
import org.ejml.data.FMatrix6;
import org.ejml.data.FMatrixRMaj;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.ejml.dense.fixed.NormOps_DDF3;
import org.ejml.simple.SimpleMatrix;
import org.joml.Matrix4d;
import org.joml.Vector2L;
import org.joml.Vector2Lc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.joml.Vector3L;
import org.joml.Vector3Lc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.joml.Vector4L;
import org.joml.Vector4Lc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.joml.Vector4i;
import org.joml.Vector4ic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;

class AcrossLibrariesTest {
  private static final Space<double[]> D = Space.of(double[].class);

  record Xyz(float x, int y, double z) {}

  private static final List<Class<?>> ANY_DIMENSION =
      List.of(
          double[].class,
          float[].class,
          long[].class,
          int[].class,
          short[].class,
          RealVector.class,
          ArrayRealVector.class,
          OpenMapRealVector.class,
          DoublePoint.class,
          DMatrixRMaj.class,
          FMatrixRMaj.class,
          SimpleMatrix.class);

  private static final List<List<Class<?>>> BY_DIMENSION =
      List.of(
          List.of(Vector1D.class),
          List.of(
              Vector2d.class,
              Vector2dc.class,
              Vector2f.class,
              Vector2fc.class,
              Vector2i.class,
              Vector2ic.class,
              Vector2L.class,
              Vector2Lc.class,
              Vector2D.class,
              Complex.class,
              DMatrix2.class,
              FMatrix2.class,
              Coordinate.class,
              CoordinateXY.class,
              CoordinateXYM.class,
              org.locationtech.jts.geom.Point.class),
          List.of(
              Vector3d.class,
              Vector3dc.class,
              Vector3f.class,
              Vector3fc.class,
              Vector3i.class,
              Vector3ic.class,
              Vector3L.class,
              Vector3Lc.class,
              Vector3D.class,
              DMatrix3.class,
              FMatrix3.class,
              Coordinate.class,
              CoordinateXYZM.class,
              Xyz.class),
          List.of(
              Vector4d.class,
              Vector4dc.class,
              Vector4f.class,
              Vector4fc.class,
              Vector4i.class,
              Vector4ic.class,
              Vector4L.class,
              Vector4Lc.class,
              DMatrix4.class,
              FMatrix4.class),
          List.of(DMatrix5.class, FMatrix5.class),
          List.of(DMatrix6.class, FMatrix6.class));

  @TestFactory
  Stream<DynamicTest> everyPairOfOneDimensionWorks() {
    return IntStream.rangeClosed(1, 6)
        .boxed()
        .flatMap(
            n -> {
              List<Class<?>> types =
                  Stream.concat(BY_DIMENSION.get(n - 1).stream(), ANY_DIMENSION.stream()).toList();
              return types.stream()
                  .map(
                      left ->
                          dynamicTest(
                              n + "D " + left.getSimpleName(),
                              () -> types.forEach(right -> check(left, right, n))));
            });
  }

  private static <A, B> void check(Class<A> leftType, Class<B> rightType, int n) {
    double[] u = Arrays.copyOf(new double[] {1, -2, 3, -4, 5, -6}, n);
    double[] v = Arrays.copyOf(new double[] {70, 50, -30, 20, 11, 13}, n);
    Space<A> left = Space.of(leftType);
    Bridge<A, B> bridge = left.with(Space.of(rightType));
    A a = left.create(u);
    B b = Space.of(rightType).create(v);
    RealVector sum = new ArrayRealVector(u).add(new ArrayRealVector(v));
    assertThat(bridge.distance(a, b))
        .as("%s", bridge)
        .isCloseTo(new ArrayRealVector(u).getDistance(new ArrayRealVector(v)), within(1e-5));
    assertThat(Points.dot(a, b))
        .isEqualTo(new ArrayRealVector(u).dotProduct(new ArrayRealVector(v)));
    assertThat(left.toArray(bridge.add(a, b))).isEqualTo(sum.toArray());
    assertThat(Points.add(a, b)).hasSameClassAs(a);
    assertThat(bridge.equal(a, b)).isFalse();
    assertThat(bridge.convertAll(List.of(a)))
        .singleElement()
        .isInstanceOf(rightType)
        .matches(converted -> bridge.equal(a, converted));
    if (left.accessor().writer() != null) {
      assertThat(D.with(left).equal(sum.toArray(), bridge.add(a, b, a))).isTrue();
    }
  }

  @Property(seed = "1", tries = 300)
  void agreesWithEachLibraryOnOrdinaryInput(@ForAll long seed) {
    Random random = new Random(seed);
    Vector3d a = new Vector3d(random.doubles(3, -9, 9).toArray());
    Vector3d b = new Vector3d(random.doubles(3, -9, 9).toArray());
    assertThat(Points.distance(a, b)).isCloseTo(a.distance(b), within(1e-14));
    assertThat(Points.distance(Points.lerp(a, b, 0.3), a.lerp(b, 0.3, new Vector3d())))
        .isLessThan(1e-14);
    assertThat(Points.distance(Points.addScaled(a, b, 0.3), a.fma(0.3, b, new Vector3d())))
        .isLessThan(1e-14);
    assertThat(Points.distance(Points.normalize(a), a.normalize(new Vector3d()))).isLessThan(1e-15);

    Vector3f f = new Vector3f((float) a.x, (float) a.y, (float) a.z);
    Vector3f g = new Vector3f((float) b.x, (float) b.y, (float) b.z);
    assertThat(Points.subtract(f, g)).isEqualTo(f.sub(g, new Vector3f()));
    assertThat(Points.dot(f, g)).isCloseTo(f.dot(g), within(1e-4));

    Vector3D c = new Vector3D(a.x, a.y, a.z);
    Vector3D d = new Vector3D(b.x, b.y, b.z);
    assertThat(Points.cross(c, b).distance(c.crossProduct(d))).isLessThan(1e-13);
    assertThat(Points.angle(a, d)).isCloseTo(Vector3D.angle(c, d), within(1e-13));
    assertThat(Points.manhattanDistance(a, d)).isEqualTo(c.distance1(d));
    assertThat(Points.chebyshevDistance(a, d)).isEqualTo(c.distanceInf(d));

    DMatrix3 e = new DMatrix3(a.x, a.y, a.z);
    assertThat(Points.length(e)).isCloseTo(NormOps_DDF3.normF(e), within(1e-14));
    assertThat(Points.dot(e, b))
        .isCloseTo(CommonOps_DDF3.dot(e, new DMatrix3(b.x, b.y, b.z)), within(1e-13));
  }

  @Test
  void aFrustumFromJomlAgreesWithIt() {
    Matrix4d camera = new Matrix4d().perspective(1, 1.5, 0.1, 50).lookAt(1, 2, 9, 0, 0, 0, 0, 1, 0);
    Region frustum =
        ConvexRegion.of(
            IntStream.range(0, 6)
                .mapToObj(i -> camera.frustumPlane(i, new Vector4d()))
                .map(p -> HalfSpace.of(p.x, p.y, p.z, p.w))
                .toList());
    Random random = new Random(1);
    List<Vector3D> points =
        Stream.generate(() -> new Vector3D(random.doubles(3, -50, 50).toArray()))
            .limit(5000)
            .toList();
    assertThat(Bulk.filter(Space.of(Vector3D.class), points, frustum))
        .isNotEmpty()
        .isEqualTo(
            points.stream().filter(p -> camera.testPoint(p.getX(), p.getY(), p.getZ())).toList());
  }
}
