package io.vecbridge.geodesy;

import static io.vecbridge.geodesy.GlobePathsTest.EARTH;
import static io.vecbridge.geodesy.GlobePolygonTest.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.shape.Location;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class StoredGlobePolygonTest {
  private static final GlobePolygon FENCE =
      GlobePolygon.multi(
          List.of(
              EARTH.polygon(
                  ring(170, 0, -170, 0, -170, 10, 170, 10), List.of(ring(178, 2, 182, 2, 180, 6))),
              EARTH.polygon(ring(0, -80, 120, -80, 240, -80))));

  private static final GlobePolygon MOON =
      Globe.sphere(1_737_400, LonLat::longitude, LonLat::latitude)
          .polygon(ring(0, 0, 90, 0, 0, 90))
          .complement();

  /** Stores an object, with its array of rings exchanged for another. */
  static byte[] stored(Object value, UnaryOperator<double[][]> exchange) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) {
            return object instanceof double[][] rings ? exchange.apply(rings) : object;
          }
        }) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  static byte[] version1() throws IOException {
    return stored(new GlobePolygon[] {FENCE, MOON}, rings -> rings);
  }

  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  private static byte[] pinned() throws IOException {
    try (InputStream in = StoredGlobePolygonTest.class.getResourceAsStream("globe-polygon-1.ser")) {
      return in.readAllBytes();
    }
  }

  @Test
  void version1OpensWhole() throws Exception {
    GlobePolygon[] polygons = (GlobePolygon[]) read(pinned());
    assertThat(polygons[0].rings()).isEqualTo(FENCE.rings());
    assertThat(polygons[0].area()).isEqualTo(FENCE.area());
    assertThat(
            ring(175, 5, 180, 4, 0, -90, 170, 10).stream()
                .map(point -> polygons[0].locate(EARTH, point)))
        .containsExactly(Location.INSIDE, Location.OUTSIDE, Location.INSIDE, Location.BOUNDARY);
    assertThat(polygons[1].area()).isCloseTo(3.5 * Math.PI * 1_737_400 * 1_737_400, within(1.0));
  }

  @Test
  void version1IsWhatIsWritten() throws IOException {
    assertThat(version1()).isEqualTo(pinned());
  }

  @Test
  void damageIsAnInvalidObjectException() throws IOException {
    for (double[][] rings :
        new double[][][] {
          null,
          {null},
          {{}},
          {{1, 2}},
          {{0, 0, 1, 0, 0}},
          {{0, 0, 4, 0, 0, 3}},
          {{0, 0, Double.NaN, 1, 0, 0}},
          {{0, 0, 1, 91, 0, 0}},
          {{0, 0, 180, 0, 0, 0}}
        }) {
      byte[] bytes = stored(FENCE, sound -> rings);
      assertThatThrownBy(() -> read(bytes))
          .isInstanceOf(InvalidObjectException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void soIsAMissingField() throws IOException {
    String sound = new String(stored(MOON, rings -> rings), StandardCharsets.ISO_8859_1);
    for (String field : List.of("complemented", "flattening", "radius", "rings")) {
      byte[] bytes =
          sound
              .replace(field, field.toUpperCase(Locale.ROOT))
              .getBytes(StandardCharsets.ISO_8859_1);
      assertThatThrownBy(() -> read(bytes))
          .isInstanceOf(InvalidObjectException.class)
          .hasMessageContaining("lacks " + field);
    }
  }
}
