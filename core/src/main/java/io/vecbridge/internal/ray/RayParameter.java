package io.vecbridge.internal.ray;

import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.TripleProduct;

/**
 * A position along a ray, as the quotient of two triple products, so that two can be compared
 * exactly.
 */
final class RayParameter {
  final TripleProduct top = new TripleProduct();
  final TripleProduct bottom = new TripleProduct();

  // Their values; or, where those are out of range, the quotient and 1.
  double numerator;
  double denominator;

  double t;

  /** Evaluates the products, of which the bottom is not 0, and returns whether t is 0 or more. */
  boolean evaluate() {
    double topValue = top.value();
    double bottomValue = bottom.value();
    if ((topValue == 0 || Norms.areModerate(topValue, 1)) && Norms.areModerate(bottomValue, 1)) {
      numerator = topValue;
      denominator = bottomValue;
      t = topValue / bottomValue;
      return t >= 0;
    }
    numerator = top.exact().over(bottom.exact());
    denominator = 1;
    t = numerator;
    return top.sign() * bottom.sign() >= 0;
  }

  /** Sets the products for where a ray meets the plane of a triangle. */
  void onTriangle(double[] xyz, int a, int b, int c, double[] origin, double[] direction) {
    top.set(0, xyz, a, origin, 0).set(1, xyz, b, xyz, a).set(2, xyz, c, xyz, a);
    bottom.set(0, direction).set(1, xyz, b, xyz, a).set(2, xyz, c, xyz, a);
  }

  /** Sets the products for where a ray meets a line, as seen along an axis. */
  void onLine(int axis, double[] xyz, int a, int b, double[] origin, double[] direction) {
    top.setUnit(0, axis).set(1, xyz, a, origin, 0).set(2, xyz, b, xyz, a);
    bottom.setUnit(0, axis).set(1, direction).set(2, xyz, b, xyz, a);
  }

  /** Makes this (to − from) / step on one axis. */
  boolean onAxis(int axis, double[] to, int at, double[] from, double[] step) {
    top.set(0, to, at, from, 0).setUnit(1, (axis + 1) % 3).setUnit(2, (axis + 2) % 3);
    bottom.set(0, step).setUnit(1, (axis + 1) % 3).setUnit(2, (axis + 2) % 3);
    return evaluate();
  }

  int compareTo(RayParameter other) {
    if (!Projection.isClose(Math.abs(t), Math.abs(other.t))) {
      return t < other.t ? -1 : 1;
    }
    int signs = bottom.sign() * other.bottom.sign();
    // On a grid all four are doubles, and Kahan's difference has the exact sign.
    double a = top.valueIfExact();
    double b = other.bottom.valueIfExact();
    double c = other.top.valueIfExact();
    double d = bottom.valueIfExact();
    if ((a == 0 && c == 0) || (Norms.areModerate(a, b) && Norms.areModerate(c, d))) {
      return a == 0 ? 0 : signs * (int) Math.signum(Products.difference(a, b, c, d));
    }
    return signs
        * top.exact()
            .times(other.bottom.exact())
            .minus(other.top.exact().times(bottom.exact()))
            .signum();
  }
}
