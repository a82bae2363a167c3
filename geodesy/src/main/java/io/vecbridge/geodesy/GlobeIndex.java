package io.vecbridge.geodesy;

import io.vecbridge.Packed;
import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.ring.MapRegion;
import io.vecbridge.geodesy.internal.search.Caps;
import io.vecbridge.geodesy.internal.search.GlobeSearch;
import io.vecbridge.geodesy.internal.search.Sites;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.Neighbor;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe index for search on a {@link Globe}. Results are sorted by geodesic
 * distance, then by input index, and are those that a scan with {@link Globe#distance} would give.
 * A negative count or radius causes an {@link IllegalArgumentException}.
 *
 * @param <T> the point type
 */
public final class GlobeIndex<T> {
  private final Globe<T> globe;
  private final Surface surface;
  private final Caps caps;
  private final List<T> points;
  private final Sites sites;

  /** The sites on the unit sphere. */
  private final KdTree<double[]> tree;

  /** The points by their degrees. Threads may race to fill it, and any copy will do. */
  private volatile @Nullable KdTree<double[]> map;

  GlobeIndex(Globe<T> globe, Surface surface, Iterable<? extends T> source) {
    this.globe = globe;
    this.surface = surface;
    caps = new Caps(surface.geodesic);
    points = Reading.list(source);
    sites = new Sites(points.size(), index -> globe.position(points.get(index), index));
    double[] unit = new double[Math.multiplyExact(3, sites.size())];
    for (int site = 0; site < sites.size(); site++) {
      System.arraycopy(caps.onUnitSphere(sites.position(site)), 0, unit, 3 * site, 3);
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
    return neighbors(search(queryGlobe.position(query)).nearest(k));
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
    return neighbors(
        search(queryGlobe.position(query)).within(Globe.nonNegative("radius", radius)));
  }

  /**
   * Returns the points that a region {@linkplain GlobeRegion#contains contains}, in input order and
   * in a new list.
   */
  public List<T> within(GlobeRegion region) {
    KdTree<double[]> known = map;
    if (known == null) {
      double[] degrees = new double[2 * points.size()];
      for (int site = 0; site < sites.size(); site++) {
        double[] onMap = Degrees.onMap(sites.position(site));
        for (int point = sites.firstPoint(site); point >= 0; point = sites.nextPoint(point)) {
          System.arraycopy(onMap, 0, degrees, 2 * point, 2);
        }
      }
      known = KdTree.of(Packed.of(degrees).interleaved(2));
      map = known;
    }
    int[] indices = known.indicesWithin(new OnMap(region));
    List<T> found = new ArrayList<>(indices.length);
    for (int index : indices) {
      found.add(points.get(index));
    }
    return found;
  }

  private record OnMap(GlobeRegion region) implements MapRegion {
    @Override
    public List<Box> boxes() {
      return region.boxes();
    }

    @Override
    public boolean holds(double[] point) {
      return region.locate(point) != Location.OUTSIDE;
    }
  }

  GlobeSearch search(LonLat query) {
    return new GlobeSearch(surface, caps, sites, tree, query);
  }

  private List<Neighbor<T>> neighbors(List<GlobeSearch.Found> all) {
    List<Neighbor<T>> neighbors = new ArrayList<>(all.size());
    for (GlobeSearch.Found found : all) {
      neighbors.add(new Neighbor<>(points.get(found.point()), found.point(), found.path().s12));
    }
    return neighbors;
  }
}
