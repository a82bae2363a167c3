package io.vecbridge.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Convert;
import io.vecbridge.Holds;
import io.vecbridge.Layout;
import io.vecbridge.TransformAccessor;
import io.vecbridge.conversion.Values.Aabb;
import io.vecbridge.conversion.Values.Circle;
import io.vecbridge.conversion.Values.Flat;
import io.vecbridge.conversion.Values.Mat3;
import io.vecbridge.conversion.Values.Mat4;
import io.vecbridge.conversion.Values.Placement;
import io.vecbridge.conversion.Values.Pose;
import io.vecbridge.conversion.Values.Quat;
import io.vecbridge.conversion.Values.Quaternionf;
import io.vecbridge.conversion.Values.Rect;
import io.vecbridge.conversion.Values.Robot;
import io.vecbridge.conversion.Values.Similar;
import io.vecbridge.conversion.Values.Sphere;
import io.vecbridge.conversion.Values.Sprite;
import io.vecbridge.conversion.Values.Vec;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which classes are of which kind. */
@SuppressWarnings({"ArrayRecordComponent", "UnusedVariable"}) // The members are there to be found.
class DerivedKindsTest extends Fresh {
  private static final Quat QUARTER = new Quat(1, 0, 0, 1);
  private static final Vec AT = new Vec(1, 2, 3);

  private static double[] moved(Object transform, double... point) {
    return Affine.from(transform).apply(point);
  }

  @Test
  void quaternionsByTheirNames() {
    record MyQUAT(float x, float y, float z, float s) {}
    assertThat(moved(QUARTER, 1, 0, 0)).containsExactly(0, 1, 0);
    assertThat(moved(new MyQUAT(0, 0, 1, 1), 1, 0, 0)).containsExactly(0, 1, 0);
    assertThat(Convert.to(new Quat(-4, 1, 2, 3), Quaternionf.class).all())
        .containsExactly(1, 2, 3, -4);
    assertThat(Affine.scaling(1, -1, -1).to(Quat.class)).isEqualTo(new Quat(0, 1, 0, 0));
    assertThat(Affine.pose(AT, QUARTER).apply(new Vec(1, 0, 0))).isEqualTo(new Vec(1, 3, 3));
  }

  @Test
  void anglesByTheirUnits() {
    record Turn(double degrees) {}
    record Heading(float yawRadians) {}
    assertThat(moved(new Turn(90), 1, 0)).containsExactly(0, 1);
    assertThat(Convert.to(new Turn(720), Heading.class).yawRadians())
        .isEqualTo((float) (4 * Math.PI));
    assertThat(Convert.to(new Turn(30), Turn.class)).isEqualTo(new Turn(30));
    assertThat(Affine.rotation(-Math.PI / 2).to(Turn.class)).isEqualTo(new Turn(-90));
  }

  @Test
  void posesScaleTurnAndMove() {
    record Own(double x, double y, double z, Quat orientation) {}
    assertThat(moved(new Pose(AT, QUARTER), 1, 0, 0)).containsExactly(1, 3, 3);
    assertThat(moved(new Own(1, 2, 3, QUARTER), 1, 0, 0)).containsExactly(1, 3, 3);
    assertThat(moved(new Placement(QUARTER, new Vec(2, 3, 4), AT), 1, 1, 1))
        .containsExactly(-2, 4, 7);
    assertThat(moved(new Similar(AT, QUARTER, 2), 1, 1, 1)).containsExactly(-1, 4, 5);
    assertThat(moved(new Sprite(new Flat(1, 2), 90, 3, 2), 1, 1)).containsExactly(-2, 4);
    assertThat(Affine.of(new double[][] {{0, -3, 1}, {2, 0, 2}}).to(Sprite.class))
        .isEqualTo(new Sprite(new Flat(1, 2), 90, 3, 2));
    assertThat(Affine.scaling(-2, -2, -2).to(Similar.class))
        .isEqualTo(new Similar(new Vec(0, 0, 0), new Quat(1, 0, 0, 0), -2));
    assertThatThrownBy(() -> Affine.scaling(2, 2, 2).to(Pose.class))
        .hasMessageContaining("holds no scale");
    assertThatThrownBy(() -> Affine.scaling(2, 2, 3).to(Similar.class))
        .hasMessageContaining("one scale for all axes");
  }

  @Test
  void aPoseOfArraysOrWithAMatrix() {
    record Arrays3(double[] translation, Quat rotation, List<String> tags) {}
    record Frame(Mat3 basis, Vec origin) {}
    record Rigid(Mat3 rotation, Vec origin) {}
    assertThat(moved(new Arrays3(new double[] {1, 2, 3}, QUARTER, List.of()), 1, 0, 0))
        .containsExactly(1, 3, 3);
    assertThatThrownBy(() -> Affine.from(new Arrays3(new double[4], QUARTER, List.of())))
        .hasMessageContaining("4 numbers, where 3");
    Frame frame = new Frame(new Mat3(1, 2, 3, 4, 5, 6, 7, 8, 9), AT);
    assertThat(moved(frame, 0, 1, 0)).containsExactly(3, 7, 11);
    assertThat(Affine.from(frame).to(Frame.class)).isEqualTo(frame);
    assertThatThrownBy(() -> Convert.to(frame, Rigid.class))
        .hasMessageContaining("only a rotation");
    assertThat(Convert.to(new Pose(AT, QUARTER), Rigid.class))
        .isEqualTo(new Rigid(new Mat3(0, -1, 0, 1, 0, 0, 0, 0, 1), AT));
  }

  /** As WPILib writes its classes. */
  static final class Rotation2 {
    private final double m_value;
    private final double m_cos;

    Rotation2(double value) {
      m_value = value;
      m_cos = Math.cos(value);
    }

    public double getRadians() {
      return m_value;
    }

    public double getDegrees() {
      return Math.toDegrees(m_value);
    }
  }

  static final class Rotation3 {
    private final Quat m_q;

    Rotation3(Quat q) {
      m_q = q;
    }

    public Quat getQuaternion() {
      return m_q;
    }
  }

  @Test
  void aRotationBehindGettersAndWrappers() {
    record Pose2(Flat translation, Rotation2 rotation) {}
    record Pose3(Vec translation, Rotation3 rotation) {}
    Pose2 flat = Convert.to(new Robot(1, 2, 7), Pose2.class);
    assertThat(flat.rotation().getDegrees()).isEqualTo(Math.toDegrees(7));
    assertThat(Convert.to(flat, Robot.class)).isEqualTo(new Robot(1, 2, 7));
    assertThat(Convert.to(new Pose(AT, QUARTER), Pose3.class).rotation().getQuaternion())
        .isEqualTo(QUARTER);
  }

  interface Located {
    Vec getPosition();

    Quat getOrientation();
  }

  @Test
  void anInterfaceIsReadByItsGetters() {
    Located located =
        new Located() {
          @Override
          public Vec getPosition() {
            return AT;
          }

          @Override
          public Quat getOrientation() {
            return QUARTER;
          }
        };
    assertThat(Convert.between(Located.class, Pose.class).apply(located))
        .isEqualTo(new Pose(AT, QUARTER));
    assertThat(Convert.to(located, Pose.class)).isEqualTo(new Pose(AT, QUARTER));
  }

  @Test
  void matricesInEitherOrder() {
    @Holds(Layout.COLUMN_FIRST)
    record Six(double m11, double m12, double m21, double m22, double m31, double m32) {}
    assertThat(Convert.to(new Six(1, 2, 3, 4, 5, 6), double[][].class))
        .isDeepEqualTo(new double[][] {{1, 3, 5}, {2, 4, 6}});
    assertThat(Affine.translation(5, 6).to(Six.class)).isEqualTo(new Six(1, 0, 0, 1, 5, 6));
    assertThat(Affine.translation(5, 6, 7).to(Mat4.class).values).endsWith(5, 6, 7, 1);
    assertThatThrownBy(() -> Affine.from(new Mat3(1, 0, 0, 0, 1, 0, 0, 0, 1)))
        .hasMessageContaining("needs the dimension");
    record Tall(double m00, double m01, double m10, double m11, double m20, double m21) {}
    assertThatThrownBy(() -> Convert.declare(Tall.class, Layout.ROW_FIRST))
        .hasMessageContaining("Layout.COLUMN_FIRST");
  }

  @Test
  void boxesAndBalls() {
    record Cells(int maxX, int minX, int maxY, int minY) {}
    record Wide(double[] min, double[] max) {}
    record Dot(int x, int y, double radius) {}
    @Holds(Layout.CENTER_AND_SIZE)
    record Crate(Vec center, Vec size) {}
    Box box = Box.of(AT, new Vec(4, 6, 8));
    assertThat(Box.from(new Aabb(AT, new Vec(4, 6, 8)))).isEqualTo(box);
    assertThat(box.to(Crate.class)).isEqualTo(new Crate(new Vec(2.5, 4, 5.5), new Vec(3, 4, 5)));
    assertThat(Box.from(box.to(Crate.class))).isEqualTo(box);
    assertThat(Convert.to(new Rect(0.5, -0.5, 1, 1), Cells.class))
        .isEqualTo(new Cells(2, 0, 1, -1));
    assertThat(Box.from(box.to(Wide.class))).isEqualTo(box);
    assertThat(Box.from(new Wide(new double[5], new double[5])).dimension()).isEqualTo(5);
    assertThat(Convert.into(box, new Wide(new double[3], new double[3])).max())
        .containsExactly(4, 6, 8);
    assertThat(Ball.from(new Sphere(AT, 2)).to(Sphere.class)).isEqualTo(new Sphere(AT, 2));
    assertThat(Convert.to(new Circle(1, 2, 2.5), Dot.class)).isEqualTo(new Dot(1, 2, 2.5));
    assertThat(Convert.to(new Circle(1.25, 2, 2.5), Dot.class)).isEqualTo(new Dot(1, 2, 2.75));
    assertThatThrownBy(() -> Box.from(new Sphere(AT, 2))).hasMessageContaining("use Ball");
  }

  @Test
  void aLongThatHasNoDoubleIsRefused() {
    record Span(long minX, long minY, Long maxX, Long maxY) {}
    assertThat(Convert.to(new Span(-5, 0, 1L, 1L << 52), Span.class))
        .isEqualTo(new Span(-5, 0, 1L, 1L << 52));
    for (Span far :
        List.of(new Span(-(1L << 53) - 1, 0, 1L, 1L), new Span(0, 0, 1L, (1L << 53) + 1))) {
      assertThatThrownBy(() -> Convert.to(far, Span.class)).isInstanceOf(ArithmeticException.class);
    }
  }

  static final class Hidden {
    private final Vec position = AT;
    private final Quat rotation = QUARTER;
  }

  @Test
  void membersOutOfReachAreNamed() {
    assertThatThrownBy(() -> Affine.from(new Hidden()))
        .hasMessageContaining("[position, rotation] are out of reach");
  }

  @Test
  void whatMayBeMoreIsRefused() {
    record Squeezed(double x, double y, double degrees, double sx, double sy) {}
    record Twist(Vec velocity, Quat orientation) {}
    record Pivoted(Vec position, Quat rotation, Vec pivot) {}
    record Zoomed(Vec t, Quat r, double s) {}
    record Mass(Vec center, Mat3 inertia) {}
    record DualQuat(
        double x, double y, double z, double w, double dx, double dy, double dz, double dw) {}
    record Polar(double distance, double radians) {}
    record Ship(double x, double y, double bearingDegrees) {}
    record Player(double x, double y, double z, double yawDegrees) {}
    record Gimbal(double x, double y, double yawRadians, double pitchRadians) {}
    record Stretched(Vec position, Quat rotation, double scaleA, double scaleB) {}
    record Both(Vec position, Mat3 rotation, double scale) {}
    for (Class<?> type :
        List.of(
            Squeezed.class,
            Twist.class,
            Pivoted.class,
            Zoomed.class,
            Mass.class,
            DualQuat.class,
            Polar.class,
            Ship.class,
            Player.class,
            Gimbal.class,
            Stretched.class,
            Both.class)) {
      assertThatThrownBy(() -> Convert.between(type, Affine.class), type.getName())
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("Convert.declare");
    }
    record Cylinder(Vec center, double radius, double height) {}
    record Pixel(int x, int y, int r, int g, int b) {}
    record Ring(Flat center, double radius, double innerRadius) {}
    for (Class<?> type : List.of(Cylinder.class, Pixel.class, Ring.class)) {
      assertThatThrownBy(() -> Convert.between(type, Ball.class), type.getName())
          .hasMessageContaining("Convert.declare");
    }
    record Oriented(Vec min, Vec max, Quat rotation) {}
    record Range(double min, double max) {}
    for (Class<?> type : List.of(Oriented.class, Range.class)) {
      assertThatThrownBy(() -> Convert.between(type, Box.class), type.getName())
          .hasMessageContaining("Convert.declare");
    }
  }

  @Test
  void aDeclarationIsCheckedInheritedAndMadeOnce() {
    class Base {
      double a;
      double b;
      double c;
    }
    class Sub extends Base {}
    assertThatThrownBy(() -> Convert.declare(Base.class, Layout.BALL, "a", "b", "d"))
        .hasMessageContaining("member d")
        .hasMessageContaining("[a, b, c]");
    assertThatThrownBy(() -> Convert.declare(Base.class, Layout.BALL, "a", "a", "b"))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> Convert.declare(Base.class, Layout.CORNERS, "a", "b", "c"))
        .hasMessageContaining("3 numbers");
    assertThatThrownBy(() -> Convert.declare(Base.class, Layout.POSE))
        .hasMessageContaining("Name them");
    assertThatThrownBy(() -> Convert.into(Ball.of(new Flat(1, 2), 3), new Sub()))
        .hasMessageContaining("No bounds accessor");
    Convert.declare(Base.class, Layout.BALL, "b", "a", "c");
    Convert.declare(Base.class, Layout.BALL, "b", "a", "c");
    assertThat(Convert.into(Ball.of(new Flat(1, 2), 3), new Sub()).a).isEqualTo(2);
    assertThatThrownBy(() -> Convert.declare(Base.class, Layout.BALL, "a", "b", "c"))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(
            () ->
                Convert.declare(
                    Affine.class, TransformAccessor.<Affine>ofAngle(map -> 0, Affine::rotation)))
        .hasMessageContaining("cannot be declared");
  }

  @Test
  void aDeclarationReplacesWhatWasDerivedBefore() {
    record JplQuat(double x, double y, double z, double w) {}
    record Holder(Vec position, JplQuat rotation) {}
    Holder holder = new Holder(AT, new JplQuat(0, 0, 1, 1));
    assertThat(Convert.to(holder, Pose.class).orientation()).isEqualTo(QUARTER);
    assertThat(moved(holder, 1, 0, 0)).containsExactly(1, 3, 3);
    Convert.declare(
        JplQuat.class,
        TransformAccessor.<JplQuat>ofQuaternion(
            q -> new double[] {q.x(), q.y(), q.z(), -q.w()},
            c -> new JplQuat(c[0], c[1], c[2], -c[3])));
    assertThat(Convert.to(holder, Pose.class).orientation()).isEqualTo(new Quat(-1, 0, 0, 1));
    assertThat(moved(holder, 1, 0, 0)).containsExactly(1, 1, 3);
  }

  @Test
  void aDeclaredPoseOfPlainNumbers() {
    @Holds(
        value = Layout.POSE,
        members = {"a", "b", "c", "q", "k"})
    record Packed(double k, double[] q, double a, double b, double c) {}
    @Holds(
        value = Layout.DEGREES,
        members = {"east", "north", "turn"})
    record Marker(double turn, double north, double east) {}
    assertThat(moved(new Packed(2, new double[] {0, 0, 1, 1}, 1, 2, 3), 1, 0, 0))
        .containsExactly(1, 4, 3);
    assertThat(moved(new Marker(90, 2, 1), 1, 0)).containsExactly(1, 3);
  }
}
