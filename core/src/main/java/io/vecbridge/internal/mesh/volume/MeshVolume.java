package io.vecbridge.internal.mesh.volume;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The volume and centroid of the inside of a closed mesh: sums over the cones from one vertex to
 * each triangle or piece that bounds it. Whole triangles are summed in floating point, and again
 * exactly if that may have left fewer than 12 digits. The sums are 24 times the moment about that
 * vertex on each axis, and then 6 times the volume.
 *
 * @param centroid null without volume
 */
public record MeshVolume(double volume, @Nullable Xyzw centroid) {
  /**
   * The corners of pieces are rounded to a unit, which moves the volume by under 32 · unit · size,
   * where size is the sum of their cones. So volume ≥ 2⁵⁸ · unit · size leaves an error under 2⁻⁵³
   * · volume.
   */
  private static final double PIECE_DIGITS = 0x1p58;

  /** The first such unit. It is squared until that holds. */
  private static final Exact PRECISION = Exact.of(0x1p-128);

  /** The last unit is 2⁻⁸¹⁹², which allows for a volume of 2⁻¹⁰⁷⁴ and a size of 2³¹⁰⁰. */
  private static final int MAX_SQUARINGS = 6;

  /**
   * Cones that cancel to less than size / 32 would lose more than 5 bits, and are summed exactly.
   */
  private static final double MAX_CANCELLATION = 32;

  /** Returns whether nothing is inside, exactly. */
  public static boolean isEmpty(Faces faces, long[] weights, LongPredicate inside) {
    return new Patches(faces, weights, inside).isEmpty();
  }

  /** Takes weights that close the surface, and which of their sums are inside. */
  public static MeshVolume of(Faces faces, long[] weights, LongPredicate inside) {
    if (faces.count() == 0) {
      return new MeshVolume(0, null);
    }
    Patches patches = new Patches(faces, weights, inside);
    int apex = faces.corners[0];
    double[] rough = rough(patches, apex);
    Exact[] pieces = pieces(patches, apex, PRECISION);
    Exact[] sums = new Exact[4];
    double whole = rough[3] + pieces[3].toDouble();
    double size = rough[4] + pieces[4].toDouble();
    if (whole > rough[4] / MAX_CANCELLATION
        && whole > PRECISION.toDouble() * PIECE_DIGITS * size
        && Norms.areModerate(whole, size)
        && AffineMap.isFinite(rough)) {
      for (int i = 0; i < 4; i++) {
        sums[i] = pieces[i].plus(Exact.of(rough[i]));
      }
    } else {
      Exact[] exact = exact(patches, apex);
      Exact unit = PRECISION;
      for (int i = 0;
          i < MAX_SQUARINGS
              && exact[3].plus(pieces[3]).minus(pieces[4].times(unit).times(PIECE_DIGITS)).signum()
                  < 0;
          i++) {
        unit = unit.times(unit);
        pieces = pieces(patches, apex, unit);
      }
      for (int i = 0; i < 4; i++) {
        sums[i] = pieces[i].plus(exact[i]);
      }
    }
    Exact divisor = sums[3].times(4);
    return divisor.signum() == 0
        ? new MeshVolume(0, null)
        : new MeshVolume(
            sums[3].over(Exact.of(6)),
            new Xyzw(
                IntStream.range(0, 3)
                    .mapToDouble(
                        axis ->
                            sums[axis].plus(divisor.times(faces.xyz[apex + axis])).over(divisor))
                    .toArray()));
  }

  /**
   * The sums of the triangles that bound the inside alone, and last the sum of the cones' sizes.
   */
  private static double[] rough(Patches patches, int apex) {
    Faces faces = patches.faces;
    TripleProduct product = new TripleProduct();
    Sum[] sums = {new Sum(), new Sum(), new Sum(), new Sum(), new Sum()};
    for (int triangle = 0; triangle < faces.count(); triangle++) {
      int facing = patches.facing(triangle);
      if (Math.abs(facing) == 1) {
        double volume = facing * faces.cone(triangle, apex, product).value();
        for (int axis = 0; axis < 3; axis++) {
          double offsets = 0;
          for (int k = axis; k < 9; k += 3) {
            offsets += faces.coordinate(triangle, k) - faces.xyz[apex + axis];
          }
          sums[axis].add(volume * offsets);
        }
        sums[3].add(volume);
        sums[4].add(Math.abs(volume));
      }
    }
    return Stream.of(sums).mapToDouble(Sum::value).toArray();
  }

  private static Exact[] exact(Patches patches, int apex) {
    Exact[] sums = {Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO};
    for (int triangle = 0; triangle < patches.faces.count(); triangle++) {
      int facing = patches.facing(triangle);
      if (Math.abs(facing) == 1) {
        Exact sign = Exact.of(facing);
        add(patches.faces, triangle, apex, new Exact[] {sign, sign, sign, sign}, sums);
      }
    }
    return sums;
  }

  /**
   * The sums of the pieces and of the triangles that share their place, with shares rounded to a
   * unit.
   */
  private static Exact[] pieces(Patches patches, int apex, Exact unit) {
    Exact[] sums = {Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO};
    for (int triangle = 0; triangle < patches.faces.count(); triangle++) {
      if (Math.abs(patches.facing(triangle)) > 1) {
        add(
            patches.faces,
            triangle,
            apex,
            shares(FaceCut.WHOLE, patches.facing(triangle), unit),
            sums);
      }
    }
    patches.cut.forEach(
        (triangle, face) ->
            face.pieces.forEach(
                (piece, corners) -> {
                  if (patches.facing(piece) != 0) {
                    add(
                        patches.faces,
                        triangle,
                        apex,
                        shares(corners, patches.facing(piece), unit),
                        sums);
                  }
                }));
    return sums;
  }

  /**
   * Three times a piece's moment of each barycentric coordinate, and then its share of the
   * triangle's area.
   */
  private static Exact[] shares(List<Point> corners, int facing, Exact unit) {
    Exact[][] p = new Exact[corners.size()][3];
    for (int i = 0; i < p.length; i++) {
      Exact divisor = corners.get(i).sum().times(unit);
      p[i][1] = corners.get(i).exact[1].floorOver(divisor).times(unit);
      p[i][2] = corners.get(i).exact[2].floorOver(divisor).times(unit);
      p[i][0] = Exact.ONE.minus(p[i][1]).minus(p[i][2]);
    }
    Exact weight =
        Exact.of(Integer.signum(facing)).floorOver(unit.times(Math.abs(facing))).times(unit);
    Exact[] shares = {Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO};
    for (int i = 2; i < p.length; i++) {
      Exact[] a = p[0];
      Exact[] b = p[i - 1];
      Exact[] c = p[i];
      Exact area =
          b[1].minus(a[1])
              .times(c[2].minus(a[2]))
              .minus(b[2].minus(a[2]).times(c[1].minus(a[1])))
              .times(weight);
      Arrays.setAll(
          shares, k -> shares[k].plus(k == 3 ? area : area.times(a[k].plus(b[k]).plus(c[k]))));
    }
    return shares;
  }

  private static void add(Faces faces, int triangle, int apex, Exact[] shares, Exact[] sums) {
    Exact volume = faces.cone(triangle, apex, new TripleProduct()).exact();
    for (int axis = 0; axis < 3; axis++) {
      Exact offsets = Exact.ZERO;
      for (int k = 0; k < 3; k++) {
        offsets =
            offsets.plus(
                shares[k].times(
                    Exact.difference(
                        faces.coordinate(triangle, 3 * k + axis), faces.xyz[apex + axis])));
      }
      sums[axis] = sums[axis].plus(volume.times(offsets));
    }
    sums[3] = sums[3].plus(volume.times(shares[3]));
    sums[4] = sums[4].plus(volume.times(volume.signum()));
  }
}
