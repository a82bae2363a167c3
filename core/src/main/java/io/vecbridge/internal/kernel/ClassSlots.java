package io.vecbridge.internal.kernel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers some classes from 1. The tests are spelled out, as the JIT folds them before it decides
 * what to inline, and unrolls a loop only after. Each takes about 30 bytes of machine code for each
 * operand, and HotSpot inlines no method that has more than 2,500, the operation included. That
 * limits their number.
 */
record ClassSlots(
    @Nullable Class<?> c1,
    @Nullable Class<?> c2,
    @Nullable Class<?> c3,
    @Nullable Class<?> c4,
    @Nullable Class<?> c5,
    @Nullable Class<?> c6,
    @Nullable Class<?> c7,
    @Nullable Class<?> c8,
    @Nullable Class<?> c9,
    @Nullable Class<?> c10,
    @Nullable Class<?> c11,
    @Nullable Class<?> c12,
    @Nullable Class<?> c13,
    @Nullable Class<?> c14,
    @Nullable Class<?> c15,
    @Nullable Class<?> c16,
    @Nullable Class<?> c17,
    @Nullable Class<?> c18,
    @Nullable Class<?> c19,
    @Nullable Class<?> c20) {
  static final int COUNT = 20;

  /** Takes up to {@link #COUNT} classes. */
  static ClassSlots holding(List<Class<?>> classes) {
    @Nullable Class<?>[] c = Arrays.copyOf(classes.toArray(new Class<?>[0]), COUNT);
    return new ClassSlots(
        c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12], c[13],
        c[14], c[15], c[16], c[17], c[18], c[19]);
  }

  /** Returns the number of a class, or 0 if it has none. */
  int of(Class<?> type) {
    if (type == c1) {
      return 1;
    }
    if (type == c2) {
      return 2;
    }
    if (type == c3) {
      return 3;
    }
    if (type == c4) {
      return 4;
    }
    if (type == c5) {
      return 5;
    }
    if (type == c6) {
      return 6;
    }
    if (type == c7) {
      return 7;
    }
    if (type == c8) {
      return 8;
    }
    if (type == c9) {
      return 9;
    }
    if (type == c10) {
      return 10;
    }
    if (type == c11) {
      return 11;
    }
    if (type == c12) {
      return 12;
    }
    if (type == c13) {
      return 13;
    }
    if (type == c14) {
      return 14;
    }
    if (type == c15) {
      return 15;
    }
    if (type == c16) {
      return 16;
    }
    if (type == c17) {
      return 17;
    }
    if (type == c18) {
      return 18;
    }
    if (type == c19) {
      return 19;
    }
    if (type == c20) {
      return 20;
    }
    return 0;
  }
}
