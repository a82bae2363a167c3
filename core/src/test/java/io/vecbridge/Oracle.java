package io.vecbridge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Exact arithmetic and hard inputs for tests, independent of the library's own. */
public final class Oracle {
  public static final Space<double[]> D = Space.of(double[].class);
  public static final MathContext DIGITS = new MathContext(60);

  private Oracle() {}

  public static double[] p(double... coordinates) {
    return coordinates;
  }

  /** Points from their coordinates in a row. */
  public static List<double[]> points(int dimension, double... all) {
    return IntStream.range(0, all.length / dimension)
        .mapToObj(i -> Arrays.copyOfRange(all, i * dimension, (i + 1) * dimension))
        .toList();
  }

  public static PointSequence packed(int dimension, List<double[]> points) {
    return Packed.of(points.stream().flatMapToDouble(Arrays::stream).toArray())
        .interleaved(dimension);
  }

  public static BigDecimal big(double value) {
    return new BigDecimal(value);
  }

  /** (a − o) · (b − o). */
  public static BigDecimal dot(double[] o, double[] a, double[] b) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(big(a[i]).subtract(big(o[i])).multiply(big(b[i]).subtract(big(o[i]))));
    }
    return sum;
  }

  public static double distance(double[] a, double[] b) {
    return dot(a, b, b).round(DIGITS).sqrt(DIGITS).doubleValue();
  }

  /** (b − a) × (c − a) on two axes. */
  public static BigDecimal cross(double[] a, double[] b, double[] c, int u, int v) {
    return big(b[u])
        .subtract(big(a[u]))
        .multiply(big(c[v]).subtract(big(a[v])))
        .subtract(big(b[v]).subtract(big(a[v])).multiply(big(c[u]).subtract(big(a[u]))));
  }

  public static int turn(double[] a, double[] b, double[] c) {
    return cross(a, b, c, 0, 1).signum();
  }

  public static BigDecimal squaredDistanceToSegment(double[] a, double[] b, double[] p) {
    BigDecimal along = dot(a, b, p);
    BigDecimal length = dot(a, b, b);
    if (along.signum() <= 0 || along.compareTo(length) >= 0) {
      return dot(along.signum() <= 0 ? a : b, p, p);
    }
    return dot(a, p, p)
        .multiply(length)
        .subtract(along.pow(2))
        .divide(length, new MathContext(2500, RoundingMode.DOWN));
  }

  public static double distanceToSegment(double[] a, double[] b, double[] p) {
    return squaredDistanceToSegment(a, b, p).round(DIGITS).sqrt(DIGITS).doubleValue();
  }

  /** A source of points that favours small grids, huge offsets, and tiny and huge scales. */
  public static Supplier<double[]> hardPoints(Random random, int dimension) {
    int grid = new int[] {2, 4, 9, 1 << 20}[random.nextInt(4)];
    double scale =
        new double[] {1, 1, 1, 0.1, 0x1p-540, 1e-170, 1e170, Double.MIN_VALUE}[random.nextInt(8)];
    double offset = new double[] {0, 0, -3, 1.5e8, 4e15}[random.nextInt(5)];
    return () -> random.ints(dimension, 0, grid).mapToDouble(i -> (i + offset) * scale).toArray();
  }

  /** How many bytes the current thread allocates in a task's second run. */
  public static long allocatedBy(Runnable task) {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    task.run();
    long before = threads.getCurrentThreadAllocatedBytes();
    task.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
