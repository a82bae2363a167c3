package io.vecbridge.commonsmath.internal;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Points;
import java.util.Arrays;
import org.apache.commons.math3.geometry.enclosing.EnclosingBall;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** The smallest ball around some points, which Commons Math has from version 3.3 on. */
final class Balls {
  private Balls() {}

  static BoundsAccessor<EnclosingBall<?, ?>> enclosing() {
    return new BoundsAccessor<>() {
      @Override
      public boolean isBall() {
        return true;
      }

      @Override
      public double[] read(EnclosingBall<?, ?> ball) {
        double[] center = Points.convert(ball.getCenter(), double[].class);
        double[] numbers = Arrays.copyOf(center, center.length + 1);
        numbers[center.length] = ball.getRadius();
        return numbers;
      }

      /** It has no points of support. */
      @Override
      public EnclosingBall<?, ?> create(double[] c) {
        return switch (c.length - 1) {
          case 2 -> new EnclosingBall<>(new Vector2D(c[0], c[1]), c[2]);
          case 3 -> new EnclosingBall<>(new Vector3D(c[0], c[1], c[2]), c[3]);
          default ->
              throw new IllegalArgumentException("it has dimension 2 or 3, not " + (c.length - 1));
        };
      }
    };
  }
}
