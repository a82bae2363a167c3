package io.vecbridge.internal.convert;

import io.vecbridge.internal.accessor.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a value is converted: steps that each take what the one before gave, and an end.
 *
 * @param <N> what the last step gives
 * @param trial creates some object of the target class, to see whether that can be done
 */
record Plan<N>(List<Function<Object, Object>> steps, End<N> end, Supplier<Object> trial) {
  /** As many as {@link RouteTemplate} spells out. */
  private static final int MAX_STEPS = 8;

  private static final Function<Object, Object> NO_STEP = Function.identity();

  Plan {
    if (steps.size() > MAX_STEPS) {
      throw new IllegalStateException("A plan has " + steps.size() + " steps");
    }
  }

  /** Returns a step, or beyond the last one, a step that does nothing. */
  Function<Object, Object> step(int index) {
    return index < steps.size() ? steps.get(index) : NO_STEP;
  }

  /**
   * Creates the result or writes it.
   *
   * @param blank if there is one, a new result is written to what it gives
   * @param writer null if the target class is not written to
   */
  record End<N>(
      Function<N, Object> creator,
      @Nullable Supplier<?> blank,
      @Nullable BiConsumer<Object, N> writer) {
    static <N> End<N> of(Storage<N> storage, Class<?> type) {
      return storage.writes(type)
          ? new End<>(storage.creator(), storage.blank(), storage.writer())
          : new End<>(storage.creator(), null, null);
    }
  }

  /** The steps so far, of which the last gives an N. */
  record Steps<N>(List<Function<Object, Object>> list) {
    static final Steps<Object> NONE = new Steps<>(List.of());

    @SuppressWarnings("unchecked") // It only gets what the step before gives.
    <R> Steps<R> then(Function<N, R> step) {
      List<Function<Object, Object>> longer = new ArrayList<>(list);
      longer.add((Function<Object, Object>) step);
      // The JIT trusts the elements of such a list to be constant.
      return new Steps<>(List.copyOf(longer));
    }

    Steps<N> thenIf(boolean needed, Function<N, N> step) {
      return needed ? then(step) : this;
    }

    Plan<N> end(End<N> end, Supplier<Object> trial) {
      return new Plan<>(list, end, trial);
    }
  }
}
