package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.algorithm.Simplify;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.MovingIndex;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.Polygon;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void whatCannotFitIsRefusedAtOnce() {
    List<double[]> flat = Collections.nCopies(Integer.MAX_VALUE, p(1, 2));
    List<double[]> solid = Collections.nCopies(Integer.MAX_VALUE, p(1, 2, 3));
    List<Runnable> calls =
        List.of(
            () -> Affine.identity(1_000_000),
            () -> Affine.identity(Integer.MAX_VALUE),
            () -> Affine.scaling(new double[1_000_000]),
            () -> MovingIndex.of(D).add(new double[1_000_000]),
            () -> ConvexHull.of(D, flat),
            () -> ConvexHull.in3D(D, solid),
            () -> KdTree.of(D, flat),
            () -> RegionIndex.of(flat, point -> Ball.of(point, 1)),
            () -> Polygon.of(D, flat),
            () -> Mesh.of(D, solid, new int[0]),
            () -> Simplify.douglasPeucker(D, flat, 1),
            () ->
                Bulk.translate(
                    D.sequence(Collections.nCopies(1 << 25, new double[5000])),
                    D,
                    new double[5000]));
    for (int i = 0; i < calls.size(); i++) {
      assertThatThrownBy(calls.get(i)::run, "call %d", i)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("limit");
    }
  }
}
