package io.vecbridge.internal.mesh;

import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * How the triangles of a mesh join. Vertices at one position are one vertex. A side is an edge of
 * one triangle: side i runs from corner i to the next corner of that triangle.
 */
final class MeshTopology {
  private final Faces faces;

  /** Per vertex, the first vertex at its position. */
  private final int[] welded;

  /** Each side's greater end and then its number, sorted within the range of its lesser end. */
  private final long[] sides;

  private final int[] ends;

  /** Takes the sides that lie on one edge. */
  private interface EdgeVisitor {
    void visit(int from, int to);
  }

  MeshTopology(Faces faces) {
    this.faces = faces;
    welded = weld(faces.xyz);
    ends = new int[welded.length + 1];
    sides = new long[faces.corners.length];
    for (int side = 0; side < sides.length; side++) {
      ends[Math.min(tail(side), head(side)) + 1]++;
    }
    for (int vertex = 1; vertex < ends.length; vertex++) {
      ends[vertex] += ends[vertex - 1];
    }
    for (int side = 0; side < sides.length; side++) {
      sides[ends[Math.min(tail(side), head(side))]++] =
          ((long) Math.max(tail(side), head(side)) << 32) | side;
    }
    for (int vertex = 0; vertex < welded.length; vertex++) {
      Arrays.sort(sides, vertex == 0 ? 0 : ends[vertex - 1], ends[vertex]);
    }
  }

  private static int[] weld(double[] xyz) {
    int[] welded = new int[xyz.length / 3];
    // Open addressing, of vertices counted from 1.
    int[] table = new int[Math.multiplyExact(4, Integer.highestOneBit(welded.length | 1))];
    for (int vertex = 0; vertex < welded.length; vertex++) {
      long hash = 0;
      for (int axis = 0; axis < 3; axis++) {
        hash =
            (hash + Double.doubleToRawLongBits(xyz[3 * vertex + axis] + 0.0))
                * 0x9E37_79B9_7F4A_7C15L;
        hash = (hash ^ (hash >>> 32)) * 0xBF58_476D_1CE4_E5B9L;
      }
      int slot = (int) (hash >>> 33) & (table.length - 1);
      while (table[slot] != 0 && !coincide(xyz, 3 * table[slot] - 3, 3 * vertex)) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = table[slot] == 0 ? vertex + 1 : table[slot];
      welded[vertex] = table[slot] - 1;
    }
    return welded;
  }

  private static boolean coincide(double[] xyz, int p, int q) {
    return xyz[p] == xyz[q] && xyz[p + 1] == xyz[q + 1] && xyz[p + 2] == xyz[q + 2];
  }

  private static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }

  private int tail(int side) {
    return welded[faces.corners[side] / 3];
  }

  private int head(int side) {
    return tail(next(side));
  }

  private void forEachEdge(EdgeVisitor visitor) {
    for (int vertex = 0, from = 0; vertex < welded.length; vertex++) {
      while (from < ends[vertex]) {
        int to = from + 1;
        while (to < ends[vertex] && sides[to] >>> 32 == sides[from] >>> 32) {
          to++;
        }
        if (sides[from] >>> 32 != vertex) {
          visitor.visit(from, to);
        }
        from = to;
      }
    }
  }

  /**
   * Describes an open edge, or returns null if there is none. A surface is closed if an even number
   * of sides cover each stretch of an edge; so where an odd number end, as at a T-junction, others
   * on that line must.
   */
  @Nullable String openEdge() {
    LongStream.Builder loose = LongStream.builder();
    forEachEdge(
        (from, to) -> {
          if ((to - from) % 2 == 1) {
            int side = (int) sides[from];
            loose.add(((long) tail(side) << 32) | side).add(((long) head(side) << 32) | side);
          }
        });
    long[] tips = loose.build().sorted().toArray();
    for (int i = 0; i < tips.length; i += 2) {
      int partner = i + 1;
      while (partner < tips.length
          && tips[partner] >>> 32 == tips[i] >>> 32
          && !inLine((int) tips[i], (int) tips[partner])) {
        partner++;
      }
      if (partner == tips.length || tips[partner] >>> 32 != tips[i] >>> 32) {
        return describe((int) tips[i]);
      }
      tips[partner] = tips[i + 1];
    }
    return null;
  }

  private boolean inLine(int side, int other) {
    int a = 3 * tail(side);
    int b = 3 * head(side);
    return Predicates.facingAxis(faces.xyz, a, b, 3 * tail(other)) < 0
        && Predicates.facingAxis(faces.xyz, a, b, 3 * head(other)) < 0;
  }

  private String describe(int side) {
    int from = faces.corners[side];
    int to = faces.corners[next(side)];
    return "the edge of triangle "
        + side / 3
        + " from vertex "
        + from / 3
        + " at "
        + Input.DOUBLES.format(faces.vertex(from))
        + " to vertex "
        + to / 3
        + " at "
        + Input.DOUBLES.format(faces.vertex(to))
        + " is open";
  }

  /**
   * Returns for each side the triangle across it, counted from 1, and negated if that winds the
   * other way; or 0 unless exactly two triangles with area share the edge.
   */
  int[] neighbours() {
    int[] across = new int[sides.length];
    forEachEdge(
        (from, to) -> {
          int one = (int) sides[from];
          int other = (int) sides[to - 1];
          if (to - from == 2 && hasArea(one / 3) && hasArea(other / 3)) {
            int sign = tail(one) == head(other) ? 1 : -1;
            across[one] = sign * (other / 3 + 1);
            across[other] = sign * (one / 3 + 1);
          }
        });
    return across;
  }

  private boolean hasArea(int triangle) {
    int[] c = faces.corners;
    return Predicates.facingAxis(
            faces.xyz, c[3 * triangle], c[3 * triangle + 1], c[3 * triangle + 2])
        >= 0;
  }
}
