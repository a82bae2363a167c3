package io.vecbridge.internal.introspect.bytecode;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value in a {@link Simulation}, in terms of sources. A source is a {@code
 * Field} for what the operand holds there, a {@code String} for a static field, or whatever the
 * caller names an input by.
 */
public final class Value {
  /** A value that depends on nothing, such as 0 or null. */
  public static final Value CONSTANT = new Value(Set.of(), Set.of(), Set.of(), null);

  private static final int MAX_INSTANCES = 6;

  /** The sources that it was computed from. */
  final Set<Object> data;

  /** The sources whose object it may be, or be within. */
  final Set<Object> aliases;

  /** The objects of the simulation that it may be. */
  final Set<Instance> instances;

  /** The source that it is, but for casts and boxing. */
  final @Nullable Object origin;

  Value(Set<Object> data, Set<Object> aliases, Set<Instance> instances, @Nullable Object origin) {
    this.data = data;
    this.aliases = aliases;
    this.instances = instances;
    this.origin = origin;
  }

  /** Returns the value of a source. */
  public static Value of(Object source) {
    return new Value(Set.of(source), Set.of(source), Set.of(), source);
  }

  static Value of(Instance instance) {
    return new Value(Set.of(), Set.of(), Set.of(instance), null);
  }

  /** Returns a number or text that is computed from some values. */
  static Value computed(List<Value> operands) {
    Set<Object> data = new HashSet<>();
    operands.forEach(operand -> data.addAll(operand.data));
    return new Value(data, Set.of(), Set.of(), null);
  }

  /** Returns a value that is this or another. */
  Value or(Value other) {
    if (other == this) {
      return this;
    }
    Set<Object> both = union(data, other.data);
    Set<Instance> objects = union(instances, other.instances);
    if (objects.size() > MAX_INSTANCES) {
      // The later ones are no longer told apart, and leave only their sources.
      Set<Instance> kept = new LinkedHashSet<>();
      for (Instance instance : objects) {
        if (instance.isPoint || kept.size() < MAX_INSTANCES / 2) {
          kept.add(instance);
        } else {
          both = union(both, of(instance).sources());
        }
      }
      objects = kept;
    }
    return new Value(
        both,
        union(aliases, other.aliases),
        objects,
        origin != null && origin.equals(other.origin) ? origin : null);
  }

  /** The same where some sources decide which. */
  Value or(Value other, Set<Object> deciding) {
    Value either = or(other);
    return other == this || either.origin != null
        ? either
        : new Value(union(either.data, deciding), either.aliases, either.instances, null);
  }

  /** Returns what is read from within an object that the simulation did not make. */
  Value inner() {
    return new Value(data, aliases, Set.of(), null);
  }

  static <E> Set<E> union(Set<E> a, Collection<E> b) {
    if (a.containsAll(b)) {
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

  /** Returns the sources whose object it may be, or be within. */
  public Set<Object> aliases() {
    return aliases;
  }

  /** Whether it may be an object that the simulated code made. */
  public boolean mayBeNew() {
    return instances.stream().anyMatch(instance -> !instance.isOperand());
  }

  /** Whether it may be an object of the point class that the simulated code made. */
  public boolean mayBeNewPoint() {
    return instances.stream().anyMatch(instance -> instance.isPoint && !instance.isOperand());
  }

  /** Returns only the objects that the simulated code made, if it may be any. */
  public Value ifNew() {
    Set<Instance> made = new LinkedHashSet<>(instances);
    made.removeIf(Instance::isOperand);
    return made.isEmpty() ? this : new Value(Set.of(), Set.of(), made, null);
  }

  /**
   * Returns the sources of this value and of all that it holds. An object of the point class is not
   * entered, and shows as {@link Simulation#POINT}.
   */
  public Set<Object> sources() {
    Set<Object> sources = new HashSet<>();
    Set<Instance> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Value value = pending.remove();
      sources.addAll(value.data);
      for (Instance instance : value.instances) {
        if (instance.isPoint) {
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
