package io.vecbridge.internal.sequence;

import java.util.AbstractList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Indexes a list that has no random access, by walking from the last index that was asked for. It
 * holds no copy, so it cannot go stale.
 */
final class Cursor<T> extends AbstractList<T> {
  private final List<T> list;
  private ListIterator<T> iterator;

  private Cursor(List<T> list) {
    this.list = list;
    iterator = list.listIterator();
  }

  /** Returns a list on which visiting the indices in order takes linear time. */
  static <T> List<T> over(List<T> list) {
    return list instanceof RandomAccess ? list : new Cursor<>(list);
  }

  @Override
  public int size() {
    return list.size();
  }

  @Override
  public synchronized T get(int index) {
    Objects.checkIndex(index, list.size());
    if (Math.abs(iterator.nextIndex() - index) > Math.min(index, list.size() - index) + 1) {
      iterator = list.listIterator(index);
    }
    try {
      return walkTo(index);
    } catch (ConcurrentModificationException changed) {
      iterator = list.listIterator(index);
      return walkTo(index);
    }
  }

  private T walkTo(int index) {
    while (iterator.nextIndex() > index) {
      iterator.previous();
    }
    while (iterator.nextIndex() < index) {
      iterator.next();
    }
    return iterator.next();
  }

  @Override
  public synchronized T set(int index, T element) {
    T old = get(index);
    iterator.set(element);
    return old;
  }
}
