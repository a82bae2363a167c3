package io.vecbridge;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.shape.Box;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoxedTest {
  @Test
  void arraysOfBoxedNumbersAreReadCreatedAndWritten() {
    assertThat(Points.scale(new Integer[] {3, -3}, 0.5)).containsExactly(2, -2);
    assertThat(Points.add(new Long[] {Long.MAX_VALUE - 1}, new Byte[] {1}))
        .containsExactly(Long.MAX_VALUE);
    assertThat(Points.copy(p(0.1, 2), new Float[2])).containsExactly(0.1f, 2f);
    assertThat(Points.convert(new Short[] {1, 2, 3, 4, 5}, Double[].class))
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0);
    assertThat(Points.convert(p(0.1), BigDecimal[].class)).containsExactly(new BigDecimal("0.1"));
    assertThatThrownBy(() -> Points.length(new Double[] {1.0, null}))
        .hasMessage("Axis 1 of java.lang.Double[] is null");
  }

  @Test
  void listsOfNumbersAreRead() {
    assertThat(Points.distance(List.of(3, 4.5), new Number[] {0L, 0.5f})).isEqualTo(5);
    assertThat(Box.of(p(0, 0), p(2, 2)).contains(Arrays.asList(1, BigDecimal.ONE))).isTrue();
    assertThatThrownBy(() -> Points.negate(List.of(1, 2)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> Points.length(List.of(1, "2")))
        .hasMessageContainingAll("Axis 1", "java.lang.String");
    assertThatThrownBy(() -> Points.length(List.of((1L << 60) + 1))).hasMessageContaining("2^53");
  }
}
