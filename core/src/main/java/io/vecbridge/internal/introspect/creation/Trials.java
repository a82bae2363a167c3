package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.creation.Recipe.Kind;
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
  private final Recipes recipes;
  private final Steps steps;
  private final MutableCallSite site;

  /** The checked handle of each recipe that was tried. It gives null for a wrong result. */
  private final Map<Integer, MethodHandle> tried = new ConcurrentHashMap<>();

  /** The recipes that were seen to change their template. They never run again. */
  private final Set<Integer> harmful = ConcurrentHashMap.newKeySet();

  private final MethodHandle search;

  private Trials(Recipes recipes, Steps steps) {
    this.recipes = recipes;
    this.steps = steps;
    site = new MutableCallSite(steps.makerOf(Object.class));
    search =
        Conversions.find(
                MethodHandles.lookup(),
                "search",
                Object.class,
                Trials.class,
                Object.class,
                Object.class)
            .bindTo(this)
            .asType(site.type());
    site.setTarget(search);
  }

  /**
   * Returns a handle of type (Object template, carrier[] coordinates)Object. It has run nothing
   * yet.
   */
  static MethodHandle maker(Recipes recipes, Steps steps) {
    return new Trials(recipes, steps).site.dynamicInvoker();
  }

  static Object search(Trials trials, @Nullable Object template, Object coordinates)
      throws Throwable {
    return trials.search(template, coordinates);
  }

  private Object search(@Nullable Object template, Object coordinates) throws Throwable {
    List<Recipe> all = recipes.list();
    if (template == null && all.stream().allMatch(Recipe::needsTemplate)) {
      List<String> kept = recipes.state.names();
      throw Failures.needsTemplate(
          recipes.members.type().getName(),
          kept.isEmpty() ? "what else it is made from" : String.join(", ", kept));
    }
    Exception thrown = null;
    boolean suited = false;
    Set<String> reasons = new LinkedHashSet<>();
    for (int i = 0; i < all.size(); i++) {
      Recipe recipe = all.get(i);
      if ((template == null && recipe.needsTemplate())
          || (recipe.kind() == Kind.FORCED && suited)) {
        continue;
      }
      Exception failure = null;
      try {
        Object result = harmful.contains(i) ? null : attempt(i, template, coordinates);
        if (result != null) {
          return result;
        }
        reasons.add(
            recipe.name()
                + (harmful.contains(i)
                    ? " changes the operand"
                    : " gives a point that does not read back as given"));
      } catch (Exception e) {
        failure = e;
      }
      boolean suits = !recipe.fieldwise() || template == null || isVerdict(i, template, failure);
      suited |= suits;
      if (suits && recipe.kind() == Kind.NAMED) {
        thrown = failure;
        break;
      } else if (suits) {
        thrown = thrown == null ? failure : thrown;
      } else if (failure != null) {
        reasons.add(recipe.name() + " throws " + failure.getClass().getSimpleName());
      }
    }
    reasons.addAll(recipes.omissions());
    throw thrown != null ? thrown : Refusals.cannotCreate(recipes.members, recipes.axes, reasons);
  }

  /**
   * Whether a recipe failed for the new coordinates, and not for what else it is given. Then it
   * does not throw the same for the template's own coordinates.
   */
  private boolean isVerdict(int recipe, Object template, @Nullable Exception failure)
      throws Throwable {
    try {
      run(recipe, template, steps.read(template), null);
      return true;
    } catch (Exception again) {
      return failure == null || again.getClass() != failure.getClass();
    }
  }

  /** Links a recipe only after a trial that could have shown it wrong. */
  private @Nullable Object attempt(int index, @Nullable Object template, Object coordinates)
      throws Throwable {
    Recipe recipe = recipes.list().get(index);
    Object old = recipe.kind() == Kind.COPIED ? steps.read(requireNonNull(template)) : null;
    if (old != null && setsInPlace(index, requireNonNull(template), old)) {
      return null;
    }
    Object telling =
        recipe.kind() == Kind.NAMED || recipe.fieldwise() ? coordinates : telling(coordinates, old);
    Object result = run(index, template, coordinates, old);
    try {
      if (result != null
          && recipe.kind() != Kind.FORCED
          && (telling == coordinates || run(index, template, telling, old) != null)
          && !harmful.contains(index)) {
        link(recipe);
      }
    } catch (RuntimeException refusedOurOwnValues) {
      // The result stands. The next point gets a trial too.
    }
    return harmful.contains(index) ? null : result;
  }

  private void link(Recipe recipe) {
    MethodHandle checked = steps.checked(recipe, recipes.state, search);
    // What suits one operand may throw for the other fields of the next.
    site.setTarget(
        recipe.fieldwise() && recipe.needsTemplate()
            ? MethodHandles.catchException(
                checked, Exception.class, MethodHandles.dropArguments(search, 0, Exception.class))
            : checked);
  }

  /** A fluent setter shows itself, and does no harm, when it is given the values that are there. */
  private boolean setsInPlace(int recipe, Object template, Object old) throws Throwable {
    if (recipes.list().get(recipe).name().startsWith("set")
        && Signatures.areWritable(recipes.axes)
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
                    recipes.list().get(i), recipes.state, MethodHandles.empty(site.type())));
    try {
      return maker.invoke(template, coordinates);
    } finally {
      if (old != null && !Objects.deepEquals(old, steps.read(requireNonNull(template)))) {
        // What changed the template can change it back.
        harmful.add(recipe);
        maker.invoke(template, old);
      }
    }
  }

  /**
   * Returns the coordinates if they differ from each other and from the old ones, or else some that
   * do.
   */
  private static Object telling(Object coordinates, @Nullable Object old) {
    int n = Array.getLength(coordinates);
    Set<Double> taken = new HashSet<>();
    boolean tells = true;
    for (int axis = 0; axis < n; axis++) {
      double value = Array.getDouble(coordinates, axis) + 0.0;
      tells &=
          taken.add(value)
              && !Double.isNaN(value)
              && (old == null || Array.getDouble(old, axis) != value);
    }
    Object others = Array.newInstance(coordinates.getClass().getComponentType(), n);
    for (int axis = 0, value = 1; axis < n; axis++, value++) {
      value += old != null && Array.getDouble(old, axis) == value ? 1 : 0;
      Array.setInt(others, axis, value);
    }
    return tells ? coordinates : others;
  }
}
