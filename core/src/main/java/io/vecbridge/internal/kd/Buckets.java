package io.vecbridge.internal.kd;

import java.util.Arrays;

/**
 * The leaves of a {@link MovingKdTree}: ranges of its slots with room to spare. Each has a box that
 * lies within the bounds of all nodes above it, so a point can move about in there without their
 * knowing.
 */
final class Buckets {
  private static final int CAPACITY = 32;

  // What each bucket has in the array of ints.
  private static final int START = 0;
  private static final int END = 1;
  private static final int LIMIT = 2;
  private static final int PILE = 3;

  private final int n;
  private int[] ranges = {};
  private double[] boxes = {};
  private int count;

  private int slots;

  // Per slot its point's coordinates, and its place.
  private double[] stored = {};
  private int[] places = {};

  /** Per place its slot, and then its bucket. */
  private int[] homes = {};

  Buckets(int dimension) {
    n = dimension;
  }

  double[] coordinates() {
    return stored;
  }

  int[] places() {
    return places;
  }

  /** How many slots were handed out, those of buckets that are no longer in use included. */
  int slots() {
    return slots;
  }

  /** Moves a point within the box of its bucket. */
  void move(int place, double[] coordinates, int at) {
    for (int axis = 0, slot = slotOf(place); axis < n; axis++) {
      stored[slot * n + axis] = coordinates[at + axis];
    }
  }

  void clear() {
    count = 0;
    slots = 0;
  }

  int start(int bucket) {
    return ranges[4 * bucket + START];
  }

  int end(int bucket) {
    return ranges[4 * bucket + END];
  }

  int size(int bucket) {
    return end(bucket) - start(bucket);
  }

  boolean isFull(int bucket) {
    return end(bucket) == ranges[4 * bucket + LIMIT];
  }

  boolean isPile(int bucket) {
    return ranges[4 * bucket + PILE] != 0 && size(bucket) > 0;
  }

  int slotOf(int place) {
    return homes[2 * place];
  }

  int bucketOf(int place) {
    return homes[2 * place + 1];
  }

  /** Returns an empty bucket: for a pile of so many equal points, or for 0 an ordinary one. */
  int open(int pile) {
    if (4 * count == ranges.length) {
      ranges = Arrays.copyOf(ranges, 4 * (count + count / 2 + 1));
      boxes = Arrays.copyOf(boxes, ranges.length / 2 * n);
    }
    ranges[4 * count + START] = slots;
    ranges[4 * count + END] = slots;
    slots += Math.max(CAPACITY, 2 * pile);
    ranges[4 * count + LIMIT] = slots;
    ranges[4 * count + PILE] = pile;
    if (slots > places.length) {
      places = Arrays.copyOf(places, slots + slots / 4);
      stored = Arrays.copyOf(stored, Math.multiplyExact(n, places.length));
    }
    Arrays.fill(boxes, 2 * n * count, 2 * n * count + n, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, 2 * n * count + n, 2 * n * (count + 1), Double.NEGATIVE_INFINITY);
    return count++;
  }

  boolean covers(int bucket, double[] coordinates, int at) {
    for (int axis = 0, box = 2 * n * bucket; axis < n; axis++) {
      if (coordinates[at + axis] < boxes[box + axis]
          || coordinates[at + axis] > boxes[box + n + axis]) {
        return false;
      }
    }
    return true;
  }

  /** Puts a point into a bucket that is not full. */
  void add(int bucket, int place, double[] coordinates, int at) {
    if (2 * place >= homes.length) {
      homes = Arrays.copyOf(homes, 2 * (place + place / 2 + 1));
    }
    int slot = ranges[4 * bucket + END]++;
    for (int axis = 0, box = 2 * n * bucket; axis < n; axis++) {
      double value = coordinates[at + axis];
      stored[n * slot + axis] = value;
      boxes[box + axis] = Math.min(boxes[box + axis], value);
      boxes[box + n + axis] = Math.max(boxes[box + n + axis], value);
    }
    homes[2 * place + 1] = bucket;
    put(bucket, slot, place);
  }

  /** The last point of its bucket fills the gap. */
  void remove(int place) {
    int bucket = bucketOf(place);
    int slot = slotOf(place);
    int last = --ranges[4 * bucket + END];
    if (slot != last) {
      for (int axis = 0; axis < n; axis++) {
        stored[n * slot + axis] = stored[n * last + axis];
      }
      put(bucket, slot, places[last]);
    }
  }

  /** In a pile, the place moves on to where it keeps the heap in order. */
  private void put(int bucket, int slot, int place) {
    int start = start(bucket);
    int at = slot - start;
    if (isPile(bucket)) {
      for (; at > 0 && places[start + (at - 1) / 2] > place; at = (at - 1) / 2) {
        assign(start + at, places[start + (at - 1) / 2]);
      }
      for (int child; (child = 2 * at + 1) < size(bucket); at = child) {
        child +=
            child + 1 < size(bucket) && places[start + child + 1] < places[start + child] ? 1 : 0;
        if (places[start + child] > place) {
          break;
        }
        assign(start + at, places[start + child]);
      }
    }
    assign(start + at, place);
  }

  private void assign(int slot, int place) {
    places[slot] = place;
    homes[2 * place] = slot;
  }
}
