package io.vecbridge.internal.mesh.volume;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Solids;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContactsTest {
  private static Set<Integer> cut(Stream<double[]> corners) {
    Faces faces = new Faces(corners.flatMapToDouble(Arrays::stream).toArray());
    return new Contacts(new MeshTopology(faces), faces.weights(1)).cuts.keySet();
  }

  /** The corners of two triangles a cell, row by row. */
  private static Stream<double[]> grid(
      int rows, int columns, BiFunction<Integer, Integer, double[]> vertex) {
    return IntStream.range(0, rows * columns)
        .boxed()
        .flatMap(
            cell ->
                Stream.of(0, 1, 2, 2, 1, 3)
                    .map(k -> vertex.apply(cell / columns + k % 2, cell % columns + k / 2)));
  }

  private static Stream<double[]> sheet(double from, double step, int cells) {
    return grid(cells, cells, (i, j) -> p(from + step * i, from + step * j, 32));
  }

  /** The fine one fills whole subtrees in the plane, with no loose side of their own. */
  @Test
  void theRimOfALargeSheetCutsAFineOne() {
    Set<Integer> cut = cut(Stream.concat(sheet(0, 1, 32), sheet(8.5, 15, 1)));
    for (int along = 9; along < 23; along++) {
      for (int rim : new int[] {8, 23}) {
        for (int cell : new int[] {32 * along + rim, 32 * rim + along}) {
          assertThat(cut).contains(2 * cell, 2 * cell + 1);
        }
      }
    }
  }

  @Test
  void theRimOfAFineSheetCutsTheTopOfACube() {
    assertThat(
            cut(Stream.concat(sheet(8, 1, 16), Solids.cuboid(p(0, 0, 0), p(32, 32, 32)).stream())))
        .filteredOn(triangle -> triangle >= 2 * 16 * 16)
        .hasSize(2);
  }

  private static double[] onTorus(int ring, int step) {
    double u = 2 * Math.PI * (ring % 16) / 16;
    double v = 2 * Math.PI * (step % 200) / 200;
    double r = 12 + 3 * Math.sin(9 * u) * Math.sin(5 * v);
    double out = 30 + r * Math.cos(v);
    return p(out * Math.cos(u), out * Math.sin(u), r * Math.sin(v));
  }

  /** Long, thin and twisted, they pass through each other's planes, but do not meet. */
  @Test
  void trianglesThatPassEachOtherAreNotCut() {
    assertThat(cut(grid(16, 200, ContactsTest::onTorus))).isEmpty();
  }
}
