package io.vecbridge.internal.convert;

import io.vecbridge.Affine;
import io.vecbridge.internal.bounds.StoredBounds.Form;
import io.vecbridge.internal.matrix.PoseLayout;
import io.vecbridge.internal.tuple.Selector;
import io.vecbridge.internal.tuple.TupleCode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A change of axes C, and what it does to the numbers of each kind of value.
 *
 * @param sources for each new axis, the old one on whose line it lies
 * @param signs for each new axis, whether it points as that one does (1) or against it (−1)
 */
record AxisChange(List<Integer> sources, List<Integer> signs) {
  static final AxisChange NONE = new AxisChange(List.of(0, 1, 2), List.of(1, 1, 1));

  /** Takes a map of {@link AxisConvention#to}, or a product of such. */
  static AxisChange of(Affine c) {
    List<Integer> sources = new ArrayList<>();
    List<Integer> signs = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      if (c.entry(i / 3, i % 3) != 0) {
        sources.add(i % 3);
        signs.add((int) c.entry(i / 3, i % 3));
      }
    }
    return new AxisChange(sources, signs);
  }

  Affine toAffine() {
    double[][] rows = new double[3][3];
    for (int i = 0; i < 3; i++) {
      rows[i][sources.get(i)] = signs.get(i);
    }
    return Affine.of(rows);
  }

  boolean isNone() {
    return sources.equals(NONE.sources) && signs.equals(NONE.signs);
  }

  void requireDimension(int n) {
    if (n != 3 && !isNone() && !(n == 2 && sources.get(2) == 2)) {
      throw new IllegalArgumentException(
          n == 2
              ? "it is 2D, and this change of axes leaves its plane. Convert it to 3D first"
              : "a change of axes takes 2D or 3D values, not those of dimension " + n);
    }
  }

  /** An index from n on is that of a translation or a homogeneous row, and stays. */
  private int source(int i, int n) {
    return i < Math.min(n, 3) ? sources.get(i) : i;
  }

  private int sign(int i, int n) {
    return i < Math.min(n, 3) ? signs.get(i) : 1;
  }

  /** The determinant of C in n dimensions. */
  private int handedness(int n) {
    int product = 1;
    for (int i = 0; i < n; i++) {
      product *= sign(i, n);
      for (int j = 0; j < i; j++) {
        product *= source(j, n) > source(i, n) ? -1 : 1;
      }
    }
    return product;
  }

  /**
   * Adds a vector whose numbers start at an index. With the factor 0, it is a size and has no sign.
   */
  private Selector vector(Selector before, int at, int n, int factor) {
    requireDimension(n);
    Selector selector = before;
    for (int i = 0; i < n; i++) {
      selector = selector.then(at + source(i, n), factor == 0 ? 1 : factor * sign(i, n));
    }
    return selector;
  }

  private Selector position(int n) {
    return vector(Selector.NONE, 0, n, 1);
  }

  TupleCode ofPoint(int n) {
    return position(n).code();
  }

  /** C·M·C⁻¹ of the entries, row after row, of a matrix for points of dimension n. */
  TupleCode ofMatrix(int height, int width, int n) {
    requireDimension(n);
    Selector selector = Selector.NONE;
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        selector = selector.then(source(i, n) * width + source(j, n), sign(i, n) * sign(j, n));
      }
    }
    return selector.code();
  }

  /** A mirror reverses the sense of a turn. That negates its axis, or in 2D its angle. */
  TupleCode of(PoseLayout kind) {
    int n = kind.dimension();
    requireDimension(n);
    int at = kind.turnAt();
    Selector moved = kind.isPose() ? position(n) : Selector.NONE;
    Selector turned =
        n == 2
            ? moved.then(at, handedness(2))
            : vector(moved, at, 3, handedness(3)).then(at + 3, 1);
    Selector scaled =
        kind.scales() == 0
            ? turned
            : kind.scales() == 1
                ? turned.then(kind.scaleAt(), 1)
                : vector(turned, kind.scaleAt(), n, 0);
    return scaled.code();
  }

  /** For a corner beside a size, it takes what {@link #farCorner} gives. */
  TupleCode of(Form form, int n) {
    if (form == Form.BALL) {
      return position(n).then(n, 1).code();
    } else if (form != Form.CORNERS) {
      return vector(position(n), n, n, 0).code();
    }
    requireDimension(n);
    Selector selector = Selector.NONE;
    for (int i = 0; i < 2 * n; i++) {
      int sign = sign(i % n, n);
      selector = selector.then(source(i % n, n) + ((i < n) == (sign > 0) ? 0 : n), sign);
    }
    return selector.code();
  }

  /** Moves a corner that is stored beside a size to the far side, on each axis that is reversed. */
  UnaryOperator<double[]> farCorner(int n) {
    boolean x = signs.get(sources.indexOf(0)) < 0;
    boolean y = signs.get(sources.indexOf(1)) < 0;
    boolean z = signs.get(sources.indexOf(2)) < 0;
    return n == 2
        ? c -> new double[] {x ? c[0] + c[2] : c[0], y ? c[1] + c[3] : c[1], c[2], c[3]}
        : c ->
            new double[] {
              x ? c[0] + c[3] : c[0],
              y ? c[1] + c[4] : c[1],
              z ? c[2] + c[5] : c[2],
              c[3],
              c[4],
              c[5]
            };
  }
}
