package io.vecbridge.internal.sequence;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.Checkpoint;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Replaces elements of a caller's list, all or none. */
final class Lists {
  private Lists() {}

  /** A snapshot of the elements, which is fast to index. */
  @SuppressWarnings("unchecked") // The array holds only elements of the list, and stays inside.
  static <T> List<T> elements(List<T> list) {
    return (List<T>) Arrays.asList(list.toArray());
  }

  /** Puts in the elements that are not null, at their indices. */
  static <T> void replace(List<T> list, List<@Nullable T> replacements) {
    if (list instanceof ConvertedList<?, T> converted) {
      converted.replace(replacements);
      return;
    }
    List<T> old = elements(list);
    int[] reached = {0};
    try {
      setEach(list, replacements, list.size(), reached);
    } catch (RuntimeException refused) {
      int index = reached[0];
      Checkpoint.undo(refused, () -> setEach(list, old, index, reached));
      throw Failures.atIndex(index, refused);
    }
  }

  private static <T> void setEach(
      List<T> list, List<? extends @Nullable T> elements, int end, int[] reached) {
    ListIterator<T> cursor = list instanceof RandomAccess ? null : list.listIterator();
    for (int index = 0; index < end; index++) {
      reached[0] = index;
      T element = elements.get(index);
      if (cursor != null) {
        cursor.next();
      }
      if (element != null && cursor != null) {
        cursor.set(element);
      } else if (element != null) {
        list.set(index, element);
      }
    }
  }
}
