package io.vecbridge.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Region;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

class JtsWritesTest {
  private static final Space<Point> POINTS = Space.of(Point.class);

  @Test
  void aResultHasThePrecisionOfItsFactory() {
    GeometryFactory grid = new GeometryFactory(new PrecisionModel(1));
    Point origin = grid.createPoint(new Coordinate(0, 0));
    assertThat(POINTS.lerp(origin, grid.createPoint(new Coordinate(1, 1)), 0.5).getX())
        .isEqualTo(1);
    assertThat(POINTS.createLike(origin, 1e30, Double.NaN).getCoordinate())
        .extracting(c -> c.x, c -> Double.isNaN(c.y))
        .containsExactly(1e30, true);
    Box box = Box.of(new double[] {-9.6, -9.6}, new double[] {-1.4, 9});
    assertThat(box.clamp(POINTS, origin).getX()).isEqualTo(-2);
  }

  @Test
  void aResultWithoutAnOperandComesFromTheGivenFactory() {
    GeometryFactory wgs84 = new GeometryFactory(new PrecisionModel(), 4326);
    List<Point> points =
        List.of(wgs84.createPoint(new Coordinate(0, 0)), wgs84.createPoint(new Coordinate(2, 4)));
    Point centroid = Bulk.centroid(POINTS, points, Space.of(JtsAccessors.point(wgs84)));
    assertThat(centroid.getSRID()).isEqualTo(4326);
    assertThat(centroid.getY()).isEqualTo(2);
  }

  @Test
  void aDestinationWithoutAZTakesOne() {
    Coordinate a = new Coordinate(1, 2, 3);
    assertThat(Points.add(a, a, new Coordinate()).getZ()).isEqualTo(6);
    assertThat(
            Points.add(new double[] {1, 2, 3}, a, new CoordinateXYZM(0, 0, Double.NaN, 9)).getZ())
        .isEqualTo(6);
    assertThat(Points.copy(a, new Coordinate()).getZ()).isEqualTo(3);
    assertThatThrownBy(() -> Space.of(Coordinate.class).add(a, a, new CoordinateXY()))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> Points.copy(new double[2], a))
        .hasMessageContaining("Dimensions differ");
  }

  @Test
  void aFreshSequenceOrListTakes3dPoints() {
    PointSequence source = Packed.of(new double[] {1, 2, 3, 4, 5, 6}).interleaved(3);
    for (PointSequence target :
        List.of(
            JtsSequences.of(new CoordinateArraySequence(2, 3)),
            Space.of(Coordinate.class).sequence(List.of(new Coordinate(), new Coordinate())))) {
      assertThat(target.dimension()).isEqualTo(2);
      Bulk.copy(source, target);
      assertThat(Box.bounding(target)).isEqualTo(Box.bounding(source));
      assertThat(target.get(1, 2)).isEqualTo(6);
    }
    assertThatThrownBy(() -> Bulk.copy(source, JtsSequences.of(new CoordinateArraySequence(2, 2))))
        .hasMessageContaining("Dimensions differ");
  }

  @Test
  void aHeightIsNamedAndCanBeIgnored() {
    Region square = Box.of(new double[] {0, 0}, new double[] {2, 2});
    Coordinate high = new Coordinate(1, 1, 120);
    assertThatThrownBy(() -> square.contains(high))
        .hasMessageContainingAll("its z", "JtsAccessors.COORDINATE_2D");
    Space<Coordinate> flat = Space.of(JtsAccessors.COORDINATE_2D);
    assertThat(square.contains(flat, high)).isTrue();
    assertThat(flat.add(high, new Coordinate(1, 2)).equals3D(new Coordinate(2, 3, 120))).isTrue();
    assertThat(
            square.contains(
                Space.of(JtsAccessors.POINT_2D), new GeometryFactory().createPoint(high)))
        .isTrue();
  }

  @Test
  @SuppressWarnings("serial")
  void aSubclassIsReadThroughItsGetters() {
    Coordinate pinned =
        new Coordinate(0, 4) {
          @Override
          public double getX() {
            return 3;
          }
        };
    assertThat(Points.length(pinned)).isEqualTo(5);
    assertThatThrownBy(() -> Points.negate(pinned, pinned))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(List.of(pinned.x, pinned.y)).containsExactly(0.0, 4.0);
  }
}
