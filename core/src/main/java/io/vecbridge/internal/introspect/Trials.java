package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.introspect.Recipe.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Array;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the recipe that works, when a point is first asked for, and links a call site to it. Every
 * result is still read back, and one that is wrong starts the search again.
 */
final class Trials {
  private final Members<?> members;
  private final List<Property> axes;
  private final State state;
  private final List<Recipe> recipes;
  private final Class<?> carrier;
  private final Steps steps;
  private final MutableCallSite site;

  /** The checked handle of each recipe that was tried. It gives null for a wrong result. */
  private final Map<Integer, MethodHandle> tried = new ConcurrentHashMap<>();

  /** The recipes that were seen to change their template. They never run again. */
  private final Set<Integer> harmful = ConcurrentHashMap.newKeySet();

  private final MethodHandle search;

  private Trials(
      Members<?> members,
      List<Property> axes,
      State state,
      List<Recipe> recipes,
      Class<?> carrier) {
    this.members = members;
    this.axes = axes;
    this.state = state;
    this.recipes = recipes;
    this.carrier = carrier;
    steps = new Steps(members, axes, carrier);
    site = new MutableCallSite(steps.makerOf(Object.class));
    search =
        Conversions.find(
                Trials.class, "search", Object.class, Trials.class, Object.class, Object.class)
            .bindTo(this)
            .asType(site.type());
    site.setTarget(search);
  }

  /**
   * Returns a handle of type (Object template, carrier[] coordinates)Object. It has run nothing
   * yet.
   */
  static MethodHandle maker(
      Members<?> members,
      List<Property> axes,
      State state,
      List<Recipe> recipes,
      Class<?> carrier) {
    return new Trials(members, axes, state, recipes, carrier).site.dynamicInvoker();
  }

  static Object search(Trials trials, @Nullable Object template, Object coordinates)
      throws Throwable {
    return trials.search(template, coordinates);
  }

  private Object search(@Nullable Object template, Object coordinates) throws Throwable {
    if (template == null && (!state.names().isEmpty() || recipes.isEmpty())) {
      throw Failures.needsTemplate(
          members.type().getName(),
          state.names().isEmpty() ? "what else it is made from" : String.join(", ", state.names()));
    }
    Exception thrown = null;
    Set<String> reasons = new LinkedHashSet<>();
    for (int i = 0; i < recipes.size(); i++) {
      try {
        Object result = harmful.contains(i) ? null : attempt(i, template, coordinates);
        if (result != null) {
          return result;
        }
        reasons.add(
            recipes.get(i).name()
                + (harmful.contains(i)
                    ? " changes the operand"
                    : " gives a point that does not read back as given"));
        if (recipes.get(i).kind() == Kind.NAMED) {
          break;
        }
      } catch (Exception e) {
        if (recipes.get(i).kind() == Kind.NAMED) {
          throw e;
        }
        thrown = thrown == null ? e : thrown;
      }
    }
    throw thrown != null
        ? thrown
        : new UnsupportedOperationException(
            "Cannot create "
                + members.type().getName()
                + ": "
                + String.join("; ", reasons)
                + ". Pass a destination, or add a factory with accessor.withFactory");
  }

  /** Links a recipe only after a trial that could have shown it wrong. */
  private @Nullable Object attempt(int recipe, @Nullable Object template, Object coordinates)
      throws Throwable {
    Kind kind = recipes.get(recipe).kind();
    Object old = kind == Kind.COPIED ? read(requireNonNull(template)) : null;
    if (old != null && setsInPlace(recipe, requireNonNull(template), old)) {
      return null;
    }
    Object telling = kind == Kind.NAMED ? coordinates : telling(coordinates, old);
    Object result = run(recipe, template, coordinates, old);
    try {
      if (result != null
          && (telling == coordinates || run(recipe, template, telling, old) != null)
          && !harmful.contains(recipe)) {
        site.setTarget(steps.checked(recipes.get(recipe), state, search));
      }
    } catch (RuntimeException refusedOurOwnValues) {
      // The result stands. The next point gets a trial too.
    }
    return harmful.contains(recipe) ? null : result;
  }

  /** A fluent setter shows itself, and does no harm, when it is given the values that are there. */
  private boolean setsInPlace(int recipe, Object template, Object old) throws Throwable {
    if (recipes.get(recipe).name().startsWith("set")
        && axes.stream().allMatch(axis -> axis.setter() != null)
        && run(recipe, template, old, old) == template) {
      harmful.add(recipe);
    }
    return harmful.contains(recipe);
  }

  private @Nullable Object run(
      int recipe, @Nullable Object template, Object coordinates, @Nullable Object old)
      throws Throwable {
    MethodHandle maker =
        tried.computeIfAbsent(
            recipe,
            i ->
                steps.checked(
                    recipes.get(i),
                    state,
                    MethodHandles.dropArguments(
                        MethodHandles.constant(Object.class, null),
                        0,
                        site.type().parameterList())));
    try {
      return maker.invoke(template, coordinates);
    } finally {
      if (old != null && !Objects.deepEquals(old, read(requireNonNull(template)))) {
        // What changed the template can change it back.
        harmful.add(recipe);
        maker.invoke(template, old);
      }
    }
  }

  private Object read(Object point) throws Throwable {
    Object coordinates = Array.newInstance(carrier, axes.size());
    for (int axis = 0; axis < axes.size(); axis++) {
      Array.set(
          coordinates,
          axis,
          Conversions.getter(members.type(), axes.get(axis), carrier).invoke(point));
    }
    return coordinates;
  }

  /**
   * Returns the coordinates if they differ from each other and from the old ones, or else some that
   * do.
   */
  private Object telling(Object coordinates, @Nullable Object old) {
    Set<Double> taken = new HashSet<>();
    boolean tells = true;
    for (int axis = 0; axis < axes.size(); axis++) {
      double value = Array.getDouble(coordinates, axis) + 0.0;
      tells &=
          taken.add(value)
              && !Double.isNaN(value)
              && (old == null || Array.getDouble(old, axis) != value);
    }
    Object others = Array.newInstance(carrier, axes.size());
    for (int axis = 0, value = 1; axis < axes.size(); axis++, value++) {
      value += old != null && Array.getDouble(old, axis) == value ? 1 : 0;
      Array.setInt(others, axis, value);
    }
    return tells ? coordinates : others;
  }
}
