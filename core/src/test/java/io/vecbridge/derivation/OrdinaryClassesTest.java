package io.vecbridge.derivation;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Accessors;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which members are axes, setters for all axes at once, and operands of subclasses. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // They are used by reflection.
class OrdinaryClassesTest {
  record Cuboid(double x, double y, double z, double w, double h, double d) {}

  record Weighted(double x, double y, double z, double w, String h) {}

  @Test
  void aWidthIsNoAxis() {
    assertThat(Points.distance(new Cuboid(1, 2, 3, 10, 1, 1), new Cuboid(1, 2, 3, 2, 1, 1)))
        .isZero();
    assertThat(Points.negate(new Cuboid(1, 2, 3, 4, 5, 6)))
        .isEqualTo(new Cuboid(-1, -2, -3, 4, 5, 6));
    assertThat(Points.length(new Weighted(1, 1, 1, 1, ""))).isEqualTo(2);
  }

  record Quat(double x, double y, double z, double s) {}

  record Vector4D(double x, double y, double z, double s) {}

  record Particle(double x, double y, double z, double s) {}

  record Quaternion(double x, double y, double z, double real) {}

  @Test
  void theScalarOfAQuaternionIsNotDropped() {
    assertThat(Points.equal(new Quat(0, .6, 0, .8), new Quat(0, .6, 0, -.8))).isFalse();
    assertThat(Points.length(new Vector4D(1, 1, 1, 1))).isEqualTo(2);
    assertThat(Points.length(new Particle(2, 3, 6, 99))).isEqualTo(7);
    assertThatThrownBy(() -> Points.length(new Quaternion(1, 1, 1, 1)))
        .hasMessageContaining("Name all four axes");
    assertThat(
            Space.of(Accessors.derive(Quaternion.class, "x", "y", "z", "real"))
                .length(new Quaternion(1, 1, 1, 1)))
        .isEqualTo(2);
  }

  static final class Accepting {
    private final double[] data = new double[2];

    double getX() {
      return data[0];
    }

    double getY() {
      return data[1];
    }

    boolean setX(double value) {
      data[0] = value;
      return true;
    }

    boolean setY(double value) {
      data[1] = Math.max(0, value);
      return value >= 0;
    }
  }

  @Test
  void aSetterMaySayWhetherItWorked() {
    Accepting point = Points.copy(p(3, 4), new Accepting());
    assertThat(Points.scale(point, 2).data).containsExactly(6, 8);
    assertThatThrownBy(() -> Points.negate(point, point))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(point.data).containsExactly(3, 4);
  }

  record Loose(Number x, Number y) {}

  static final class LooseBean {
    Number x = 3;
    Number y = 4f;
  }

  record Pair<N extends Number>(N x, N y) {}

  @Test
  void anAxisMayBeAnyNumber() {
    for (int round = 0; round < 6; round++) {
      assertThat(Points.scale(new Loose(3, 4f), 0.5)).isEqualTo(new Loose(1.5, 2.0));
      assertThat(Points.scale(new LooseBean(), 0.5).x).isEqualTo(1.5);
    }
    assertThat(Points.copy(p(0.5, 1), new LooseBean()).x).isEqualTo(0.5);
    assertThatThrownBy(() -> Points.length(new Loose(Long.MAX_VALUE, 0)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(Points.length(new Pair<>(3, 4))).isEqualTo(5);
    assertThatThrownBy(() -> Points.negate(new Pair<>(3, 4)))
        .hasMessageContaining("which class of number");
  }

  record Site(String name, double x, double y) {
    Site(double x, double y) {
      this("unnamed", x, y);
    }
  }

  @Test
  void aConstructorOfJustTheAxesNeedsNoTemplate() {
    assertThat(Points.convert(p(3, 4), Site.class)).isEqualTo(new Site(3, 4));
    assertThat(Points.negate(new Site("well", 3, 4)).name()).isEqualTo("well");
    assertThat(Points.convert(p(3, 4), Stateful.Spawned.class).label).isEqualTo("at 3.0");
  }

  static final class Narrow {
    private final double east;
    private final double y;

    Narrow(double east, double y) {
      this.east = east;
      this.y = y;
    }

    float x() {
      return (float) east;
    }

    double xx() {
      return east;
    }

    double xyLength() {
      return Math.hypot(east, y);
    }

    int y() {
      return (int) y;
    }
  }

  @Test
  void aGetterThatLosesDigitsIsNotUsed() {
    Narrow narrow = Points.convert(p(29999999.25, 1.5), Narrow.class);
    assertThat(p(narrow.xx(), narrow.y)).containsExactly(29999999.25, 1.5);
    assertThat(Points.convert(narrow, double[].class)).containsExactly(29999999.25, 1.5);
  }

  record AxisAngle(float x, float y, float z, float angle) {}

  record Tank(float x, float y, float z, float angle) {}

  @Test
  void anAxisAndAngleIsNoPointButAnEntityWithAHeadingIs() {
    assertThatThrownBy(() -> Points.negate(new AxisAngle(0, 1, 0, 2)))
        .hasMessageContaining("Affine.from");
    assertThat(Points.negate(new Tank(1, 2, 3, 4))).isEqualTo(new Tank(-1, -2, -3, 4));
  }

  @Test
  void whatIsComputedNeedsNoTemplate() {
    assertThat(Points.convert(p(3, 4), Stateful.Measured.class).length()).isEqualTo(5);
    assertThat(Points.convert(p(3, 4), Stateful.Prefixed.class).getY()).isEqualTo(4);
    assertThat(Points.convert(p(3, 4), Linked.Arrayed.class).getY()).isEqualTo(4);
    assertThatThrownBy(() -> Points.convert(p(3, 4), Stateful.Tagged.class))
        .hasMessageContainingAll("createLike", "nickname");
  }

  static final class Whole {
    private float x;
    private float y;
    private float z;

    float getX() {
      return x;
    }

    float getY() {
      return y;
    }

    float getZ() {
      return z;
    }

    Whole set(float up, float east, float north) {
      x = east;
      y = Math.min(north, 100);
      if (up < 0) {
        throw new IllegalArgumentException("below ground");
      }
      z = up;
      return this;
    }
  }

  @Test
  void aMethodForAllAxesWritesAllOrNone() {
    Whole whole = Space.of(Whole.class).create(1, 2, 3);
    assertThat(Points.scale(whole, 2, whole)).isSameAs(whole);
    assertThatThrownBy(() -> Points.negate(whole, whole)).hasMessage("below ground");
    assertThatThrownBy(() -> Points.scale(whole, 99, whole)).hasMessageContaining("read back");
    assertThat(p(whole.x, whole.y, whole.z)).containsExactly(2, 4, 6);
  }

  static final class Cell {
    private long x;
    private long y;

    long getX() {
      return x;
    }

    long getY() {
      return y;
    }

    void setLocation(long newX, long newY) {
      x = newX;
      y = Math.max(newY, 0);
    }
  }

  @Test
  void soDoesOneForLongs() {
    Cell cell = Points.copy(new long[] {Long.MAX_VALUE - 1, 2}, new Cell());
    assertThat(Points.add(cell, new long[] {1, 1}).x).isEqualTo(Long.MAX_VALUE);
    assertThatThrownBy(() -> Points.add(cell, new long[] {1, -9}, cell))
        .hasMessageContaining("read back");
    assertThat(List.of(cell.x, cell.y)).containsExactly(Long.MAX_VALUE - 1, 2L);
  }

  record Frozen(double x, double y) {
    Frozen set(double newX, double newY) {
      return new Frozen(newX, newY);
    }
  }

  @Test
  void oneThatReturnsACopyIsNoSetter() {
    assertThat(Accessors.derive(Frozen.class).writer()).isNull();
  }

  @Test
  void eachPoint2DKeepsItsClassAndRoundsForItself() {
    Space<Point2D> space = Space.of(Point2D.class);
    assertThat(space.create(0.1, 2))
        .isInstanceOf(Point2D.Double.class)
        .extracting("x")
        .isEqualTo(0.1);
    assertThat(space.scale(new Point2D.Float(1, 2), 0.1)).isEqualTo(new Point2D.Float(0.1f, 0.2f));
    assertThat(space.scale(new Point(3, -3), 0.5)).isEqualTo(new Point(2, -2));
    assertThat(space.withRounding(RoundingMode.FLOOR).scale(new Point(3, -3), 0.5))
        .isEqualTo(new Point(1, -2));
    List<Point2D> mixed = List.of(new Point2D.Double(), new Point2D.Float(), new Point());
    Bulk.translate(space.sequence(mixed), D, p(0.1, 0.6));
    assertThatThrownBy(() -> Bulk.translate(space.sequence(mixed), D, p(1e10, 0)))
        .hasMessageContaining("index 2");
    assertThat(mixed)
        .containsExactly(
            new Point2D.Double(0.1, 0.6), new Point2D.Float(0.1f, 0.6f), new Point(0, 1));
  }

  @Test
  void aRectangleIsItsCorner() {
    assertThat(Points.add(new Rectangle2D.Float(1, 2, 3, 4), p(1, 1)))
        .isEqualTo(new Rectangle2D.Float(2, 3, 3, 4));
  }

  static class Place {
    private String name;
    double x;
    double y;

    String getName() {
      return name;
    }
  }

  @Test
  void aSubclassIsReadThroughTheGettersThatItOverrides() {
    Place delegating =
        new Place() {
          @Override
          String getName() {
            return "kept elsewhere";
          }
        };
    Place result = Space.of(Place.class).negate(delegating);
    assertThat(result).isExactlyInstanceOf(Place.class);
    assertThat(result.getName()).isEqualTo("kept elsewhere");
  }

  abstract static class Figure extends Linked.Xy {
    final List<String> tags = new ArrayList<>();

    abstract Figure copy();
  }

  static final class Circle extends Figure {
    double radius = 1;

    @Override
    Figure copy() {
      return this;
    }
  }

  @Test
  void anAbstractTypeGivesTheClassOfItsOperand() {
    Circle circle = new Circle();
    circle.radius = 7;
    assertThat(Space.of(Figure.class).createLike(circle, 1, 2))
        .extracting("radius", "y")
        .containsExactly(7.0, 2.0);
    assertThat(circle.y).isZero();
  }

  static class Vector {
    final double x;
    final double y;

    Vector(double x, double y) {
      this.x = x;
      this.y = y;
    }
  }

  static final class Unit extends Vector {
    Unit(double x, double y) {
      super(x / Math.hypot(x, y), y / Math.hypot(x, y));
    }
  }

  @Test
  void aRefusalNamesRemediesThatWork() {
    assertThatThrownBy(() -> Points.scale(new Unit(1, 0), 2))
        .hasMessageContainingAll(
            "Space.of(OrdinaryClassesTest.Vector.class)",
            "Space.of(Accessors.derive(OrdinaryClassesTest.Unit.class, \"x\", \"y\").withFactory((t, c) -> ...))");
    assertThat(Space.of(OrdinaryClassesTest.Vector.class).scale(new Unit(1, 0), 2).x).isEqualTo(2);
    Space<Unit> units =
        Space.of(
            Accessors.derive(OrdinaryClassesTest.Unit.class, "x", "y")
                .withFactory((t, c) -> new Unit(c[0], c[1])));
    assertThat(units.scale(new Unit(1, 0), 2).x).isEqualTo(1);
  }
}
