package io.vecbridge.geodesy.internal.search;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.path.Arc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Arcs from each vertex to the next, as nodes. It keeps a capsule for each run of them, and works
 * out those of single arcs when a search gets that far.
 */
final class Chain {
  private static final int RUN = 12;

  /** The longest run, as a sum of chords. A longer arc is cut into pieces. */
  private static final double MAX_LENGTH = 0.05;

  private final Caps caps;
  private final int first;
  private final int count;
  private final IntFunction<LonLat> vertices;
  private final IntFunction<Arc> courses;
  private final double curvature;

  private volatile @Nullable List<Node> tree;

  /**
   * Takes one or more arcs.
   *
   * @param first the number of the first
   * @param curvature the most by which they bend on the unit sphere
   */
  Chain(
      Caps caps,
      int first,
      int count,
      IntFunction<LonLat> vertices,
      IntFunction<Arc> courses,
      double curvature) {
    this.caps = caps;
    this.first = first;
    this.count = count;
    this.vertices = vertices;
    this.courses = courses;
    this.curvature = curvature;
  }

  /** Returns a capsule around all, if that is quick. */
  @Nullable Capsule capsuleIfShort() {
    return count <= RUN ? Capsule.around(arcs(0, count)) : null;
  }

  /** Returns the root of their tree, alone. The first call builds it. */
  List<Node> tree() {
    List<Node> known = tree;
    return known != null ? known : build();
  }

  private synchronized List<Node> build() {
    List<Node> known = tree;
    if (known == null) {
      // Few arcs are measured sooner than they are cut into pieces.
      known = List.of(Node.treeOf(count <= RUN ? arcs(0, count) : runs()));
      tree = known;
    }
    return known;
  }

  private List<Node> runs() {
    List<Node> runs = new ArrayList<>();
    for (int start = 0; start < count; start += RUN) {
      addRuns(arcs(start, Math.min(count, start + RUN)), runs);
    }
    return runs;
  }

  /** Adds some arcs as one run, or in halves if they are too long for that. */
  private void addRuns(List<Node> arcs, List<Node> runs) {
    if (arcs.isEmpty()) {
      return;
    }
    double length = 0;
    for (Node arc : arcs) {
      Capsule capsule = arc.capsule();
      length += capsule == null ? 2 : 2 * capsule.size();
    }
    int start = arcs.get(0).part() - first;
    int end = arcs.get(arcs.size() - 1).part() - first + 1;
    if (length <= MAX_LENGTH) {
      runs.add(new Node(Capsule.around(arcs), null, -1, () -> arcs(start, end)));
    } else if (arcs.size() > 1) {
      addRuns(arcs.subList(0, arcs.size() / 2), runs);
      addRuns(arcs.subList(arcs.size() / 2, arcs.size()), runs);
    } else {
      Arc course = courses.apply(start);
      int pieces = 1 + (int) (length / MAX_LENGTH);
      double[] from = caps.onUnitSphere(course.position(0));
      for (int piece = 1; piece <= pieces; piece++) {
        double[] to = caps.onUnitSphere(course.position((double) piece / pieces));
        runs.add(node(start, from, to));
        from = to;
      }
    }
  }

  private Node node(int arc, double[] from, double[] to) {
    return Node.part(Capsule.aroundCurve(from, to, curvature), null, first + arc);
  }

  private List<Node> arcs(int start, int end) {
    List<Node> arcs = new ArrayList<>(RUN);
    double[] from = caps.onUnitSphere(vertices.apply(start));
    for (int arc = start; arc < end; arc++) {
      double[] to = caps.onUnitSphere(vertices.apply(arc + 1));
      // Where it stands still, the arc before is as near and comes earlier.
      if (arc == 0 || !Arrays.equals(from, to)) {
        arcs.add(node(arc, from, to));
      }
      from = to;
    }
    return arcs;
  }
}
