package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static io.vecbridge.Solids.cuboid;
import static io.vecbridge.Solids.scrambled;
import static io.vecbridge.Solids.soup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Solids;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MeshTest {
  @SafeVarargs
  private static List<double[]> join(List<double[]>... parts) {
    List<double[]> all = new ArrayList<>();
    for (List<double[]> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  /**
   * Voxels know the answer, and a whole matrix slants them without rounding. Test rays from the
   * grid meet edges and vertices all the time.
   */
  @Test
  void voxelsWithCavitiesAndSharedEdges() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      double full = trial % 2 == 0 ? 0.5 : 0.85;
      Set<List<Integer>> cells = new HashSet<>();
      IntStream.range(0, 64)
          .filter(i -> random.nextDouble() < full)
          .forEach(i -> cells.add(List.of(i & 3, (i >> 2) & 3, i >> 4)));
      boolean innerWalls = trial % 5 == 0;
      List<double[]> corners = new ArrayList<>();
      for (List<Integer> cell : cells) {
        double[] min = Points.convert(cell, double[].class);
        for (int side = 0; side < 6; side++) {
          List<Integer> next = new ArrayList<>(cell);
          next.set(side / 2, cell.get(side / 2) + (side % 2 == 0 ? -1 : 1));
          if (innerWalls || !cells.contains(next)) {
            corners.addAll(Solids.face(min, D.add(min, p(1, 1, 1)), side / 2, side % 2 == 1));
          }
        }
      }
      double scale = new double[] {1, 1, 0x1p-300, 0x1p300}[trial % 4];
      Affine map =
          (trial % 3 == 0
                  ? Affine.identity(3)
                  : Affine.of(new double[][] {{1, 2, 0, 1e9}, {1, 3, 1, 0}, {0, 1, 2, -7}}))
              .andThen(Affine.scaling(scale, scale, scale));
      Mesh mesh =
          soup(scrambled(corners.stream().map(corner -> map.apply(D, corner)).toList(), random));
      for (int i = 0; i < 300 && !innerWalls; i++) {
        double[] q = random.ints(3, -1, 10).mapToDouble(v -> v / 2.0).toArray();
        long held =
            IntStream.range(0, 8)
                .filter(
                    k ->
                        cells.contains(
                            IntStream.range(0, 3)
                                .mapToObj(
                                    axis ->
                                        (int) Math.floor(q[axis] + ((k >> axis) & 1) / 2.0 - 0.25))
                                .toList()))
                .count();
        assertThat(mesh.locate(map.apply(D, q)))
            .isEqualTo(
                held == 8 ? Location.INSIDE : held == 0 ? Location.OUTSIDE : Location.BOUNDARY);
      }
      assertThat(mesh.volume() / scale / scale / scale).isCloseTo(cells.size(), within(1e-10));
      double[] middle =
          map.apply(D, D.add(Bulk.centroid(Space.ofAny(), cells, D), p(0.5, 0.5, 0.5)));
      assertThat(mesh.centroid(D)).containsExactly(middle, within(1e-12 * D.length(middle)));
    }
  }

  @Test
  void shellsThatNestTouchOrLieFarApart() {
    List<double[]> outer = cuboid(p(0, 0, 0), p(6, 6, 6));
    Mesh nested = soup(join(outer, cuboid(p(1, 1, 1), p(5, 5, 5)), cuboid(p(2, 2, 2), p(3, 3, 3))));
    assertThat(nested.volume()).isEqualTo(216 - 64 + 1);
    assertThat(nested.area()).isEqualTo(6 * (36 + 16 + 1));
    assertThat(Stream.of(p(0.5, 2, 2), p(4, 4, 4), p(2.5, 2.5, 2.5)).map(nested::locate))
        .containsExactly(Location.INSIDE, Location.OUTSIDE, Location.INSIDE);
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      assertThat(soup(scrambled(join(outer, cuboid(p(1, 1, 6), p(5, 5, 7))), random)).volume())
          .isEqualTo(232);
      assertThat(soup(scrambled(join(outer, cuboid(p(1, 1, 5), p(5, 5, 6))), random)).volume())
          .isEqualTo(200);
      assertThat(
              soup(scrambled(
                      join(
                          outer,
                          cuboid(p(1, 1, 1), p(5, 5, 5)),
                          cuboid(p(1, 1, 1), p(2, 5, 5)),
                          cuboid(p(2, 1, 1), p(5, 5, 5))),
                      random))
                  .volume())
          .isEqualTo(216);
    }
    for (int trial = 0; trial < 60; trial++) {
      // Courses of bricks, each cut at other places.
      List<double[]> wall = new ArrayList<>();
      for (int z = 0; z < 3; z++) {
        int[] xs = {0, random.nextInt(1, 4), random.nextInt(5, 8), 9};
        int[] ys = {0, random.nextInt(1, 4), random.nextInt(5, 8), 9};
        for (int i = 0; i < 9; i++) {
          wall.addAll(cuboid(p(xs[i % 3], ys[i / 3], z), p(xs[i % 3 + 1], ys[i / 3 + 1], z + 1)));
        }
      }
      assertThat(soup(scrambled(wall, random)).volume()).isEqualTo(243);
    }
    Mesh apart =
        soup(
            join(
                cuboid(p(0.1, 0.1, 0.1), p(1.1, 1.1, 1.1)),
                cuboid(p(1e12, 1e12, 0), p(1e12 + 1, 1e12 + 1, 1))));
    assertThat(apart.volume()).isCloseTo(2, within(1e-12));
    assertThat(soup(cuboid(p(0, 0, 0), p(1, 1, 1e-20))).volume()).isCloseTo(1e-20, within(1e-32));
    assertThat(soup(cuboid(p(0, 0, 0), p(2e200, 2e200, 2e200))).centroid(D))
        .containsExactly(1e200, 1e200, 1e200);
  }

  @Test
  void trianglesWithoutAreaAndJunctionsLeaveItClosed() {
    List<double[]> cube = cuboid(p(0, 0, 0), p(2, 2, 2));
    List<double[]> split =
        join(
            cube.subList(6, 36),
            Solids.face(p(-0.0, 0, 0), p(2, 1, 2), 0, false),
            Solids.face(p(0, 1, 0), p(2, 2, 2), 0, false));
    List<double[]> slivers =
        points(3, 0, 0, 0, 0, 1, 0, 0, 2, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0, 0, 0, 0, 0, 0, 2, 0, 0);
    for (List<double[]> corners : List.of(split, join(split, slivers), join(slivers, cube))) {
      Mesh mesh = soup(corners);
      assertThat(mesh.volume()).isEqualTo(8);
      assertThat(
              Stream.of(p(-1, 1, 1), p(0, 1, 0), p(1, 1, 1), p(-1, 1, 0), p(Double.NaN, 1, 1))
                  .map(mesh::locate))
          .containsExactly(
              Location.OUTSIDE,
              Location.BOUNDARY,
              Location.INSIDE,
              Location.OUTSIDE,
              Location.OUTSIDE);
    }
  }

  @Test
  void anOpenMeshHasDistancesButNoInside() {
    Mesh open = soup(cuboid(p(0, 0, 0), p(4, 4, 4)).subList(0, 30));
    assertThat(open.isClosed()).isFalse();
    assertThat(open.distance(D, p(2, 2, 1))).isEqualTo(1);
    assertThat(open.closestPoint(D, p(2, 2, 1))).containsExactly(2, 2, 0);
    assertThat(open.bounds()).isEqualTo(Box.of(p(0, 0, 0), p(4, 4, 4)));
    for (Runnable ask :
        List.<Runnable>of(open::volume, () -> open.contains(p(9, 9, 9)), () -> open.centroid(D))) {
      assertThatThrownBy(ask::run)
          .isInstanceOf(IllegalStateException.class)
          .hasMessageMatching(".*from vertex \\d+ at .*4.0\\) to vertex \\d+ at .*4.0\\) is open");
    }
    Mesh empty = Mesh.of(D, List.of(), new int[0]);
    assertThat(empty.area()).isZero();
    assertThatThrownBy(empty::volume).hasMessageContaining("no triangles");
    assertThatThrownBy(() -> empty.distance(D, p(0, 0, 0))).hasMessageContaining("empty mesh");
  }

  @Test
  void distancesAreThoseOfAnExactScan() {
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      Supplier<double[]> source =
          trial % 3 > 0 ? hardPoints(random, 3) : () -> random.doubles(3).toArray();
      List<double[]> corners = Stream.generate(source).limit(3L * (1 + trial % 20)).toList();
      Mesh mesh = soup(corners);
      double[] q = source.get();
      List<BigDecimal> squares =
          IntStream.range(0, mesh.triangleCount())
              .mapToObj(
                  i ->
                      Solids.squaredDistanceToTriangle(
                          corners.get(3 * i), corners.get(3 * i + 1), corners.get(3 * i + 2), q))
              .toList();
      int first =
          IntStream.range(0, squares.size())
              .boxed()
              .min(Comparator.comparing(squares::get))
              .orElseThrow();
      double distance = Solids.root(squares.get(first));
      assertThat(mesh.boundaryDistance(D, q))
          .isCloseTo(distance, within(2e-12 * distance + Double.MIN_VALUE));
      assertThat(mesh.closestBoundaryPoint(D, q))
          .containsExactly(
              mesh.triangle(first).closestPoint(D, q),
              within(1e-12 * D.distance(q, corners.get(3 * first))));
    }
  }

  @Test
  void aSearchLooksAtFewTriangles() {
    Mesh mesh = Solids.blob(150, 0.2);
    Random random = new Random(4);
    assertThat(
            IntStream.range(0, 100)
                .map(i -> mesh.faces.nearest(random.doubles(3, -3, 3).toArray(), null).work)
                .average()
                .orElseThrow())
        .isLessThan(mesh.triangleCount() / 100.0);
    assertThat(mesh.distance(D, p(0.1, 0, 0))).isZero();
    assertThat(Solids.blob(150, 0).volume()).isCloseTo(4 * Math.PI / 3, within(1e-3));
  }

  @Test
  void inputIsCheckedAndCopied() {
    float[] buffer = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 9, 9, 9};
    int[] indices = {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3};
    PointSequence vertices = Packed.of(buffer).interleaved(3);
    Mesh mesh = Mesh.of(vertices, indices);
    assertThat(mesh.indices()).isEqualTo(indices);
    buffer[3] = Float.NaN;
    indices[4] = 5;
    assertThat(mesh.volume()).isEqualTo(1 / 6.0);
    assertThat(mesh.vertices().get(1, 0)).isEqualTo(1);
    assertThat(mesh.bounds().max(0)).isEqualTo(1);
    assertThatThrownBy(() -> Mesh.of(vertices, indices))
        .hasMessageContaining("index 1 is not finite");
    buffer[3] = 1;
    assertThatThrownBy(() -> Mesh.of(vertices, indices))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Triangle 1 has the index 5");
    assertThatThrownBy(() -> Mesh.of(vertices, new int[] {0, 1, -1}))
        .hasMessageContaining("index -1");
    assertThatThrownBy(() -> Mesh.of(vertices, new int[4])).hasMessageContaining("three indices");
    assertThatThrownBy(() -> Mesh.of(D, points(2, 0, 0), new int[3]))
        .hasMessageContaining("Dimensions differ");
  }

  @Test
  void anUnusedVertexIsNotInTheBounds() {
    Mesh mesh = Mesh.of(D, points(3, 99, 99, 99, 0, 0, 0, 1, 0, 0, 0, 1, 2), new int[] {1, 2, 3});
    assertThat(mesh.bounds()).isEqualTo(Box.of(p(0, 0, 0), p(1, 1, 2)));
  }

  @Test
  void aSolidTooThinToLookIntoHasItsVolumeWhicheverWayItWinds() {
    List<double[]> corners = points(3, 0, 0, 1, 6, 0, 1, 0, 1, 1, 1, 0.25, Math.nextUp(1.0));
    for (int[] indices :
        List.of(
            new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3},
            new int[] {0, 1, 2, 0, 3, 1, 1, 3, 2, 2, 3, 0})) {
      assertThat(Mesh.of(D, corners, indices).volume()).isEqualTo(Math.ulp(1.0));
    }
  }
}
