package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PointTextTest {
  record Xy(double x, double y) {}

  @Property(seed = "1", tries = 1000)
  void everyBitPatternRoundTrips(@ForAll long seed) {
    Random random = new Random(seed);
    double[] doubles =
        p(Double.longBitsToDouble(random.nextLong()), -0.0, Double.NEGATIVE_INFINITY, Double.NaN);
    float[] floats = {Float.intBitsToFloat(random.nextInt())};
    long[] longs = {random.nextLong() >> 11, random.nextInt()};
    assertThat(D.parse(D.format(doubles))).isEqualTo(doubles);
    assertThat(Space.of(float[].class).parse(Space.of(float[].class).format(floats)))
        .isEqualTo(floats);
    assertThat(Space.of(long[].class).parse(Space.of(long[].class).format(longs))).isEqualTo(longs);
  }

  @Test
  void theLocaleDoesNotMatter() {
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "ar-EG", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(D.format(p(1234.5, -2))).isEqualTo("(1234.5, -2.0)");
        assertThat(Space.of(int[].class).format(new int[] {1000, -2})).isEqualTo("(1000, -2)");
        assertThat(D.parse("(1234.5, -2)")).containsExactly(1234.5, -2);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void readsWhatPeopleType() {
    for (String text :
        List.of(
            "(1.5, -20)",
            "[1.5,-20]",
            "{ 1.5 ; -20 }",
            "1.5 -20",
            "\t+1.5\u00a0 \u22122e1\r\n",
            "\ufeff.15E+1 , -20.")) {
      assertThat(Space.of(Xy.class).parse(text)).as(text).isEqualTo(new Xy(1.5, -20));
    }
    assertThat(Space.of(Xy.class).parse("(1,5)")).isEqualTo(new Xy(1, 5));
    assertThat(D.parse("( 1,5 )")).containsExactly(1, 5);
  }

  @Test
  void namesTheCauseOfWhatItCannotRead() {
    Map.ofEntries(
            Map.entry("1,5 2,5", "decimal comma"),
            Map.entry("(1,5; 2,5)", "decimal comma"),
            Map.entry("(1,5, 2,5)", "decimal comma"),
            Map.entry("1,5,2,5", "decimal comma"),
            Map.entry("1,000.5, 2", "thousands"),
            Map.entry("(1, 2]", "brackets"),
            Map.entry("(", "brackets"),
            Map.entry("()", "no coordinates"),
            Map.entry("1, 2,", "missing"),
            Map.entry("1f, 2", "\"1f\" is not a number"),
            Map.entry("1 000, 2", "\"1 000\" is not a number"),
            Map.entry("1 2 3", "has 2 coordinates, not 3"),
            Map.entry("1e999, 0", "too large"))
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> Space.of(Xy.class).parse(text))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(cause));
  }
}
