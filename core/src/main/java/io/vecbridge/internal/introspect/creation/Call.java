package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call in a chain that makes or moves a point. A handle with one parameter more than it has
 * inputs first takes the subject: the template, or what the call before gave. One without a result
 * gives its subject.
 *
 * @param inputs for an axis, its new value is passed; for another property, the template's; and for
 *     null, zero or null
 */
public record Call(Member member, MethodHandle handle, List<@Nullable Property> inputs) {
  /** Returns calls that write properties. */
  static List<Call> setting(List<Property> properties) {
    List<Call> calls = new ArrayList<>();
    for (Property property : properties) {
      calls.add(
          new Call(
              requireNonNull(property.sink()),
              requireNonNull(property.setter()),
              List.of(property)));
    }
    return calls;
  }

  static List<@Nullable Property> inputs(List<Call> chain) {
    List<@Nullable Property> inputs = new ArrayList<>();
    for (Call call : chain) {
      inputs.addAll(call.inputs);
    }
    return inputs;
  }

  /** Whether a chain gets nothing of the template that could be changed. */
  static boolean takeOnlyValues(List<Call> chain) {
    for (Property input : inputs(chain)) {
      if (input != null && !Types.isValue(input.type())) {
        return false;
      }
    }
    return !chain.get(0).takesSubject();
  }

  boolean takesSubject() {
    return handle.type().parameterCount() > inputs.size();
  }

  boolean hasResult() {
    return handle.type().returnType() != void.class;
  }

  Call withoutResult() {
    return new Call(member, handle.asType(handle.type().changeReturnType(void.class)), inputs);
  }

  /**
   * Simulates a chain of calls on the operand. The new value of an axis has that axis as its
   * source.
   */
  static Value simulate(Simulation simulation, List<Call> chain, List<Property> axes) {
    Value subject = simulation.operand();
    for (Call call : chain) {
      List<Value> arguments = new ArrayList<>(call.takesSubject() ? List.of(subject) : List.of());
      for (Property input : call.inputs) {
        arguments.add(
            input == null
                ? Value.ZERO
                : axes.contains(input)
                    ? Value.of(input, double.class)
                    : simulation.call(input.source(), List.of(simulation.operand())));
      }
      Value result = simulation.call(call.member, arguments);
      subject = call.hasResult() ? result : subject;
    }
    return subject;
  }

  /** Does what a member's handle does. */
  static @Nullable Object invoke(Member member, MethodHandle handle, @Nullable Object... arguments)
      throws Throwable {
    try {
      if (!InstanceFields.open((AccessibleObject) member)) {
        return handle.invokeWithArguments(arguments);
      } else if (member instanceof Method method) {
        return Modifier.isStatic(method.getModifiers())
            ? method.invoke(null, arguments)
            : method.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
      }
      if (member instanceof Field field && arguments.length > 1) {
        field.set(arguments[0], arguments[1]);
        return null;
      }
      return member instanceof Field field
          ? field.get(arguments[0])
          : ((Constructor<?>) member).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  /** What to call it in a message. */
  String name() {
    return member instanceof Executable executable
        ? Stream.of(executable.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(
                Collectors.joining(
                    ", ",
                    (member instanceof Constructor
                            ? member.getDeclaringClass().getSimpleName()
                            : member.getName())
                        + "(",
                    ")"))
        : member.getName();
  }
}
