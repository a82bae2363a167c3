package io.vecbridge.geodesy.internal.ring;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.shape.Box;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One ring of great circles, and its smaller side. Its fields are plain, as serialisers such as
 * Kryo copy them.
 */
public final class Loop {
  /** Building the chart costs about as much as this many scans. */
  private static final int SCANS_BEFORE_CHART = 256;

  private static final int MIN_CHARTED = 12;

  /** The number of vertices. The first does not count twice. */
  private final int size;

  /** It also keeps the vertices. */
  private final RingArcs pieces;

  /** 1 if the smaller side is where an even number of arcs lie to the south. */
  private final int flip;

  /** On the map, for the western and the eastern half: least x and y, greatest x and y. */
  private final double[] west = MapRegion.nothing();

  private final double[] east = MapRegion.nothing();

  // Threads may race to fill these: the chart holds final fields only, and any copy will do.
  private transient @Nullable RingIndex chart;
  private transient int scans;

  /**
   * Takes one or more positions.
   *
   * @throws IllegalArgumentException if an edge joins antipodes
   */
  public Loop(List<LonLat> ring) {
    LonLat first = ring.get(0);
    LonLat last = ring.get(ring.size() - 1);
    boolean closed =
        ring.size() > 1
            && first.latitude() == last.latitude()
            && Degrees.reducedLongitude(first) == Degrees.reducedLongitude(last);
    size = closed ? ring.size() - 1 : ring.size();
    double[] degrees = new double[2 * size];
    Arrays.setAll(
        degrees,
        i ->
            i % 2 == 0
                ? Degrees.reducedLongitude(ring.get(i / 2))
                : ring.get(i / 2).latitude() + 0.0);
    pieces = new RingArcs(degrees);
    for (int edge = 0; edge < size; edge++) {
      requireDirection(edge);
    }
    int around = 0;
    for (int piece = 0; piece < pieces.count(); piece++) {
      pieces.include(piece, pieces.x(piece, 0) + pieces.x(piece, 1) < 0 ? west : east);
      around ^= (pieces.x(piece, 0) > 0) != (pieces.x(piece, 1) > 0) ? 1 : 0;
    }
    // Within less than half the longitudes, the odd side is the smaller.
    flip = Math.max(west[2], east[2]) - Math.min(west[0], east[0]) < 180 ? 0 : flip();
    if (flip == 1 || around == 1) {
      west[0] = -180;
      west[1] = flip == 1 ? -90 : Math.min(west[1], east[1]);
      west[2] = 180;
      west[3] = flip != around ? 90 : Math.max(west[3], east[3]);
    } else if (west[0] <= west[2] && east[0] <= east[2]) {
      west[1] = Math.min(west[1], east[1]);
      west[3] = Math.max(west[3], east[3]);
      east[1] = west[1];
      east[3] = west[3];
    }
  }

  public int size() {
    return size;
  }

  /** Any index from 0 up counts on around the ring. */
  public LonLat vertex(int index) {
    return new LonLat(pieces.longitude(index % size), pieces.latitude(index % size));
  }

  public List<LonLat> vertices() {
    return IntStream.range(0, size()).mapToObj(this::vertex).toList();
  }

  /** The degrees, with the first vertex again at the end. */
  public double[] closed() {
    double[] closed = new double[2 * size + 2];
    Arrays.setAll(closed, i -> i % 2 == 0 ? pieces.longitude(i / 2) : pieces.latitude(i / 2));
    return closed;
  }

  public double[] up(int index) {
    return Surface.up(pieces.longitude(index % size), pieces.latitude(index % size));
  }

  private void requireDirection(int edge) {
    boolean mayOppose = Math.abs(pieces.latitude(edge) + pieces.latitude(edge + 1)) < 1e-9;
    if (mayOppose && Surface.VECTORS.length(Surface.VECTORS.add(up(edge), up(edge + 1))) < 1e-12) {
      throw new IllegalArgumentException(
          "The edge at index "
              + edge
              + " joins the antipodes "
              + vertex(edge)
              + " and "
              + vertex(edge + 1)
              + ", so it could go any way. Put a vertex between them");
    }
  }

  /**
   * Counted with their directions, the arcs south of a point add up to one number on one side of
   * the ring, and to the next on the other. The mean over the sphere is nearer to that of the
   * larger side. A hemisphere goes by the number nearer 0.
   */
  private int flip() {
    double mean = Math.abs(areaToTheNorth()) / (4 * Math.PI);
    return (int) (Math.round(mean - 1e-13) % 2);
  }

  /** The area to the left on the unit sphere, give or take whole spheres. */
  double areaToTheNorth() {
    return IntStream.range(0, pieces.count()).mapToDouble(pieces::areaToTheNorth).sum();
  }

  /** The longest chord of the unit sphere from the first vertex to another. */
  double reach() {
    double[] first = up(0);
    return IntStream.range(0, size())
        .mapToDouble(vertex -> Surface.VECTORS.distance(first, up(vertex)))
        .max()
        .orElseThrow();
  }

  /** Boxes on the map that hold the ring and its smaller side. */
  public List<Box> boxes() {
    return Stream.of(west, east).filter(box -> box[0] <= box[2]).map(MapRegion::box).toList();
  }

  private static boolean holds(double[] box, double[] point) {
    return point[0] >= box[0] && point[0] <= box[2] && point[1] >= box[1] && point[1] <= box[3];
  }

  /** Returns 1 on the smaller side, 0 on the other, or {@link RingArcs#ON}. */
  int side(double[] point) {
    return holds(east, point) || holds(west, point) ? sideWithinBoxes(point) : 0;
  }

  public int sideWithinBoxes(double[] point) {
    RingIndex index = chart;
    if (index == null && pieces.count() >= MIN_CHARTED && scans++ >= SCANS_BEFORE_CHART) {
      index = new RingIndex(pieces);
      chart = index;
    }
    int crossings =
        index != null
            ? index.crossings(point)
            : pieces.crossings(0, pieces.count(), point[0], point[1]);
    return crossings == RingArcs.ON ? crossings : crossings ^ flip;
  }
}
