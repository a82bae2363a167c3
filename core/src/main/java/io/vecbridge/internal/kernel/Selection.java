package io.vecbridge.internal.kernel;

import io.vecbridge.Space;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Predicate;

/**
 * A query as a predicate on the points of one type. Bulk calls recognise it, and run their own
 * loop.
 */
public abstract class Selection<T> implements Predicate<T> {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), SelectionTemplate.class);

  Selection() {}

  public static <T> Selection<T> of(Space<T> space, PointQuery query) {
    Runner<T> runner = Spaces.runner(space).dedicatedTo(query);
    Selection<T> prototype = runner.selection;
    if (prototype == null) {
      prototype = prototype(runner);
      runner.selection = prototype;
    }
    return prototype.with(query);
  }

  /** A class of its own lets the caller's call site inline the predicate. */
  @SuppressWarnings("unchecked") // A copy of the template is a selection.
  private static <T> Selection<T> prototype(Runner<T> runner) {
    Object copy = runner.access().specialized() ? TEMPLATE.copy(runner) : null;
    return (Selection<T>)
        (copy != null ? copy : new SelectionTemplate((Runner<Object>) runner, null));
  }

  abstract Selection<T> with(PointQuery query);

  public abstract PointQuery query();

  /** Returns the points that pass, in order, in a new list. */
  public abstract List<T> filter(Iterable<? extends T> points);
}
