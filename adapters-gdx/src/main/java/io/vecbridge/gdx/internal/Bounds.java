package io.vecbridge.gdx.internal;

import com.badlogic.gdx.math.Circle;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Sphere;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;

/** The boxes and balls of libGDX. */
final class Bounds {
  private Bounds() {}

  static BoundsAccessor<Rectangle> rectangle() {
    return BoundsAccessor.<Rectangle>ofCornerAndSize(
            2,
            Scalar.FLOAT,
            r -> new double[] {r.x, r.y, r.width, r.height},
            c -> new Rectangle((float) c[0], (float) c[1], (float) c[2], (float) c[3]))
        .withSetter(
            Rectangle.class,
            (r, c) -> r.set((float) c[0], (float) c[1], (float) c[2], (float) c[3]));
  }

  static BoundsAccessor<Circle> circle() {
    return BoundsAccessor.<Circle>ofBall(
            2,
            Scalar.FLOAT,
            b -> new double[] {b.x, b.y, b.radius},
            c -> new Circle((float) c[0], (float) c[1], (float) c[2]))
        .withSetter(Circle.class, (b, c) -> b.set((float) c[0], (float) c[1], (float) c[2]));
  }

  /** Its constructor and its {@code set} also work out the centre and the size that it keeps. */
  static BoundsAccessor<BoundingBox> box() {
    return BoundsAccessor.<BoundingBox>ofCorners(
            3,
            Scalar.FLOAT,
            b -> new double[] {b.min.x, b.min.y, b.min.z, b.max.x, b.max.y, b.max.z},
            c -> new BoundingBox(vector(c, 0), vector(c, 3)))
        .withSetter(BoundingBox.class, (b, c) -> b.set(set(b.min, c, 0), set(b.max, c, 3)));
  }

  static BoundsAccessor<Sphere> sphere() {
    return BoundsAccessor.<Sphere>ofBall(
            3,
            Scalar.FLOAT,
            b -> new double[] {b.center.x, b.center.y, b.center.z, b.radius},
            c -> new Sphere(vector(c, 0), (float) c[3]))
        .withSetter(
            Sphere.class,
            (b, c) -> {
              set(b.center, c, 0);
              b.radius = (float) c[3];
            });
  }

  private static Vector3 vector(double[] c, int at) {
    return set(new Vector3(), c, at);
  }

  private static Vector3 set(Vector3 dest, double[] c, int at) {
    return dest.set((float) c[at], (float) c[at + 1], (float) c[at + 2]);
  }
}
