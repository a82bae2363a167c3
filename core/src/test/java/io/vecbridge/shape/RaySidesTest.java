package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Solids;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Which side of a convex shape a ray meets, and its normal. */
class RaySidesTest {
  private static ConvexRegion sidesOf(double[] low, double[] high) {
    List<HalfSpace> sides = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      double[] n = new double[3];
      n[axis] = 1;
      sides.add(HalfSpace.of(n[0], n[1], n[2], -low[axis]));
      sides.add(HalfSpace.of(-n[0], -n[1], -n[2], high[axis]));
    }
    return ConvexRegion.of(sides);
  }

  @Test
  void aBoxAndItsPlanesAreHitAsItsMeshIs() {
    Random random = new Random(1);
    int hits = 0;
    for (int i = 0; i < 300; i++) {
      double[] low = random.doubles(3, -1, 0).toArray();
      double[] high = random.doubles(3, 0.1, 1).toArray();
      double[] origin = D.scale(random.doubles(3, -1, 1).toArray(), 1 + i % 3);
      Ray<double[]> any = Ray.of(origin, D.subtract(random.doubles(3, -1, 1).toArray(), origin));
      Mesh mesh = Mesh.of(Solids.cuboid(low, high));
      for (Ray<double[]> ray : List.of(any, any.frontFacesOnly(), any.backFacesOnly())) {
        Optional<Ray.Hit<double[]>> expected = ray.cast(mesh);
        for (Region shape : List.of(Box.of(low, high), sidesOf(low, high))) {
          Optional<Ray.Hit<double[]>> hit = ray.cast(shape);
          assertThat(hit.isPresent()).isEqualTo(expected.isPresent());
          if (hit.isPresent()) {
            hits++;
            assertThat(hit.get().normal()).containsExactly(expected.get().normal(), within(1e-15));
            assertThat(hit.get().position())
                .containsExactly(expected.get().position(), within(1e-11));
          }
        }
        ray.cast(Box.of(low, high))
            .ifPresent(h -> assertThat(Box.of(low, high).boundaryDistance(h.position())).isZero());
      }
    }
    assertThat(hits).isGreaterThan(500);
  }

  @Test
  void theNormalOfASlantedPlaneIsTurnedAgainstTheRay() {
    HalfSpace half = HalfSpace.of(2, -3, 6, 0);
    double[] inward = p(2 / 7.0, -3 / 7.0, 6 / 7.0);
    assertThat(Ray.of(p(0, 0, 1), p(0, 0, -1)).cast(half).orElseThrow().normal())
        .containsExactly(inward, within(1e-15));
    assertThat(Ray.of(p(0, 0, -1), p(0, 0, 1)).cast(half).orElseThrow().normal())
        .containsExactly(D.scale(inward, -1), within(1e-15));
  }

  @Test
  void aRayFromAPlaneMeetsTheFaceThatItCrosses() {
    HalfSpace half = HalfSpace.of(0, 0, 1, 0);
    for (int rate = -1; rate <= 1; rate++) {
      Ray<double[]> ray = Ray.of(p(1, 2, 0), p(1, 0, rate));
      assertThat(ray.cast(half).orElseThrow().distance()).isZero();
      assertThat(ray.frontFacesOnly().cast(half).isPresent()).isEqualTo(rate > 0);
      assertThat(ray.backFacesOnly().cast(half).isPresent()).isEqualTo(rate < 0);
    }
  }
}
