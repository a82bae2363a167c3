package io.vecbridge.internal.mesh.volume;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Solids;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.mesh.Faces;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatchesTest {
  private static Patches staircase(int n) {
    Faces faces =
        new Faces(
            IntStream.range(0, n)
                .boxed()
                .flatMap(i -> Solids.cuboid(p(i, 0, 0), p(n, 10, i + 1)).stream())
                .flatMapToDouble(Arrays::stream)
                .toArray());
    return new Patches(faces, faces.weights(Long.MIN_VALUE), sum -> sum != 0);
  }

  /** The flanks of the steps lie on each other. Cut one by one, they would have n³ / 3 cells. */
  @Test
  void thePiecesOfAStaircaseGrowWithTheSquareOfItsSteps() {
    int n = 30;
    assertThat(staircase(n).cut.values().stream().mapToInt(face -> face.pieces.size()).sum())
        .isBetween(n * n, 9 * n * n);
  }

  @Test
  void aPieceIsFoundByAPointWithinIt() {
    Collection<FaceCut> faces = staircase(10).cut.values();
    assertThat(faces).hasSizeGreaterThan(50);
    for (FaceCut face : faces) {
      face.pieces.forEach(
          (piece, corners) -> {
            Exact[] sum = new Exact[3];
            Arrays.setAll(
                sum,
                k ->
                    corners.stream()
                        .map(corner -> corner.exact[k])
                        .reduce(Exact.ZERO, Exact::plus));
            assertThat(face.pieceAt(new Point(sum))).isEqualTo(piece);
          });
    }
  }
}
