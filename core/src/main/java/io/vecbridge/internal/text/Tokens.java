package io.vecbridge.internal.text;

import io.vecbridge.internal.kernel.PointType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the text of a point into one string per coordinate, and refuses all that is ambiguous. */
final class Tokens {
  private static final int EXCERPT = 60;
  private static final Pattern SPACE = Pattern.compile("[\\h\\v\\uFEFF]+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|Infinity|NaN)");
  private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");
  private static final String COMMA_ADVICE =
      "a comma between digits may be a decimal comma or a thousands separator. Write numbers as in (1234.5, 2.5)";

  /** Well-known text, with its Z and M markers. */
  private static final Pattern WKT =
      Pattern.compile("(?i)(?:SRID=\\d++; ?)?POINT ?(Z?)(M?) ?(?=\\()");

  /** The name of a class before a bracket. */
  private static final Pattern NAME = Pattern.compile("([\\p{L}_][\\p{L}\\d_.$]*+) ?(?=[(\\[{])");

  /** Names that promise Cartesian coordinates in their usual order. */
  private static final Pattern CARTESIAN =
      Pattern.compile(
          "(?i)(?!.*(?:polar|spher|cylind|latl|lonl|lngl|latit|geo(?!m)|multi)).*(?:point|vec|coord|pos|tuple).*");

  private static final Pattern LABELLED =
      Pattern.compile("\"?([\\p{L}_][\\p{L}\\d_]*+)\"? ?[=:] ?(.*)");

  /** A space before a further label, as in {@code X=1 Y=2}. */
  private static final Pattern BEFORE_LABEL =
      Pattern.compile("(?<=[^ =:]) (?=\"?[\\p{L}_][\\p{L}\\d_]*+\"? ?[=:])");

  /** Quotes as in CSV, and the suffix of a literal in source code. */
  private static final Pattern DRESSED =
      Pattern.compile("([\"']?) ?(.*?)(?:(?<=[\\d.])[fFdDL])? ?\\1");

  private static final List<String> AXES = List.of("x", "y", "z", "w");

  private final String text;

  Tokens(String text) {
    this.text = text;
  }

  /**
   * Returns the numbers, after checking their form and, for a type of fixed dimension, their count.
   */
  String[] numbers(PointType<?> type) {
    String all = SPACE.matcher(text).replaceAll(" ").replace('\u2212', '-').strip();
    Matcher wkt = WKT.matcher(all);
    Matcher name = NAME.matcher(all);
    boolean isWkt = wkt.lookingAt();
    boolean isNamed = !isWkt && name.lookingAt();
    String body = unwrap(all.substring(isWkt ? wkt.end() : isNamed ? name.end() : 0));
    boolean isLabelled = LABELLED.matcher(body).lookingAt();
    if (isNamed
        && !isLabelled
        && (name.end() > 200 || !CARTESIAN.matcher(name.group(1)).matches())) {
      throw malformed(
          "nothing says that "
              + quoted(name.group(1))
              + " holds x and y. Leave the name out if it does");
    }
    String[] numbers =
        Arrays.stream(isLabelled ? labelled(body) : plain(body))
            .map(this::bare)
            .toArray(String[]::new);
    for (String number : numbers) {
      if (!NUMBER.matcher(number).matches()) {
        throw malformed(
            number.isEmpty() ? "a coordinate is missing" : quoted(number) + " is not a number");
      }
    }
    if (isWkt && !isLabelled && body.contains(" ") && !body.contains(",")) {
      numbers = withoutMeasure(numbers, wkt.group(1).length(), wkt.group(2).length());
    } else if (isWkt && !(wkt.group(1) + wkt.group(2)).isEmpty()) {
      throw malformed("well-known text has spaces between its numbers");
    }
    int n = type.fixedDimension();
    if (n != 0 && n != numbers.length) {
      boolean commas = numbers.length > n && COMMA_IN_DIGITS.matcher(body).find();
      throw malformed(
          type.name()
              + " has "
              + n
              + " coordinates, not "
              + numbers.length
              + (commas ? "; " + COMMA_ADVICE : ""));
    }
    return numbers;
  }

  private String bare(String number) {
    if (number.startsWith("\"") != number.endsWith("\"") && COMMA_IN_DIGITS.matcher(text).find()) {
      throw malformed(COMMA_ADVICE);
    }
    Matcher dressed = DRESSED.matcher(number);
    return dressed.matches() ? dressed.group(2) : number;
  }

  private String unwrap(String body) {
    int opening = body.isEmpty() ? -1 : "([{".indexOf(body.charAt(0));
    int closing = body.isEmpty() ? -1 : ")]}".indexOf(body.charAt(body.length() - 1));
    if (opening != closing) {
      throw malformed("the brackets do not match");
    }
    return opening < 0 ? body : body.substring(1, body.length() - 1).strip();
  }

  private String[] plain(String body) {
    if (body.isEmpty()) {
      throw malformed("there are no coordinates");
    } else if (COMMA_IN_DIGITS.matcher(body).find() && (body.contains(" ") || body.contains(";"))) {
      throw malformed(COMMA_ADVICE);
    }
    String[] numbers = body.split(body.contains(";") ? ";" : body.contains(",") ? "," : " ", -1);
    Arrays.setAll(numbers, axis -> numbers[axis].strip());
    return numbers;
  }

  /** Takes x, y, z and w by name, and passes over other labels. */
  private String[] labelled(String body) {
    Map<String, String> values = new HashMap<>();
    for (String part :
        body.contains(",") || body.contains(";")
            ? body.split("[,;]", -1)
            : BEFORE_LABEL.split(body, -1)) {
      Matcher labelled = LABELLED.matcher(part.strip());
      if (!labelled.matches()) {
        throw malformed(
            COMMA_IN_DIGITS.matcher(body).find()
                ? COMMA_ADVICE
                : quoted(part.strip()) + " has no label, unlike the first value");
      }
      String label = labelled.group(1).toLowerCase(Locale.ROOT);
      if (AXES.contains(label) && values.put(label, labelled.group(2)) != null) {
        throw malformed(label + " is given twice");
      }
    }
    List<String> axes = AXES.subList(0, Math.max(1, values.size()));
    for (String axis : axes) {
      if (!values.containsKey(axis)) {
        throw malformed("it has labels, but none for " + axis);
      }
    }
    return axes.stream().map(values::get).toArray(String[]::new);
  }

  /** The measure m is never an axis. */
  private String[] withoutMeasure(String[] numbers, int z, int m) {
    if (z + m > 0 && numbers.length != 2 + z + m) {
      throw malformed("this kind of POINT has " + (2 + z + m) + " numbers, not " + numbers.length);
    }
    return Arrays.copyOf(numbers, z + m == 0 && numbers.length == 4 ? 3 : numbers.length - m);
  }

  static String quoted(String part) {
    return "\"" + (part.length() > EXCERPT ? part.substring(0, EXCERPT) + "..." : part) + "\"";
  }

  IllegalArgumentException malformed(String cause) {
    return new IllegalArgumentException("Cannot read a point from " + quoted(text) + ": " + cause);
  }
}
