package io.vecbridge.internal.matrix;

import io.vecbridge.internal.math.Rotations;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;

/** The checks between quaternions and matrices. */
public final class Quaternions {
  /** How far MᵀM may be from the identity: some eighty roundings of a float. */
  private static final double TOLERANCE = 1e-5;

  private Quaternions() {}

  public static double[][] toMatrix(double[] xyzw) {
    if (xyzw.length != 4
        || !AffineMap.isFinite(xyzw)
        || Arrays.stream(xyzw).allMatch(value -> value == 0)) {
      throw new IllegalArgumentException(
          "its quaternion "
              + Arrays.toString(xyzw)
              + " is no rotation, which takes four finite numbers that are not all 0");
    }
    return Rotations.matrix(xyzw);
  }

  public static double[] fromMatrix(double[][] m) {
    double determinant = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double dot = m[0][i] * m[0][j] + m[1][i] * m[1][j] + m[2][i] * m[2][j];
        if (!(Math.abs(dot - (i == j ? 1 : 0)) <= TOLERANCE)) {
          throw new IllegalArgumentException(
              "it holds only a rotation, and the map has a scale or a shear");
        }
      }
      determinant +=
          m[0][i] * (m[1][(i + 1) % 3] * m[2][(i + 2) % 3] - m[1][(i + 2) % 3] * m[2][(i + 1) % 3]);
    }
    if (determinant < 0) {
      throw new IllegalArgumentException("it holds only a rotation, and the map is a mirror");
    }
    return Rotations.quaternion(m);
  }
}
