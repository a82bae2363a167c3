package io.vecbridge.internal.matrix;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Orthogonal;

/** Checks the parts of a pose. */
public final class Poses {
  private Poses() {}

  /** Takes a map or any known type as the rotation. The entries of the result may be infinite. */
  public static AffineMap of(double[] position, Object rotation, double[] scale) {
    int n = position.length;
    AffineMap turn;
    boolean trusted = false;
    if (rotation instanceof AffineMap map) {
      turn = map;
    } else {
      Converter<Object> converter = Matrices.converterOf(rotation);
      turn = Matrices.read(converter, rotation, converter.fixedDimension().orElse(n));
      trusted = converter instanceof RotationAccessor<?> own && own.kind != Parameters.POSE;
    }
    if (turn.dimension != n || scale.length != n) {
      throw turn.dimension != n
          ? Failures.mismatch("the position", n, "the rotation", turn.dimension)
          : Failures.mismatch("the position", n, "the scale", scale.length);
    } else if (!trusted) {
      requireRotation(turn);
    }
    return Parameters.pose(position, 0, turn, scale, 0, false);
  }

  private static void requireRotation(AffineMap turn) {
    double[][] rows = turn.rows();
    String flaw = Orthogonal.flaw(rows, Orthogonal.error(rows));
    for (double[] row : rows) {
      if (Math.abs(row[rows.length]) > Converter.NOISE) {
        flaw = "has a translation. To leave that out, use linear() first";
      }
    }
    if (flaw != null) {
      throw new IllegalArgumentException("The rotation of a pose " + flaw);
    }
  }
}
