package io.vecbridge.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Convert;
import io.vecbridge.Converter;
import io.vecbridge.Holds;
import io.vecbridge.Layout;
import io.vecbridge.Points;
import io.vecbridge.TransformAccessor;
import io.vecbridge.conversion.Values.Aabb;
import io.vecbridge.conversion.Values.Circle;
import io.vecbridge.conversion.Values.Flat;
import io.vecbridge.conversion.Values.Mat3;
import io.vecbridge.conversion.Values.Mat4;
import io.vecbridge.conversion.Values.Placement;
import io.vecbridge.conversion.Values.Pose;
import io.vecbridge.conversion.Values.Quat;
import io.vecbridge.conversion.Values.Rect;
import io.vecbridge.conversion.Values.Robot;
import io.vecbridge.conversion.Values.Similar;
import io.vecbridge.conversion.Values.Sphere;
import io.vecbridge.conversion.Values.Sprite;
import io.vecbridge.conversion.Values.Vec;
import io.vecbridge.conversion.Values.Vector;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent") // Users write such records.
class ConvertTest extends Fresh {
  private static final Vec AT = new Vec(1, 2, 3);
  private static final Quat TURN = new Quat(-8, 5, 6, 7);

  @Test
  void pointsAreConvertedAsByPoints() {
    assertThat(Convert.to(AT, float[].class)).containsExactly(1, 2, 3);
    assertThat(Convert.into(List.of(1, 2, 3), new Vector()).all()).containsExactly(1, 2, 3);
    assertThat(Convert.to(new long[] {Long.MAX_VALUE}, long[].class))
        .containsExactly(Long.MAX_VALUE);
    assertThat(Stream.of(AT).map(Convert.between(Vec.class, int[].class)))
        .containsExactly(new int[] {1, 2, 3});
    assertThatThrownBy(() -> Convert.between(Vec.class, Flat.class))
        .hasMessageContaining("Dimensions differ");
    record Shop(String name, double x, double y) {}
    assertThatThrownBy(() -> Convert.between(Flat.class, Shop.class)).hasMessageContaining("name");
    assertThatThrownBy(() -> Convert.between(String.class, Flat.class))
        .hasMessageContaining("No accessor for java.lang.String");
    assertThatThrownBy(() -> Convert.to(null, Flat.class))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("value");
  }

  @Test
  void theOtherSideDecidesTheKind() {
    record Both(double x, double y, double radius, double radians) {}
    Both both = new Both(1, 2, 3, 4);
    assertThat(Convert.to(both, Flat.class)).isEqualTo(new Flat(1, 2));
    assertThat(Convert.to(both, Circle.class)).isEqualTo(new Circle(1, 2, 3));
    assertThat(Convert.to(both, Robot.class)).isEqualTo(new Robot(1, 2, 4));
    record Seven(double x, double y, double z, double qx, double qy, double qz, double qw) {}
    assertThatThrownBy(() -> Convert.between(Seven.class, Seven.class))
        .hasMessageContaining("Layout.POSE");
    assertThat(Convert.to(TURN, double[].class)).containsExactly(5, 6, 7, -8);
    assertThatThrownBy(() -> Convert.between(Both.class, Both.class))
        .hasMessageContaining("Affine.from(value) or Ball.from(value)");
    assertThatThrownBy(() -> Convert.between(Circle.class, Robot.class))
        .hasMessageContaining("a ball")
        .hasMessageContaining("Points.convert");
    assertThatThrownBy(() -> Convert.between(Pose.class, Vec.class))
        .hasMessageContaining("only a point");
    assertThatThrownBy(() -> Convert.between(Mat4.class, float[].class))
        .hasMessageContaining("intoColumnMajor");
  }

  @Test
  void posesKeepTheirNumbersAndLoseNoScale() {
    Placement even = new Placement(TURN, new Vec(2, 2, 2), AT);
    assertThat(Convert.to(new Pose(AT, TURN), Placement.class))
        .isEqualTo(new Placement(TURN, new Vec(1, 1, 1), AT));
    assertThat(Convert.to(even, Similar.class)).isEqualTo(new Similar(AT, TURN, 2));
    assertThat(Convert.to(new Similar(AT, TURN, 2), Placement.class)).isEqualTo(even);
    assertThat(Convert.to(new Similar(AT, TURN, 1), Pose.class)).isEqualTo(new Pose(AT, TURN));
    assertThatThrownBy(() -> Convert.to(even, Pose.class)).hasMessageContaining("holds no scale");
    for (Vec uneven : List.of(new Vec(3, 2, 2), new Vec(2, 3, 2), new Vec(2, 2, 3))) {
      assertThatThrownBy(() -> Convert.to(new Placement(TURN, uneven, AT), Similar.class))
          .hasMessageContaining("one scale");
    }
    assertThat(Convert.to(new Sprite(new Flat(1, 2), 180, 1, 1), Robot.class))
        .isEqualTo(new Robot(1, 2, Math.PI));
    assertThatThrownBy(() -> Convert.to(new Sprite(new Flat(1, 2), 0, 2, 1), Robot.class))
        .hasMessageContaining("[1.0, 2.0]");
    assertThatThrownBy(() -> Convert.to(new Pose(AT, TURN), Quat.class))
        .hasMessageContaining("no translation");
    assertThatThrownBy(() -> Convert.between(Robot.class, Pose.class))
        .hasMessageContaining("padded(3)");
  }

  @Test
  void unlikeKindsGiveWhatAffineDoes() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      // Whole numbers bring turns that take axes to axes.
      double[] c =
          i % 2 == 0
              ? random.doubles(10, -2, 2).toArray()
              : random.ints(10, -1, 2).asDoubleStream().toArray();
      double size = Math.pow(10, 200 * (i % 3 - 1));
      Quat turn = new Quat(size, c[0] * size, c[1] * size, c[2] * size);
      Placement pose = new Placement(turn, new Vec(c[3], c[4], c[5]), new Vec(c[6], c[7], c[8]));
      assertThat(Convert.to(turn, Mat3.class)).isEqualTo(Affine.from(turn).to(Mat3.class));
      assertThat(Convert.to(pose, Mat4.class).values)
          .isEqualTo(Affine.from(pose).to(Mat4.class).values);
      assertThat(Convert.to(pose, Affine.class)).isEqualTo(Affine.from(pose));
      Mat3 matrix = Convert.to(turn, Mat3.class);
      assertThat(Convert.to(matrix, Quat.class)).isEqualTo(Affine.from(matrix, 3).to(Quat.class));
      Mat4 rounded = Convert.to(matrix, Mat4.class);
      assertThat(Convert.to(rounded, Quat.class)).isEqualTo(Affine.from(rounded).to(Quat.class));
    }
    assertThatThrownBy(() -> Convert.to(new Quat(0, 0, 0, 0), Mat3.class))
        .hasMessageContaining("no rotation");
    assertThatThrownBy(() -> Convert.to(new Pose(AT, TURN), Mat3.class))
        .hasMessageContaining("no translation");
    for (int i = 0; i < 6; i++) {
      double[] c = {1, 1, 1, 1, 1, 1};
      c[i] = Double.NaN;
      Placement broken = new Placement(TURN, new Vec(c[0], c[1], c[2]), new Vec(c[3], c[4], c[5]));
      assertThatThrownBy(() -> Convert.to(broken, Mat4.class)).hasMessageContaining("not finite");
    }
  }

  @Test
  void onlyARotationBecomesAQuaternion() {
    for (int entry = 0; entry < 16; entry++) {
      Mat4 matrix = Affine.identity(3).to(Mat4.class);
      matrix.values[entry] += 0.01f;
      assertThatThrownBy(() -> Convert.to(matrix, Quat.class))
          .isInstanceOf(IllegalArgumentException.class);
    }
    assertThatThrownBy(() -> Convert.to(new Mat3(1, 0, 0, 0, 1, 0, 0, 0, -1), Quat.class))
        .hasMessageContaining("mirror");
  }

  @Test
  void aMatrixIsCopiedWhateverItHolds() {
    double[][] lens = {{1, 0, 2, 0}, {0, 3, 4, 0}, {0, 0, -1, -5}, {0, 0, -1, 0}};
    Mat4 stored = Convert.to(lens, Mat4.class);
    assertThat(stored.values).containsExactly(1, 0, 0, 0, 0, 3, 0, 0, 2, 4, -1, -1, 0, 0, -5, 0);
    assertThat(Convert.into(stored, new double[4][4])).isDeepEqualTo(lens);
    assertThat(Convert.to(lens, double[][].class)[0]).isEqualTo(lens[0]).isNotSameAs(lens[0]);
    assertThatThrownBy(() -> Convert.into(stored, new double[3][4]))
        .hasMessageContaining("perspective");
    assertThatThrownBy(() -> Convert.to(stored, Affine.class)).hasMessageContaining("perspective");
    assertThatThrownBy(() -> Convert.between(Mat3.class, Affine.class))
        .hasMessageContaining("Affine.from(value, 2) or Affine.from(value, 3)");
    assertThat(Convert.to(new double[][] {{1, 0, 5}, {0, 1, 6}}, Affine.class))
        .isEqualTo(Affine.translation(5, 6));
    assertThat(Convert.to(new Mat3(1, 0, 5, 0, 1, 6, 0, 0, 1), Robot.class))
        .isEqualTo(new Robot(5, 6, 0));
    assertThat(Convert.into(new double[][] {{1, 0, 5}, {0, 1, 6}, {0, 0, 1}}, new double[2][3]))
        .isDeepEqualTo(new double[][] {{1, 0, 5}, {0, 1, 6}});
    assertThat(Convert.into(new double[][] {{2, 0}, {0, 3}}, new double[3][3]))
        .isDeepEqualTo(new double[][] {{2, 0, 0}, {0, 3, 0}, {0, 0, 1}});
  }

  @Test
  void boxesOfOneFormKeepTheirNumbers() {
    @Holds(Layout.CORNER_AND_SIZE)
    record Small(float x, float y, float w, float h) {}
    assertThat(Convert.to(new Rect(0.1, 1e9, 0.7, -0.3), Small.class))
        .isEqualTo(new Small(0.1f, 1e9f, 0.7f, -0.3f));
    Aabb empty =
        new Aabb(new Vec(Double.POSITIVE_INFINITY, 0, 0), new Vec(Double.NEGATIVE_INFINITY, 0, 0));
    assertThat(Convert.to(empty, Aabb.class)).isEqualTo(empty);
    assertThatThrownBy(() -> Convert.to(empty, Box.class)).hasMessageContaining("empty");
    assertThatThrownBy(() -> Convert.between(Aabb.class, Rect.class))
        .hasMessageContaining("dimension 3");
    assertThatThrownBy(() -> Convert.between(Sphere.class, Aabb.class))
        .hasMessageContaining("bounds()");
    assertThat(Convert.to(new Rect(1, 2, 3, 4), Box.class))
        .isEqualTo(Box.of(new Flat(1, 2), new Flat(4, 6)));
    assertThat(Convert.to(Ball.of(AT, 4), Sphere.class)).isEqualTo(new Sphere(AT, 4));
    assertThat(Convert.to(new Sphere(AT, 4), Ball.class).radius()).isEqualTo(4);
  }

  /** It gives and keeps its own array. */
  static final class Kept {
    double[] numbers;

    Kept(double[] numbers) {
      this.numbers = numbers;
    }
  }

  @Test
  void anAccessorByHandSharesNoArrayAndIsReadBack() {
    record Narrow(float[] q) {}
    Convert.declare(
        Kept.class, TransformAccessor.<Kept>ofQuaternion(kept -> kept.numbers, Kept::new));
    Convert.declare(
        Narrow.class,
        TransformAccessor.<Narrow>ofQuaternion(
            n -> Points.convert(n.q(), double[].class),
            c -> new Narrow(Points.convert(c, float[].class))));
    Kept kept = new Kept(new double[] {0.1, 2, 3, 1e300});
    assertThat(Convert.to(kept, Kept.class).numbers)
        .isEqualTo(kept.numbers)
        .isNotSameAs(kept.numbers);
    assertThatThrownBy(() -> Convert.to(kept, Narrow.class)).hasMessageContaining("Infinity");
    assertThat(Convert.to(TURN, Narrow.class).q()).containsExactly(5, 6, 7, -8);
    assertThatThrownBy(() -> Convert.to(new Kept(new double[5]), Quat.class))
        .hasMessageContaining("4 finite numbers");
  }

  @Test
  void aConverterIsSharedByThreads() {
    record Shared(Vec position, Quat rotation) {}
    Converter<Pose, Shared> converter = Convert.between(Pose.class, Shared.class);
    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .allMatch(
                    i -> converter.apply(new Pose(new Vec(i, 0, 0), TURN)).position().x() == i))
        .isTrue();
  }
}
