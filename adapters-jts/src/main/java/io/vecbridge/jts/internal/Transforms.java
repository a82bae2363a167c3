package io.vecbridge.jts.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import org.locationtech.jts.geom.util.AffineTransformation;

/** JTS's 2D transformation, which gives and takes its entries row by row. */
final class Transforms {
  private Transforms() {}

  static TransformAccessor<AffineTransformation> affine() {
    return TransformAccessor.ofMutable(
        2,
        2,
        3,
        Scalar.DOUBLE,
        m -> rows(m.getMatrixEntries()),
        AffineTransformation::new,
        Transforms::set);
  }

  private static AffineTransformation set(AffineTransformation m, double[][] r) {
    return m.setTransformation(r[0][0], r[0][1], r[0][2], r[1][0], r[1][1], r[1][2]);
  }

  private static double[][] rows(double[] m) {
    return new double[][] {{m[0], m[1], m[2]}, {m[3], m[4], m[5]}};
  }
}
