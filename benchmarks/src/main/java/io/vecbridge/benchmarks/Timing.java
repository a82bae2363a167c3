package io.vecbridge.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A measured cost per operation.
 *
 * @param bytes allocated by all threads; NaN if unknown
 */
record Timing(double nanos, double bytes) {
  /** The median of the rounds of another program. */
  static Timing median(List<Double> nanos) {
    return new Timing(nanos.stream().sorted().toList().get(nanos.size() / 2), Double.NaN);
  }

  @Override
  public String toString() {
    int unit = nanos >= 1e6 ? 2 : nanos >= 1e3 ? 1 : 0;
    return new BigDecimal(nanos / Math.pow(1e3, unit), new MathContext(3)).toPlainString()
        + List.of(" ns", " µs", " ms").get(unit);
  }
}
