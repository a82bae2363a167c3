package io.vecbridge.internal.bounds;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** The accessor of a box or a ball whose objects differ in dimension, as those of arrays may. */
public final class VaryingBounds implements WritableBounds<Object> {
  private final boolean isBall;
  private final ToIntFunction<Object> dimension;
  private final IntFunction<StoredBounds<Object>> derive;
  private final Map<Integer, StoredBounds<Object>> known = new ConcurrentHashMap<>();

  public VaryingBounds(
      boolean isBall, ToIntFunction<Object> dimension, IntFunction<StoredBounds<Object>> derive) {
    this.isBall = isBall;
    this.dimension = dimension;
    this.derive = derive;
  }

  private StoredBounds<Object> of(int n) {
    return known.computeIfAbsent(n, derive::apply);
  }

  private StoredBounds<Object> holding(double[] numbers) {
    return of(isBall ? numbers.length - 1 : numbers.length / 2);
  }

  @Override
  public boolean isBall() {
    return isBall;
  }

  @Override
  public double[] read(Object shape) {
    return of(dimension.applyAsInt(shape)).read(shape);
  }

  @Override
  public Object create(double[] numbers) {
    return holding(numbers).create(numbers);
  }

  @Override
  public boolean writes(Class<?> type) {
    return of(3).writes(type);
  }

  @Override
  public void write(double[] numbers, Object dest) {
    holding(numbers).write(numbers, dest);
  }
}
