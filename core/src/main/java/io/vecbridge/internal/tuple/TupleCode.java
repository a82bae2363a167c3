package io.vecbridge.internal.tuple;

import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Works on as many numbers as a {@link Selector} gives. Its code is that of {@link TupleTemplate}.
 */
public abstract class TupleCode implements Function<double[], double[]> {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), TupleTemplate.class);

  /** There are a few for each shape of value and each change of axes. */
  private static final Map<List<?>, TupleCode> KNOWN = new ConcurrentHashMap<>();

  TupleCode() {}

  static TupleCode of(Selector selector) {
    List<?> key = List.of(selector.count(), selector.low(), selector.high());
    TupleCode known = KNOWN.get(key);
    if (known == null) {
      Object copy = TEMPLATE.copy(selector);
      known = copy != null ? (TupleCode) copy : new TupleTemplate(selector);
      KNOWN.putIfAbsent(key, known);
    }
    return known;
  }

  /** Returns the selected numbers, in a new array. */
  @Override
  public abstract double[] apply(double[] c);

  /** Whether each stored number is the wanted one, or as near to it as a float can be. */
  public abstract boolean agree(double[] wanted, double[] stored);

  /** Returns the sum of the absolute values. */
  public abstract double size(double[] c);
}
