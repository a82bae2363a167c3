package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts together the handles of a {@link Recipe}. A maker, like each value that it is fed, is a
 * function of the template and the coordinates.
 */
final class Steps {
  private final Members<?> members;
  private final List<Property> axes;
  private final Class<?> carrier;

  Steps(Members<?> members, List<Property> axes, Class<?> carrier) {
    this.members = members;
    this.axes = axes;
    this.carrier = carrier;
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

  /** Gives the new value of an axis, or the template's value of another property. */
  MethodHandle value(Property property, Class<?> type) {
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
    MethodHandle fed = handle;
    int[] order = new int[2 * arguments.size()];
    for (int i = arguments.size() - 1; i >= 0; i--) {
      fed =
          MethodHandles.collectArguments(
              fed, i, arguments.get(i).asType(makerOf(handle.type().parameterType(i))));
      order[2 * i + 1] = 1;
    }
    return MethodHandles.permuteArguments(fed, makerOf(handle.type().returnType()), order);
  }

  /**
   * Passes a property to a method of what a maker gives. Gives its result or, without one, that
   * object.
   */
  MethodHandle then(MethodHandle maker, MethodHandle method, Property property) {
    Class<?> owner = method.type().parameterType(0);
    MethodHandle step =
        MethodHandles.collectArguments(method, 1, value(property, method.type().parameterType(1)));
    if (method.type().returnType() == void.class) {
      step =
          MethodHandles.foldArguments(
              MethodHandles.dropArguments(
                  MethodHandles.identity(owner), 1, makerOf(owner).parameterList()),
              step);
    }
    return MethodHandles.foldArguments(step, maker.asType(makerOf(owner)));
  }

  /** Writes properties to what a maker gives. */
  MethodHandle setting(MethodHandle maker, List<Property> properties) {
    MethodHandle filled = maker;
    for (Property property : properties) {
      filled = then(filled, requireNonNull(property.setter()), property);
    }
    return filled;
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
    List<MethodHandle> tests = tests(recipe.kind(), state);
    for (int i = tests.size() - 1; i >= 0; i--) {
      accepted = MethodHandles.guardWithTest(tests.get(i), accepted, refused);
    }
    return MethodHandles.foldArguments(
        accepted, recipe.maker().apply(this).asType(makerOf(Object.class)));
  }

  /** Each takes the result, the template and the coordinates. */
  private List<MethodHandle> tests(Recipe.Kind kind, State state) {
    MethodHandle itself = MethodHandles.identity(Object.class);
    MethodHandle nothing =
        MethodHandles.dropArguments(
            MethodHandles.constant(Object.class, null), 0, makerOf(Object.class).parameterList());
    List<MethodHandle> tests =
        new ArrayList<>(List.of(compare("distinct", Object.class, itself, nothing)));
    for (Property axis : axes) {
      tests.add(
          compare(
              "same",
              carrier,
              Conversions.getter(members.type(), axis, carrier),
              value(axis, carrier)));
    }
    for (Property other : kind == Recipe.Kind.NAMED ? List.<Property>of() : state.others()) {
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
