package io.vecbridge.geodesy.internal.search;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points within some angle of an arc of a great circle. Around a stretch of a smooth curve, it
 * is wider only by the square of that length, where a box would be by the length itself.
 */
final class Capsule implements Volume {
  /** A wider one would rule out little. It is the sine of the angle, as all radii here are. */
  private static final double MAX_RADIUS = 0.9;

  /** The squared chord of the longest arc, of 172°. The way of a longer one is too uncertain. */
  private static final double MAX_SQUARES = 3.98;

  private final double[] from;
  private final double[] to;
  private final double radius;

  private Capsule(double[] from, double[] to, double radius) {
    this.from = from;
    this.to = to;
    this.radius = radius;
  }

  /** Returns null if it would be too long or too wide. */
  static @Nullable Capsule of(double[] from, double[] to, double radius) {
    return radius < MAX_RADIUS && VECTORS.distanceSquared(from, to) < MAX_SQUARES
        ? new Capsule(from, to, radius)
        : null;
  }

  /** Returns one around a curve whose geodesic curvature is small, and at most so much. */
  static @Nullable Capsule aroundCurve(double[] from, double[] to, double curvature) {
    return of(from, to, curvature * (1 / sag(from, to) - 1));
  }

  /** How far the middle of a chord is from the centre of the sphere. */
  private static double sag(double[] from, double[] to) {
    return Math.sqrt(1 - VECTORS.distanceSquared(from, to) / 4);
  }

  /** Returns one around those of some nodes, whose arc joins two ends that lie far apart. */
  static @Nullable Capsule around(List<Node> nodes) {
    List<Capsule> known = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      Capsule capsule = node.capsule();
      if (capsule == null) {
        return null;
      }
      known.add(capsule);
    }
    double[] from = farthest(known, known.get(0).from);
    Capsule axis = new Capsule(from, farthest(known, from), 0);
    double radius = 0;
    for (Capsule part : known) {
      // The sine is the distance to the arc's cone, which along a chord is greatest at an end.
      double chord = Math.min(Math.sqrt(2), Math.max(axis.toArc(part.from), axis.toArc(part.to)));
      double sine = chord * Math.sqrt(1 - chord * chord / 4);
      radius = Math.max(radius, (sine + ROUNDING) / sag(part.from, part.to) + part.radius);
    }
    return of(axis.from, axis.to, radius);
  }

  private static double[] farthest(List<Capsule> parts, double[] point) {
    double[] best = point;
    double most = 0;
    for (int end = 0; end < 2 * parts.size(); end++) {
      double[] other = end % 2 == 0 ? parts.get(end / 2).from : parts.get(end / 2).to;
      double squares = VECTORS.distanceSquared(point, other);
      best = squares > most ? other : best;
      most = Math.max(most, squares);
    }
    return best;
  }

  /** The least chord from a unit vector to the arc. */
  private double toArc(double[] p) {
    double[] a = from;
    double[] b = to;
    // The normal of the arc's plane. Taken from the difference, it is good for a short arc too.
    double x = a[1] * (b[2] - a[2]) - a[2] * (b[1] - a[1]);
    double y = a[2] * (b[0] - a[0]) - a[0] * (b[2] - a[2]);
    double z = a[0] * (b[1] - a[1]) - a[1] * (b[0] - a[0]);
    double squares = x * x + y * y + z * z;
    double ahead = turn(x, y, z, a, p);
    if (!(ahead > 0 && turn(x, y, z, b, p) < 0 && squares > Double.MIN_NORMAL)) {
      return Math.sqrt(Math.min(VECTORS.distanceSquared(a, p), VECTORS.distanceSquared(b, p)));
    }
    double height = x * p[0] + y * p[1] + z * p[2];
    double along = VECTORS.dot(a, p);
    double cosine = Math.sqrt(along * along + ahead * ahead / squares);
    return Math.sqrt(2 * height * height / (squares * (1 + cosine)));
  }

  /** Positive if a turn about an axis leads from a to b. */
  private static double turn(double x, double y, double z, double[] a, double[] b) {
    return x * (a[1] * b[2] - a[2] * b[1])
        + y * (a[2] * b[0] - a[0] * b[2])
        + z * (a[0] * b[1] - a[1] * b[0]);
  }

  /** The chord of the difference of two angles, from the sines and cosines of their halves. */
  @Override
  public double leastChord(Caps.Cap cap) {
    double chord = toArc(cap.center());
    double ownCosine = Math.sqrt((1 + Math.sqrt(1 - radius * radius)) / 2);
    return chord * ownCosine
        - Math.sqrt(1 + ROUNDING - chord * chord / 4) * radius / ownCosine
        - ROUNDING;
  }

  @Override
  public double[] middle() {
    return VECTORS.normalize(VECTORS.add(from, to));
  }

  @Override
  public double size() {
    return VECTORS.distance(from, to) / 2 + radius;
  }
}
