package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static io.vecbridge.Storages.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.Storages;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BulkWriteTest {
  @Property(seed = "1", tries = 30)
  void everyKindOfStorageEndsUpAsALoopWouldLeaveIt(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    double[] all =
        random.ints((long) random.nextInt(1, 5000) * n, -9, 10).asDoubleStream().toArray();
    double[][] rows =
        Stream.generate(() -> random.ints(n + 1, -2, 3).asDoubleStream().toArray())
            .limit(n)
            .toArray(double[][]::new);
    double[] offset = random.ints(n, -5, 5).asDoubleStream().toArray();
    double[] expected = new double[all.length];
    Arrays.setAll(
        expected,
        at ->
            IntStream.range(0, n).mapToDouble(k -> rows[at % n][k] * all[at - at % n + k]).sum()
                + rows[at % n][n]
                + offset[at % n]);
    List<PointSequence> sources = Storages.holding(n, all);
    for (PointSequence points : Storages.holding(n, all)) {
      Bulk.transform(points, Affine.of(rows));
      Bulk.translate(points, D, offset);
      assertThat(contents(points)).isEqualTo(expected);
      Bulk.copy(sources.get(random.nextInt(sources.size())), points);
      assertThat(contents(points)).isEqualTo(all);
      Bulk.copy(D, points(n, expected), points);
      assertThat(contents(points)).isEqualTo(expected);
    }
  }

  @Test
  void floatingPointStorageIsWrittenWithoutABuffer() {
    PointSequence floats = Packed.of(new float[300_000]).interleaved(3);
    PointSequence doubles = Packed.of(new double[400_000]).interleaved(3, 1, 4, 100_000);
    assertThat(
            allocatedBy(
                () -> {
                  Bulk.translate(floats, D, p(1, 2, 3));
                  Bulk.transform(floats, Affine.scaling(2, 2, 2));
                  Bulk.copy(floats, doubles);
                }))
        .isLessThan(50_000);
    assertThat(doubles.get(99_999, 2)).isEqualTo(18);
  }

  @Test
  void storageThatOverlapsIsReadBeforeItIsWritten() {
    double[] array = {1, 2, 3, 4, 5, 6};
    Bulk.copy(Packed.of(array).interleaved(1, 0, 2, 2), Packed.of(array).interleaved(1, 2, 2, 2));
    assertThat(array).containsExactly(1, 2, 1, 4, 3, 6);
    ByteBuffer bytes = ByteBuffer.allocateDirect(16).putFloat(0, 1).putFloat(4, 2).putFloat(8, 3);
    Bulk.copy(
        Packed.of(bytes.asFloatBuffer()).interleaved(1, 0, 1, 3),
        Packed.of(bytes, Scalar.FLOAT).interleaved(1, 4, 4, 3));
    assertThat(contents(Packed.of(bytes.asFloatBuffer()).interleaved(1)))
        .containsExactly(1, 1, 2, 3);
    double[] shifted = {1, 2, 3};
    Bulk.translate(
        Packed.perAxis(
            Packed.of(DoubleBuffer.wrap(shifted, 0, 2)),
            Packed.of(DoubleBuffer.wrap(shifted, 1, 2))),
        D,
        p(10, 10));
    assertThat(shifted).containsExactly(11, 12, 13);
  }

  @Test
  void aCopyThatFailsLateRestoresAnObjectThatIsListedTwice() {
    int[] twice = {1};
    List<int[]> list = new ArrayList<>(Collections.nCopies(4000, twice));
    double[] values = IntStream.range(0, 4000).mapToDouble(i -> i == 3500 ? 1e30 : i + 5).toArray();
    assertThatThrownBy(
            () -> Bulk.copy(Packed.of(values).interleaved(1), Space.of(int[].class).sequence(list)))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("index 3500");
    assertThat(twice).containsExactly(1);
  }

  @Test
  void aZeroInTheMapIgnoresAnAxisThatIsNotFinite() {
    float[] array = {Float.NaN, 1, 2, Float.POSITIVE_INFINITY};
    Bulk.transform(Packed.of(array).interleaved(2), Affine.scaling(2, 3));
    assertThat(array).containsExactly(Float.NaN, 3, 4, Float.POSITIVE_INFINITY);
  }
}
