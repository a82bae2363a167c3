package io.vecbridge.internal.transform;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Xyzw;
import org.jspecify.annotations.Nullable;

/** Where a point came from under an affine map: roughly, with a bound on the error, or truly. */
public final class Preimage {
  /**
   * {@link Inversion} leaves a residual below 2⁻³⁶·n², and this serves up to 4 axes. The rest
   * covers the roundings of applying it.
   */
  private static final double INVERSE_ERROR = 0x1p-30;

  /** The translation t, which is taken off first so that a far one costs no digits. */
  public final Xyzw shift;

  /** The inverse of M. */
  public final AffineMap back;

  /** Times the sum of |p − t|, this exceeds the error of each coordinate of M⁻¹(p − t). */
  public final double error;

  private final AffineMap map;

  /** Threads may race to fill it, and any copy will do. */
  private Inversion.@Nullable Ratios exact;

  /** Takes a map, and the inverse of its linear part. */
  public Preimage(AffineMap map, AffineMap back) {
    this.map = map;
    this.back = back;
    int n = map.dimension;
    double[] t = new double[n];
    double largest = 0;
    for (int i = 0; i < n; i++) {
      t[i] = map.entry(i, n);
      for (int j = 0; j < n; j++) {
        largest = Math.max(largest, Math.abs(back.entry(i, j)));
      }
    }
    shift = new Xyzw(t);
    error = INVERSE_ERROR * largest;
  }

  /** The true preimage of a finite point, rounded to the nearest doubles. */
  public double[] of(double[] point) {
    Inversion.Ratios inverse = exact;
    if (inverse == null) {
      inverse = requireNonNull(Inversion.exactly(map.rows()));
      exact = inverse;
    }
    double[] preimage = new double[map.dimension];
    for (int i = 0; i < preimage.length; i++) {
      Exact sum = inverse.rows()[i][preimage.length];
      for (int j = 0; j < preimage.length; j++) {
        sum = sum.plus(inverse.rows()[i][j].times(point[j]));
      }
      preimage[i] = sum.over(inverse.divisor());
    }
    return preimage;
  }
}
