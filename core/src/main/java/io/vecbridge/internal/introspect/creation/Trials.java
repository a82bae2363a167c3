package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.creation.Recipe.Kind;
import io.vecbridge.internal.introspect.creation.Recipes.Found;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the recipe that works, and links a call site to it. Every result is still read back, and
 * one that is wrong starts the search again. Whatever is known of a recipe, its template is checked
 * too: it must not be the result, and its axes must not have moved.
 */
final class Trials {
  /**
   * How many points are made by reflection. Putting handles together takes longer than all of
   * those.
   */
  private static final int LINK_AFTER = 4;

  /** How many combinations of classes in an operand's fields get recipes of their own. */
  private static final int MAX_VARIANTS = 32;

  private static final MethodHandle UNLINKED =
      Conversions.own("nothing", Object.class, Object.class, Object.class);

  /**
   * Takes a template of exactly the type, or null, and the coordinates. It gives null if it cannot
   * serve.
   */
  final MutableCallSite site = new MutableCallSite(UNLINKED);

  private final Recipes recipes;
  private final Steps steps;
  private final Map<Field, Class<?>> held;
  private final Map<Map<Field, Class<?>>, Trials> variants = new ConcurrentHashMap<>();

  // Threads may race to fill or count these, and any outcome will do.
  private volatile @Nullable Found found;
  private volatile @Nullable Subclasses subclasses;
  private volatile @Nullable Recipe linkedRecipe;
  private volatile MethodHandle linked = UNLINKED;
  private int made;

  /** The recipe that was seen to move an operand, after which none runs. */
  private volatile @Nullable Recipe harmful;

  /** The axes of a template have changed. No other recipe is tried. */
  private static final class Moved extends UnsupportedOperationException {
    private static final long serialVersionUID = 1;

    Moved(Recipes recipes, String reason) {
      super(Refusals.cannotCreate(recipes, Set.of(reason)).getMessage());
    }
  }

  Trials(Recipes recipes, Steps steps, Map<Field, Class<?>> held) {
    this.recipes = recipes;
    this.steps = steps;
    this.held = held;
  }

  /** Makes a point for which the call site gave null. */
  Object create(@Nullable Object template, Object coordinates) throws Throwable {
    if (template == null || (template.getClass() == recipes.members.type() && !steps.isEnhanced)) {
      return search(template, coordinates);
    }
    Subclasses known = subclasses;
    if (known == null) {
      known = new Subclasses(recipes);
      subclasses = known;
    }
    return known.create(this, template, coordinates);
  }

  /** Makes a point of the type itself, from a template of any class. */
  Object createExactly(Object template, Object coordinates) throws Throwable {
    Object result = (Object) linked.invokeExact(template, coordinates);
    return result != null ? result : search(template, coordinates);
  }

  private Found found() {
    Found known = found;
    if (known == null) {
      known = recipes.find(steps.hasTemplate, held);
      found = known;
    }
    return known;
  }

  private Object search(@Nullable Object template, Object coordinates) throws Throwable {
    Recipe moving = harmful;
    if (moving != null) {
      throw new Moved(recipes, moving.name() + " changes the operand");
    }
    Found all = found();
    Trials known =
        template == null || variants.isEmpty()
            ? null
            : variants.get(classes(all.called(), template));
    if (known != null && known.linkedRecipe != null) {
      return known.createExactly(requireNonNull(template), coordinates);
    }
    Exception thrown = null;
    boolean suited = false;
    Set<String> reasons = new LinkedHashSet<>();
    for (Recipe recipe : all.list()) {
      if (recipe.kind() == Kind.FORCED && suited) {
        break;
      }
      Exception failure = null;
      try {
        Object result = attempt(recipe, template, coordinates);
        if (result != null) {
          return result;
        }
        reasons.add(recipe.name() + " gives a point that does not read back as given");
      } catch (Moved moved) {
        throw moved;
      } catch (Unsuited unsuited) {
        reasons.add(recipe.name() + " " + unsuited.getMessage());
        continue;
      } catch (Exception e) {
        failure = e;
      }
      boolean suits =
          !recipe.isFieldwise() || template == null || isVerdict(recipe, template, failure);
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
    if (thrown != null) {
      throw thrown;
    } else if (template == null && all.list().isEmpty()) {
      throw Refusals.needsTemplate(recipes);
    }
    if (template != null && !suited && held.isEmpty() && !all.called().isEmpty()) {
      return variant(classes(all.called(), template)).createExactly(template, coordinates);
    }
    reasons.addAll(all.omissions());
    throw Refusals.cannotCreate(recipes, reasons);
  }

  /** Returns the class of the object in each of some fields, with {@code Void} for null. */
  private static Map<Field, Class<?>> classes(List<Field> fields, Object template)
      throws IllegalAccessException {
    Map<Field, Class<?>> classes = new HashMap<>();
    for (Field field : fields) {
      Object value = field.get(template);
      classes.put(field, value == null ? Void.class : value.getClass());
    }
    return classes;
  }

  /**
   * Returns the trials for operands whose fields hold objects of these classes. They pin no class
   * loader.
   */
  private Trials variant(Map<Field, Class<?>> classes) {
    Trials variant = variants.getOrDefault(classes, new Trials(recipes, steps, classes));
    if (variants.size() < MAX_VARIANTS
        && classes.values().stream()
            .allMatch(each -> ClassCache.outlives(each, recipes.members.type()))) {
      variants.put(classes, variant);
    }
    return variant;
  }

  /**
   * Whether a recipe failed for the new coordinates, and not for what else it is given. Then it
   * does not throw the same for the template's own coordinates.
   */
  private boolean isVerdict(Recipe recipe, Object template, @Nullable Exception failure)
      throws Throwable {
    try {
      run(recipe, template, steps.read(template));
      return true;
    } catch (Moved moved) {
      throw moved;
    } catch (Exception again) {
      return failure == null || again.getClass() != failure.getClass();
    }
  }

  /** Links a recipe only after a trial that could have shown it wrong. */
  private @Nullable Object attempt(Recipe recipe, @Nullable Object template, Object coordinates)
      throws Throwable {
    Object result = run(recipe, template, coordinates);
    if (result == null
        || recipe == linkedRecipe
        || ++made < LINK_AFTER
        || (recipe.kind() == Kind.FORCED && found().list().size() > 1)) {
      return result;
    }
    try {
      Object telling =
          recipe.knowsOrder()
              ? coordinates
              : telling(coordinates, template == null ? null : steps.read(template));
      if (telling == coordinates || run(recipe, template, telling) != null) {
        link(recipe);
      }
    } catch (Moved moved) {
      throw moved;
    } catch (RuntimeException refusedOurOwnValues) {
      // The result stands. The next point gets a trial too.
    }
    return result;
  }

  private @Nullable Object run(Recipe recipe, @Nullable Object template, Object coordinates)
      throws Throwable {
    Object old = template == null ? null : steps.read(template);
    Object result;
    try {
      result = recipe.make(steps, template, coordinates);
    } finally {
      if (template != null && old != null && !Objects.deepEquals(old, steps.read(template))) {
        moved(this, recipe, template, old);
      }
    }
    if (result == template && result != null && !recipe.mayGiveTemplate()) {
      throw new Unsuited("returns the operand");
    }
    return result != null && steps.readsBack(recipe, result, template, coordinates) ? result : null;
  }

  /**
   * Always throws. A recipe that moved the template can move it back, and is then known to be the
   * cause.
   */
  static Object moved(Trials trials, Recipe recipe, Object template, Object old) throws Throwable {
    recipe.make(trials.steps, template, old);
    if (!Objects.deepEquals(old, trials.steps.read(template))) {
      throw new Moved(
          trials.recipes, "the operand has moved, by " + recipe.name() + " or in another thread");
    }
    trials.harmful = recipe;
    trials.linked = UNLINKED;
    trials.site.setTarget(UNLINKED);
    throw new Moved(trials.recipes, recipe.name() + " changes the operand");
  }

  private void link(Recipe recipe) {
    MethodHandle moved =
        MethodHandles.insertArguments(
            Conversions.find(
                MethodHandles.lookup(),
                "moved",
                Object.class,
                Trials.class,
                Recipe.class,
                Object.class,
                Object.class),
            0,
            this,
            recipe);
    MethodHandle checked = new Checks(steps).around(recipe, moved).asType(site.type());
    linkedRecipe = recipe;
    linked = checked;
    Class<?> type = recipes.members.type();
    if (!steps.hasTemplate || (Modifier.isFinal(type.getModifiers()) && !steps.isEnhanced)) {
      site.setTarget(checked);
    } else if (!steps.isEnhanced) {
      MethodHandle isExactly =
          Conversions.find(
              MethodHandles.lookup(), "isExactly", boolean.class, Class.class, Object.class);
      site.setTarget(MethodHandles.guardWithTest(isExactly.bindTo(type), checked, UNLINKED));
    }
  }

  static boolean isExactly(Class<?> type, Object template) {
    return template.getClass() == type;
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
