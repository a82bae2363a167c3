package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Solids;
import io.vecbridge.Space;
import io.vecbridge.index.RegionIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Distances, bounds and overlaps, against copies in world space and against brute force. */
class MetricRegionTest {
  private static Affine skew(Random random, int n) {
    double[][] rows = new double[n][n + 1];
    for (int i = 0; i < n; i++) {
      Arrays.setAll(rows[i], j -> random.nextDouble(-1, 1));
      rows[i][i] += random.nextBoolean() ? n : -3.0 * n;
    }
    return Affine.of(rows);
  }

  private static double[] point(Random random, int n) {
    double scale = p(0.3, 3, 30, 1e6)[random.nextInt(4)];
    return random.doubles(n, -scale, scale).toArray();
  }

  private static Mesh copy(List<double[]> corners, Affine map) {
    return Solids.soup(corners.stream().map(c -> map.apply(D, c)).toList());
  }

  private static void assertSame(MetricRegion actual, MetricRegion expected, Random random) {
    int n = actual.dimension();
    for (int i = 0; i < 25; i++) {
      double[] q = point(random, n);
      var close = within(1e-9 * (1 + D.length(q)));
      assertThat(actual.distance(q)).isCloseTo(expected.distance(D, q), close);
      assertThat(actual.boundaryDistance(q)).isCloseTo(expected.boundaryDistance(D, q), close);
      assertThat(D.distance(actual.closestPoint(q), q)).isCloseTo(expected.distance(D, q), close);
      double[] foot = actual.closestBoundaryPoint(q);
      assertThat(D.distance(foot, q)).isCloseTo(expected.boundaryDistance(D, q), close);
      assertThat(expected.boundaryDistance(D, foot)).isCloseTo(0, close);
      Box box = Box.of(q, D.add(q, point(random, n)));
      assertThat(
              actual instanceof ConvexRegion convex
                  ? convex.intersectsExactly(box)
                  : actual.intersects(box))
          .isEqualTo(expected.intersects(box));
    }
    assertThat(actual.bounds().min(D)).containsExactly(expected.bounds().min(D), within(1e-12));
    assertThat(actual.bounds().max(D)).containsExactly(expected.bounds().max(D), within(1e-12));
  }

  @Property(seed = "1", tries = 30)
  void solidsUnderAShearAreTheirCopies(@ForAll long seed) {
    Random random = new Random(seed);
    Affine map = skew(random, 3);
    List<double[]> cuboid = Solids.cuboid(p(-1, -2, 0), p(1, 0.5, 3));
    Mesh image = copy(cuboid, map);
    Box box = Box.of(p(-1, -2, 0), p(1, 0.5, 3));
    assertSame(box, Solids.soup(cuboid), random);
    for (MetricRegion solid : List.of(box, Solids.soup(cuboid))) {
      assertSame(solid.transformed(map), image, random);
      assertThat(solid.transformed(map).size()).isCloseTo(image.volume(), within(1e-9));
      assertThat(solid.transformed(map).centroid(double[].class))
          .containsExactly(image.centroid(D), within(1e-12));
    }
    Affine turn = Affine.rotation(p(1, 2, 3), 1);
    assertSame(box.transformed(turn).transformed(map), copy(cuboid, turn.andThen(map)), random);

    List<double[]> c = points(3, random.doubles(12, -2, 2).toArray());
    List<double[]> faces =
        IntStream.of(0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3).mapToObj(c::get).toList();
    ConvexRegion tetrahedron = ConvexRegion.tetrahedron(D, c.get(0), c.get(1), c.get(2), c.get(3));
    assertSame(tetrahedron, Solids.soup(faces), random);
    assertSame(tetrahedron.transformed(map), copy(faces, map), random);
    Triangle triangle = Triangle.of(D, c.get(0), c.get(1), c.get(2));
    assertSame(triangle.transformed(map), copy(c.subList(0, 3), map), random);
    assertThat(triangle.transformed(map).size())
        .isCloseTo(copy(c.subList(0, 3), map).area(), within(1e-9));
  }

  @Property(seed = "2", tries = 10)
  void aLargeMeshUnderAShearNamesItsCopysTriangle(@ForAll long seed) {
    Random random = new Random(seed);
    Affine map = skew(random, 3);
    Mesh mesh = Solids.blob(12, 0.3);
    Mesh image =
        copy(
            IntStream.range(0, 3 * mesh.triangleCount())
                .mapToObj(i -> mesh.triangle(i / 3).corner(i % 3, D))
                .toList(),
            map);
    MetricRegion placed = mesh.transformed(map);
    assertSame(placed, image, random);
    for (int i = 0; i < 20; i++) {
      double[] q = random.doubles(3, -9, 9).toArray();
      for (MetricRegion region : List.of(placed, image)) {
        assertThat(image.triangle(region.closestTriangle(q)).distance(q))
            .isCloseTo(image.boundaryDistance(q), within(1e-11));
      }
    }
  }

  @Property(seed = "3", tries = 30)
  void flatShapesUnderAShearAreTheirCopies(@ForAll long seed) {
    Random random = new Random(seed);
    Affine map = skew(random, 2);
    List<double[]> ring = Outlines.wavy(random.nextInt(3, 90), 0.2, 0.1, 2);
    List<double[]> square = points(2, -1, -2, 1, -2, 1, 3, -1, 3);
    Function<List<double[]>, Polygon> image =
        r -> Polygon.of(r.stream().map(c -> map.apply(D, c)).toList());
    assertSame(Polygon.of(ring).transformed(map), image.apply(ring), random);
    assertSame(Box.bounding(square).transformed(map), image.apply(square), random);
    Triangle triangle = Triangle.of(D, square.get(0), square.get(1), square.get(2));
    assertSame(triangle, Polygon.of(square.subList(0, 3)), random);
    assertSame(triangle.transformed(map), image.apply(square.subList(0, 3)), random);
  }

  @Property(seed = "4", tries = 40)
  void anEllipsoidsFootIsOnItAndNoSampleIsNearer(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 6);
    Affine map =
        random.nextBoolean()
            ? skew(random, n)
            : Affine.scaling(random.ints(n, 1, 4).asDoubleStream().toArray());
    MetricRegion ellipsoid = Ball.of(new double[n], 2).transformed(map);
    for (int i = 0; i < 10; i++) {
      double[] q = i < 4 ? random.ints(n, -1, 2).asDoubleStream().toArray() : point(random, n);
      double[] foot = ellipsoid.closestBoundaryPoint(q);
      double distance = ellipsoid.boundaryDistance(q);
      double noise = 1e-12 * (20 + D.length(q));
      double[] back = map.inverse().apply(D, foot);
      assertThat(D.length(back)).isCloseTo(2, within(1e-12));
      assertThat(D.distance(foot, q)).isCloseTo(distance, within(noise));
      for (int sample = 0; sample < 200; sample++) {
        double[] near =
            D.addScaled(back, random.doubles(n, -1, 1).toArray(), Math.pow(10, 2 - sample % 7));
        double[] other = map.apply(D, D.scale(D.normalize(near), 2));
        assertThat(D.distance(other, q)).isGreaterThan(distance - noise);
        assertThat(ellipsoid.bounds().distance(other)).isLessThan(1e-12);
      }
    }
  }

  @Property(seed = "5", tries = 60)
  void onAGridTouchingCountsExactly(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<double[]> node = () -> random.ints(3, 0, 4).asDoubleStream().toArray();
    for (int i = 0; i < 20; i++) {
      double[][] c = {node.get(), node.get(), node.get()};
      Box box = Box.of(node.get(), node.get());
      // The separating axes of a triangle and a box. Small integers make them exact.
      List<double[]> ways = new ArrayList<>(points(3, 1, 0, 0, 0, 1, 0, 0, 0, 1));
      IntStream.range(0, 3).forEach(k -> ways.add(D.subtract(c[k], c[(k + 1) % 3])));
      List<double[]> corners = Solids.cuboid(box.min(D), box.max(D));
      boolean apart =
          ways.stream()
              .flatMap(u -> ways.stream().map(v -> D.cross(u, v)))
              .anyMatch(
                  axis ->
                      Stream.of(c).mapToDouble(v -> D.dot(v, axis)).max().orElseThrow()
                          < corners.stream().mapToDouble(v -> D.dot(v, axis)).min().orElseThrow());
      assertThat(Triangle.of(D, c[0], c[1], c[2]).intersects(box)).isEqualTo(!apart);
      assertThat(Solids.soup(List.of(c)).intersects(box)).isEqualTo(!apart);
    }
  }

  @Test
  void theTightTestTurnsAwayABoxBesideACorner() {
    ConvexRegion frustum =
        ConvexRegion.of(
            List.of(
                HalfSpace.of(1, 0, -1, 0),
                HalfSpace.of(-1, 0, -1, 0),
                HalfSpace.of(0, 1, -1, 0),
                HalfSpace.of(0, -1, -1, 0),
                HalfSpace.of(0, 0, -1, -1),
                HalfSpace.of(0, 0, 1, 10)));
    Box beside = Box.of(p(11, -1, -20), p(30, 1, -5));
    assertThat(frustum.intersects(beside)).isTrue();
    assertThat(frustum.intersectsExactly(beside)).isFalse();
    assertThat(frustum.intersectsExactly(Box.of(p(10, -1, -20), p(30, 1, -5)))).isTrue();
    assertThat(frustum.intersectsExactly(Box.of(p(Math.nextUp(10.0), -1, -20), p(30, 1, -5))))
        .isFalse();
    assertThat(frustum.bounds()).isEqualTo(Box.of(p(-10, -10, -10), p(10, 10, -1)));
    assertThat(frustum.closestPoint(p(13, 0, -14))).containsExactly(p(10, 0, -10), within(1e-12));
    assertThat(frustum.intersectsExactly(Ball.of(p(13, 0, -14), 4.99))).isFalse();
    assertThat(
            frustum.intersectsExactly(
                Ball.of(p(0, 0, 0), 1).transformed(Affine.scaling(9, 9, 1.01))))
        .isTrue();
    assertThat(
            frustum.intersectsExactly(
                Ball.of(p(0, 0, 0), 1).transformed(Affine.scaling(9, 9, 0.99))))
        .isFalse();
    assertThat(
            frustum.intersectsExactly(Solids.soup(Solids.cuboid(p(-99, -99, -99), p(99, 99, 99)))))
        .isTrue();
  }

  @Test
  void aThinWedgeHasItsTrueTip() {
    ConvexRegion wedge =
        ConvexRegion.of(List.of(HalfSpace.of(0x1p-70, 1, 0, 0), HalfSpace.of(0x1p-70, -1, 0, 0)));
    assertThat(wedge.distance(p(-3, 4, 7))).isEqualTo(5);
    assertThat(wedge.closestPoint(p(-3, 4, 7))).containsExactly(0, 0, 7);
    assertThatThrownBy(wedge::bounds).hasMessageContaining("unbounded");
    ConvexRegion none =
        ConvexRegion.of(List.of(HalfSpace.of(1, 0, 0, -1), HalfSpace.of(-1, 0, 0, 0)));
    assertThatThrownBy(() -> none.distance(p(0, 0, 0))).hasMessageContaining("share no point");
    assertThat(none.enclosingBoxes()).hasValue(List.of());
  }

  @Test
  void aRegionOfManyPlanesHasBounds() {
    List<HalfSpace> sides =
        new ArrayList<>(List.of(HalfSpace.of(0, 0, 1, 2), HalfSpace.of(0, 0, -1, 3)));
    IntStream.range(0, 400)
        .forEach(
            i ->
                sides.add(
                    HalfSpace.of(Math.cos(i * Math.PI / 200), Math.sin(i * Math.PI / 200), 0, 1)));
    assertThat(ConvexRegion.of(sides).bounds().min(D))
        .containsExactly(p(-1, -1, -2), within(1e-12));
    assertThat(ConvexRegion.of(sides).distance(p(4, 0, 7))).isCloseTo(5, within(1e-9));
  }

  @Test
  void boxesAndBallsAtEveryScale() {
    for (double s : p(1, 0x1p-600, 0x1p600, Double.MIN_VALUE)) {
      assertThat(Box.of(p(0, 0), p(s, s)).distance(D, p(4 * s, -4 * s))).isEqualTo(5 * s);
      assertThat(Ball.of(p(0, 0), s).distance(D, p(3 * s, -4 * s))).isEqualTo(4 * s);
      assertThat(Ball.of(p(0, 0), s).distance(D, p(0, 0))).isZero();
      assertThat(Ball.of(p(0, 0), s).closestBoundaryPoint(p(0, 0))).containsExactly(s, 0);
    }
    assertThat(Box.of(new double[6], p(1, 1, 1, 1, 1, 1)).distance(p(0, 0, 0, 0, 4, 5)))
        .isEqualTo(5);
    for (MetricRegion region : List.of(Box.of(p(0, 0), p(1, 1)), Ball.of(p(0, 0), 1))) {
      for (double bad : p(Double.NaN, Double.POSITIVE_INFINITY)) {
        assertThatThrownBy(() -> region.distance(p(bad, 0))).hasMessageContaining("not finite");
      }
      assertThatThrownBy(() -> region.distance(p(0, 0, 0)))
          .hasMessageContaining("Dimensions differ");
    }
  }

  @Test
  void centresAndSizes() {
    Box box = Box.of(p(0, 1), p(4, 2)).union(Box.of(p(-2, 2), p(1, 4)));
    assertThat(box).isEqualTo(Box.of(p(-2, 1), p(4, 4)));
    assertThat(box.center(double[].class)).containsExactly(1, 2.5);
    assertThat(p(box.size(), box.size(0))).containsExactly(18, 6);
    assertThat(Ball.of(p(0, 0), 2).size()).isCloseTo(4 * Math.PI, within(1e-14));
    assertThat(Ball.of(p(0, 0, 0), 3).transformed(Affine.scaling(1, -2, 1)).size())
        .isCloseTo(72 * Math.PI, within(1e-12));
    assertThat(Ball.of(p(1, 0), 0x1p-60).bounds())
        .isEqualTo(Box.of(p(Math.nextDown(1.0), -0x1p-60), p(Math.nextUp(1.0), 0x1p-60)));
    assertThat(Triangle.of(D, p(0, 0), p(3, 0), p(0, 6)).centroid(D)).containsExactly(1, 2);
    assertThat(Segment.of(D, p(1, 0), p(0, 1)).transformed(Affine.scaling(2, 3)).bounds())
        .isEqualTo(Box.of(p(0, 0), p(2, 3)));
  }

  /** Its own bounds and distance clash with nothing. */
  private record Own(String bounds) implements Region {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public <T> Location locate(Space<T> space, T point) {
      return distance(space, point) > 0 ? Location.OUTSIDE : Location.INSIDE;
    }

    private <T> float distance(Space<T> space, T point) {
      return (float) space.get(point, 0);
    }
  }

  @Test
  void aUsersRegionStillOnlyLocates() {
    Region placed = new Own("x").transformed(Affine.translation(5));
    assertThat(placed.contains(p(4))).isTrue();
    assertThatThrownBy(() -> ((MetricRegion) placed).distance(p(6))).hasMessageContaining("Own");
  }

  @Test
  void aNearTieIsDecidedAlikeUnderAMap() {
    Mesh square = Mesh.of(points(3, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0));
    double[] above = p(0.5, 0.50001, 1000);
    for (MetricRegion region : List.of(square, square.transformed(Affine.identity(3)))) {
      assertThat(region.closestTriangle(above)).isEqualTo(1);
      assertThat(region.closestTriangle(p(0.50001, 0.5, 1000))).isZero();
      assertThat(region.closestTriangle(p(0.5, 0.5, 1000))).isZero();
      assertThat(region.closestPoint(above)).containsExactly(0.5, 0.50001, 0);
    }
    Polygon notch = Polygon.of(points(2, -1, 0, 0, -1, 1, 0, 0, -2));
    for (MetricRegion region : List.of(notch, notch.transformed(Affine.identity(2)))) {
      assertThat(region.closestPoint(p(1e-9, 1e6))).containsExactly(1, 0);
      assertThat(region.closestPoint(p(-1e-9, 1e6))).containsExactly(-1, 0);
      assertThat(region.closestPoint(p(0, 1e6))).containsExactly(-1, 0);
    }
  }

  @Test
  void aSignedDistanceIsPositiveInsideAsOnAHalfSpace() {
    List<double[]> cube = Solids.cuboid(p(0, -9, -9), p(9, 9, 9));
    HalfSpace right = HalfSpace.of(1, 0, 0, 0);
    for (MetricRegion region :
        List.of(
            right,
            right.transformed(Affine.scaling(3, 2, 1)),
            ConvexRegion.of(List.of(right)),
            Box.bounding(cube),
            Ball.of(p(5, 0, 0), 5),
            Mesh.of(cube))) {
      assertThat(region.signedDistance(p(2, 0, 0))).isEqualTo(2);
      assertThat(region.signedDistance(D, p(-3, 0, 0))).isEqualTo(-3);
      assertThat(p(region.signedDistance(p(0, 0, 0)))).containsExactly(0.0);
      assertThatThrownBy(() -> region.signedDistance(p(0, Double.NaN, 0)))
          .hasMessageContaining("not finite");
    }
    assertThatThrownBy(() -> Mesh.of(cube.subList(0, 30)).signedDistance(p(2, 0, 0)))
        .hasMessageContaining("filled()");
  }

  @Test
  void anEllipsoidOfHugeAxesWhoseMapStartsWithZero() {
    Affine map = Affine.of(new double[][] {{0, 2e200, 0}, {1e200, 1e200, 0}});
    Affine small = Affine.of(new double[][] {{0, 2, 0}, {1, 1, 0}});
    Ball ball = Ball.of(p(0, 0), 1);
    assertThat(ball.transformed(map).distance(p(5e200, -3e200)) / 1e200)
        .isCloseTo(ball.transformed(small).distance(p(5, -3)), within(1e-10));
  }

  @Test
  void aHalfSpaceMeetsAConvexRegionOnlyIfTheyShareAPoint() {
    ConvexRegion tip = ConvexRegion.tetrahedron(p(0, 0, 0), p(1, 0, 0), p(0, 1, 0), p(0, 0, 1));
    assertThat(tip.intersectsExactly(HalfSpace.of(1, 1, 1, -1))).isTrue();
    assertThat(tip.intersectsExactly(HalfSpace.of(1, 1, 1, -Math.nextUp(1.0)))).isFalse();
  }

  @Test
  void theSignedDistanceToABoxOfAnyDimension() {
    Random random = new Random(5);
    for (int i = 0; i < 600; i++) {
      int n = 1 + i % 6;
      double[] low = random.doubles(n, 1, 2).toArray();
      double[] high = random.doubles(n, 4, 5).toArray();
      double[] q = (i % 5 == 0 ? random.doubles(n, 0, 6) : random.doubles(n, 2, 4)).toArray();
      double depth = Double.POSITIVE_INFINITY;
      double squares = 0;
      for (int axis = 0; axis < n; axis++) {
        double within = Math.min(q[axis] - low[axis], high[axis] - q[axis]);
        depth = Math.min(depth, within);
        squares += within < 0 ? within * within : 0;
      }
      assertThat(Box.of(low, high).signedDistance(q))
          .isCloseTo(depth >= 0 ? depth : -Math.sqrt(squares), within(1e-14));
    }
  }

  /** The map swaps and doubles axes, so it takes boxes on a grid to such boxes. */
  @Test
  void anEllipsoidMeetsTheImagesOfTheBoxesThatItsBallMeets() {
    Affine map = Affine.of(new double[][] {{0, 2, 0, 7}, {0, 0, -4, -3}, {0.5, 0, 0, 11}});
    Ball ball = Ball.of(p(1, 2, -1), 3);
    Random random = new Random(6);
    for (int i = 0; i < 300; i++) {
      double[] a = random.ints(3, -4, 6).asDoubleStream().toArray();
      double[] b = D.add(a, random.ints(3, 0, 3).asDoubleStream().toArray());
      assertThat(ball.transformed(map).intersects(Box.of(map.apply(a), map.apply(b))))
          .isEqualTo(ball.intersects(Box.of(a, b)));
    }
  }

  @Test
  void theBoundsOfAConvexRegionAreRoundedOutwards() {
    for (int k = 3; k < 30; k += 2) {
      List<HalfSpace> sides = new ArrayList<>();
      for (int sign = -1; sign <= 1; sign += 2) {
        sides.add(HalfSpace.of(sign * k, 0, 0, 1));
        sides.add(HalfSpace.of(0, sign, 0, 1));
        sides.add(HalfSpace.of(0, 0, sign, 1));
      }
      Box bounds = ConvexRegion.of(sides).bounds();
      for (double reach : p(bounds.max(0), -bounds.min(0))) {
        assertThat(Math.fma(reach, k, -1)).isPositive();
        assertThat(Math.fma(Math.nextDown(reach), k, -1)).isNegative();
      }
    }
  }

  @Test
  void anIndexOfAUsersRegionOnlyLocates() {
    for (Region own : List.of(new Own("x"), new Own("x").transformed(Affine.translation(5)))) {
      RegionIndex<Region> index = RegionIndex.of(List.of(Box.of(p(0), p(1)), own), r -> r);
      assertThat(index.size()).isEqualTo(2);
      assertThat(index.containing(p(-1))).containsExactly(own);
      assertThatThrownBy(() -> index.intersecting(Box.of(p(0), p(1))))
          .hasMessageContaining("at index 1 is of your own class");
      assertThatThrownBy(() -> index.cast(Ray.of(p(0, 0), p(1, 0))))
          .hasMessageContaining("at index 1 is of your own class");
    }
  }

  @Test
  void aTurnedEllipsoidMeetsASmallBoxWhereItHoldsItsCentre() {
    Affine map = Affine.of(new double[][] {{3, 2, -1.5, 7}, {0.5, 2, -4, -3}, {2, -3, 0.25, 11}});
    MetricRegion ellipsoid = Ball.of(p(1, 2, -1), 3).transformed(map);
    Random random = new Random(7);
    for (int i = 0; i < 200; i++) {
      double[] way = D.normalize(random.doubles(3, -1, 1).toArray());
      double[] q = map.apply(D.addScaled(p(1, 2, -1), way, i % 2 == 0 ? 2.9 : 3.1));
      Box box = Box.of(D.subtract(q, p(1e-3, 1e-3, 1e-3)), D.add(q, p(1e-3, 1e-3, 1e-3)));
      assertThat(ellipsoid.intersects(box)).isEqualTo(i % 2 == 0);
    }
  }
}
