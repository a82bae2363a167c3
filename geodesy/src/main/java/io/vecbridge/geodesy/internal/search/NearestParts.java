package io.vecbridge.geodesy.internal.search;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.search.ArcIndex.Found;
import io.vecbridge.geodesy.internal.search.Caps.Cap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntFunction;
import net.sf.geographiclib.GeodesicMask;
import org.jspecify.annotations.Nullable;

/**
 * One best-first search of an {@link ArcIndex}. A node's key is the greatest of its bounds by three
 * {@link Caps}: that around the query, one that touches the best point so far, and one that touches
 * the node itself or a group that it is in. The last takes a geodesic, so it is made only where it
 * is likely to rule the node out.
 */
final class NearestParts {
  private final Surface surface;
  private final Caps caps;
  private final LonLat query;
  private final IntFunction<Arc.Closest> measure;
  private final Cap around;

  private final PriorityQueue<Entry> queue = new PriorityQueue<>();
  private final Map<Integer, Arc.Closest> measured = new TreeMap<>();
  private double least = Double.POSITIVE_INFINITY;

  /** No node with a greater key matters. */
  private double limit = Double.POSITIVE_INFINITY;

  private @Nullable Cap atBest;

  /** A node with its key, and the touching caps that went into that. */
  private record Entry(Node node, double key, @Nullable Cap atBest, @Nullable Cap own)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return Double.compare(key, other.key);
    }
  }

  NearestParts(Surface surface, Caps caps, LonLat query, IntFunction<Arc.Closest> measure) {
    this.surface = surface;
    this.caps = caps;
    this.query = query;
    this.measure = measure;
    around = caps.around(query);
  }

  @SuppressWarnings("ReferenceEquality") // A cap is known by identity.
  List<Found> among(List<Node> roots) {
    roots.forEach(root -> queue.add(new Entry(root, 0, null, null)));
    for (Entry entry = queue.poll(); entry != null && entry.key <= limit; entry = queue.poll()) {
      Node node = entry.node;
      if (entry.atBest != atBest) {
        offer(node, raised(entry.key, node, atBest), entry.own);
        continue;
      }
      Cap closer = closerCap(entry);
      if (closer != null) {
        offer(node, raised(entry.key, node, closer), closer);
      } else if (node.part() >= 0) {
        consider(measured.computeIfAbsent(node.part(), measure::apply));
      } else {
        for (Node child : node.children().get()) {
          double key =
              raised(raised(raised(entry.key, child, around), child, atBest), child, entry.own);
          offer(child, key, entry.own);
        }
      }
    }
    List<Found> found = new ArrayList<>();
    measured.forEach((part, closest) -> found.add(new Found(part, closest)));
    found.removeIf(each -> each.closest().distance() > least + surface.noise());
    return found;
  }

  private double raised(double key, Node node, @Nullable Cap cap) {
    return cap == null || key > limit
        ? key
        : Math.max(key, cap.leastKey().applyAsDouble(node.leastChord(cap)));
  }

  private void offer(Node node, double key, @Nullable Cap own) {
    if (key <= limit) {
      queue.add(new Entry(node, key, atBest, own));
    }
  }

  private void consider(Arc.Closest closest) {
    if (closest.distance() < least) {
      least = closest.distance();
      limit = caps.key(least + 3 * surface.noise());
      // Most searches end here, and need no cap.
      Entry next = queue.peek();
      atBest = next == null || next.key > limit ? atBest : touching(closest.position());
    }
  }

  private @Nullable Cap touching(LonLat position) {
    return caps.touching(
        position, surface.inverse(query, position, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH));
  }

  /** Returns a cap that touches a node, if the others are too loose there to rule it out. */
  private @Nullable Cap closerCap(Entry entry) {
    Volume volume = atBest == null ? null : entry.node.volume();
    if (atBest == null || volume == null) {
      return null;
    }
    double[] middle = volume.middle();
    double away = VECTORS.distance(middle, atBest.tightAt());
    away = entry.own == null ? away : Math.min(away, VECTORS.distance(middle, entry.own.tightAt()));
    return away > 2 * volume.size() + Volume.ROUNDING && entry.key + caps.looseness(away) > limit
        ? touching(caps.positionOf(middle))
        : null;
  }
}
