package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Abstract interpretation of calls on an object of a point class, the operand. It tells what each
 * value depends on and what changes. It holds the objects and the effects, and leaves the code to
 * {@link Calls}.
 */
public final class Simulation {
  /** The source that stands for a reference to the operand, or to another object of its class. */
  public static final Object POINT = new Object();

  /** The source of what may be different each time, such as a clock or a random number. */
  public static final Object VARYING = new Object();

  /** The source of what unknown code gives. */
  public static final Object UNKNOWN = new Object();

  final ClassFiles files;
  final Conditions conditions = new Conditions();
  final Calls calls = new Calls(this);

  /** The sources of the outside object whose method is running, if any. */
  Set<Object> through = Set.of();

  private final Value operand;
  private final List<Effect> effects = new ArrayList<>();
  private final List<Effect> assignments = new ArrayList<>();

  /** For each outside source, the sources of what was written within its object. */
  private final Map<Object, Set<Object>> written = new HashMap<>();

  public Simulation(ClassFiles files) {
    this.files = files;
    Instance instance = new Instance(files.type, true, -1);
    instance.inherits = true;
    operand = Value.of(instance);
  }

  public Value operand() {
    return operand;
  }

  /** Returns the effects of all calls so far. */
  public List<Effect> effects() {
    return effects;
  }

  /** Returns all that was assigned to a field of the point class, in whatever object. */
  public List<Effect> assignments() {
    return assignments;
  }

  /**
   * Calls a constructor or a method, whose receiver is the first argument. A field is read, or
   * written if there is a second argument.
   */
  public Value call(Member member, List<Value> arguments) {
    if (member instanceof Field field) {
      if (arguments.size() > 1) {
        put(arguments.get(0), field, arguments.get(1));
      }
      return get(arguments.get(0), field);
    }
    Class<?> owner = member.getDeclaringClass();
    Reference called =
        new Reference(owner.getName(), LoadedClass.name(member), LoadedClass.descriptor(member));
    List<Value> all = new ArrayList<>(arguments);
    boolean constructs = member instanceof Constructor;
    if (constructs) {
      all.add(0, make(owner));
    }
    calls.renewBudget();
    Value result =
        calls.invoke(called, owner, all, !constructs && !Modifier.isStatic(member.getModifiers()));
    return constructs ? all.get(0) : result;
  }

  /**
   * Bytecode enhancers start their fields with $$. Scala 3 writes a lazy val by its address. Such a
   * field is empty in a new object, and is simulated so.
   */
  public static boolean isBookkeeping(Field field) {
    return isOfEnhancer(field) || field.getName().contains("$lzy");
  }

  public static boolean isOfEnhancer(Field field) {
    return field.getName().startsWith("$$");
  }

  Value get(Value object, Object field) {
    if (object == operand && files.held.get(field) == Void.class && files.type.isRecord()) {
      return Value.ZERO;
    }
    return object.literal() != null && object.aliases.isEmpty()
        ? Value.INDEPENDENT
        : field instanceof Field own && isBookkeeping(own)
            ? Value.ZERO
            : withWrites(object.get(field), object.aliases);
  }

  Value contents(Value object) {
    return withWrites(object.contents(), object.aliases);
  }

  private Value withWrites(Value read, Set<Object> sources) {
    Value value = read;
    for (Object source : sources) {
      Set<Object> stored = written.get(source);
      value = stored == null ? value : value.or(Value.from(stored));
    }
    return value;
  }

  Value getStatic(StaticField source) {
    Field field = source.field();
    Value value = Value.of(source, field.getType());
    return Modifier.isFinal(field.getModifiers())
        ? value.aliases.isEmpty() ? Value.literal(field) : value
        : withWrites(value, Set.of(source));
  }

  void putStatic(StaticField target, Value value) {
    note(Kind.ASSIGNED, target, true, value);
  }

  void put(Value object, Object field, Value value) {
    if (field instanceof Field own && isBookkeeping(own)) {
      return;
    }
    for (Instance instance : object.instances) {
      // Branches that were open when an object was made decide nothing about its fields.
      boolean certain =
          object.ifNew().instances.size() == 1 && conditions.since(instance.birth).isEmpty();
      instance.fields.put(
          field,
          certain ? value : instance.get(field).or(value, conditions.sourcesSince(instance.birth)));
      if (instance.isOperand()) {
        note(Kind.ASSIGNED, field, true, value);
      }
    }
    if (field instanceof Field) {
      assignments.add(new Effect(Kind.ASSIGNED, field, true, value, conditions.since(0), through));
    }
    noteWithin(object, value, field instanceof Field ? Kind.POINT_CHANGED : Kind.CHANGED);
  }

  /** Puts a value into an array, or into an object whose code is not followed. */
  void change(Value object, Value value, Kind kind) {
    for (Instance instance : object.instances) {
      if (!instance.isPoint && instance.lambda == null) {
        instance.contents = instance.contents.or(value, conditions.sourcesSince(instance.birth));
      }
    }
    noteWithin(object, value, kind);
  }

  void noteWithin(Value object, Value value, Kind kind) {
    for (Object target : object.aliases) {
      if (target instanceof Field component && files.type.isRecord()) {
        // If it is null, this cannot happen.
        files.called.add(component);
      }
      note(kind, target, !object.isWithin, value);
    }
  }

  void note(Kind kind, Object target, boolean isDirect, Value value) {
    effects.add(new Effect(kind, target, isDirect, value, conditions.since(0), through));
    if (target instanceof StaticField field && !calls.isInitializing) {
      field.changed |= kind != Kind.ASKED;
    }
    if (kind == Kind.CHANGED
        || kind == Kind.POINT_CHANGED
        || (kind == Kind.ASSIGNED && target instanceof StaticField)) {
      written.put(target, Value.union(written.getOrDefault(target, Set.of()), value.data));
    }
  }

  /**
   * Runs code that cannot be followed, which may change all that it can reach from its arguments,
   * and give any of that. The kind is {@code CALLED} if the code belongs to one of them.
   */
  Value unknown(Kind kind, String name, List<Value> arguments) {
    Value all = Value.any(arguments);
    Set<Object> reached = all.reach();
    boolean exposes = reached.remove(POINT);
    if (kind == Kind.CALLED) {
      // A constant that is merely passed along, such as a kind of event, is not what the call is
      // about.
      reached.removeIf(
          source ->
              source instanceof StaticField constant
                  && Modifier.isFinal(constant.field().getModifiers())
                  && !arguments.get(0).aliases.contains(source));
    }
    Value given =
        new Value(Value.union(all.sources(), Set.of(UNKNOWN)), reached, Set.of(), null, true);
    Value passed = exposes ? given.or(operand) : given;
    change(new Value(Set.of(), reached, all.instances, null, true), passed, Kind.CALLED);
    if (kind != Kind.CALLED) {
      note(kind, name, true, all);
    }
    return holding(List.of(passed)).or(given);
  }

  /** Returns a new object, of a class if that is known. */
  Value make(@Nullable Class<?> type) {
    boolean isPoint = type != null && files.type.isAssignableFrom(type);
    return Value.of(new Instance(type, isPoint, conditions.count()));
  }

  /** Returns a new object that holds some values. */
  Value holding(List<Value> values) {
    Instance holder = new Instance(null, false, conditions.count());
    holder.contents = Value.any(values);
    return Value.of(holder);
  }

  /** Returns what {@code Object.clone} does for an object of the simulation. */
  Value cloned(Instance original) {
    Instance copy = new Instance(original.type, original.isPoint, conditions.count());
    copy.inherits = original.inherits;
    copy.contents = original.contents;
    copy.fields.putAll(original.fields);
    return Value.of(copy);
  }
}
