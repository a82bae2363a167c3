package io.vecbridge.shape;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Affine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FacesTest {
  private static double distance(Ray<double[]> ray, Region target) {
    return ray.cast(target).map(hit -> Math.rint(hit.distance() * 1e9) / 1e9).orElse(-1.0);
  }

  @Test
  void aRayEntersByTheFrontAndLeavesByTheBack() {
    double[][] c = {p(1, 0, 0), p(-1, 0, 0), p(0, 3, 3), p(0, -3, 3), p(0, 0, -3)};
    List<Region> solids =
        new ArrayList<>(
            List.of(
                Box.of(p(-1, -1, -1), p(1, 1, 1)),
                Ball.of(p(0, 0, 0), 1),
                ConvexRegion.of(List.of(HalfSpace.of(1, 0, 0, 1), HalfSpace.of(-1, 0, 0, 1))),
                Mesh.of(
                    List.of(c), new int[] {0, 2, 3, 0, 3, 4, 0, 4, 2, 1, 3, 2, 1, 4, 3, 1, 2, 4}),
                Box.of(p(-1, -1), p(1, 1)),
                Polygon.of(List.of(p(-1, -1), p(1, -1), p(1, 1), p(-1, 1))),
                Triangle.of(p(-2, -1), p(2, -1), p(0, 1))));
    solids.add(solids.get(3).transformed(Affine.scaling(-1, 2, 2)));
    for (Region solid : solids) {
      // From x, the distances to the front and to the back.
      for (double[] row :
          List.of(p(-3, 2, 4), p(-1, 0, 2), p(0.5, -1, 0.5), p(1, -1, 0), p(2, -1, -1))) {
        int n = solid.dimension();
        Ray<double[]> ray = Ray.of(Arrays.copyOf(p(row[0]), n), Arrays.copyOf(p(1), n));
        assertThat(
                p(
                    row[0],
                    distance(ray.frontFacesOnly(), solid),
                    distance(ray.backFacesOnly(), solid)))
            .as("%s", solid)
            .containsExactly(row);
      }
    }
  }

  @Test
  void aTriangleFacesByItsWindingAndACasterForgetsWhenAimed() {
    Triangle up = Triangle.of(p(0, 0, 0), p(1, 0, 0), p(0, 1, 0));
    RayCaster caster = new RayCaster();
    assertThat(caster.aim(p(0, 0, 1), p(0, 0, -1)).frontFacesOnly().cast(up)).isTrue();
    assertThat(caster.backFacesOnly().cast(up)).isFalse();
    assertThat(caster.aim(p(-1, 0, 0), p(1, 0, 0)).cast(up)).isTrue();
    assertThat(caster.frontFacesOnly().cast(up)).isFalse();
  }
}
