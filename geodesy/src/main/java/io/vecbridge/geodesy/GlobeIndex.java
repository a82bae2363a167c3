package io.vecbridge.geodesy;

import io.vecbridge.Packed;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.Neighbor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import net.sf.geographiclib.Geodesic;

/**
 * An immutable, thread-safe index for search on a {@link Globe}. Results are sorted by geodesic
 * distance, then by input index, and are those that a scan with {@link Globe#distance} would give.
 * A negative count or radius causes an {@link IllegalArgumentException}.
 *
 * @param <T> the point type
 */
public final class GlobeIndex<T> {
  // The ellipsoid is squashed onto the unit sphere, where a k-d tree finds candidates by chord.
  // That shrinks every length by at least the polar radius, so no point in range is missed.

  /** Covers rounding in a chord. It is about 6 µm on the Earth. */
  private static final double SLACK = 1e-12;

  private final Globe<T> globe;
  private final Globe<LonLat> surface;
  private final double squash;
  private final double polarRadius;
  private final List<T> points = new ArrayList<>();

  /** Longitude and latitude of each point. */
  private final double[] degrees;

  private final KdTree<double[]> tree;

  GlobeIndex(Globe<T> globe, Geodesic geodesic, Iterable<? extends T> source) {
    this.globe = globe;
    surface = globe.forPositions();
    squash = 1 - geodesic.Flattening();
    polarRadius = geodesic.EquatorialRadius() * squash;
    source.forEach(points::add);
    degrees = new double[2 * points.size()];
    double[] unit = new double[Math.multiplyExact(3, points.size())];
    for (int i = 0; i < points.size(); i++) {
      LonLat position = globe.position(points.get(i), i);
      degrees[2 * i] = position.longitude();
      degrees[2 * i + 1] = position.latitude();
      System.arraycopy(onUnitSphere(position), 0, unit, 3 * i, 3);
    }
    tree = KdTree.of(Packed.of(unit).interleaved(3));
  }

  /** Returns the number of points. */
  public int size() {
    return points.size();
  }

  /** Returns the nearest point, or nothing if the index is empty. */
  public Optional<Neighbor<T>> nearest(T query) {
    return nearest(globe, query);
  }

  /** Returns the point nearest to a query of another type. Its globe serves only to read it. */
  public <Q> Optional<Neighbor<T>> nearest(Globe<Q> queryGlobe, Q query) {
    return nearest(queryGlobe, query, 1).stream().findFirst();
  }

  /** Returns the k nearest points, or all if there are fewer. */
  public List<Neighbor<T>> nearest(T query, int k) {
    return nearest(globe, query, k);
  }

  /** Returns the k points nearest to a query of another type. Its globe serves only to read it. */
  public <Q> List<Neighbor<T>> nearest(Globe<Q> queryGlobe, Q query, int k) {
    LonLat position = queryGlobe.position(query);
    // The nearest by chord are not always the nearest on the ellipsoid, but they bound how far to
    // look.
    List<Neighbor<T>> bound = measure(position, tree.nearest(onUnitSphere(position), k));
    if (bound.isEmpty()) {
      return bound;
    }
    return new ArrayList<>(
        within(position, bound.get(bound.size() - 1).distance()).subList(0, bound.size()));
  }

  /** Returns the points at a distance of at most {@code radius}. */
  public List<Neighbor<T>> withinDistance(T query, double radius) {
    return withinDistance(globe, query, radius);
  }

  /**
   * Returns the points within {@code radius} of a query of another type. Its globe serves only to
   * read it.
   */
  public <Q> List<Neighbor<T>> withinDistance(Globe<Q> queryGlobe, Q query, double radius) {
    return within(queryGlobe.position(query), Globe.checkedRadius(radius));
  }

  private List<Neighbor<T>> within(LonLat position, double radius) {
    double chord = 2 * Math.sin(Math.min(radius / polarRadius, Math.PI) / 2) + SLACK;
    List<Neighbor<T>> found = measure(position, tree.withinDistance(onUnitSphere(position), chord));
    found.removeIf(neighbor -> neighbor.distance() > radius);
    return found;
  }

  private List<Neighbor<T>> measure(LonLat query, List<Neighbor<double[]>> candidates) {
    List<Neighbor<T>> measured = new ArrayList<>(candidates.size());
    LonLat previous = query;
    double distance = 0;
    for (Neighbor<double[]> candidate : candidates) {
      int index = candidate.index();
      LonLat position = new LonLat(degrees[2 * index], degrees[2 * index + 1]);
      // Duplicates come one after the other, and need one geodesic only.
      boolean repeated =
          position.longitude() == previous.longitude()
              && position.latitude() == previous.latitude();
      distance = repeated ? distance : surface.distance(query, position);
      previous = position;
      measured.add(new Neighbor<>(points.get(index), index, distance));
    }
    measured.sort(
        Comparator.<Neighbor<T>>comparingDouble(Neighbor::distance)
            .thenComparingInt(Neighbor::index));
    return measured;
  }

  private double[] onUnitSphere(LonLat position) {
    double longitude = Math.toRadians(position.longitude() % 360);
    double latitude = Math.toRadians(position.latitude());
    double reduced = Math.atan2(squash * Math.sin(latitude), Math.cos(latitude));
    return new double[] {
      Math.cos(reduced) * Math.cos(longitude),
      Math.cos(reduced) * Math.sin(longitude),
      Math.sin(reduced)
    };
  }
}
