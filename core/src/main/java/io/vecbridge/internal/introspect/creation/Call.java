package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.ArrayList;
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
record Call(Member member, MethodHandle handle, List<@Nullable Property> inputs) {
  /** Returns calls that write properties. */
  static List<Call> setting(List<Property> properties) {
    return properties.stream()
        .map(p -> new Call(requireNonNull(p.sink()), requireNonNull(p.setter()), List.of(p)))
        .map(Call::withoutResult)
        .toList();
  }

  boolean takesSubject() {
    return handle.type().parameterCount() > inputs.size();
  }

  Call withoutResult() {
    return new Call(member, handle.asType(handle.type().changeReturnType(void.class)), inputs);
  }

  /** Simulates a chain of calls. The new value of an axis has that axis as its source. */
  static Value simulate(Simulation simulation, Value first, List<Call> chain, List<Property> axes) {
    Value subject = first;
    for (Call call : chain) {
      List<Value> arguments = new ArrayList<>(call.takesSubject() ? List.of(subject) : List.of());
      for (Property input : call.inputs) {
        arguments.add(
            input == null
                ? Value.CONSTANT
                : axes.contains(input)
                    ? Value.of(input)
                    : simulation.call(input.source(), List.of(simulation.operand())));
      }
      Value result = simulation.call(call.member, arguments);
      subject = call.handle.type().returnType() == void.class ? subject : result;
    }
    return subject;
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
