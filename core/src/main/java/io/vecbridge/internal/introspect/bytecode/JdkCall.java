package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A call into the JDK, which is judged by its documented behaviour. It only reads if it is listed
 * so. Otherwise it changes its receiver, or is unknown. As their contracts say, {@code equals},
 * {@code hashCode}, {@code toString} and {@code compareTo} change nothing.
 */
final class JdkCall {
  /**
   * Classes that only compute, beside the immutable ones. These and the following lists hold starts
   * of names.
   */
  private static final List<String> FUNCTIONS =
      words(
          "java.",
          "lang.Math lang.StrictMath lang.Number lang.Enum lang.CharSequence lang.Comparable util.Objects util.Optional util.Locale util.regex.Pattern");

  /** Classes that just hold what they are given, beside collections. */
  private static final List<String> HOLDERS =
      words(
          "java.",
          "lang.StringBu lang.StableValue lang.LazyConstant lang.ThreadLocal lang.ref. util.Map$ util.AbstractMap$ util.Arrays util.Collections util.BitSet util.StringJoiner util.stream. util.concurrent.atomic. util.concurrent.locks. awt.geom. awt.Point awt.Rectangle awt.Dimension awt.Polygon awt.Shape");

  private static final List<String> READING =
      words(
          "",
          "get is has contains size length indexOf lastIndexOf peek first last to charAt subList subSequence substring iterator listIterator spliterator stream keySet values entrySet forEach distance intersects create format capacity intValue longValue floatValue doubleValue floorKey ceilingKey floorEntry ceilingEntry lock unlock readLock writeLock");

  /** Those of them that do write. */
  private static final List<String> NOT_READING = words("", "getAnd getChars toFront toBack");

  private static final List<String> ADDING = words("", "add append offer push");

  /**
   * The static methods of {@code Arrays} and {@code Collections} that change their first argument.
   */
  private static final List<String> REORDERING =
      words("", "sort fill setAll shuffle swap rotate addAll replaceAll parallel");

  private static final List<String> VARYING =
      words("", "random now nanoTime currentTime identityHash getProperty getenv");

  private static final List<String> FUNCTION_TYPES =
      words("Ljava/", "util/function/ util/Comparator; lang/Runnable; util/concurrent/Callable;");

  private final Simulation simulation;
  private final Class<?> owner;
  private final Reference method;
  private final String name;
  private final List<Value> arguments;
  private final List<String> parameters;
  private final String resultType;

  /** 1 if there is a receiver, and otherwise 0. */
  private final int first;

  /** Takes the class of the receiver, as far as it is known. */
  JdkCall(Simulation simulation, Class<?> receiver, Reference method, List<Value> arguments) {
    Class<?> inherited = receiver;
    while (inherited.getSuperclass() != null && simulation.files.isFollowed(inherited)) {
      inherited = inherited.getSuperclass();
    }
    this.simulation = simulation;
    this.owner = inherited;
    this.method = method;
    this.arguments = arguments;
    name = method.name();
    parameters = Frame.parameters(method.descriptor());
    resultType = Frame.resultType(method.descriptor());
    first = arguments.size() - parameters.size();
  }

  private static List<String> words(String prefix, String words) {
    List<String> list = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      list.add(prefix + word);
    }
    return list;
  }

  static boolean startsWithAny(String name, List<String> starts) {
    for (String start : starts) {
      if (name.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a descriptor is that of a primitive or of an immutable class. */
  static boolean isPlain(String descriptor) {
    return descriptor.length() == 1
        || (descriptor.startsWith("Ljava/")
            && ClassFiles.isImmutable(
                descriptor.substring(1, descriptor.length() - 1).replace('/', '.')));
  }

  Value run() {
    String type = owner.getName();
    if (owner == Object.class && name.equals("<init>")) {
      return Value.INDEPENDENT;
    } else if (arguments.size() == 1 && boxesOrUnboxes()) {
      return arguments.get(0);
    } else if (first == 1 && name.equals("clone") && parameters.isEmpty()) {
      return cloned(arguments.get(0));
    } else if (first == 1 && name.equals("getClass")) {
      return Value.computed(arguments);
    } else if (type.startsWith("java.lang.invoke.")
        || type.endsWith("FieldUpdater")
        || owner == Field.class
        || name.equals("getDeclaredField")) {
      return FieldHandles.call(simulation, method, arguments);
    } else if (startsWithAny(type, List.of("java.lang.reflect.", "sun.", "jdk."))) {
      return simulation.calls.unknown(method, arguments);
    } else if ((first == 0 && startsWithAny(name, VARYING))
        || (first == 1 && type.endsWith("Random"))) {
      return Value.from(Set.of(Simulation.VARYING));
    } else if (ClassFiles.isImmutable(type)
        || startsWithAny(type, FUNCTIONS)
        || (first == 1 && isQuestionOfAnyObject())) {
      return result(inputs());
    }
    boolean holder = isContainer() || startsWithAny(type, HOLDERS);
    if (name.equals("<init>")) {
      return construct(holder);
    } else if (first == 0) {
      return runStatic(holder || owner.isInterface());
    } else if (!holder && (owner.isInterface() || owner == Object.class)) {
      return simulation.calls.callback(method, arguments);
    }
    return runOnReceiver(holder);
  }

  private boolean boxesOrUnboxes() {
    return (Number.class.isAssignableFrom(owner) || owner == Boolean.class)
        && owner.getName().startsWith("java.lang.")
        && ClassFiles.isImmutable(owner.getName())
        && (name.equals("valueOf") || name.endsWith("Value"))
        && !parameters.contains("Ljava/lang/String;");
  }

  private boolean isQuestionOfAnyObject() {
    return name.equals("equals")
        || name.equals("hashCode")
        || name.equals("toString")
        || name.startsWith("compareTo");
  }

  private boolean isContainer() {
    return Iterable.class.isAssignableFrom(owner)
        || Map.class.isAssignableFrom(owner)
        || Iterator.class.isAssignableFrom(owner);
  }

  private Value cloned(Value original) {
    Value copy =
        original.aliases.isEmpty()
            ? null
            : simulation.holding(List.of(simulation.contents(original)));
    for (Instance instance : original.instances) {
      copy = simulation.cloned(instance).or(copy);
    }
    return copy == null ? original : copy;
  }

  private Value construct(boolean holder) {
    if (startsWithAny(owner.getName(), List.of("java.io.", "java.net.", "java.lang.Thread"))
        && !holder) {
      return simulation.calls.unknown(method, arguments);
    }
    List<Value> held = new ArrayList<>();
    for (Value argument : arguments.subList(1, arguments.size())) {
      held.add(isContainer() ? simulation.contents(argument) : argument);
    }
    // Of the others, those without arguments may read a clock, as Date and Random do.
    held.add(
        holder || !parameters.isEmpty()
            ? Value.INDEPENDENT
            : Value.from(Set.of(Simulation.VARYING)));
    simulation.change(arguments.get(0), Value.any(held), Kind.CHANGED);
    return Value.INDEPENDENT;
  }

  private Value runStatic(boolean known) {
    boolean copies = name.equals("arraycopy") || name.equals("copy");
    if (copies || (known && (name.equals("reverse") || startsWithAny(name, REORDERING)))) {
      List<Value> passed = inputs();
      passed.set(
          0, name.equals("arraycopy") ? simulation.contents(arguments.get(0)) : Value.INDEPENDENT);
      int subject = name.equals("arraycopy") ? 2 : 0;
      passed.set(subject, Value.INDEPENDENT);
      simulation.change(
          arguments.get(subject),
          Value.any(passed),
          name.equals("addAll") ? Kind.ADDED : Kind.CHANGED);
      return Value.INDEPENDENT;
    } else if (known && name.startsWith("copyOf")) {
      return simulation.holding(List.of(simulation.contents(arguments.get(0))));
    } else if (known && name.equals("of")) {
      return simulation.holding(arguments);
    }
    // A factory of its own class, such as Color.decode or ByteBuffer.allocate, makes just that.
    return known || resultType.equals(owner.descriptorString())
        ? result(inputs())
        : simulation.calls.unknown(method, arguments);
  }

  private Value runOnReceiver(boolean holder) {
    Value receiver = arguments.get(0);
    boolean reads =
        (startsWithAny(name, READING) && !startsWithAny(name, NOT_READING))
            || owner.getName().startsWith("java.util.stream.")
            || (owner.getName().equals("java.awt.geom.AffineTransform")
                && name.endsWith("ransform")
                && parameters.size() > 1
                && !name.startsWith("set"))
            || (name.equals("next") && holder && receiver.mayBeNew());
    int mark = simulation.conditions.count();
    if (name.endsWith("IfAbsent") || name.equals("orElseSet") || name.startsWith("compareAnd")) {
      simulation.conditions.enter(receiver.data, 0);
    }
    List<Value> inputs = inputs();
    Value passed = Value.any(inputs.subList(1, inputs.size()));
    for (int i = 0; i < parameters.size(); i++) {
      Value argument = arguments.get(i + 1);
      if (!isPlain(parameters.get(i))
          && !startsWithAny(parameters.get(i), FUNCTION_TYPES)
          && writesToArguments(holder)) {
        if (argument.mayBeOperand() || argument.mayBeNewPoint()) {
          return simulation.calls.unknown(method, arguments);
        }
        simulation.change(argument, Value.computed(inputs), Kind.CHANGED);
      }
    }
    if (!reads) {
      boolean adds =
          startsWithAny(name, ADDING)
              && (isContainer() || CharSequence.class.isAssignableFrom(owner));
      simulation.change(receiver, passed, !holder ? Kind.CALLED : adds ? Kind.ADDED : Kind.CHANGED);
      if (!holder) {
        inputs.add(Value.from(Set.of(Simulation.VARYING)));
      }
    }
    simulation.conditions.leave(mark, 0);
    return name.equals("append") ? receiver : result(inputs);
  }

  /** As {@code toArray(array)} and {@code transform(from, to)} do. */
  private boolean writesToArguments(boolean holder) {
    return name.equals("toArray")
        || name.equals("drainTo")
        || name.equals("getChars")
        || ((!holder || owner.getName().startsWith("java.awt."))
            && !startsWithAny(
                name,
                List.of(
                    "set",
                    "put",
                    "add",
                    "remove",
                    "fire",
                    "contains",
                    "intersects",
                    "distance",
                    "format",
                    "create")));
  }

  /**
   * Returns the arguments with what they hold, and then the results of those that are functions.
   * Each function is taken to be run on what the other arguments hold.
   */
  private List<Value> inputs() {
    List<Value> inputs = new ArrayList<>();
    List<Value> functions = new ArrayList<>();
    Value element = Value.INDEPENDENT;
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      if (i >= first && startsWithAny(parameters.get(i - first), FUNCTION_TYPES)) {
        Value resolved = simulation.files.resolved(argument);
        functions.add(resolved.function() != null ? resolved : argument);
        inputs.add(Value.computed(List.of(argument)));
      } else {
        Value held = simulation.contents(argument);
        inputs.add(argument.or(held));
        element = element.or(held).or(i < first ? null : argument);
      }
    }
    for (Value function : functions) {
      boolean outside = !function.aliases.isEmpty();
      for (Instance instance : function.instances) {
        outside |= instance.type != null;
        inputs.add(
            instance.lambda == null
                ? instance.contents
                : simulation.calls.apply(instance.lambda, List.of(element)));
      }
      if (outside) {
        inputs.add(simulation.calls.callback(method, List.of(function, element)));
      } else if (first == 0 || name.startsWith("then")) {
        // It is kept, as by a comparator or a lazy value.
        inputs.add(function);
      }
    }
    return inputs;
  }

  /** An object that it returns may be new, one that it was given, or one within those. */
  private Value result(List<Value> inputs) {
    Value any = Value.any(inputs);
    if (isPlain(resultType)) {
      return Value.from(any.sources());
    }
    // One unnamed object stands for all of a chain, such as that of a stream.
    for (Instance instance : resultType.startsWith("[") ? Set.<Instance>of() : any.instances) {
      if (instance.type == null && instance.lambda == null) {
        return any;
      }
    }
    return simulation.holding(inputs).or(any);
  }
}
