package io.vecbridge.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.AxisConvention;
import io.vecbridge.AxisConvention.Direction;
import io.vecbridge.Convert;
import io.vecbridge.Converter;
import io.vecbridge.Holds;
import io.vecbridge.Layout;
import io.vecbridge.conversion.Values.Aabb;
import io.vecbridge.conversion.Values.Body;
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
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AxesTest extends Fresh {
  private static final Vec AT = new Vec(1, 2, 3);
  private static final Quat TURN = new Quat(-8, 5, 6, 7);

  private static List<AxisConvention> all() {
    List<AxisConvention> all = new ArrayList<>();
    for (int i = 0; i < 216; i++) {
      Direction[] d = Direction.values();
      try {
        all.add(AxisConvention.of(d[i % 6], d[i / 6 % 6], d[i / 36]));
      } catch (IllegalArgumentException onOneLine) {
        assertThat(onOneLine).hasMessageContaining("one line");
      }
    }
    return all;
  }

  @Test
  void theConstantsPointAsTheirTableSays() {
    assertThat(all()).hasSize(48).doesNotHaveDuplicates().contains(AxisConvention.NED);
    // It is 1 to the right, 2 up and 3 ahead.
    Vec[] expected = {
      new Vec(1, 2, -3),
      AT,
      new Vec(3, 1, 2),
      new Vec(1, 3, 2),
      new Vec(3, -1, 2),
      new Vec(3, 1, -2),
      new Vec(1, -2, 3)
    };
    assertThat(
            Stream.of(
                    AxisConvention.OPENGL,
                    AxisConvention.UNITY,
                    AxisConvention.UNREAL,
                    AxisConvention.BLENDER,
                    AxisConvention.ROS,
                    AxisConvention.NED,
                    AxisConvention.OPENCV)
                .map(other -> AxisConvention.UNITY.to(other).apply(AT)))
        .containsExactly(expected);
  }

  @SuppressWarnings("unchecked") // An object is of its own class.
  private static <B> B changed(Object value, Class<B> type, AxisConvention to) {
    return Convert.between((Class<Object>) value.getClass(), type)
        .withAxes(AxisConvention.ROS, to)
        .apply(value);
  }

  private static void assertConjugate(Affine before, Affine after, Affine c) {
    Affine expected = c.inverse().andThen(before).andThen(c);
    assertThat(after.intoRowMajor(new double[16]))
        .containsExactly(expected.intoRowMajor(new double[16]), within(1e-5));
  }

  @Test
  void everyKindFollowsEveryChange() {
    @Holds(Layout.AXIS_ANGLE)
    record Spin(double x, double y, double z, double angle) {}
    @Holds(Layout.CORNER_AND_SIZE)
    record Crate(Vec position, Vec size) {}
    @Holds(
        value = Layout.CENTER_AND_EXTENTS,
        members = {"mid", "half"})
    record Extents(Vec mid, Vec half) {}
    Placement placed = new Placement(TURN, new Vec(2, 3, 5), AT);
    List<Object> transforms =
        List.of(
            TURN,
            new Spin(1, 2, 3, 4),
            new Pose(AT, TURN),
            new Similar(AT, TURN, 2),
            placed,
            Convert.to(placed, Mat4.class),
            Affine.from(placed));
    Box box = Box.of(AT, new Vec(5, 7, 10));
    for (AxisConvention to : all()) {
      Affine c = AxisConvention.ROS.to(to);
      assertThat(changed(AT, Vec.class, to)).isEqualTo(c.apply(AT));
      assertThat(changed(List.of(1, 2, 3), double[].class, to))
          .isEqualTo(c.apply(new double[] {1, 2, 3}));
      for (Object transform : transforms) {
        for (Class<?> type : List.of(transform.getClass(), Mat4.class, Affine.class)) {
          assertConjugate(Affine.from(transform), Affine.from(changed(transform, type, to)), c);
        }
      }
      assertThat(changed(TURN, Quat.class, to).w()).isEqualTo(-8);
      Box expected = Box.of(c.apply(AT), c.apply(new Vec(5, 7, 10)));
      for (Object stored :
          List.of(box, box.to(Aabb.class), box.to(Crate.class), box.to(Extents.class))) {
        assertThat(Box.from(changed(stored, stored.getClass(), to))).isEqualTo(expected);
        assertThat(changed(stored, Box.class, to)).isEqualTo(expected);
      }
      assertThat(changed(new Sphere(AT, 4), Sphere.class, to))
          .isEqualTo(new Sphere(c.apply(AT), 4));
      assertThat(changed(Ball.of(AT, 4), Sphere.class, to)).isEqualTo(new Sphere(c.apply(AT), 4));
    }
  }

  @Test
  void aProjectionChangesItsLastRowToo() {
    double[][] lens = {{1, 0, 2, 0}, {0, 3, 4, 0}, {0, 0, -1, -5}, {0, 0, -1, 0}};
    double[][] expected = {{1, 0, -2, 0}, {0, 3, -4, 0}, {0, 0, -1, 5}, {0, 0, 1, 0}};
    assertThat(
            Convert.between(double[][].class, double[][].class)
                .withAxes(AxisConvention.OPENGL, AxisConvention.UNITY)
                .apply(lens))
        .isDeepEqualTo(expected);
    Mat4 stored = Convert.to(lens, Mat4.class);
    Convert.between(Mat4.class, Mat4.class)
        .withAxes(AxisConvention.OPENGL, AxisConvention.UNITY)
        .into(stored, stored);
    assertThat(Convert.to(stored, double[][].class)).isDeepEqualTo(expected);
  }

  @Test
  void flatValuesStayInTheirPlane() {
    AxisConvention screen = AxisConvention.OPENCV;
    assertThat(
            Convert.between(Robot.class, Robot.class)
                .withAxes(AxisConvention.OPENGL, screen)
                .apply(new Robot(1, 2, 3)))
        .isEqualTo(new Robot(1, -2, -3));
    assertThat(
            Convert.between(Rect.class, Rect.class)
                .withAxes(AxisConvention.OPENGL, screen)
                .apply(new Rect(1, 2, 3, 4)))
        .isEqualTo(new Rect(1, -6, 3, 4));
    assertThat(changed(new Sprite(new Flat(1, 2), 30, 4, 5), Sprite.class, AxisConvention.BLENDER))
        .isEqualTo(new Sprite(new Flat(-2, 1), 30, 5, 4));
    for (Class<?> type : List.of(Flat.class, Robot.class, Rect.class, Circle.class)) {
      assertThatThrownBy(() -> Convert.between(type, type).withAxes(AxisConvention.ROS, screen))
          .hasMessageContaining("leaves its plane");
    }
    assertThatThrownBy(
            () -> Convert.between(Mat3.class, Mat3.class).withAxes(AxisConvention.OPENGL, screen))
        .hasMessageContaining("dimension 2 or 3");
    assertThatThrownBy(() -> changed(new double[4], double[].class, screen))
        .hasMessageContaining("dimension 4");
  }

  @Test
  void changesAddUpAndReachSubclasses() {
    Converter<Pose, Body> there =
        Convert.between(Pose.class, Body.class).withAxes(AxisConvention.ROS, AxisConvention.UNITY);
    Pose pose = new Pose(AT, TURN);
    assertThat(there.into(pose, new Body() {}).pos.all()).containsExactly(-2, 3, 1);
    assertThat(there.withAxes(AxisConvention.UNITY, AxisConvention.NED).apply(pose).pos.all())
        .containsExactly(1, -2, -3);
    assertThat(there.withAxes(AxisConvention.UNITY, AxisConvention.ROS).apply(pose).pos.all())
        .containsExactly(1, 2, 3);
  }
}
