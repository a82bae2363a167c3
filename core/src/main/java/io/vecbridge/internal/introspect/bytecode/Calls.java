package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Code;
import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the code of each call in a {@link Simulation}, and follows it. The JDK's is left to {@link
 * JdkCall}. All else is unknown: abstract, native and dynamic calls, and those beyond the limits.
 */
final class Calls {
  private static final int MAX_DEPTH = 32;

  /**
   * Instructions for one call from outside. Other classes than the point's get only the first half.
   */
  private static final int BUDGET = 20_000;

  /** What a call costs, in instructions. */
  private static final int CALL = 20;

  /** Packages whose calls write a log, and change nothing that a program reads. */
  private static final List<String> LOGGERS =
      List.of(
          "org.slf4j.",
          "org.apache.logging.",
          "org.apache.log4j.",
          "org.apache.commons.logging.",
          "java.util.logging.",
          "java.lang.System$Logger",
          "java.io.PrintStream",
          "android.util.Log");

  /**
   * Packages that choose the code of a call at run time: those of Groovy, and the inside of JavaFX.
   */
  private static final List<String> DISPATCHERS =
      List.of(
          "org.codehaus.groovy.",
          "groovy.lang.",
          "com.sun.javafx.scene.",
          "com.sun.javafx.event.",
          "com.sun.javafx.binding.",
          "javafx.event.");

  /** Whether the code is a static initialiser, whose writes are no changes. */
  boolean isInitializing;

  private final Simulation simulation;
  private final List<Code> running = new ArrayList<>();
  private int budget = BUDGET;
  private int depth;

  Calls(Simulation simulation) {
    this.simulation = simulation;
  }

  void renewBudget() {
    budget = BUDGET;
  }

  /** Takes some work in a method from the budget, and returns whether that was enough. */
  boolean spend(Code code, int work) {
    int reserved = code.file.type.isAssignableFrom(simulation.files.type) ? 0 : BUDGET / 2;
    boolean enough = budget - work >= reserved;
    budget = Math.min(budget, Math.max(budget - work, reserved));
    return enough;
  }

  /**
   * Calls a method as the code of {@code user} does.
   *
   * @param virtual whether the receiver's class chooses the code
   */
  Value invoke(Reference method, Class<?> user, List<Value> arguments, boolean virtual) {
    int mark = simulation.conditions.count();
    Set<Object> outer = simulation.through;
    depth++;
    try {
      return (depth > MAX_DEPTH
              ? unknown(method, arguments)
              : dispatch(method, user, arguments, virtual))
          .as(Frame.resultType(method.descriptor()));
    } catch (RuntimeException | LinkageError damaged) {
      return unknown(method, arguments);
    } finally {
      depth--;
      simulation.through = outer;
      simulation.conditions.leave(mark, Integer.MAX_VALUE);
    }
  }

  Value unknown(Reference method, List<Value> arguments) {
    String owner = method.owner().substring(method.owner().lastIndexOf('.') + 1);
    return simulation.unknown(Kind.UNKNOWN, owner + "." + method.name(), arguments);
  }

  private Value dispatch(Reference method, Class<?> user, List<Value> arguments, boolean virtual) {
    String name = method.owner();
    if (checksForNull(method) && !arguments.isEmpty()) {
      return arguments.get(0);
    } else if (JdkCall.startsWithAny(name, LOGGERS)
        || (name.equals("java.lang.System") && method.name().equals("getLogger"))) {
      return simulation.make(null);
    } else if (JdkCall.startsWithAny(name, DISPATCHERS)) {
      return simulation.unknown(Kind.DYNAMIC, method.name(), arguments);
    }
    Class<?> owner = simulation.files.load(name, user);
    if (owner == null) {
      return unknown(method, arguments);
    } else if (Throwable.class.isAssignableFrom(owner)) {
      return simulation.make(null);
    }
    return virtual ? virtual(owner, method, arguments) : run(owner, method, arguments, false);
  }

  /** Those of the JDK, Guava and Kotlin, which return their argument if anything. */
  private static boolean checksForNull(Reference method) {
    return (method.name().equals("requireNonNull") || method.name().startsWith("checkNotNull"))
        && JdkCall.startsWithAny(method.owner(), List.of("java.", "kotlin.", "com.google."));
  }

  private Value virtual(Class<?> owner, Reference method, List<Value> arguments) {
    Value receiver = arguments.get(0);
    Class<?> held =
        receiver.origin instanceof Field field ? simulation.files.held.get(field) : null;
    if (receiver.is(new Literal(null)) || held == Void.class) {
      return Value.INDEPENDENT;
    }
    Instance.Lambda function =
        owner.isInterface() ? simulation.files.resolved(receiver).function() : null;
    if (function != null && function.name().equals(method.name())) {
      return apply(function, arguments.subList(1, arguments.size()));
    }
    Value result = null;
    Set<Class<?>> known = new LinkedHashSet<>();
    for (Instance instance : receiver.instances) {
      if (instance.lambda != null && instance.lambda.name().equals(method.name())) {
        result = apply(instance.lambda, arguments.subList(1, arguments.size())).or(result);
      } else if (instance.type != null
          && owner.isAssignableFrom(instance.type)
          && known.add(instance.type)) {
        result = run(instance.type, method, arguments, false).or(result);
      }
    }
    if (result != null && receiver.aliases.isEmpty()) {
      return result;
    }
    if (simulation.through.isEmpty()) {
      simulation.through = receiver.aliases;
    }
    if (held != null && simulation.files.file(held) != null) {
      return run(held, method, arguments, false);
    } else if (receiver.origin instanceof Field field && !receiver.aliases.isEmpty()) {
      simulation.files.called.add(field);
    }
    List<Class<?>> constants =
        owner.isEnum() && simulation.files.isFollowed(owner) ? bodies(owner) : List.of();
    for (Class<?> constant : constants) {
      result = run(constant, method, arguments, false).or(result);
    }
    if (result != null && !constants.isEmpty() && Modifier.isAbstract(flags(owner, method))) {
      return result;
    }
    return run(owner, method, arguments, !owner.isEnum() && !Modifier.isFinal(owner.getModifiers()))
        .or(result);
  }

  /** The classes of those constants of an enum that have a body. */
  private List<Class<?>> bodies(Class<?> type) {
    List<Class<?>> bodies = new ArrayList<>();
    ClassFile file = Modifier.isFinal(type.getModifiers()) ? null : simulation.files.file(type);
    for (int n = 1; file != null && n <= file.members.size(); n++) {
      Class<?> nested = simulation.files.load(type.getName() + "$" + n, type);
      if (nested == null) {
        break;
      } else if (nested.getSuperclass() == type) {
        bodies.add(nested);
      }
    }
    return bodies;
  }

  private int flags(Class<?> receiver, Reference method) {
    ClassFile file = simulation.files.file(simulation.files.declaring(receiver, method));
    return file == null ? 0 : file.members.getOrDefault(method.name() + method.descriptor(), 0);
  }

  /** Takes whether the receiver may be of a subclass. */
  private Value run(Class<?> receiver, Reference method, List<Value> arguments, boolean open) {
    Class<?> declaring = simulation.files.declaring(receiver, method);
    if (declaring == null) {
      budget -= CALL;
      return new JdkCall(simulation, receiver, method, arguments).run();
    }
    ClassFile file = simulation.files.file(declaring);
    String signature = method.name() + method.descriptor();
    Code code = file == null ? null : file.code(signature);
    int flags = file == null ? 0 : file.members.getOrDefault(signature, 0);
    if (code == null) {
      return Modifier.isAbstract(flags) ? callback(method, arguments) : unknown(method, arguments);
    } else if (Collections.frequency(running, code) > 1) {
      // Twice round a recursion shows all that it does with numbers alone.
      Value all = Value.any(arguments);
      return all.aliases.isEmpty() && all.instances.isEmpty()
          ? all
          : arguments.get(0).aliases.isEmpty()
              ? unknown(method, arguments)
              : callback(method, arguments);
    }
    running.add(code);
    try {
      int mark = simulation.conditions.count();
      Value result =
          spend(code, CALL) ? new Frame(simulation, code, method, arguments).run() : null;
      if (result == null) {
        simulation.conditions.leave(mark, Integer.MAX_VALUE);
        return unknown(method, arguments);
      }
      if (open
          && (flags & (Modifier.FINAL | Modifier.PRIVATE)) == 0
          && !code.isGetter()
          && arguments.get(0).literal() == null) {
        // A method without a result is a hook for subclasses.
        simulation.noteWithin(
            arguments.get(0),
            Value.any(arguments.subList(1, arguments.size())),
            method.descriptor().endsWith(")V") ? Kind.CALLED : Kind.ASKED);
      }
      return result;
    } finally {
      running.remove(running.size() - 1);
    }
  }

  /** Calls code that the first argument brings along, as a listener does. */
  Value callback(Reference method, List<Value> arguments) {
    Value receiver = arguments.get(0);
    Class<?> owner = simulation.files.load(method.owner(), simulation.files.type);
    boolean mayBePoint =
        receiver.mayBeOperand() && (owner == null || owner.isAssignableFrom(simulation.files.type));
    if (!receiver.aliases.isEmpty() && !mayBePoint) {
      return simulation.unknown(Kind.CALLED, method.name(), arguments);
    }
    boolean exists = receiver.data.contains(Simulation.UNKNOWN);
    for (Instance instance : receiver.instances) {
      exists |= instance.type != null && simulation.files.isFollowed(instance.type);
    }
    // A new list of listeners has none to call.
    return exists ? unknown(method, arguments) : Value.from(Value.any(arguments).sources());
  }

  /** Returns the result of a dynamic call. Those that javac writes are known. */
  Value dynamic(ClassFile file, int index, List<Value> arguments) {
    String linker = file.linker(index);
    String name = file.reference(index).name();
    if (linker.equals("java.lang.invoke.LambdaMetafactory")) {
      Value lambda = simulation.holding(arguments);
      lambda.instances.iterator().next().lambda =
          new Instance.Lambda(file.lambdaBody(index), file.type, name, arguments);
      return lambda;
    }
    return linker.equals("java.lang.invoke.StringConcatFactory")
            || linker.startsWith("java.lang.runtime.")
        ? Value.from(Value.any(arguments).sources())
        : simulation.unknown(Kind.DYNAMIC, name, arguments);
  }

  /** Runs a lambda. The last argument also stands for any that are missing. */
  Value apply(Instance.Lambda lambda, List<Value> arguments) {
    Reference body = lambda.body().method();
    boolean constructs = body.name().equals("<init>");
    boolean isStatic = lambda.body().isStatic();
    List<Value> all = new ArrayList<>(lambda.captured());
    if (constructs) {
      all.add(0, simulation.make(simulation.files.load(body.owner(), lambda.user())));
    }
    int count = Frame.parameters(body.descriptor()).size() + (isStatic ? 0 : 1);
    for (int i = 0; all.size() < count; i++) {
      all.add(arguments.get(Math.min(i, arguments.size() - 1)));
    }
    Value result = invoke(body, lambda.user(), all, !isStatic && !constructs);
    return constructs ? all.get(0) : result;
  }
}
