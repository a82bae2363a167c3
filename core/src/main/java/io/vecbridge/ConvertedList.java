package io.vecbridge;

import java.util.AbstractSequentialList;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A live list of {@code B} over a list of {@code A}. Iterating costs what it does on that list. */
class ConvertedList<A, B> extends AbstractSequentialList<B> {
  private final Bridge<A, B> bridge;
  private final List<A> points;

  private ConvertedList(Bridge<A, B> bridge, List<A> points) {
    this.bridge = bridge;
    this.points = points;
  }

  static <A, B> List<B> of(Bridge<A, B> bridge, List<A> points) {
    return points instanceof RandomAccess
        ? new Indexed<>(bridge, points)
        : new ConvertedList<>(bridge, points);
  }

  private static final class Indexed<A, B> extends ConvertedList<A, B> implements RandomAccess {
    Indexed(Bridge<A, B> bridge, List<A> points) {
      super(bridge, points);
    }
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public B get(int index) {
    return bridge.convert(points.get(index));
  }

  @Override
  public B set(int index, B point) {
    A old = points.get(index);
    B previous = bridge.convert(old);
    points.set(index, bridge.convertBack(point, old, false));
    return previous;
  }

  @Override
  public ListIterator<B> listIterator(int index) {
    return new Cursor(points.listIterator(index));
  }

  private final class Cursor implements ListIterator<B> {
    private final ListIterator<A> inner;
    private @Nullable A last;

    Cursor(ListIterator<A> inner) {
      this.inner = inner;
    }

    private B visit(A point) {
      last = point;
      return bridge.convert(point);
    }

    @Override
    public boolean hasNext() {
      return inner.hasNext();
    }

    @Override
    public B next() {
      return visit(inner.next());
    }

    @Override
    public boolean hasPrevious() {
      return inner.hasPrevious();
    }

    @Override
    public B previous() {
      return visit(inner.previous());
    }

    @Override
    public int nextIndex() {
      return inner.nextIndex();
    }

    @Override
    public int previousIndex() {
      return inner.previousIndex();
    }

    @Override
    public void remove() {
      inner.remove();
    }

    @Override
    public void set(B point) {
      inner.set(bridge.convertBack(point, last, false));
    }

    @Override
    public void add(B point) {
      inner.add(bridge.convertBack(point, null, false));
    }
  }
}
