package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.EnclosingBall;
import io.vecbridge.algorithm.Polylines;
import io.vecbridge.algorithm.Simplify;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.MovingIndex;
import io.vecbridge.index.Neighbor;
import io.vecbridge.index.PointIndex;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Triangle;
import java.awt.Point;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each form without a space gives what the form with one does. */
class WithoutASpaceTest {
  record Tile(String name, int x, int y) {}

  private static final List<double[]> PATH = Oracle.points(2, 0, 0, 4, 0, 5, 0, 5, 4, 1, 3, 0, 7);
  private static final Tile QUERY = new Tile("q", 7, 2);
  private static final double[] AT = {7, 2};

  /** The path in one class, in several, and in a list without random access. */
  @SuppressWarnings("JdkObsolete") // Users bring linked lists.
  private static List<List<Object>> lists() {
    List<Object> tiles = new ArrayList<>();
    List<Object> mixed = new ArrayList<>();
    for (double[] c : PATH) {
      Tile tile = new Tile("t", (int) c[0], (int) c[1]);
      tiles.add(tile);
      mixed.add(List.of(tile, c.clone(), Points.convert(c, Point.class)).get(mixed.size() % 3));
    }
    return List.of(
        tiles, mixed, new LinkedList<>(mixed.stream().map(p -> Points.scale(p, 1)).toList()));
  }

  private static List<double[]> arrays(List<?> points) {
    return points.stream().map(point -> Points.convert(point, double[].class)).toList();
  }

  @Test
  void affine() {
    for (int n = 1; n <= 6; n++) {
      Affine map =
          Affine.scaling(IntStream.range(0, n).mapToDouble(i -> i + 1.25).toArray())
              .andThen(Affine.translation(IntStream.range(0, n).asDoubleStream().toArray()));
      int[] point = IntStream.range(2, n + 2).toArray();
      double[] image = map.apply(D, Points.convert(point, double[].class));
      double[] turned = map.applyToDirection(D, Points.convert(point, double[].class));
      assertThat(map.apply(point)).isEqualTo(Points.convert(image, int[].class));
      assertThat(map.apply(point, new double[n])).isEqualTo(image);
      assertThat(map.applyToDirection(point)).isEqualTo(Points.convert(turned, int[].class));
      assertThat(map.applyToDirection(point, new double[n])).isEqualTo(turned);
      assertThat(map.apply(point, point))
          .isSameAs(point)
          .isEqualTo(Points.convert(image, int[].class));
    }
    Affine.Decomposition parts = Affine.scaling(2, 3).andThen(Affine.translation(4, 5)).decompose();
    assertThat(parts.scale(Point.class)).isEqualTo(new Point(2, 3));
    assertThat(parts.translation(Point.class)).isEqualTo(new Point(4, 5));
  }

  @Test
  void aMapRefusesWithoutWriting() {
    Affine map = Affine.scaling(1, 1e10);
    Point dest = new Point(8, 9);
    assertThatThrownBy(() -> map.apply(p(1, 1), dest)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> map.apply(p(1, 1, 1), dest)).hasMessageContaining("double[]");
    assertThatThrownBy(() -> map.apply(p(1, 1), new float[3])).hasMessageContaining("float[]");
    assertThatThrownBy(() -> map.apply(p(1, 1), null)).hasMessage("dest");
    assertThatThrownBy(() -> map.apply(D, dest))
        .hasMessageContaining("A space stands where a point");
    assertThat(dest).isEqualTo(new Point(8, 9));
  }

  @Test
  void aMapWritesWithoutAllocating() {
    Affine map = Affine.rotation(1);
    double[] point = p(1, 2);
    float[] other = new float[2];
    Runnable loop =
        () -> {
          for (int i = 0; i < 5000; i++) {
            map.apply(map.apply(point, point), other);
          }
        };
    assertThat(allocatedBy(loop)).isLessThan(5000);
  }

  /** Its members x and y are what the index of its superclass reads. */
  static final class Raised extends Flat {
    public double z = 9;
  }

  static class Flat {
    public double x;
    public double y;
  }
}
