package io.vecbridge.jts.internal;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import org.locationtech.jts.geom.Envelope;

/** JTS's box. */
final class Bounds {
  private Bounds() {}

  /** It is constructed with both x first. A null envelope has its greatest x below its least. */
  static BoundsAccessor<Envelope> envelope() {
    return BoundsAccessor.<Envelope>ofCorners(
            2,
            Scalar.DOUBLE,
            e -> new double[] {e.getMinX(), e.getMinY(), e.getMaxX(), e.getMaxY()},
            c -> new Envelope(c[0], c[2], c[1], c[3]))
        .withSetter(Envelope.class, (e, c) -> e.init(c[0], c[2], c[1], c[3]));
  }
}
