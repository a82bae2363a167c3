package io.vecbridge.internal.kd;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Objects in the order of their arrival, each in a numbered place and known by identity. A removal
 * leaves its place empty until {@link #compact}.
 */
public final class IdentitySlots<T> {
  private static final int MIN_TABLE = 16;

  /** Null in an empty place. */
  public final ArrayList<@Nullable T> objects = new ArrayList<>();

  int size;

  /** Open addressing: each entry is a hash code and then a place counted from 1, or 0. */
  private long[] table = new long[MIN_TABLE];

  // A bit for each empty place, and a Fenwick tree that counts them by words.
  private long[] empty = {};
  private int[] emptyCounts = {};

  private static int hash(Object object) {
    return System.identityHashCode(object) * 0x9E37_79B9;
  }

  private int home(int hash) {
    return hash >>> Integer.numberOfLeadingZeros(table.length - 1);
  }

  T get(int place) {
    return requireNonNull(objects.get(place));
  }

  /** Returns an object's place, or −1. */
  public int placeOf(Object object) {
    return (int) table[entryOf(object)] - 1;
  }

  @SuppressWarnings("ReferenceEquality") // Objects are known by identity.
  private int entryOf(Object object) {
    int hash = hash(requireNonNull(object, "point"));
    int at = home(hash);
    while (table[at] != 0
        && ((int) (table[at] >>> 32) != hash || objects.get((int) table[at] - 1) != object)) {
      at = (at + 1) & (table.length - 1);
    }
    return at;
  }

  /** Gives a new object the next place. */
  void add(T object) {
    if (2 * (size + 1) > table.length) {
      rehash(2 * table.length);
    }
    objects.add(object);
    enter(((long) hash(object) << 32) | objects.size());
    size++;
  }

  private void enter(long entry) {
    int at = home((int) (entry >>> 32));
    while (table[at] != 0) {
      at = (at + 1) & (table.length - 1);
    }
    table[at] = entry;
  }

  private void rehash(int length) {
    long[] old = table;
    table = new long[length];
    for (long entry : old) {
      if (entry != 0) {
        enter(entry);
      }
    }
  }

  /** Later entries move up into the gap, so that no search ends there too early. */
  private void forget(int place) {
    int mask = table.length - 1;
    int gap = entryOf(get(place));
    for (int at = (gap + 1) & mask; table[at] != 0; at = (at + 1) & mask) {
      if (((at - home((int) (table[at] >>> 32))) & mask) >= ((at - gap) & mask)) {
        table[gap] = table[at];
        gap = at;
      }
    }
    table[gap] = 0;
  }

  public void replace(int place, T object) {
    forget(place);
    objects.set(place, object);
    enter(((long) hash(object) << 32) | (place + 1));
  }

  void remove(int place) {
    forget(place);
    objects.set(place, null);
    size--;
    while (place / 64 >= empty.length) {
      // With a power of two of words, the last count is that of all.
      empty = Arrays.copyOf(empty, Math.max(1, 2 * empty.length));
      emptyCounts = Arrays.copyOf(emptyCounts, empty.length);
      emptyCounts[empty.length - 1] = objects.size() - size - 1;
    }
    empty[place / 64] |= 1L << place;
    for (int word = place / 64; word < empty.length; word |= word + 1) {
      emptyCounts[word]++;
    }
  }

  /** Returns how many objects come before a place. */
  int rank(int place) {
    if (size == objects.size() || place / 64 >= empty.length) {
      return place - (objects.size() - size);
    }
    int before = Long.bitCount(empty[place / 64] & ~(-1L << place));
    for (int word = place / 64 - 1; word >= 0; word = (word & (word + 1)) - 1) {
      before += emptyCounts[word];
    }
    return place - before;
  }

  /**
   * Moves each object to the place that is its rank, and gives back memory that is no longer
   * needed.
   */
  void compact() {
    for (int at = 0; at < table.length; at++) {
      if (table[at] != 0) {
        int place = (int) table[at] - 1;
        table[at] -= place - rank(place);
      }
    }
    int kept = 0;
    for (int place = 0; place < objects.size(); place++) {
      if (objects.get(place) != null) {
        objects.set(kept++, objects.get(place));
      }
    }
    while (objects.size() > size) {
      objects.remove(objects.size() - 1);
    }
    Arrays.fill(empty, 0);
    Arrays.fill(emptyCounts, 0);
    if (table.length > Math.max(MIN_TABLE, 8L * size)) {
      rehash(Math.max(MIN_TABLE, 4 * Integer.highestOneBit(size)));
      objects.trimToSize();
      empty = new long[0];
      emptyCounts = new int[0];
    }
  }
}
