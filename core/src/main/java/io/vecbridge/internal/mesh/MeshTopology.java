package io.vecbridge.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How the triangles of a mesh join. Vertices at one position are one vertex. A side is an edge of
 * one triangle: side i runs from corner i to the next corner of that triangle.
 */
public final class MeshTopology {
  public final Faces faces;

  /** Per vertex, the first vertex at its position. */
  private final int[] welded;

  /** Each side's greater end and then its number, sorted within the range of its lesser end. */
  private final long[] sides;

  private final int[] ends;

  /**
   * Takes the one or more sides that lie on one edge, at the start of an array that it must not
   * keep.
   */
  public interface EdgeVisitor {
    void visit(int[] sides, int count);
  }

  public MeshTopology(Faces faces) {
    this.faces = faces;
    welded = Weld.equalVertices(faces.xyz);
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

  public static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }

  public int tail(int side) {
    return welded[faces.corners[side] / 3];
  }

  public int head(int side) {
    return tail(next(side));
  }

  /** The third corner of a side's triangle. */
  public int apex(int side) {
    return head(next(side));
  }

  /** 1 if a side runs to the greater of its vertices, and −1 if to the lesser. */
  public int direction(int side) {
    return Integer.signum(head(side) - tail(side));
  }

  /** Visits the edges of the triangles whose weight is not 0. */
  public void forEachEdge(long[] weights, EdgeVisitor visitor) {
    int[] found = new int[4];
    for (int vertex = 0, at = 0; vertex < welded.length; vertex++) {
      while (at < ends[vertex]) {
        long other = sides[at] >>> 32;
        int count = 0;
        for (; at < ends[vertex] && sides[at] >>> 32 == other; at++) {
          found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
          found[count] = (int) sides[at];
          count += weights[found[count] / 3] != 0 ? 1 : 0;
        }
        if (other != vertex && count > 0) {
          visitor.visit(found, count);
        }
      }
    }
  }

  /**
   * Returns weights in which the first of the triangles with the same three vertices has the sum of
   * theirs, and the others have none. Nor has a triangle that repeats a vertex.
   *
   * @param reversed the factor for a triangle that winds against the first
   */
  public long[] merged(long[] weights, int reversed) {
    long[] merged = new long[weights.length];
    forEachEdge(
        weights,
        (edge, count) -> {
          // Each triangle is taken at the edge that lies opposite its greatest vertex.
          int greater = Math.max(tail(edge[0]), head(edge[0]));
          long[] byApex = new long[count];
          for (int i = 0; i < count; i++) {
            byApex[i] = (long) apex(edge[i]) << 32 | edge[i];
          }
          Arrays.sort(byApex);
          for (int i = 0, first = 0; i < count; i++) {
            int side = (int) byApex[i];
            first = i > 0 && apex(side) == apex(first) ? first : side;
            if (apex(side) > greater) {
              merged[first / 3] += weights[side / 3] * (tail(side) == tail(first) ? 1 : reversed);
            }
          }
        });
    return merged;
  }

  /** Returns the edges on which weights do not cancel. */
  public EdgeChain boundary(long[] weights) {
    IntStream.Builder left = IntStream.builder();
    LongStream.Builder flows = LongStream.builder();
    forEachEdge(
        weights,
        (edge, count) -> {
          long flow = 0;
          for (int i = 0; i < count; i++) {
            flow += weights[edge[i] / 3] * direction(edge[i]);
          }
          if (flow != 0) {
            left.add(edge[0]);
            flows.add(flow * direction(edge[0]));
          }
        });
    return new EdgeChain(this, left.build().toArray(), flows.build().toArray());
  }
}
