package io.vecbridge.geodesy.internal.ring;

import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.shape.Orientation;
import java.util.Arrays;
import net.sf.geographiclib.Pair;

/**
 * A ring of great circles, drawn on the map of longitude and latitude. A point is asked about by
 * the line from it to the south: the map's longitudes are exact, so a piece either spans that line
 * or does not.
 *
 * <p>Each piece has a straight chord on the map, and a bulge that its true arc stays within. An
 * edge through a pole is two meridians and a stretch of the map's rim. One across the antimeridian
 * is drawn twice, out of the map on one side and into it on the other. The map's longitudes are
 * −180 up to 180, and a pole is asked about at longitude 0.
 */
public final class RingArcs {
  /** A result of {@link #crossings}: the point lies on a piece. */
  public static final int ON = -1;

  /** The bulge of a piece that only repeats part of the ring at another place of the map. */
  private static final double MARK = -1;

  /** In degrees, more than the rounding of a chord. */
  private static final double MIN_BULGE = 1e-11;

  /**
   * Longitude and latitude of each vertex, and of the first again. Then come the ends of those
   * pieces that are not whole edges.
   */
  private double[] degrees;

  private int used;

  // Per piece where its start is among those, which its end follows; and its bulge.
  private int[] starts;
  private double[] bulges;
  private int count;

  /**
   * Takes the longitude, above −180 and up to 180, and the latitude of each vertex of an open ring.
   */
  public RingArcs(double[] ring) {
    used = ring.length + 2;
    degrees = Arrays.copyOf(ring, used);
    System.arraycopy(ring, 0, degrees, ring.length, 2);
    starts = new int[ring.length / 2];
    bulges = new double[starts.length];
    for (int at = 0; at < ring.length; at += 2) {
      edge(at, degrees[at], degrees[at + 1], degrees[at + 2], degrees[at + 3]);
    }
  }

  /** The longitude of a vertex, from 0 up to their number. */
  double longitude(int vertex) {
    return degrees[2 * vertex];
  }

  double latitude(int vertex) {
    return degrees[2 * vertex + 1];
  }

  private void edge(int at, double fromX, double fromY, double toX, double toY) {
    double turn = Math.abs(toX - fromX);
    if (fromX == 180) {
      add(-180, fromY, -180, fromY, MARK);
    }
    if (Math.abs(fromY) == 90 || Math.abs(toY) == 90 || turn == 180) {
      double pole =
          Math.abs(fromY) == 90
              ? fromY
              : Math.abs(toY) == 90 ? toY : Math.copySign(90, fromY + toY);
      meridian(fromX, fromY, pole);
      add(fromX, pole, toX, pole, MIN_BULGE);
      meridian(toX, pole, toY);
      add(0, pole, 0, pole, MARK);
    } else if (turn == 0 && fromX == 180) {
      meridian(fromX, fromY, toY);
    } else if (turn < 180) {
      add(at, turn == 0 ? 0 : bulge(turn, fromY, toY));
    } else {
      double shift = Math.copySign(360, fromX - toX);
      add(fromX, fromY, toX + shift, toY, bulge(360 - turn, fromY, toY));
      add(fromX - shift, fromY, toX, toY, bulge(360 - turn, fromY, toY));
    }
  }

  private void meridian(double x, double fromY, double toY) {
    add(x, fromY, x, toY, 0);
    if (x == 180) {
      add(-180, fromY, -180, toY, MARK);
    }
  }

  private void add(double fromX, double fromY, double toX, double toY, double bulge) {
    degrees = used + 4 <= degrees.length ? degrees : Arrays.copyOf(degrees, grown(used));
    System.arraycopy(new double[] {fromX, fromY, toX, toY}, 0, degrees, used, 4);
    add(used, bulge);
    used += 4;
  }

  private void add(int start, double bulge) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, grown(count));
      bulges = Arrays.copyOf(bulges, starts.length);
    }
    starts[count] = start;
    bulges[count++] = bulge;
  }

  /** A long ring mostly has few more pieces than edges. */
  private static int grown(int length) {
    return length + length / 8 + 16;
  }

  /**
   * Bounds how far in latitude an arc is from its chord. On a great circle φ″ = −sin φ cos φ − 2
   * φ′² tan φ, by longitude, and a curve leaves its chord by at most an eighth of its second
   * derivative times the square of its width.
   */
  public static double bulge(double turn, double fromY, double toY) {
    double width = Math.toRadians(turn);
    double length = width + Math.toRadians(Math.abs(toY - fromY));
    double toPole = Math.toRadians(90 - Math.max(Math.abs(fromY), Math.abs(toY))) - width / 2;
    // The cosine of the latitude changes along the arc by at most this factor, and the slope with
    // its square.
    double change = 1 + 1.6 * length / toPole;
    double rise = length * change * change;
    return Math.toDegrees(
            toPole > 0
                ? Math.min(length, (width * width / 2 + 2 * rise * rise / toPole) / 8)
                : length)
        + MIN_BULGE;
  }

  public int count() {
    return count;
  }

  boolean isMark(int piece) {
    return bulges[piece] == MARK;
  }

  /** The longitude of a piece's start (0) or end (1). */
  double x(int piece, int end) {
    return degrees[starts[piece] + 2 * end];
  }

  double y(int piece, int end) {
    return degrees[starts[piece] + 2 * end + 1];
  }

  /** Widens a box, of least x and y and greatest x and y, to hold a piece's arc. */
  void include(int piece, double[] box) {
    box[0] = Math.min(box[0], Math.min(x(piece, 0), x(piece, 1)));
    box[1] = Math.min(box[1], -outermost(piece, -1));
    box[2] = Math.max(box[2], Math.max(x(piece, 0), x(piece, 1)));
    box[3] = Math.max(box[3], outermost(piece, 1));
  }

  /**
   * No less than the greatest latitude of a piece, each times a sign. On an arc of width w, tan φ
   * is at most k = 1 / cos(w / 2) times that at the higher end. So φ gains at most (k − 1) sin φ
   * cos φ, and nothing if both ends lie below the equator.
   */
  private double outermost(int piece, int sign) {
    double end = Math.max(sign * y(piece, 0), sign * y(piece, 1));
    double width = Math.toRadians(x(piece, 1) - x(piece, 0));
    // These are at least 1 − cos(w / 2), and sin φ cos φ in degrees.
    double drop = width * width / 8;
    double slope = Math.max(0, Math.min(Math.min(end, 90 - end), Math.toDegrees(0.5)));
    double bulge = Math.max(0, bulges[piece]);
    return end + (drop < 1 ? Math.min(bulge, drop / (1 - drop) * slope + MIN_BULGE) : bulge);
  }

  /**
   * How far north (1) or south (−1) an arc may get between two longitudes, which may lie beyond its
   * ends.
   */
  double reach(int piece, double west, double east, int sign) {
    double width = x(piece, 1) - x(piece, 0);
    double rise = y(piece, 1) - y(piece, 0);
    double first = width == 0 ? 0 : Math.max(0, Math.min(1, (west - x(piece, 0)) / width));
    double second = width == 0 ? 1 : Math.max(0, Math.min(1, (east - x(piece, 0)) / width));
    return y(piece, 0)
        + sign
            * (Math.max(sign * first * rise, sign * second * rise)
                + Math.max(MIN_BULGE, bulges[piece]));
  }

  /** Whether a point may be on a piece, or on different sides of its arc and its chord. */
  boolean isNear(int piece, double x, double y) {
    return spans(piece, x) && Math.abs(offset(piece, x, y)) <= Math.abs(bulges[piece]);
  }

  private boolean spans(int piece, double x) {
    return (x >= x(piece, 0) || x >= x(piece, 1)) && (x <= x(piece, 0) || x <= x(piece, 1));
  }

  /** How far north of a chord a point is. For a meridian, it is 0 on it and infinite beyond. */
  private double offset(int piece, double x, double y) {
    double fromY = y(piece, 0);
    double toY = y(piece, 1);
    if (x(piece, 0) == x(piece, 1)) {
      return y >= Math.min(fromY, toY) && y <= Math.max(fromY, toY) ? 0 : Double.POSITIVE_INFINITY;
    }
    return y - fromY - (x - x(piece, 0)) / (x(piece, 1) - x(piece, 0)) * (toY - fromY);
  }

  /**
   * A piece's east end does not count, so that the line from a point crosses a vertex only once.
   */
  private boolean straddles(int piece, double x) {
    return (x(piece, 0) > x) != (x(piece, 1) > x);
  }

  /** The parity of the arcs, of some pieces, that the line to the south crosses; or {@link #ON}. */
  public int crossings(int from, int to, double x, double y) {
    int crossings = 0;
    for (int piece = from; piece < to; piece++) {
      int crossing = crossing(piece, x, y);
      if (crossing == ON) {
        return ON;
      }
      crossings ^= crossing;
    }
    return crossings;
  }

  /** It does not depend on the arc's direction, so two rings that share an edge agree. */
  private int crossing(int piece, double x, double y) {
    if (!spans(piece, x)) {
      return 0;
    }
    double offset = offset(piece, x, y);
    double bulge = bulges[piece];
    double side = bulge > 0 && Math.abs(offset) <= bulge ? northOfArc(piece, x, y) : offset;
    return side == 0 ? ON : side > 0 && straddles(piece, x) ? 1 : 0;
  }

  /**
   * Seen from straight above the point, the arc passes it on the same side as the line between its
   * ends.
   */
  private double northOfArc(int piece, double x, double y) {
    int west = westEnd(piece);
    if (x == x(piece, 0) || x == x(piece, 1) || Math.abs(y(piece, 0)) == 90) {
      return y - y(piece, x == x(piece, 0) ? 0 : 1);
    }
    Orientation turn =
        Orientation.of(
            Surface.VECTORS, seen(piece, west, x, y), seen(piece, 1 - west, x, y), new double[2]);
    return turn == Orientation.COLLINEAR ? 0 : turn == Orientation.COUNTERCLOCKWISE ? 1 : -1;
  }

  private int westEnd(int piece) {
    return x(piece, 0) < x(piece, 1) ? 0 : 1;
  }

  /**
   * An end, as east and north on the unit sphere from above a point. Both keep their digits near
   * it.
   */
  private double[] seen(int piece, int end, double x, double y) {
    double cos = Surface.sinCos(y(piece, end)).second;
    Pair half = Surface.sinCos((x(piece, end) - x) / 2);
    return new double[] {
      2 * cos * half.first * half.second,
      Surface.sinCos(y(piece, end) - y).first
          + 2 * cos * Surface.sinCos(y).first * half.first * half.first
    };
  }

  /** How often the line to the south crosses a chord that the point is not on, exactly. */
  int chordCrossing(int piece, double[] point) {
    int west = westEnd(piece);
    return straddles(piece, point[0])
            && Orientation.of(
                    Surface.VECTORS,
                    new double[] {x(piece, west), y(piece, west)},
                    new double[] {x(piece, 1 - west), y(piece, 1 - west)},
                    point)
                == Orientation.COUNTERCLOCKWISE
        ? 1
        : 0;
  }

  /**
   * The area between a piece and the north pole on the unit sphere, positive if it runs east; for a
   * twice-drawn edge, once.
   */
  double areaToTheNorth(int piece) {
    double width = x(piece, 1) - x(piece, 0);
    if (width == 0 || Math.max(x(piece, 0), x(piece, 1)) > 180) {
      return 0;
    }
    Pair half = Surface.sinCos(width / 2);
    double from = Math.tan(Math.toRadians(y(piece, 0)) / 2);
    double to = Math.tan(Math.toRadians(y(piece, 1)) / 2);
    return Math.toRadians(width)
        - 2 * Math.atan2(half.first * (from + to), half.second * (1 + from * to));
  }
}
