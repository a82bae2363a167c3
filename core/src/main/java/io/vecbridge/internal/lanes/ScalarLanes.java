package io.vecbridge.internal.lanes;

/**
 * {@link Lanes} without vector instructions. It takes eight lanes at a time, as those fit into
 * registers.
 */
final class ScalarLanes implements Lanes {

  @Override
  public double dot(double[] a, int i, double[] b, int j, int count) {
    return halfDot(a, i, b, j, count) + halfDot(a, i + 4, b, j + 4, count);
  }

  private static double halfDot(double[] a, int i, double[] b, int j, int count) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s8 = 0, s9 = 0, s10 = 0, s11 = 0;
    for (int k = 0; k < count; k += COUNT) {
      s0 = Math.fma(a[i + k], b[j + k], s0);
      s1 = Math.fma(a[i + k + 1], b[j + k + 1], s1);
      s2 = Math.fma(a[i + k + 2], b[j + k + 2], s2);
      s3 = Math.fma(a[i + k + 3], b[j + k + 3], s3);
      s8 = Math.fma(a[i + k + 8], b[j + k + 8], s8);
      s9 = Math.fma(a[i + k + 9], b[j + k + 9], s9);
      s10 = Math.fma(a[i + k + 10], b[j + k + 10], s10);
      s11 = Math.fma(a[i + k + 11], b[j + k + 11], s11);
    }
    return ((s0 + s8) + (s1 + s9)) + ((s2 + s10) + (s3 + s11));
  }

  @Override
  public double dot(float[] a, int i, float[] b, int j, int count) {
    return halfDot(a, i, b, j, count) + halfDot(a, i + 4, b, j + 4, count);
  }

  private static double halfDot(float[] a, int i, float[] b, int j, int count) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s8 = 0, s9 = 0, s10 = 0, s11 = 0;
    for (int k = 0; k < count; k += COUNT) {
      s0 = Math.fma(a[i + k], b[j + k], s0);
      s1 = Math.fma(a[i + k + 1], b[j + k + 1], s1);
      s2 = Math.fma(a[i + k + 2], b[j + k + 2], s2);
      s3 = Math.fma(a[i + k + 3], b[j + k + 3], s3);
      s8 = Math.fma(a[i + k + 8], b[j + k + 8], s8);
      s9 = Math.fma(a[i + k + 9], b[j + k + 9], s9);
      s10 = Math.fma(a[i + k + 10], b[j + k + 10], s10);
      s11 = Math.fma(a[i + k + 11], b[j + k + 11], s11);
    }
    return ((s0 + s8) + (s1 + s9)) + ((s2 + s10) + (s3 + s11));
  }

  @Override
  public double squares(double[] a, int i, double[] b, int j, int count, double t) {
    return halfSquares(a, i, b, j, count, t) + halfSquares(a, i + 4, b, j + 4, count, t);
  }

  private static double halfSquares(double[] a, int i, double[] b, int j, int count, double t) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s8 = 0, s9 = 0, s10 = 0, s11 = 0;
    for (int k = 0; k < count; k += COUNT) {
      s0 = plusSquare(s0, a[i + k], t, b[j + k]);
      s1 = plusSquare(s1, a[i + k + 1], t, b[j + k + 1]);
      s2 = plusSquare(s2, a[i + k + 2], t, b[j + k + 2]);
      s3 = plusSquare(s3, a[i + k + 3], t, b[j + k + 3]);
      s8 = plusSquare(s8, a[i + k + 8], t, b[j + k + 8]);
      s9 = plusSquare(s9, a[i + k + 9], t, b[j + k + 9]);
      s10 = plusSquare(s10, a[i + k + 10], t, b[j + k + 10]);
      s11 = plusSquare(s11, a[i + k + 11], t, b[j + k + 11]);
    }
    return ((s0 + s8) + (s1 + s9)) + ((s2 + s10) + (s3 + s11));
  }

  @Override
  public double squares(float[] a, int i, float[] b, int j, int count, double t) {
    return halfSquares(a, i, b, j, count, t) + halfSquares(a, i + 4, b, j + 4, count, t);
  }

  private static double halfSquares(float[] a, int i, float[] b, int j, int count, double t) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s8 = 0, s9 = 0, s10 = 0, s11 = 0;
    for (int k = 0; k < count; k += COUNT) {
      s0 = plusSquare(s0, a[i + k], t, b[j + k]);
      s1 = plusSquare(s1, a[i + k + 1], t, b[j + k + 1]);
      s2 = plusSquare(s2, a[i + k + 2], t, b[j + k + 2]);
      s3 = plusSquare(s3, a[i + k + 3], t, b[j + k + 3]);
      s8 = plusSquare(s8, a[i + k + 8], t, b[j + k + 8]);
      s9 = plusSquare(s9, a[i + k + 9], t, b[j + k + 9]);
      s10 = plusSquare(s10, a[i + k + 10], t, b[j + k + 10]);
      s11 = plusSquare(s11, a[i + k + 11], t, b[j + k + 11]);
    }
    return ((s0 + s8) + (s1 + s9)) + ((s2 + s10) + (s3 + s11));
  }

  private static double plusSquare(double sum, double a, double t, double b) {
    // The same bits either way. On JDK 17 the fused form waits for the last conversion to its
    // register.
    double term = t == -1 ? a - b : Math.fma(t, b, a);
    return Math.fma(term, term, sum);
  }
}
