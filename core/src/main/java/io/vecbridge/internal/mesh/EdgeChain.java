package io.vecbridge.internal.mesh;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Input;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Directed edges with weights: what is left of the sides of some triangles. The surface is closed
 * if those that lie on one line cancel, as they do at a T-junction.
 */
public final class EdgeChain {
  /** A weld that reaches farther than this share of the mesh's size would change its shape. */
  private static final double MAX_WELD = 1e-3;

  private final Faces faces;

  /** Per edge a side that lies on it, where its tail and head start, and its weight. */
  private final int[] sides;

  private final int[] ends;
  private final int[] weights;

  EdgeChain(Faces faces, int[] sides, int[] ends, int[] weights) {
    this.faces = faces;
    this.sides = sides;
    this.ends = ends;
    this.weights = weights;
  }

  public boolean cancels() {
    return openEdge(ends) < 0;
  }

  /** Returns an edge at whose end the weights on its line do not add up to 0, or −1. */
  private int openEdge(int[] at) {
    long[] tips =
        IntStream.range(0, at.length)
            .filter(i -> at[i] != at[i ^ 1])
            .mapToLong(i -> (long) at[i] << 32 | i)
            .sorted()
            .toArray();
    for (int i = 0; i < tips.length; ) {
      long vertex = tips[i] >>> 32;
      int first = (int) tips[i];
      int sum = 0;
      // Those on the line of the first move to the front, where they are done with.
      for (int j = i; j < tips.length && tips[j] >>> 32 == vertex; j++) {
        int tip = (int) tips[j];
        if (Predicates.facingAxis(faces.xyz, at[first], at[first ^ 1], at[tip ^ 1]) < 0) {
          sum += tip % 2 == 0 ? weights[tip / 2] : -weights[tip / 2];
          tips[j] = tips[i++];
        }
      }
      if (sum != 0) {
        return first / 2;
      }
    }
    return -1;
  }

  /** Describes an open edge, of which there must be one. */
  public String describe() {
    int side = sides[openEdge(ends)];
    int from = faces.corners[side];
    int to = faces.corners[MeshTopology.next(side)];
    return "The edge of triangle "
        + side / 3
        + " from vertex "
        + from / 3
        + " at "
        + Input.ARRAYS.format(faces.vertex(from))
        + " to vertex "
        + to / 3
        + " at "
        + Input.ARRAYS.format(faces.vertex(to))
        + " is open";
  }

  /** Says which weld closes the edges, as a power of ten. */
  public String weld() {
    double[] box = faces.tree().bounds();
    int high =
        (int)
            Math.floor(
                Math.log10(
                    Math.min(Double.MAX_VALUE, MAX_WELD * Norms.distance(box, 0, box, 3, 3))
                        + Double.MIN_NORMAL));
    // A fine mesh can collapse under the greatest tolerance, and still close under a small one.
    int step = 3;
    int low = high - 18;
    int power = low;
    while (power <= high && !closes(power)) {
      power += step;
    }
    if (power > high) {
      return "welded(tolerance) if its gaps come from rounding";
    }
    while (power > low && closes(power - 1)) {
      power--;
    }
    int[] targets = Weld.targets(faces.xyz, ends, tenTo(power));
    double gap =
        IntStream.range(0, ends.length)
            .mapToDouble(i -> Norms.distance(faces.xyz, ends[i], faces.xyz, targets[i], 3))
            .max()
            .orElseThrow();
    return String.format(
        Locale.ROOT, "welded(1e%d), which closes its gaps of up to %.1e", power, gap);
  }

  private boolean closes(int power) {
    return openEdge(Weld.targets(faces.xyz, ends, tenTo(power))) < 0;
  }

  private static double tenTo(int power) {
    return Double.parseDouble("1e" + power);
  }
}
