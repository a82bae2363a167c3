package io.vecbridge.joml.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import org.joml.AxisAngle4d;
import org.joml.AxisAngle4f;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;

/** JOML's rotations. Its quaternions are Hamilton's. */
final class Rotations {
  private Rotations() {}

  static TransformAccessor<Quaterniondc> quaterniond() {
    return TransformAccessor.<Quaterniondc>ofQuaternion(
            q -> new double[] {q.x(), q.y(), q.z(), q.w()}, p -> set(new Quaterniond(), p))
        .withSetter(Quaterniond.class, Scalar.DOUBLE, Rotations::set);
  }

  private static Quaterniond set(Quaterniond dest, double[] p) {
    return dest.set(p[0], p[1], p[2], p[3]);
  }

  static TransformAccessor<AxisAngle4d> axisAngle4d() {
    return TransformAccessor.<AxisAngle4d>ofAxisAngle(
            a -> new double[] {a.x, a.y, a.z, a.angle}, p -> set(new AxisAngle4d(), p))
        .withSetter(AxisAngle4d.class, Scalar.DOUBLE, Rotations::set);
  }

  private static AxisAngle4d set(AxisAngle4d dest, double[] p) {
    return dest.set(p[3], p[0], p[1], p[2]);
  }

  static TransformAccessor<Quaternionfc> quaternionf() {
    return TransformAccessor.<Quaternionfc>ofQuaternion(
            q -> new double[] {q.x(), q.y(), q.z(), q.w()}, p -> set(new Quaternionf(), p))
        .withSetter(Quaternionf.class, Scalar.FLOAT, Rotations::set);
  }

  private static Quaternionf set(Quaternionf dest, double[] p) {
    return dest.set((float) p[0], (float) p[1], (float) p[2], (float) p[3]);
  }

  static TransformAccessor<AxisAngle4f> axisAngle4f() {
    return TransformAccessor.<AxisAngle4f>ofAxisAngle(
            a -> new double[] {a.x, a.y, a.z, a.angle}, p -> set(new AxisAngle4f(), p))
        .withSetter(AxisAngle4f.class, Scalar.FLOAT, Rotations::set);
  }

  private static AxisAngle4f set(AxisAngle4f dest, double[] p) {
    return dest.set((float) p[3], (float) p[0], (float) p[1], (float) p[2]);
  }
}
