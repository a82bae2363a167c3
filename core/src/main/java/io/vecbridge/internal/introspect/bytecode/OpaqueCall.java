package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A call whose code is not followed: that of the JDK, or of an interface. If nobody takes a result
 * from it, it is a command, and changes its receiver. Any result depends on all arguments.
 */
final class OpaqueCall {
  /** How those methods of the JDK start that change their receiver and also give a result. */
  private static final List<String> MUTATORS =
      List.of(
          ("add put set remove poll push pop offer compute merge replace retain append insert"
                  + " increment decrement update accumulate getAnd compareAnd")
              .split(" ", -1));

  private static final Set<String> COPIERS = Set.of("clone", "copyOf", "copyOfRange");

  private static final Pattern IMMUTABLE =
      Pattern.compile("java\\.(lang\\.String|math\\..*|time\\..*)");
  private static final Pattern BOXES =
      Pattern.compile("java\\.lang\\.(Double|Float|Long|Integer|Short|Byte|Boolean)");

  private final Simulation simulation;
  private final Reference method;
  private final List<Value> arguments;
  private final String resultType;
  private final boolean discarded;

  OpaqueCall(Simulation simulation, Reference method, List<Value> arguments, boolean discarded) {
    this.simulation = simulation;
    this.method = method;
    this.arguments = arguments;
    this.discarded = discarded;
    resultType = Frame.resultType(method.descriptor());
  }

  boolean isCommand() {
    return discarded || resultType.equals("V");
  }

  /** Takes whether the method is the JDK's, which changes no argument but the one it works on. */
  Value run(boolean platform) {
    String name = method.name();
    if (arguments.isEmpty()) {
      return result(List.of());
    } else if (boxesOrUnboxes() || name.equals("getClass")) {
      return arguments.get(0);
    } else if (name.equals("clone") && !arguments.get(0).instances.isEmpty()) {
      List<Instance> points = arguments.get(0).instances.stream().filter(i -> i.isPoint).toList();
      if (!points.isEmpty()) {
        return points.stream().map(simulation::cloned).reduce(Value::or).orElseThrow();
      }
    }
    List<Value> inputs = withResultsOfLambdas();
    if (platform && COPIERS.contains(name)) {
      return simulation.holding(inputs.stream().map(Simulation::contents).toList());
    }
    boolean hasReceiver = arguments.size() > Frame.parameterSizes(method.descriptor()).size();
    boolean immutable = IMMUTABLE.matcher(method.owner()).matches();
    if (!immutable
        && (isCommand() || (hasReceiver && MUTATORS.stream().anyMatch(name::startsWith)))) {
      int subject = name.equals("arraycopy") ? 2 : 0;
      List<Value> passed = new ArrayList<>(inputs);
      passed.remove(subject);
      Value value = passed.stream().map(OpaqueCall::withContents).reduce(Value.CONSTANT, Value::or);
      int mark = simulation.conditions.count();
      if (name.endsWith("IfAbsent")) {
        simulation.conditions.enter(arguments.get(0).data, 0);
      }
      for (Value changed : platform ? List.of(arguments.get(subject)) : arguments) {
        simulation.change(changed, value, Kind.CALLED);
      }
      simulation.conditions.leave(mark, 0);
      if (platform && name.equals("append")) {
        return arguments.get(0);
      }
    }
    return result(inputs);
  }

  /** Those of the JDK, Guava and Kotlin, which return their argument if anything. */
  static boolean checksForNull(Reference method) {
    String name = method.name();
    return name.equals("requireNonNull") || name.startsWith("checkNotNull");
  }

  private boolean boxesOrUnboxes() {
    return arguments.size() == 1
        && BOXES.matcher(method.owner()).matches()
        && (method.name().equals("valueOf") || method.name().endsWith("Value"));
  }

  /** A lambda that is passed is taken to be run, on what the other arguments hold. */
  private List<Value> withResultsOfLambdas() {
    List<Value> inputs = new ArrayList<>(arguments);
    for (Value argument : method.name().equals("<init>") ? List.<Value>of() : arguments) {
      for (Instance instance : argument.instances) {
        if (instance.lambda != null) {
          Value element =
              arguments.stream()
                  .filter(other -> other != argument)
                  .map(OpaqueCall::withContents)
                  .reduce(Value.CONSTANT, Value::or);
          inputs.add(simulation.apply(instance.lambda, element));
        }
      }
    }
    return inputs;
  }

  private static Value withContents(Value value) {
    return value.or(Simulation.contents(value));
  }

  /** An object that it returns may be new, one that it was given, or one within those. */
  private Value result(List<Value> inputs) {
    if (resultType.length() == 1 || resultType.equals(Frame.STRING)) {
      return new Value(simulation.holding(inputs).sources(), Set.of(), Set.of(), null);
    }
    return inputs.stream().map(OpaqueCall::withContents).reduce(simulation.make(null), Value::or);
  }
}
