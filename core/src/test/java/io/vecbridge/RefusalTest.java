package io.vecbridge;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A point that refuses one of its coordinates stays as it was. */
class RefusalTest {
  /** An array whose last axis must not be negative. */
  static class Guarded
      implements CoordinateAccessor<long[]>, PointWriter<long[]>, LongAccess<long[]> {
    @Override
    public int dimension(long[] point) {
      return point.length;
    }

    @Override
    public double get(long[] point, int axis) {
      return (double) point[axis];
    }

    @Override
    public long getLong(long[] point, int axis) {
      return point[axis];
    }

    @Override
    public void set(long[] point, int axis, double value) {
      setLong(point, axis, (long) value);
    }

    @Override
    public void setLong(long[] point, int axis, long value) {
      if (axis == point.length - 1 && value < 0) {
        throw new IllegalArgumentException("below ground");
      }
      point[axis] = value;
    }

    @Override
    public PointWriter<long[]> writer() {
      return this;
    }
  }

  static class Bean {
    Double x;
    Double y;
  }

  @Test
  void inEveryDimensionAndThroughEveryPath() {
    Guarded guarded = new Guarded();
    for (Space<long[]> space : List.of(Space.of(guarded), Space.of(guarded.withLongs(guarded)))) {
      for (int n = 2; n < 8; n++) {
        long[] point = LongStream.rangeClosed(1, n).toArray();
        long[] larger = LongStream.rangeClosed(11, 10 + n).toArray();
        double[] negative = DoubleStream.generate(() -> -1).limit(n).toArray();
        Space<long[]> ends = Views.axes(space, 0, n - 1);
        for (Runnable write :
            List.<Runnable>of(
                () -> space.negate(point, point),
                () -> space.subtract(point, larger, point),
                () -> space.assign(point, negative),
                () -> ends.negate(point, point),
                () -> Views.padded(space, 9).negate(point, point))) {
          assertThatThrownBy(write::run).hasMessage("below ground");
          assertThat(point).isEqualTo(LongStream.rangeClosed(1, n).toArray());
        }
      }
    }
  }

  @Test
  void aDestinationThatCannotBeReadYetIsStillWritten() {
    Space<Bean> beans = Space.of(Accessors.derive(Bean.class));
    assertThat(beans.assign(new Bean(), 1, 2).y).isEqualTo(2);
    List<Bean> list = List.of(new Bean());
    beans.sequence(list).setAll(p(3, 4));
    assertThat(list.get(0).y).isEqualTo(4);
  }
}
