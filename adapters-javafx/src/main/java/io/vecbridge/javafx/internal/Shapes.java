package io.vecbridge.javafx.internal;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.shape.Circle;

/** The boxes and the circle of JavaFX. */
final class Shapes {
  private Shapes() {}

  /** Those of a 2D node have no depth. */
  static BoundsAccessor<Bounds> bounds() {
    return BoundsAccessor.<Bounds>ofCornerAndSize(
            3,
            Scalar.DOUBLE,
            b ->
                new double[] {
                  b.getMinX(), b.getMinY(), b.getMinZ(), b.getWidth(), b.getHeight(), b.getDepth()
                },
            c -> new BoundingBox(c[0], c[1], c[2], c[3], c[4], c[5]))
        .alsoPlanar();
  }

  static BoundsAccessor<Rectangle2D> rectangle() {
    return BoundsAccessor.ofCornerAndSize(
        2,
        Scalar.DOUBLE,
        r -> new double[] {r.getMinX(), r.getMinY(), r.getWidth(), r.getHeight()},
        c -> new Rectangle2D(c[0], c[1], c[2], c[3]));
  }

  /** It is in the node's own coordinates, and without its stroke. */
  static BoundsAccessor<Circle> circle() {
    return BoundsAccessor.<Circle>ofBall(
            2,
            Scalar.DOUBLE,
            b -> new double[] {b.getCenterX(), b.getCenterY(), b.getRadius()},
            c -> new Circle(c[0], c[1], c[2]))
        .withSetter(Circle.class, Shapes::set);
  }

  /** A bound number would stop a write halfway. */
  private static void set(Circle circle, double[] c) {
    if (circle.centerXProperty().isBound()
        || circle.centerYProperty().isBound()
        || circle.radiusProperty().isBound()) {
      throw new IllegalArgumentException("its centre or its radius is bound");
    }
    circle.setCenterX(c[0]);
    circle.setCenterY(c[1]);
    circle.setRadius(c[2]);
  }
}
