package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.packed;
import static io.vecbridge.Oracle.points;
import static io.vecbridge.Oracle.squaredDistanceToSegment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.internal.read.Blocks;
import io.vecbridge.shape.Segment;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimplifyTest {
  @Property(seed = "1", tries = 300)
  void droppedPointsAreWithinTheToleranceAndSplitsAreNeeded(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 5);
    Supplier<double[]> source = hardPoints(random, n);
    List<double[]> path = Stream.generate(source).limit(random.nextInt(2, 14)).toList();
    double tolerance = random.nextInt(3) * D.chebyshevDistance(source.get(), source.get()) / 2;
    int[] kept = Simplify.douglasPeucker(packed(n, path), tolerance);
    assertThat(kept).startsWith(0).endsWith(path.size() - 1).isSorted().doesNotHaveDuplicates();
    for (int i = 1; i < kept.length; i++) {
      assertThat(covers(path, kept[i - 1], kept[i], tolerance)).isTrue();
    }
    assertThat(kept.length == 2).isEqualTo(covers(path, 0, path.size() - 1, tolerance));

    List<double[]> twice = Stream.concat(path.stream(), path.stream()).toList();
    int[] ring = Simplify.douglasPeuckerRing(packed(n, path), tolerance);
    int corners =
        ring.length > 1 && ring[0] == ring[ring.length - 1] ? ring.length - 1 : ring.length;
    for (int i = 0; i < corners; i++) {
      assertThat(
              covers(
                  twice, ring[i], i + 1 < corners ? ring[i + 1] : ring[0] + path.size(), tolerance))
          .isTrue();
    }
  }

  private static boolean covers(List<double[]> path, int from, int to, double tolerance) {
    return IntStream.range(from + 1, to)
        .allMatch(
            i ->
                squaredDistanceToSegment(path.get(from), path.get(to), path.get(i))
                        .compareTo(big(tolerance).pow(2))
                    <= 0);
  }

  @Test
  void knownCases() {
    assertThat(Simplify.douglasPeucker(packed(2, Collections.nCopies(11, p(0, 90))), 1))
        .containsExactly(0, 10);
    assertThat(Simplify.douglasPeuckerRing(D, points(2, 0, 0.5, 0, 1, 1, 1, 1, 0, 0, 0), 0))
        .containsExactly(p(0, 1), p(1, 1), p(1, 0), p(0, 0));
    assertThat(
            Simplify.douglasPeuckerRing(
                packed(2, points(2, 0, 0.5, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0.5)), 0))
        .containsExactly(1, 2, 3, 4, 1);
    assertThat(Simplify.douglasPeucker(D, points(2, 0, 0, 5, 0, 1, 0), 1))
        .as("beyond the segment's end")
        .hasSize(3);
    assertThat(Simplify.douglasPeucker(D, points(2, 0, 0, 1, 1, 3, 0), 1))
        .as("exactly at the tolerance")
        .hasSize(2);
    assertThat(Simplify.douglasPeucker(D, List.of(), 1)).isEmpty();
    assertThat(Simplify.douglasPeuckerRing(D, points(1, 4), 1)).hasSize(1);
    assertThatThrownBy(() -> Simplify.douglasPeucker(D, List.of(), Double.NaN))
        .hasMessageContaining("tolerance");
  }

  @Test
  void aThinRingNeedNotCollapse() {
    List<double[]> ring = points(2, 16, 3, 5, 0, 17, 0, 19, 3);
    assertThat(Simplify.douglasPeuckerRing(D, ring, 3.1)).hasSize(3);
    assertThat(Simplify.douglasPeuckerRing(D, ring, 11.5)).hasSize(1);
  }

  /** The textbook method, in plain doubles, which serve on input without near-ties. */
  private static int[] textbook(List<double[]> path, double tolerance) {
    TreeSet<Integer> kept = new TreeSet<>(List.of(0, path.size() - 1));
    for (int from = 0; from < path.size() - 1; ) {
      int to = kept.higher(from);
      Segment chord = Segment.of(D, path.get(from), path.get(to));
      int farthest = -1;
      double greatest = tolerance;
      for (int i = from + 1; i < to; i++) {
        double distance = chord.distance(D, path.get(i));
        farthest = distance > greatest ? i : farthest;
        greatest = Math.max(greatest, distance);
      }
      if (farthest < 0) {
        from = to;
      } else {
        kept.add(farthest);
      }
    }
    return kept.stream().mapToInt(i -> i).toArray();
  }

  private static List<double[]> path(int size, IntFunction<double[]> point) {
    return IntStream.range(0, size).mapToObj(point).toList();
  }

  @Test
  void keepsWhatTheTextbookMethodKeeps() {
    Random random = new Random(2);
    double[] walker = new double[3];
    for (List<double[]> path :
        List.of(
            path(2000, i -> D.add(walker, random.doubles(3, -1, 1).toArray(), walker).clone()),
            path(8000, i -> p(i * Math.cos(i * 0.11), i * Math.sin(i * 0.11))),
            path(
                8000,
                i -> p(i + Math.sin(i * 0.21), i * 0.5 + (9 + i * 1e-3) * Math.sin(i * 0.21))))) {
      assertThat(Simplify.douglasPeucker(packed(path.get(0).length, path), 0.7))
          .isEqualTo(textbook(path, 0.7));
    }
  }

  @Test
  void cleanSignalsTakeLittleWorkAtEverySizeAndStayWithinTheTolerance() {
    Map<String, IntFunction<double[]>> signals =
        Map.of(
            "sine", i -> p(i, Math.sin(i * Math.PI / 50)),
            "square", i -> p(i, Math.floorDiv(i, 10) % 2),
            "sawtooth", i -> p(i, i % 25),
            "triangle", i -> p(i, Math.abs(i % 14 - 7)),
            "spiral", i -> p(i * Math.cos(i / 16.0), i * Math.sin(i / 16.0)),
            "horn", i -> p(i, (i % 2 - 0.5) * i * i * 1e-3),
            "helix", i -> p(Math.cos(i / 16.0), Math.sin(i / 16.0), i),
            "wave in 1D", i -> p(i * (i % 2 - 0.5)),
            "line", i -> p(0.1 * i, 0.3 * i),
            "line in 3D", i -> p(0.1 * i, 0.3 * i, 0.7 * i));
    signals.forEach(
        (name, signal) -> {
          for (int size : new int[] {5000, 50_000}) {
            List<double[]> path = path(size, signal);
            double tolerance = name.startsWith("line") ? 0 : 0.1;
            DouglasPeucker run = new DouglasPeucker(Blocks.of(D, path), tolerance);
            int[] kept = run.path();
            assertThat(run.work)
                .as(name)
                .isBetween((long) size - 2, (name.equals("horn") ? 400L : 150L) * size);
            for (int i = 1; i < kept.length; i += 1 + kept.length / 40) {
              assertThat(covers(path, kept[i - 1], kept[i], tolerance)).as(name).isTrue();
            }
          }
        });
  }

  @Test
  void aStraightStretchIsNeverSplitWhateverCameBefore() {
    for (int n = 2; n <= 3; n++) {
      int axes = n;
      List<double[]> path =
          path(30_000, i -> Arrays.copyOf(p(i, i < 20_000 ? Math.abs(i % 14 - 7) : 0), axes));
      assertThat(
              Arrays.stream(Simplify.douglasPeucker(packed(n, path), 0.1)).filter(i -> i > 20_000))
          .containsExactly(29_999);
    }
    assertThat(Simplify.douglasPeucker(packed(3, path(5000, i -> p(i, 2 * i, 7))), 0))
        .containsExactly(0, 4999);
  }
}
