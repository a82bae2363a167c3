package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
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
            Map.entry("1m, 2", "\"1m\" is not a number"),
            Map.entry("1 000, 2", "\"1 000\" is not a number"),
            Map.entry("1 2 3", "has 2 coordinates, not 3"),
            Map.entry("1e999, 0", "too large"))
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> Space.of(Xy.class).parse(text))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(cause));
  }

  record Shop(String name, double y, double x) {}

  @Test
  void readsWhatLibrariesPrint() {
    for (Object text :
        List.of(
            "POINT (30 10)",
            "point(30 10)",
            "SRID=4326;POINT(30 10)",
            "POINT M (30 10 7)",
            new java.awt.Point(30, 10),
            new java.awt.geom.Point2D.Double(30, 10),
            new Xy(30, 10),
            new Shop("a b", 10, 30),
            "Point2D [x = 30.0, y = 10.0]",
            "Point(x=30, y=10)",
            "Point(30, 10)",
            "{\"x\": 30, \"y\": 1e1}",
            "x=30; y=10")) {
      assertThat(D.parse(text.toString())).as("%s", text).containsExactly(30, 10);
    }
    for (String text :
        List.of(
            "POINT Z (1 2 3)", "POINT ZM (1 2 3 4)", "POINT (1 2 3 4)", "Vec3[z=3, x=1, y=2]")) {
      assertThat(D.parse(text)).as(text).containsExactly(1, 2, 3);
    }
    for (String text :
        List.of(
            "POINT EMPTY",
            "POINT Z (1 2)",
            "LINESTRING (1 2)",
            "MULTIPOINT (1 2)",
            "Polar(1, 90)",
            "GeoPoint(52, 13)",
            "LonLat[longitude=1, latitude=2]",
            "P[x=1, z=2]",
            "P[x=1, x=2]",
            "P[x=1,5, y=2,5]",
            "P[x=1, 2]")) {
      assertThatThrownBy(() -> D.parse(text)).as(text).isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Property(seed = "2", tries = 3000)
  void anyTextGivesAPointOrAShortRefusal(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ",",
            ", ",
            ";",
            " ",
            "1",
            "2.5",
            "-",
            "e",
            "9",
            "1e30",
            "NaN",
            "Infinity",
            "POINT",
            "Z",
            "M",
            "x=",
            "y=",
            "a",
            ".",
            ":",
            "\"",
            "\n",
            "\ud83d",
            "\u0663");
    String text =
        random
            .ints(random.nextInt(9), 0, pieces.size())
            .mapToObj(i -> pieces.get(i).repeat(random.nextInt(60) == 0 ? 20_000 : 1))
            .collect(Collectors.joining());
    for (Space<?> space :
        List.of(
            D,
            Space.of(Xy.class),
            Space.of(int[].class),
            Space.of(long[].class),
            Space.of(float[].class))) {
      Throwable thrown = catchThrowable(() -> assertThat(space.parse(text)).isNotNull());
      if (thrown != null) {
        assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
        assertThat(thrown.getMessage()).hasSizeLessThan(400);
      }
    }
  }

  @Test
  void aMillionBracketsAreShownAsAnExcerpt() {
    assertThat(
            catchThrowable(() -> D.parse("(".repeat(1_000_000) + ")".repeat(1_000_000)))
                .getMessage())
        .contains("is not a number")
        .hasSizeLessThan(200);
  }

  @Test
  void quotesSuffixesAndLabelsWithoutCommasAreRead() {
    for (String text :
        List.of(
            "\"1\",\"2\"",
            "'1'; '2'",
            "X=1 Y=2",
            "y: 2 x: 1",
            "x = 1  y = 2 id=7",
            "(1.0f, 2.0f)",
            "1d 2L",
            "{\"x\": \"1\", \"y\": \"2\"}")) {
      assertThat(D.parse(text)).as(text).containsExactly(1, 2);
    }
    assertThatThrownBy(() -> D.parse("\"1,5\",\"2,5\"")).hasMessageContaining("decimal comma");
    for (String text :
        List.of(
            "\"1\",\"2", "1f5, 2", "1ff, 2", "f, 2", "X=1 2", "X=1 X=2", "0x1F, 2", "\"\",\"2\"")) {
      assertThatThrownBy(() -> D.parse(text), "%s", text)
          .isInstanceOf(IllegalArgumentException.class);
    }
  }
}
