package io.vecbridge.commonsgeometry.internal;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.shape.Sphere;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.euclidean.twod.shape.Circle;
import org.apache.commons.numbers.core.Precision;

/** The boxes and balls of Commons Geometry. */
final class Bounds {
  private Bounds() {}

  static BoundsAccessor<Bounds2D> box2() {
    return BoundsAccessor.ofCorners(
        2,
        Scalar.DOUBLE,
        b -> joined(b.getMin().toArray(), b.getMax().toArray()),
        c -> Bounds2D.from(Vector2D.of(c[0], c[1]), Vector2D.of(c[2], c[3])));
  }

  static BoundsAccessor<Bounds3D> box3() {
    return BoundsAccessor.ofCorners(
        3,
        Scalar.DOUBLE,
        b -> joined(b.getMin().toArray(), b.getMax().toArray()),
        c -> Bounds3D.from(Vector3D.of(c[0], c[1], c[2]), Vector3D.of(c[3], c[4], c[5])));
  }

  static BoundsAccessor<Circle> circle() {
    return BoundsAccessor.ofBall(
        2,
        Scalar.DOUBLE,
        b -> joined(b.getCenter().toArray(), b.getRadius()),
        c -> Circle.from(Vector2D.of(c[0], c[1]), c[2], precision(c)));
  }

  static BoundsAccessor<Sphere> sphere() {
    return BoundsAccessor.ofBall(
        3,
        Scalar.DOUBLE,
        b -> joined(b.getCenter().toArray(), b.getRadius()),
        c -> Sphere.from(Vector3D.of(c[0], c[1], c[2]), c[3], precision(c)));
  }

  /**
   * The library's trees go wrong unless the tolerance is well above the rounding of a coordinate
   * and of a unit vector. It compares areas with it too, so it must stay far below the radius
   * squared.
   */
  private static Precision.DoubleEquivalence precision(double[] ball) {
    double largest = Arrays.stream(ball).map(Math::abs).reduce(1, Math::max);
    double radius = ball[ball.length - 1];
    return Precision.doubleEquivalenceOfEpsilon(
        Math.min(0x1p-32 * largest, radius * Math.min(radius, 1) / 1024));
  }

  private static double[] joined(double[] first, double... second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
