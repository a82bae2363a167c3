package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Space;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoxTest {
  private static final Space<int[]> INTS = Space.of(int[].class);
  private static final Space<float[]> FLOATS = Space.of(float[].class);
  private static final Box SCREEN = Box.of(D, p(0, 0), p(10, 6));

  @Test
  void locates() {
    assertThat(Stream.of(p(1, 1), p(10, 3), p(10, 7), p(Double.NaN, 1)).map(SCREEN::locate))
        .containsExactly(Location.INSIDE, Location.BOUNDARY, Location.OUTSIDE, Location.OUTSIDE);
    assertThat(
            Stream.of(p(0, 0), p(10, 3), p(9.9, 5.9))
                .map(point -> SCREEN.containsHalfOpen(D, point)))
        .containsExactly(true, false, true);
  }

  @Test
  void moves() {
    assertThat(SCREEN.clamp(D, p(-3, 4))).containsExactly(0, 4);
    assertThat(SCREEN.snapToEdge(D, p(5, 4))).containsExactly(5, 6);
    assertThat(SCREEN.snapToEdge(D, p(12, -1))).containsExactly(10, 0);
    assertThat(SCREEN.pushOutside(INTS, new int[] {9, 3})).containsExactly(11, 3);
    assertThat(SCREEN.pushOutside(D, p(9, 3))).containsExactly(Math.nextUp(10.0), 3);
    assertThat(SCREEN.pushOutside(D, p(20, 3))).containsExactly(20, 3);
    assertThat(SCREEN.wrap(D, p(-1e-30, 6))).containsExactly(Math.nextDown(10.0), 0);
    assertThat(SCREEN.clamp(D, p(Double.NaN, 9))).containsExactly(Double.NaN, 6);
    assertThatThrownBy(() -> Box.of(D, p(0.2), p(0.8)).clamp(INTS, new int[1]))
        .hasMessageContaining("no room");
    assertThatThrownBy(() -> Box.of(D, p(1), p(1)).wrap(D, p(2))).hasMessageContaining("no room");
  }

  @Property(seed = "1", tries = 300)
  void wrappingIsFloorDivision(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    int[] min = random.ints(n, -9, 9).toArray();
    int[] size = random.ints(n, 1, 9).toArray();
    int[] point = random.ints(n).map(i -> i >> random.nextInt(32)).toArray();
    int[] wrapped = point.clone();
    long[] wraps = new long[n];
    Box.of(INTS, min, INTS.add(min, size)).wrap(INTS, wrapped, wrapped, wraps);
    for (int axis = 0; axis < n; axis++) {
      assertThat(wraps[axis]).isEqualTo(Math.floorDiv((long) point[axis] - min[axis], size[axis]));
      assertThat(wrapped[axis] + wraps[axis] * size[axis]).isEqualTo(point[axis]);
    }
  }

  @Property(seed = "2", tries = 300)
  void resultsAreWhereTheyPromiseInEveryScalar(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    Box box = Box.of(D, random.doubles(n, -4, -1).toArray(), random.doubles(n, 1, 4).toArray());
    double[] point = random.doubles(n, -5, 5).toArray();
    Stream.of(D, FLOATS, INTS).forEach(space -> checkPromises(box, space, point));
  }

  private static <T> void checkPromises(Box box, Space<T> space, double[] coordinates) {
    T point = space.create(coordinates);
    assertThat(box.contains(box.clamp(space, point))).isTrue();
    assertThat(box.contains(box.snapToEdge(space, point))).isTrue();
    assertThat(box.contains(box.pushOutside(space, point))).isFalse();
    assertThat(box.containsHalfOpen(space, box.wrap(space, point))).isTrue();
  }

  @Test
  void destinationFormsAllocateNothing() {
    float[] point = {13, -2};
    float[] dest = new float[2];
    long[] wraps = new long[2];
    assertThat(
            allocatedBy(
                () ->
                    IntStream.range(0, 5000)
                        .forEach(
                            i ->
                                SCREEN.pushOutside(
                                    FLOATS, SCREEN.wrap(FLOATS, point, dest, wraps), dest))))
        .isLessThan(5000);
  }
}
