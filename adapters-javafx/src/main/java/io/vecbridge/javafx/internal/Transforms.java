package io.vecbridge.javafx.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Transform;

/** The transforms of JavaFX, which serve in 2D and in 3D. Only its {@code Affine} holds any map. */
final class Transforms {
  private Transforms() {}

  static TransformAccessor<Transform> transform() {
    return TransformAccessor.<Transform>of(
            3,
            3,
            4,
            m -> {
              double[] x = {m.getMxx(), m.getMxy(), m.getMxz(), m.getTx()};
              double[] y = {m.getMyx(), m.getMyy(), m.getMyz(), m.getTy()};
              double[] z = {m.getMzx(), m.getMzy(), m.getMzz(), m.getTz()};
              return new double[][] {x, y, z};
            },
            r -> set(new Affine(), r))
        .withWriter(Affine.class, Scalar.DOUBLE, (m, r) -> set(unbound(m), r))
        .alsoPlanar();
  }

  /** Its listeners hear of one change. */
  private static Affine set(Affine m, double[][] r) {
    m.setToTransform(
        r[0][0], r[0][1], r[0][2], r[0][3], r[1][0], r[1][1], r[1][2], r[1][3], r[2][0], r[2][1],
        r[2][2], r[2][3]);
    return m;
  }

  /** A bound entry would stop a write halfway. */
  private static Affine unbound(Affine m) {
    if (m.mxxProperty().isBound()
        || m.mxyProperty().isBound()
        || m.mxzProperty().isBound()
        || m.txProperty().isBound()
        || m.myxProperty().isBound()
        || m.myyProperty().isBound()
        || m.myzProperty().isBound()
        || m.tyProperty().isBound()
        || m.mzxProperty().isBound()
        || m.mzyProperty().isBound()
        || m.mzzProperty().isBound()
        || m.tzProperty().isBound()) {
      throw new IllegalArgumentException("one of its entries is bound");
    }
    return m;
  }
}
