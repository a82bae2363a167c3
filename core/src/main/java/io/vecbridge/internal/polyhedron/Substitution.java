package io.vecbridge.internal.polyhedron;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Inversion;
import java.util.Arrays;

/** Polyhedra under affine maps, by a change of variables in their rows. */
public final class Substitution {
  private Substitution() {}

  /** Returns the true image under a map that has an inverse. */
  public static Polyhedron image(Polyhedron planes, AffineMap map) {
    Inversion.Ratios inverse = requireNonNull(Inversion.exactly(map.rows()));
    return of(planes, inverse.rows(), inverse.divisor());
  }

  /** Returns the points that a map takes into a polyhedron. */
  public static Polyhedron preimage(Polyhedron planes, AffineMap map) {
    if (planes.known == null) {
      return of(planes, exact(map), Exact.ONE);
    }
    // The faces of a box become rows of the map, with one rounding in the offset.
    int n = planes.n;
    double[][] rows = new double[2 * n][n + 1];
    for (int face = 0; face < 2 * n; face++) {
      double[] row = planes.unit[face];
      for (int j = 0; j <= n; j++) {
        rows[face][j] = row[face / 2] * map.entry(face / 2, j) + (j == n ? row[n] : 0);
      }
      Polyhedron.normalize(rows[face]);
    }
    return Polyhedron.of(rows, face -> of(planes.exact(face), exact(map), Exact.ONE));
  }

  private static Exact[][] exact(AffineMap map) {
    return Arrays.stream(map.rows()).map(ActiveSet::exact).toArray(Exact[][]::new);
  }

  /** Puts an affine function of new variables, over a divisor, in the place of each coordinate. */
  static Polyhedron of(Polyhedron planes, Exact[][] functions, Exact divisor) {
    Exact[][] rows = new Exact[planes.unit.length][];
    Arrays.setAll(rows, i -> of(planes.exact(i), functions, divisor));
    return Polyhedron.of(rows);
  }

  private static Exact[] of(Exact[] row, Exact[][] functions, Exact divisor) {
    Exact[] result = new Exact[functions[0].length];
    for (int j = 0; j < result.length; j++) {
      Exact sum = j == result.length - 1 ? row[functions.length].times(divisor) : Exact.ZERO;
      for (int k = 0; k < functions.length; k++) {
        sum = sum.plus(row[k].times(functions[k][j]));
      }
      result[j] = divisor.signum() < 0 ? Exact.ZERO.minus(sum) : sum;
    }
    return result;
  }
}
