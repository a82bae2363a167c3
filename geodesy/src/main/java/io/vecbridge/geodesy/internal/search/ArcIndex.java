package io.vecbridge.geodesy.internal.search;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.search.Caps.Cap;
import io.vecbridge.index.Neighbor;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import net.sf.geographiclib.GeodesicMask;

/**
 * Finds the nearest of many arcs, and of other things that lie within a cap. On the unit sphere of
 * {@link Caps}, each is one or more pieces: a chord, and how far from that it strays. Runs of
 * pieces have their boxes in a {@link RegionIndex}. Chords rule out most, and the rest are measured
 * from the likeliest on.
 */
public final class ArcIndex {
  private static final int RUN = 8;

  /** The longest piece, in radians. */
  private static final double MAX_PIECE = 0.05;

  /** Covers the rounding of a position on the unit sphere. */
  private static final double ROUNDING = 1e-14;

  // A piece has its start, its end, and then these.
  private static final int STRAY = 6;
  private static final int PART = 7;
  private static final int PIECE = 8;

  private final Surface surface;
  private final Caps caps;
  private final double[] pieces;
  private final RegionIndex<Run> runs;

  private record Run(int from, int to) {}

  /** A part by its number, and its closest position. */
  public record Found(int part, Arc.Closest closest) {}

  private record Candidate(int part, double chord) {}

  /** Collects parts. Those that follow each other should lie near each other. */
  public static final class Builder {
    private final Surface surface;
    private final Caps caps;
    private final double step;
    private double[] pieces = new double[RUN * PIECE];
    private int size;
    private final List<Run> runs = new ArrayList<>();
    private int runStart;

    /**
     * Takes the arcs' mean chord on the unit sphere. Pieces of twice that are at most half as many
     * again.
     */
    public Builder(Surface surface, double meanChord) {
      this.surface = surface;
      caps = new Caps(surface.geodesic);
      step = Math.min(MAX_PIECE, 2 * meanChord + ROUNDING);
    }

    /** Takes an arc by its ends, and asks for the rest only if it is long. */
    public void addArc(int part, LonLat start, LonLat end, Supplier<Arc> whole) {
      double[] from = caps.onUnitSphere(start);
      double[] last = caps.onUnitSphere(end);
      if (size > 0 && !Arrays.equals(pieces, size - PIECE + 3, size - PIECE + 6, from, 0, 3)) {
        endRun();
      }
      int count = 1 + (int) (2 * Math.asin(Math.min(1, VECTORS.distance(from, last) / 2)) / step);
      Arc arc = count > 1 ? whole.get() : null;
      for (int i = 1; i <= count; i++) {
        double[] to =
            arc == null || i == count ? last : caps.onUnitSphere(arc.position((double) i / count));
        // An arc of a great circle leaves its chord by an eighth of the square, and a geodesic by
        // little more.
        add(part, from, to, VECTORS.distanceSquared(from, to) / 7);
        from = to;
      }
    }

    /** Takes something that lies within a distance of a position. */
    public void addCap(int part, LonLat center, double distance) {
      Cap cap = caps.around(center);
      endRun();
      add(part, cap.center(), cap.center(), cap.chord().applyAsDouble(distance));
      endRun();
    }

    private void add(int part, double[] from, double[] to, double stray) {
      pieces = size < pieces.length ? pieces : Arrays.copyOf(pieces, Math.multiplyExact(2, size));
      System.arraycopy(from, 0, pieces, size, 3);
      System.arraycopy(to, 0, pieces, size + 3, 3);
      pieces[size + STRAY] = stray + ROUNDING;
      pieces[size + PART] = part;
      size += PIECE;
      if (size - runStart == RUN * PIECE) {
        endRun();
      }
    }

    private void endRun() {
      if (size > runStart) {
        runs.add(new Run(runStart, size));
      }
      runStart = size;
    }

    public ArcIndex build() {
      endRun();
      return new ArcIndex(surface, caps, Arrays.copyOf(pieces, size), runs);
    }
  }

  private ArcIndex(Surface surface, Caps caps, double[] pieces, List<Run> all) {
    this.surface = surface;
    this.caps = caps;
    this.pieces = pieces;
    runs = RegionIndex.of(all, run -> box(pieces, run));
  }

  private static Box box(double[] pieces, Run run) {
    double[] min = {2, 2, 2};
    double[] max = {-2, -2, -2};
    for (int at = run.from; at < run.to; at += PIECE) {
      for (int i = 0; i < 6; i++) {
        min[i % 3] = Math.min(min[i % 3], pieces[at + i] - pieces[at + STRAY]);
        max[i % 3] = Math.max(max[i % 3], pieces[at + i] + pieces[at + STRAY]);
      }
    }
    return Box.of(VECTORS, min, max);
  }

  /** No more than the distance in space from a point to a piece. */
  private double leastChord(int at, double[] point) {
    double dot = 0;
    double square = Double.MIN_NORMAL;
    for (int axis = 0; axis < 3; axis++) {
      double along = pieces[at + 3 + axis] - pieces[at + axis];
      dot += along * (point[axis] - pieces[at + axis]);
      square += along * along;
    }
    double t = dot <= 0 ? 0 : dot >= square ? 1 : dot / square;
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
      double offset =
          point[axis] - pieces[at + axis] - t * (pieces[at + 3 + axis] - pieces[at + axis]);
      squares += offset * offset;
    }
    return Math.sqrt(squares) - pieces[at + STRAY];
  }

  /**
   * Returns the nearest part and all whose distances differ from its only by rounding, in the order
   * of their numbers; or nothing, if there are no parts.
   */
  public List<Found> nearest(LonLat query, IntFunction<Arc.Closest> measure) {
    Cap cap = caps.around(query);
    Optional<Neighbor<Run>> run = runs.nearest(VECTORS, cap.center());
    if (run.isEmpty()) {
      return List.of();
    }
    int first = likeliest(run.get().point(), cap.center());
    Arc.Closest best = measure.apply(first);
    Map<Integer, Arc.Closest> measured = new TreeMap<>(Map.of(first, best));
    double least = best.distance();
    Cap touching =
        caps.touching(
            best.position(),
            surface.inverse(query, best.position(), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH));
    cap = touching != null ? touching : cap;
    for (Candidate candidate : candidates(cap.center(), reach(cap, least))) {
      if (candidate.chord > reach(cap, least)) {
        break;
      }
      least = Math.min(least, measured.computeIfAbsent(candidate.part, measure::apply).distance());
    }
    List<Found> found = new ArrayList<>();
    for (Map.Entry<Integer, Arc.Closest> entry : measured.entrySet()) {
      if (entry.getValue().distance() <= least + surface.noise()) {
        found.add(new Found(entry.getKey(), entry.getValue()));
      }
    }
    return found;
  }

  /** Returns the first of the least distances that were measured. */
  public Optional<Found> least(LonLat query, IntFunction<Arc.Closest> measure) {
    return nearest(query, measure).stream()
        .min(Comparator.comparingDouble(found -> found.closest.distance()));
  }

  private double reach(Cap cap, double distance) {
    return cap.chord().applyAsDouble(distance + 3 * surface.noise());
  }

  private int likeliest(Run run, double[] point) {
    int best = run.from;
    for (int at = run.from + PIECE; at < run.to; at += PIECE) {
      best = leastChord(at, point) < leastChord(best, point) ? at : best;
    }
    return (int) pieces[best + PART];
  }

  private List<Candidate> candidates(double[] center, double reach) {
    List<Candidate> candidates = new ArrayList<>();
    for (Run run : runs.intersecting(Ball.of(VECTORS, center, reach))) {
      for (int at = run.from; at < run.to; at += PIECE) {
        double chord = leastChord(at, center);
        if (chord <= reach) {
          candidates.add(new Candidate((int) pieces[at + PART], chord));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::chord));
    return candidates;
  }
}
