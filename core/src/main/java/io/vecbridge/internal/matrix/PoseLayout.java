package io.vecbridge.internal.matrix;

import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Orthogonal;
import java.util.Arrays;

/**
 * The numbers of a rotation, or of a pose: its translation, its turn and then its scale.
 *
 * @param scales none, one for all axes, or one for each
 */
public record PoseLayout(Turn turn, boolean isPose, int scales) {
  /** A scale this near to 1, or to another, is the same. A rotation allows as much. */
  private static final double SAME_SCALE = Orthogonal.TOLERANCE / 2;

  public static PoseLayout of(Turn turn) {
    return new PoseLayout(turn, false, 0);
  }

  public int dimension() {
    return turn.dimension();
  }

  public boolean isQuaternion() {
    return turn == Turn.QUATERNION && !isPose;
  }

  public int turnAt() {
    return isPose ? turn.dimension() : 0;
  }

  public int scaleAt() {
    return turnAt() + turn.count();
  }

  public int count() {
    return scaleAt() + scales;
  }

  public double scale(double[] p, int axis) {
    return scales == 0 ? 1 : p[scaleAt() + (scales == 1 ? 0 : axis)];
  }

  /** Returns a bit for each axis whose scale is negative. */
  int negativeAxes(double[] p) {
    int bits = 0;
    for (int axis = 0; axis < scales; axis++) {
      bits |= scale(p, axis) < 0 ? 1 << axis : 0;
    }
    return bits;
  }

  /** Returns the argument, after refusing too many or too few numbers. */
  public double[] requireCount(double[] p) {
    if (p.length != count()) {
      throw unusable(p);
    }
    return p;
  }

  /** Returns the map, whose entries may be infinite. */
  public AffineMap toMap(double[] p) {
    requireCount(p);
    if (!isPose) {
      return turn.toMap(p, 0);
    } else if (!AffineMap.isFinite(p)) {
      throw unusable(p);
    }
    double[] scale = {scale(p, 0), scale(p, 1), scale(p, dimension() - 1)};
    return pose(p, turn.toMap(p, turnAt()), scale, true);
  }

  /** Whether two lists of numbers are the same map but for the rounding of floats. */
  public boolean areAlike(double[] wanted, double[] stored) {
    try {
      AffineMap a = toMap(wanted);
      AffineMap b = toMap(stored);
      boolean alike =
          Entries.areNear(
              Entries.flat(a.linear().rows()), Entries.flat(b.linear().rows()), dimension() + 1);
      for (int axis = 0; axis < turnAt(); axis++) {
        alike &=
            MapAccessor.isKept(
                wanted[axis], stored[axis], Math.max(MapAccessor.NOISE, Math.abs(wanted[axis])));
      }
      return alike;
    } catch (IllegalArgumentException noMap) {
      return false;
    }
  }

  private IllegalArgumentException unusable(double[] p) {
    return isPose ? unusable("pose", count(), "", p) : turn.unusable(p);
  }

  static IllegalArgumentException unusable(String name, int count, String more, double[] p) {
    return new IllegalArgumentException(
        "its "
            + name
            + " "
            + Arrays.toString(p)
            + " is no rotation, which takes "
            + count
            + " finite numbers"
            + more);
  }

  /** Returns the map that scales, turns and then moves. Its entries may be infinite. */
  static AffineMap pose(double[] position, AffineMap r, double[] scale, boolean converted) {
    int n = r.dimension;
    if (n == 3) {
      double x = scale[0];
      double y = scale[1];
      double z = scale[2];
      return new AffineMap(
          3,
          converted,
          r.xx * x,
          r.xy * y,
          r.xz * z,
          position[0],
          r.yx * x,
          r.yy * y,
          r.yz * z,
          position[1],
          r.zx * x,
          r.zy * y,
          r.zz * z,
          position[2]);
    }
    double[][] rows = r.rows();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] *= scale[j];
      }
      rows[i][n] = position[i];
    }
    return AffineMap.of(rows, n, converted);
  }

  /**
   * Writes the numbers for a map of its dimension, and allocates nothing.
   *
   * @param mirroredAxes a bit for each scale that is to be negative if the map is a mirror; or 0
   */
  void fill(double[] p, AffineMap map, int mirroredAxes) {
    double[] known = map.quaternion;
    if (known != null && !isPose) {
      p[0] = known[0];
      p[1] = known[1];
      p[2] = known[2];
      p[3] = known[3];
      turn.replaceQuaternion(p, 0);
      return;
    }
    double[][] m = Rows.borrow(dimension(), dimension());
    map.copyTo(m);
    if (isPose) {
      // The translation's place holds the scale for a moment.
      Orthogonal.takeOutScale(m, p, 0);
      mirror(m, p, scales == 1 && dimension() == 3 ? 0b111 : mirroredAxes);
      requireScale(p[0], p[1], p[dimension() - 1]);
      System.arraycopy(p, 0, p, scaleAt(), scales);
      for (int axis = 0; axis < dimension(); axis++) {
        p[axis] = map.entry(axis, dimension());
      }
    } else {
      MapAccessor.requireNoTranslation(map);
    }
    turn.fill(p, turnAt(), m);
    Rows.giveBack(m);
  }

  /** Moves the mirror, if there is one, to an odd number of axes. */
  private void mirror(double[][] m, double[] scale, int axes) {
    boolean moves = axes != 0 && Math.min(scale[0], Math.min(scale[1], scale[dimension() - 1])) < 0;
    for (int axis = 0; moves && axis < dimension(); axis++) {
      if ((scale[axis] < 0) != (((axes >> axis) & 1) != 0)) {
        Orthogonal.negate(m, scale, 0, axis);
      }
    }
  }

  /** Refuses a scale that this pose cannot hold. In 2D, z repeats y. */
  public void requireScale(double x, double y, double z) {
    double held = scales == 0 ? 1 : x;
    double limit = SAME_SCALE * Math.abs(held);
    if (scales < 2
        && !(Math.abs(x - held) <= limit
            && Math.abs(y - held) <= limit
            && Math.abs(z - held) <= limit)) {
      throw lostScale(x, y, z);
    }
  }

  private IllegalArgumentException lostScale(double x, double y, double z) {
    return new IllegalArgumentException(
        (scales == 0 ? "it holds no scale" : "it holds one scale for all axes")
            + ", and this one is "
            + Arrays.toString(Arrays.copyOf(new double[] {x, y, z}, dimension()))
            + (x * y * (dimension() == 3 ? z : 1) > 0
                ? ". To leave that out, use nearestRotation() of its Affine"
                : ". To take that apart, use decompose() of its Affine"));
  }
}
