package io.vecbridge.awt.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import java.awt.geom.AffineTransform;

/** The transform of AWT. */
final class Transforms {
  private Transforms() {}

  /** It takes its entries column by column, and then works out its type anew. */
  static TransformAccessor<AffineTransform> affine() {
    return TransformAccessor.ofMutable(
        2,
        2,
        3,
        Scalar.DOUBLE,
        m -> {
          double[] x = {m.getScaleX(), m.getShearX(), m.getTranslateX()};
          double[] y = {m.getShearY(), m.getScaleY(), m.getTranslateY()};
          return new double[][] {x, y};
        },
        AffineTransform::new,
        Transforms::set);
  }

  private static AffineTransform set(AffineTransform m, double[][] r) {
    m.setTransform(r[0][0], r[1][0], r[0][1], r[1][1], r[0][2], r[1][2]);
    return m;
  }
}
