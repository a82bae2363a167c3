package io.vecbridge.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.Convert;
import io.vecbridge.Points;
import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.conversion.Values.Mat3;
import io.vecbridge.conversion.Values.Placement;
import io.vecbridge.conversion.Values.Quat;
import io.vecbridge.conversion.Values.Rect;
import io.vecbridge.conversion.Values.Vec;
import io.vecbridge.shape.Box;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Conversions to types that do not check themselves, as those of adapters do not. */
class DeclaredAccessorsTest extends Fresh {
  /** It stores what it is given as floats, or as doubles. */
  static class Numbers {
    double[] values = {};

    void setFloats(double[] c) {
      values = Arrays.stream(c).map(value -> (float) value).toArray();
    }

    double[][] rows(int width) {
      double[][] rows = new double[values.length / width][];
      Arrays.setAll(rows, i -> Arrays.copyOfRange(values, i * width, (i + 1) * width));
      return rows;
    }
  }

  static final class Doubles4 extends Numbers {}

  static final class Floats4 extends Numbers {}

  static final class Unwritten4 extends Numbers {}

  static final class FloatPose extends Numbers {}

  static final class FloatBox extends Numbers {}

  static final class DoubleBox extends Numbers {}

  private static double[] flat(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  private static <N extends Numbers> N doubles(N dest, double... c) {
    dest.values = c;
    return dest;
  }

  private static <N extends Numbers> N floats(N dest, double... c) {
    dest.setFloats(c);
    return dest;
  }

  static {
    Convert.declare(
        Doubles4.class,
        TransformAccessor.<Doubles4, Doubles4>ofMutable(
            3, 4, 4, Scalar.DOUBLE, m -> m.rows(4), Doubles4::new, (m, r) -> m.values = flat(r)));
    Convert.declare(
        Floats4.class,
        TransformAccessor.<Floats4, Floats4>ofMutable(
            3, 4, 4, Scalar.FLOAT, m -> m.rows(4), Floats4::new, (m, r) -> m.setFloats(flat(r))));
    Convert.declare(
        Unwritten4.class,
        TransformAccessor.<Unwritten4>of(
            3, 4, 4, m -> m.rows(4), r -> floats(new Unwritten4(), flat(r))));
    Convert.declare(
        FloatPose.class,
        TransformAccessor.<FloatPose>ofPose(p -> p.values, c -> floats(new FloatPose(), c))
            .withSetter(FloatPose.class, Scalar.FLOAT, FloatPose::setFloats));
    Convert.declare(
        FloatBox.class,
        BoundsAccessor.<FloatBox>ofCorners(
                4, Scalar.FLOAT, b -> b.values, c -> floats(new FloatBox(), c))
            .withSetter(FloatBox.class, FloatBox::setFloats));
    Convert.declare(
        DoubleBox.class,
        BoundsAccessor.<DoubleBox>ofCorners(
            4, Scalar.DOUBLE, b -> b.values, c -> doubles(new DoubleBox(), c)));
  }

  private static double[] with(double[] c, int index, double value) {
    double[] changed = c.clone();
    changed[index] = value;
    return changed;
  }

  @Test
  void noNumberOverflowsAFloat() {
    double[] identity = Affine.identity(3).intoRowMajor(new double[16]);
    for (int i = 0; i < 16; i++) {
      Doubles4 far = doubles(new Doubles4(), with(identity, i, -1e39));
      for (Object source : List.of(far, far.rows(4))) {
        assertThatThrownBy(() -> Convert.to(source, Floats4.class))
            .hasMessageContaining("beyond the range");
        assertThatThrownBy(() -> Convert.to(source, Unwritten4.class))
            .hasMessageContaining("would hold");
        assertThatThrownBy(() -> Convert.to(source, Values.Mat4.class))
            .hasMessageContaining("would hold");
      }
      Doubles4 near = doubles(new Doubles4(), with(identity, i, 0.1));
      assertThat(Convert.to(near, Floats4.class).values).isEqualTo(with(identity, i, 0.1f));
      assertThat(Convert.to(near, Unwritten4.class).values).isEqualTo(with(identity, i, 0.1f));
    }
    for (int i = 0; i < 10; i++) {
      double[] c = with(new double[] {1, 1, 1, 1, 1, 1, 1, 1, 1, 1}, i, 1e39);
      Placement far =
          new Placement(
              new Quat(c[0], c[1], c[2], c[3]),
              new Vec(c[4], c[5], c[6]),
              new Vec(c[7], c[8], c[9]));
      assertThatThrownBy(() -> Convert.to(far, FloatPose.class))
          .hasMessageContaining("beyond the range");
      if (i > 3) {
        assertThatThrownBy(() -> Convert.to(far, Floats4.class))
            .hasMessageContaining("beyond the range");
      }
    }
  }

  @Test
  void noRowVanishesInFloats() {
    for (int i = 0; i < 9; i++) {
      double[] c = {1, 1, 1, 1, 1, 1, 1, 1, 1};
      Arrays.fill(c, i / 3 * 3, i / 3 * 3 + 3, 0);
      Mat3 flat = new Mat3(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]);
      assertThat(Affine.from(Convert.to(flat, Floats4.class))).isEqualTo(Affine.from(flat, 3));
      c[i] = 1e-60;
      Mat3 tiny = new Mat3(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]);
      assertThatThrownBy(() -> Convert.to(tiny, Floats4.class))
          .hasMessageContaining("row " + i / 3 + " is too small");
    }
  }

  @Test
  void aBoxThatIsEmptyOnAnyAxisIsNotHandedToALibrary() {
    double[] unit = {0, 0, 0, 0, 1, 1, 1, 0};
    FloatBox dest = Convert.into(doubles(new DoubleBox(), unit), new FloatBox());
    for (int axis = 0; axis < 4; axis++) {
      DoubleBox empty = doubles(new DoubleBox(), with(unit, axis, 2));
      assertThatThrownBy(() -> Convert.into(empty, dest)).hasMessageContaining("empty");
    }
    assertThat(dest.values).isEqualTo(unit);
    assertThat(
            Convert.into(Box.of(new double[4], Points.scale(new double[] {1, 1, 1, 1}, 0.7)), dest)
                .values[7])
        .isEqualTo(Math.nextUp(0.7f));
  }

  @Test
  void integersTakeNoFractionsAsTheyAre() {
    record Cells(int minX, int minY, int maxX, int maxY) {}
    record Plain(double minX, double minY, double maxX, double maxY) {}
    assertThat(Convert.to(new Plain(0.5, -0.5, 1.5, 1), Cells.class))
        .isEqualTo(new Cells(0, -1, 2, 1));
    assertThat(Convert.to(new Cells(3, 3, 0, 0), Cells.class)).isEqualTo(new Cells(3, 3, 0, 0));
  }

  @Test
  void aLibraryWithoutItsJarIsRefusedWithThat() {
    assertThatThrownBy(() -> Convert.between(java.awt.Rectangle.class, Rect.class))
        .hasMessageContaining("Add io.vecbridge:vecbridge-awt");
    assertThatThrownBy(() -> Convert.between(Mat3.class, java.awt.geom.AffineTransform.class))
        .hasMessageContaining("Add io.vecbridge:vecbridge-awt");
    assertThatThrownBy(() -> Box.from(new java.awt.geom.Ellipse2D.Double(0, 0, 1, 1)))
        .hasMessageContaining("Add io.vecbridge:vecbridge-awt");
  }
}
