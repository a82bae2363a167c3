package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.github.quickhull3d.QuickHull3D;
import io.vecbridge.Packed;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.Ray;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Meshes, rays and hulls beside other libraries, and on the Stanford bunny. */
class SolidsTest {
  private static final Space<Vector3d> JOML = Space.of(Vector3d.class);

  @Test
  void theBunnyAndItsHullHaveTheirPublishedMeasures() throws IOException {
    Mesh bunny = ExportedMeshesTest.read("bunny.obj");
    assertThat(bunny).hasToString("Mesh[1839 vertices, 3674 triangles]");
    assertThat(bunny.volume()).isCloseTo(194.288371812, within(1e-9));
    assertThat(bunny.area()).isCloseTo(218.689271287, within(1e-9));
    Mesh hull = ConvexHull.in3D(bunny.vertices()).mesh();
    assertThat(hull).hasToString("Mesh[319 vertices, 634 triangles]");
    assertThat(hull.volume()).isCloseTo(308.15118, within(1e-5));
    assertThat(hull.area()).isCloseTo(247.47721, within(1e-5));
    assertThat(Bulk.filter(bunny.vertices(), hull)).hasSize(1839);
    assertThat(Bulk.toList(bunny.vertices(), JOML))
        .allMatch(vertex -> bunny.locate(vertex) == Location.BOUNDARY);
  }

  @Test
  void queriesOnTheBunnyAgreeWithAScanByJoml() throws IOException {
    Mesh bunny = ExportedMeshesTest.read("bunny.obj");
    List<Vector3d> v = Bulk.toList(bunny.vertices(), JOML);
    int[] t = bunny.indices();
    Random random = new Random(1);
    int inside = 0;
    for (int trial = 0; trial < 400; trial++) {
      Vector3d o = new Vector3d(random.doubles(3, -5, 5).toArray()).add(bunny.centroid(JOML));
      Vector3d d = new Vector3d(random.doubles(3, -1, 1).toArray()).normalize();
      double first = Double.POSITIVE_INFINITY;
      double nearest = Double.POSITIVE_INFINITY;
      int crossings = 0;
      for (int i = 0; i < t.length; i += 3) {
        double distance =
            Intersectiond.intersectRayTriangle(
                o, d, v.get(t[i]), v.get(t[i + 1]), v.get(t[i + 2]), 1e-14);
        crossings += distance > 0 ? 1 : 0;
        first = distance > 0 ? Math.min(first, distance) : first;
        Vector3d closest = new Vector3d();
        Intersectiond.findClosestPointOnTriangle(
            v.get(t[i]), v.get(t[i + 1]), v.get(t[i + 2]), o, closest);
        nearest = Math.min(nearest, closest.distance(o));
      }
      inside += crossings % 2;
      assertThat(bunny.contains(o)).isEqualTo(crossings % 2 == 1);
      assertThat(
              Ray.of(JOML, o, d.mul(7))
                  .cast(bunny)
                  .map(Ray.Hit::distance)
                  .orElse(Double.POSITIVE_INFINITY))
          .isCloseTo(first, within(1e-11));
      assertThat(bunny.boundaryDistance(JOML, o)).isCloseTo(nearest, within(1e-11));
      assertThat(bunny.closestPoint(JOML, o).distance(o))
          .isCloseTo(crossings % 2 == 1 ? 0 : nearest, within(1e-11));
    }
    assertThat(inside).isBetween(50, 120);
  }

  @Test
  void hullsHaveTheVerticesOfQuickhull3d() {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      double[] xyz =
          trial % 3 == 0
              ? random.doubles(6000).toArray()
              : DoubleStream.generate(random::nextGaussian).limit(6000).toArray();
      if (trial % 3 == 2) {
        xyz =
            Bulk.toList(Packed.of(xyz).interleaved(3), JOML).stream()
                .flatMapToDouble(point -> Arrays.stream(JOML.toArray(point.normalize())))
                .toArray();
      }
      assertThat(ConvexHull.in3D(Packed.of(xyz).interleaved(3)).indices())
          .isEqualTo(
              Arrays.stream(new QuickHull3D(xyz).getVertexPointIndices()).sorted().toArray());
    }
  }
}
