package io.vecbridge.internal.tree;

import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoxTreeTest {
  private final Random random = new Random(1);

  private static BoxTree treeOf(List<double[]> boxes, int leafSize) {
    return BoxTree.of(
        boxes.size(), leafSize, (item, box) -> System.arraycopy(boxes.get(item), 0, box, 0, 6));
  }

  private static double[] box(double[] a, double[] b) {
    return IntStream.range(0, 6)
        .mapToDouble(k -> k < 3 ? Math.min(a[k], b[k]) : Math.max(a[k - 3], b[k - 3]))
        .toArray();
  }

  /** Grids, equal points, sizes that double, clusters far apart, and the ends of the range. */
  private Supplier<double[]> points(int trial) {
    double scale = Math.scalb(1.0, random.nextInt(-1074, 1020));
    return switch (trial % 7) {
      case 0 -> () -> p(Math.scalb(1.0, random.nextInt(-1000, 1000)), 0, 0);
      case 1 -> () -> random.ints(3, -9, 9).mapToDouble(v -> v * scale).toArray();
      case 2 -> () -> random.doubles(3).map(v -> v * 1e-6 + 5e6 * random.nextInt(2)).toArray();
      case 3 -> () -> random.ints(3, -4, 5).mapToDouble(v -> Double.MAX_VALUE / 4 * v).toArray();
      case 4 -> () -> p(random.nextDouble(), random.nextDouble(), random.nextInt(3) / 3.0);
      default -> hardPoints(random, 3);
    };
  }

  private List<double[]> boxes(int trial, int most, Supplier<double[]> points) {
    return Stream.generate(points)
        .limit(trial < 12 ? trial : random.nextInt(most))
        .map(corner -> box(corner, random.nextInt(9) == 0 ? points.get() : corner))
        .toList();
  }

  private static void add(BoxTree tree, int leaf, BitSet found) {
    Arrays.stream(tree.items, BoxTree.start(leaf), BoxTree.end(leaf)).forEach(found::set);
  }

  private static BitSet meeting(BoxTree tree, int node, double[] b) {
    BitSet found = new BitSet();
    int children = tree.meeting(node, b[0], b[1], b[2], b[3], b[4], b[5]);
    for (int k : BitSet.valueOf(new long[] {children}).stream().toArray()) {
      if (tree.link(node + k) >= 0) {
        found.or(meeting(tree, tree.link(node + k), b));
      } else {
        add(tree, tree.link(node + k), found);
      }
    }
    return found;
  }

  private static BitSet near(BoxTree tree, double[] q, double reach) {
    BitSet found = new BitSet();
    TreeWalk walk = new TreeWalk(tree);
    for (int link = 0; link != TreeWalk.DONE; link = walk.next(reach)) {
      if (link >= 0) {
        tree.gaps(link, q[0], q[1], q[2], walk.bounds);
        walk.open(link);
      } else {
        add(tree, link, found);
      }
    }
    return found;
  }

  private static BitSet along(BoxTree tree, double[] origin, double[] direction, double reach) {
    BitSet found = new BitSet();
    RayWalk walk = new RayWalk(origin, direction);
    for (int leaf = walk.first(tree, reach); leaf != TreeWalk.DONE; leaf = walk.next(tree, reach)) {
      add(tree, leaf, found);
    }
    return found;
  }

  /** The same by the entries of each node, as an index of regions goes. */
  private static BitSet byEntries(BoxTree tree, double[] origin, double[] direction, double reach) {
    BitSet found = new BitSet();
    RayWalk ray = new RayWalk(origin, direction);
    TreeWalk walk = new TreeWalk(tree);
    for (int link = 0; link != TreeWalk.DONE; link = walk.next(reach)) {
      if (link >= 0) {
        ray.entries(tree, link, walk.bounds);
        walk.open(link);
      } else {
        add(tree, link, found);
      }
    }
    return found;
  }

  /** Returns the items below a node, having checked that each slot's box holds its own. */
  private static List<Integer> below(BoxTree tree, int node, int depth, List<double[]> boxes) {
    assertThat(depth).isLessThanOrEqualTo(tree.depth);
    List<Integer> all = new ArrayList<>();
    for (int slot = node; slot < tree.endOfChildren(node); slot++) {
      int link = tree.link(slot);
      List<Integer> own =
          link >= 0
              ? below(tree, link, depth + 1, boxes)
              : Arrays.stream(tree.items, BoxTree.start(link), BoxTree.end(link)).boxed().toList();
      double[] box = tree.box(slot, new double[6]);
      assertThat(own).isNotEmpty().allMatch(item -> holds(box, boxes.get(item)));
      assertThat(holds(tree.bounds(), box)).isTrue();
      assertThat(link < 0 || tree.parent(link) == slot).isTrue();
      all.addAll(own);
    }
    return all;
  }

  private static boolean holds(double[] box, double[] other) {
    return IntStream.range(0, 3).allMatch(k -> box[k] <= other[k] && box[k + 3] >= other[k + 3]);
  }

  @Test
  void findsWhatAScanFinds() {
    for (int trial = 0; trial < 350; trial++) {
      Supplier<double[]> points = points(trial);
      List<double[]> boxes = boxes(trial, 1000, points);
      BoxTree tree = treeOf(boxes, 2 + trial % 6);
      assertThat(below(tree, 0, 1, boxes).stream().sorted().toList())
          .isEqualTo(IntStream.range(0, boxes.size()).boxed().toList());
      double[] q = points.get();
      double[] query = box(q, trial % 2 == 0 ? q : points.get());
      BitSet met = meeting(tree, 0, query);
      for (int item = 0; item < boxes.size(); item++) {
        double[] b = boxes.get(item);
        if (IntStream.range(0, 3).allMatch(k -> b[k] <= query[k + 3] && b[k + 3] >= query[k])) {
          assertThat(met.get(item)).isTrue();
        }
        if (item < 10) {
          double distance =
              IntStream.range(0, 3)
                  .mapToDouble(k -> Math.max(0, Math.max(b[k] - q[k], q[k] - b[k + 3])))
                  .reduce(0, Math::hypot);
          assertThat(near(tree, q, distance).get(item)).isTrue();
        }
      }
    }
  }

  /** Whether o + t·d lies in a box for some t from 0 to a reach, in exact fractions. */
  private static boolean meets(double[] box, double[] o, double[] d, double reach) {
    BigDecimal[] from = {BigDecimal.ZERO, BigDecimal.ONE};
    BigDecimal[] to = {new BigDecimal(reach), BigDecimal.ONE};
    for (int k = 0; k < 3; k++) {
      if (d[k] == 0 && (o[k] < box[k] || o[k] > box[k + 3])) {
        return false;
      } else if (d[k] != 0) {
        BigDecimal[] in = time(box[d[k] > 0 ? k : k + 3], o[k], d[k]);
        BigDecimal[] out = time(box[d[k] > 0 ? k + 3 : k], o[k], d[k]);
        from = isLess(from, in) ? in : from;
        to = isLess(out, to) ? out : to;
      }
    }
    return !isLess(to, from);
  }

  private static BigDecimal[] time(double side, double o, double d) {
    BigDecimal way = new BigDecimal(side).subtract(new BigDecimal(o));
    return new BigDecimal[] {d < 0 ? way.negate() : way, new BigDecimal(Math.abs(d))};
  }

  private static boolean isLess(BigDecimal[] a, BigDecimal[] b) {
    return a[0].multiply(b[1]).compareTo(b[0].multiply(a[1])) < 0;
  }

  /** Rays graze a corner, from near and far, and may end just there. */
  @Test
  void aRayComesToEveryBoxThatItMeets() {
    int hits = 0;
    for (int trial = 12; trial < 400; trial++) {
      List<double[]> boxes = boxes(trial, 300, points(trial));
      BoxTree tree = treeOf(boxes, 4);
      for (int item = 0; item < Math.min(40, boxes.size()); item++) {
        double[] b = boxes.get(item);
        double[] d =
            random
                .ints(3, -4, 5)
                .mapToDouble(v -> Math.scalb(v / 4.0, random.nextInt(4) > 0 ? 0 : -30))
                .toArray();
        d[random.nextInt(3)] = random.nextBoolean() ? 0.75 : -0.625;
        double size = Arrays.stream(b).map(Math::abs).max().orElseThrow();
        double t =
            Math.scalb(random.nextInt(9) * 1.0, Math.getExponent(size) + random.nextInt(-40, 70));
        double[] o = new double[3];
        Arrays.setAll(o, k -> b[k + 3 * random.nextInt(2)] - t * d[k]);
        double reach = random.nextBoolean() ? t : Double.MAX_VALUE;
        if (Arrays.stream(o).allMatch(Double::isFinite) && meets(b, o, d, reach)) {
          hits++;
          assertThat(along(tree, o, d, reach).get(item)).as("trial %d", trial).isTrue();
          assertThat(byEntries(tree, o, d, reach).get(item)).as("trial %d", trial).isTrue();
          assertThat(new RayWalk(o, d).entry(b, 0)).isLessThanOrEqualTo(reach);
        }
      }
    }
    assertThat(hits).isGreaterThan(3000);
  }

  /** A ray through a point that it passes at a rounded place; floats alone would lose it. */
  @Test
  void aRayComesToASmallBoxAroundItsRoundedPosition() {
    for (int trial = 0; trial < 100; trial++) {
      double far = Math.scalb(1.0, random.nextInt(50));
      double[] d = random.doubles(3, -1, 1).toArray();
      double[] o = Arrays.stream(d).map(v -> random.nextDouble() - far * v).toArray();
      List<double[]> boxes = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        double t = far + random.nextDouble();
        double[] b = new double[6];
        Arrays.setAll(b, k -> Math.fma(t, d[k % 3], o[k % 3]));
        Arrays.setAll(b, k -> k < 3 ? Math.nextDown(b[k]) : Math.nextUp(b[k]));
        boxes.add(b);
      }
      assertThat(along(treeOf(boxes, 2), o, d, far + 1).cardinality()).isEqualTo(200);
    }
  }

  /** Shuffled cubes of a 20³ grid are placed by a map, and perhaps joined by an outlier. */
  private void assertNoScan(UnaryOperator<double[]> place, double step, double[]... outliers) {
    List<double[]> boxes = new ArrayList<>(List.of(outliers));
    for (int i = 0; i < 8000; i++) {
      double[] corner = p(i % 20, Math.floorDiv(i, 20) % 20, Math.floorDiv(i, 400));
      double[] opposite = Arrays.stream(corner).map(v -> v + 0.5).toArray();
      boxes.add(random.nextInt(boxes.size() + 1), box(place.apply(corner), place.apply(opposite)));
    }
    BoxTree tree = treeOf(boxes, 4);
    assertThat(tree.slots()).isLessThan(8000);
    for (int i = 0; i < 50; i++) {
      double[] q = place.apply(random.doubles(3, 0, 20).toArray());
      double[] d = random.doubles(3, -1, 1).toArray();
      assertThat(meeting(tree, 0, box(q, q)).cardinality()).isLessThan(20);
      assertThat(near(tree, q, step).cardinality()).isLessThan(100);
      assertThat(along(tree, q, d, Double.POSITIVE_INFINITY).cardinality()).isLessThan(200);
      assertThat(byEntries(tree, q, d, Double.POSITIVE_INFINITY).cardinality()).isLessThan(200);
      assertThat(along(tree, q, d, step).cardinality()).isLessThan(40);
      double[] afar = new double[3];
      Arrays.setAll(afar, k -> q[k] - 1e11 * step * d[k]);
      assertThat(along(tree, afar, d, Double.POSITIVE_INFINITY).cardinality()).isLessThan(200);
      double[] above = p(q[0], q[1], 1e305);
      assertThat(along(tree, above, p(0, 0, -1), 2e305).cardinality()).isLessThan(200);
    }
  }

  @Test
  void noPlaceOrSizeMakesAScan() {
    double[] far = p(-1e30, 0, 0, -1e30, 0, 0);
    assertNoScan(v -> v, 1);
    assertNoScan(v -> v, 1, far);
    UnaryOperator<double[]> utm = v -> p(5e5 + v[0] / 1e3, 5.8e6 + v[1] / 1e3, v[2] / 1e3);
    assertNoScan(utm, 1e-3);
    assertNoScan(utm, 1e-3, new double[6], p(0, 0, -9, 1e6, 1e7, -8));
    for (double scale : p(1e-290, 1e-60, 1e60, 1e290)) {
      assertNoScan(v -> Arrays.stream(v).map(c -> c * scale).toArray(), scale, p(1, 1, 1, 2, 2, 2));
    }
  }

  @Test
  void aWalkTakesNearerChildrenFirst() {
    List<double[]> boxes =
        IntStream.range(0, 500).mapToObj(i -> p(i, 0, 0, i + 0.5, 1, 1)).toList();
    BoxTree tree = treeOf(boxes, 2);
    RayWalk walk = new RayWalk(p(1000, 0.5, 0.5), p(-1, 0, 0));
    int last = 500;
    for (int leaf = walk.first(tree, 2000); leaf != TreeWalk.DONE; leaf = walk.next(tree, 2000)) {
      assertThat(tree.items[BoxTree.start(leaf)]).isLessThan(last);
      last = tree.items[BoxTree.start(leaf)];
    }
    assertThat(last).isLessThan(2);
  }
}
