package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PathPairsTest {
  private static Snapshot track(int size, IntFunction<double[]> point) {
    return Snapshot.of(Blocks.of(D, IntStream.range(0, size).mapToObj(point).toList()));
  }

  @Property(seed = "1", tries = 300)
  void bothAgreeWithTheirFullTables(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<double[]> noise = hardPoints(random, random.nextInt(1, 4));
    double pace = random.nextInt(3) * D.distance(noise.get(), noise.get());
    List<List<double[]>> paths =
        random
            .ints(2, 1, 70)
            .mapToObj(
                size ->
                    IntStream.range(0, size)
                        .mapToObj(
                            i -> {
                              double[] point = noise.get();
                              point[0] += 30 * pace * i / size;
                              return point;
                            })
                        .toList())
            .toList();
    List<double[]> a = paths.get(0);
    List<double[]> b = paths.get(1);
    double[][] leash = new double[a.size() + 1][b.size() + 1];
    Arrays.stream(leash).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    leash[0][0] = 0;
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        leash[i + 1][j + 1] =
            Math.max(
                D.distance(a.get(i), b.get(j)),
                Math.min(leash[i][j], Math.min(leash[i + 1][j], leash[i][j + 1])));
      }
    }
    assertThat(Polylines.frechetDistance(D, a, D, b)).isEqualTo(leash[a.size()][b.size()]);
    assertThat(Polylines.hausdorffDistance(D, a, D, b))
        .isEqualTo(Math.max(farthest(a, b), farthest(b, a)));
  }

  private static double farthest(List<double[]> from, List<double[]> to) {
    return from.stream()
        .mapToDouble(p -> to.stream().mapToDouble(q -> D.distance(p, q)).min().orElseThrow())
        .max()
        .orElseThrow();
  }

  @Test
  void similarTracksTakeLinearWork() {
    Random random = new Random(1);
    for (int size : new int[] {2000, 20_000}) {
      Snapshot road = track(size, i -> p(i, 20 * Math.sin(i / 50.0)));
      for (Snapshot other :
          List.of(
              track(size, i -> p(i, 20 * Math.sin(i / 50.0) + i / 1000.0)),
              track(
                  size,
                  i ->
                      p(
                          i + random.nextGaussian(),
                          20 * Math.sin(i / 50.0) + random.nextGaussian())),
              track(size / 2, i -> p(2 * i + random.nextGaussian(), 20 * Math.sin(i / 25.0))))) {
        Frechet frechet = new Frechet(road, other);
        Hausdorff hausdorff = new Hausdorff(road, other);
        assertThat(frechet.distance()).isBetween(hausdorff.distance, 25.0);
        assertThat(frechet.work).isLessThan(80L * size);
        assertThat(hausdorff.work).isLessThanOrEqualTo(10L * size);
      }
    }
  }
}
