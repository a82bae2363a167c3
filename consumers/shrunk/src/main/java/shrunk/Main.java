package shrunk;

import io.vecbridge.Accessors;
import io.vecbridge.Affine;
import io.vecbridge.Coordinates;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.shape.Box;
import java.util.List;
import org.joml.Matrix2d;
import org.joml.Vector2d;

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
    System.out.println("renamed " + !Blip.class.getName().endsWith("Blip"));
  }
}
