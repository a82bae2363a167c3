package io.vecbridge.internal.introspect.bytecode;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value in a {@link Simulation}, in terms of sources. A source is a {@code
 * Field} for what the operand holds there, a {@link StaticField}, a constant of {@code Simulation},
 * or whatever the caller names an input by.
 */
public final class Value {
  /** A value that depends on nothing. */
  static final Value INDEPENDENT = new Value(Set.of(), Set.of(), Set.of(), null);

  /** Null, or the 0 of a new field. */
  public static final Value ZERO = literal(null);

  /** The sources that it was computed from. */
  final Set<Object> data;

  /** The sources whose object it may be, or be within. */
  final Set<Object> aliases;

  /** The objects of the simulation that it may be. */
  final Set<Instance> instances;

  /** The source or the {@link Literal} that it is, but for casts and boxing. */
  final @Nullable Object origin;

  /** Whether it may have been read from within the object of an alias. */
  final boolean isWithin;

  Value(Set<Object> data, Set<Object> aliases, Set<Instance> instances, @Nullable Object origin) {
    this(data, aliases, instances, origin, false);
  }

  Value(
      Set<Object> data,
      Set<Object> aliases,
      Set<Instance> instances,
      @Nullable Object origin,
      boolean isWithin) {
    this.isWithin = isWithin && !aliases.isEmpty();
    this.data = data;
    this.aliases = aliases;
    this.instances = instances;
    this.origin = origin;
  }

  /** Returns the value of a source of a type. */
  public static Value of(Object source, Class<?> type) {
    Set<Object> itself = Set.of(source);
    boolean plain = type.isPrimitive() || ClassFiles.isImmutable(type.getName());
    return new Value(itself, plain ? Set.of() : itself, Set.of(), source);
  }

  static Value of(Instance instance) {
    return new Value(Set.of(), Set.of(), Set.of(instance), null);
  }

  static Value literal(@Nullable Object value) {
    return new Value(Set.of(), Set.of(), Set.of(), new Literal(value));
  }

  /** Returns a number or text that is computed from some sources. */
  static Value from(Set<Object> sources) {
    return new Value(sources, Set.of(), Set.of(), null);
  }

  /** Returns a number that is computed from some values, but not from what they hold. */
  static Value computed(List<Value> operands) {
    Set<Object> data = Set.of();
    for (Value operand : operands) {
      data = union(data, operand.data);
    }
    return from(data);
  }

  /** Returns a value that is any of some. */
  static Value any(List<Value> values) {
    Value any = INDEPENDENT;
    for (Value value : values) {
      any = any.or(value);
    }
    return any;
  }

  /** Returns a value that is this or another. */
  Value or(@Nullable Value other) {
    return other == null || other == this
        ? this
        : new Value(
            union(data, other.data),
            union(aliases, other.aliases),
            union(instances, other.instances),
            origin != null && origin.equals(other.origin) ? origin : null,
            isWithin || other.isWithin);
  }

  /** The same where some sources decide which. */
  Value or(Value other, Set<Object> deciding) {
    Value either = or(other);
    return other == this || either.origin != null ? either : either.or(from(deciding));
  }

  /** Returns it as a type, which leaves no object if that is a number or a text. */
  Value as(String descriptor) {
    return (aliases.isEmpty() && instances.isEmpty()) || !JdkCall.isPlain(descriptor)
        ? this
        : new Value(instances.isEmpty() ? data : sources(), Set.of(), Set.of(), origin);
  }

  static <E> Set<E> union(Set<E> a, Set<E> b) {
    if (a.isEmpty()) {
      return b;
    } else if (a.containsAll(b)) {
      return a;
    }
    Set<E> union = new LinkedHashSet<>(a);
    union.addAll(b);
    return union;
  }

  /** Whether it is the value of a source, but for casts and boxing. */
  public boolean is(Object source) {
    return source.equals(origin);
  }

  /** Returns the constant that it always is, if any. */
  public @Nullable Literal literal() {
    return origin instanceof StaticField source && Modifier.isFinal(source.field().getModifiers())
        ? new Literal(source.field())
        : origin instanceof Literal literal ? literal : null;
  }

  /** Returns the lambda that it is, if that captures nothing. */
  Instance.@Nullable Lambda function() {
    Instance.Lambda lambda =
        instances.size() == 1 && aliases.isEmpty() ? instances.iterator().next().lambda : null;
    return lambda != null && lambda.captured().isEmpty() ? lambda : null;
  }

  /** Returns the sources whose object it may be, or be within. */
  public Set<Object> aliases() {
    return aliases;
  }

  /** Whether it may be the object of a source, and not one within that. */
  public boolean mayBe(Object source) {
    return !isWithin && aliases.contains(source);
  }

  /** Whether it may be the operand. */
  public boolean mayBeOperand() {
    for (Instance instance : instances) {
      if (instance.isOperand()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it may be an object that the simulated code made. */
  public boolean mayBeNew() {
    return instances.size() > (mayBeOperand() ? 1 : 0);
  }

  /** Whether it may be an object of the point class that the simulated code made. */
  public boolean mayBeNewPoint() {
    for (Instance instance : instances) {
      if (instance.isPoint && !instance.isOperand()) {
        return true;
      }
    }
    return false;
  }

  /** Returns only the objects that the simulated code made, if it may be any. */
  public Value ifNew() {
    Set<Instance> made = new LinkedHashSet<>();
    boolean points = mayBeNewPoint();
    for (Instance instance : instances) {
      if (!instance.isOperand() && (instance.isPoint || !points)) {
        made.add(instance);
      }
    }
    return made.isEmpty() ? this : new Value(Set.of(), Set.of(), made, null);
  }

  /** Returns the value of a field of it. */
  public Value get(Object field) {
    Value value = instances.isEmpty() || !aliases.isEmpty() ? inner() : null;
    for (Instance instance : instances) {
      value = instance.get(field).or(value);
    }
    return value == null ? ZERO : value;
  }

  /** Returns an element of it as an array, or of an object whose code is not followed. */
  public Value contents() {
    Value value = inner();
    for (Instance instance : instances) {
      value = value.or(instance.contents);
    }
    return value;
  }

  /** Returns what is read from within an object that the simulation did not make. */
  private Value inner() {
    return new Value(data, aliases, Set.of(), null, true);
  }

  /**
   * Returns the sources of this value and of all that it holds. An object of the point class is not
   * entered, and shows as {@link Simulation#POINT}.
   */
  public Set<Object> sources() {
    return gather(false, false);
  }

  /** Returns those of its {@link #sources} whose objects can be reached from it. */
  public Set<Object> reach() {
    return gather(true, false);
  }

  /** The same as {@link #sources}, but only the operand and its clones are not entered. */
  public Set<Object> deepSources() {
    return gather(false, true);
  }

  private Set<Object> gather(boolean objects, boolean intoPoints) {
    Set<Object> sources = new LinkedHashSet<>();
    Set<Instance> seen = new HashSet<>();
    List<Value> pending = new ArrayList<>(List.of(this));
    for (int i = 0; i < pending.size(); i++) {
      Value value = pending.get(i);
      sources.addAll(objects ? value.aliases : value.data);
      for (Instance instance : value.instances) {
        if (intoPoints ? instance.inherits : instance.isPoint) {
          sources.add(Simulation.POINT);
        } else if (seen.add(instance)) {
          pending.addAll(instance.fields.values());
          pending.add(instance.contents);
        }
      }
    }
    return sources;
  }
}
