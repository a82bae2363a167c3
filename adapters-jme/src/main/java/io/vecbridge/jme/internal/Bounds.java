package io.vecbridge.jme.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Vector3f;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;

/** The bounding volumes of jMonkeyEngine. */
final class Bounds {
  private Bounds() {}

  static BoundsAccessor<BoundingBox> box() {
    return BoundsAccessor.<BoundingBox>ofCenterAndExtents(
            3,
            Scalar.FLOAT,
            b ->
                new double[] {
                  b.getCenter().x,
                  b.getCenter().y,
                  b.getCenter().z,
                  b.getXExtent(),
                  b.getYExtent(),
                  b.getZExtent()
                },
            c -> new BoundingBox(center(c), (float) c[3], (float) c[4], (float) c[5]))
        .withSetter(BoundingBox.class, Bounds::set);
  }

  private static void set(BoundingBox box, double[] c) {
    if (c[3] < 0 || c[4] < 0 || c[5] < 0) {
      throw new IllegalArgumentException("it takes no negative extent");
    }
    box.setCenter((float) c[0], (float) c[1], (float) c[2]);
    box.setXExtent((float) c[3]);
    box.setYExtent((float) c[4]);
    box.setZExtent((float) c[5]);
  }

  static BoundsAccessor<BoundingSphere> sphere() {
    return BoundsAccessor.<BoundingSphere>ofBall(
            3,
            Scalar.FLOAT,
            b -> new double[] {b.getCenter().x, b.getCenter().y, b.getCenter().z, b.getRadius()},
            c -> new BoundingSphere((float) c[3], center(c)))
        .withSetter(
            BoundingSphere.class,
            (b, c) -> {
              b.setCenter((float) c[0], (float) c[1], (float) c[2]);
              b.setRadius((float) c[3]);
            });
  }

  private static Vector3f center(double[] c) {
    return new Vector3f((float) c[0], (float) c[1], (float) c[2]);
  }
}
