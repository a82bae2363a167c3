package io.vecbridge.jts.internal;

import io.vecbridge.TransformAccessor;
import org.locationtech.jts.geom.util.AffineTransformation;

/** JTS's 2D transformation, which gives and takes its entries row by row. */
final class Transforms {
  private Transforms() {}

  static TransformAccessor<AffineTransformation> affine() {
    return TransformAccessor.of(
        2,
        2,
        3,
        transformation -> {
          double[] m = transformation.getMatrixEntries();
          return new double[][] {{m[0], m[1], m[2]}, {m[3], m[4], m[5]}};
        },
        r -> new AffineTransformation(r[0][0], r[0][1], r[0][2], r[1][0], r[1][1], r[1][2]));
  }
}
