package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.index.KdTree;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Polygon;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AnySpaceTest {
  private static final Space<Object> ANY = Space.ofAny();

  record Tile(String name, int x, int y) {}

  record Cell(int x, int y, int z) {}

  private static List<Object> mixed() {
    return new ArrayList<>(
        List.of(p(0, 0), new Tile("a", 4, 0), new float[] {1, 1}, new java.awt.Point(4, 3)));
  }

  @Test
  void aResultHasTheClassAndTheRoundingOfItsLeftOperand() {
    assertThat(ANY.distance(new Tile("a", 3, 4), List.of(0, 0))).isEqualTo(5);
    assertThat(ANY.add(new Tile("a", 1, 2), p(0.5, 0.4))).isEqualTo(new Tile("a", 2, 2));
    assertThat(ANY.withRounding(RoundingMode.FLOOR).scale(new Tile("a", 3, 1), 0.5))
        .isEqualTo(new Tile("a", 1, 0));
    assertThat(Box.of(p(0, 0), p(1.6, 9)).clamp(ANY, new Tile("a", 5, 5)))
        .isEqualTo(new Tile("a", 1, 5));
    assertThatThrownBy(() -> ANY.create(1, 2)).hasMessageContaining("createLike");
    assertThatThrownBy(() -> ANY.distance(p(1, 2), new int[3]))
        .hasMessageContaining("Dimensions differ");
  }

  @Test
  void algorithmsTakeJustThePoints() {
    List<Object> points = mixed();
    assertThat(ConvexHull.of(points))
        .containsExactly(points.get(0), points.get(1), points.get(3), points.get(2));
    assertThat(Polygon.of(ConvexHull.of(points)).area()).isEqualTo(6.5);
    Iterator<Object> once = points.iterator();
    assertThat(Box.bounding((Iterable<Object>) () -> once)).isEqualTo(Box.of(p(0, 0), p(4, 3)));
    assertThat(KdTree.of(points).nearest(List.of(5, -1)).orElseThrow().point())
        .isSameAs(points.get(1));
    assertThat(
            KdTree.<Object>of(List.of(p(0, 0), p(9, 9)))
                .nearest(new Tile("b", 8, 8))
                .orElseThrow()
                .index())
        .isEqualTo(1);
    assertThat(ConvexHull.of(List.of())).isEmpty();
    assertThatThrownBy(() -> Box.bounding(Arrays.asList(p(1), null)))
        .hasMessageContaining("index 1 is null");
  }

  @Test
  void aMixedListIsMovedWholeOrNotAtAll() {
    List<Object> points = mixed();
    Object first = points.get(0);
    Bulk.translate(ANY.sequence(points), D, p(1, 2));
    assertThat(points.get(0)).isSameAs(first);
    assertThat(Storages.contents(ANY.sequence(points))).containsExactly(1, 2, 5, 2, 2, 3, 5, 5);
    assertThatThrownBy(() -> Bulk.translate(ANY.sequence(points), D, p(0, Integer.MAX_VALUE - 3)))
        .hasMessageContaining("index 3");
    assertThat(Storages.contents(ANY.sequence(points))).containsExactly(1, 2, 5, 2, 2, 3, 5, 5);
  }

  @Test
  void floatsAreMeasuredInDoubles() {
    float[] a = {0.1f, 0.7f, 1e-3f};
    float[] b = {0.3f, -0.2f, 5};
    double[] x = Points.convert(a, double[].class);
    double[] y = Points.convert(b, double[].class);
    assertThat(ANY.distance(a, b)).isEqualTo(D.distance(x, y)).isNotEqualTo(Points.distance(a, b));
    assertThat(ANY.length(a)).isEqualTo(D.length(x)).isNotEqualTo(Points.length(a));
    assertThat(ANY.dot(a, b)).isEqualTo(D.dot(x, y)).isNotEqualTo(Points.dot(a, b));
    assertThat(ANY.distanceSquared(a, b)).isEqualTo(D.distanceSquared(x, y));
    assertThat(ANY.lengthSquared(a)).isEqualTo(D.lengthSquared(x));
    assertThat(ANY.manhattanDistance(a, b)).isEqualTo(D.manhattanDistance(x, y));
    assertThat(ANY.chebyshevDistance(a, b)).isEqualTo(D.chebyshevDistance(x, y));
    assertThat(ANY.equalWithin(a, b, 5)).isTrue();
    assertThat(ANY.equalWithin(a, b, 4)).isFalse();
  }

  /** Stretches of each class, some longer than a block, with the same coordinates as arrays. */
  @Test
  void aMixedListReadsAsItsCoordinatesDo() {
    Random random = new Random(1);
    for (int n : new int[] {2, 3, 5, 40}) {
      List<Object> points = new ArrayList<>();
      List<double[]> arrays = new ArrayList<>();
      while (points.size() < 5000) {
        Class<?> type = List.of(double[].class, float[].class, int[].class).get(random.nextInt(3));
        for (int left = random.nextInt(9) == 0 ? random.nextInt(1500) : 1; left > 0; left--) {
          double[] c = random.ints(n, -99, 99).asDoubleStream().toArray();
          arrays.add(c);
          points.add(Points.convert(c, type));
        }
      }
      double[] query = new double[n];
      for (Collection<Object> list : List.of(points, new ArrayDeque<>(points))) {
        assertThat(Bulk.distances(ANY, list, D, query))
            .isEqualTo(Bulk.distances(D, arrays, D, query));
        PointSequence copy = Packed.of(new double[n * list.size()]).interleaved(n);
        Bulk.copy(ANY, list, copy);
        assertThat(Bulk.toList(copy, D)).containsExactlyElementsOf(arrays);
      }
      Box box = Box.bounding(D, arrays.subList(0, 9));
      assertThat(points.stream().map(point -> box.locate(ANY, point)).toList())
          .isEqualTo(arrays.stream().map(point -> box.locate(D, point)).toList());
      assertThat(Bulk.filter(ANY, points, box)).hasSameSizeAs(Bulk.filter(D, arrays, box));
    }
  }

  @Test
  void anOddPointInAMixedListIsNamedByItsIndex() {
    for (int at = 1; at < 6; at++) {
      for (Object odd : Arrays.asList(null, p(1, 2, 3), new int[1], new Cell(1, 2, 3))) {
        List<Object> points =
            new ArrayList<>(
                List.of(p(0, 0), p(1, 1), p(2, 2), new int[2], new int[2], new float[2]));
        points.set(at, odd);
        assertThatThrownBy(() -> Box.bounding(ANY, points)).hasMessageContaining("index " + at);
        assertThatThrownBy(() -> KdTree.of(ANY, points)).hasMessageContaining("index " + at);
      }
    }
  }
}
