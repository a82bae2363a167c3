package generated;

import io.vecbridge.Points;
import io.vecbridge.shape.Box;
import java.math.BigDecimal;
import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Value;
import lombok.With;

/** Computes on each kind of type with no set-up, and checks that results keep all else. */
public final class Main {
  private static final int[] STEP = {10, 20};

  private Main() {}

  @Value
  static class Plain {
    String name;
    double y;
    String owner;
    double x;
  }

  @Value
  @With
  @AllArgsConstructor(access = AccessLevel.PRIVATE)
  static class Withered {
    double x;
    double y;
    String name;
  }

  @Value
  @Builder
  @AllArgsConstructor(access = AccessLevel.PRIVATE)
  static class Built {
    int x;
    int y;
    List<String> tags;
  }

  @Data
  static class Entity {
    private Long id;
    private BigDecimal x;
    private BigDecimal y;
  }

  /** A model as JavaFX has them written. */
  public static final class Marker {
    private final DoubleProperty x = new SimpleDoubleProperty(this, "x");
    private final DoubleProperty y = new SimpleDoubleProperty(this, "y");
    private final StringProperty name = new SimpleStringProperty(this, "name");

    public double getX() {
      return x.get();
    }

    public void setX(double value) {
      x.set(value);
    }

    public double getY() {
      return y.get();
    }

    public void setY(double value) {
      y.set(value);
    }

    public String getName() {
      return name.get();
    }

    public void setName(String value) {
      name.set(value);
    }
  }

  @Value
  @EqualsAndHashCode(cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY)
  static class Memoised {
    double x;
    double y;

    @Getter(lazy = true)
    @EqualsAndHashCode.Exclude
    double norm = Math.hypot(x, y);
  }

  public static void main(String[] args) {
    expect(new Plain("a", 22, "b", 11), Points.add(new Plain("a", 2, "b", 1), STEP));
    expect(new Withered(11, 22, "a"), Points.add(new Withered(1, 2, "a"), STEP));
    expect(new Built(11, 22, List.of("a")), Points.add(new Built(1, 2, List.of("a")), STEP));
    Entity entity = Points.copy(new double[] {1.5, 2}, new Entity());
    entity.setId(7L);
    Entity moved = Points.add(entity, STEP);
    expect(List.of(7L, new BigDecimal("11.5")), List.of(moved.getId(), moved.getX()));

    expect(Position.newBuilder().setX(10).setY(20).build(), Points.convert(STEP, Position.class));
    Place place =
        Place.newBuilder()
            .setName("a")
            .setX(1L << 60)
            .addTags("b")
            .setEntrance(Position.newBuilder().setX(1))
            .build();
    expect(place.toBuilder().setX((1L << 60) + 10).setY(20).build(), Points.add(place, STEP));

    Memoised memoised = new Memoised(3, 4);
    expect(5.0, memoised.getNorm());
    expect(new Memoised(3, 4).hashCode(), memoised.hashCode());
    expect(10.0, Points.scale(memoised, 2).getNorm());
    expect(new Memoised(6, 8).hashCode(), Points.scale(memoised, 2).hashCode());

    Marker marker = new Marker();
    marker.setName("a");
    marker.x.addListener((property, before, after) -> expect(before, after));
    Marker other = Points.add(marker, STEP);
    expect(List.of(10.0, "a", other), List.of(other.getX(), other.getName(), other.name.getBean()));

    expect(new Point2D(11, 22), Points.add(new Point2D(1, 2), STEP));
    expect(new Point3D(0, 0, 1), Points.cross(new Point3D(1, 0, 0), List.of(0, 1, 0)));
    expect(true, Box.bounding(List.of(entity, new Point2D(0, 0))).contains(place.getEntrance()));
    System.out.println("generated");
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("Expected " + expected + " but got " + actual);
    }
  }
}
