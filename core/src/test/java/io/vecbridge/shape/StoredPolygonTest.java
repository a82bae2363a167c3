package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

class StoredPolygonTest {
  /** Stores a square, with its array of parts exchanged for another, and reads it back. */
  private static Object reread(double[][][] parts) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) {
            return object instanceof double[][][] ? parts : object;
          }
        }) {
      out.writeObject(Polygon.of(D, points(2, 0, 0, 1, 0, 1, 1, 0, 1)));
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void soundRingsOpen() throws Exception {
    Polygon polygon =
        (Polygon) reread(new double[][][] {{{0, 0, 4, 0, 0, 3, 0, 0}}, {{7, 7, 7, 7}}});
    assertThat(polygon.area()).isEqualTo(6);
    assertThat(polygon.locate(p(7, 7))).isEqualTo(Location.BOUNDARY);
    assertThat(((Polygon) reread(new double[0][][])).parts()).isEmpty();
  }

  @Test
  void damageIsAnInvalidObjectException() {
    for (double[][][] parts :
        new double[][][][] {
          null,
          {null},
          {{}},
          {{null}},
          {{{}}},
          {{{1, 2}}},
          {{{0, 0, 1, 0, 0}}},
          {{{0, 0, 4, 0, 0, 3}}},
          {{{0, 0, Double.NaN, 1, 0, 0}}},
          {{{0, 0, 4, 0, 0, 0}, {1, 1, 2, 2}}}
        }) {
      assertThatThrownBy(() -> reread(parts))
          .isInstanceOf(InvalidObjectException.class)
          .hasMessageContaining("damaged");
    }
  }
}
