package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Solids;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Input on which a tier in floating point errs, so that it must know to hand over to the exact one.
 */
class NearTiesTest {
  private static final MathContext DIGITS = new MathContext(200);

  private static double nudged(double value, Random random) {
    return value + random.nextInt(-2, 3) * Math.ulp(value);
  }

  @Test
  void aRayThatGrazesTheCornerOfABox() {
    List<double[]> scenes = new ArrayList<>(List.of(p(0.3, -0.6, 3, 7, 0.6, 0.1)));
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      int[] k = random.ints(5, 1, 10).toArray();
      scenes.add(
          p(
              k[0] / 10.0,
              -k[1] / 10.0,
              k[2],
              k[3],
              (k[0] + k[4] * k[2]) / 10.0,
              (k[4] * k[3] - k[1]) / 10.0));
    }
    for (double[] s : scenes) {
      int side =
          big(s[2])
              .multiply(big(s[5]).subtract(big(s[1])))
              .compareTo(big(s[3]).multiply(big(s[4]).subtract(big(s[0]))));
      Ray<double[]> ray = Ray.of(p(s[0], s[1]), p(s[2], s[3]));
      assertThat(ray.cast(Box.of(p(s[4], s[5] - 1), p(s[4] + 1, s[5]))).isPresent())
          .isEqualTo(side >= 0);
      assertThat(ray.cast(Box.of(p(s[4] - 1, s[5]), p(s[4], s[5] + 1))).isPresent())
          .isEqualTo(side <= 0);
    }
  }

  /** The planes y = ±slope · x of a wedge, with a turn about z that whole numbers can hold. */
  @Test
  void theDistanceToAThinWedge() {
    Random random = new Random(2);
    for (int power = 2; power <= 30; power++) {
      double s = Math.scalb(1.0, -power);
      ConvexRegion wedge =
          ConvexRegion.of(
              List.of(
                  HalfSpace.of(3 * s + 4, 4 * s - 3, 0, 0),
                  HalfSpace.of(3 * s - 4, 4 * s + 3, 0, 0)));
      for (int i = 0; i < 5; i++) {
        double[] behind = D.scale(p(-3, -4, 0), 1 + random.nextDouble());
        assertThat(wedge.distance(behind)).isCloseTo(D.length(behind), within(1e-10));
        assertThat(wedge.closestPoint(behind)).containsExactly(p(0, 0, 0), within(1e-9));
        // A box that reaches just past the edge, or ends just before it.
        double gap = Math.scalb(i % 2 == 0 ? 1.0 : -1.0, power - 54 - i);
        assertThat(wedge.intersectsExactly(Box.of(p(gap, 9, -1), D.add(behind, p(-7, -9, 1)))))
            .isEqualTo(gap > 0);
      }
    }
  }

  @Test
  void aPointWithinUlpsOfAConvexRegion() {
    Random random = new Random(3);
    ConvexRegion corner =
        ConvexRegion.of(List.of(HalfSpace.of(1, 2, 3, -0.7), HalfSpace.of(0, 0, 1, 9)));
    HalfSpace plane = HalfSpace.of(1, 2, 3, -0.7);
    for (int i = 0; i < 200; i++) {
      double[] q = plane.closestBoundaryPoint(random.doubles(3, -1, 1).toArray());
      q[0] += (i % 3 - 1) * 1e-9;
      double height =
          big(q[0])
                  .add(big(2 * q[1]))
                  .add(big(q[2]).multiply(big(3)))
                  .subtract(big(0.7))
                  .doubleValue()
              / Math.sqrt(14);
      assertThat(corner.signedDistance(q)).isCloseTo(height, within(1e-10 * Math.abs(height)));
      assertThat(plane.signedDistance(q)).isCloseTo(height, within(1e-12 * Math.abs(height)));
      assertThat(corner.intersectsExactly(Box.of(q, D.subtract(q, p(1, 2, 3)))))
          .isEqualTo(height >= 0);
      assertThat(corner.intersectsExactly(Triangle.of(q, q, q))).isEqualTo(height >= 0);
    }
  }

  @Test
  void theVolumeOfSmallBoxesFarApart() {
    for (double far : p(1e3, 1e6, 5e8)) {
      double[] low = p(far + 0.1, far / 3, far / 7);
      double[] high = D.add(low, p(0.3, 0.7, 0.9));
      List<double[]> corners = new ArrayList<>(Solids.cuboid(p(0, 0, 0), p(0.3, 0.2, 0.1)));
      corners.addAll(Solids.cuboid(low, high));
      double volume = 0.3 * 0.2 * 0.1 + Box.of(low, high).size();
      assertThat(Mesh.of(corners).volume()).isCloseTo(volume, within(1e-13 * volume));
    }
  }

  @Test
  void theVolumeOfPartsThatCrossFarFromTheFirstVertex() {
    List<double[]> parts = new ArrayList<>(Solids.cuboid(p(0, 0, 0), p(3, 7, 9)));
    parts.addAll(Solids.cuboid(p(1, 2, 5), p(4, 9, 12)));
    List<double[]> far =
        new ArrayList<>(points(3, 1e60, 2e60, 3e60, 1e60, 2e60, 3e60, 1e60, 2e60, 3e60));
    far.addAll(parts);
    assertThat(Mesh.of(far).volume()).isCloseTo(189 + 147 - 2 * 40, within(1e-10));
  }

  /**
   * The top is made of triangles that are smaller than the decal, whose sides are split
   * differently.
   */
  @Test
  void aDoubledDecalOnACube() {
    List<double[]> cube = new ArrayList<>(Solids.cuboid(p(0, 0, 0), p(8, 8, 8)).subList(0, 30));
    for (int i = 0; i < 64; i++) {
      double[] low = p(i % 8, Math.floorDiv(i, 8), 8);
      cube.addAll(Solids.face(low, D.add(low, p(1, 1, 0)), 2, true));
    }
    for (double x = 0.25; x < 4; x++) {
      List<double[]> corners = new ArrayList<>(cube);
      double[][] c = {p(x, 1.5, 8), p(x + 4, 1.5, 8), p(x + 4, 6.25, 8), p(x, 6.25, 8)};
      IntStream.of(0, 1, 2, 0, 2, 3, 1, 0, 3, 1, 3, 2).forEach(i -> corners.add(c[i]));
      assertThat(Mesh.of(corners).volume()).isCloseTo(512, within(1e-10));
      assertThat(Mesh.of(corners).filled().volume()).isCloseTo(512, within(1e-10));
    }
  }

  @Test
  void thePointsThatSpanAPlaneLieInIt() {
    Random random = new Random(9);
    for (int i = 0; i < 50; i++) {
      List<double[]> c = points(3, random.doubles(9, -1, 1).toArray());
      HalfSpace plane = HalfSpace.through(c.get(0), c.get(1), c.get(2));
      assertThat(c).allMatch(corner -> plane.signedDistance(corner) == 0);
    }
  }

  /** A search passes over a triangle by the line to its first corner, which here is far off. */
  @Test
  void aNeedleThatPointsAtThePoint() {
    Random random = new Random(7);
    for (int i = 0; i < 300; i++) {
      double[] way = D.normalize(random.doubles(3, 0.1, 1).toArray());
      double[] far = D.scale(way, Math.pow(10, random.nextInt(4, 14)));
      double[] other = D.scale(way, -1 - Math.pow(10, -random.nextInt(4, 9)));
      Mesh mesh = Mesh.of(List.of(other, other, other, far, way, way));
      assertThat(mesh.closestTriangle(p(0, 0, 0))).isEqualTo(1);
    }
  }

  @Test
  void aRayThatGrazesABall() {
    Random random = new Random(8);
    for (int i = 0; i < 400; i++) {
      double[] d = random.doubles(3, -1, 1).toArray();
      double[] touch = D.normalize(D.cross(d, random.doubles(3, -1, 1).toArray()));
      double[] origin =
          D.addScaled(
              D.scale(touch, 1 - (i % 2) * Math.pow(10, -random.nextInt(6, 15))),
              d,
              -Math.pow(10, random.nextInt(7)));
      BigDecimal[] o = Solids.exact(origin);
      BigDecimal[] v = Solids.exact(d);
      BigDecimal room =
          Solids.dot(v, v).subtract(Solids.dot(Solids.cross(o, v), Solids.cross(o, v)));
      Optional<Ray.Hit<double[]>> hit = Ray.of(origin, d).cast(Ball.of(p(0, 0, 0), 1));
      assertThat(hit.isPresent()).isEqualTo(room.signum() >= 0);
      if (hit.isPresent()) {
        double distance = (-Solids.dot(o, v).doubleValue() - Solids.root(room)) / D.length(d);
        assertThat(hit.get().distance()).isCloseTo(distance, within(1e-12 * distance));
      }
    }
  }

  @Test
  void theDistanceToASliver() {
    Random random = new Random(4);
    for (int i = 0; i < 400; i++) {
      double[] a = random.doubles(3, -1, 1).toArray();
      double[] b = random.doubles(3, -1, 1).toArray();
      double width = Math.pow(10, -random.nextInt(15));
      double[] c = D.addScaled(D.lerp(a, b, 0.4), random.doubles(3, -1, 1).toArray(), width);
      // Just above it, and on either side of an edge.
      double[] foot =
          D.lerp(
              D.lerp(a, b, random.nextDouble(-0.1, 1.1)),
              c,
              Math.pow(10, i % 2 == 0 ? 0 : -random.nextInt(17)) * random.nextDouble(-1, 1));
      double[] q =
          D.addScaled(
              foot,
              D.normalize(D.cross(D.subtract(b, a), D.subtract(c, a))),
              Math.pow(10, i % 4 == 0 ? 0 : -random.nextInt(18)));
      double distance = Solids.root(Solids.squaredDistanceToTriangle(a, b, c, q));
      List<double[]> all = new ArrayList<>(List.of(a, b, c));
      for (MetricRegion sliver : List.of(Triangle.of(a, b, c), Mesh.of(all))) {
        assertThat(sliver.distance(q)).isCloseTo(distance, within(1e-11 * distance));
        assertThat(D.distance(sliver.closestPoint(q), q)).isCloseTo(distance, within(1e-11));
      }
    }
  }

  /** A triangle and its mirror image through the point are as far off, but for a few ulps. */
  @Test
  void theNearerOfTwoTriangles() {
    Random random = new Random(5);
    for (int i = 0; i < 200; i++) {
      List<double[]> c = new ArrayList<>(points(3, random.doubles(9, 1, 2).toArray()));
      double[] q = random.doubles(3, -3, 6).toArray();
      for (int k = 0; k < 3; k++) {
        c.add(Arrays.stream(D.lerp(c.get(k), q, 2)).map(v -> nudged(v, random)).toArray());
      }
      BigDecimal first = Solids.squaredDistanceToTriangle(c.get(0), c.get(1), c.get(2), q);
      BigDecimal second = Solids.squaredDistanceToTriangle(c.get(3), c.get(4), c.get(5), q);
      assertThat(Mesh.of(c).closestTriangle(q)).isEqualTo(first.compareTo(second) <= 0 ? 0 : 1);
      assertThat(Mesh.of(c).distance(q)).isCloseTo(Solids.root(first.min(second)), within(1e-11));
    }
  }

  @Test
  void theFootOnASegmentWhoseEndsAreUlpsApartOnOneAxis() {
    Random random = new Random(6);
    for (int i = 0; i < 100; i++) {
      double y = random.nextDouble(1, 2);
      double middle = i % 2 * 37;
      double[] a = p(middle - random.nextInt(1, 9), y);
      double[] b = p(2 * middle - a[0], y + (1 + 2 * random.nextInt(3)) * Math.ulp(y));
      Segment segment = Segment.of(a, b);
      // The middle is a tie between two doubles, which a step of far less than an ulp decides.
      for (int k = 0; k < 40; k++) {
        double[] q =
            p(
                middle + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(40, 110)),
                y + random.nextInt(-1, 2) / 1024.0);
        BigDecimal[] d = {big(b[0]).subtract(big(a[0])), big(b[1]).subtract(big(a[1]))};
        BigDecimal t =
            big(q[0])
                .subtract(big(a[0]))
                .multiply(d[0])
                .add(big(q[1]).subtract(big(a[1])).multiply(d[1]))
                .divide(d[0].pow(2).add(d[1].pow(2)), DIGITS);
        double[] foot = new double[2];
        Arrays.setAll(
            foot, axis -> Double.parseDouble(big(a[axis]).add(t.multiply(d[axis])).toString()));
        assertThat(segment.closestPoint(q)).containsExactly(foot);
      }
    }
  }

  /** The map's determinant is 7, so mapping back in doubles misses the nearest ones. */
  @Test
  void aPointWithinUlpsOfATransformedShape() {
    Affine map = Affine.of(new double[][] {{2, 1, 0, 0}, {0, 3, 1, 0}, {1, 0, 1, 0}});
    double[][] adjugate = {{3, -1, 1}, {1, 2, -2}, {-3, 1, 6}};
    Random random = new Random(10);
    for (int i = 0; i < 400; i++) {
      double side = random.nextDouble(0.5, 1);
      double[] on = p(side, random.nextDouble(-9, 9), random.nextDouble(-9, 9));
      double[] q = map.apply(on);
      q[0] = nudged(q[0], random);
      double[] back = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        BigDecimal sum = Solids.dot(Solids.exact(adjugate[axis]), Solids.exact(q));
        back[axis] = Double.parseDouble(sum.divide(big(7), DIGITS).toString());
      }
      HalfSpace half = HalfSpace.of(1, 0, 0, -side);
      for (Region shape :
          List.of(
              Box.of(p(-1, -10, -10), p(side, 10, 10)),
              Box.of(p(side, -10, -10), p(2, 10, 10)),
              Ball.of(D.subtract(on, p(0.125, 0, 0)), 0.125),
              Ball.of(p(0, 0, 0), D.length(on)),
              half,
              ConvexRegion.of(List.of(HalfSpace.of(0, 1, 0, 99), half)))) {
        assertThat(shape.transformed(map).locate(q)).isEqualTo(shape.locate(back));
      }
    }
  }

  /** The normal's coordinates differ by powers of ten, and so do the terms of a height. */
  @Test
  void aPointWithinUlpsOfAPlaneAtAnyScale() {
    Random random = new Random(11);
    for (int i = 0; i < 1000; i++) {
      double[] n =
          random.doubles(3, -1, 1).map(v -> v * Math.pow(10, -random.nextInt(6))).toArray();
      double[] q = random.doubles(3, -1, 1).map(v -> v * Math.pow(10, random.nextInt(9))).toArray();
      double offset = i % 2 == 0 ? 0 : random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(9));
      int axis = i % 3;
      q[axis] = 0;
      q[axis] = nudged(-(D.dot(n, q) + offset) / n[axis], random);
      q[axis] *= 1 + (i % 5 == 0 ? Math.pow(10, -random.nextInt(3, 15)) : 0);
      BigDecimal side = Solids.dot(Solids.exact(n), Solids.exact(q)).add(big(offset));
      double height = side.doubleValue() / D.length(n);
      HalfSpace half = HalfSpace.of(n[0], n[1], n[2], offset);
      assertThat(half.contains(q)).isEqualTo(side.signum() >= 0);
      assertThat(half.signedDistance(q)).isCloseTo(height, within(2e-12 * Math.abs(height)));
    }
  }
}
