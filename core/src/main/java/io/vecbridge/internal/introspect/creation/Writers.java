package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the pieces that change a point: a setter for each axis, or one for all. */
final class Writers {
  private static final List<String> SET_ALL = List.of("set", "setLocation", "setPosition");

  private Writers() {}

  static <T> List<Handles.Setter<T>> perAxis(
      Members<T> members, List<Property> axes, Class<?> carrier) {
    MethodType saving = MethodType.methodType(carrier, Object.class);
    MethodType restoring = MethodType.methodType(void.class, Object.class, carrier);
    List<Handles.Setter<T>> setters = new ArrayList<>();
    for (Property axis : axes) {
      Field field = axis.field();
      // A long would lose digits as a double.
      boolean known =
          field != null
              && field.getType().isPrimitive()
              && !InstanceFields.isFinal(field)
              && NumberTypes.scalar(field.getType()) != null
              && (field.getType() != long.class || carrier == long.class);
      MethodHandle saver = field != null && known ? members.anyHandle(field, false) : null;
      MethodHandle restorer = field != null && known ? members.anyHandle(field, true) : null;
      setters.add(
          new Handles.Setter<>(
              List.of(requireNonNull(axis.sink())),
              axis.name(),
              Conversions.setter(members.type(), axis, carrier),
              Conversions.getter(members.type(), axis, carrier),
              saver == null || restorer == null
                  ? MethodHandles.empty(saving)
                  : MethodHandles.explicitCastArguments(saver, saving),
              saver == null || restorer == null
                  ? MethodHandles.empty(restoring)
                  : MethodHandles.explicitCastArguments(restorer, restoring)));
    }
    return setters;
  }

  /** Returns a method such as {@code set(x, y, z)} that changes its receiver, or null. */
  static @Nullable Call setAll(Members<?> members, List<Property> axes) {
    Signatures signatures = new Signatures(members, axes);
    for (String name : axes.size() <= 4 ? SET_ALL : List.<String>of()) {
      for (Method method : members.methods(name, axes.size())) {
        MethodHandle handle = members.handle(method, true);
        List<Property> order = handle == null ? List.of() : order(members, method, axes);
        if (handle != null
            && order.containsAll(axes)
            && IntStream.range(0, axes.size())
                .allMatch(i -> signatures.takes(method.getParameterTypes()[i], order.get(i)))) {
          return new Call(method, handle, order).withoutResult();
        }
      }
    }
    return null;
  }

  /** Returns the axis that each parameter sets. Without code to tell, they are taken in order. */
  private static List<Property> order(Members<?> members, Method method, List<Property> axes) {
    ClassFiles files = new ClassFiles(members.type());
    if (Modifier.isAbstract(method.getModifiers()) || !files.isReadable()) {
      return method.getReturnType() == void.class ? axes : List.of();
    }
    Simulation simulation = new Simulation(files);
    simulation.call(method, FieldRoles.arguments(method, simulation));
    List<Property> order = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      axes.stream()
          .filter(axis -> !order.contains(axis) && sets(simulation, parameter, axis))
          .findFirst()
          .ifPresent(order::add);
    }
    return order;
  }

  private static boolean sets(Simulation simulation, Parameter parameter, Property axis) {
    Value shown = simulation.call(axis.source(), List.of(simulation.operand()));
    return shown.sources().contains(parameter)
        || simulation.effects().stream()
            .anyMatch(
                effect ->
                    shown.sources().contains(effect.target())
                        && effect.value().sources().contains(parameter));
  }

  /** Returns a setter that passes four values of a carrier to such a method. */
  static <T> Handles.SetAll<T> whole(
      Members<T> members, List<Property> axes, Call setAll, Class<?> carrier) {
    MethodHandle handle = setAll.handle();
    for (int i = 1; i <= axes.size(); i++) {
      MethodHandle narrow = Conversions.from(carrier, handle.type().parameterType(i));
      handle = MethodHandles.filterArguments(handle, i, narrow);
    }
    MethodType type =
        MethodType.methodType(void.class, Collections.<Class<?>>nCopies(4, carrier))
            .insertParameterTypes(0, Object.class);
    int[] order =
        Stream.concat(Stream.of(-1), setAll.inputs().stream().map(axes::indexOf))
            .mapToInt(axis -> axis + 1)
            .toArray();
    return new Handles.SetAll<>(
        List.of(setAll.member()),
        axes.size(),
        MethodHandles.permuteArguments(
            handle.asType(handle.type().changeParameterType(0, Object.class)), type, order),
        PerAxis.of(
            axes.stream().map(a -> Conversions.getter(members.type(), a, carrier)).toList()));
  }
}
