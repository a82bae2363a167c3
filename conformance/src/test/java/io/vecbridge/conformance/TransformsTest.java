package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Quaternion;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrix4;
import org.ejml.data.FMatrix4x4;
import org.ejml.data.FMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.ejml.dense.fixed.CommonOps_DDF4;
import org.ejml.dense.fixed.CommonOps_FDF4;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_FDRM;
import org.ejml.simple.SimpleMatrix;
import org.joml.AxisAngle4d;
import org.joml.AxisAngle4f;
import org.joml.Matrix2d;
import org.joml.Matrix2dc;
import org.joml.Matrix2f;
import org.joml.Matrix2fc;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Matrix4d;
import org.joml.Matrix4dStack;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4fStack;
import org.joml.Matrix4fc;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Every pair of transform types, judged by how each library itself moves a point. */
class TransformsTest {
  private static final double[] ANGLES = {
    0, 1e-20, 1e-9, -1e-4, 1, Math.PI / 2, Math.PI - 1e-9, Math.PI, -Math.PI, 4
  };
  private static final double[][] AXES = {
    {1, 0, 0}, {0, 1, 0}, {0, 0, -1}, {0.6, -0.8, 0}, {2 / 7.0, 3 / 7.0, -6 / 7.0}
  };

  /** A type, how its library makes it from one of its other types, and how that moves a point. */
  private record Kind<M, S>(
      Class<M> type,
      boolean general,
      boolean shifts,
      Function<S, M> make,
      BiFunction<M, double[], Object> mover) {
    double[] move(Object transform, double[] point) {
      return Arrays.copyOf(
          Points.convert(mover.apply(type.cast(transform), point), double[].class), point.length);
    }

    Affine read(Object transform, int n) {
      return general ? Affine.from(transform, n) : Affine.from(transform);
    }

    double tolerance() {
      return type.getSimpleName().matches("FM.*|.*fc?") ? 1e-5 : 2e-14;
    }
  }

  /** A turn about a unit axis, and then a shift. */
  private record Pose(double angle, Vector3d axis, Vector3d shift) {
    Quaterniond quaternion() {
      double sin = Math.sin(angle / 2);
      return new Quaterniond(axis.x * sin, axis.y * sin, axis.z * sin, Math.cos(angle / 2));
    }

    Matrix4d matrix() {
      return new Matrix4d().translationRotate(shift.x, shift.y, shift.z, quaternion());
    }

    double[][] rows() {
      double[][] rows = new double[4][4];
      Matrix4d matrix = matrix();
      for (int i = 0; i < 16; i++) {
        rows[i / 4][i % 4] = matrix.getRowColumn(i / 4, i % 4);
      }
      return rows;
    }

    DMatrixRMaj dense() {
      return new DMatrixRMaj(rows());
    }

    FMatrixRMaj floats() {
      return new FMatrixRMaj(4, 4, true, new Matrix4f(matrix()).transpose().get(new float[16]));
    }
  }

  private static <M> Kind<M, Pose> turn(
      Class<M> type, Function<Pose, M> make, BiFunction<M, double[], Object> mover) {
    return new Kind<>(type, type == DMatrix3x3.class, false, make, mover);
  }

  private static <M> Kind<M, Pose> pose(
      Class<M> type, Function<Pose, M> make, BiFunction<M, double[], Object> mover) {
    return new Kind<>(type, !type.getName().startsWith("org.joml"), true, make, mover);
  }

  private static Vector3f f(double[] p) {
    return new Vector3f((float) p[0], (float) p[1], (float) p[2]);
  }

  private static double[] h(double[] p) {
    return DoubleStream.concat(Arrays.stream(p), DoubleStream.of(1)).toArray();
  }

  private static final List<Kind<?, Pose>> SPATIAL =
      List.of(
          turn(Quaterniond.class, Pose::quaternion, (q, p) -> q.transform(new Vector3d(p))),
          turn(
              Quaterniondc.class,
              s -> s.quaternion().mul(-1),
              (q, p) -> q.transform(new Vector3d(p))),
          turn(
              Quaternionf.class, s -> new Quaternionf(s.quaternion()), (q, p) -> q.transform(f(p))),
          turn(
              Quaternionfc.class,
              s -> new Quaternionf(s.quaternion()).mul(3),
              (q, p) -> q.transform(f(p))),
          turn(
              AxisAngle4d.class,
              s -> new AxisAngle4d(s.angle, s.axis),
              (a, p) -> a.transform(new Vector3d(p))),
          turn(
              AxisAngle4f.class,
              s -> new AxisAngle4f((float) s.angle, new Vector3f().set(s.axis)),
              (a, p) -> a.transform(f(p))),
          turn(
              Matrix3d.class,
              s -> new Matrix3d(s.matrix()),
              (m, p) -> m.transform(new Vector3d(p))),
          turn(
              Matrix3dc.class,
              s -> new Matrix3d(s.matrix()),
              (m, p) -> m.transform(new Vector3d(p))),
          turn(
              Matrix3f.class,
              s -> new Matrix3f(new Matrix4f(s.matrix())),
              (m, p) -> m.transform(f(p))),
          turn(
              Matrix3fc.class,
              s -> new Matrix3f(new Matrix4f(s.matrix())),
              (m, p) -> m.transform(f(p))),
          turn(
              Rotation.class,
              s ->
                  new Rotation(
                      new Vector3D(s.axis.x, s.axis.y, s.axis.z),
                      s.angle,
                      RotationConvention.VECTOR_OPERATOR),
              (r, p) -> r.applyTo(new Vector3D(p))),
          turn(
              Quaternion.class,
              s ->
                  new Quaternion(
                          s.quaternion().w, s.quaternion().x, s.quaternion().y, s.quaternion().z)
                      .multiply(2),
              (q, p) -> q.multiply(new Quaternion(p)).multiply(q.getInverse()).getVectorPart()),
          turn(
              DMatrix3x3.class,
              s ->
                  org.ejml.ops.DConvertMatrixStruct.convert(
                      CommonOps_DDRM.extract(s.dense(), 0, 3, 0, 3), new DMatrix3x3()),
              (m, p) -> {
                DMatrix3 moved = new DMatrix3();
                CommonOps_DDF3.mult(m, new DMatrix3(p[0], p[1], p[2]), moved);
                return moved;
              }),
          pose(Matrix4d.class, Pose::matrix, (m, p) -> m.transformProject(new Vector3d(p))),
          pose(
              Matrix4dc.class,
              s -> new Matrix4dStack(2).set(s.matrix()),
              (m, p) -> m.transformPosition(new Vector3d(p))),
          pose(Matrix4f.class, s -> new Matrix4f(s.matrix()), (m, p) -> m.transformProject(f(p))),
          pose(
              Matrix4fc.class,
              s -> new Matrix4f(s.matrix()),
              (m, p) -> new Matrix4f().scale(2).mul(m).transformPosition(f(p)).div(2)),
          pose(
              Matrix4x3d.class,
              s -> new Matrix4x3d().set(s.matrix()),
              (m, p) -> m.transformPosition(new Vector3d(p))),
          pose(
              Matrix4x3dc.class,
              s -> new Matrix4x3d().set(s.matrix()),
              (m, p) -> m.transformPosition(new Vector3d(p))),
          pose(
              Matrix4x3f.class,
              s -> new Matrix4x3f().set(new Matrix4f(s.matrix())),
              (m, p) -> m.transformPosition(f(p))),
          pose(
              Matrix4x3fc.class,
              s -> new Matrix4x3f().set(new Matrix4f(s.matrix())),
              (m, p) -> m.transformPosition(f(p))),
          pose(RealMatrix.class, s -> new BlockRealMatrix(s.rows()), (m, p) -> m.operate(h(p))),
          pose(double[][].class, Pose::rows, (m, p) -> new Array2DRowRealMatrix(m).operate(h(p))),
          pose(
              DMatrixRMaj.class,
              Pose::dense,
              (m, p) -> CommonOps_DDRM.mult(m, new DMatrixRMaj(h(p)), null)),
          pose(
              FMatrixRMaj.class,
              Pose::floats,
              (m, p) ->
                  CommonOps_FDRM.mult(
                      m, new FMatrixRMaj(Points.convert(h(p), float[].class)), null)),
          pose(
              SimpleMatrix.class,
              s -> new SimpleMatrix(s.floats()),
              (m, p) -> m.mult(new SimpleMatrix(h(p)))),
          pose(
              DMatrix4x4.class,
              s -> org.ejml.ops.DConvertMatrixStruct.convert(s.dense(), new DMatrix4x4()),
              (m, p) -> {
                DMatrix4 moved = new DMatrix4();
                CommonOps_DDF4.mult(m, new DMatrix4(p[0], p[1], p[2], 1), moved);
                return moved;
              }),
          pose(
              FMatrix4x4.class,
              s -> org.ejml.ops.FConvertMatrixStruct.convert(s.floats(), new FMatrix4x4()),
              (m, p) -> {
                FMatrix4 moved = new FMatrix4();
                CommonOps_FDF4.mult(m, Points.convert(h(p), FMatrix4.class), moved);
                return moved;
              }));

  private static Matrix3x2f floats(Matrix3x2d m) {
    return new Matrix3x2f(
        (float) m.m00, (float) m.m01, (float) m.m10, (float) m.m11, (float) m.m20, (float) m.m21);
  }

  private static final List<Kind<?, Matrix3x2d>> PLANAR =
      List.of(
          new Kind<>(
              Matrix2d.class,
              false,
              false,
              (Matrix3x2d s) -> new Matrix2d().set(s),
              (m, p) -> m.transform(new Vector2d(p))),
          new Kind<>(
              Matrix2dc.class,
              false,
              false,
              (Matrix3x2d s) -> new Matrix2d().set(s),
              (m, p) -> m.transform(new Vector2d(p))),
          new Kind<>(
              Matrix2f.class,
              false,
              false,
              (Matrix3x2d s) -> new Matrix2f().set(floats(s)),
              (m, p) -> m.transform(new Vector2f().set(p[0], p[1]))),
          new Kind<>(
              Matrix2fc.class,
              false,
              false,
              (Matrix3x2d s) -> new Matrix2f().set(floats(s)),
              (m, p) -> m.transform(new Vector2f().set(p[0], p[1]))),
          new Kind<>(
              Matrix3x2d.class,
              false,
              true,
              (Matrix3x2d s) -> s,
              (m, p) -> m.transformPosition(new Vector2d(p))),
          new Kind<>(
              Matrix3x2dc.class,
              false,
              true,
              (Matrix3x2d s) -> s,
              (m, p) -> m.transformPosition(new Vector2d(p))),
          new Kind<>(
              Matrix3x2f.class,
              false,
              true,
              TransformsTest::floats,
              (m, p) -> m.transformPosition(new Vector2f().set(p[0], p[1]))),
          new Kind<>(
              Matrix3x2fc.class,
              false,
              true,
              TransformsTest::floats,
              (m, p) -> m.transformPosition(new Vector2f().set(p[0], p[1]))),
          new Kind<>(
              AffineTransformation.class,
              false,
              true,
              (Matrix3x2d s) -> new AffineTransformation(s.m00, s.m10, s.m20, s.m01, s.m11, s.m21),
              (m, p) -> m.transform(new Coordinate(p[0], p[1]), new Coordinate())),
          new Kind<>(
              DMatrix3x3.class,
              true,
              true,
              (Matrix3x2d s) -> new DMatrix3x3(s.m00, s.m10, s.m20, s.m01, s.m11, s.m21, 0, 0, 1),
              (m, p) -> {
                DMatrix3 moved = new DMatrix3();
                CommonOps_DDF3.mult(m, new DMatrix3(p[0], p[1], 1), moved);
                return moved;
              }));

  private static <S> void everyPair(
      List<Kind<?, S>> kinds, S source, boolean shifted, double[]... points) {
    for (Kind<?, S> from : kinds) {
      Object original = from.make.apply(source);
      Affine map = from.read(original, points[0].length);
      for (Kind<?, S> to : kinds) {
        if (shifted && from.shifts && !to.shifts) {
          assertThatThrownBy(() -> map.to(to.type))
              .isInstanceOf(IllegalArgumentException.class)
              .hasMessageContaining("translation");
          continue;
        }
        Object converted = map.to(to.type);
        // That SimpleMatrix holds floats. JOML takes a cosine from the sine, and loses half the
        // digits.
        double tolerance =
            from.type == SimpleMatrix.class ? 1e-5 : Math.max(from.tolerance(), to.tolerance());
        for (Kind<?, S> kind : List.of(from, to)) {
          tolerance =
              Math.max(
                  tolerance,
                  kind.type == AxisAngle4d.class
                      ? 1e-7
                      : kind.type == AxisAngle4f.class ? 2e-3 : 0);
        }
        for (double[] point : points) {
          assertThat(to.move(converted, point))
              .as("%s to %s: %s", from.type, to.type, source)
              .containsExactly(from.move(original, point), within(tolerance));
        }
      }
    }
  }

  @Test
  void everySpatialTypeConvertsToEveryOther() {
    double[][] points = {{1, 2, 3}, {-2, 0.5, 1}};
    for (double[] axis : AXES) {
      for (double angle : ANGLES) {
        everyPair(SPATIAL, new Pose(angle, new Vector3d(axis), new Vector3d()), false, points);
      }
    }
    everyPair(SPATIAL, new Pose(1, new Vector3d(AXES[4]), new Vector3d(4, -5, 6)), true, points);
  }

  @Test
  void everyPlanarTypeConvertsToEveryOther() {
    for (double angle : ANGLES) {
      everyPair(
          PLANAR,
          new Matrix3x2d().rotate(angle).scale(2, -0.5),
          false,
          new double[] {1, 2},
          new double[] {-3, 1});
    }
    everyPair(
        PLANAR,
        new Matrix3x2d().translate(4, -5).rotate(1),
        true,
        new double[] {1, 2},
        new double[] {-3, 1});
  }

  @Test
  void tinyAnglesAndHalfTurnsKeepTheirDigitsInEveryType() {
    for (Kind<?, Pose> kind : SPATIAL) {
      for (double angle : new double[] {1e-20, 1e-9, Math.PI - 1e-4, Math.PI}) {
        AxisAngle4d back =
            kind.read(Affine.rotation(AXES[4], angle).to(kind.type), 3).to(AxisAngle4d.class);
        assertThat(back.angle)
            .as("%s", kind.type)
            .isCloseTo(angle, within(angle * kind.tolerance()));
        assertThat(Math.abs(Points.dot(new double[] {back.x, back.y, back.z}, AXES[4])))
            .isCloseTo(1, within(kind.tolerance()));
      }
    }
  }

  @Test
  void whatATypeCannotHoldIsRefused() {
    for (Class<?> type :
        List.of(
            Quaterniond.class,
            Quaternionfc.class,
            AxisAngle4f.class,
            Rotation.class,
            Quaternion.class)) {
      assertThatThrownBy(() -> Affine.scaling(1, 1, -1).to(type))
          .hasMessageContainingAll(type.getName(), "mirror");
      assertThatThrownBy(() -> Affine.scaling(-1, -1, -1).to(type)).hasMessageContaining("mirror");
      assertThatThrownBy(() -> Affine.scaling(1, 1.0001, 1).to(type)).hasMessageContaining("scale");
      assertThatThrownBy(() -> Affine.translation(0, 1e-9, 0).to(type))
          .hasMessageContaining("translation");
      assertThatThrownBy(() -> Affine.rotation(1).to(type)).hasMessageContaining("dimension 3");
    }
    assertThatThrownBy(() -> Affine.translation(1e300, 0, 0).to(Matrix4f.class))
        .hasMessageContaining("Infinity");
    assertThatThrownBy(() -> Affine.scaling(1e-60, 1).to(Matrix2f.class))
        .hasMessageContaining("would become 0.0");
    assertThatThrownBy(() -> Affine.identity(3).to(Matrix4fStack.class))
        .hasMessageContaining("creates org.joml.Matrix4f.");
    assertThatThrownBy(() -> Affine.identity(2).to(DMatrix4x4.class))
        .hasMessageContaining("dimension 2");
    assertThatThrownBy(() -> Affine.identity(2).to(Matrix3f.class))
        .hasMessageContaining("dimension 3");
    assertThat(Affine.translation(5, 6).to(Matrix3f.class, 3).m21).isEqualTo(6);
  }

  @Test
  void aHundredFloatTurnsAreStillARotation() {
    Matrix4f matrix = new Matrix4f();
    for (int i = 0; i < 100; i++) {
      matrix.rotateXYZ(0.1f * i, 0.2f, -0.3f);
    }
    assertThat(
            Points.distance(
                Affine.from(matrix).to(Quaterniond.class).transform(new Vector3d(1, 2, 3)),
                matrix.transformPosition(new Vector3f(1, 2, 3))))
        .isLessThan(1e-4);
  }

  @Test
  void whatIsNoAffineMapIsRefused() {
    assertThatThrownBy(() -> Affine.from(new Matrix4f().perspective(1, 1, 0.1f, 100)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("ConvexRegion.frustum");
    assertThatThrownBy(() -> Affine.from(new DMatrix3x3()))
        .hasMessageContainingAll("from(matrix, 2)", "from(matrix, 3)");
    assertThatThrownBy(() -> Affine.from(new Quaterniond(0, 0, 0, 0)))
        .hasMessageContaining("no rotation");
    assertThatThrownBy(() -> Affine.from(new AxisAngle4d(1, 0, 0, 0)))
        .hasMessageContaining("axis is zero");
    assertThatThrownBy(() -> Affine.from(SimpleMatrix.wrap(new ZMatrixRMaj(2, 2)), 2))
        .hasMessageContaining("complex");
    assertThat(Affine.from(new AxisAngle4d(0, 0, 0, 0))).isEqualTo(Affine.identity(3));
  }
}
