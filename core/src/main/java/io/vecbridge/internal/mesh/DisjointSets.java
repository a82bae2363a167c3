package io.vecbridge.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Union and find, where each member also knows whether it is flipped against its root. */
public final class DisjointSets {
  /** Twice the parent, plus 1 if flipped against it. */
  private int[] links;

  private int size;

  public DisjointSets(int size) {
    this.size = size;
    links = new int[size + 1];
    Arrays.setAll(links, member -> 2 * member);
  }

  public int size() {
    return size;
  }

  /** Returns a new member. */
  public int add() {
    links = size < links.length ? links : Arrays.copyOf(links, 2 * size);
    links[size] = 2 * size;
    return size++;
  }

  public int root(int member) {
    return find(member) >> 1;
  }

  public boolean isFlipped(int member) {
    return (find(member) & 1) == 1;
  }

  /** Returns the sets of some members, each in order. */
  public List<int[]> groups(IntPredicate wanted) {
    long[] sorted =
        IntStream.range(0, size)
            .filter(wanted)
            .mapToLong(i -> (long) root(i) << 32 | i)
            .sorted()
            .toArray();
    List<int[]> groups = new ArrayList<>();
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sorted[to] >>> 32 == sorted[from] >>> 32) {
        to++;
      }
      int start = from;
      int[] group = new int[to - from];
      Arrays.setAll(group, i -> (int) sorted[start + i]);
      groups.add(group);
    }
    return groups;
  }

  private int find(int member) {
    int flipped = 0;
    int at = member;
    while (links[at] >> 1 != at) {
      links[at] = links[links[at] >> 1] ^ (links[at] & 1);
      flipped ^= links[at] & 1;
      at = links[at] >> 1;
    }
    return 2 * at + flipped;
  }

  /** Does nothing if they are joined already. */
  public void join(int one, int other, boolean flipped) {
    int a = find(one);
    int b = find(other);
    if (a >> 1 != b >> 1) {
      links[Math.max(a, b) >> 1] = (Math.min(a, b) & ~1) | ((a ^ b ^ (flipped ? 1 : 0)) & 1);
    }
  }
}
