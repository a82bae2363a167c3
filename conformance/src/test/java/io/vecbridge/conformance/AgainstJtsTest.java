package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Space;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.algorithm.EnclosingBall;
import io.vecbridge.algorithm.Polylines;
import io.vecbridge.algorithm.Simplify;
import io.vecbridge.jts.JtsPolygons;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Random geometry at the scales where JTS is reliable. The core's own tests cover the others. */
class AgainstJtsTest {
  private static final Space<Coordinate> JTS = Space.of(Coordinate.class);
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Interior, boundary and exterior, in the order of JTS's constants and of a DE-9IM matrix. */
  static final List<Location> JTS_LOCATIONS =
      List.of(Location.INSIDE, Location.BOUNDARY, Location.OUTSIDE);

  static List<Coordinate> asOurHull(Geometry hull) {
    List<Coordinate> corners = new ArrayList<>(new LinkedHashSet<>(Data.vertices(hull)));
    Collections.reverse(corners);
    Collections.rotate(corners, -corners.indexOf(Collections.min(corners)));
    return corners;
  }

  private static List<Coordinate> grid(Random random, int count) {
    int size = random.nextInt(2, 9);
    double offset = random.nextBoolean() ? 0 : 1.5e8;
    double scale = random.nextBoolean() ? 1 : 0x1p-40;
    return Stream.generate(
            () ->
                new Coordinate(
                    (random.nextInt(size) + offset) * scale,
                    (random.nextInt(size) + offset) * scale))
        .limit(count)
        .toList();
  }

  private static LineString line(List<Coordinate> vertices) {
    return FACTORY.createLineString(vertices.toArray(Coordinate[]::new));
  }

  @Property(seed = "1", tries = 500)
  void hullsAndSegments(@ForAll long seed) {
    Random random = new Random(seed);
    List<Coordinate> c = grid(random, random.nextInt(4, 80));
    assertThat(ConvexHull.of(JTS, c)).isEqualTo(asOurHull(line(c).convexHull()));
    var intersector = new org.locationtech.jts.algorithm.RobustLineIntersector();
    intersector.computeIntersection(c.get(0), c.get(1), c.get(2), c.get(3));
    assertThat(Segment.of(JTS, c.get(0), c.get(1)).intersects(Segment.of(JTS, c.get(2), c.get(3))))
        .isEqualTo(intersector.hasIntersection());
  }

  @Property(seed = "2", tries = 300)
  void containmentWithCrossingRingsAndHoles(@ForAll long seed) {
    Random random = new Random(seed);
    List<Coordinate> c = grid(random, 230);
    Polygon polygon = Polygon.of(JTS, c.subList(0, 20), List.of(c.subList(20, 25)));
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(JtsPolygons.toJts(polygon));
    for (int i = 1; i < c.size(); i++) {
      Coordinate query = JTS.lerp(c.get(i - 1), c.get(i), 0.25);
      assertThat(polygon.locate(query)).isEqualTo(JTS_LOCATIONS.get(locator.locate(query)));
    }
  }

  @Property(seed = "3", tries = 200)
  void pathsAndBalls(@ForAll long seed) {
    Random random = new Random(seed);
    List<Coordinate> walk =
        Stream.iterate(
                new Coordinate(0, 0),
                c -> new Coordinate(c.x + random.nextGaussian(), c.y + random.nextGaussian()))
            .limit(random.nextInt(20, 900))
            .toList();
    double tolerance = random.nextDouble(4);
    assertThat(Simplify.douglasPeucker(JTS, walk, tolerance))
        .isEqualTo(Data.vertices(DouglasPeuckerSimplifier.simplify(line(walk), tolerance)));
    assertThat(Polylines.length(JTS, walk)).isCloseTo(line(walk).getLength(), within(1e-9));

    assertThat(EnclosingBall.of(JTS, walk).radius())
        .isCloseTo(new MinimumBoundingCircle(line(walk)).getRadius(), within(1e-10));
  }

  @Property(seed = "4", tries = 500)
  void ballsOnSmallGrids(@ForAll long seed) {
    Random random = new Random(seed);
    List<Coordinate> c =
        Stream.generate(() -> new Coordinate(random.nextInt(6), random.nextInt(6)))
            .limit(random.nextInt(2, 12))
            .toList();
    assertThat(EnclosingBall.of(JTS, c).radius())
        .isCloseTo(new MinimumBoundingCircle(line(c)).getRadius(), within(1e-12));
  }
}
