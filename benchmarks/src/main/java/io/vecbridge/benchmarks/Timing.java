package io.vecbridge.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/**
 * A measured cost per operation.
 *
 * @param nanos the fastest iteration of each process, or each round for a program that is not on
 *     JMH
 * @param bytes allocated by all threads; NaN if unknown
 */
record Timing(List<Double> nanos, double bytes) {
  Timing and(Timing other) {
    return new Timing(
        Stream.concat(nanos.stream(), other.nanos.stream()).toList(), Math.max(bytes, other.bytes));
  }

  double median() {
    return statistics().getPercentile(50);
  }

  private ListStatistics statistics() {
    return new ListStatistics(nanos.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The median, and half the range as a share of it. */
  @Override
  public String toString() {
    double median = median();
    int unit = median >= 1e6 ? 2 : median >= 1e3 ? 1 : 0;
    String time =
        new BigDecimal(median / Math.pow(1e3, unit), new MathContext(3)).toPlainString()
            + List.of(" ns", " us", " ms").get(unit);
    return nanos.size() < 2
        ? time
        : String.format(
            Locale.ROOT,
            "%s +-%.0f%%",
            time,
            50 * (statistics().getMax() - statistics().getMin()) / median);
  }
}
