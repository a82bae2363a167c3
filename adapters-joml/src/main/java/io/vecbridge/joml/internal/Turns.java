package io.vecbridge.joml.internal;

import io.vecbridge.Points;
import io.vecbridge.TransformAccessor;
import org.joml.AxisAngle4d;
import org.joml.AxisAngle4f;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;

/** JOML's rotations. Its quaternions are Hamilton's. */
final class Turns {
  private Turns() {}

  static TransformAccessor<Quaterniondc> quaterniond() {
    return TransformAccessor.ofQuaternion(
        q -> new double[] {q.x(), q.y(), q.z(), q.w()},
        q -> new Quaterniond(q[0], q[1], q[2], q[3]));
  }

  static TransformAccessor<Quaternionfc> quaternionf() {
    return TransformAccessor.ofQuaternion(
        q -> new double[] {q.x(), q.y(), q.z(), q.w()},
        q -> new Quaternionf((float) q[0], (float) q[1], (float) q[2], (float) q[3]));
  }

  static TransformAccessor<AxisAngle4d> axisAngle4d() {
    return TransformAccessor.ofQuaternion(
        a -> quaternion(a.angle, a.x, a.y, a.z), Turns::axisAngle);
  }

  static TransformAccessor<AxisAngle4f> axisAngle4f() {
    return TransformAccessor.ofQuaternion(
        a -> quaternion(a.angle, a.x, a.y, a.z),
        q -> {
          AxisAngle4d a = axisAngle(q);
          return new AxisAngle4f((float) a.angle, (float) a.x, (float) a.y, (float) a.z);
        });
  }

  /** Without an angle, JOML may leave the axis zero or NaN. */
  private static double[] quaternion(double angle, double... axis) {
    if (angle != 0 && Points.normalizeOrNull(axis, axis) == null) {
      throw new IllegalArgumentException("its axis is zero");
    }
    double sin = Math.sin(angle / 2);
    return angle == 0
        ? new double[] {0, 0, 0, 1}
        : new double[] {axis[0] * sin, axis[1] * sin, axis[2] * sin, Math.cos(angle / 2)};
  }

  /** JOML's own conversion takes an arc cosine, which loses small angles. */
  private static AxisAngle4d axisAngle(double[] q) {
    double sin = Points.length(new double[] {q[0], q[1], q[2]});
    return sin == 0
        ? new AxisAngle4d(0, 0, 0, 1)
        : new AxisAngle4d(2 * Math.atan2(sin, q[3]), q[0] / sin, q[1] / sin, q[2] / sin);
  }
}
