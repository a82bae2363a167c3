package io.vecbridge.geodesy.internal.search;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobeRegion;
import io.vecbridge.geodesy.GlobeRegionIndex;
import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.ring.MapRegion;
import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;

class ArcIndexTest {
  private static final Surface EARTH = new Surface(Geodesic.WGS84);
  private static final Globe<LonLat> GLOBE = Globe.wgs84(LonLat::longitude, LonLat::latitude);
  private static final Caps CAPS = new Caps(Geodesic.WGS84);

  private final Random random = new Random(1);

  private LonLat anywhere() {
    return new LonLat(
        random.nextDouble(-180, 180), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))));
  }

  /** Up to some 2ᵏ metres away. */
  private LonLat near(LonLat position, int least, int most) {
    return EARTH.travel(
        position,
        random.nextDouble(360),
        Math.scalb(random.nextDouble(), random.nextInt(least, most)));
  }

  private static IntFunction<Arc> legs(List<LonLat> path) {
    return i -> new Arc.Shortest(EARTH, path.get(i), path.get(i + 1));
  }

  private static double chord(LonLat a, LonLat b) {
    return VECTORS.distance(CAPS.onUnitSphere(a), CAPS.onUnitSphere(b));
  }

  /**
   * Checks a position against all nodes above its part, and returns whether one of those has it.
   */
  private static boolean isBelow(Node node, int part, LonLat position, LonLat query) {
    if (node.part() < 0
        ? node.children().get().stream().noneMatch(child -> isBelow(child, part, position, query))
        : node.part() != part || node.leastChord(CAPS.around(position)) > 0) {
      return false;
    }
    assertThat(node.leastChord(CAPS.around(position))).isZero();
    assertThat(node.leastChord(CAPS.around(query))).isLessThanOrEqualTo(chord(position, query));
    return true;
  }

  /** Steps are from a millimetre to half way round. */
  @Test
  void everyNodeHoldsTheGeodesicsBelowIt() {
    for (int trial = 0; trial < 60; trial++) {
      int most = trial % 3 == 0 ? 26 : random.nextInt(-5, 23);
      List<LonLat> path =
          Stream.iterate(anywhere(), last -> near(last, most - 4, most)).limit(31).toList();
      Node root = ArcIndex.ofPath(EARTH, path, legs(path)).roots.get(0);
      for (int leg = 0; leg < 30; leg++) {
        LonLat position = legs(path).apply(leg).position(random.nextDouble());
        assertThat(isBelow(root, leg, position, near(position, -5, 26))).isTrue();
      }
    }
  }

  /** A path of few legs is not cut into pieces, and a long geodesic leaves its great circle. */
  @Test
  void theNodeOfOneLongGeodesicHoldsIt() {
    for (int trial = 0; trial < 500; trial++) {
      LonLat start = anywhere();
      List<LonLat> path =
          List.of(start, EARTH.travel(start, random.nextDouble(360), random.nextDouble(5e6, 2e7)));
      Node root = ArcIndex.ofPath(EARTH, path, legs(path)).roots.get(0);
      assertThat(isBelow(root, 0, legs(path).apply(0).position(random.nextDouble()), anywhere()))
          .isTrue();
    }
  }

  private static List<double[]> along(LonLat from, LonLat to) {
    Arc arc = new Arc.GreatCircle(EARTH, from, to);
    return IntStream.rangeClosed(0, 200)
        .mapToObj(i -> CAPS.onUnitSphere(arc.position(i / 200.0)))
        .toList();
  }

  @Test
  void aCapsuleIsAsNearAsItsArcLessItsRadius() {
    for (int trial = 0; trial < 300; trial++) {
      LonLat start = anywhere();
      List<double[]> arc = along(start, near(start, 22, 25));
      double radius = trial % 2 * random.nextDouble(0.8);
      Caps.Cap cap = CAPS.around(anywhere());
      double angle =
          arc.stream().mapToDouble(p -> VECTORS.angle(p, cap.center())).min().orElseThrow();
      double least = 2 * Math.sin((angle - Math.asin(radius)) / 2);
      assertThat(Capsule.of(arc.get(0), arc.get(200), radius).leastChord(cap))
          .isBetween(least - (angle > 0.1 ? 5e-4 : 1e-2), least);
    }
  }

  /** A long arc beside another bulges away from that, beyond both its ends. */
  @Test
  void aCapsuleAroundLongArcsHoldsTheirMiddles() {
    for (int latitude = 1; latitude < 30; latitude += 4) {
      List<double[]> axis = along(new LonLat(-60, 0), new LonLat(60, 0));
      List<double[]> other = along(new LonLat(-45, latitude), new LonLat(45, latitude));
      Capsule both =
          Capsule.around(
              Stream.of(axis, other)
                  .map(arc -> Node.part(Capsule.of(arc.get(0), arc.get(200), 0), null, 0))
                  .toList());
      LonLat top = CAPS.positionOf(other.get(100));
      assertThat(both.leastChord(CAPS.around(top)))
          .isBetween(-0.1 * Math.toRadians(latitude) * 2, 0.0);
    }
  }

  @Test
  void aQuadrangleIsAsNearAsItsNearestPoint() {
    for (int trial = 0; trial < 300; trial++) {
      Box box = Box.of(anywhere().longitude() < 0 ? corner() : new double[] {180, 90}, corner());
      LonLat query = anywhere();
      double least = 2;
      for (int i = 0; i <= 400; i++) {
        double longitude = box.min(0) + box.size(0) * i / 400;
        double latitude = Math.min(90, box.min(1) + box.size(1) * i / 400);
        double nearest = Math.max(box.min(1), Math.min(box.max(1), query.latitude()));
        least = Math.min(least, chord(query, new LonLat(longitude, nearest)));
        least = Math.min(least, chord(query, new LonLat(box.min(0), latitude)));
        least = Math.min(least, chord(query, new LonLat(box.max(0), latitude)));
      }
      assertThat(Quadrangle.of(box, CAPS).leastChord(CAPS.around(query)))
          .isBetween(least - 0.01, least);
    }
  }

  private double[] corner() {
    LonLat position = anywhere();
    return new double[] {position.longitude(), position.latitude()};
  }

  private static double measures(List<LonLat> path, List<LonLat> queries, boolean scan) {
    IntFunction<Arc> legs = legs(path);
    ArcIndex index = ArcIndex.ofPath(EARTH, path, legs);
    AtomicInteger count = new AtomicInteger();
    for (LonLat query : queries) {
      IntFunction<Arc.Closest> measure =
          leg -> {
            count.incrementAndGet();
            return legs.apply(leg).closest(query);
          };
      double found = index.least(query, measure).orElseThrow().closest().distance();
      if (scan) {
        assertThat(found)
            .isEqualTo(
                IntStream.range(0, path.size() - 1)
                    .mapToDouble(leg -> legs.apply(leg).closest(query).distance())
                    .min()
                    .orElseThrow());
      }
    }
    return count.doubleValue() / queries.size();
  }

  private static List<LonLat> parallel(int legs) {
    return IntStream.rangeClosed(0, legs)
        .mapToObj(i -> new LonLat(360.0 * i / legs, 60 + 0.1 * Math.sin(100.0 * i / legs)))
        .toList();
  }

  @Test
  void fromNearThePoleFewLegsAreMeasured() {
    List<LonLat> queries =
        Stream.generate(() -> new LonLat(random.nextDouble(360), 89)).limit(12).toList();
    assertThat(measures(parallel(500), queries, true)).isLessThan(12);
    // Between two waves, the nearest points on both are almost as far.
    List<LonLat> all = IntStream.range(0, 720).mapToObj(i -> new LonLat(i / 2.0, 89)).toList();
    assertThat(measures(parallel(100_000), all, false)).isLessThan(3.5);
  }

  @Test
  void fromAnywhereItFindsWhatAScanFinds() {
    List<LonLat> queries = Stream.generate(this::anywhere).limit(25).toList();
    assertThat(measures(parallel(300), queries, true)).isLessThan(8);
    assertThat(measures(Stream.generate(this::anywhere).limit(200).toList(), queries, true))
        .isLessThan(4);
  }

  /** The edges of the larger rings are cut into pieces. */
  @Test
  void theDistanceToARingOfLongEdgesIsThatToTheNearest() {
    for (int size = 3; size < 24; size += 2) {
      List<LonLat> ring = Stream.generate(this::anywhere).limit(size).toList();
      GlobeRegion polygon = GLOBE.polygon(ring);
      for (LonLat query : Stream.generate(this::anywhere).limit(20).toList()) {
        double least =
            IntStream.range(0, size)
                .mapToObj(
                    i -> new Arc.GreatCircle(EARTH, ring.get(i), ring.get((i + 1) % ring.size())))
                .mapToDouble(edge -> edge.closest(query).distance())
                .min()
                .orElseThrow();
        assertThat(polygon.boundaryDistance(GLOBE, query)).isEqualTo(least);
      }
    }
  }

  @Test
  void fewBandsAreMeasured() {
    ArcIndex.Builder builder = new ArcIndex.Builder(EARTH);
    List<GlobeRegion> bands = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      builder.add(i, MapRegion.boxes(0, i / 25.0 - 60, 20, i / 25.0 - 59.98));
      bands.add(GLOBE.rectangle(0, i / 25.0 - 60, 20, i / 25.0 - 59.98));
    }
    ArcIndex index = builder.build();
    AtomicInteger count = new AtomicInteger();
    for (int trial = 0; trial < 50; trial++) {
      LonLat query = anywhere();
      index.least(
          query,
          band -> {
            count.incrementAndGet();
            GlobeRegion region = bands.get(band);
            return new Arc.Closest(
                region.closestPoint(GLOBE, query), region.distance(GLOBE, query));
          });
    }
    assertThat(count.get()).isBetween(50, 200);
  }

  /** Bands of all kinds, across the antimeridian and up to the poles. */
  @Test
  void amongBandsItFindsWhatAScanFinds() {
    for (int trial = 0; trial < 12; trial++) {
      double west = trial % 2 == 0 ? 170 : random.nextDouble(-180, 180);
      List<GlobeRegion> bands = new ArrayList<>();
      for (int i = 0; i < 44; i++) {
        double south = 4 * i - 88;
        double rise = trial % 3;
        bands.add(
            i % 3 == 0
                ? GLOBE.rectangle(west, south, west + 20, south + 1)
                : i % 3 == 1
                    ? GLOBE.circle(new LonLat(west + 10, south), 5e4 * (1 + trial))
                    : GLOBE.polygon(
                        List.of(
                            new LonLat(west, south),
                            new LonLat(west + 20, south + rise),
                            new LonLat(west + 20, south + rise + 1),
                            new LonLat(west, south + 1))));
      }
      GlobeRegionIndex<GlobeRegion> index = GlobeRegionIndex.of(bands, band -> band);
      for (int i = 0; i < 20; i++) {
        LonLat query = i % 2 == 0 ? anywhere() : new LonLat(west + i, random.nextDouble(-90, 90));
        assertThat(index.nearest(GLOBE, query).orElseThrow().distance())
            .isCloseTo(
                bands.stream().mapToDouble(band -> band.distance(GLOBE, query)).min().orElseThrow(),
                within(0.0));
      }
    }
  }

  @Test
  void aRingIsReadOnlyWhenASearchComesNear() {
    AtomicInteger read = new AtomicInteger();
    ArcIndex.Builder builder = new ArcIndex.Builder(EARTH);
    for (int ring = 0; ring < 30; ring++) {
      double x = 5 * ring;
      builder.addRing(
          100 * ring,
          100,
          i -> {
            read.incrementAndGet();
            return new LonLat(x + Math.cos(i * Math.PI / 50), Math.sin(i * Math.PI / 50));
          },
          MapRegion.boxes(x - 1, -1.01, x + 1, 1.01));
    }
    LonLat query = new LonLat(50, 2);
    Arc.Closest top = new Arc.Closest(new LonLat(50, 1), GLOBE.distance(query, new LonLat(50, 1)));
    assertThat(builder.build().nearest(query, edge -> top))
        .extracting(ArcIndex.Found::part)
        .contains(1024, 1025);
    assertThat(read.get()).isLessThan(300);
  }
}
