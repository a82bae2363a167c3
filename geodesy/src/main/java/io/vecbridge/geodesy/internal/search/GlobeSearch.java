package io.vecbridge.geodesy.internal.search;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.search.Caps.Cap;
import io.vecbridge.index.KdSearch;
import io.vecbridge.index.KdTree;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.jspecify.annotations.Nullable;

/** One search of a {@link GlobeIndex}: candidates come from caps, and geodesics decide. */
public final class GlobeSearch {
  private static final Space<double[]> VECTORS = Space.of(double[].class);

  /** The candidates that are fetched beyond k, in the hope that one search is enough. */
  private static final int SPARE = 3;

  /** A point, and the geodesic to its site. */
  public record Found(int point, int site, GeodesicData path) {}

  private static final Comparator<Found> NEAREST_FIRST =
      Comparator.<Found>comparingDouble(found -> found.path.s12).thenComparingInt(Found::point);

  private final Surface surface;
  private final Caps caps;
  private final Sites sites;
  private final KdSearch<double[]> candidates;
  private final LonLat query;
  private final Set<Integer> measured = new HashSet<>();
  private final PriorityQueue<Found> best = new PriorityQueue<>(NEAREST_FIRST.reversed());

  public GlobeSearch(Surface surface, Caps caps, Sites sites, KdTree<double[]> tree, LonLat query) {
    this.surface = surface;
    this.caps = caps;
    this.sites = sites;
    this.query = query;
    candidates = tree.newSearch();
  }

  /** Returns how many geodesics it took. */
  public int work() {
    return measured.size();
  }

  /** It is done once a cap shows that no site is left within the k-th distance. */
  public List<Found> nearest(int k) {
    Cap cap = caps.around(query);
    long count = k <= 0 ? k : (long) k + SPARE;
    for (int round = 1; !exhausts(cap, (int) Math.min(count, Integer.MAX_VALUE), k); round++) {
      // Each kind of cap is tight where the other is not.
      Cap touching = round % 3 == 0 ? null : touching(requireNonNull(best.peek()));
      cap = touching != null ? touching : caps.around(query);
      count = Math.min(2 * count, Integer.MAX_VALUE);
    }
    return sorted();
  }

  private boolean exhausts(Cap cap, int count, int k) {
    int found = candidates.nearest(VECTORS, cap.center(), count);
    for (int rank = 0; rank < found; rank++) {
      if (best.size() == k
          && candidates.distance(rank)
              > cap.chord().applyAsDouble(requireNonNull(best.peek()).path.s12)) {
        return true;
      }
      measure(candidates.index(rank), k, Double.POSITIVE_INFINITY);
    }
    return found < count || k == 0;
  }

  public List<Found> within(double radius) {
    Cap cap = caps.around(query);
    // Where the circle only grazes the points, the cap around the query would take in far more.
    if (candidates.nearest(VECTORS, cap.center(), 1) == 1
        && candidates.distance(0) > cap.chord().applyAsDouble(0.98 * radius)) {
      if (candidates.distance(0) > cap.chord().applyAsDouble(radius)) {
        return List.of();
      }
      int site = candidates.index(0);
      cap = Objects.requireNonNullElse(touching(new Found(0, site, path(site))), cap);
    }
    int found = candidates.withinDistance(VECTORS, cap.center(), cap.chord().applyAsDouble(radius));
    for (int rank = 0; rank < found; rank++) {
      measure(candidates.index(rank), Integer.MAX_VALUE, radius);
    }
    return sorted();
  }

  private @Nullable Cap touching(Found found) {
    return caps.touching(sites.position(found.site), found.path);
  }

  private GeodesicData path(int site) {
    return surface.inverse(
        query, sites.position(site), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
  }

  private void measure(int site, int k, double radius) {
    if (!measured.add(site)) {
      return;
    }
    GeodesicData path = path(site);
    for (int point = sites.firstPoint(site);
        point >= 0 && path.s12 <= radius;
        point = sites.nextPoint(point)) {
      Found found = new Found(point, site, path);
      best.add(found);
      if (best.size() > k && requireNonNull(best.poll()).point == point) {
        return;
      }
    }
  }

  private List<Found> sorted() {
    return best.stream().sorted(NEAREST_FIRST).toList();
  }
}
