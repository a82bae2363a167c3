package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.turn;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Affine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** The ray runs along z, so it hits where the 2D turns say that its origin is within. */
  @Test
  void aRayWithinRoundingOfAnEdgeHitsExactlyIfItIsInside() {
    Random random = new Random(1);
    int hits = 0;
    for (int trial = 0; trial < 900; trial++) {
      List<double[]> c = Stream.generate(() -> random.doubles(3).toArray()).limit(3).toList();
      double[] origin = D.lerp(c.get(trial % 3), c.get((trial + 1) % 3), random.nextDouble());
      origin[2] = -1;
      int turn = turn(c.get(0), c.get(1), c.get(2));
      boolean inside =
          IntStream.range(0, 3).allMatch(k -> turn(c.get(k), c.get((k + 1) % 3), origin) != -turn);
      assertThat(Ray.of(origin, p(0, 0, 1)).cast(Mesh.of(c)).isPresent()).isEqualTo(inside);
      hits += inside ? 1 : 0;
    }
    assertThat(hits).isBetween(300, 600);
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
