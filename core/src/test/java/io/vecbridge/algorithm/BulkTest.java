package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.DIGITS;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.packed;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Space;
import io.vecbridge.Storages;
import io.vecbridge.Views;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Region;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BulkTest {
  record Tile(String name, int x, int y) {}

  @Property(seed = "1", tries = 60)
  void allContainersGiveTheAnswersOfALoop(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 8);
    Supplier<double[]> source = hardPoints(random, n);
    List<double[]> points = Stream.generate(source).limit(random.nextInt(1, 900)).toList();
    double[] query = source.get();
    double[] distances = points.stream().mapToDouble(point -> D.distance(point, query)).toArray();
    int nearest =
        IntStream.range(0, points.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> distances[i]))
            .orElseThrow();
    Box box = Box.of(D, source.get(), source.get());
    double[] mean = new double[n];
    Arrays.setAll(
        mean,
        axis ->
            points.stream()
                .map(point -> big(point[axis]))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(big(points.size()), DIGITS)
                .doubleValue());
    Iterable<double[]> unsized = () -> points.stream().iterator();
    for (Iterable<double[]> container : List.of(points, new ArrayDeque<>(points), unsized)) {
      assertThat(Bulk.distances(D, container, D, query)).isEqualTo(distances);
      assertThat(Bulk.nearest(D, container, D, query)).containsSame(points.get(nearest));
      assertThat(Bulk.centroid(D, container, D))
          .containsExactly(mean, within(2 * Math.ulp(D.length(mean))));
      assertThat(Bulk.filter(D, container, box))
          .isEqualTo(points.stream().filter(box.asPredicate(D)).toList());
      assertThat(Box.bounding(D, container).min(D))
          .isEqualTo(points.stream().reduce(D::min).orElseThrow());
    }
    for (PointSequence sequence : List.of(packed(n, points), D.sequence(points))) {
      assertThat(Bulk.distances(sequence, D, query)).isEqualTo(distances);
      assertThat(Bulk.nearest(sequence, D, query)).hasValue(nearest);
      assertThat(Bulk.centroid(sequence, D)).isEqualTo(Bulk.centroid(D, points, D));
      assertThat(Arrays.stream(Bulk.filter(sequence, box)).mapToObj(points::get))
          .isEqualTo(Bulk.filter(D, points, box));
      assertThat(Box.bounding(sequence).max(D))
          .isEqualTo(points.stream().reduce(D::max).orElseThrow());
    }
  }

  @Test
  void theCentroidSurvivesCancellationAndOverflow() {
    assertThat(Bulk.centroid(D, points(1, 1e100, 3, -1e100), D)).containsExactly(1);
    assertThat(Bulk.centroid(D, Collections.nCopies(1000, p(1e308, 1e-308)), D))
        .containsExactly(1e308, 1e-308);
    assertThat(Bulk.centroid(D, points(2, 1, Double.NaN, Double.POSITIVE_INFINITY, 0), D))
        .containsExactly(Double.POSITIVE_INFINITY, Double.NaN);
  }

  @Test
  void boundsNoticeOneOddPointAfterTheyHaveSettled() {
    for (double odd :
        p(Math.nextUp(1.0), -Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY)) {
      for (int index : new int[] {1000, 1999}) {
        List<double[]> points =
            new ArrayList<>(IntStream.range(0, 2000).mapToObj(i -> p(5, i % 2)).toList());
        points.set(index, p(5, odd));
        if (Double.isFinite(odd)) {
          assertThat(List.of(Box.bounding(D, points), Box.bounding(packed(2, points))))
              .containsOnly(Box.of(D, p(5, Math.min(odd, 0)), p(5, Math.max(odd, 1))));
        } else {
          assertThatThrownBy(() -> Box.bounding(packed(2, points)))
              .hasMessageContaining("index " + index);
        }
      }
    }
  }

  @Test
  void onePassTakesConstantMemory() {
    double[] point = p(1, 2);
    Iterable<double[]> many = () -> Collections.nCopies(500_000, point).iterator();
    assertThat(allocatedBy(() -> assertThat(Bulk.centroid(D, many, D)).isEqualTo(point)))
        .isLessThan(100_000);
  }

  @Test
  @SuppressWarnings({"JdkObsolete", "serial"})
  void aLinkedListIsNeverIndexed() {
    List<Tile> tiles =
        new LinkedList<>() {
          @Override
          public Tile get(int index) {
            throw new AssertionError("get is linear");
          }

          @Override
          public Tile set(int index, Tile tile) {
            throw new AssertionError("set is linear");
          }
        };
    IntStream.range(0, 50).forEach(i -> tiles.add(new Tile("t" + i, i, i * i)));
    Space<Tile> space = Space.of(Tile.class);
    Bulk.translate(space.sequence(tiles), D, p(1, 0.5));
    assertThat(tiles.iterator().next()).isEqualTo(new Tile("t0", 1, 1));
    assertThat(ConvexHull.of(space, tiles)).hasSize(50);
    assertThat(Box.bounding(space, tiles).max(0)).isEqualTo(50);
  }

  @Test
  void aWriteThatCannotFinishChangesNothing() {
    short[] array = {1, 2, 3, 32767};
    int[] first = {1, 2};
    List<int[]> mutable = List.of(first, new int[] {3, Integer.MAX_VALUE});
    List<Tile> records =
        new ArrayList<>(List.of(new Tile("a", 1, 2), new Tile("b", 3, Integer.MAX_VALUE)));
    Space<int[]> ints = Space.of(int[].class);
    for (PointSequence points :
        List.of(
            Packed.of(array).interleaved(2),
            ints.sequence(mutable),
            Views.affine(ints, Affine.scaling(0.5, 0.5)).sequence(mutable),
            Space.of(Tile.class).sequence(records))) {
      assertThatThrownBy(() -> Bulk.translate(points, D, p(1, 1)))
          .isInstanceOf(ArithmeticException.class);
      assertThatThrownBy(() -> Bulk.transform(points, Affine.scaling(2, 2)))
          .isInstanceOf(ArithmeticException.class);
    }
    assertThat(array).containsExactly(1, 2, 3, 32767);
    assertThat(first).containsExactly(1, 2);
    assertThat(records.get(0)).isEqualTo(new Tile("a", 1, 2));
    double[] xs = {1};
    PointSequence partlyReadOnly =
        Packed.perAxis(Packed.of(xs), Packed.of(IntBuffer.allocate(1).asReadOnlyBuffer()));
    assertThatThrownBy(() -> Bulk.translate(partlyReadOnly, D, p(1, 1)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(xs).containsExactly(1);
  }

  @Test
  void aliasingDoesNotChangeABulkWrite() {
    double[] shared = p(1, 1);
    Bulk.translate(D.sequence(List.of(shared, p(5, 5), shared)), D, p(1, 0));
    assertThat(shared).containsExactly(2, 1);
    int[] array = {1, 2, 3, 4};
    Bulk.copy(Packed.of(array).interleaved(1, 0, 1, 3), Packed.of(array).interleaved(1, 1, 1, 3));
    assertThat(array).containsExactly(1, 1, 2, 3);
  }

  @Test
  void copyingRoundsByTheChosenMode() {
    int[] array = new int[2];
    Bulk.copy(D, points(2, -0.5, 1.5), Packed.of(array).interleaved(2));
    assertThat(array).containsExactly(-1, 2);
    Bulk.copy(
        D, points(2, -0.5, 1.5), Packed.of(array).interleaved(2).withRounding(RoundingMode.DOWN));
    assertThat(array).containsExactly(0, 1);
  }

  @Test
  void badInputIsNamed() {
    List<double[]> ragged = new ArrayList<>(Collections.nCopies(700, p(1, 2)));
    ragged.add(p(1, 2, 3));
    assertThatThrownBy(() -> Bulk.centroid(D, new ArrayDeque<>(ragged), D))
        .hasMessageContaining("at index 700 has 3");
    ragged.set(700, null);
    assertThatThrownBy(() -> Bulk.centroid(D, ragged, D)).hasMessageContaining("index 700 is null");
    ragged.set(700, p(1, Double.NaN));
    assertThatThrownBy(() -> Box.bounding(D, ragged))
        .hasMessageContaining("index 700 is not finite");
    assertThatThrownBy(() -> Bulk.centroid(D, List.of(), D)).hasMessageContaining("no points");
    assertThatThrownBy(() -> Bulk.copy(D, points(1, 1, 2), packed(1, points(1, 1))))
        .hasMessageContaining("2 points and the target 1");
    assertThatThrownBy(() -> Bulk.distances(D, ragged, D, p(1)))
        .hasMessageContaining("Dimensions differ");
    assertThat(Bulk.nearest(D, List.of(), D, p(1))).isEmpty();
    assertThat(Bulk.nearest(packed(1, points(1, Double.NaN, 5)), D, p(1))).hasValue(1);
  }

  @Property(seed = "2", tries = 60)
  void everyKindOfStorageReadsAlikeAcrossBlocks(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    int size = random.nextInt(1000, 2200);
    double[] all = random.ints((long) size * n, -3, 4).asDoubleStream().toArray();
    List<double[]> points = points(n, all);
    double[] query = points.get(size - 1);
    Region ball = Ball.of(query, 3);
    BigDecimal length =
        IntStream.range(1, size)
            .mapToObj(i -> big(D.distance(points.get(i - 1), points.get(i))))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    for (PointSequence sequence : Storages.holding(n, all)) {
      assertThat(Polylines.length(sequence)).isEqualTo(length.doubleValue());
      assertThat(Bulk.distances(sequence, D, query))
          .isEqualTo(points.stream().mapToDouble(point -> D.distance(point, query)).toArray());
      assertThat(Bulk.nearest(sequence, D, query))
          .isEqualTo(
              IntStream.range(0, size).filter(i -> D.equal(points.get(i), query)).findFirst());
      assertThat(Bulk.filter(sequence, ball))
          .isEqualTo(
              IntStream.range(0, size)
                  .filter(i -> D.distance(points.get(i), query) <= 3)
                  .toArray());
      assertThat(Box.bounding(sequence))
          .isEqualTo(
              Box.of(
                  points.stream().reduce(D::min).orElseThrow(),
                  points.stream().reduce(D::max).orElseThrow()));
      assertThat(Bulk.centroid(sequence, D)).isEqualTo(Bulk.centroid(D, points, D));
    }
  }
}
