package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.Convert;
import io.vecbridge.Layout;
import io.vecbridge.Points;
import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.joml.Matrix3f;
import org.joml.Matrix3x2d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Does what each refusal about conversion advises, and sees it work. */
class ConversionAdviceTest {
  private static final Pattern DECLARE =
      Pattern.compile("Convert\\.declare\\((\\w+)\\.class, Layout\\.(\\w+)((?:, \"\\w+\")*)\\)");
  private static final Pattern INSTEAD = Pattern.compile("write Layout\\.(\\w+) instead");
  private static final Quaterniond QUARTER = new Quaterniond(0, 0, 1, 1);
  private static final Vector3d AT = new Vector3d(1, 2, 3);

  private static String refusal(ThrowingCallable call) {
    Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(call);
    assertThat(thrown)
        .isInstanceOfAny(
            IllegalArgumentException.class,
            UnsupportedOperationException.class,
            ArithmeticException.class);
    return thrown.getMessage();
  }

  /** Runs the declaration in the refusal, or the one that it offers instead, and converts again. */
  private static <B> B declared(Object value, Class<B> type, Class<?> about, boolean instead) {
    String message = refusal(() -> Convert.to(value, type));
    Matcher call = DECLARE.matcher(message);
    Matcher other = INSTEAD.matcher(message);
    assertThat(call.find() && (!instead || other.find())).as(message).isTrue();
    assertThat(call.group(1)).isEqualTo(about.getSimpleName());
    String[] members =
        Pattern.compile("\\w+")
            .matcher(call.group(3))
            .results()
            .map(found -> found.group())
            .toArray(String[]::new);
    Convert.declare(about, Layout.valueOf(instead ? other.group(1) : call.group(2)), members);
    return Convert.to(value, type);
  }

  private static double[] moved(Object value, boolean instead, double... point) {
    return declared(value, Affine.class, value.getClass(), instead).apply(point);
  }

  @Test
  void rotations() {
    record Numbered(double q0, double q1, double q2, double q3) {}
    record LetteredQuat(double a, double b, double c, double d) {}
    record Orientation(double x, double y, double z, double w) {}
    record WeightedQuat(double x, double y, double z, double w, double weight) {}
    record Spin(double x, double y, double z, double angle) {}
    for (Object turn :
        List.of(
            new Numbered(1, 0, 0, 1),
            new LetteredQuat(0, 0, 1, 1),
            new Orientation(0, 0, 1, 1),
            new WeightedQuat(0, 0, 1, 1, 9),
            new Spin(0, 0, 1, Math.PI / 2))) {
      assertThat(moved(turn, false, 1, 0, 0))
          .containsExactly(new double[] {0, 1, 0}, within(1e-15));
    }
    record Joint(double degrees, double torque) {}
    record Dial(double angle) {}
    assertThat(moved(new Joint(90, 5), false, 1, 0)).containsExactly(0, 1);
    assertThat(moved(new Dial(90), true, 1, 0)).containsExactly(0, 1);
  }

  @Test
  void poses() {
    record Robot(double x, double y, double heading) {}
    record Rover(Vector2d position, double heading) {}
    record Car(Vector2d position, Vector2d velocity, double heading) {}
    record Compass(double x, double y, double bearingDegrees) {}
    assertThat(moved(new Robot(1, 2, Math.PI), false, 1, 0))
        .containsExactly(new double[] {0, 2}, within(1e-15));
    for (Object pose :
        List.of(
            new Rover(new Vector2d(1, 2), 180),
            new Car(new Vector2d(1, 2), new Vector2d(), 180),
            new Compass(1, 2, 180))) {
      assertThat(moved(pose, true, 1, 0)).containsExactly(0, 2);
    }
    record Body(Vector3d velocity, Vector3d position, Quaterniond rotation) {}
    record Spot(Vector3d where, Quaterniond facing) {}
    record Seven(double x, double y, double z, double qx, double qy, double qz, double qw) {}
    for (Object pose :
        List.of(
            new Body(new Vector3d(), AT, QUARTER),
            new Spot(AT, QUARTER),
            new Seven(1, 2, 3, 0, 0, 1, 1))) {
      assertThat(moved(pose, false, 1, 0, 0)).containsExactly(1, 3, 3);
    }
    record Scalars(double q0, double q1, double q2, double q3) {}
    record Nested(Vector3d position, Scalars rotation) {}
    assertThat(
            declared(new Nested(AT, new Scalars(1, 0, 0, 1)), Matrix4d.class, Scalars.class, false)
                .m01())
        .isEqualTo(1);
  }

  @Test
  void matrices() {
    record Rows(double m00, double m01, double m02, double m10, double m11, double m12) {}
    record Columns(double m00, double m01, double m10, double m11, double m20, double m21) {}
    assertThat(moved(new Rows(1, 0, 5, 0, 1, 6), false, 0, 0)).containsExactly(5, 6);
    assertThat(moved(new Columns(1, 0, 0, 1, 5, 6), true, 0, 0)).containsExactly(5, 6);
  }

  @Test
  void boxesAndBalls() {
    record Rect(double x, double y, double width, double height) {}
    record Tile(double x, double y, double w, double h) {}
    record Half(Vector2d center, Vector2d extents) {}
    record Whole(Vector2d center, Vector2d size) {}
    record Turned(Vector2d min, Vector2d max, double angle) {}
    Box box = Box.of(new Vector2d(1, 2), new Vector2d(5, 8));
    for (Object first :
        List.of(
            new Rect(1, 2, 4, 6),
            new Half(new Vector2d(3, 5), new Vector2d(2, 3)),
            new Turned(new Vector2d(1, 2), new Vector2d(5, 8), 0))) {
      assertThat(declared(first, Box.class, first.getClass(), false)).isEqualTo(box);
    }
    for (Object second :
        List.of(new Tile(3, 5, 4, 6), new Whole(new Vector2d(3, 5), new Vector2d(4, 6)))) {
      assertThat(declared(second, Box.class, second.getClass(), true)).isEqualTo(box);
    }
    record Blob(double x, double y, double r) {}
    record Light(Vector2d position, double radius) {}
    record Tree(Vector2d center, double radius, double height) {}
    for (Object ball :
        List.of(
            new Blob(1, 2, 3),
            new Light(new Vector2d(1, 2), 3),
            new Tree(new Vector2d(1, 2), 3, 9))) {
      assertThat(declared(ball, Ball.class, ball.getClass(), false).bounds())
          .isEqualTo(Box.of(new Vector2d(-2, -1), new Vector2d(4, 5)));
    }
  }

  /** Sees that a refusal names a call. The test then makes that call. */
  private static void advises(String call, ThrowingCallable refused) {
    assertThat(refusal(refused)).contains(call);
  }

  @Test
  void accessorsAndDestinations() {
    record Player(double x, double y, double z, double yaw) {}
    Player player = new Player(1, 2, 3, 0);
    advises("Convert.declare a TransformAccessor", () -> Convert.to(player, Matrix4d.class));
    Convert.declare(
        Player.class,
        TransformAccessor.<Player>ofRigidPose(
            p ->
                new double[] {
                  p.x(), p.y(), p.z(), 0, Math.sin(p.yaw() / 2), 0, Math.cos(p.yaw() / 2)
                },
            c -> new Player(c[0], c[1], c[2], 2 * Math.atan2(c[4], c[6]))));
    assertThat(Convert.to(player, Matrix4d.class).m32()).isEqualTo(3);

    record Zone(String name, Vector3d min, Vector3d max) {}
    Box box = Box.of(AT, new Vector3d());
    advises("Convert.into", () -> box.to(Zone.class));
    assertThat(Convert.into(box, new Zone("a", new Vector3d(), new Vector3d())).max())
        .isEqualTo(AT);
    advises("BoundsAccessor", () -> Convert.to(box, Zone.class));
    Convert.declare(
        Zone.class,
        BoundsAccessor.<Zone>ofCorners(
            3,
            Scalar.DOUBLE,
            z -> new double[] {z.min().x, z.min().y, z.min().z, z.max().x, z.max().y, z.max().z},
            c -> new Zone("new", new Vector3d(c), new Vector3d(c[3], c[4], c[5]))));
    assertThat(Convert.to(box, Zone.class).max()).isEqualTo(AT);

    record Span(Vector3d low, Vector3d high) {}
    advises(
        "name its members with @Holds or in Convert.declare",
        () -> Box.from(new Span(new Vector3d(), AT)));
    Convert.declare(Span.class, Layout.CORNERS, "low", "high");
    assertThat(Box.from(new Span(new Vector3d(), AT))).isEqualTo(box);

    var immutable = org.apache.commons.math3.geometry.euclidean.threed.Rotation.IDENTITY;
    advises("Convert.to", () -> Convert.into(QUARTER, immutable));
    assertThat(Convert.to(QUARTER, immutable.getClass()).getAngle())
        .isCloseTo(Math.PI / 2, within(1e-15));
    advises("Convert.to(it, Other.class)", () -> Points.convert(immutable, Quaterniond.class));
    assertThat(Convert.to(immutable, Quaterniond.class).w).isEqualTo(1);
    advises(
        "its adapter creates org.joml.Matrix4d. Ask for that",
        () -> Convert.to(QUARTER, new Matrix4d() {}.getClass()));
  }

  @Test
  void kinds() {
    var circle = new com.badlogic.gdx.math.Circle(1, 2, 3);
    var rectangle = new com.badlogic.gdx.math.Rectangle();
    advises("Ball.from(value).bounds()", () -> Convert.into(circle, rectangle));
    assertThat(Convert.into(Ball.from(circle).bounds(), rectangle).width).isEqualTo(6);
    advises("Points.copy", () -> Convert.into(circle, rectangle));
    assertThat(Points.copy(circle, rectangle).x).isEqualTo(1);

    record Both(double x, double y, double radius, double radians) {}
    Both both = new Both(1, 2, 3, 0);
    var dest =
        new Object() {
          double x;
          double y;
          double radius;
          double degrees = 9;
        };
    advises("Affine.from(value) or Ball.from(value)", () -> Convert.into(both, dest));
    Convert.into(Affine.from(both), Convert.into(Ball.from(both), dest));
    assertThat(new double[] {dest.x, dest.y, dest.radius, dest.degrees})
        .containsExactly(1, 2, 3, 0);

    advises("intoColumnMajor", () -> Convert.into(new Matrix4d(), new float[16]));
    assertThat(Affine.from(new Matrix4d()).intoColumnMajor(new float[16])).endsWith(1);
  }

  @Test
  void dimensions() {
    Affine shift = Affine.translation(1, 2);
    Matrix3x2d flat = shift.to(Matrix3x2d.class);
    advises("into(dest, 3)", () -> shift.into(new Matrix3f()));
    advises("into(dest, 3)", () -> Convert.to(flat, Matrix3f.class));
    Matrix3f homogeneous = shift.into(new Matrix3f(), 3);
    assertThat(homogeneous).isEqualTo(Affine.from(flat).to(Matrix3f.class, 3));
    advises("Affine.from(value, 2)", () -> Convert.to(homogeneous, Matrix3x2d.class));
    assertThat(Convert.to(Affine.from(homogeneous, 2), Matrix3x2d.class)).isEqualTo(flat);

    advises("padded(3)", () -> Affine.scaling(2, 2, 2).andThen(shift));
    advises("padded(3)", () -> shift.into(new Matrix4d()));
    advises("Affine.from(value).padded(3)", () -> Convert.to(flat, Matrix4d.class));
    assertThat(Affine.scaling(2, 2, 2).andThen(shift.padded(3)).apply(AT))
        .isEqualTo(new Vector3d(3, 6, 6));
    assertThat(Convert.to(Affine.from(flat).padded(3), Matrix4d.class).m31()).isEqualTo(2);

    var either = new com.badlogic.gdx.math.Matrix3().setToTranslation(1, 2);
    advises("Affine.from(value, 2)", () -> Convert.to(either, javafx.scene.transform.Affine.class));
    assertThat(Convert.to(Affine.from(either, 2), javafx.scene.transform.Affine.class).getTy())
        .isEqualTo(2);
  }

  @Test
  void whatWouldBeDropped() {
    record Rigid(Vector3d position, Quaterniond rotation) {}
    Matrix4d scaled = new Matrix4d().translate(AT).scale(2);
    advises("nearestRotation()", () -> Convert.to(scaled, Rigid.class));
    assertThat(Convert.to(Affine.from(scaled).nearestRotation(), Rigid.class).position())
        .isEqualTo(AT);
    Matrix4d mirrored = new Matrix4d().scale(1, 1, -1);
    advises("decompose()", () -> Convert.to(mirrored, Rigid.class));
    advises("decompose()", () -> Convert.to(mirrored, Quaterniond.class));
    assertThat(Convert.to(Affine.from(mirrored).decompose().rotation(), Rigid.class).rotation())
        .isEqualTo(new Quaterniond());

    Matrix4d moving = new Matrix4d().translate(AT);
    advises("linear()", () -> Convert.to(moving, Quaterniond.class));
    assertThat(Convert.to(Affine.from(moving).linear(), Quaterniond.class))
        .isEqualTo(new Quaterniond());

    Affine sheared = Affine.of(new double[][] {{-2, 1, 0}, {0, 1, 0}, {0, 0, 1}});
    advises("nearestPose()", () -> Convert.to(sheared, com.jme3.math.Transform.class));
    assertThat(Convert.to(sheared.nearestPose(), com.jme3.math.Transform.class).getScale().x)
        .isNegative();
    advises("nearestPose().decompose()", () -> Convert.to(sheared, Quaterniond.class));
    advises("nearestPose().decompose()", Affine.scaling(1, 1, 0)::nearestRotation);
    assertThat(Convert.to(sheared.nearestPose().decompose().rotation(), Quaterniond.class).w)
        .isGreaterThan(0.9);
    assertThat(Affine.scaling(1, 1, 0).nearestPose().decompose().rotation())
        .isEqualTo(Affine.identity(3));

    Matrix4d rounded = new Matrix4d(moving).m03(1e-9);
    advises("Affine.fromUpperRows(matrix)", () -> Convert.to(rounded, Rigid.class));
    assertThat(Convert.to(Affine.fromUpperRows(rounded), Rigid.class).position()).isEqualTo(AT);
  }
}
