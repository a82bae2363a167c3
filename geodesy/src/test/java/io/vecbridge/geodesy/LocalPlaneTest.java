package io.vecbridge.geodesy;

import static io.vecbridge.geodesy.GlobePathsTest.EARTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vecbridge.Accessors;
import io.vecbridge.Space;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.index.KdTree;
import io.vecbridge.shape.Polygon;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LocalPlaneTest {
  @Test
  void distanceAndBearingFromTheOriginAreTrue() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      LonLat origin = GlobePathsTest.anywhere(random);
      Space<LonLat> flat = EARTH.forPositions().planeAt(origin);
      assertThat(flat.toArray(origin)).containsExactly(0, 0);
      for (int i = 0; i < 100; i++) {
        double bearing = random.nextDouble(360);
        double distance = Math.pow(10, random.nextDouble(-2, 7.2));
        LonLat point = EARTH.destination(origin, bearing, distance);
        double[] expected = {
          distance * Math.sin(Math.toRadians(bearing)), distance * Math.cos(Math.toRadians(bearing))
        };
        assertThat(flat.toArray(point)).containsExactly(expected, within(1e-7));
        assertThat(EARTH.distance(flat.create(expected), point)).isLessThan(1e-7);
      }
    }
  }

  @Test
  void theDistortionIsAsDocumented() {
    LonLat origin = new LonLat(10, 45);
    Space<LonLat> flat = EARTH.planeAt(origin);
    for (double[] row : new double[][] {{1e4, 4e-7}, {1e5, 4e-5}, {1e6, 0.004}, {5e6, 0.11}}) {
      LonLat a = EARTH.destination(origin, 30, row[0]);
      LonLat b = EARTH.destination(origin, 30.1, row[0]);
      assertThat(flat.distance(a, b) / EARTH.distance(a, b) - 1)
          .isCloseTo(row[1], withinPercentage(4));
    }
  }

  @Test
  void planarAlgorithmsWorkAcrossTheAntimeridianAndKeepTheHeight() {
    Globe<double[]> earth = Globe.wgs84(Accessors.DOUBLE_ARRAY, AxisOrder.LATITUDE_LONGITUDE);
    List<double[]> buoys =
        List.of(
            new double[] {-1, 179, 5},
            new double[] {-1, -179, 6},
            new double[] {0, 180, 7},
            new double[] {1, 181, 8},
            new double[] {1, 179, 9});
    Space<double[]> flat = earth.planeAt(EARTH, new LonLat(180, 0));
    assertThat(ConvexHull.of(flat, buoys))
        .extracting(buoy -> buoy[2])
        .containsExactlyInAnyOrder(5.0, 6.0, 8.0, 9.0);
    assertThat(KdTree.of(flat, buoys).nearest(new double[] {0.1, -179.9}).orElseThrow().index())
        .isEqualTo(2);
    assertThat(Polygon.of(flat, ConvexHull.of(flat, buoys)).area())
        .isCloseTo(earth.area(ConvexHull.of(flat, buoys)), withinPercentage(0.05));
    assertThat(flat.lerp(buoys.get(0), buoys.get(3), 1))
        .containsExactly(new double[] {1, -179, 5}, within(1e-12));
    double[] moved = buoys.get(2).clone();
    assertThat(earth.distance(flat.assign(moved, 300, 400), buoys.get(2)))
        .isCloseTo(500, within(1e-8));
    assertThatThrownBy(() -> flat.assign(moved, Double.NaN, 0)).hasMessageContaining("no position");
    assertThat(flat.length(moved)).isCloseTo(500, within(1e-8));
    assertThatThrownBy(() -> EARTH.planeAt(new LonLat(0, 0)).create(1, 2))
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
