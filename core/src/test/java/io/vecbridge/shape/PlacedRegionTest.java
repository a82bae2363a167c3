package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlacedRegionTest {
  @Test
  void anOrientedBoxAndAnEllipsoid() {
    Affine pose = Affine.rotation(Math.PI / 4).andThen(Affine.translation(10, 0));
    Region plank = Box.of(p(-4, -1), p(4, 1)).transformed(pose);
    assertThat(
            Stream.of(p(12, 2), p(12, -2), p(14, 4), p(Double.NaN, 0), p(1e308, -1e308))
                .map(plank::locate))
        .containsExactly(
            Location.INSIDE,
            Location.OUTSIDE,
            Location.OUTSIDE,
            Location.OUTSIDE,
            Location.OUTSIDE);
    Region egg = Ball.of(p(0, 0, 0), 1).transformed(Affine.scaling(49, 1, 3));
    assertThat(Stream.of(p(49, 0, 0), p(48, 0, 0.5), p(0, 1.01, 0)).map(egg::locate))
        .containsExactly(Location.BOUNDARY, Location.INSIDE, Location.OUTSIDE);
    assertThat(egg.transformed(Affine.translation(1, 0, 0)).contains(p(49.5, 0, 0))).isTrue();
  }

  /** Whole matrices take the grid to the grid, while their inverses must be rounded. */
  @Test
  void gridPointsStayOnTheirSideAndOnTheBoundary() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int n = 1 + trial % 5;
      double[][] rows = new double[n][];
      for (int i = 0; i < n; i++) {
        rows[i] = random.ints(n + 1, -9, 10).asDoubleStream().toArray();
        rows[i][i] = 49;
        rows[i][n] *= trial % 2 == 0 ? 1e12 : 1;
      }
      Affine map = Affine.of(rows);
      double[] corner = new double[n];
      Arrays.fill(corner, 2);
      List<Region> regions =
          new ArrayList<>(List.of(Box.of(new double[n], corner), Ball.of(corner, 3)));
      if (n == 3) {
        regions.add(HalfSpace.of(1, -2, 1, 1));
        regions.add(ConvexRegion.tetrahedron(D, p(0, 0, 0), p(3, 0, 0), p(0, 3, 0), p(0, 0, 3)));
      }
      for (Region region : regions) {
        Region placed = region.transformed(map);
        for (int i = 0; i < 20; i++) {
          double[] point = random.ints(n, -1, 4).asDoubleStream().toArray();
          assertThat(placed.locate(D, map.apply(D, point))).isEqualTo(region.locate(point));
          assertThat(placed.asPredicate(D).test(map.apply(D, point)))
              .isEqualTo(region.contains(point));
        }
      }
    }
  }

  @Test
  void polygonsAndAUsersOwnRegion() {
    Region right =
        new Region() {
          @Override
          public int dimension() {
            return 2;
          }

          @Override
          public <T> Location locate(Space<T> space, T point) {
            return space.get(point, 0) > 0 ? Location.INSIDE : Location.OUTSIDE;
          }
        };
    for (Region region : List.of(right, Polygon.of(points(2, 0, -9, 9, 0, 0, 9)))) {
      Region up = region.transformed(Affine.rotation(Math.PI / 2));
      assertThat(up.contains(p(-1, 2))).isTrue();
      assertThat(up.contains(p(2, -1))).isFalse();
    }
  }

  @Test
  void aMapThatDoesNotSuitIsRefused() {
    Box box = Box.of(p(0, 0), p(1, 1));
    assertThatThrownBy(() -> box.transformed(Affine.identity(3)))
        .hasMessageContaining("Affine.from(matrix, 2)");
    assertThatThrownBy(() -> box.transformed(Affine.scaling(1, 0)))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> box.transformed(Affine.identity(2)).contains(p(1, 2, 3)))
        .hasMessageContaining("Dimensions differ");
    Mesh vast = Mesh.of(points(3, 0, 0, 0, 1e300, 0, 0, 0, 1, 0));
    assertThatThrownBy(
            () -> vast.transformed(Affine.scaling(1e9, 1, 1)).boundaryDistance(p(1, 1, 1)))
        .hasMessageContaining("beyond the range of a double");
  }
}
