package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts together the handles of a {@link Recipe}. A maker, like each value that it is fed, is a
 * function of the template and the coordinates.
 */
final class Steps {
  private final Members<?> members;
  private final List<Property> axes;
  private final Class<?> carrier;
  private final boolean hasTemplate;

  /** The getter of each axis, as (Object)carrier. */
  private final List<MethodHandle> getters;

  Steps(Members<?> members, List<Property> axes, Class<?> carrier, boolean hasTemplate) {
    this.members = members;
    this.axes = axes;
    this.carrier = carrier;
    this.hasTemplate = hasTemplate;
    getters = axes.stream().map(axis -> Conversions.getter(members.type(), axis, carrier)).toList();
  }

  /** Without one, the makers are given null for it. */
  boolean hasTemplate() {
    return hasTemplate;
  }

  /** Returns the coordinates of a point, in an array of the carrier. */
  Object read(Object point) throws Throwable {
    Object coordinates = Array.newInstance(carrier, axes.size());
    for (int axis = 0; axis < axes.size(); axis++) {
      Array.set(coordinates, axis, getters.get(axis).invoke(point));
    }
    return coordinates;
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

  /** Gives the result of a handle of type (Object)Object for the template. */
  MethodHandle ofTemplate(MethodHandle function) {
    return MethodHandles.filterReturnValue(template(), function);
  }

  /** Gives an input of a {@link Call}. */
  private MethodHandle value(@Nullable Property property, Class<?> type) {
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

  /** Gives the result of some calls, of which the first may take what a maker gives. */
  MethodHandle chain(MethodHandle subject, List<Call> calls) {
    MethodHandle maker = subject;
    for (Call call : calls) {
      int first = call.takesSubject() ? 1 : 0;
      List<MethodHandle> arguments = new ArrayList<>();
      for (Property input : call.inputs()) {
        arguments.add(value(input, call.handle().type().parameterType(first + arguments.size())));
      }
      maker = first == 1 ? then(maker, call.handle(), arguments) : call(call.handle(), arguments);
    }
    return maker;
  }

  /**
   * Gives a recipe's point if it reads back as it should, and otherwise what {@code otherwise}
   * gives. For a fresh object, the JIT finds most of that true without looking.
   */
  MethodHandle checked(Recipe recipe, State state, MethodHandle otherwise) {
    MethodHandle refused = MethodHandles.dropArguments(otherwise, 0, Object.class);
    MethodHandle accepted =
        MethodHandles.dropArguments(
            MethodHandles.identity(Object.class), 1, makerOf(Object.class).parameterList());
    List<MethodHandle> tests = tests(recipe, state);
    for (int i = tests.size() - 1; i >= 0; i--) {
      accepted = MethodHandles.guardWithTest(tests.get(i), accepted, refused);
    }
    return MethodHandles.foldArguments(
        accepted, recipe.maker().apply(this).asType(makerOf(Object.class)));
  }

  /** Each takes the result, the template and the coordinates. */
  private List<MethodHandle> tests(Recipe recipe, State state) {
    Recipe.Kind kind = recipe.kind();
    MethodHandle itself = MethodHandles.identity(Object.class);
    MethodHandle nothing =
        MethodHandles.dropArguments(
            MethodHandles.constant(Object.class, null), 0, makerOf(Object.class).parameterList());
    List<MethodHandle> tests =
        new ArrayList<>(List.of(compare("distinct", Object.class, itself, nothing)));
    for (int axis = 0; axis < axes.size(); axis++) {
      tests.add(compare("same", carrier, getters.get(axis), value(axes.get(axis), carrier)));
    }
    if (recipe.fieldwise() || kind == Recipe.Kind.NAMED) {
      return tests;
    }
    for (Property other : state.others()) {
      Class<?> type = other.type();
      Class<?> as =
          !type.isPrimitive()
              ? Object.class
              : type == double.class || type == float.class ? double.class : long.class;
      tests.add(
          compare(
              as == Object.class && kind == Recipe.Kind.COPIED ? "copied" : "same",
              as,
              other.getter(),
              value(other, type)));
    }
    if (kind == Recipe.Kind.COPIED) {
      // A copy does not refer to its original, as a child does to its parent.
      for (Field field : members.fields()) {
        MethodHandle getter =
            field.getType().isAssignableFrom(members.type())
                ? members.anyHandle(field, false)
                : null;
        if (getter != null) {
          tests.add(
              compare(
                  "distinct",
                  Object.class,
                  getter.asType(MethodType.genericMethodType(1)),
                  template()));
        }
      }
    }
    return tests;
  }

  private MethodHandle compare(
      String relation, Class<?> as, MethodHandle ofResult, MethodHandle expected) {
    MethodHandle test = Conversions.own(relation, boolean.class, as, as);
    test =
        MethodHandles.collectArguments(
            test, 1, MethodHandles.explicitCastArguments(expected, makerOf(as)));
    return MethodHandles.filterArguments(
        test,
        0,
        MethodHandles.explicitCastArguments(ofResult, MethodType.methodType(as, Object.class)));
  }
}
