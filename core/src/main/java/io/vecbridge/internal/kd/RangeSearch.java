package io.vecbridge.internal.kd;

import io.vecbridge.internal.polyhedron.Polyhedron;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One search of a k-d tree for the points that pass a test, among those in some boxes or within
 * some planes.
 */
public final class RangeSearch {
  private final KdStorage tree;
  private final int n;
  private final Predicate<double[]> test;
  private final LongStream.Builder found = LongStream.builder();

  /** Takes a test that may keep the arrays that it gets. */
  public RangeSearch(KdStorage tree, Predicate<double[]> test) {
    this.tree = tree;
    this.test = test;
    n = tree.dimension;
  }

  /**
   * Looks within a box, given by its least and then its greatest coordinates, and within planes if
   * there are any.
   */
  public void add(double[] box, @Nullable Polyhedron planes) {
    KdNodes nodes = tree.nodes();
    Deque<int[]> pending = new ArrayDeque<>();
    pending.push(new int[] {tree.root(), 0, tree.size()});
    while (!pending.isEmpty()) {
      int[] range = pending.pop();
      int node = range[0];
      if (node < 0) {
        scan(box, tree.start(node, range[1]), tree.end(node, range[2]), tree.isPile(node));
      } else if (planes == null || !nodes.isOutside(node, planes)) {
        if (box[nodes.axis(node)] <= nodes.edge(node, 0)) {
          pending.push(new int[] {nodes.child(node, 0), range[1], nodes.middle(node)});
        }
        if (box[n + nodes.axis(node)] >= nodes.edge(node, 1)) {
          pending.push(new int[] {nodes.child(node, 1), nodes.middle(node), range[2]});
        }
      }
    }
  }

  private void scan(double[] box, int start, int end, boolean pile) {
    for (int slot = start; slot < end; slot++) {
      if ((pile && slot > start) || passes(box, slot * n)) {
        found.add((long) tree.indices()[slot] << 32 | slot);
      } else if (pile) {
        return;
      }
    }
  }

  private boolean passes(double[] box, int at) {
    double[] c = tree.coordinates();
    for (int axis = 0; axis < n; axis++) {
      if (c[at + axis] < box[axis] || c[at + axis] > box[n + axis]) {
        return false;
      }
    }
    return test.test(Arrays.copyOfRange(c, at, at + n));
  }

  /** Ends the search, and returns the slots in input order. */
  public int[] slots() {
    long[] all = found.build().toArray();
    Arrays.sort(all);
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] != all[i - 1])
        .map(i -> (int) all[i])
        .toArray();
  }
}
