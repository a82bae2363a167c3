package io.vecbridge.internal.mesh;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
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
  private final long[] weights;

  public EdgeChain(MeshTopology topology, int[] sides, long[] weights) {
    faces = topology.faces;
    this.sides = sides;
    this.weights = weights;
    ends = new int[2 * sides.length];
    Arrays.setAll(
        ends, i -> 3 * (i % 2 == 0 ? topology.tail(sides[i / 2]) : topology.head(sides[i / 2])));
  }

  /** Returns where the tail and then the head of each edge start among the vertices. */
  public int[] ends() {
    return ends;
  }

  public boolean cancels() {
    return openEdge(ends) < 0;
  }

  /** Returns an edge at whose end the weights on its line do not add up to 0, or −1. */
  private int openEdge(int[] at) {
    long[] tips = tips(at);
    for (int from = 0, to; from < tips.length; from = to) {
      int first = (int) tips[from];
      to = gatherLine(tips, from, at);
      long sum = 0;
      for (int i = from; i < to; i++) {
        sum += (tips[i] % 2 == 0 ? 1 : -1) * weights[(int) tips[i] / 2];
      }
      if (sum != 0) {
        return first / 2;
      }
    }
    return -1;
  }

  /** The ends of the edges, each as its vertex and then its number, in order. */
  private static long[] tips(int[] at) {
    return IntStream.range(0, at.length)
        .filter(i -> at[i] != at[i ^ 1])
        .mapToLong(i -> (long) at[i] << 32 | i)
        .sorted()
        .toArray();
  }

  /**
   * Moves the tips with the vertex and the line of one to follow it, and returns where they end.
   */
  private int gatherLine(long[] tips, int from, int[] at) {
    int first = (int) tips[from];
    int to = from + 1;
    for (int i = to; i < tips.length && tips[i] >>> 32 == at[first]; i++) {
      long tip = tips[i];
      if (Predicates.facingAxis(faces.xyz, at[first], at[first ^ 1], at[(int) tip ^ 1]) < 0) {
        tips[i] = tips[to];
        tips[to++] = tip;
      }
    }
    return to;
  }

  /**
   * Cuts the edges at the T-junctions between them. Returns for each stretch the sides that lie on
   * it; as their complement, if they run backwards.
   */
  public List<int[]> stretches() {
    DisjointSets lines = new DisjointSets(sides.length);
    long[] tips = tips(ends);
    for (int from = 0, to; from < tips.length; from = to) {
      to = gatherLine(tips, from, ends);
      for (int i = from + 1; i < to; i++) {
        lines.join((int) tips[from] / 2, (int) tips[i] / 2, false);
      }
    }
    List<int[]> stretches = new ArrayList<>();
    for (int[] line : lines.groups(edge -> true)) {
      int a = ends[2 * line[0]];
      int b = ends[2 * line[0] + 1];
      int axis = faces.xyz[a] != faces.xyz[b] ? 0 : faces.xyz[a + 1] != faces.xyz[b + 1] ? 1 : 2;
      double[] at = new double[2 * line.length];
      Arrays.setAll(at, i -> faces.xyz[ends[2 * line[i / 2] + i % 2] + axis] + 0.0);
      double[] cuts = at.clone();
      Arrays.sort(cuts);
      int count = 0;
      for (double cut : cuts) {
        cuts[count == 0 || cut != cuts[count - 1] ? count++ : count - 1] = cut;
      }
      int start = stretches.size();
      stretches.addAll(Collections.nCopies(count - 1, new int[0]));
      for (int i = 0; i < line.length; i++) {
        int tail = start + Arrays.binarySearch(cuts, 0, count, at[2 * i]);
        int head = start + Arrays.binarySearch(cuts, 0, count, at[2 * i + 1]);
        for (int k = Math.min(tail, head); k < Math.max(tail, head); k++) {
          int[] longer = Arrays.copyOf(stretches.get(k), stretches.get(k).length + 1);
          longer[longer.length - 1] = tail < head ? sides[line[i]] : ~sides[line[i]];
          stretches.set(k, longer);
        }
      }
    }
    return stretches;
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

  /** Names the weld, a power of ten, that closes the edges and passes a test; or returns "". */
  public String weld(Predicate<Faces> helps) {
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
    while (power <= high && power > low && closes(power - 1)) {
      power--;
    }
    if (power > high || !helps.test(Weld.of(faces, tenTo(power)))) {
      return "";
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
