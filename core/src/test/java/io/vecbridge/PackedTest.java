package io.vecbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.algorithm.Bulk;
import io.vecbridge.shape.Box;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackedTest {
  @Test
  void aVertexBufferIsReadAndWrittenAroundItsOtherData() {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer bytes = ByteBuffer.allocateDirect(3 + 2 * 13).order(order);
      bytes.position(3);
      bytes
          .put((byte) 9)
          .putFloat(1)
          .putFloat(2)
          .putInt(77)
          .put((byte) 9)
          .putFloat(3)
          .putFloat(4)
          .putInt(88)
          .position(3);
      PointSequence points = Packed.of(bytes, Scalar.FLOAT).interleaved(2, 1, 13, 2);
      Bulk.translate(points, Oracle.D, Oracle.p(10, 20));
      assertThat(Bulk.toList(points, Oracle.D)).containsExactly(Oracle.p(11, 22), Oracle.p(13, 24));
      assertThat(bytes.position()).isEqualTo(3);
      assertThat(bytes.getFloat(17)).isEqualTo(13);
      assertThat(new int[] {bytes.get(3), bytes.getInt(12), bytes.get(16), bytes.getInt(25)})
          .containsExactly(9, 77, 9, 88);
    }
  }

  @Test
  void aHeapBufferCountsFromItsPosition() {
    DoubleBuffer buffer = DoubleBuffer.wrap(new double[] {9, 9, 9, 1, 2, 9, 3, 4}).position(2);
    assertThat(Bulk.centroid(Packed.of(buffer).interleaved(2, 1, 3, 2), Oracle.D))
        .containsExactly(2, 3);
  }

  @Test
  void badLayoutsAreRefusedUpFront() {
    Packed ten = Packed.of(new float[10]);
    assertThatThrownBy(() -> ten.interleaved(3)).hasMessageContaining("length of 10");
    assertThatThrownBy(() -> ten.interleaved(0)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> ten.interleaved(3, -1, 3, 1)).hasMessageContaining("offset");
    assertThatThrownBy(() -> ten.interleaved(3, 0, 2, 1)).hasMessageContaining("stride is 2");
    assertThatThrownBy(() -> ten.interleaved(3, 2, 6, 2)).hasMessageContaining("length of 11");
    assertThatThrownBy(() -> ten.interleaved(1, 0, 1 << 30, 5))
        .hasMessageContaining("length of 4294967297");
    assertThatThrownBy(() -> Packed.perAxis(ten, Packed.of(new int[9])))
        .hasMessageContaining("[10, 9]");
    assertThat(ten.interleaved(3, 1, 6, 2).size()).isEqualTo(2);
  }

  @Test
  void readingMakesNoObjectPerPoint() {
    PointSequence points = Packed.of(new float[300_000]).interleaved(3);
    assertThat(Oracle.allocatedBy(() -> Box.bounding(points))).isLessThan(20_000);
  }

  @Test
  void arraysPerAxisMayHaveRoomToSpare() {
    float[] xs = {1, 2, 99};
    PointSequence points = Packed.perAxis(2, Packed.of(xs), Packed.of(new int[] {3, 4, 99, 99}));
    points.setAll(new double[] {5, 6, 7, 8});
    assertThat(xs).containsExactly(5, 7, 99);
    assertThat(points.get(1, 1)).isEqualTo(8);
    assertThatThrownBy(() -> Packed.perAxis(4, Packed.of(xs))).hasMessageContaining("length of 4");
  }

  @Test
  void aViewOfASequenceShowsSomeAxesOrMore() {
    double[] xyz = {1, 2, 3, 4, 5, 6};
    PointSequence ground = Views.axes(Packed.of(xyz).interleaved(3), 2, 0);
    PointSequence lifted = Views.padded(ground, 3);
    io.vecbridge.algorithm.Bulk.transform(lifted, Affine.translation(10, 20, 0));
    assertThat(xyz).containsExactly(21, 2, 13, 24, 5, 16);
    assertThatThrownBy(() -> io.vecbridge.algorithm.Bulk.transform(lifted, Affine.yUpToZUp()))
        .hasMessageContainingAll("index 0", "padding");
    assertThatThrownBy(() -> lifted.set(1, 2, 1)).hasMessageContaining("padding");
    assertThatThrownBy(() -> lifted.get(2, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    lifted.set(1, 0, 7);
    assertThat(xyz).containsExactly(21, 2, 13, 24, 5, 7);
    assertThatThrownBy(() -> Views.axes(ground, 2)).hasMessageContaining("has 2 axes");
    assertThatThrownBy(() -> Views.padded(ground, 1)).hasMessageContaining("cannot be padded");
  }
}
