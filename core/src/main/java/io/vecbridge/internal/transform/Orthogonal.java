package io.vecbridge.internal.transform;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Rotations and scales within a linear map. Each method takes n rows of which the first n entries
 * count, and allocates nothing up to three axes unless it says so.
 */
public final class Orthogonal {
  /**
   * How far MᵀM may be from the identity in a rotation. Entries that are rounded to four decimals
   * put it up to 2 · √3 · 5e-5 away.
   */
  public static final double TOLERANCE = 1.8e-4;

  /**
   * A column of this share of the longest may be what rounding left of 0, as cos(π/2) is. Its
   * direction then means nothing. A float π/2 or 3π/2 is within 2⁻²² of the true one.
   */
  private static final double FLOAT_NOISE = 0x1p-21;

  /** The same for doubles. */
  private static final double NOISE = 0x1p-50;

  private Orthogonal() {}

  private static double dot(double[][] m, int a, int b) {
    if (m.length == 3) {
      return m[0][a] * m[0][b] + m[1][a] * m[1][b] + m[2][a] * m[2][b];
    }
    double sum = 0;
    for (double[] row : m) {
      sum += row[a] * row[b];
    }
    return sum;
  }

  /** The largest entry of |MᵀM − I|. */
  public static double error(double[][] m) {
    if (m.length == 3) {
      double lengths = larger(larger(dot(m, 0, 0) - 1, dot(m, 1, 1) - 1), dot(m, 2, 2) - 1);
      return larger(lengths, larger(larger(dot(m, 1, 0), dot(m, 2, 0)), dot(m, 2, 1)));
    }
    double worst = 0;
    for (int a = 0; a < m.length; a++) {
      for (int b = 0; b <= a; b++) {
        worst = larger(worst, dot(m, a, b) - (a == b ? 1 : 0));
      }
    }
    return worst;
  }

  /** The larger absolute value, or infinity for NaN. */
  private static double larger(double a, double b) {
    double larger = Math.max(Math.abs(a), Math.abs(b));
    return Double.isNaN(larger) ? Double.POSITIVE_INFINITY : larger;
  }

  /** Returns why a matrix is no rotation, or null if it is one. */
  public static @Nullable String flaw(double[][] m, double error) {
    if (error > TOLERANCE) {
      return "has a scale or a shear of "
          + twoDigits(error)
          + ", where rounding explains "
          + twoDigits(TOLERANCE)
          + ". If it has drifted, use nearestRotation() first; to take a scale apart, nearestPose().decompose()";
    }
    return isMirror(m) ? "is a mirror. To take that apart, use decompose()" : null;
  }

  private static String twoDigits(double value) {
    return Double.isFinite(value)
        ? String.valueOf(new BigDecimal(value, new MathContext(2)).doubleValue())
        : String.valueOf(value);
  }

  /** Takes a matrix that is nearly orthogonal. */
  private static boolean isMirror(double[][] m) {
    int n = m.length;
    if (n == 3) {
      return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
              - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
              + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0])
          < 0;
    }
    return n < 3
        ? (n == 1 ? m[0][0] : m[0][0] * m[1][1] - m[0][1] * m[1][0]) < 0
        : Inversion.determinantSign(AffineMap.of(m, n, false).rows()) < 0;
  }

  /**
   * Divides each column by its length, which leaves nearly a rotation, and writes the lengths from
   * {@code scale[at]} on. A mirror shows as a negative one, on the axis that leaves the least turn.
   * A column of mere noise gets the scale 0, if it would otherwise make a shear.
   *
   * @throws IllegalArgumentException if there is a shear
   */
  public static void takeOutScale(double[][] m, double[] scale, int at) {
    int n = m.length;
    double noise = areFloats(m) ? FLOAT_NOISE : NOISE;
    double longest = 0;
    for (int column = 0; column < n; column++) {
      scale[at + column] = normalize(m, column);
      longest = Math.max(longest, scale[at + column]);
    }
    int flat = complete(m, scale, at, 0);
    double shear = error(m);
    while (shear > TOLERANCE && longest <= Double.MAX_VALUE) {
      double shortest = longest;
      for (int column = 0; column < n; column++) {
        shortest = scale[at + column] > 0 ? Math.min(shortest, scale[at + column]) : shortest;
      }
      if (!(shortest < noise * longest)) {
        break;
      }
      flat = complete(m, scale, at, shortest);
      shear = error(m);
    }
    if (shear > TOLERANCE) {
      throw new IllegalArgumentException(
          "the map has a shear: the cosine between two of its axes is "
              + twoDigits(shear)
              + ", where rounding explains "
              + twoDigits(TOLERANCE)
              + ". To leave that out, use nearestPose() first");
    }
    if (isMirror(m)) {
      int flipped = Math.max(flat, 0);
      for (int column = 1; flat < 0 && column < n; column++) {
        flipped = m[column][column] < m[flipped][flipped] ? column : flipped;
      }
      negate(m, scale, at, flipped);
    }
  }

  /** Negates a column and its scale, which keeps their product. */
  public static void negate(double[][] m, double[] scale, int at, int column) {
    scale[at + column] = 0 - scale[at + column];
    for (double[] row : m) {
      row[column] = 0 - row[column];
    }
  }

  private static boolean areFloats(double[][] m) {
    for (double[] row : m) {
      for (int column = 0; column < m.length; column++) {
        if ((float) row[column] != row[column]) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Gives each column whose scale is at most {@code least} the scale 0 and a free direction.
   * Returns the last of those, or −1.
   */
  private static int complete(double[][] m, double[] scale, int at, double least) {
    int flat = -1;
    for (int column = 0; column < m.length; column++) {
      if (scale[at + column] <= least) {
        scale[at + column] = 0;
        flat = column;
        for (double[] row : m) {
          row[column] = 0;
        }
      }
    }
    for (int column = 0; column <= flat; column++) {
      if (scale[at + column] == 0) {
        complete(m, column);
      }
    }
    return flat;
  }

  /** Returns the length that the column had. */
  private static double normalize(double[][] m, int column) {
    double largest = 0;
    for (double[] row : m) {
      largest = Math.max(largest, Math.abs(row[column]));
    }
    double unit = Norms.unitScale(largest);
    for (double[] row : m) {
      row[column] *= unit;
    }
    double length = Math.sqrt(dot(m, column, column));
    for (double[] row : m) {
      row[column] = length == 0 ? 0 : row[column] / length;
    }
    return length / unit;
  }

  /** Fills a column of zeros with the direction that the others leave most free. */
  private static void complete(double[][] m, int column) {
    int n = m.length;
    int best = column;
    for (int i = 0; i < n; i++) {
      best = Norms.largest(m[i], n) < Norms.largest(m[best], n) ? i : best;
    }
    m[best][column] = 1;
    for (int other = 0; other < n; other++) {
      double shared = other == column ? 0 : m[best][other];
      for (double[] row : m) {
        row[column] -= shared * row[other];
      }
    }
    normalize(m, column);
  }

  /**
   * Returns the rotation that differs least from M, with the same t. It is the orthogonal factor of
   * the polar decomposition, by Newton's iteration with Higham's scaling.
   *
   * @throws ArithmeticException if M is singular or a mirror
   */
  public static AffineMap nearestRotation(AffineMap map) {
    int n = map.dimension;
    double[][] m = map.linear().rows();
    // An entry of MᵀM has up to 2n roundings even for the nearest doubles to a rotation.
    for (int round = 0; round < 100 && error(m) > 2 * n * Rounding.U; round++) {
      boolean last = error(m) < 1e-9;
      double[][] inverse = Inversion.of(m);
      if (inverse == null) {
        throw new ArithmeticException(
            "Affine"
                + map
                + " flattens space, so no rotation is nearest. To take it apart, use nearestPose().decompose()");
      }
      double balance = error(m) < 0.01 ? 1 : Math.sqrt(largest(inverse)) / Math.sqrt(largest(m));
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          m[i][j] = (balance * m[i][j] + inverse[j][i] / balance) / 2;
        }
      }
      if (last) {
        break;
      }
    }
    if (isMirror(m)) {
      throw new ArithmeticException(
          "Affine"
              + map
              + " is a mirror, so no rotation is near. To take that apart, use nearestPose().decompose()");
    }
    for (int i = 0; i < n; i++) {
      m[i][n] = map.entry(i, n);
    }
    return AffineMap.of(m, n, false);
  }

  private static double largest(double[][] m) {
    double largest = 0;
    for (double[] row : m) {
      largest = Math.max(largest, Norms.largest(row, m.length));
    }
    return largest;
  }
}
