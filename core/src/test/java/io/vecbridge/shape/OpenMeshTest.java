package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Solids;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Gaps, holes, and the forms of indices. */
class OpenMeshTest {
  private static final List<double[]> CRACKED =
      points(
          3, 1e-16, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0,
          1, 0, 0, 0, 0, 0, 0, 1);

  @Test
  void theErrorNamesTheWeldThatClosesIt() {
    Mesh mesh = Mesh.of(CRACKED);
    assertThatThrownBy(mesh::volume)
        .hasMessageContainingAll(
            "welded(1e-16), which closes its gaps of up to 1.0e-16", "filled()");
    assertThat(mesh.welded(1e-16).volume()).isEqualTo(1 / 6.0);
    assertThat(mesh.welded(1e-16)).hasToString("Mesh[4 vertices, 4 triangles]");
    assertThat(mesh.welded(9e-17).isClosed()).isFalse();
    assertThat(mesh.filled().contains(p(0.1, 0.1, 0.1))).isTrue();
    assertThatThrownBy(mesh.filled()::volume).hasMessageContaining("welded(1e-16)");
    assertThatThrownBy(Mesh.of(CRACKED.subList(0, 9))::volume)
        .hasMessageContaining("filled()")
        .hasMessageNotContaining("weld");
    assertThatThrownBy(() -> mesh.welded(-1)).hasMessageContaining("tolerance");
  }

  @Property(seed = "1", tries = 40)
  void aWeldJoinsChainsWhateverTheOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> corners =
        new ArrayList<>(
            points(3, random.ints(9L * random.nextInt(1, 40), 0, 9).asDoubleStream().toArray()));
    double tolerance = p(0, 1, 1.5, 2, 99, Double.POSITIVE_INFINITY)[random.nextInt(6)];
    Collections.shuffle(corners, random);
    Mesh welded = Mesh.of(corners).welded(tolerance);
    for (int i = 0; i < corners.size(); i += 7) {
      List<double[]> reached = new ArrayList<>(List.of(corners.get(i)));
      for (int k = 0; k < reached.size(); k++) {
        double[] from = reached.get(k);
        reached.addAll(
            corners.stream()
                .filter(c -> D.distance(c, from) <= tolerance && !reached.contains(c))
                .toList());
      }
      assertThat(welded.triangle(i / 3).corner(i % 3, D))
          .isEqualTo(Collections.min(reached, Arrays::compare));
    }
  }

  /** Each cluster is so small that whole subtrees are joined at once. */
  @Test
  void aWeldMakesEachDenseClusterOneVertex() {
    Random random = new Random(1);
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      corners.add(
          D.add(
              p(i % 3 == 1 ? 1 : 0, i % 3 == 2 ? 1 : 0, 0), random.doubles(3, 0, 1e-3).toArray()));
    }
    assertThat(Mesh.of(corners).welded(0.01).vertices().size()).isEqualTo(3);
  }

  private static double winding(List<double[]> corners, double[] q) {
    double sum = 0;
    for (int i = 0; i < corners.size(); i += 3) {
      double[] a = D.normalize(D.subtract(corners.get(i), q));
      double[] b = D.normalize(D.subtract(corners.get(i + 1), q));
      double[] c = D.normalize(D.subtract(corners.get(i + 2), q));
      sum += Math.atan2(D.dot(a, D.cross(b, c)), 1 + D.dot(a, b) + D.dot(b, c) + D.dot(c, a));
    }
    return sum / (2 * Math.PI);
  }

  @Test
  void holesAreBridgedWhereTheWindingNumberIsOneHalf() {
    Mesh ball = Solids.blob(24, 0.2);
    List<double[]> corners =
        IntStream.range(0, ball.triangleCount())
            .mapToObj(ball::triangle)
            .filter(t -> t.size() > 0 && t.centroid(D)[0] < 0.6 && t.distance(p(-1, 0, 0)) > 0.3)
            .flatMap(t -> IntStream.range(0, 3).mapToObj(k -> t.corner(k, D)))
            .toList();
    Random random = new Random(2);
    List<double[]> doubleSided = new ArrayList<>(corners);
    Collections.reverse(doubleSided);
    doubleSided.addAll(corners);
    for (List<double[]> given : List.of(corners, Solids.scrambled(corners, random), doubleSided)) {
      Mesh filled = Mesh.of(given).filled();
      assertThat(filled.isClosed()).isFalse();
      assertThat(filled.locate(corners.get(5))).isEqualTo(Location.BOUNDARY);
      for (int i = 0; i < 15; i++) {
        double[] in = random.doubles(3, -0.3, 0.3).toArray();
        double[] out = p(-1.15, in[1] / 3, in[2] / 3);
        assertThat(filled.distance(in)).isZero();
        for (int step = 0; step < 24; step++) {
          double[] middle = D.lerp(in, out, 0.5);
          boolean inside = filled.contains(middle);
          double excess = Math.abs(winding(corners, middle)) - 0.5;
          assertThat(inside ? excess : -excess).isGreaterThan(-0.001);
          in = inside ? middle : in;
          out = inside ? out : middle;
        }
      }
    }
  }

  @Test
  void distancesAndOverlapsSeeABridge() {
    List<double[]> open = Solids.cuboid(p(0, 0, 0), p(10, 10, 10)).subList(0, 30);
    List<double[]> farApart = new ArrayList<>(open);
    farApart.addAll(Solids.cuboid(p(9000, 0, 0), p(9001, 1, 30)));
    for (List<double[]> corners : List.of(open, farApart)) {
      Mesh mesh = Mesh.of(corners).filled();
      for (MetricRegion cup : List.of(mesh, mesh.transformed(Affine.identity(3)))) {
        assertThat(cup.intersects(Box.of(p(4, 4, 5), p(6, 6, 20)))).isTrue();
        assertThat(cup.intersects(Box.of(p(4, 4, 10.01), p(6, 6, 20)))).isFalse();
        assertThat(cup.intersects(Ball.of(p(5, 5, 11), 1.5))).isTrue();
        assertThat(cup.distance(p(5, 5, 10.5))).isCloseTo(0.5, within(0.001));
        assertThat(cup.signedDistance(p(5, 5, 9))).isCloseTo(1, within(0.001));
        assertThat(cup.closestPoint(p(3, 4, 12))).containsExactly(p(3, 4, 10), within(0.001));
        assertThat(cup.closestTriangle(p(3, 4, 12)))
            .isEqualTo(Mesh.of(open).closestTriangle(p(3, 4, 12)));
        assertThat(cup.distance(p(-3, 5, 14))).isEqualTo(5);
      }
    }
    assertThat(Mesh.of(open).distance(p(5, 5, 22))).isEqualTo(13);
  }

  /** Between a point outside and one inside, halving finds the true bridge. */
  @Test
  void theCurvedBridgesOfASlantedTubeAreWithinTheirBound() {
    Affine map = Affine.rotation(p(1, 2, 3), 1).andThen(Affine.translation(-700, 40, 9000));
    List<double[]> tube =
        Solids.cuboid(p(0, 0, 0), p(1, 1, 30)).subList(0, 24).stream()
            .map(c -> map.apply(D, c))
            .toList();
    Mesh filled = Mesh.of(tube).filled();
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      double x = random.nextDouble(0.02, 0.98);
      double y = random.nextDouble(0.02, 0.98);
      double[] in = map.apply(D, p(x, y, 15));
      double[] out = map.apply(D, p(x, y, i % 2 * 40 - 5));
      for (int step = 0; step < 20; step++) {
        double[] middle = D.lerp(in, out, 0.5);
        System.arraycopy(middle, 0, filled.contains(middle) ? in : out, 0, 3);
      }
      // Both holes have a diagonal of √2. Away from the rim, the error is far less than 4%.
      boolean nearTheRim = Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) > 0.4;
      assertThat(filled.distance(out)).isLessThan(nearTheRim ? 0.04 * 2 : 0.001);
    }
    assertThat(filled.distance(map.apply(D, p(0.5, 0.5, 30.1)))).isCloseTo(0.1, within(0.001));
  }

  @Test
  void aWeldThatWouldFlattenTheMeshIsNotAdvised() {
    List<double[]> foil = new ArrayList<>(Solids.cuboid(p(0, 0, 0), p(1, 1, 1e-9)));
    foil.set(35, D.add(foil.get(35), p(1e-7, 0, 0)));
    assertThatThrownBy(Mesh.of(foil)::volume).hasMessageNotContaining("weld");
    assertThatThrownBy(Mesh.of(foil).filled()::volume).hasMessageNotContaining("Use");
  }

  @Test
  void shortsAreUnsignedAndBuffersKeepTheirPosition() {
    float[] xyz = new float[3 * 40_001];
    xyz[3] = xyz[7] = xyz[3 * 40_000 + 2] = 6;
    PointSequence vertices = Packed.of(xyz).interleaved(3);
    short top = (short) 40_000;
    short[] shorts = {0, 2, 1, 0, 1, top, 1, 2, top, 2, 0, top};
    Mesh mesh = Mesh.of(vertices, shorts);
    assertThat(mesh.volume()).isEqualTo(36);
    IntBuffer ints = IntBuffer.allocate(15).put(9).put(mesh.indices()).flip().position(1);
    assertThat(Mesh.of(vertices, ints).indices()).isEqualTo(mesh.indices());
    assertThat(ints.position()).isEqualTo(1);
    assertThatThrownBy(() -> Mesh.of(vertices, ShortBuffer.allocate(12).put(shorts)))
        .hasMessageContaining("flip()");
    assertThatThrownBy(() -> Mesh.of(vertices, ByteBuffer.allocate(12)))
        .hasMessageContaining("asShortBuffer()");
    assertThatThrownBy(() -> Mesh.of(CRACKED.subList(0, 4))).hasMessageContaining("there are 4");
    assertThat(Mesh.of(List.of()).welded(1).filled().contains(p(0, 0, 0))).isFalse();
  }
}
