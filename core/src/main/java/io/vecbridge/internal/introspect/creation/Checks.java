package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Puts the checks of {@link Trials} around a recipe's handle. For a fresh object, the JIT finds
 * most of them true without looking.
 */
record Checks(Steps steps) {
  /**
   * Gives a recipe's point if all is as it should be, and otherwise null.
   *
   * @param moved takes a template whose axes have moved, and the coordinates that it had
   */
  MethodHandle around(Recipe recipe, MethodHandle moved) {
    MethodType maker = steps.makerOf(Object.class);
    MethodHandle accepted =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, maker.parameterList());
    MethodHandle refused = MethodHandles.empty(accepted.type());
    List<MethodHandle> tests = tests(recipe);
    for (int i = tests.size() - 1; i >= 0; i--) {
      accepted = MethodHandles.guardWithTest(tests.get(i), accepted, refused);
    }
    MethodHandle made = recipe.maker(steps).asType(maker);
    if (steps.hasTemplate && recipe.dependsOnState()) {
      made =
          MethodHandles.catchException(
              made,
              Exception.class,
              MethodHandles.empty(maker.insertParameterTypes(0, Exception.class)));
    }
    return steps.hasTemplate && steps.mayMove()
        ? unmoved(made, accepted, moved)
        : MethodHandles.foldArguments(accepted, made);
  }

  /**
   * Reads the template's axes before and after the maker. They are passed singly, so that no array
   * is made.
   */
  private MethodHandle unmoved(MethodHandle maker, MethodHandle accepted, MethodHandle moved) {
    int n = steps.axes.size();
    List<Class<?>> old = Collections.nCopies(n, steps.carrier);
    Class<?> array = maker.type().parameterType(1);
    // Each takes the result, the old coordinates, the template and the new coordinates.
    MethodHandle checked = MethodHandles.dropArguments(accepted, 1, old);
    int[] order = new int[n + 1];
    Arrays.setAll(order, i -> i == 0 ? n + 1 : i);
    MethodHandle collecting =
        moved.asType(moved.type().changeParameterType(1, array)).asCollector(array, n);
    MethodHandle refused = MethodHandles.permuteArguments(collecting, checked.type(), order);
    for (int axis = 0; axis < n; axis++) {
      MethodHandle same =
          MethodHandles.filterArguments(
              Conversions.own("same", boolean.class, steps.carrier, steps.carrier),
              1,
              tolerant(axis));
      checked =
          MethodHandles.guardWithTest(
              MethodHandles.permuteArguments(
                  same, checked.type().changeReturnType(boolean.class), 1 + axis, n + 1),
              checked,
              refused);
    }
    MethodHandle whole =
        MethodHandles.foldArguments(checked, MethodHandles.dropArguments(maker, 0, old));
    for (int axis = 0; axis < n; axis++) {
      whole =
          MethodHandles.foldArguments(
              whole, MethodHandles.dropArguments(tolerant(axis), 0, old.subList(axis + 1, n)));
    }
    return whole;
  }

  /** Reads an axis, and gives NaN for one that is null. */
  private MethodHandle tolerant(int axis) {
    MethodHandle getter = steps.getters.get(axis);
    return steps.axes.get(axis).type().isPrimitive()
        ? getter
        : MethodHandles.catchException(
            getter,
            MissingCoordinate.class,
            MethodHandles.dropArguments(
                MethodHandles.constant(double.class, Double.NaN), 0, MissingCoordinate.class));
  }

  /** Each takes the result, the template and the coordinates. */
  private List<MethodHandle> tests(Recipe recipe) {
    MethodHandle itself = MethodHandles.identity(Object.class);
    List<MethodHandle> tests = new ArrayList<>();
    tests.add(
        compare(
            "distinct", Object.class, itself, MethodHandles.empty(steps.makerOf(Object.class))));
    if (!recipe.mayGiveTemplate()) {
      tests.add(compare("distinct", Object.class, itself, steps.template()));
    }
    for (int axis = 0; axis < steps.axes.size(); axis++) {
      tests.add(
          compare(
              "same",
              steps.carrier,
              steps.getters.get(axis),
              steps.value(steps.axes.get(axis), steps.carrier)));
    }
    for (Property other : recipe.compared()) {
      Class<?> type = other.type();
      Class<?> as =
          !type.isPrimitive()
              ? Object.class
              : type == double.class || type == float.class ? double.class : long.class;
      String relation =
          as == Object.class && recipe.kind() == Recipe.Kind.COPIED ? "copied" : "same";
      tests.add(compare(relation, as, other.getter(), steps.value(other, type)));
    }
    return tests;
  }

  private MethodHandle compare(
      String relation, Class<?> as, MethodHandle ofResult, MethodHandle expected) {
    MethodHandle test = Conversions.own(relation, boolean.class, as, as);
    test =
        MethodHandles.collectArguments(
            test, 1, MethodHandles.explicitCastArguments(expected, steps.makerOf(as)));
    return MethodHandles.filterArguments(
        test,
        0,
        MethodHandles.explicitCastArguments(ofResult, MethodType.methodType(as, Object.class)));
  }
}
