package io.vecbridge.internal.kd;

import java.util.Arrays;

/**
 * The best slots so far, in a heap with the worst on top. Order is by distance, then input index.
 */
public final class Candidates {
  private int[] indices = {};
  private double[] distances = {};
  private int[] slots = {};
  private int capacity;
  private int size;

  /** Takes the numbers that put the slots in input order. */
  void reset(int newCapacity, int[] order) {
    indices = order;
    capacity = newCapacity;
    size = 0;
  }

  public int size() {
    return size;
  }

  boolean isFull() {
    return size == capacity;
  }

  /** Until {@link #sort}, rank 0 is the worst. */
  public double distance(int rank) {
    return distances[rank];
  }

  public int slot(int rank) {
    return slots[rank];
  }

  boolean hasRoomFor(double distance, int slot) {
    return size < capacity || isBetter(distance, slot, 0);
  }

  /** Takes in a slot that there is room for. */
  void add(double distance, int slot) {
    if (size == capacity) {
      sink(distance, slot, size);
      return;
    }
    if (size == slots.length) {
      int length = (int) Math.min(capacity, 2L * size + 16);
      distances = Arrays.copyOf(distances, length);
      slots = Arrays.copyOf(slots, length);
    }
    int at = size++;
    for (; at > 0 && !isBetter(distance, slot, (at - 1) / 2); at = (at - 1) / 2) {
      put(at, distances[(at - 1) / 2], slots[(at - 1) / 2]);
    }
    put(at, distance, slot);
  }

  /** Turns the heap into a list with the best first. */
  void sort() {
    for (int end = size - 1; end > 0; end--) {
      double distance = distances[end];
      int slot = slots[end];
      put(end, distances[0], slots[0]);
      sink(distance, slot, end);
    }
  }

  /** Replaces the top of the heap in {@code 0..end)}. */
  private void sink(double distance, int slot, int end) {
    int at = 0;
    while (at < end / 2) {
      int child = 2 * at + 1;
      if (child + 1 < end && isBetter(distances[child], slots[child], child + 1)) {
        child++;
      }
      if (!isBetter(distance, slot, child)) {
        break;
      }
      put(at, distances[child], slots[child]);
      at = child;
    }
    put(at, distance, slot);
  }

  private boolean isBetter(double distance, int slot, int than) {
    return distance < distances[than]
        || (distance == distances[than] && indices[slot] < indices[slots[than]]);
  }

  private void put(int at, double distance, int slot) {
    distances[at] = distance;
    slots[at] = slot;
  }
}
