package io.vecbridge.internal.convex;

import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;

/** The distance from a ball, which is 0 within it. */
public final class BallDistance extends PointQuery {
  private final BallQuery ball;

  public BallDistance(BallQuery ball) {
    super(ball.owner, ball.dimension);
    this.ball = ball;
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    Xyzw o = ball.origin;
    double squares = Norms.squares(n, x - o.x, y - o.y, z - o.z, w - o.w);
    if (Norms.isSafe(squares)) {
      double signed = Math.sqrt(squares) - ball.radius;
      return 0.5 * (signed + Math.abs(signed));
    }
    return measure(Arrays.copyOf(new double[] {x, y, z, w}, n));
  }

  @Override
  public double measure(double[] point) {
    return ball.distance(Input.requireFinite(point));
  }
}
