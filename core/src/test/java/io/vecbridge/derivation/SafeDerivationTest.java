package io.vecbridge.derivation;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Accessors;
import io.vecbridge.Coordinates;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.other.Anchored;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Polygon;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Classes that mislead. An operand never changes, and a result reads back or is refused. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // They are used by reflection.
class SafeDerivationTest {
  record Homogeneous(double x, double y, double z) {
    double w() {
      return 1;
    }
  }

  interface Grounded {
    default double z() {
      return 9;
    }
  }

  record Flat(double x, double y) implements Grounded {}

  @Test
  void theAxesOfARecordAreComponents() {
    assertThat(Points.length(new Homogeneous(2, 3, 6))).isEqualTo(7);
    assertThat(Points.length(new Flat(3, 4))).isEqualTo(5);
  }

  static final class Persistent {
    private double x;
    private double y;
    private String secret = "";

    double getX() {
      return x;
    }

    double getY() {
      return y;
    }

    Persistent setX(double value) {
      return copyAt(value, y);
    }

    Persistent setY(double value) {
      return copyAt(x, value);
    }

    private Persistent copyAt(double newX, double newY) {
      Persistent copy = new Persistent();
      copy.x = newX;
      copy.y = newY;
      copy.secret = secret;
      return copy;
    }
  }

  @Test
  void aSetterThatReturnsACopyIsAWither() {
    Persistent start = new Persistent().setX(1).setY(2);
    start.secret = "kept";
    assertThat(Points.add(start, p(10, 20)))
        .extracting("x", "y", "secret")
        .containsExactly(11.0, 22.0, "kept");
    assertThatThrownBy(() -> Points.negate(start, start))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("changed copy");
    List<Persistent> list = new ArrayList<>(List.of(start));
    Bulk.translate(Space.of(Persistent.class).sequence(list), D, p(1, 1));
    assertThat(list.get(0).getY()).isEqualTo(3);
    assertThat(p(start.x, start.y)).containsExactly(1, 2);
  }

  static final class Fluent {
    private final Object identity = new Object();
    double x = 1;
    double y = 2;

    Fluent setX(double value) {
      x = value;
      return this;
    }

    Fluent setY(double value) {
      y = value;
      return this;
    }

    Fluent withX(double value) {
      return setX(value);
    }

    Fluent withY(double value) {
      return setY(value);
    }
  }

  static final class Node {
    private final Node parent;
    double x = 1;
    double y = 2;

    Node(Node parent) {
      this.parent = parent;
    }
  }

  static final class Sharing {
    private final double[] data;

    Sharing() {
      data = p(1, 2);
    }

    Sharing(Sharing other) {
      data = other.data;
    }

    double getX() {
      return data[0];
    }

    double getY() {
      return data[1];
    }

    void setX(double value) {
      data[0] = value;
    }

    void setY(double value) {
      data[1] = value;
    }
  }

  @Test
  void whatOnlyLooksLikeACopyIsNotNeeded() {
    for (Object operand : List.of(new Fluent(), new Node(null), new Sharing())) {
      assertThat(Points.convert(Points.scale(operand, 3), double[].class)).containsExactly(3, 6);
      assertThat(Points.convert(operand, double[].class)).containsExactly(1, 2);
    }
  }

  @Test
  void withoutClassFilesPropertiesArePassedOn() throws ReflectiveOperationException {
    WithoutClassFiles loader = new WithoutClassFiles();
    assertThat(Points.add(loader.make(Persistent.class), p(1, 2))).extracting("y").isEqualTo(2.0);
    Object bean = Points.copy(p(1, 2), loader.make(Stateful.Defensive.class));
    assertThat(Points.negate(bean)).extracting("y").isEqualTo(-2.0);
  }

  @Test
  void withoutClassFilesWhatOnlyLooksLikeACopyIsNotUsed() throws ReflectiveOperationException {
    for (Class<?> type : List.of(Fluent.class, Node.class)) {
      Object operand = new WithoutClassFiles().make(type);
      // A first result that equals the operand must not vouch for a later one.
      assertThat(Points.scale(operand, 1)).isNotSameAs(operand);
      for (int again = 0; again < 9; again++) {
        assertThat(Points.convert(Points.scale(operand, 3), double[].class)).containsExactly(3, 6);
        assertThat(Points.convert(operand, double[].class)).containsExactly(1, 2);
      }
    }
    Object sharing = new WithoutClassFiles().make(Sharing.class);
    assertThatThrownBy(() -> Points.scale(sharing, 1))
        .hasMessageContainingAll("no class file", "Pass a destination");
    assertThat(Points.convert(Points.scale(sharing, 3, sharing), double[].class))
        .containsExactly(3, 6);
  }

  static class Vec {
    private int x;
    private int y;

    public int getX() {
      return x;
    }

    public int getY() {
      return y;
    }

    protected void setX(int value) {
      x = value;
    }

    protected void setY(int value) {
      y = value;
    }
  }

  static final class BlockPos extends Vec {
    static final BlockPos ZERO = new BlockPos(0, 0);

    BlockPos(int first, int second) {
      setX(first);
      setY(second);
    }
  }

  @Test
  void aProtectedSetterNeedsALookup() {
    List<BlockPos> list = new ArrayList<>(List.of(BlockPos.ZERO));
    Bulk.translate(Space.of(BlockPos.class).sequence(list), D, p(1, 2));
    assertThat(List.of(list.get(0).getY(), BlockPos.ZERO.getY())).containsExactly(2, 0);
    assertThat(Accessors.derive(BlockPos.class).writer()).isNull();
    assertThat(Accessors.derive(MethodHandles.lookup(), BlockPos.class).writer()).isNotNull();
  }

  static final class Offset {
    public double x;
    public double y;

    public double getX() {
      return x + 100;
    }
  }

  static final class Square {
    double x;
    double y;

    void setY(double value) {
      x = value;
      y = value;
    }
  }

  record Clamped(double x, double y) {
    Clamped {
      x = Math.min(x, 10);
    }
  }

  @Test
  void whatDoesNotReadBackIsRefused() {
    Offset offset = new Offset();
    Square square = new Square();
    assertThat(Points.scale(new Clamped(1, 2), 2)).isEqualTo(new Clamped(2, 4));
    for (Runnable refused :
        List.<Runnable>of(
            () -> Space.of(Offset.class).create(1, 2),
            () -> Points.copy(p(1, 2), offset),
            () -> Points.copy(p(1, 2), square),
            () -> Points.scale(new Clamped(1, 2), 20))) {
      assertThatThrownBy(refused::run).isInstanceOf(UnsupportedOperationException.class);
    }
    assertThat(p(offset.x, offset.y, square.x, square.y)).containsOnly(0);
  }

  @Test
  void typesThatInheritTheSameMembersHaveASpaceEach() {
    class Hull extends Anchored {}
    class Rock extends Anchored {}
    assertThat(Space.of(Accessors.derive(Hull.class)).length(new Hull())).isEqualTo(5);
    assertThat(Space.of(Accessors.derive(Rock.class)).length(new Rock())).isEqualTo(5);
  }

  static class Generic<N extends Number> {
    private N x;
    private N y;

    N getX() {
      return x;
    }

    N getY() {
      return y;
    }

    void setX(N value) {
      x = value;
    }

    void setY(N value) {
      y = value;
    }
  }

  static final class Overriding extends Generic<Double> {
    @Override
    Double getX() {
      return super.getX();
    }

    @Override
    void setX(Double value) {
      super.setX(value);
    }
  }

  static final class Entity {
    private Double x;
    private BigDecimal y;

    Double getX() {
      return x;
    }

    BigDecimal getY() {
      return y;
    }

    void setX(double value) {
      x = value;
    }

    void setY(BigDecimal value) {
      y = value;
    }
  }

  @Test
  void genericBoxedAndDecimalAxesAreReadAndWritten() {
    Overriding generic = Space.of(Overriding.class).create(1.5, 2);
    assertThat(Points.scale(generic, 2, generic).getY()).isEqualTo(4);
    Entity entity = Points.copy(p(1.5, 0.1), new Entity());
    assertThat(Points.negate(entity))
        .extracting("x", "y")
        .containsExactly(-1.5, new BigDecimal("-0.1"));
    assertThatThrownBy(() -> Points.copy(p(7, Double.NaN), entity))
        .isInstanceOf(ArithmeticException.class);
    assertThat(entity.x).isEqualTo(1.5);
  }

  @Test
  void aNullCoordinateIsNamed() {
    Space<Entity> space = Space.of(Entity.class);
    List<Entity> list = List.of(space.create(1, 2), new Entity());
    assertThatThrownBy(() -> space.length(list.get(1)))
        .hasMessageContainingAll("Axis x", "$Entity", "null");
    for (Runnable pass :
        List.<Runnable>of(
            () -> Box.bounding(space, list),
            () -> ConvexHull.of(space, list),
            () -> Bulk.filter(space, list, Ball.of(p(0, 0), 1)),
            () -> Polygon.locateInRing(space, list, D, p(0, 0)))) {
      assertThatThrownBy(pass::run).hasMessageContainingAll("index 1", "Axis x", "$Entity");
    }
  }

  static final class Counted {
    static int made;
    final double x;
    final double y;

    Counted(double first, double second) {
      made++;
      if (first < 0) {
        throw new IllegalStateException("y is negative");
      }
      x = second;
      y = first;
    }
  }

  @Test
  void readingRunsNoTrialAndEqualCoordinatesProveNoOrder() {
    Counted point = new Counted(4, 3);
    assertThat(Points.length(point)).isEqualTo(5);
    assertThat(Counted.made).isEqualTo(1);
    assertThat(Points.scale(point, 0).x).isZero();
    assertThat(Points.add(point, p(-9, 0)).x).isEqualTo(-6);
    int made = Counted.made;
    assertThat(Points.scale(point, 2).y).isEqualTo(8);
    assertThat(Counted.made).isEqualTo(made + 1);
    assertThatThrownBy(() -> Points.negate(point)).hasMessage("y is negative");
  }

  static final class Sealed {
    private final long id = System.nanoTime();
    final double x = 1;
    final double y = 2;
  }

  static final class Blip {
    double east;
    double north;
  }

  @Test
  void adviceFitsTheType() {
    assertThatThrownBy(() -> Points.length(new Blip()))
        .hasMessageContainingAll(
            "@Coordinates({\"east\", \"north\"})",
            "Accessors.derive(SafeDerivationTest.Blip.class, \"east\", \"north\")");
    assertThatThrownBy(() -> Space.of(String[].class))
        .hasMessageContaining("An array is a point if");
    assertThatThrownBy(() -> Points.negate(new Sealed()))
        .hasMessageContainingAll("no factory", "keeps id");
  }

  @Coordinates({"east", "north"})
  record Peg(String name, double north, double east) {}

  @Coordinates({"u", "v"})
  interface Texel {
    float u();

    float v();
  }

  record Sample(float v, float u, double lat, double lon) implements Texel {}

  @Test
  void anAnnotationNamesOtherAxes() {
    assertThat(Points.add(new Peg("a", 1, 2), p(10, 20))).isEqualTo(new Peg("a", 21, 12));
    assertThat(Points.add(new Sample(1, 2, 3, 4), p(10, 20))).isEqualTo(new Sample(21, 12, 3, 4));
  }
}
