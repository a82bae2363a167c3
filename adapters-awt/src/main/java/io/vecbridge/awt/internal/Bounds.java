package io.vecbridge.awt.internal;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.function.Supplier;

/** The rectangles of AWT, and those of its ellipses that are circles. */
final class Bounds {
  private Bounds() {}

  static BoundsAccessor<Rectangle2D> rectangle() {
    return BoundsAccessor.<Rectangle2D>ofCornerAndSize(
            2, Scalar.DOUBLE, Bounds::frame, c -> new Rectangle2D.Double(c[0], c[1], c[2], c[3]))
        .withSetter(Rectangle2D.Double.class, Bounds::set);
  }

  static BoundsAccessor<Rectangle2D> floatRectangle() {
    return BoundsAccessor.<Rectangle2D>ofCornerAndSize(
            2,
            Scalar.FLOAT,
            Bounds::frame,
            c -> new Rectangle2D.Float((float) c[0], (float) c[1], (float) c[2], (float) c[3]))
        .summedInDoubles()
        .withSetter(Rectangle2D.Float.class, Bounds::set);
  }

  static BoundsAccessor<Rectangle2D> intRectangle() {
    return BoundsAccessor.<Rectangle2D>ofCornerAndSize(
            2,
            Scalar.INT,
            Bounds::frame,
            c -> new Rectangle((int) c[0], (int) c[1], (int) c[2], (int) c[3]))
        .withSetter(
            Rectangle.class, (r, c) -> r.setBounds((int) c[0], (int) c[1], (int) c[2], (int) c[3]));
  }

  private static void set(Rectangle2D rectangle, double[] c) {
    rectangle.setRect(c[0], c[1], c[2], c[3]);
  }

  private static double[] frame(RectangularShape shape) {
    return new double[] {shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight()};
  }

  static BoundsAccessor<Ellipse2D> circle() {
    return circle(Scalar.DOUBLE, Ellipse2D.Double.class, Ellipse2D.Double::new);
  }

  static BoundsAccessor<Ellipse2D> floatCircle() {
    return circle(Scalar.FLOAT, Ellipse2D.Float.class, Ellipse2D.Float::new);
  }

  private static BoundsAccessor<Ellipse2D> circle(
      Scalar scalar, Class<? extends Ellipse2D> type, Supplier<Ellipse2D> blank) {
    return BoundsAccessor.<Ellipse2D>ofBall(
            2, scalar, Bounds::centerAndRadius, c -> framed(blank.get(), c))
        .withSetter(
            type,
            (dest, c) -> {
              Ellipse2D fitted = framed(blank.get(), c);
              dest.setFrame(fitted.getX(), fitted.getY(), fitted.getWidth(), fitted.getHeight());
            });
  }

  /**
   * A size that is worked out from a centre and a corner carries their rounding, twice. So the
   * width and the height of a circle may differ by a few ulps of its coordinates.
   */
  private static double[] centerAndRadius(Ellipse2D ellipse) {
    double size = Math.max(ellipse.getWidth(), ellipse.getHeight());
    double reach = Math.max(Math.abs(ellipse.getX()), Math.abs(ellipse.getY())) + Math.abs(size);
    double ulp = ellipse instanceof Ellipse2D.Float ? Math.ulp((float) reach) : Math.ulp(reach);
    if (Math.abs(ellipse.getWidth() - ellipse.getHeight())
        > Math.min(4 * ulp, Math.abs(size) / 16)) {
      throw new IllegalArgumentException(
          "its width and height differ, so it is no circle. For an ellipse, transform a ball by Affine.scaling");
    }
    return new double[] {ellipse.getCenterX(), ellipse.getCenterY(), size / 2};
  }

  /**
   * It stores a corner, whose rounding moves the centre. The radius grows until that is covered.
   */
  private static Ellipse2D framed(Ellipse2D ellipse, double[] c) {
    for (double spare = 0; ; ) {
      double radius = c[2] + spare;
      ellipse.setFrame(c[0] - radius, c[1] - radius, 2 * radius, 2 * radius);
      double shift = Math.hypot(ellipse.getCenterX() - c[0], ellipse.getCenterY() - c[1]);
      if (!Double.isFinite(shift)) {
        throw new IllegalArgumentException("it is too large or too far");
      } else if (ellipse.getWidth() / 2 >= c[2] + shift) {
        return ellipse;
      }
      spare = 2 * Math.max(spare, shift);
    }
  }
}
