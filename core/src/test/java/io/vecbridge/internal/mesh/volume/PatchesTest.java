package io.vecbridge.internal.mesh.volume;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Solids;
import io.vecbridge.internal.mesh.Faces;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatchesTest {
  /** The flanks of the steps lie on each other. Cut one by one, they would have n³ / 3 cells. */
  @Test
  void thePiecesOfAStaircaseGrowWithTheSquareOfItsSteps() {
    int n = 30;
    Faces faces =
        new Faces(
            IntStream.range(0, n)
                .boxed()
                .flatMap(i -> Solids.cuboid(p(i, 0, 0), p(n, 10, i + 1)).stream())
                .flatMapToDouble(Arrays::stream)
                .toArray());
    Patches patches = new Patches(faces, faces.weights(Long.MIN_VALUE), sum -> sum != 0);
    assertThat(patches.cut.values().stream().mapToInt(face -> face.pieces.size()).sum())
        .isBetween(n * n, 9 * n * n);
  }
}
