package io.vecbridge.geodesy.internal.search;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest of many arcs and other parts, through a tree of their volumes on the unit
 * sphere of {@link Caps}. The arcs of a long ring get their own tree when a search first comes to
 * it.
 */
public final class ArcIndex {
  /**
   * In units of the flattening, twice the most that a geodesic bends on the unit sphere. It is a
   * great circle that drifts in longitude by at most the flattening for each radian.
   */
  private static final double GEODESIC_CURVATURE = 4;

  private final Surface surface;
  private final Caps caps;
  final List<Node> roots;

  /** A part by its number, and its closest position. */
  public record Found(int part, Arc.Closest closest) {}

  /** Collects parts. Each comes with boxes of longitude and latitude that together hold it. */
  public static final class Builder {
    private final Surface surface;
    private final Caps caps;
    private final List<Node> nodes = new ArrayList<>();

    public Builder(Surface surface) {
      this.surface = surface;
      caps = new Caps(surface.geodesic);
    }

    /**
     * Takes a ring of great circles, with numbers from {@code first} on. Squashing is linear, so
     * they stay great circles.
     */
    public void addRing(int first, int count, IntFunction<LonLat> vertices, List<Box> boxes) {
      Chain chain =
          new Chain(
              caps,
              first,
              count,
              vertices,
              i -> new Arc.GreatCircle(surface, vertices.apply(i), vertices.apply(i + 1)),
              0);
      Capsule capsule = chain.capsuleIfShort();
      boxes.forEach(box -> nodes.add(new Node(capsule, Quadrangle.of(box, caps), -1, chain::tree)));
    }

    /** Takes something that lies within a distance of a position. */
    public void addCircle(int part, LonLat center, double distance, List<Box> boxes) {
      Caps.Cap cap = caps.around(center);
      // No chord is shorter than the sine of its angle.
      add(part, Capsule.of(cap.center(), cap.center(), cap.chord().applyAsDouble(distance)), boxes);
    }

    /** Takes something of any shape. */
    public void add(int part, List<Box> boxes) {
      add(part, null, boxes);
    }

    private void add(int part, @Nullable Capsule capsule, List<Box> boxes) {
      boxes.forEach(box -> nodes.add(Node.part(capsule, Quadrangle.of(box, caps), part)));
    }

    public ArcIndex build() {
      return new ArcIndex(surface, caps, nodes.isEmpty() ? List.of() : List.of(Node.treeOf(nodes)));
    }
  }

  private ArcIndex(Surface surface, Caps caps, List<Node> roots) {
    this.surface = surface;
    this.caps = caps;
    this.roots = roots;
  }

  /** Indexes the geodesics between two or more positions. */
  public static ArcIndex ofPath(Surface surface, List<LonLat> vertices, IntFunction<Arc> courses) {
    Caps caps = new Caps(surface.geodesic);
    double curvature = GEODESIC_CURVATURE * surface.flattening;
    return new ArcIndex(
        surface,
        caps,
        new Chain(caps, 0, vertices.size() - 1, vertices::get, courses, curvature).tree());
  }

  /**
   * Returns the nearest part and all whose distances differ from its only by rounding, in the order
   * of their numbers; or nothing, if there are no parts.
   */
  public List<Found> nearest(LonLat query, IntFunction<Arc.Closest> measure) {
    return new NearestParts(surface, caps, query, measure).among(roots);
  }

  /** Returns the first of the least distances that were measured. */
  public Optional<Found> least(LonLat query, IntFunction<Arc.Closest> measure) {
    return nearest(query, measure).stream()
        .min(Comparator.comparingDouble(found -> found.closest.distance()));
  }
}
