package io.vecbridge.internal.polygon;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Sum;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The area and centroid of a polygon.
 *
 * @param winding the exact sign of the first outline's area
 */
public record PolygonMeasures(double area, int winding, double centroidX, double centroidY) {
  /** Above this, the moments, which are areas times lengths, do not underflow. */
  private static final double MIN_AREA = 0x1p-400;

  /** How far terms may cancel before the sums are redone exactly. Leaves about 12 digits. */
  private static final double CANCELLATION = 0x1p12;

  public static PolygonMeasures of(Rings rings) {
    if (rings.count() == 0) {
      return new PolygonMeasures(0, 0, Double.NaN, Double.NaN);
    }
    PolygonMeasures rough = inDoubles(rings);
    return rough != null ? rough : exactly(rings);
  }

  /** The shoelace sums about each ring's first vertex, or null if they cannot be trusted. */
  private static @Nullable PolygonMeasures inDoubles(Rings rings) {
    double[] xy = rings.xy;
    Sum twiceArea = new Sum();
    Sum momentX = new Sum();
    Sum momentY = new Sum();
    double allTerms = 0;
    int winding = 0;
    for (int ring = 0; ring < rings.count(); ring++) {
      int origin = rings.start(ring);
      Sum crosses = new Sum();
      Sum sumX = new Sum();
      Sum sumY = new Sum();
      double terms = 0;
      for (int at = origin; at < rings.closing(ring); at += 2) {
        double ax = xy[at] - xy[origin];
        double ay = xy[at + 1] - xy[origin + 1];
        double dx = xy[at + 2] - xy[at];
        double dy = xy[at + 3] - xy[at + 1];
        double cross = ax * dy - ay * dx;
        terms += Math.abs(ax * dy) + Math.abs(ay * dx);
        crosses.add(cross);
        sumX.add(cross * (2 * ax + dx));
        sumY.add(cross * (2 * ay + dy));
      }
      double size = Math.abs(crosses.value());
      if (!(size > MIN_AREA && size * CANCELLATION > terms)) {
        return null;
      }
      int sign = crosses.value() > 0 ? 1 : -1;
      winding = ring == 0 ? sign : winding;
      int weight = rings.isOutline(ring) ? 1 : -1;
      twiceArea.add(weight * size);
      momentX.add(weight * (sign * sumX.value() / 3 + size * (xy[origin] - xy[0])));
      momentY.add(weight * (sign * sumY.value() / 3 + size * (xy[origin + 1] - xy[1])));
      allTerms += terms;
    }
    double total = twiceArea.value();
    double x = xy[0] + momentX.value() / total;
    double y = xy[1] + momentY.value() / total;
    boolean sound = Math.abs(total) * CANCELLATION > allTerms && Double.isFinite(total + x + y);
    return sound ? new PolygonMeasures(total / 2, winding, x, y) : null;
  }

  private static PolygonMeasures exactly(Rings rings) {
    double[] xy = rings.xy;
    Exact twiceArea = Exact.ZERO;
    Exact momentX = Exact.ZERO;
    Exact momentY = Exact.ZERO;
    int winding = 0;
    for (int ring = 0; ring < rings.count(); ring++) {
      Exact crosses = Exact.ZERO;
      Exact sumX = Exact.ZERO;
      Exact sumY = Exact.ZERO;
      for (int at = rings.start(ring); at < rings.closing(ring); at += 2) {
        Exact cross =
            Exact.of(xy[at]).times(xy[at + 3]).minus(Exact.of(xy[at + 1]).times(xy[at + 2]));
        crosses = crosses.plus(cross);
        sumX = sumX.plus(cross.times(Exact.difference(xy[at], -xy[at + 2])));
        sumY = sumY.plus(cross.times(Exact.difference(xy[at + 1], -xy[at + 3])));
      }
      winding = ring == 0 ? crosses.signum() : winding;
      int weight = rings.isOutline(ring) ? crosses.signum() : -crosses.signum();
      twiceArea = twiceArea.plus(crosses.times(weight));
      momentX = momentX.plus(sumX.times(weight));
      momentY = momentY.plus(sumY.times(weight));
    }
    if (twiceArea.signum() == 0) {
      return withoutArea(rings, winding);
    }
    Exact divisor = twiceArea.times(3);
    return new PolygonMeasures(
        twiceArea.times(0.5).toDouble(), winding, momentX.over(divisor), momentY.over(divisor));
  }

  /** The centroid of the edges by length or, if they have none, of the rings as points. */
  private static PolygonMeasures withoutArea(Rings rings, int winding) {
    double[] xy = rings.xy;
    Exact total = Exact.ZERO;
    Exact x = Exact.ZERO;
    Exact y = Exact.ZERO;
    boolean points = perimeter(rings) == 0;
    for (int at :
        points ? IntStream.range(0, rings.count()).map(rings::start).toArray() : rings.edges) {
      double length = points ? 1 : Norms.distance(xy, at, xy, at + 2, 2);
      Exact weight =
          Double.isFinite(length)
              ? Exact.of(length)
              : Exact.of(
                      Norms.length(xy[at] / 4 - xy[at + 2] / 4, xy[at + 1] / 4 - xy[at + 3] / 4, 0))
                  .times(4);
      total = total.plus(weight.times(2));
      x = x.plus(weight.times(Exact.difference(xy[at], -xy[at + 2])));
      y = y.plus(weight.times(Exact.difference(xy[at + 1], -xy[at + 3])));
    }
    return new PolygonMeasures(0, winding, x.over(total), y.over(total));
  }

  public static double perimeter(Rings rings) {
    Sum length = new Sum();
    for (int at : rings.edges) {
      length.add(Norms.distance(rings.xy, at, rings.xy, at + 2, 2));
    }
    return length.value();
  }
}
