package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Code;
import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Abstract interpretation of calls on an object of a point class, the operand. It tells what each
 * value depends on and what changes. Calls are followed into their code where there is any, and
 * otherwise judged by {@link OpaqueCall}.
 */
public final class Simulation {
  /** The source that stands for a reference to the operand, or to another object of its class. */
  public static final Object POINT = new Object();

  /** Beyond these, a call is not followed. */
  private static final int MAX_DEPTH = 8;

  private static final int MAX_CALLS = 400;

  /** For the calls that go into other classes than that of the point. */
  private static final int MAX_FOREIGN_CALLS = 24;

  final ClassFiles files;
  final Conditions conditions = new Conditions();
  private final Value operand;
  private final List<Effect> effects = new ArrayList<>();
  private int depth;
  private int calls;
  private int foreignCalls;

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

  /**
   * Calls a constructor or a method, whose receiver is the first argument. A field is read, or
   * written if there is a second argument.
   */
  public Value call(Member member, List<Value> arguments) {
    calls = 0;
    foreignCalls = 0;
    if (member instanceof Field field) {
      if (arguments.size() > 1) {
        put(arguments.get(0), field, arguments.get(1));
      }
      return get(arguments.get(0), field);
    }
    Class<?> owner = member.getDeclaringClass();
    if (member instanceof Method method) {
      Reference called =
          reference(owner, method.getName(), method.getReturnType(), method.getParameterTypes());
      return invoke(called, owner, arguments, !Modifier.isStatic(method.getModifiers()), false);
    }
    List<Value> all = new ArrayList<>(arguments);
    all.add(0, make(owner));
    Class<?>[] parameters = ((Constructor<?>) member).getParameterTypes();
    invoke(reference(owner, "<init>", void.class, parameters), owner, all, false, false);
    return all.get(0);
  }

  private static Reference reference(
      Class<?> owner, String name, Class<?> result, Class<?>[] parameters) {
    return new Reference(
        owner.getName(),
        name,
        MethodType.methodType(result, parameters).toMethodDescriptorString());
  }

  /** Returns the value of a field of an object. */
  public static Value get(Value object, Object field) {
    Value value = object.instances.isEmpty() || !object.aliases.isEmpty() ? object.inner() : null;
    for (Instance instance : object.instances) {
      value = value == null ? instance.get(field) : value.or(instance.get(field));
    }
    return value == null ? Value.CONSTANT : value;
  }

  /** Returns an element of an array, or of an object whose code is not followed. */
  static Value contents(Value object) {
    Value value = object.inner();
    for (Instance instance : object.instances) {
      value = value.or(instance.contents);
    }
    return value;
  }

  void put(Value object, Object field, Value value) {
    for (Instance instance : object.instances) {
      // Branches that were open when an object was made decide nothing about its fields.
      boolean certain =
          object.ifNew().instances.size() == 1 && conditions.since(instance.birth).isEmpty();
      instance.fields.put(
          field,
          certain ? value : instance.get(field).or(value, conditions.sourcesSince(instance.birth)));
      if (instance.isOperand()) {
        effects.add(new Effect(Kind.ASSIGNED, field, value, conditions.since(0)));
      }
    }
    note(object, value, field instanceof Field ? Kind.POINT_CHANGED : Kind.CHANGED);
  }

  /** Puts a value into an array, or into an object whose code is not followed. */
  void change(Value object, Value value, Kind kind) {
    for (Instance instance : object.instances) {
      if (!instance.isPoint) {
        instance.contents = instance.contents.or(value, conditions.sourcesSince(instance.birth));
      }
    }
    note(object, value, kind);
  }

  private void note(Value object, Value value, Kind kind) {
    List<Set<Object>> open = object.aliases.isEmpty() ? List.of() : conditions.since(0);
    for (Object target : object.aliases) {
      if (!(target instanceof Field field
          && (field.getType().isPrimitive() || field.getType() == String.class))) {
        effects.add(new Effect(kind, target, value, open));
      }
    }
  }

  /** Returns a new object, of a class if that is known. */
  Value make(@Nullable Class<?> type) {
    boolean isPoint = type != null && files.type.isAssignableFrom(type);
    return Value.of(new Instance(type, isPoint, conditions.count()));
  }

  /** Returns a new object that holds some values. */
  Value holding(List<Value> values) {
    Value holder = make(null);
    values.forEach(value -> change(holder, value, Kind.CHANGED));
    return holder;
  }

  /** Returns what {@code Object.clone} does for an object of the point class. */
  Value cloned(Instance original) {
    Instance copy = new Instance(original.type, true, conditions.count());
    copy.inherits = original.inherits;
    copy.fields.putAll(original.fields);
    return Value.of(copy);
  }

  /** Returns the result of a dynamic call. One without a body joins text, or the like. */
  Value lambda(ClassFile.@Nullable Handle body, Class<?> user, List<Value> captured) {
    if (body == null) {
      return Value.computed(captured);
    }
    Value lambda = holding(captured);
    lambda.instances.forEach(made -> made.lambda = new Instance.Lambda(body, user, captured));
    return lambda;
  }

  /** Runs a lambda with one value for all the arguments that it did not capture. */
  Value apply(Instance.Lambda lambda, Value argument) {
    Reference body = lambda.body().method();
    Class<?> owner = files.load(body.owner(), lambda.user());
    if (owner == null || !mayFollow()) {
      return Value.CONSTANT;
    }
    boolean constructs = body.name().equals("<init>");
    boolean isStatic = lambda.body().isStatic();
    List<Value> all = new ArrayList<>(lambda.captured());
    if (constructs) {
      all.add(0, make(owner));
    }
    int count = Frame.parameterSizes(body.descriptor()).size() + (isStatic ? 0 : 1);
    all.addAll(Collections.nCopies(Math.max(0, count - all.size()), argument));
    depth++;
    Value result = invoke(body, lambda.user(), all, !isStatic && !constructs, false);
    depth--;
    return constructs ? all.get(0) : result;
  }

  private boolean mayFollow() {
    return depth < MAX_DEPTH && calls < MAX_CALLS;
  }

  /**
   * Calls a method as the code of {@code user} does.
   *
   * @param virtual whether the receiver's class chooses the code
   * @param discarded whether the caller drops the result
   */
  Value invoke(
      Reference method, Class<?> user, List<Value> arguments, boolean virtual, boolean discarded) {
    if (OpaqueCall.checksForNull(method) && !arguments.isEmpty()) {
      return arguments.get(0);
    }
    calls++;
    Class<?> owner = files.load(method.owner(), user);
    Set<Class<?>> receivers = new LinkedHashSet<>();
    for (Instance instance : virtual ? arguments.get(0).instances : Set.<Instance>of()) {
      if (instance.type != null && owner != null && owner.isAssignableFrom(instance.type)) {
        receivers.add(instance.type);
      }
    }
    // An object from outside may be of a subclass that does more.
    boolean foreign = virtual && !arguments.get(0).aliases.isEmpty();
    if (owner != null && (receivers.isEmpty() || foreign)) {
      receivers.add(owner);
    }
    Value result = null;
    for (Class<?> receiver : receivers) {
      boolean own = receiver.isAssignableFrom(files.type);
      Code code =
          mayFollow() && (own || foreignCalls < MAX_FOREIGN_CALLS)
              ? files.resolve(receiver, method)
              : null;
      if (code != null) {
        foreignCalls += own ? 0 : 1;
        depth++;
        Value returned = new Frame(this, code, method, arguments).run();
        depth--;
        result = result == null ? returned : result.or(returned);
      }
    }
    OpaqueCall opaque = new OpaqueCall(this, method, arguments, discarded);
    if (result == null) {
      return opaque.run(owner != null && ClassFiles.isPlatform(owner));
    } else if (foreign && opaque.isCommand()) {
      note(arguments.get(0), holding(arguments.subList(1, arguments.size())), Kind.CALLED);
    }
    return result;
  }
}
