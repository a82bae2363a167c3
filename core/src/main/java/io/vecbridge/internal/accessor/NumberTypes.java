package io.vecbridge.internal.accessor;

import io.vecbridge.Scalar;
import io.vecbridge.internal.MissingCoordinate;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The classes that can hold a coordinate. */
public final class NumberTypes {
  private NumberTypes() {}

  /** Returns how a class stores a coordinate, or null if it cannot. */
  public static @Nullable Scalar scalar(Class<?> type) {
    return switch (type.getName()) {
      case "double", "java.lang.Double", "java.lang.Number", "java.math.BigDecimal" ->
          Scalar.DOUBLE;
      case "float", "java.lang.Float" -> Scalar.FLOAT;
      case "long", "java.lang.Long" -> Scalar.LONG;
      case "int", "java.lang.Integer" -> Scalar.INT;
      case "short", "java.lang.Short" -> Scalar.SHORT;
      case "byte", "java.lang.Byte" -> Scalar.BYTE;
      default -> null;
    };
  }

  public static Number present(@Nullable Number value, String owner, String axis) {
    if (value == null) {
      throw new MissingCoordinate("Axis " + axis + " of " + owner + " is null");
    }
    return value;
  }

  /** Returns the shortest decimal that reads back as the value. */
  public static BigDecimal decimal(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException(value + " does not fit a coordinate of type BigDecimal");
    }
    return BigDecimal.valueOf(value);
  }

  /** Whether a value reads back as it was written. */
  public static boolean same(double a, double b) {
    // Of a value that was just stored, the JIT can prove the bits equal, but not that it is no NaN.
    return Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b)
        || a == b
        || (Double.isNaN(a) && Double.isNaN(b));
  }
}
