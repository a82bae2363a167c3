package io.vecbridge.geodesy.internal.ring;

import io.vecbridge.Packed;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Polygon;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The index of a ring. The core's {@link Polygon} counts the chords south of a point. That count is
 * right unless the point is near an arc, and the core's {@link RegionIndex} finds the few that it
 * is near. Most points need neither, as a {@link CellCache} knows their answer.
 */
public final class RingIndex {
  /** In degrees: four ulps of a latitude of 90, so that it moves every point. */
  private static final double NUDGE = 0x1p-44;

  /** So many pieces in a row share a box. */
  private static final int RUN = 4;

  /** From so many pieces on, runs are four times as long, which saves a third of the memory. */
  private static final int MANY = 4096;

  /**
   * Where the chords go round from one side of the map to the other, with no point north of them.
   */
  private static final double BEYOND = 540;

  private static final double ABOVE = 91;

  private final RingArcs pieces;
  private final Polygon chords;
  private final RegionIndex<Run> runs;

  private final CellCache memo;

  public RingIndex(RingArcs pieces) {
    memo = new CellCache(pieces);
    this.pieces = pieces;
    chords = chords(pieces);
    int length = pieces.count() < MANY ? RUN : 4 * RUN;
    runs =
        RegionIndex.of(
            IntStream.iterate(0, first -> first < pieces.count(), first -> first + length)
                .mapToObj(first -> new Run(pieces, first, Math.min(first + length, pieces.count())))
                .toList(),
            run -> run);
  }

  private static Polygon chords(RingArcs pieces) {
    int[] drawn =
        IntStream.range(0, pieces.count()).filter(piece -> !pieces.isMark(piece)).toArray();
    DoubleStream.Builder xy = DoubleStream.builder();
    for (int i = 0; i < drawn.length; i++) {
      int next = drawn[(i + 1) % drawn.length];
      double x = pieces.x(drawn[i], 1);
      double y = pieces.y(drawn[i], 1);
      xy.add(x).add(y);
      if (x != pieces.x(next, 0)) {
        double side = Math.copySign(BEYOND, x);
        DoubleStream.of(
                side,
                y,
                side,
                ABOVE,
                -side,
                ABOVE,
                -side,
                pieces.y(next, 0),
                pieces.x(next, 0),
                pieces.y(next, 0))
            .forEach(xy);
      }
    }
    return Polygon.of(Packed.of(xy.build().toArray()).interleaved(2));
  }

  /** The parity of the arcs south of a point, or {@link RingArcs#ON}. */
  public int crossings(double[] point) {
    int cell = memo.cell(point);
    int known = memo.recall(cell);
    if (known == CellCache.UNKNOWN) {
      known = byChords(point);
      memo.keep(cell, known);
    }
    return known != CellCache.MIXED
        ? known
        : runs.firstContainingOrNull(Surface.VECTORS, point) == null
            ? byChords(point)
            : byArcs(point);
  }

  private int byChords(double[] point) {
    return chords.contains(Surface.VECTORS, point) ? 1 : 0;
  }

  private int byArcs(double[] point) {
    List<Run> near = runs.containing(Surface.VECTORS, point);
    int crossings = 0;
    for (Run run : near) {
      int more = pieces.crossings(run.from, run.to, point[0], point[1]);
      if (more == RingArcs.ON) {
        return more;
      }
      crossings += more;
    }
    // Round numbers often lie on a chord, where the polygon would not count the others.
    double[] beside = {point[0], point[1] + NUDGE};
    Location counted = chords.locate(Surface.VECTORS, beside);
    if (counted == Location.BOUNDARY) {
      return pieces.crossings(0, pieces.count(), point[0], point[1]);
    }
    for (Run run : near) {
      for (int piece = run.from; piece < run.to; piece++) {
        crossings += pieces.chordCrossing(piece, beside);
      }
    }
    return (crossings + (counted == Location.INSIDE ? 1 : 0)) % 2;
  }

  /** The points near some pieces in a row. */
  private record Run(RingArcs pieces, int from, int to) implements MapRegion {
    /** The pieces of an edge across the antimeridian lie far apart, so they get a box each. */
    @Override
    public List<Box> boxes() {
      List<double[]> boxes = new ArrayList<>(1);
      for (int piece = from; piece < to; piece++) {
        if (piece == from || pieces.x(piece, 0) != pieces.x(piece - 1, 1)) {
          boxes.add(MapRegion.nothing());
        }
        pieces.include(piece, boxes.get(boxes.size() - 1));
      }
      return boxes.stream().map(MapRegion::box).toList();
    }

    @Override
    public boolean holds(double[] point) {
      for (int piece = from; piece < to; piece++) {
        if (pieces.isNear(piece, point[0], point[1])) {
          return true;
        }
      }
      return false;
    }
  }
}
