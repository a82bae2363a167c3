package io.vecbridge.conversion;

import io.vecbridge.Holds;
import io.vecbridge.Layout;

/** Classes as users write them. */
final class Values {
  private Values() {}

  record Vec(double x, double y, double z) {}

  record Flat(double x, double y) {}

  record Quat(double w, double x, double y, double z) {}

  record Pose(Vec position, Quat orientation) {}

  record Placement(Quat rotation, Vec scale, Vec translation) {}

  record Similar(Vec origin, Quat rotation, double scale) {}

  record Robot(double x, double y, double headingRadians) {}

  record Sprite(Flat position, float degrees, float scaleY, float scaleX) {}

  record Aabb(Vec min, Vec max) {}

  record Sphere(Vec centre, double radius) {}

  record Circle(double x, double y, double radius) {}

  @Holds(Layout.CORNER_AND_SIZE)
  record Rect(double x, double y, double width, double height) {}

  @Holds(Layout.ROW_FIRST)
  record Mat3(
      double m00,
      double m01,
      double m02,
      double m10,
      double m11,
      double m12,
      double m20,
      double m21,
      double m22) {}

  @Holds(value = Layout.COLUMN_FIRST, members = "values")
  static final class Mat4 {
    final float[] values = new float[16];
  }

  static class Vector {
    static final Vector ZERO = new Vector();

    float x;
    float y;
    float z;

    float[] all() {
      return new float[] {x, y, z};
    }
  }

  static class Quaternionf {
    float i;
    float j;
    float k;
    float r = 1;

    float[] all() {
      return new float[] {i, j, k, r};
    }
  }

  static class Body {
    final Vector pos = new Vector();
    final Quaternionf rot = new Quaternionf();
  }
}
