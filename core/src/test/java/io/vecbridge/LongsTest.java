package io.vecbridge;

import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Long coordinates on all 64 bits, against BigInteger. */
class LongsTest {
  private static final Space<long[]> LONGS = Space.of(long[].class);
  private static final long BIG = (1L << 60) + 1;

  record Cell(String name, long x, long y) {}

  static final class Stamp {
    Long x;
    long y;
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Holder(long[] at) {}

  private static long[] hard(Random random, int n) {
    long[] bases = {
      0, Long.MAX_VALUE - 2, Long.MIN_VALUE + 2, 1L << 53, -(1L << 62), random.nextLong()
    };
    return random
        .ints(n, 0, bases.length)
        .mapToLong(i -> bases[i] + random.nextInt(-2, 3))
        .toArray();
  }

  @Property(seed = "1", tries = 600)
  void sumsComparisonsAndDistancesAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    long[] a = hard(random, n);
    long[] b = hard(random, n);
    check(a, b, BigInteger::add, LONGS::add, dest -> LONGS.add(dest, b, dest));
    check(a, b, BigInteger::subtract, LONGS::subtract, dest -> LONGS.subtract(dest, b, dest));
    check(a, b, BigInteger::min, LONGS::min, dest -> LONGS.min(dest, b, dest));
    check(a, b, BigInteger::max, LONGS::max, dest -> LONGS.max(dest, b, dest));
    List<BigInteger> gaps = exactly(a, b, (x, y) -> x.subtract(y).abs());
    BigInteger widest = Collections.max(gaps);
    for (double tolerance :
        p(0, 1.5, widest.doubleValue(), Math.nextUp(widest.doubleValue()), 1e30)) {
      assertThat(LONGS.equalWithin(a, b, tolerance))
          .isEqualTo(new BigDecimal(widest).compareTo(big(tolerance)) <= 0);
    }
    double distance =
        Math.sqrt(
            gaps.stream()
                .map(gap -> gap.pow(2))
                .reduce(BigInteger.ZERO, BigInteger::add)
                .doubleValue());
    assertThat(LONGS.distance(a, b)).isCloseTo(distance, within(4 * Math.ulp(distance)));
    assertThat(LONGS.parse(LONGS.format(a))).isEqualTo(a);
    assertThat(LONGS.convert(a, new long[n])).isEqualTo(a);
  }

  private static List<BigInteger> exactly(long[] a, long[] b, BinaryOperator<BigInteger> op) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> op.apply(BigInteger.valueOf(a[i]), BigInteger.valueOf(b[i])))
        .toList();
  }

  private static void check(
      long[] a,
      long[] b,
      BinaryOperator<BigInteger> oracle,
      BinaryOperator<long[]> created,
      UnaryOperator<long[]> inPlace) {
    List<BigInteger> exact = exactly(a, b, oracle);
    long[] dest = a.clone();
    if (exact.stream().allMatch(value -> value.bitLength() < 64)) {
      assertThat(created.apply(a, b))
          .isEqualTo(inPlace.apply(dest))
          .isEqualTo(exact.stream().mapToLong(BigInteger::longValue).toArray());
    } else {
      assertThatThrownBy(() -> inPlace.apply(dest)).isInstanceOf(ArithmeticException.class);
      assertThat(dest).isEqualTo(a);
    }
  }

  @Test
  void recordsClassesAndOtherIntegersMixExactly() {
    Cell cell = new Cell("a", BIG, -BIG);
    assertThat(Points.add(cell, new int[] {1, 2})).isEqualTo(new Cell("a", BIG + 1, 2 - BIG));
    assertThat(Points.subtract(cell, new long[] {BIG, -BIG - 7}, new int[2])).containsExactly(0, 7);
    assertThat(Points.add(cell, new int[] {1, 0}, new long[2])).containsExactly(BIG + 1, -BIG);
    assertThat(Points.equal(cell, new long[] {BIG - 1, -BIG})).isFalse();
    assertThat(Points.distance(cell, new long[] {BIG + 3, 4 - BIG})).isEqualTo(5);
    Stamp stamp =
        LONGS
            .with(Space.of(Accessors.derive(Stamp.class)))
            .convert(new long[] {BIG, Long.MIN_VALUE});
    assertThat(List.of(stamp.x, stamp.y)).containsExactly(BIG, Long.MIN_VALUE);
    assertThatThrownBy(() -> Points.convert(cell, int[].class))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void viewsOfAxesAndEntitiesKeepAllBits() {
    Space<Holder> ground =
        Views.axes(Views.nested(LONGS, Holder::at, (holder, at) -> new Holder(at)), 2, 0);
    Holder holder = new Holder(new long[] {BIG, BIG, 5});
    assertThat(ground.add(holder, holder).at()).containsExactly(2 * BIG, BIG, 10);
    assertThat(ground.subtract(holder, holder, holder).at()).containsExactly(0, BIG, 0);
  }

  @Test
  void anAccessorWithoutTheCapabilityRefusesWhatADoubleWouldRound() {
    CoordinateAccessor<long[]> plain = Accessors.<long[]>of(a -> (double) a[0], a -> (double) a[1]);
    long[] point = {BIG, 0};
    assertThatThrownBy(() -> Space.of(plain.withScalar(Scalar.LONG)).equal(point, point))
        .hasMessageContaining("2^53");
    assertThat(Space.of(plain.withLongs((a, axis) -> a[axis])).equal(point, point)).isTrue();
    Space<long[]> ownFactory =
        Space.of(Accessors.LONG_ARRAY.withFactory((template, c) -> new long[] {(long) c[0]}));
    assertThatThrownBy(() -> ownFactory.add(new long[] {(1L << 53) - 1}, new long[] {1}))
        .hasMessageContaining("2^53");
  }

  @Test
  void aFailedBulkWriteRestoresAllBits() {
    long[] first = {BIG};
    assertThatThrownBy(() -> LONGS.sequence(List.of(first, new long[1])).setAll(p(1, Double.NaN)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(first).containsExactly(BIG);
  }
}
