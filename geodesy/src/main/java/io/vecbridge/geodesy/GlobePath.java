package io.vecbridge.geodesy;

import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.path.ArcBounds;
import io.vecbridge.geodesy.internal.search.ArcIndex;
import java.util.List;
import net.sf.geographiclib.Accumulator;
import net.sf.geographiclib.GeodesicMask;

/**
 * A path of geodesics with an index of its segments, for one that is asked often; see {@link
 * Globe#path}. Lengths are in metres on WGS84, and in the unit of the radius on a sphere. It is
 * immutable and thread-safe.
 */
public final class GlobePath {
  private final Surface surface;
  private final List<LonLat> vertices;

  /** Per vertex, the length of the path up to it. */
  private final double[] lengths;

  private final ArcIndex segments;

  /**
   * A position on a path.
   *
   * @param position with a longitude from −180 to 180
   * @param distance from the point that was asked about, to about a micrometre on the Earth
   * @param along the length of the path up to here
   * @param segment the index of the vertex at which its segment starts
   */
  public record Nearest(LonLat position, double distance, double along, int segment) {}

  /** Takes one or more positions. */
  GlobePath(Surface surface, List<LonLat> positions) {
    this.surface = surface;
    vertices = positions.size() > 1 ? positions : List.of(positions.get(0), positions.get(0));
    lengths = new double[vertices.size()];
    Accumulator covered = new Accumulator(0);
    for (int i = 0; i + 1 < lengths.length; i++) {
      double length =
          surface.inverse(vertices.get(i), vertices.get(i + 1), GeodesicMask.DISTANCE).s12;
      covered.Add(length);
      lengths[i + 1] = covered.Sum();
    }
    segments = ArcIndex.ofPath(surface, vertices, this::arc);
  }

  private Arc arc(int segment) {
    return new Arc.Shortest(surface, vertices.get(segment), vertices.get(segment + 1));
  }

  /** Returns the length. */
  public double length() {
    return lengths[lengths.length - 1];
  }

  /**
   * Returns the narrowest rectangle around it, as {@link GlobeRegion#bounds} does. It takes O(n).
   */
  public GlobeRectangle bounds() {
    ArcBounds bounds = new ArcBounds(surface.geodesic);
    for (int i = 1; i < vertices.size(); i++) {
      bounds.add(vertices.get(i - 1), vertices.get(i));
    }
    return new GlobeRectangle(surface, bounds.sides(position -> false));
  }

  /**
   * Returns the position on the path that is closest to a point; the earliest, among those whose
   * distances differ only by rounding. The globe serves only to read the point.
   */
  public <Q> Nearest nearest(Globe<Q> globe, Q point) {
    LonLat query = globe.position(point);
    ArcIndex.Found found = segments.nearest(query, segment -> arc(segment).closest(query)).get(0);
    int segment = found.part();
    LonLat position = found.closest().position();
    double along =
        lengths[segment]
            + surface.inverse(vertices.get(segment), position, GeodesicMask.DISTANCE).s12;
    return new Nearest(
        Degrees.reduced(position),
        found.closest().distance(),
        Math.min(along, lengths[segment + 1]),
        segment);
  }

  @Override
  public String toString() {
    return "GlobePath[" + (lengths.length - 1) + " segments]";
  }
}
