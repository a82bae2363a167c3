package io.vecbridge.simd;

import io.vecbridge.internal.lanes.Lanes;
import io.vecbridge.internal.lanes.Slabs;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Lanes} on vectors of 8 doubles, or in two parts on vectors of 4. Each sum has its own
 * loop, as the JIT keeps a vector in a register only where it inlines all that touches it.
 */
final class VectorLanes implements Lanes {
  private static final int HALF = COUNT / 2;
  private static final int WIDTH = DoubleVector.SPECIES_PREFERRED.length() < HALF ? HALF / 2 : HALF;
  private static final VectorSpecies<Double> DOUBLES =
      WIDTH == HALF ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_256;
  private static final VectorSpecies<Float> FLOATS =
      WIDTH == HALF ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;

  // Each swaps neighbouring groups of lanes.
  private static final VectorShuffle<Double> SWAP_ONES =
      VectorShuffle.fromOp(DOUBLES, lane -> lane ^ 1);
  private static final VectorShuffle<Double> SWAP_TWOS =
      VectorShuffle.fromOp(DOUBLES, lane -> lane ^ 2);
  private static final VectorShuffle<Double> SWAP_FOURS =
      VectorShuffle.fromOp(DOUBLES, lane -> (lane ^ 4) % WIDTH);

  /** Two doubles a vector gain little over scalar code. */
  static boolean isWideEnough() {
    return DoubleVector.SPECIES_PREFERRED.length() >= WIDTH;
  }

  @Override
  public Slabs newSlabs() {
    return new VectorSlabs();
  }

  @Override
  public double dot(double[] a, int i, double[] b, int j, int count) {
    double sum = partDot(a, i, b, j, count);
    return WIDTH == HALF ? sum : sum + partDot(a, i + WIDTH, b, j + WIDTH, count);
  }

  private static double partDot(double[] a, int i, double[] b, int j, int count) {

    DoubleVector low = DoubleVector.zero(DOUBLES);
    DoubleVector high = low;
    for (int k = 0; k < count; k += COUNT) {
      low = load(a, i + k).fma(load(b, j + k), low);
      high = load(a, i + k + HALF).fma(load(b, j + k + HALF), high);
    }
    return total(low.add(high));
  }

  @Override
  public double dot(float[] a, int i, float[] b, int j, int count) {
    double sum = partDot(a, i, b, j, count);
    return WIDTH == HALF ? sum : sum + partDot(a, i + WIDTH, b, j + WIDTH, count);
  }

  private static double partDot(float[] a, int i, float[] b, int j, int count) {

    DoubleVector low = DoubleVector.zero(DOUBLES);
    DoubleVector high = low;
    for (int k = 0; k < count; k += COUNT) {
      low = load(a, i + k).fma(load(b, j + k), low);
      high = load(a, i + k + HALF).fma(load(b, j + k + HALF), high);
    }
    return total(low.add(high));
  }

  @Override
  public double squares(double[] a, int i, double[] b, int j, int count, double t) {
    double sum = partSquares(a, i, b, j, count, t);
    return WIDTH == HALF ? sum : sum + partSquares(a, i + WIDTH, b, j + WIDTH, count, t);
  }

  private static double partSquares(double[] a, int i, double[] b, int j, int count, double t) {
    DoubleVector factor = DoubleVector.broadcast(DOUBLES, t);
    DoubleVector low = DoubleVector.zero(DOUBLES);
    DoubleVector high = low;
    for (int k = 0; k < count; k += COUNT) {
      DoubleVector x = load(b, j + k).fma(factor, load(a, i + k));
      DoubleVector y = load(b, j + k + HALF).fma(factor, load(a, i + k + HALF));
      low = x.fma(x, low);
      high = y.fma(y, high);
    }
    return total(low.add(high));
  }

  @Override
  public double squares(float[] a, int i, float[] b, int j, int count, double t) {
    double sum = partSquares(a, i, b, j, count, t);
    return WIDTH == HALF ? sum : sum + partSquares(a, i + WIDTH, b, j + WIDTH, count, t);
  }

  private static double partSquares(float[] a, int i, float[] b, int j, int count, double t) {
    DoubleVector factor = DoubleVector.broadcast(DOUBLES, t);
    DoubleVector low = DoubleVector.zero(DOUBLES);
    DoubleVector high = low;
    for (int k = 0; k < count; k += COUNT) {
      DoubleVector x = load(b, j + k).fma(factor, load(a, i + k));
      DoubleVector y = load(b, j + k + HALF).fma(factor, load(a, i + k + HALF));
      low = x.fma(x, low);
      high = y.fma(y, high);
    }
    return total(low.add(high));
  }

  @Override
  public void products(float[] a, int i, float[] b, int j, int count, double[] sums) {
    sums[0] = 0;
    sums[1] = 0;
    sums[2] = 0;
    for (int lane = 0; lane < HALF; lane += WIDTH) {
      addProducts(a, i + lane, b, j + lane, count, sums);
    }
  }

  private static void addProducts(float[] a, int i, float[] b, int j, int count, double[] sums) {
    DoubleVector aaLow = DoubleVector.zero(DOUBLES);
    DoubleVector abLow = aaLow;
    DoubleVector bbLow = aaLow;
    DoubleVector aaHigh = aaLow;
    DoubleVector abHigh = aaLow;
    DoubleVector bbHigh = aaLow;
    for (int k = 0; k < count; k += COUNT) {
      DoubleVector x = load(a, i + k);
      DoubleVector y = load(b, j + k);
      aaLow = x.fma(x, aaLow);
      abLow = x.fma(y, abLow);
      bbLow = y.fma(y, bbLow);
      x = load(a, i + k + HALF);
      y = load(b, j + k + HALF);
      aaHigh = x.fma(x, aaHigh);
      abHigh = x.fma(y, abHigh);
      bbHigh = y.fma(y, bbHigh);
    }
    sums[0] += total(aaLow.add(aaHigh));
    sums[1] += total(abLow.add(abHigh));
    sums[2] += total(bbLow.add(bbHigh));
  }

  private static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(DOUBLES, array, at);
  }

  private static DoubleVector load(float[] array, int at) {
    return (DoubleVector)
        FloatVector.fromArray(FLOATS, array, at).convertShape(VectorOperators.F2D, DOUBLES, 0);
  }

  /** Unlike reduceLanes, this adds in a fixed order. */
  private static double total(DoubleVector lanes) {
    DoubleVector twos = lanes.add(lanes.rearrange(SWAP_ONES));
    DoubleVector fours = twos.add(twos.rearrange(SWAP_TWOS));
    return WIDTH == HALF ? fours.add(fours.rearrange(SWAP_FOURS)).lane(0) : fours.lane(0);
  }
}
