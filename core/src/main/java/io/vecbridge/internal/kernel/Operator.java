package io.vecbridge.internal.kernel;

import io.vecbridge.PointOperator;
import io.vecbridge.Space;
import java.lang.invoke.MethodHandles;

/** A map as an operator on the points of one type, as {@link Selection} is for a query. */
public abstract class Operator<T> implements PointOperator<T> {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), OperatorTemplate.class);

  Operator() {}

  @SuppressWarnings("unchecked") // A copy of the template is an operator.
  public static <T> Operator<T> of(Space<T> space, PointMap map) {
    Runner<T> runner = Spaces.runner(space).dedicatedTo(map);
    Operator<T> prototype = runner.operator;
    if (prototype == null) {
      Object copy = runner.access().specialized() ? TEMPLATE.copy(runner) : null;
      prototype =
          (Operator<T>) (copy != null ? copy : new OperatorTemplate((Runner<Object>) runner, null));
      runner.operator = prototype;
    }
    return prototype.with(map);
  }

  abstract Operator<T> with(PointMap map);
}
