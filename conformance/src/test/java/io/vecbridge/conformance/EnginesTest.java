package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Transform;
import com.sun.management.ThreadMXBean;
import io.vecbridge.Affine;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrix4x4;
import org.ejml.data.FMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.joml.AxisAngle4f;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fStack;
import org.joml.Matrix4fc;
import org.joml.Matrix4x3f;
import org.joml.Quaterniond;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

/** What an engine does with its matrices in each frame, and what floats make of them. */
class EnginesTest {
  private static final Affine TURN = Affine.rotation(new Vector3d(2, 3, -6), 1);

  @Test
  void aWriteKeepsJomlsPropertiesTrue() {
    Affine model = TURN.andThen(Affine.translation(1, 2, 3));
    for (Matrix4f dest :
        List.of(
            new Matrix4f(),
            new Matrix4f().perspective(1, 1, 1, 9),
            new Matrix4fStack(2).translate(1, 0, 0))) {
      // Both take short cuts by those flags.
      assertThat(
              model.into(dest).invert().mul(model.to(Matrix4f.class)).equals(new Matrix4f(), 1e-6f))
          .isTrue();
      assertThat(Affine.identity(3).into(dest).properties() & Matrix4fc.PROPERTY_IDENTITY)
          .isNotZero();
    }
    assertThat(
            model.into(new Matrix4x3f()).invert().transformPosition(new Vector3f(1, 2, 3)).length())
        .isLessThan(1e-6f);
  }

  @Test
  void aWriteAllocatesNothing() {
    Affine flat = Affine.rotation(1);
    FloatBuffer buffer = FloatBuffer.allocate(16);
    Object[] spatial = {
      new Matrix4f(),
      new Matrix3d(),
      new Quaternionf(),
      new AxisAngle4f(),
      new DMatrixRMaj(4, 4),
      new FMatrix4x4(),
      new SimpleMatrix(3, 4),
      new Array2DRowRealMatrix(4, 4),
      new double[4][4],
      new com.badlogic.gdx.math.Matrix4(),
      new Transform(),
      new com.jme3.math.Matrix4f(),
      new javax.vecmath.GMatrix(3, 3),
      new javax.vecmath.Quat4d(),
      new org.hipparchus.linear.Array2DRowRealMatrix(3, 3)
    };
    for (Object dest : spatial) {
      assertThat(bytes(() -> TURN.into(dest))).as("%s", dest.getClass()).isZero();
      assertThat(Affine.from(dest, 3).entry(0, 1)).isCloseTo(TURN.entry(0, 1), within(1e-6));
    }
    var fx = TURN.into(new javafx.scene.transform.Affine());
    assertThat(bytes(() -> TURN.into(fx)))
        .as("beside what JavaFX itself allocates")
        .isLessThanOrEqualTo(bytes(() -> fx.setToTransform(0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0)));
    AffineTransform awt = new AffineTransform();
    assertThat(bytes(() -> flat.into(awt))).isZero();
    assertThat(bytes(() -> TURN.intoColumnMajor(buffer))).isZero();
  }

  /** Per call, rounded down, so that what the JVM itself allocates now and then does not count. */
  private static long bytes(Runnable write) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    write.run();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 1000; i++) {
      write.run();
    }
    return (threads.getCurrentThreadAllocatedBytes() - before) / 1000 / 8;
  }

  @Test
  void aMatrixThatCannotHoldTheMapStaysAsItWas() {
    DiagonalMatrix diagonal = new DiagonalMatrix(new double[] {7, 8, 9});
    assertThatThrownBy(() -> TURN.into(diagonal)).isInstanceOf(IllegalArgumentException.class);
    assertThat(diagonal.getDataRef()).containsExactly(7, 8, 9);
    SimpleMatrix floats = SimpleMatrix.wrap(new FMatrixRMaj(2, 2));
    assertThatThrownBy(() -> Affine.scaling(1, 1e60).into(floats)).hasMessageContaining("floats");
    assertThat(floats.elementMaxAbs()).isZero();
    assertThat(Affine.from(TURN.into(new OpenMapRealMatrix(4, 4)), 3)).isEqualTo(TURN);
  }

  @Test
  void aMatrixThatAccumulatesTurnsStaysARotation() {
    for (float step : new float[] {0.001f, 0.01f}) {
      Matrix4f matrix = new Matrix4f();
      for (int count = 1; count <= 100_000; count++) {
        matrix.rotateY(step);
        if (count == 133 || count == 545 || count == 100_000) {
          Affine map = count < 1000 ? Affine.from(matrix) : Affine.from(matrix).nearestRotation();
          assertThat(
                  map.to(Quaterniond.class)
                      .transform(new Vector3d(1, 0, 0))
                      .angle(new Vector3d(matrix.m00(), 0, matrix.m02())))
              .isLessThan(1e-7);
        }
      }
    }
  }

  @Test
  void aViewThatWasRecoveredFromAProjectionHasAWayIn() {
    Matrix4f projection = new Matrix4f().perspective(1, 1.5f, 0.1f, 1000);
    for (int step = 1; step <= 20; step++) {
      Matrix4f view = new Matrix4f().lookAt(3 * step, 4, 5, 0, 1, 0, 0, 1, 0);
      Matrix4f recovered =
          new Matrix4f(projection).invert().mul(new Matrix4f(projection).mul(view));
      recovered.m13(3e-8f).m33(0.99993f);
      assertThatThrownBy(() -> Affine.from(recovered)).hasMessageContaining("Affine.fromUpperRows");
      assertThat(Affine.fromUpperRows(recovered).to(Matrix4f.class).equals(view, 1e-4f)).isTrue();
    }
    assertThatThrownBy(() -> Affine.from(new double[][] {{1, 0, 0}, {0, 1, 0}, {1e-6, 2e-6, 1}}, 2))
        .hasMessageContaining("perspective");
  }

  @Test
  void oddButValidInputIsTakenAndTheTrueCauseIsNamed() {
    assertThat(Affine.from(new AxisAngle4f(new Quaternionf(0, 0, 0, -0.99999994f))))
        .isEqualTo(Affine.identity(3));
    for (Object turn :
        List.of(
            new Matrix3d().rotateX(1),
            new Quaterniond().rotateX(1),
            new DMatrixRMaj(TURN.to(double[][].class, 3)))) {
      assertThatThrownBy(() -> Affine.from(turn, 2))
          .hasMessageContaining("out of the plane")
          .hasMessageNotContaining("perspective");
    }
    Matrix4d ortho = new Matrix4d().ortho(-1, 3, -1, 1, 1, 9);
    ConvexRegion seen = ConvexRegion.frustum(Affine.from(ortho));
    assertThat(List.of(seen.contains(List.of(2, 0, -5)), seen.contains(List.of(4, 0, -5))))
        .containsExactly(true, false);
  }

  @Test
  void aBoxGoesFromOneLibraryToAnother() {
    Envelope envelope = Box.from(new Rectangle2D.Double(1, 2, 3, 4)).to(Envelope.class);
    assertThat((Object) envelope).isEqualTo(new Envelope(1, 4, 2, 6));
    assertThat(Box.from(envelope).to(com.badlogic.gdx.math.Rectangle.class))
        .hasToString("[1.0,2.0,3.0,4.0]");
    assertThatThrownBy(() -> Box.from(new Envelope())).hasMessageContaining("empty");
  }
}
