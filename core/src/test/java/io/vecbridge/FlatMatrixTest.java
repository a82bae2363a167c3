package io.vecbridge;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import org.junit.jupiter.api.Test;

class FlatMatrixTest {
  private static final Affine MAP =
      Affine.of(new double[][] {{1, 2, 3, 4}, {5, 6, 7, 8}, {9, 10, 11, 12}});

  @Test
  void eachOrderAndShapeGoesBothWays() {
    float[] columns = {1, 5, 9, 0, 2, 6, 10, 0, 3, 7, 11, 0, 4, 8, 12, 1};
    assertThat(Affine.ofColumnMajor(columns)).isEqualTo(MAP);
    assertThat(MAP.intoColumnMajor(new float[16])).isEqualTo(columns);
    assertThat(MAP.intoColumnMajor(new double[12]))
        .containsExactly(1, 5, 9, 2, 6, 10, 3, 7, 11, 4, 8, 12);
    assertThat(MAP.intoRowMajor(new double[16]))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 0, 0, 0, 1);
    assertThat(Affine.ofRowMajor(MAP.linear().intoRowMajor(new float[9]), 3))
        .isEqualTo(MAP.linear());
    assertThat(Affine.ofColumnMajor(p(1, 0, 0, 1, 5, 6))).isEqualTo(Affine.translation(5, 6));
    assertThat(Affine.ofRowMajor(p(1, 0, 5, 0, 1, 6, 0, 0, 1), 2))
        .isEqualTo(Affine.translation(5, 6));
    assertThat(Affine.ofRowMajor(p(2, 0, 0, 3))).isEqualTo(Affine.scaling(2, 3));
  }

  @Test
  void aBufferCountsFromItsPositionWhichStays() {
    FloatBuffer floats = ByteBuffer.allocateDirect(80).asFloatBuffer().position(2).limit(18);
    assertThat(Affine.ofColumnMajor(MAP.intoColumnMajor(floats))).isEqualTo(MAP);
    assertThat(p(floats.position(), floats.get(1), floats.get(3))).containsExactly(2, 0, 5);
    DoubleBuffer doubles = DoubleBuffer.allocate(13).position(1);
    assertThat(Affine.ofRowMajor(MAP.intoRowMajor(doubles).asReadOnlyBuffer())).isEqualTo(MAP);
    assertThat(doubles.get(2)).isEqualTo(2);
    assertThatThrownBy(() -> MAP.intoRowMajor(doubles.asReadOnlyBuffer()))
        .hasMessageContaining("read-only");
    assertThatThrownBy(() -> Affine.ofColumnMajor(floats.position(18)))
        .hasMessageContaining("flip");
  }

  @Test
  void whatDoesNotFitIsRefusedBeforeAnythingIsWritten() {
    float[] nine = new float[9];
    assertThatThrownBy(() -> MAP.intoColumnMajor(nine)).hasMessageContaining("no translation");
    assertThatThrownBy(() -> Affine.scaling(1, 1, 1e39).intoRowMajor(nine))
        .hasMessageContaining("Infinity");
    assertThatThrownBy(() -> Affine.scaling(1, 1, 1e-50).intoRowMajor(nine))
        .hasMessageContaining("would become 0.0");
    assertThat(nine).containsOnly(0);
    assertThatThrownBy(() -> MAP.intoRowMajor(new double[6])).hasMessageContaining("9, 12 or 16");
    assertThatThrownBy(() -> Affine.ofColumnMajor(nine)).hasMessageContaining("need the dimension");
    assertThatThrownBy(() -> Affine.ofColumnMajor(new int[16])).hasMessageContaining("no float[]");
    assertThatThrownBy(() -> Affine.ofRowMajor(MAP.intoColumnMajor(new float[16])))
        .hasMessageContaining("transpose");
    assertThatThrownBy(() -> Affine.ofRowMajor(p(1, 0, 0, Double.NaN)))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> Affine.from(new float[16])).hasMessageContaining("ofColumnMajor");
  }

  @Test
  void anAccessorServesInACall() {
    TransformAccessor<double[]> slope =
        TransformAccessor.<double[]>of(1, 1, 2, m -> new double[][] {m}, rows -> rows[0])
            .withWriter(
                double[].class, Scalar.DOUBLE, (m, rows) -> System.arraycopy(rows[0], 0, m, 0, 2));
    Affine line = Affine.from(slope, p(2, 3));
    assertThat(line.inverse().to(slope)).containsExactly(0.5, -1.5);
    assertThat(line.andThen(line).into(slope, new double[2])).containsExactly(4, 9);
    assertThatThrownBy(() -> MAP.into(slope, new double[2])).hasMessageContaining("dimension 1");
    assertThat(MAP.into(new double[3][4])[2]).containsExactly(9, 10, 11, 12);
  }
}
