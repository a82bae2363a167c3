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
    return BoundsAccessor.ofCenterAndExtents(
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
        c -> new BoundingBox(center(c), (float) c[3], (float) c[4], (float) c[5]));
  }

  static BoundsAccessor<BoundingSphere> sphere() {
    return BoundsAccessor.ofBall(
        3,
        Scalar.FLOAT,
        b -> new double[] {b.getCenter().x, b.getCenter().y, b.getCenter().z, b.getRadius()},
        c -> new BoundingSphere((float) c[3], center(c)));
  }

  private static Vector3f center(double[] c) {
    return new Vector3f((float) c[0], (float) c[1], (float) c[2]);
  }
}
