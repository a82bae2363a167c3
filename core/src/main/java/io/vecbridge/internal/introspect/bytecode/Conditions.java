package io.vecbridge.internal.introspect.bytecode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The branches that decide whether the current instruction runs. Each lasts to the target of its
 * jump, or further if the code under it jumps further or returns. An arm that throws decides
 * nothing after it. They are numbered as they are met.
 */
final class Conditions {
  private static final class Branch {
    final int number;
    final Set<Object> tested;
    int end;

    Branch(int number, Set<Object> tested, int end) {
      this.number = number;
      this.tested = tested;
      this.end = end;
    }
  }

  private final List<Branch> open = new ArrayList<>();
  private int count;

  int count() {
    return count;
  }

  void enter(Set<Object> tested, int end) {
    open.add(new Branch(count++, tested, end));
  }

  /** Lets the branches from a number on last to an offset at least. */
  void extend(int from, int end) {
    for (Branch branch : open) {
      branch.end = branch.number >= from ? Math.max(branch.end, end) : branch.end;
    }
  }

  /**
   * Closes the branches from a number on that end by an offset. One that jumps into the range of a
   * later one, as the first of {@code a || b} does, lasts as long as that.
   */
  void leave(int from, int at) {
    int later = 0;
    for (int i = open.size() - 1; i >= 0 && open.get(i).number >= from; i--) {
      Branch branch = open.get(i);
      branch.end = branch.end <= at && later > at ? later : branch.end;
      later = Math.max(later, branch.end);
      if (branch.end <= at) {
        open.remove(i);
      }
    }
  }

  /** Returns what each open branch from a number on tests. */
  List<Set<Object>> since(int from) {
    List<Set<Object>> tested = new ArrayList<>();
    for (int i = open.size() - 1; i >= 0 && open.get(i).number >= from; i--) {
      tested.add(open.get(i).tested);
    }
    return tested;
  }

  Set<Object> sourcesSince(int from) {
    Set<Object> sources = new HashSet<>();
    for (Set<Object> tested : since(from)) {
      sources.addAll(tested);
    }
    return sources;
  }
}
