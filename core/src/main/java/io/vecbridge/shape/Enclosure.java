package io.vecbridge.shape;

import io.vecbridge.Affine;
import io.vecbridge.internal.convex.BallQuery;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.polygon.Rings;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Preimage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Boxes around regions, wide enough that no rounding puts a point of the region outside them. */
final class Enclosure {
  /**
   * Over 8,000 roundings: more than a ball's distance has, or the sums that give the image of a box
   * of thousands of axes.
   */
  private static final double SLACK = 0x1p-40;

  /** Covers a coordinate of a preimage that underflows, before the map multiplies it. */
  private static final double TINY_PREIMAGE = 0x1p-990;

  private Enclosure() {}

  static Box of(BallQuery ball) {
    double reach = ball.radius * (1 + SLACK) + 2 * Double.MIN_VALUE;
    return widened(
        Arrays.stream(ball.center).map(c -> c - reach).toArray(),
        Arrays.stream(ball.center).map(c -> c + reach).toArray());
  }

  /** Goes an ulp further on each side, but not beyond the range, where no point is. */
  private static Box widened(double[] min, double[] max) {
    Arrays.setAll(min, axis -> Math.max(-Double.MAX_VALUE, Math.nextDown(min[axis])));
    Arrays.setAll(max, axis -> Math.min(Double.MAX_VALUE, Math.nextUp(max[axis])));
    return new Box(min, max);
  }

  static List<Box> of(Rings rings) {
    List<Box> boxes = new ArrayList<>();
    for (int ring = 0, outline = 0; ring < rings.count(); ring++) {
      Extent extent = new Extent(2);
      extent.reset(rings.xy, rings.start(ring));
      extent.add(rings.xy, rings.start(ring), 2, (rings.closing(ring) - rings.start(ring)) / 2);
      outline = rings.isOutline(ring) ? boxes.size() : outline;
      if (outline == boxes.size()
          || !boxes.get(outline).contains(Input.ARRAYS, extent.min)
          || !boxes.get(outline).contains(Input.ARRAYS, extent.max)) {
        boxes.add(new Box(extent.min, extent.max));
      }
    }
    return List.copyOf(boxes);
  }

  /**
   * The images of boxes, with room for the error of a preimage; or nothing, if that is as large as
   * they are.
   */
  static Optional<List<Box>> placed(List<Box> boxes, Affine map, Preimage preimage) {
    int n = map.dimension();
    double gain =
        IntStream.range(0, n * n).mapToDouble(i -> Math.abs(map.entry(i / n, i % n))).sum();
    double doubt = 2 * preimage.error * gain + SLACK;
    List<Box> images = new ArrayList<>();
    for (Box box : boxes) {
      double far =
          IntStream.range(0, n)
              .mapToDouble(axis -> Math.max(-box.min(axis), box.max(axis)))
              .max()
              .orElseThrow();
      double[] min = new double[n];
      double[] max = new double[n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          double spare =
              Math.abs(map.entry(i, j)) * (doubt * far + TINY_PREIMAGE) + Double.MIN_NORMAL;
          min[i] += Math.min(map.entry(i, j) * box.min(j), map.entry(i, j) * box.max(j)) - spare;
          max[i] += Math.max(map.entry(i, j) * box.min(j), map.entry(i, j) * box.max(j)) + spare;
        }
        min[i] += map.entry(i, n);
        max[i] += map.entry(i, n);
      }
      if (!(doubt < 1 && AffineMap.isFinite(min) && AffineMap.isFinite(max))) {
        return Optional.empty();
      }
      images.add(widened(min, max));
    }
    return Optional.of(List.copyOf(images));
  }
}
