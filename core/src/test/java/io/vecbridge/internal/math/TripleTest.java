package io.vecbridge.internal.math;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.hardPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Solids;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TripleTest {
  @Test
  void signAndValueAreThoseOfExactArithmetic() {
    Random random = new Random(1);
    TripleProduct triple = new TripleProduct();
    int ties = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Supplier<double[]> source =
          trial % 2 == 0
              ? hardPoints(random, 3)
              : () ->
                  random.doubles(3, -1, 1).map(v -> Math.scalb(v, random.nextInt(40))).toArray();
      double[] a = source.get();
      double[] b = source.get();
      double[] c = source.get();
      double[] d = trial % 4 < 2 ? source.get() : D.lerp(D.lerp(a, b, 0.25), c, 0.5);
      BigDecimal exact = Solids.volume(a, b, c, d);
      ties += exact.signum() == 0 ? 1 : 0;
      triple.set(0, d, 0, a, 0).set(1, b, 0, a, 0).set(2, c, 0, a, 0);
      assertThat(triple.sign()).isEqualTo(exact.signum());
      assertThat(
              Predicates.orient(
                  Stream.of(a, b, c).flatMapToDouble(Arrays::stream).toArray(),
                  0,
                  3,
                  6,
                  d[0],
                  d[1],
                  d[2]))
          .isEqualTo(exact.signum());
      if (trial % 2 == 1 || !Double.isNaN(triple.value())) {
        assertThat(triple.value())
            .isCloseTo(exact.doubleValue(), within(2e-13 * Math.abs(exact.doubleValue())));
      }
      if (!Double.isNaN(triple.valueIfExact())) {
        assertThat(big(triple.valueIfExact())).isEqualByComparingTo(exact);
      }
    }
    assertThat(ties).isGreaterThan(200);
  }
}
