package io.vecbridge.internal.tuple;

import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Template} of {@link TupleCode}. It spells out its loops, which the JIT would unroll
 * too late to spare the arrays. Shared by all lengths, that code would be too large to be inlined.
 * Its helpers stay within the 35 bytes that HotSpot inlines also before a new copy has a profile.
 */
final class TupleTemplate extends TupleCode {
  private static final @Nullable Selector CONSTANT = Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new TupleTemplate(CONSTANT));
    }
  }

  private final Selector selector;

  TupleTemplate(Selector selector) {
    this.selector = selector;
  }

  private Selector selector() {
    return CONSTANT != null ? CONSTANT : selector;
  }

  @Override
  public double[] apply(double[] c) {
    Selector s = selector();
    double[] result = new double[s.count()];
    long low = s.low();
    long high = s.high();
    put(c, low, result, 0);
    put(c, low, result, 1);
    put(c, low, result, 2);
    put(c, low, result, 3);
    put(c, low, result, 4);
    put(c, low, result, 5);
    put(c, low, result, 6);
    put(c, low, result, 7);
    put(c, high, result, 8);
    put(c, high, result, 9);
    put(c, high, result, 10);
    put(c, high, result, 11);
    put(c, high, result, 12);
    put(c, high, result, 13);
    put(c, high, result, 14);
    put(c, high, result, 15);
    return result;
  }

  private static void put(double[] c, long codes, double[] result, int i) {
    if (i < result.length) {
      // A shift counts modulo 64.
      result[i] = select(c, (int) (codes >>> (8 * i)));
    }
  }

  private static double select(double[] c, int code) {
    return (code & Selector.CONSTANT) != 0 ? code & 1 : signed(c[code & 15], code);
  }

  private static double signed(double value, int code) {
    return (code & Selector.NEGATED) != 0 ? 0 - value : value;
  }

  @Override
  public boolean agree(double[] a, double[] b) {
    int n = selector().count();
    return agree(a, b, 0, n)
        && agree(a, b, 1, n)
        && agree(a, b, 2, n)
        && agree(a, b, 3, n)
        && agree(a, b, 4, n)
        && agree(a, b, 5, n)
        && agree(a, b, 6, n)
        && agree(a, b, 7, n)
        && agree(a, b, 8, n)
        && agree(a, b, 9, n)
        && agree(a, b, 10, n)
        && agree(a, b, 11, n)
        && agree(a, b, 12, n)
        && agree(a, b, 13, n)
        && agree(a, b, 14, n)
        && agree(a, b, 15, n);
  }

  private static boolean agree(double[] a, double[] b, int i, int n) {
    return i >= n || agree(a[i], b[i]);
  }

  /** Of a double that was just stored, the JIT can prove the first test. */
  private static boolean agree(double wanted, double stored) {
    return Double.doubleToRawLongBits(wanted) == Double.doubleToRawLongBits(stored)
        || isNear(wanted, stored);
  }

  /** It is false for an infinity. */
  private static boolean isNear(double wanted, double stored) {
    return Math.abs(wanted - stored) - Math.abs(wanted) * 0x1p-24 <= 0;
  }

  @Override
  public double size(double[] c) {
    int n = selector().count();
    double first = size(c, 0, n) + size(c, 1, n) + size(c, 2, n) + size(c, 3, n);
    double second = n <= 4 ? 0 : size(c, 4, n) + size(c, 5, n) + size(c, 6, n) + size(c, 7, n);
    double third = n <= 8 ? 0 : size(c, 8, n) + size(c, 9, n) + size(c, 10, n) + size(c, 11, n);
    double fourth = n <= 12 ? 0 : size(c, 12, n) + size(c, 13, n) + size(c, 14, n) + size(c, 15, n);
    return first + second + (third + fourth);
  }

  private static double size(double[] c, int i, int n) {
    return i < n ? Math.abs(c[i]) : 0;
  }
}
