package io.vecbridge.internal.facet;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.Twofold;
import io.vecbridge.internal.math.Xyzw;

/**
 * {@link SegmentFoot} for many 2D or 3D points at one segment, in a third of the steps.
 *
 * <p>A sum starts from a bias that is 8 times the most that is added to it. For a step s′ = fma(x,
 * y, s), the difference s − s′ is then exact, and fma(x, y, s − s′) is what the step lost: its
 * rest. All errors are shares of the bias, so they are worked out once for all points.
 */
public final class FixedPointFoot {
  /** The rests total under 6u · bias, and are rounded at most 10 times: 60u² · bias in all. */
  private static final double ERROR = 64 * Rounding.U * Rounding.U;

  /** It serves the points p with Σ|p| ≤ Σ|a| + 1024 · Σ|b − a|, summed over the axes. */
  private static final double LENGTHS = 1024;

  /** It serves none above this bias, which keeps the rest of t under 6u · 2⁴⁰ &lt; 2⁻¹⁰. */
  private static final double MAX_BIAS = 0x1p40;

  /** Takes what this leaves in doubt. */
  public final SegmentFoot general;

  private final Axis x;
  private final Axis y;
  private final Axis z;

  /** The most that a point's absolute coordinates may add up to; NaN if none is served. */
  private final double reach;

  // For the fraction t of the way from a to b: bias + t = start + startRest at the origin, ± error.
  private final double bias;
  private final double start;
  private final double startRest;
  private final double error;

  /** Takes the start and then the end, in any dimension. It serves only 2 or 3. */
  public FixedPointFoot(double[] ends) {
    int n = ends.length / 2;
    general = new SegmentFoot(ends, 0, n, n);
    Twofold atOrigin = Twofold.zero();
    double most = 0;
    double rates = 0;
    double rateErrors = 0;
    for (int axis = 0; axis < n; axis++) {
      atOrigin.add(general.rates[axis], Twofold.of(-ends[axis]));
      most += Math.abs(ends[axis]) + LENGTHS * Math.abs(ends[n + axis] - ends[axis]);
      rates += general.rates[axis].size();
      rateErrors += general.rates[axis].error;
    }
    bias = 8 * rates * most;
    reach = bias < MAX_BIAS && Norms.areModerate(most, 1) ? most : Double.NaN;
    start = bias + atOrigin.high;
    startRest = Sum.error(bias, atOrigin.high, start) + atOrigin.low;
    error = atOrigin.error + rateErrors * most + ERROR * bias;
    x = axis(ends, 0);
    y = axis(ends, 1);
    z = axis(ends, 2);
  }

  private Axis axis(double[] ends, int axis) {
    int n = ends.length / 2;
    return axis < n
        ? new Axis(ends[axis], ends[n + axis], general.rates[axis], error)
        : new Axis(0, 0, Twofold.zero(), 0);
  }

  /** Returns the foot, rounded to the nearest doubles; or with a NaN, if that is in doubt. */
  public Xyzw of(double px, double py, double pz) {
    double first = Math.fma(x.rate, px, start);
    double second = Math.fma(y.rate, py, first);
    double third = Math.fma(z.rate, pz, second);
    double t = Math.abs(px) + Math.abs(py) + Math.abs(pz) <= reach ? third - bias : Double.NaN;
    double rest =
        (startRest + x.rest(px, first - start))
            + (y.rest(py, second - first) + z.rest(pz, third - second));
    int end = t + rest < -2 * error ? -1 : (t - 1) + rest > 2 * error ? 1 : 0;
    return new Xyzw(x.at(end, t, rest), y.at(end, t, rest), z.at(end, t, rest), 0);
  }

  private static final class Axis {
    final double rate;
    private final double rateRest;
    private final double a;
    private final double b;
    private final double span;
    private final double spanRest;
    private final double bias;
    private final double start;
    private final double startRest;
    private final double doubt;

    /**
     * Takes the error of the fraction. One that is not clamped is within three times that of the
     * true one; the fourth covers its rounding here.
     */
    Axis(double a, double b, Twofold rate, double error) {
      this.rate = rate.high;
      rateRest = rate.low;
      this.a = a + 0.0;
      this.b = b + 0.0;
      span = b - a;
      spanRest = Sum.error(b, -a, span);
      bias = 8 * (Math.abs(a) + Math.abs(b));
      start = bias + a;
      startRest = Sum.error(bias, a, start);
      doubt = a == b ? 0 : 4 * error * Math.abs(span) + ERROR * bias + Rounding.UNDERFLOW;
    }

    /** What the fraction still lacks for a coordinate, of which it got a part. */
    double rest(double coordinate, double part) {
      return Math.fma(rateRest, coordinate, Math.fma(rate, coordinate, -part));
    }

    double at(int end, double t, double tRest) {
      if (end != 0) {
        return end < 0 ? a : b;
      }
      double sum = Math.fma(t, span, start);
      double rest =
          Math.fma(tRest, span, Math.fma(t, spanRest, Math.fma(t, span, start - sum) + startRest));
      double below = (sum - bias) + (rest - doubt);
      return below == (sum - bias) + (rest + doubt) ? below : Double.NaN;
    }
  }
}
