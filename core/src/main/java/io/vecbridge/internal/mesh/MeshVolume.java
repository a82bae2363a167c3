package io.vecbridge.internal.mesh;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.math.Xyzw;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The volume and centroid of a closed mesh: sums over the tetrahedra from one vertex to each
 * triangle. They are taken in floating point, and again exactly if that may have left fewer than 12
 * digits.
 *
 * @param centroid null without volume
 */
public record MeshVolume(double volume, @Nullable Xyzw centroid) {
  public static MeshVolume of(Faces faces, MeshQuery locator) {
    byte[] signs = FaceOrientation.signs(faces, locator);
    MeshVolume rough = rough(faces, signs);
    if (rough != null) {
      return rough;
    }
    Exact[] sums = exact(faces, signs, IntStream.range(0, signs.length).toArray());
    return sums[3].signum() == 0
        ? new MeshVolume(0, null)
        : new MeshVolume(
            sums[3].over(Exact.of(6)),
            new Xyzw(
                IntStream.range(0, 3)
                    .mapToDouble(axis -> sums[axis].over(sums[3].times(4)))
                    .toArray()));
  }

  private static @Nullable MeshVolume rough(Faces faces, byte[] signs) {
    double[] xyz = faces.xyz;
    int apex = faces.corners[0];
    TripleProduct triple = new TripleProduct();
    Sum[] sums = {new Sum(), new Sum(), new Sum(), new Sum()};
    double size = 0;
    for (int triangle = 0; triangle < signs.length; triangle++) {
      double volume = signs[triangle] * tetrahedron(faces, triangle, apex, triple).value();
      for (int axis = 0; axis < 3; axis++) {
        double offsets = 0;
        for (int i = 3 * triangle; i < 3 * triangle + 3; i++) {
          offsets += xyz[faces.corners[i] + axis] - xyz[apex + axis];
        }
        sums[axis].add(volume * offsets);
      }
      sums[3].add(volume);
      size += Math.abs(volume);
    }
    double whole = sums[3].value();
    double[] centroid = new double[3];
    Arrays.setAll(centroid, axis -> xyz[apex + axis] + sums[axis].value() / (4 * whole));
    return whole > size / 32
            && Norms.areModerate(whole, size)
            && Numbers.areFinite(centroid[0], centroid[1], centroid[2], 0)
        ? new MeshVolume(whole / 6, new Xyzw(centroid))
        : null;
  }

  /** Returns 24 times the moment on each axis, and then 6 times the volume, of some triangles. */
  static Exact[] exact(Faces faces, byte[] signs, int[] triangles) {
    int apex = faces.corners[3 * triangles[0]];
    TripleProduct triple = new TripleProduct();
    Exact[] sums = {Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO};
    for (int triangle : triangles) {
      Exact volume = tetrahedron(faces, triangle, apex, triple).exact().times(signs[triangle]);
      for (int axis = 0; axis < 3; axis++) {
        Exact corners = Exact.of(faces.xyz[apex + axis]);
        for (int i = 3 * triangle; i < 3 * triangle + 3; i++) {
          corners = corners.plus(Exact.of(faces.xyz[faces.corners[i] + axis]));
        }
        sums[axis] = sums[axis].plus(volume.times(corners));
      }
      sums[3] = sums[3].plus(volume);
    }
    return sums;
  }

  private static TripleProduct tetrahedron(
      Faces faces, int triangle, int apex, TripleProduct triple) {
    double[] xyz = faces.xyz;
    int a = faces.corners[3 * triangle];
    return triple
        .set(0, xyz, a, xyz, apex)
        .set(1, xyz, faces.corners[3 * triangle + 1], xyz, a)
        .set(2, xyz, faces.corners[3 * triangle + 2], xyz, a);
  }
}
