package shrunk;

import io.vecbridge.Accessors;
import io.vecbridge.Affine;
import io.vecbridge.Convert;
import io.vecbridge.Coordinates;
import io.vecbridge.Holds;
import io.vecbridge.Layout;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.List;
import org.joml.Matrix2d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** Prints results that need reflection, discovery and templates to have survived a shrinker. */
public final class Main {
  private Main() {}

  record Shop(String name, double x, double y) {}

  @Coordinates({"east", "north"})
  static class Peg {
    double north = 4;
    double east = 3;
  }

  static final class SmallPeg extends Peg {}

  static final class Sprite {
    final float x;
    final float y;

    Sprite(float first, float second) {
      x = second;
      y = first;
    }
  }

  static final class Blip {
    final double range = Math.sqrt(9);
    final double height = Math.sqrt(16);
  }

  record Vec(double x, double y, double z) {}

  record Quat(double w, double x, double y, double z) {}

  record Pose(Vec at, Quat facing, double scale) {}

  record Node(Vector3d position, Quaterniond rotation) {}

  record Aabb(Vec min, Vec max) {}

  record Sphere(Vec center, double radius) {}

  @Holds(Layout.DEGREES)
  static final class Robot {
    double x;
    double y;
    double heading;
  }

  /** Most members here are used by no code, so only our rules keep them. */
  private static String conversions() {
    Pose pose = Convert.to(new Matrix4d().translate(1, 2, 3).scale(4), Pose.class);
    Node node = Convert.to(Affine.from(pose).nearestRotation(), Node.class);
    Sphere sphere = Ball.of(new Vec(0, 0, 1), 5).to(Sphere.class);
    Aabb box = Convert.to(Ball.from(sphere).bounds(), Aabb.class);
    Robot robot = Affine.rotation(Math.PI).to(Robot.class);
    return Affine.from(pose).entry(0, 0)
        + " "
        + Convert.to(node, Matrix4d.class).m32()
        + " "
        + Box.from(box).max(double[].class)[2]
        + " "
        + Affine.from(robot).entry(0, 0);
  }

  public static void main(String[] args) {
    Shop shop = Points.add(new Shop("bakery", 1, 2), new Vector2d(2, 2));
    Space<Blip> blips = Space.of(Accessors.<Blip>of(b -> b.range, b -> b.height));
    Box box = Box.bounding(List.of(shop, new Vector2d()));
    System.out.println(shop.name() + " " + Points.length(shop));
    System.out.println(
        Points.length(Points.scale(new Peg(), 2)) + " " + Points.length(new SmallPeg()));
    System.out.println(Points.negate(new Sprite(1, 2)).x);
    System.out.println(blips + " " + box.asPredicate(blips).test(new Blip()));
    Affine twice = Affine.from(new Matrix2d().scale(2));
    System.out.println(Points.limitLength(twice.apply(Space.of(Shop.class), shop), 99).y());
    System.out.println(conversions());
    System.out.println("renamed " + !Blip.class.getName().endsWith("Blip"));
  }
}
