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

  @Test
  void aBoxMovesAPointToWhereItsDestinationCanBe() {
    Random random = new Random(1);
    Space<int[]> ints = Space.of(int[].class);
    Space<float[]> floats = Space.of(float[].class);
    for (int round = 0; round < 500; round++) {
      Box box = Box.of(p(-0.1 - round % 3, -1.7), p(2.6, 3 + round % 2 * 0.3));
      int[] point = random.ints(2, -6, 7).toArray();
      float[] same = {(float) point[0], (float) point[1]};
      for (Object source : List.of(point, same)) {
        assertThat(box.clamp(source, new int[2])).isEqualTo(box.clamp(ints, point));
        assertThat(box.clamp(source, new float[2])).isEqualTo(box.clamp(floats, same));
        assertThat(box.wrap(source, new int[2])).isEqualTo(box.wrap(ints, point));
        assertThat(box.wrap(source, new float[2])).isEqualTo(box.wrap(floats, same));
        assertThat(box.snapToEdge(source, new int[2])).isEqualTo(box.snapToEdge(ints, point));
        assertThat(box.snapToEdge(source, new float[2])).isEqualTo(box.snapToEdge(floats, same));
        assertThat(box.pushOutside(source, new int[2])).isEqualTo(box.pushOutside(ints, point));
        assertThat(box.pushOutside(source, new float[2])).isEqualTo(box.pushOutside(floats, same));
      }
    }
    long[] wraps = new long[2];
    Box square = Box.of(p(0, 0), p(5, 5));
    assertThat(square.wrapAndCount(p(11, -1), new Point(), wraps)).isEqualTo(new Point(1, 4));
    assertThat(wraps).containsExactly(2, -1);
    assertThat(square.pushOutside(p(5.2, 2.6), new Point())).isEqualTo(new Point(6, 3));
    assertThat(square.pushOutside(p(5.6, 2.6), new Point())).isEqualTo(new Point(6, 3));
    assertThat(square.pushOutside(p(5 + 1e-12, 2), new float[2]))
        .containsExactly(Math.nextUp(5f), 2);
    assertThat(square.clamp(p(1e30, 2.5), new Point())).isEqualTo(new Point(5, 3));
    assertThat(
            square.clamp(Space.ofAny().withRounding(RoundingMode.FLOOR), p(1e30, 2.5), new Point()))
        .isEqualTo(new Point(5, 2));
    // For ints, both faces are equally near.
    assertThat(Box.of(p(-9, -9), p(2.9, 2)).snapToEdge(Space.ofAny(), new Point(0, 0)))
        .isEqualTo(new Point(2, 0));
    assertThatThrownBy(() -> square.clamp(p(1, 2), new int[3]))
        .hasMessageContaining("Dimensions differ");
    Point dest = new Point(8, 9);
    assertThatThrownBy(() -> Box.of(p(0, 0.2), p(1, 0.4)).clamp(p(0, 0), dest))
        .isInstanceOf(ArithmeticException.class);
    assertThat(dest).isEqualTo(new Point(8, 9));
  }

  @Test
  void arithmeticIntoAnotherClassKeepsLongsAndNamesItsOperand() {
    record Big(long x, long y) {}
    long odd = (1L << 60) + 1;
    Big a = new Big(odd, -odd);
    int[] b = {2, 2};
    assertThat(Points.add(a, b, new long[2])).containsExactly(odd + 2, 2 - odd);
    assertThat(Points.subtract(a, b, new long[2])).containsExactly(odd - 2, -odd - 2);
    assertThat(Points.min(a, b, new long[2])).containsExactly(2, -odd);
    assertThat(Points.max(a, b, new long[2])).containsExactly(odd, 2);
    assertThat(Points.add(b, p(0.25, 0.5), new float[2])).containsExactly(2.25f, 2.5f);
    assertThat(Points.add(p(0.5, 0.5), p(0.5, 0.5), new int[2])).containsExactly(1, 1);
    assertThatThrownBy(() -> Points.add(QUERY, new int[3], new float[2]))
        .hasMessageContaining("Tile has 2");
    assertThatThrownBy(() -> Points.add(QUERY, b, new float[3])).hasMessageContaining("Tile has 2");
  }

  @Test
  void weightsAndText() {
    double[] weights = new double[3];
    assertThat(Triangle.of(p(0, 0), p(4, 0), p(0, 4)).barycentricInto(new Point(1, 2), weights))
        .isSameAs(weights)
        .containsExactly(0.25, 0.25, 0.5);
    assertThat(Points.format(p(1.5, -2))).isEqualTo("(1.5, -2.0)");
    assertThat(Points.parse("(3, 4)", Point.class)).isEqualTo(new Point(3, 4));
  }

  @Test
  void bulk() {
    Ball ball = Ball.of(AT, 4);
    for (List<Object> points : lists()) {
      PointSequence packed = Packed.of(new double[12]).interleaved(2);
      Bulk.copy(points, packed);
      assertThat(Bulk.toList(packed, double[].class)).containsExactlyElementsOf(PATH);
      assertThat(Bulk.centroid(points, double[].class)).isEqualTo(Bulk.centroid(D, PATH, D));
      assertThat(Bulk.centroid(packed, double[].class)).isEqualTo(Bulk.centroid(D, PATH, D));
      assertThat(Bulk.distances(points, QUERY)).isEqualTo(Bulk.distances(D, PATH, D, AT));
      assertThat(Bulk.distances(packed, QUERY)).isEqualTo(Bulk.distances(D, PATH, D, AT));
      assertThat(Bulk.nearest(points, QUERY)).containsSame(points.get(2));
      assertThat(Bulk.nearest(packed, QUERY)).hasValue(2);
      assertThat(Bulk.filter(points, ball)).isEqualTo(points.subList(1, 4));
      Bulk.translate(packed, QUERY);
      Bulk.translate(points, QUERY);
      assertThat(arrays(points)).containsExactlyElementsOf(Bulk.toList(packed, D)).startsWith(AT);
      Bulk.transform(points, Affine.scaling(2, 3));
      assertThat(points.get(0)).isEqualTo(new Tile("t", 14, 6));
      assertThat(arrays(points)).endsWith(p(14, 27));
    }
    List<Object> none = new ArrayList<>();
    Bulk.translate(none, QUERY);
    Bulk.transform(none, Affine.scaling(2, 3));
    assertThat(Bulk.nearest(none, QUERY)).isEmpty();
    assertThatThrownBy(() -> Bulk.centroid(none, Point.class)).hasMessageContaining("no points");
  }

  @Test
  void paths() {
    PointSequence packed = Oracle.packed(2, PATH);
    List<double[]> other = PATH.subList(1, 4);
    assertThat(Polylines.distance(packed, QUERY)).isEqualTo(2);
    assertThat(Polylines.distanceAlong(packed, QUERY)).isEqualTo(7);
    assertThat(Polylines.closestPoint(packed, QUERY)).isEqualTo(new Tile("q", 5, 2));
    assertThat(Polylines.pointAt(packed, 7, Point.class)).isEqualTo(new Point(5, 2));
    for (List<Object> path : lists()) {
      assertThat(Polylines.length(path)).isEqualTo(Polylines.length(D, PATH));
      assertThat(Polylines.distance(path, QUERY)).isEqualTo(2);
      assertThat(Polylines.distanceAlong(path, QUERY)).isEqualTo(7);
      assertThat(Polylines.closestPoint(path, QUERY)).isEqualTo(new Tile("q", 5, 2));
      assertThat(Polylines.pointAt(path, 7)).isEqualTo(new Tile("t", 5, 2));
      assertThat(Polylines.path(path).nearest(QUERY).position(Point.class))
          .isEqualTo(new Point(5, 2));
      assertThat(Polylines.hausdorffDistance(path, other))
          .isEqualTo(Polylines.hausdorffDistance(D, PATH, D, other));
      assertThat(Polylines.frechetDistance(other, path))
          .isEqualTo(Polylines.frechetDistance(D, other, D, PATH));
      assertThat(arrays(Simplify.douglasPeucker(path, 1.9)))
          .containsExactlyElementsOf(Simplify.douglasPeucker(D, PATH, 1.9));
      assertThat(arrays(Simplify.douglasPeuckerRing(path, 1.9)))
          .containsExactlyElementsOf(Simplify.douglasPeuckerRing(D, PATH, 1.9));
      assertThat(EnclosingBall.of(path)).hasToString(EnclosingBall.of(D, PATH).toString());
    }
  }

  @Test
  void anIndexTakesQueriesOfAnyType() {
    List<Point> points = PATH.stream().map(c -> Points.convert(c, Point.class)).toList();
    MovingIndex<Point> moving = MovingIndex.of(Point.class);
    points.forEach(moving::add);
    for (PointIndex<Point> index :
        List.of(KdTree.of(points), KdTree.of(Space.of(Point.class), points), moving)) {
      assertThat(index.nearest(QUERY).orElseThrow().point()).isSameAs(points.get(2));
      assertThat(index.nearest(AT, 3)).map(Neighbor::index).containsExactly(2, 3, 1);
      assertThat(index.nearest(QUERY, point -> point.y > 0).orElseThrow().index()).isEqualTo(3);
      assertThat(index.nearest(QUERY, 2, point -> point.x < 5))
          .map(Neighbor::index)
          .containsExactly(1, 4);
      assertThat(index.withinDistance(QUERY, 3)).map(Neighbor::index).containsExactly(2, 3);
      assertThatThrownBy(() -> index.nearest(null)).hasMessage("query");
    }
    assertThat(KdTree.of(Oracle.packed(2, PATH)).nearest(QUERY).orElseThrow().index()).isEqualTo(2);
  }

  @Test
  void anIndexOfAViewReadsItsQueriesInThatView() {
    KdTree<double[]> swapped = KdTree.of(Views.axes(D, 1, 0), PATH);
    assertThat(swapped.nearest(p(0, 7)).orElseThrow().index()).isEqualTo(5);
    Tile query = new Tile("q", 7, 0);
    assertThatThrownBy(() -> swapped.nearest(query))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Points.spaceOf(query)");
    assertThat(swapped.nearest(Points.spaceOf(query), query).orElseThrow().index()).isEqualTo(5);
  }

  /** Its members x and y are what the index of its superclass reads. */
  static final class Raised extends Flat {
    public double z = 9;
  }

  static class Flat {
    public double x;
    public double y;
  }

  @Test
  void anIndexOfAClassReadsASubclassAsThatClass() {
    KdTree<Flat> tree = KdTree.of(Space.of(Flat.class), List.of(new Flat()));
    assertThat(tree.nearest(new Raised()).orElseThrow().distance()).isZero();
  }

  @Test
  void aPointThatIsPackedInAnIntIsNoCount() {
    Space<Integer> cells = Space.of(Accessors.<Integer>of(cell -> cell >> 8, cell -> cell & 255));
    KdTree<Integer> tree = KdTree.of(cells, List.of(0x101, 0x909));
    assertThat(tree.nearest(cells, 0x808).orElseThrow().point()).isEqualTo(0x909);
    assertThat(tree.nearest(0x808, 2)).map(Neighbor::point).containsExactly(0x909, 0x101);
  }
}
