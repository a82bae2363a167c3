package io.vecbridge.internal.polyhedron;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the point of a polyhedron that is closest to another, by Seidel's method: where the answer
 * for some planes violates the next, the answer for them all lies in that plane. It runs in
 * floating point, and again exactly if any step was in doubt. Both keep the offset from the point,
 * and an orthogonal basis of the active normals.
 */
abstract class ActiveSet {
  /**
   * The rough tier gives up once the Gram determinant g of the active normals falls below this.
   * They then magnify the error of a height by at most n / √g ≤ 8 · 2⁵ = 2⁸.
   */
  private static final double MIN_GRAM = 0x1p-10;

  /** So a height has its true sign if it exceeds 2 · 2⁸ times its own error. */
  private static final double MAGNIFICATION = 0x1p9;

  /** 2³³ ≈ 10¹⁰: a result has about 10 digits if it is this many times its error. */
  static final double DIGITS = 0x1p33;

  /**
   * The outermost point is the closest to one at 2¹²⁰⁰ on its axis, which is far beyond all
   * doubles.
   */
  private static final Exact FAR = Exact.of(0x1p600).times(0x1p600);

  /** Stands for {@link #FAR} where the planes are sorted, as that is done in floats. */
  private static final double FAR_FLOAT = 0x1p100;

  final Polyhedron planes;
  final int n;

  /** How many planes are active in the current answer. */
  int active;

  private final long[] order;

  /** Takes any point: the planes that it violates most come first. */
  private ActiveSet(Polyhedron planes, double[] from) {
    this.planes = planes;
    n = planes.n;
    order = new long[planes.unit.length];
    for (int plane = 0; plane < order.length; plane++) {
      int bits = Float.floatToIntBits((float) planes.height(plane, from, 0));
      order[plane] = ((long) (bits ^ ((bits >> 31) >>> 1)) << 32) | plane;
    }
    Arrays.sort(order);
  }

  abstract boolean violates(int plane);

  /**
   * Moves the answer for the first {@code kept} active planes into another, or returns false if it
   * cannot.
   */
  abstract boolean activate(int plane, int kept);

  /** Returns whether the planes share a point. It recurses once per axis at most. */
  final boolean satisfy(int count, int kept) {
    for (int i = 0; i < count; i++) {
      if (violates((int) order[i])) {
        if (kept == n || !activate((int) order[i], kept)) {
          return false;
        }
        active = kept + 1;
        if (!satisfy(i, active)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the closest point, which is the given one if that is within; or nothing if there is
   * none.
   *
   * @param precise whether the distance needs its digits
   */
  static Optional<Closest> nearest(Polyhedron planes, double[] point, boolean precise) {
    Rough rough = new Rough(planes, point);
    boolean found = rough.satisfy(planes.unit.length, 0);
    if (!rough.inDoubt && (!found || !precise || rough.hasDigits())) {
      return found ? Optional.of(rough.result()) : Optional.empty();
    }
    Exactly exactly = new Exactly(planes, point, exact(point));
    return exactly.satisfy(planes.unit.length, 0)
        ? Optional.of(exactly.result())
        : Optional.empty();
  }

  /**
   * Returns one coordinate, rounded outwards, of the point closest to one far along an axis; or
   * NaN.
   */
  static double outermost(Polyhedron planes, int axis, int sign) {
    double[] towards = new double[planes.n];
    Exact[] point = exact(towards);
    towards[axis] = sign * FAR_FLOAT;
    point[axis] = FAR.times(sign);
    Exactly exactly = new Exactly(planes, towards, point);
    if (!exactly.satisfy(planes.unit.length, 0)) {
      return Double.NaN;
    }
    Exact gram = exactly.grams[exactly.active];
    double value = exactly.coordinate(axis).over(gram);
    boolean inward =
        Double.isFinite(value)
            && exactly.coordinate(axis).minus(gram.times(value)).signum() == sign;
    return (inward ? Math.nextAfter(value, sign * Double.POSITIVE_INFINITY) : value) + 0.0;
  }

  static Exact[] exact(double[] point) {
    return Arrays.stream(point).mapToObj(Exact::of).toArray(Exact[]::new);
  }

  private static final class Rough extends ActiveSet {
    private final double[] point;
    private final double size;

    // Per number of active planes: the offset, the next vector of the basis, and the Gram
    // determinant.
    private final double[] offsets;
    private final double[] basis;
    private final double[] grams;

    private boolean inDoubt;

    Rough(Polyhedron planes, double[] point) {
      super(planes, point);
      this.point = point;
      size = planes.size(point, 0);
      offsets = new double[n * (n + 1)];
      basis = new double[n * n];
      grams = new double[n + 1];
      grams[0] = 1;
    }

    private double dot(double[] a, int i, double[] b, int j) {
      double sum = 0;
      for (int axis = 0; axis < n; axis++) {
        sum += a[i + axis] * b[j + axis];
      }
      return sum;
    }

    private double height(int plane, int level) {
      return planes.height(plane, point, 0) + dot(planes.unit[plane], 0, offsets, n * level);
    }

    private double error() {
      return Polyhedron.HEIGHT_ERROR * (size + planes.size(offsets, n * active))
          + Rounding.UNDERFLOW;
    }

    @Override
    boolean violates(int plane) {
      double height = height(plane, active);
      inDoubt |=
          !(Math.abs(height) > MAGNIFICATION * error() && Math.abs(height) < Double.MAX_VALUE);
      return height < 0 && !inDoubt;
    }

    @Override
    boolean activate(int plane, int kept) {
      int at = n * kept;
      System.arraycopy(planes.unit[plane], 0, basis, at, n);
      for (int other = 0; other < kept; other++) {
        double share = dot(basis, at, basis, n * other) * grams[other] / grams[other + 1];
        for (int axis = 0; axis < n; axis++) {
          basis[at + axis] -= share * basis[n * other + axis];
        }
      }
      double square = dot(basis, at, basis, at);
      double step = height(plane, kept) / square;
      grams[kept + 1] = grams[kept] * square;
      for (int axis = 0; axis < n; axis++) {
        offsets[at + n + axis] = offsets[at + axis] - step * basis[at + axis];
      }
      inDoubt |= !(grams[kept + 1] > MIN_GRAM);
      return !inDoubt;
    }

    private double distance() {
      return Norms.distance(offsets, n * active, offsets, 0, n);
    }

    boolean hasDigits() {
      return active == 0 || distance() * Math.sqrt(grams[active]) > DIGITS * error();
    }

    Closest result() {
      double[] position = new double[n];
      Arrays.setAll(position, axis -> point[axis] + offsets[n * active + axis]);
      return new Closest.Known(distance(), position);
    }
  }

  /**
   * Offsets and the basis are kept times their Gram determinants, so that every division leaves no
   * remainder.
   */
  private static final class Exactly extends ActiveSet {
    private final Exact[] point;
    private final @Nullable Exact[] heights;
    private final Exact[][] offsets;
    private final Exact[][] basis;
    private final Exact[] grams;

    Exactly(Polyhedron planes, double[] about, Exact[] point) {
      super(planes, about);
      this.point = point;
      heights = new Exact[planes.unit.length];
      offsets = new Exact[n + 1][n];
      basis = new Exact[n][];
      grams = new Exact[n + 1];
      Arrays.fill(offsets[0], Exact.ZERO);
      grams[0] = Exact.ONE;
    }

    private Exact height(int plane, int level) {
      Exact start = heights[plane];
      start = start != null ? start : planes.exactHeight(plane, point);
      heights[plane] = start;
      return start.times(grams[level]).plus(planes.dot(planes.exact(plane), offsets[level]));
    }

    @Override
    boolean violates(int plane) {
      return height(plane, active).signum() < 0;
    }

    @Override
    boolean activate(int plane, int kept) {
      Exact[] vector = Arrays.copyOf(planes.exact(plane), n);
      for (int other = 0; other < kept; other++) {
        step(vector, planes.dot(planes.exact(plane), basis[other]), other, vector);
      }
      basis[kept] = vector;
      grams[kept + 1] = planes.dot(vector, vector).dividedEvenly(grams[kept]);
      step(offsets[kept], height(plane, kept), kept, offsets[kept + 1]);
      return grams[kept + 1].signum() != 0;
    }

    /** Takes a share of one vector of the basis off another. */
    private void step(Exact[] from, Exact share, int level, Exact[] to) {
      for (int axis = 0; axis < n; axis++) {
        to[axis] =
            from[axis]
                .times(grams[level + 1])
                .minus(share.times(basis[level][axis]))
                .dividedEvenly(grams[level]);
      }
    }

    Exact coordinate(int axis) {
      return point[axis].times(grams[active]).plus(offsets[active][axis]);
    }

    Closest result() {
      double[] position = new double[n];
      Arrays.setAll(position, axis -> coordinate(axis).over(grams[active]));
      double distance =
          planes.dot(offsets[active], offsets[active]).sqrtOver(grams[active].times(grams[active]));
      return new Closest.Known(active == 0 ? 0 : Math.max(distance, Double.MIN_VALUE), position);
    }
  }
}
