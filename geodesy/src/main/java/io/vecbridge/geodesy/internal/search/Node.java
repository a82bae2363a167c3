package io.vecbridge.geodesy.internal.search;

import io.vecbridge.geodesy.internal.search.Caps.Cap;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One part of an {@link ArcIndex}, or a group of them. It lies within each volume that it has.
 *
 * @param part its number, or −1 for a group
 * @param children of a group, which may make them when asked
 */
record Node(
    @Nullable Capsule capsule,
    @Nullable Quadrangle quadrangle,
    int part,
    Supplier<List<Node>> children) {
  static Node part(@Nullable Capsule capsule, @Nullable Quadrangle quadrangle, int part) {
    return new Node(capsule, quadrangle, part, List::of);
  }

  double leastChord(Cap cap) {
    return Math.max(
        capsule == null ? 0 : Math.max(0, capsule.leastChord(cap)),
        quadrangle == null ? 0 : quadrangle.leastChord(cap));
  }

  /** Returns the smaller of its volumes, or null if it has none. */
  @Nullable Volume volume() {
    return capsule == null || (quadrangle != null && quadrangle.size() < capsule.size())
        ? quadrangle
        : capsule;
  }

  /** Returns a binary tree of one or more nodes, which parts their middles on the widest axis. */
  static Node treeOf(List<Node> nodes) {
    Placed[] all = new Placed[nodes.size()];
    Arrays.setAll(all, i -> Placed.of(nodes.get(i)));
    return treeOf(all, 0, all.length);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Placed(Node node, double[] middle) {
    /** Those without a volume go far off, and so stay together. */
    static Placed of(Node node) {
      Volume volume = node.volume();
      return new Placed(node, volume == null ? new double[] {9, 9, 9} : volume.middle());
    }
  }

  private static Node treeOf(Placed[] all, int from, int to) {
    if (to - from == 1) {
      return all[from].node;
    }
    int middle = partition(all, from, to);
    Node a = treeOf(all, from, middle);
    Node b = treeOf(all, middle, to);
    List<Node> both = List.of(a, b);
    // Around just the two, a capsule would grow looser with each level.
    return new Node(
        Capsule.around(Arrays.stream(all, from, to).map(Placed::node).toList()),
        a.quadrangle == null || b.quadrangle == null ? null : a.quadrangle.union(b.quadrangle),
        -1,
        () -> both);
  }

  private static int partition(Placed[] all, int from, int to) {
    int widest = 0;
    double spread = 0;
    double cut = 0;
    for (int axis = 0; axis < 3; axis++) {
      double min = all[from].middle[axis];
      double max = min;
      for (int i = from + 1; i < to; i++) {
        min = Math.min(min, all[i].middle[axis]);
        max = Math.max(max, all[i].middle[axis]);
      }
      if (max - min > spread) {
        spread = max - min;
        widest = axis;
        cut = (min + max) / 2;
      }
    }
    // Each cut halves a spread, so this also bounds the depth.
    if (spread < Volume.ROUNDING) {
      return (from + to) >>> 1;
    }
    int low = from;
    for (int i = from; i < to; i++) {
      if (all[i].middle[widest] < cut) {
        Collections.swap(Arrays.asList(all), i, low++);
      }
    }
    return low;
  }
}
