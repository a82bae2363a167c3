package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.read.Input;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The surface that closes the holes of a filled mesh, as triangles. It follows that surface through
 * the cells of a grid, starting at the rim of each hole.
 */
final class Bridges {
  /**
   * So many cells span the holes: the root of the sum of their squared diagonals, or that of the
   * mesh.
   */
  private static final int CELLS = 48;

  /** A crossing of a cell's edge is found to 2⁻¹⁰ of its length. */
  private static final int HALVINGS = 10;

  /** The grid is shifted by this share of a cell, so that its nodes lie on no likely face. */
  private static final double SHIFT = 0.381966;

  private record Node(long x, long y, long z) {
    Node plus(int axis, int step) {
      return new Node(
          x + (axis == 0 ? step : 0), y + (axis == 1 ? step : 0), z + (axis == 2 ? step : 0));
    }
  }

  private record Edge(Node from, int axis) {}

  private final Faces faces;
  private final Predicate<double[]> contains;
  private final double[] bounds;
  private final double step;

  private final Map<Node, Boolean> inside = new HashMap<>();
  private final Map<Edge, Optional<double[]>> crossings = new HashMap<>();
  private final Set<Node> seen = new HashSet<>();
  private final Deque<Node> pending = new ArrayDeque<>();
  private final DoubleStream.Builder triangles = DoubleStream.builder();

  private Bridges(Faces faces, int[] rim, Predicate<double[]> contains) {
    this.faces = faces;
    this.contains = contains;
    bounds = faces.tree().bounds();
    DisjointSets holes = new DisjointSets(rim.length / 2);
    Map<Integer, Integer> edges = new HashMap<>();
    for (int i = 0; i < rim.length; i++) {
      Integer other = edges.put(rim[i], i / 2);
      holes.join(i / 2, other != null ? other : i / 2, false);
    }
    double span = 0;
    Extent extent = new Extent(3);
    for (int[] hole : holes.groups(edge -> true)) {
      extent.reset(faces.xyz, rim[2 * hole[0]]);
      for (int i = 0; i < 2 * hole.length; i++) {
        extent.add(faces.xyz, rim[2 * hole[i / 2] + i % 2], 0, 1);
      }
      span = Math.hypot(span, Norms.distance(extent.min, 0, extent.max, 0, 3));
    }
    double size = Math.min(Double.MAX_VALUE, Norms.distance(bounds, 0, bounds, 3, 3));
    step = Math.max(Math.min(span, size) / CELLS, Math.ulp(Norms.largest(bounds, 6)));
  }

  /** Takes where the two ends of each open edge start among the vertices. */
  static Faces of(Faces faces, int[] rim, Predicate<double[]> contains) {
    Bridges bridges = new Bridges(faces, rim, contains);
    for (int i = 0; i < rim.length; i += 2) {
      bridges.startAlong(rim[i], rim[i + 1]);
    }
    while (!bridges.pending.isEmpty()) {
      bridges.cover(bridges.pending.remove());
    }
    return new Faces(bridges.triangles.build().toArray());
  }

  private void startAlong(int a, int b) {
    double[] xyz = faces.xyz;
    int count = 1 + (int) Math.min(4 * CELLS, 2 * Norms.distance(xyz, a, xyz, b, 3) / step);
    long[] cell = new long[3];
    for (int i = 0; i <= count; i++) {
      double t = (double) i / count;
      Arrays.setAll(
          cell,
          k ->
              (long)
                  Math.floor(
                      Numbers.lerp(xyz[a + k], xyz[b + k], t) / step - bounds[k] / step + SHIFT));
      reach(new Node(cell[0], cell[1], cell[2]));
    }
  }

  private void reach(Node cell) {
    if (seen.add(cell)) {
      pending.add(cell);
    }
  }

  /**
   * Joins the crossings on each side of a cell to the mean of all, and goes on beyond those sides.
   */
  private void cover(Node cell) {
    List<double[]> ends = new ArrayList<>();
    for (int side = 0; side < 6; side++) {
      Node corner = cell.plus(side % 3, side / 3);
      int u = (side + 1) % 3;
      int v = (side + 2) % 3;
      List<double[]> found =
          Stream.of(
                  new Edge(corner, u),
                  new Edge(corner.plus(u, 1), v),
                  new Edge(corner.plus(v, 1), u),
                  new Edge(corner, v))
              .flatMap(edge -> crossings.computeIfAbsent(edge, this::crossing).stream())
              .toList();
      for (int i = 0; i < found.size(); i += 2) {
        ends.add(found.get(i));
        ends.add(found.get(Math.min(i + 1, found.size() - 1)));
        reach(cell.plus(side % 3, side < 3 ? -1 : 1));
      }
    }
    double[] mean = new double[3];
    for (int i = 0; i < ends.size(); i++) {
      Input.ARRAYS.lerp(mean, ends.get(i), 1.0 / (i + 1), mean);
    }
    for (int i = 0; i < ends.size(); i += 2) {
      Stream.of(mean, ends.get(i), ends.get(i + 1))
          .flatMapToDouble(Arrays::stream)
          .forEach(triangles);
    }
  }

  private double[] position(Node node) {
    return new double[] {
      bounds[0] + (node.x - SHIFT) * step,
      bounds[1] + (node.y - SHIFT) * step,
      bounds[2] + (node.z - SHIFT) * step
    };
  }

  private boolean isInside(Node node) {
    return inside.computeIfAbsent(node, key -> contains.test(position(key)));
  }

  /** The last point inside, if an edge leaves the solid other than through a triangle. */
  private Optional<double[]> crossing(Edge edge) {
    Node to = edge.from.plus(edge.axis, 1);
    if (isInside(edge.from) == isInside(to)) {
      return Optional.empty();
    }
    double[] in = position(isInside(to) ? to : edge.from);
    double[] out = position(isInside(to) ? edge.from : to);
    for (int i = 0; i < HALVINGS; i++) {
      double[] middle = Input.ARRAYS.lerp(in, out, 0.5);
      System.arraycopy(middle, 0, contains.test(middle) ? in : out, 0, 3);
    }
    return faces.nearest(in, null).distance() > Input.ARRAYS.distance(in, out)
        ? Optional.of(in)
        : Optional.empty();
  }
}
