package io.vecbridge.internal.text;

import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointType;
import io.vecbridge.internal.kernel.Spaces;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.StringJoiner;

/** Writes points as text, and reads them back. */
public final class PointText {
  /** From here on a double has no fraction, so the text may have digits that it lost. */
  private static final double MAX_FRACTIONAL = 0x1p52;

  private PointText() {}

  public static <T> String format(Space<T> space, T point) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int axis = 0, n = space.dimension(point); axis < n; axis++) {
      Scalar scalar = Spaces.access(space).type().scalar(axis);
      if (scalar.isInteger()) {
        text.add(Long.toString(Spaces.access(space).reader().getLong(point, axis)));
      } else {
        double value = space.get(point, axis);
        text.add(scalar == Scalar.FLOAT ? Float.toString((float) value) : Double.toString(value));
      }
    }
    return text.toString();
  }

  public static <T> T parse(Space<T> space, String text) {
    Tokens tokens = new Tokens(text);
    PointAccess<T> access = Spaces.access(space);
    PointType<T> type = access.type();
    String[] numbers = tokens.numbers(type);
    try {
      if (type.longs() != null) {
        return access
            .writer()
            .storeLongs(
                null,
                false,
                Arrays.stream(numbers)
                    .mapToLong(number -> toLong(number, type.rounding()))
                    .toArray());
      }
      double[] coordinates = new double[numbers.length];
      Arrays.setAll(coordinates, axis -> toDouble(numbers[axis], type.scalar(axis)));
      return space.create(coordinates);
    } catch (ArithmeticException misfit) {
      IllegalArgumentException malformed = tokens.malformed(String.valueOf(misfit.getMessage()));
      malformed.initCause(misfit);
      throw malformed;
    }
  }

  private static long toLong(String number, RoundingMode mode) {
    double rough = toDouble(number, Scalar.DOUBLE);
    if (Math.abs(rough) > MAX_FRACTIONAL
        && Math.abs(rough) <= -(double) Long.MIN_VALUE
        && number.length() < 100) {
      BigInteger whole = new BigDecimal(number).setScale(0, mode).toBigInteger();
      if (whole.bitLength() < Long.SIZE) {
        return whole.longValue();
      }
    }
    return (long) Scalar.LONG.round(rough, mode);
  }

  private static double toDouble(String number, Scalar scalar) {
    // A float is parsed as one: going through a double would round twice.
    double value = scalar == Scalar.FLOAT ? Float.parseFloat(number) : Double.parseDouble(number);
    if (Double.isInfinite(value) && !number.endsWith("Infinity")) {
      throw new ArithmeticException(Tokens.quoted(number) + " is too large for its axis");
    }
    return value;
  }
}
