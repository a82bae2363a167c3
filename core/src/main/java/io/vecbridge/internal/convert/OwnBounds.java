package io.vecbridge.internal.convert;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;

/** The accessors of {@link Box} and {@link Ball}. */
enum OwnBounds implements BoundsAccessor<Object> {
  BOX,
  BALL;

  /** The accessor of the numbers themselves. */
  private record Numbers(boolean isBall) implements BoundsAccessor<double[]> {
    @Override
    public double[] read(double[] numbers) {
      return numbers;
    }

    @Override
    public double[] create(double[] numbers) {
      return numbers;
    }
  }

  @Override
  public boolean isBall() {
    return this == BALL;
  }

  @Override
  public double[] read(Object shape) {
    return isBall() ? ((Ball) shape).to(new Numbers(true)) : ((Box) shape).to(new Numbers(false));
  }

  @Override
  public Object create(double[] numbers) {
    return isBall() ? Ball.from(new Numbers(true), numbers) : Box.from(new Numbers(false), numbers);
  }
}
