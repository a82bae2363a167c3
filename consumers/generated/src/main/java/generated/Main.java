package generated;

import io.vecbridge.Points;
import io.vecbridge.shape.Box;
import java.math.BigDecimal;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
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
