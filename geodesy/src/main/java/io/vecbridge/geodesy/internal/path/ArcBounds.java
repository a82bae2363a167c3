package io.vecbridge.geodesy.internal.path;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Degrees;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicLine;

/**
 * The narrowest range of longitudes and latitudes that holds some geodesics, and what they enclose.
 */
public final class ArcBounds {
  /** In degrees, more than the error of an arc's highest latitude: 0.1 µm on the Earth. */
  private static final double MARGIN = 1e-12;

  private final Geodesic geodesic;

  /** The longitudes that are covered, as disjoint ranges from west to east within ±180. */
  private final TreeMap<Double, Double> covered = new TreeMap<>();

  private double south = 90;
  private double north = -90;

  public ArcBounds(Geodesic geodesic) {
    this.geodesic = geodesic;
  }

  /** Takes the shortest path between two positions. */
  public void add(LonLat a, LonLat b) {
    south = Math.min(south, Math.min(a.latitude(), b.latitude()));
    north = Math.max(north, Math.max(a.latitude(), b.latitude()));
    // A pole has no longitude of its own.
    double from = Degrees.reducedLongitude(Math.abs(a.latitude()) == 90 ? b : a);
    double to = Math.abs(b.latitude()) == 90 ? from : Degrees.reducedLongitude(b);
    double west = Math.min(from, to);
    double east = Math.max(from, to);
    if (east - west == 180) {
      cover(west, west);
      cover(east, east);
    } else if (east - west > 180) {
      cover(-180, west);
      cover(east, 180);
    } else if (a.latitude() != b.latitude() || Math.abs(a.latitude()) < 90) {
      cover(west, east);
    }
    // An arc gets no farther from its ends than it is long.
    double length =
        Math.min(east - west, 360 - (east - west)) + Math.abs(a.latitude() - b.latitude());
    if (west < east && (a.latitude() + length > north || a.latitude() - length < south)) {
      addTurningPoint(geodesic.InverseLine(a.latitude(), from, b.latitude(), to));
    }
  }

  private void addTurningPoint(GeodesicLine line) {
    double start = Math.abs(line.Azimuth());
    double end = Math.abs(line.ArcPosition(line.Arc()).azi2);
    if ((start - 90) * (end - 90) < 0) {
      double highest =
          Math.min(90, Math.abs(line.ArcPosition(90 - line.EquatorialArc()).lat2) + MARGIN);
      north = start < 90 ? Math.max(north, highest) : north;
      south = start < 90 ? south : Math.min(south, -highest);
    }
  }

  private void cover(double west, double east) {
    double from = west;
    double to = east;
    for (Map.Entry<Double, Double> other = covered.floorEntry(to);
        other != null && other.getValue() >= from;
        other = covered.floorEntry(to)) {
      from = Math.min(from, other.getKey());
      to = Math.max(to, other.getValue());
      covered.remove(other.getKey());
    }
    covered.put(from, to);
  }

  /**
   * Returns west, south, east and north, given what the arcs enclose. A meridian that meets no arc
   * is all inside or all outside, and the widest gap of those outside is left out.
   */
  public double[] sides(Predicate<LonLat> enclosed) {
    double[] sides = {
      -180,
      enclosed.test(new LonLat(0, -90)) ? -90 : south,
      180,
      enclosed.test(new LonLat(0, 90)) ? 90 : north
    };
    if (covered.isEmpty()) {
      cover(0, 0);
    }
    double widest = 0;
    double before = covered.lastEntry().getValue();
    for (Map.Entry<Double, Double> range : covered.entrySet()) {
      double gap = range.getKey() - before + (range.getKey() > before ? 0 : 360);
      if (gap > widest && !enclosed.test(new LonLat(before + gap / 2, 0))) {
        widest = gap;
        sides[0] = range.getKey();
        sides[2] = before;
      }
      before = range.getValue();
    }
    return sides;
  }
}
