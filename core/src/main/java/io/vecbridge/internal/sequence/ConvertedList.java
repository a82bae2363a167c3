package io.vecbridge.internal.sequence;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Bridge;
import io.vecbridge.internal.Failures;
import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A live list of {@code B} over a list of {@code A}. Iterating costs what it does on that list. */
public class ConvertedList<A, B> extends AbstractSequentialList<B> {
  private final Bridge<A, B> bridge;

  /** Makes an A from a B, like the A that it replaces, if any. */
  private final BiFunction<B, @Nullable A, A> back;

  private final List<A> points;

  private ConvertedList(Bridge<A, B> bridge, BiFunction<B, @Nullable A, A> back, List<A> points) {
    this.bridge = bridge;
    this.back = back;
    this.points = points;
  }

  public static <A, B> List<B> of(
      Bridge<A, B> bridge, BiFunction<B, @Nullable A, A> back, List<A> points) {
    return points instanceof RandomAccess
        ? new Indexed<>(bridge, back, points)
        : new ConvertedList<>(bridge, back, points);
  }

  private static final class Indexed<A, B> extends ConvertedList<A, B> implements RandomAccess {
    Indexed(Bridge<A, B> bridge, BiFunction<B, @Nullable A, A> back, List<A> points) {
      super(bridge, back, points);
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
    points.set(index, back.apply(point, old));
    return previous;
  }

  // What the inherited forms do element by element, the stored list does in linear time.

  @Override
  public void clear() {
    points.clear();
  }

  @Override
  public List<B> subList(int from, int to) {
    return of(bridge, back, points.subList(from, to));
  }

  @Override
  public boolean removeIf(Predicate<? super B> filter) {
    requireNonNull(filter, "filter");
    return points.removeIf(point -> filter.test(bridge.convert(point)));
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    return removeIf(others::contains);
  }

  @Override
  public boolean retainAll(Collection<?> others) {
    return removeIf(Predicate.not(others::contains));
  }

  @Override
  public boolean addAll(Collection<? extends B> added) {
    return addAll(size(), added);
  }

  @Override
  public boolean addAll(int index, Collection<? extends B> added) {
    return points.addAll(index, added.stream().map(point -> back.apply(point, null)).toList());
  }

  @Override
  public void replaceAll(UnaryOperator<B> operator) {
    List<@Nullable B> replacements = new ArrayList<>(size());
    forEach(point -> replacements.add(requireNonNull(operator.apply(point), "point")));
    replace(replacements);
  }

  @Override
  public void sort(@Nullable Comparator<? super B> order) {
    List<B> sorted = new ArrayList<>(this);
    sorted.sort(order);
    replace(new ArrayList<>(sorted));
  }

  /**
   * As {@link Lists#replace}. Undoing it puts back the stored elements, not conversions of them.
   */
  void replace(List<@Nullable B> replacements) {
    List<@Nullable A> converted = new ArrayList<>(replacements.size());
    for (A old : points) {
      B replacement = replacements.get(converted.size());
      try {
        converted.add(replacement == null ? null : back.apply(replacement, old));
      } catch (RuntimeException refused) {
        throw Failures.atIndex(converted.size(), refused);
      }
    }
    Lists.replace(points, converted);
  }

  @Override
  public ListIterator<B> listIterator(int index) {
    return new ConvertingIterator(points.listIterator(index));
  }

  private final class ConvertingIterator implements ListIterator<B> {
    private final ListIterator<A> inner;
    private @Nullable A last;

    ConvertingIterator(ListIterator<A> inner) {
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
      inner.set(back.apply(point, last));
    }

    @Override
    public void add(B point) {
      inner.add(back.apply(point, null));
    }
  }
}
