package io.vecbridge.internal.text;

import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.kernel.PointType;
import io.vecbridge.internal.kernel.Spaces;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes points as text, and reads them back. */
public final class PointText {
  private static final Pattern SPACE = Pattern.compile("[\\h\\v\\uFEFF]+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|Infinity|NaN)");
  private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");
  private static final String COMMA_ADVICE =
      "a comma between digits may be a decimal comma or a thousands separator. Write numbers as in (1234.5, 2.5)";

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
    PointType<T> type = Spaces.access(space).type();
    String body = unwrap(SPACE.matcher(text).replaceAll(" ").replace('\u2212', '-').strip(), text);
    if (body.isEmpty()) {
      throw malformed(text, "there are no coordinates");
    }
    boolean tightComma = COMMA_IN_DIGITS.matcher(body).find();
    if (tightComma && (body.contains(" ") || body.contains(";"))) {
      throw malformed(text, COMMA_ADVICE);
    }
    String[] numbers = body.split(body.contains(";") ? ";" : body.contains(",") ? "," : " ", -1);
    for (int axis = 0; axis < numbers.length; axis++) {
      numbers[axis] = numbers[axis].strip();
      if (!NUMBER.matcher(numbers[axis]).matches()) {
        throw malformed(
            text,
            numbers[axis].isEmpty()
                ? "a coordinate is missing"
                : "\"" + numbers[axis] + "\" is not a number");
      }
    }
    if (type.fixedDimension() != 0 && type.fixedDimension() != numbers.length) {
      throw malformed(
          text,
          type.name()
              + " has "
              + type.fixedDimension()
              + " coordinates, not "
              + numbers.length
              + (tightComma && numbers.length > type.fixedDimension() ? "; " + COMMA_ADVICE : ""));
    }
    if (type.longs() != null) {
      long[] longs = new long[numbers.length];
      Arrays.setAll(longs, axis -> toLong(numbers[axis], type.rounding(), text));
      return Spaces.access(space).writer().storeLongs(null, false, longs);
    }
    double[] coordinates = new double[numbers.length];
    for (int axis = 0; axis < numbers.length; axis++) {
      String number = numbers[axis];
      // A float is parsed as one: going through a double would round twice.
      coordinates[axis] =
          finite(
              type.scalar(axis) == Scalar.FLOAT
                  ? Float.parseFloat(number)
                  : Double.parseDouble(number),
              number,
              text);
    }
    return space.create(coordinates);
  }

  private static long toLong(String number, RoundingMode mode, String text) {
    double rough = Double.parseDouble(number);
    if (Math.abs(rough) > 0x1p52 && Math.abs(rough) <= 0x1p63 && number.length() < 100) {
      return new BigDecimal(number).setScale(0, mode).longValueExact();
    }
    return (long) Scalar.LONG.round(finite(rough, number, text), mode);
  }

  private static double finite(double value, String number, String text) {
    if (Double.isInfinite(value) && !number.endsWith("Infinity")) {
      throw malformed(text, number + " is too large for its axis");
    }
    return value;
  }

  private static String unwrap(String body, String text) {
    int opening = body.isEmpty() ? -1 : "([{".indexOf(body.charAt(0));
    int closing = body.isEmpty() ? -1 : ")]}".indexOf(body.charAt(body.length() - 1));
    if (opening != closing) {
      throw malformed(text, "the brackets do not match");
    }
    return opening < 0 ? body : body.substring(1, body.length() - 1).strip();
  }

  private static IllegalArgumentException malformed(String text, String cause) {
    String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
    return new IllegalArgumentException("Cannot read a point from \"" + shown + "\": " + cause);
  }
}
