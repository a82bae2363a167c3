package io.vecbridge.geodesy.internal.path;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Douglas–Peucker along geodesics. Rough distances choose where to split and settle most points;
 * geodesics are measured only for those that they leave in doubt.
 */
public final class TrackSimplifier {
  /** A span of up to so many points is always split at the farthest. */
  private static final int SHORT = 256;

  private final Track track;
  private final double tolerance;

  private record Span(int from, int to, int depth) {}

  public TrackSimplifier(Track track, double tolerance) {
    this.track = track;
    this.tolerance = tolerance;
  }

  /** Returns the indices to keep. */
  public IntStream run() {
    int last = track.size() - 1;
    BitSet kept = new BitSet();
    Deque<Span> pending = new ArrayDeque<>();
    if (last >= 0) {
      kept.set(0);
      kept.set(last);
      pending.push(new Span(0, last, 0));
    }
    int patience = 4 * (Integer.SIZE - Integer.numberOfLeadingZeros(track.size()));
    while (!pending.isEmpty()) {
      Span span = pending.pop();
      if (span.to - span.from < 2) {
        continue;
      }
      Track.Leg leg = track.new Leg(span.from, span.to);
      // Where splits keep peeling off ends, as on waves, one near the middle keeps the time at n
      // log n.
      int rim =
          span.depth > patience && span.to - span.from > SHORT ? (span.to - span.from) / 4 : 0;
      int split = rim > 0 ? split(leg, span.from + rim, span.to - rim) : -1;
      split = split >= 0 ? split : split(leg, span.from + 1, span.to);
      if (split >= 0) {
        kept.set(split);
        pending.push(new Span(split, span.to, span.depth + 1));
        pending.push(new Span(span.from, split, span.depth + 1));
      }
    }
    return kept.stream();
  }

  /**
   * Returns about the farthest point of a range if that is beyond the tolerance; else any that is;
   * else −1.
   */
  private int split(Track.Leg leg, int from, int to) {
    int farthest = from;
    double most = 0;
    for (int point = from; point < to; point++) {
      double rough = leg.rough(point);
      if (rough > most) {
        most = rough;
        farthest = point;
      }
    }
    if (most + leg.error(most) <= tolerance) {
      return -1;
    } else if (most - leg.error(most) > tolerance || leg.distance(farthest) > tolerance) {
      return farthest;
    }
    farthest = -1;
    most = tolerance;
    for (int point = from; point < to; point++) {
      double rough = leg.rough(point);
      double distance = rough + leg.error(rough) > most ? leg.distance(point) : 0;
      if (distance > most) {
        most = distance;
        farthest = point;
      }
    }
    return farthest;
  }
}
