package io.vecbridge.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.testkit.AccessorContract;
import io.vecbridge.testkit.TransformContract;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.vecmath.AxisAngle4d;
import javax.vecmath.AxisAngle4f;
import javax.vecmath.GMatrix;
import javax.vecmath.GVector;
import javax.vecmath.Matrix3d;
import javax.vecmath.Matrix3f;
import javax.vecmath.Matrix4d;
import javax.vecmath.Matrix4f;
import javax.vecmath.Point3d;
import javax.vecmath.Quat4d;
import javax.vecmath.Quat4f;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class VecmathTest {
  /** Takes the library's own way of moving a point. */
  private static <M> Stream<DynamicTest> moves(
      Class<M> type, int n, BiFunction<M, double[], Object> move) {
    return TransformContract.of(type, n, (m, p) -> Points.convert(move.apply(m, p), double[].class))
        .withTolerance(1e-5)
        .tests();
  }

  @TestFactory
  Stream<DynamicTest> eachTypeMovesPointsAsItsLibraryDoes() {
    return Stream.of(
            moves(Matrix3d.class, 3, (m, p) -> moved(p, matrix -> matrix.set(m))),
            moves(Matrix3f.class, 3, (m, p) -> moved(p, matrix -> matrix.set(m))),
            moves(Matrix4d.class, 3, (m, p) -> moved(p, matrix -> matrix.set(m))),
            moves(Matrix4f.class, 3, (m, p) -> moved(p, matrix -> matrix.set(m))),
            moves(Quat4d.class, 3, (m, p) -> moved(p, matrix -> matrix.set(m))),
            moves(Quat4f.class, 3, (m, p) -> moved(p, matrix -> matrix.set(m))),
            moves(AxisAngle4d.class, 3, (m, p) -> moved(p, matrix -> matrix.set(m))),
            moves(AxisAngle4f.class, 3, (m, p) -> moved(p, matrix -> matrix.set(m))),
            moves(GMatrix.class, 3, (m, p) -> moved(p, m::get)),
            AccessorContract.of(Space.of(GVector.class).accessor(), GVector::new).tests())
        .flatMap(tests -> tests);
  }

  private static Point3d moved(double[] p, Consumer<Matrix4d> fill) {
    Matrix4d matrix = new Matrix4d();
    fill.accept(matrix);
    Point3d point = new Point3d(p);
    matrix.transform(point);
    return point;
  }

  @Test
  void anAxisAndAngleIsARotationAndNoPoint() {
    AxisAngle4f turn = new AxisAngle4f(0, 3, 0, 2);
    assertThat(
            Affine.from(turn)
                .to(AxisAngle4d.class)
                .epsilonEquals(new AxisAngle4d(0, 1, 0, 2), 1e-15))
        .isTrue();
    assertThatThrownBy(() -> Points.length(turn)).hasMessageContaining("Affine.from");
  }
}
