package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs the calls of a {@link Recipe}: by reflection, or by putting their handles together. A maker,
 * like each value that it is fed, is a function of the template and the coordinates.
 */
final class Steps {
  final List<Property> axes;
  final Class<?> carrier;

  /** Without one, the makers are given null for it. */
  final boolean hasTemplate;

  /** Whether a bytecode enhancer has changed the class, whose getters may then load its fields. */
  final boolean isEnhanced;

  /** The getter of each axis, as (Object)carrier. */
  final List<MethodHandle> getters = new ArrayList<>();

  private final Members<?> members;

  Steps(Members<?> members, List<Property> axes, Class<?> carrier, boolean hasTemplate) {
    this.members = members;
    this.axes = axes;
    this.carrier = carrier;
    this.hasTemplate = hasTemplate;
    for (Property axis : axes) {
      getters.add(Conversions.getter(members.type(), axis, carrier));
    }
    boolean enhanced = false;
    for (Field field : members.fields()) {
      enhanced |= Simulation.isOfEnhancer(field);
    }
    isEnhanced = enhanced;
  }

  /** Whether any code could change what the axes of a template show. */
  boolean mayMove() {
    return !Types.isRecord(members.type())
        && !axes.stream()
            .allMatch(
                axis -> axis.source() instanceof Field field && InstanceFields.isFinal(field));
  }

  /**
   * Returns the coordinates of a point in an array of the carrier, with NaN for one that is null.
   */
  Object read(Object point) throws Throwable {
    if (carrier == long.class) {
      long[] coordinates = new long[axes.size()];
      for (int axis = 0; axis < coordinates.length; axis++) {
        coordinates[axis] = (long) getters.get(axis).invokeExact(point);
      }
      return coordinates;
    }
    double[] coordinates = new double[axes.size()];
    for (int axis = 0; axis < coordinates.length; axis++) {
      try {
        coordinates[axis] = (double) getters.get(axis).invokeExact(point);
      } catch (MissingCoordinate stillNull) {
        coordinates[axis] = Double.NaN;
      }
    }
    return coordinates;
  }

  /** Whether a result shows the coordinates, and those properties of the template that it must. */
  boolean readsBack(Recipe recipe, Object result, @Nullable Object template, Object coordinates)
      throws Throwable {
    Object shown = read(result);
    for (int axis = 0; axis < axes.size(); axis++) {
      if (carrier == long.class
          ? Array.getLong(shown, axis) != Array.getLong(coordinates, axis)
          : !Conversions.same(Array.getDouble(shown, axis), Array.getDouble(coordinates, axis))) {
        return false;
      }
    }
    for (Property other : recipe.compared()) {
      Object a = Call.invoke(other.source(), other.getter(), result);
      Object b = Call.invoke(other.source(), other.getter(), template);
      if (!(recipe.kind() == Recipe.Kind.COPIED
          ? Conversions.copied(a, b)
          : Conversions.same(a, b))) {
        return false;
      }
    }
    return true;
  }

  /** Does by reflection what the handle of {@link #chain} does. */
  @Nullable Object perform(
      List<Call> calls,
      @Nullable Object first,
      @Nullable Object template,
      Object coordinates,
      Set<Field> withheld)
      throws Throwable {
    Object subject = first;
    for (Call call : calls) {
      Object result =
          Call.invoke(
              call.member(),
              call.handle(),
              arguments(call, subject, template, coordinates, withheld));
      subject = call.hasResult() ? result : subject;
    }
    return subject;
  }

  @Nullable Object[] arguments(
      Call call,
      @Nullable Object subject,
      @Nullable Object template,
      Object coordinates,
      Set<Field> withheld)
      throws Throwable {
    List<@Nullable Object> arguments = new ArrayList<>();
    if (call.takesSubject()) {
      arguments.add(subject);
    }
    for (Property input : call.inputs()) {
      Class<?> type = call.handle().type().parameterType(arguments.size());
      Object value = null;
      if (input != null && axes.contains(input)) {
        value = Array.get(coordinates, axes.indexOf(input));
      } else if (input != null) {
        value =
            isAmong(input, withheld)
                ? Replicas.empty(type)
                : Call.invoke(input.source(), input.getter(), template);
      }
      arguments.add(Conversions.boxed(value, type));
    }
    return arguments.toArray();
  }

  private static boolean isAmong(@Nullable Property input, Set<Field> fields) {
    return input != null && input.field() != null && fields.contains(input.field());
  }

  MethodType makerOf(Class<?> result) {
    return MethodType.methodType(
        result, Object.class, carrier == long.class ? long[].class : double[].class);
  }

  /** Gives the template. */
  MethodHandle template() {
    return MethodHandles.dropArguments(
        MethodHandles.identity(Object.class), 1, makerOf(Object.class).parameterType(1));
  }

  /** Gives an input of a {@link Call}. */
  MethodHandle value(@Nullable Property property, Class<?> type) {
    if (property == null) {
      return MethodHandles.empty(makerOf(type));
    }
    int axis = axes.indexOf(property);
    if (axis < 0) {
      return MethodHandles.explicitCastArguments(
          call(property.getter(), List.of(template())), makerOf(type));
    }
    MethodHandle element =
        MethodHandles.insertArguments(
            MethodHandles.arrayElementGetter(makerOf(type).parameterType(1)), 1, axis);
    return MethodHandles.dropArguments(
        MethodHandles.filterReturnValue(element, Conversions.from(carrier, type)), 0, Object.class);
  }

  /** Gives the result of a handle that is fed one maker for each parameter. */
  MethodHandle call(MethodHandle handle, List<MethodHandle> arguments) {
    return MethodHandles.permuteArguments(
        fed(handle, 0, arguments), makerOf(handle.type().returnType()), order(0, arguments));
  }

  private MethodHandle fed(MethodHandle handle, int first, List<MethodHandle> arguments) {
    MethodHandle fed = handle;
    for (int i = arguments.size() - 1; i >= 0; i--) {
      MethodType wanted = makerOf(handle.type().parameterType(first + i));
      fed = MethodHandles.collectArguments(fed, first + i, arguments.get(i).asType(wanted));
    }
    return fed;
  }

  /** After the first parameters, each argument takes the template and the coordinates. */
  private static int[] order(int first, List<MethodHandle> arguments) {
    int[] order = new int[first + 2 * arguments.size()];
    for (int i = first; i < order.length; i++) {
      order[i] = first + (i - first) % 2;
    }
    return order;
  }

  /**
   * Calls a method of what a maker gives, with one maker for each further parameter. Gives its
   * result or, without one, that object.
   */
  MethodHandle then(MethodHandle maker, MethodHandle method, List<MethodHandle> arguments) {
    Class<?> owner = method.type().parameterType(0);
    MethodType result = makerOf(method.type().returnType());
    MethodHandle step =
        MethodHandles.permuteArguments(
            fed(method, 1, arguments), result.insertParameterTypes(0, owner), order(1, arguments));
    if (result.returnType() == void.class) {
      step =
          MethodHandles.foldArguments(
              MethodHandles.dropArguments(MethodHandles.identity(owner), 1, result.parameterList()),
              step);
    }
    return MethodHandles.foldArguments(step, maker.asType(makerOf(owner)));
  }

  /**
   * Gives the result of some calls, of which the first may take what a maker gives. For a withheld
   * field they get null or an empty collection.
   */
  MethodHandle chain(MethodHandle subject, List<Call> calls, Set<Field> withheld) {
    MethodHandle maker = subject;
    for (Call call : calls) {
      int first = call.takesSubject() ? 1 : 0;
      List<MethodHandle> arguments = new ArrayList<>();
      for (Property input : call.inputs()) {
        Class<?> type = call.handle().type().parameterType(first + arguments.size());
        arguments.add(
            isAmong(input, withheld)
                ? call(Replicas.emptying(type), List.of())
                : value(input, type));
      }
      maker = first == 1 ? then(maker, call.handle(), arguments) : call(call.handle(), arguments);
    }
    return maker;
  }
}
