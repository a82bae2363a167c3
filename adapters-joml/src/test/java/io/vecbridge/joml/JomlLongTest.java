package io.vecbridge.joml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Points;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2L;
import org.joml.Vector2Lc;
import org.joml.Vector3L;
import org.joml.Vector3Lc;
import org.joml.Vector4L;
import org.joml.Vector4Lc;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Apart from {@link JomlTest}, which also runs on versions of JOML that lack these types. */
class JomlLongTest {
  @TestFactory
  Stream<DynamicNode> everyTypeKeepsTheContract() {
    return Stream.of(
            JomlTest.both(
                Vector2L.class,
                JomlLongAccessors.VECTOR2L,
                Vector2Lc.class,
                JomlLongAccessors.VECTOR2LC,
                c -> new Vector2L().set((long) c[0], (long) c[1])),
            JomlTest.both(
                Vector3L.class,
                JomlLongAccessors.VECTOR3L,
                Vector3Lc.class,
                JomlLongAccessors.VECTOR3LC,
                c -> new Vector3L().set((long) c[0], (long) c[1], (long) c[2])),
            JomlTest.both(
                Vector4L.class,
                JomlLongAccessors.VECTOR4L,
                Vector4Lc.class,
                JomlLongAccessors.VECTOR4LC,
                c -> new Vector4L().set((long) c[0], (long) c[1], (long) c[2], (long) c[3])))
        .flatMap(List::stream);
  }

  @Test
  void aLongThatNoDoubleHoldsIsRefused() {
    assertThatThrownBy(() -> Points.length(new Vector2L(1L << 53, 0)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void sumsAndConversionsAreJomlsOwnOnAllBits() {
    Vector3L a = new Vector3L().set(Long.MAX_VALUE - 1, Long.MIN_VALUE, (1L << 53) + 1);
    Vector3L b = new Vector3L().set(1, Long.MAX_VALUE, 2);
    assertThat(Points.add(a, b)).isEqualTo(a.add(b, new Vector3L()));
    assertThat(Points.convert(a, long[].class)).containsExactly(a.x, a.y, a.z);
    assertThatThrownBy(() -> Points.add(a, a, b)).isInstanceOf(ArithmeticException.class);
    assertThat(b.x).isEqualTo(1);
  }
}
