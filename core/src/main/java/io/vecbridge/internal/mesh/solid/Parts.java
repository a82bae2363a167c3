package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Some triangles of a mesh, made to wind consistently and grouped into parts. Those that meet two
 * at an edge form a sheet, which winds as most of its area does. Sheets that do not close by
 * themselves join those that they end on.
 */
final class Parts {
  final List<Part> all = new ArrayList<>();

  private final Faces faces;
  private final int[] weights;

  final class Part {
    final int[] triangles;

    /** Whether its weights cancel on every edge. */
    final boolean closed;

    // In units in which the largest coordinate is near 1. The volume is that of the cones to its
    // mean vertex.
    final double volume;
    final double area;

    final Extent extent = new Extent(3);

    /** −1 once it is turned against its volume. */
    private int sign = 1;

    private Part(int[] triangles, boolean closed, double scale) {
      this.triangles = triangles;
      this.closed = closed;
      extent.reset(faces.xyz, faces.corners[3 * triangles[0]]);
      double[] mean = new double[3];
      int divisor = 0;
      for (int triangle : triangles) {
        for (int k = 0; k < 9; k++) {
          mean[k % 3] += faces.coordinate(triangle, k) * scale / (3.0 * triangles.length);
        }
        for (int k = 0; k < 3; k++) {
          extent.add(faces.xyz, faces.corners[3 * triangle + k], 0, 1);
        }
        for (int rest = Math.abs(weights[triangle]); rest != 0; ) {
          int next = divisor % rest;
          divisor = rest;
          rest = next;
        }
      }
      double cones = 0;
      double size = 0;
      double[] normal = new double[3];
      for (int triangle : triangles) {
        // A part that is there twice counts once.
        weights[triangle] /= divisor;
        size += areaVector(faces, triangle, scale, normal);
        for (int axis = 0; axis < 3; axis++) {
          cones +=
              weights[triangle]
                  * normal[axis]
                  * (faces.coordinate(triangle, axis) * scale - mean[axis])
                  / 3;
        }
      }
      volume = cones;
      area = size;
    }

    /** Returns 1 if a triangle's normal points out of this part, and −1 if into it. */
    int outward(int triangle) {
      return (weights[triangle] > 0) == (volume * sign > 0) ? 1 : -1;
    }

    void multiply(int factor) {
      sign *= factor;
      for (int triangle : triangles) {
        weights[triangle] *= factor;
      }
    }
  }

  /** Changes the signs and common factors of the weights. */
  Parts(MeshTopology topology, int[] weights) {
    this.weights = weights;
    faces = topology.faces;
    double scale = Norms.unitScale(Norms.largest(faces.xyz, faces.xyz.length) + Double.MIN_NORMAL);
    DisjointSets sheets = sheets(topology, weights);
    double[] votes = new double[weights.length];
    double[] normal = new double[3];
    for (int triangle = 0; triangle < weights.length; triangle++) {
      votes[sheets.root(triangle)] +=
          (sheets.isFlipped(triangle) ? -1 : 1)
              * weights[triangle]
              * areaVector(faces, triangle, scale, normal);
    }
    Arrays.setAll(
        weights,
        t -> ((votes[sheets.root(t)] < 0) == sheets.isFlipped(t) ? 1 : -1) * Math.abs(weights[t]));
    DisjointSets parts = new DisjointSets(weights.length);
    BitSet open = new BitSet();
    topology.forEachEdge(
        weights,
        (sides, count) -> {
          int total = 0;
          for (int i = 0, ending = -1; i < count; i++) {
            int sheet = sheets.root(sides[i] / 3);
            int flow = 0;
            for (int j = 0; j < count; j++) {
              flow +=
                  sheets.root(sides[j] / 3) == sheet
                      ? weights[sides[j] / 3] * topology.direction(sides[j])
                      : 0;
            }
            total += weights[sides[i] / 3] * topology.direction(sides[i]);
            if (flow != 0) {
              ending = ending < 0 ? sheet : ending;
              parts.join(ending, sheet, false);
            }
            if (i == count - 1 && total != 0) {
              open.set(ending);
            }
          }
        });
    open.stream().map(parts::root).boxed().toList().forEach(open::set);
    for (int[] triangles : groups(weights, triangle -> parts.root(sheets.root(triangle)))) {
      all.add(new Part(triangles, !open.get(parts.root(sheets.root(triangles[0]))), scale));
    }
  }

  static DisjointSets sheets(MeshTopology topology, int[] weights) {
    DisjointSets sheets = new DisjointSets(weights.length);
    topology.forEachEdge(
        weights,
        (sides, count) -> {
          if (count == 2) {
            sheets.join(
                sides[0] / 3, sides[1] / 3, topology.tail(sides[0]) == topology.tail(sides[1]));
          }
        });
    return sheets;
  }

  /** Returns the triangles with weight, grouped by a key. */
  static List<int[]> groups(int[] weights, IntUnaryOperator key) {
    long[] sorted =
        IntStream.range(0, weights.length)
            .filter(t -> weights[t] != 0)
            .mapToLong(t -> (long) key.applyAsInt(t) << 32 | t)
            .sorted()
            .toArray();
    List<int[]> groups = new ArrayList<>();
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sorted[to] >>> 32 == sorted[from] >>> 32) {
        to++;
      }
      groups.add(Arrays.stream(sorted, from, to).mapToInt(entry -> (int) entry).toArray());
    }
    return groups;
  }

  /** Writes the normal that is as long as the area, and returns that. */
  private static double areaVector(Faces faces, int triangle, double scale, double[] normal) {
    for (int axis = 0; axis < 3; axis++) {
      int u = (axis + 1) % 3;
      int v = (axis + 2) % 3;
      double au = faces.coordinate(triangle, u) * scale;
      double av = faces.coordinate(triangle, v) * scale;
      normal[axis] =
          ((faces.coordinate(triangle, 3 + u) * scale - au)
                      * (faces.coordinate(triangle, 6 + v) * scale - av)
                  - (faces.coordinate(triangle, 3 + v) * scale - av)
                      * (faces.coordinate(triangle, 6 + u) * scale - au))
              / 2;
    }
    return Norms.length(normal[0], normal[1], normal[2]);
  }
}
