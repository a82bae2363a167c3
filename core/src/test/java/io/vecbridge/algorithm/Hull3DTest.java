package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.Solids;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Hull3DTest {
  /**
   * A closed surface on some of the points, with all points behind each triangle, is the hull. A
   * vertex is a true corner if the normals of its triangles span space.
   */
  private static void isTheHull(List<double[]> points) {
    Hull3D<double[]> hull = ConvexHull.in3D(D, points);
    List<double[]> vertices = hull.vertices();
    for (int i = 0; i < vertices.size(); i++) {
      double[] vertex = vertices.get(i);
      assertThat(points.stream().filter(point -> D.equal(point, vertex)).findFirst())
          .containsSame(vertex)
          .containsSame(points.get(hull.indices()[i]));
    }
    int[] t = hull.mesh().indices();
    if (!hull.mesh().isClosed()) {
      assertThat(points).allMatch(point -> hull.mesh().distance(D, point) == 0);
      for (int i = 0; vertices.size() > 2 && i < vertices.size(); i++) {
        assertThat(
                Solids.normal(
                    vertices.get(i),
                    vertices.get((i + 1) % vertices.size()),
                    vertices.get((i + 2) % vertices.size())))
            .anyMatch(part -> part.signum() != 0);
      }
      return;
    }
    assertThat(t).hasSize(3 * (2 * vertices.size() - 4));
    Map<Integer, List<BigDecimal[]>> normals = new HashMap<>();
    for (int i = 0; i < t.length; i += 3) {
      double[] a = vertices.get(t[i]);
      BigDecimal[] normal = Solids.normal(a, vertices.get(t[i + 1]), vertices.get(t[i + 2]));
      assertThat(
              points.stream()
                  .mapToInt(point -> Solids.dot(normal, Solids.minus(point, a)).signum())
                  .distinct()
                  .toArray())
          .containsExactlyInAnyOrder(-1, 0);
      Arrays.stream(t, i, i + 3)
          .forEach(vertex -> normals.computeIfAbsent(vertex, any -> new ArrayList<>()).add(normal));
    }
    assertThat(normals.values())
        .hasSameSizeAs(vertices)
        .allMatch(
            around ->
                around.stream()
                    .anyMatch(
                        u ->
                            around.stream()
                                .anyMatch(
                                    v ->
                                        Solids.dot(around.get(0), Solids.cross(u, v)).signum()
                                            != 0)));
  }

  @Test
  void latticesDuplicatesAndNearlyFlatPoints() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Supplier<double[]> source =
          trial % 10 == 0
              ? hardPoints(random, 3)
              : () -> random.ints(3, 0, 4).asDoubleStream().toArray();
      Affine map =
          switch (trial % 10) {
            case 1 -> Affine.rotation(random.doubles(3).toArray(), 1);
            case 2 -> Affine.of(new double[][] {{1, 2, 0}, {0, 1, 0}, {3, -1, 0}});
            case 3 -> Affine.of(new double[][] {{0.1, 0.2, 0}, {0, 1, 0}, {0.3, -0.7, 0}});
            case 4 -> Affine.of(new double[][] {{1, 2, 0, 1e12}, {1, 3, 1, 0}, {0, 1, 2, 0}});
            default -> Affine.identity(3);
          };
      List<double[]> points =
          new ArrayList<>(
              Stream.generate(source)
                  .limit(1 + random.nextInt(trial % 20 < 10 ? 8 : 60))
                  .map(point -> map.apply(D, point))
                  .toList());
      if (trial % 10 == 5) {
        points.add(p(1e18, -3e17, 5));
      }
      isTheHull(points);
    }
  }

  @Test
  void thePrismOfAnOctagon() {
    List<int[]> corners = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      corners.add(
          new int[] {
            ((i & 1) * 2 - 1) * ((i & 4) == 0 ? 40 : 100),
            ((i & 2) - 1) * ((i & 4) == 0 ? 100 : 40),
            i < 8 ? 0 : 100
          });
    }
    Hull3D<int[]> hull = ConvexHull.in3D(corners);
    assertThat(hull.vertices()).isEqualTo(corners);
    assertThat(hull.mesh().volume()).isEqualTo(3_280_000);
  }

  @Test
  void largeRegularInput() {
    double[] lattice =
        IntStream.range(0, 3 * 64_000)
            .mapToDouble(i -> i / 3 / (i % 3 == 0 ? 1 : i % 3 == 1 ? 40 : 1600) % 40)
            .toArray();
    assertThat(ConvexHull.in3D(Packed.of(lattice).interleaved(3)).indices())
        .containsExactly(0, 39, 1560, 1599, 62_400, 62_439, 63_960, 63_999);
    List<double[]> cylinder =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    p(
                        Math.cos((i >> 1) * Math.PI / 5000),
                        Math.sin((i >> 1) * Math.PI / 5000),
                        i % 2))
            .toList();
    Hull3D<double[]> hull = ConvexHull.in3D(D, cylinder);
    assertThat(hull.vertices()).hasSize(20_000);
    assertThat(hull.mesh().volume()).isCloseTo(5000 * Math.sin(Math.PI / 5000), within(1e-12));
  }

  @Test
  void whatHasNoInsideSaysSoOnlyWhenAsked() {
    Hull3D<double[]> flat =
        ConvexHull.in3D(D, points(3, 0, 0, 1, 2, 0, 1, 1, 0, 1, 2, 2, 1, 1, 1, 1, 0, 2, 1));
    assertThat(flat.indices()).containsExactly(0, 1, 3, 5);
    assertThat(flat.mesh().area()).isEqualTo(4);
    assertThatThrownBy(flat.mesh()::volume)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("flat");
    Hull3D<double[]> line = ConvexHull.in3D(D, points(3, 1, 1, 1, 3, 3, 3, 0, 0, 0, 3, 3, 3));
    assertThat(line.indices()).containsExactlyInAnyOrder(1, 2);
    assertThatThrownBy(() -> line.mesh().contains(p(1, 1, 1))).hasMessageContaining("one line");
    Hull3D<double[]> point = ConvexHull.in3D(D, points(3, 0, 0, 0, -0.0, 0, 0));
    assertThat(point.mesh().distance(D, p(2, 3, 6))).isEqualTo(7);
    assertThatThrownBy(point.mesh()::volume).hasMessageContaining("single point");
    assertThat(ConvexHull.in3D(D, List.of()).vertices()).isEmpty();
    assertThatThrownBy(() -> ConvexHull.in3D(D, points(2, 1, 2)))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> ConvexHull.of(D, points(3, 1, 2, 3))).hasMessageContaining("in3D");
    assertThatThrownBy(() -> ConvexHull.in3D(D, points(3, 0, 0, 0, 1, Double.NaN, 1)))
        .hasMessageContaining("index 1");
  }
}
