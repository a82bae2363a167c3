package io.vecbridge.internal.matrix;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Rotations;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Orthogonal;
import java.util.function.Function;

/** Makes a matrix of the parts of a pose, and checks them. */
public final class Poses {
  private Poses() {}

  /**
   * Takes a map as the rotation, or an object of a class that {@code accessors} knows. The entries
   * of the result may be infinite.
   */
  public static AffineMap of(
      double[] position,
      Object rotation,
      double[] scale,
      Function<Object, MapAccessor<Object>> accessors) {
    int n = position.length;
    AffineMap turn;
    boolean trusted = false;
    if (rotation instanceof AffineMap map) {
      turn = map;
    } else {
      MapAccessor<Object> accessor = accessors.apply(rotation);
      turn = Matrices.read(accessor, rotation, accessor.fixedDimension().orElse(n));
      trusted = accessor instanceof RotationAccessor<?> own && !own.kind.isPose();
    }
    if (turn.dimension != n || scale.length != n) {
      throw turn.dimension != n
          ? Failures.mismatch("the position", n, "the rotation", turn.dimension)
          : Failures.mismatch("the position", n, "the scale", scale.length);
    } else if (!trusted) {
      requireRotation(turn);
    }
    return PoseLayout.pose(position, turn, scale, false);
  }

  /**
   * Returns the three rows, one after the other, of a translation, a quaternion and a scale. They
   * are those that {@link PoseLayout#toMap} gives.
   */
  public static double[] entries(double[] p) {
    double x = p[7];
    double y = p[8];
    double z = p[9];
    if (0 * p[0] + 0 * p[1] + 0 * p[2] + (0 * x + 0 * y + 0 * z) != 0) {
      throw new IllegalArgumentException("its position or its scale is not finite");
    }
    double unit = Turn.moderating(p[3], p[4], p[5], p[6]);
    double[] r = Rotations.matrix(p[3] * unit, p[4] * unit, p[5] * unit, p[6] * unit);
    return new double[] {
      r[0] * x + 0.0, r[1] * y + 0.0, r[2] * z + 0.0, p[0] + 0.0,
      r[3] * x + 0.0, r[4] * y + 0.0, r[5] * z + 0.0, p[1] + 0.0,
      r[6] * x + 0.0, r[7] * y + 0.0, r[8] * z + 0.0, p[2] + 0.0
    };
  }

  /** Returns the 3 × 3 rows of 16 entries, after refusing a perspective or a translation. */
  public static double[][] linearRows(double[] c) {
    double rest =
        Math.abs(c[3])
            + Math.abs(c[7])
            + Math.abs(c[11])
            + (Math.abs(c[12]) + Math.abs(c[13]) + Math.abs(c[14]));
    if (rest != 0 || c[15] != 1) {
      requireLinear(Entries.rows4x4(c));
    }
    double[] x = {c[0], c[1], c[2]};
    double[] y = {c[4], c[5], c[6]};
    double[] z = {c[8], c[9], c[10]};
    return new double[][] {x, y, z};
  }

  private static void requireLinear(double[][] rows) {
    MapAccessor.requireNoTranslation(MatrixShape.toMap(rows, 3, 3));
  }

  private static void requireRotation(AffineMap turn) {
    double[][] rows = turn.rows();
    String flaw = Orthogonal.flaw(rows, Orthogonal.error(rows));
    for (double[] row : rows) {
      if (Math.abs(row[rows.length]) > MapAccessor.NOISE) {
        flaw = "has a translation. To leave that out, use linear() first";
      }
    }
    if (flaw != null) {
      throw new IllegalArgumentException("The rotation of a pose " + flaw);
    }
  }
}
