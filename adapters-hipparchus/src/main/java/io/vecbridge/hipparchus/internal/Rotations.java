package io.vecbridge.hipparchus.internal;

import io.vecbridge.TransformAccessor;
import org.hipparchus.geometry.euclidean.threed.Rotation;

/** The rotation of hipparchus-geometry, a jar that may be absent. */
final class Rotations {
  private Rotations() {}

  /** For {@code applyTo}, it stores the conjugate of Hamilton's quaternion. */
  static TransformAccessor<Rotation> rotation() {
    return TransformAccessor.ofQuaternion(
        r -> new double[] {-r.getQ1(), -r.getQ2(), -r.getQ3(), r.getQ0()}, Rotations::normalized);
  }

  /** It moves points rightly only at length 1. One that has that length keeps its digits. */
  private static Rotation normalized(double[] q) {
    double squares = q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3];
    return new Rotation(q[3], 0 - q[0], 0 - q[1], 0 - q[2], Math.abs(squares - 1) > 0x1p-50);
  }
}
