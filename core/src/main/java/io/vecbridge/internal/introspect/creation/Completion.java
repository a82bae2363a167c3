package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Literal;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.StaticField;
import io.vecbridge.internal.introspect.bytecode.Value;
import io.vecbridge.internal.introspect.creation.Memos.Memo;
import io.vecbridge.internal.introspect.creation.Memos.Verdict;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for one chain of calls that makes a point, where each field of the result comes from. A
 * {@link FieldwiseRecipe} then does that.
 */
final class Completion {
  private final FieldwiseRecipes type;
  private final FieldRoles roles;
  private final List<Property> axes;
  private final boolean hasTemplate;

  /** Without any, the result is allocated. */
  private final List<Call> making;

  private final List<@Nullable Property> inputs;
  private final Value made;
  private final List<Effect> madeEffects;
  final Footprint footprint;

  /** The setters that run, if any. */
  private final @Nullable Move move;

  /** Whether the fields of the axes are written in place of the setters. */
  private final boolean writesAxes;

  /** The constants that fields get, in place of the operand's values. */
  private final Map<Field, Literal> constants = new LinkedHashMap<>();

  /** The fields whose objects the setters would change. */
  private final Set<Field> replaced = new LinkedHashSet<>();

  /** The fields that the chain computes, and those that the result takes from the operand. */
  private final Set<Field> computed = new LinkedHashSet<>();

  private final List<Field> carried = new ArrayList<>();

  /** Takes whether to skip even setters that check their values. */
  Completion(FieldwiseRecipes type, List<Call> making, boolean forced) {
    this.type = type;
    this.making = making;
    roles = type.roles;
    axes = type.axes;
    hasTemplate = type.hasTemplate;
    inputs = Call.inputs(making);
    Simulation simulation = new Simulation(roles.files);
    Value result = Call.simulate(simulation, making, axes);
    made = making.isEmpty() ? Value.ZERO : result;
    madeEffects = simulation.effects();
    footprint = new Footprint(roles, madeEffects, type.move == null ? made.aliases() : Set.of());

    Move setters = type.move;
    boolean needed = !inputs.containsAll(axes) || (setters != null && setters.addsToResult());
    Map<Field, Literal> instead =
        setters == null ? Map.of() : setters.constants(type.lazy.keySet());
    boolean skipped =
        instead != null
            && (setters == null
                || forced
                || (hasTemplate && !setters.footprint.mayThrow && !setters.assignsFields()));
    move = needed && !skipped ? setters : null;
    writesAxes = !inputs.containsAll(axes) && skipped;
    if (needed && instead != null && skipped) {
      constants.putAll(instead);
    }
    for (Field field : type.fields.all()) {
      assign(field);
    }
  }

  private void assign(Field field) {
    Literal initial = roles.initial(field);
    if (type.lazy.containsKey(field)) {
      if (initial != null && !initial.equals(valueOf(field).literal())) {
        constants.put(field, initial);
      }
    } else if (roles.isPerInstance(field)
        || constants.containsKey(field)
        || (writesAxes && roles.isAxis(field))) {
      return;
    } else if (move != null && move.footprint.changed.contains(field)) {
      replaced.add(field);
    } else {
      boolean moved = move != null && move.targets.contains(field);
      (!moved && isComputed(field) ? computed : carried).add(field);
    }
  }

  private Value valueOf(Field field) {
    return making.isEmpty() ? Value.ZERO : made.ifNew().get(field);
  }

  /**
   * In a point that can move, what a constructor makes of the coordinates tells where it started,
   * or its setters would keep that up to date. Only bare fields leave it open for a computed value.
   */
  private boolean isComputed(Field field) {
    Value value = valueOf(field);
    if (roles.isAxis(field) || roles.storage.contains(field) || type.move == null) {
      return roles.isAxis(field) ? !making.isEmpty() : hasAxis(value.sources());
    }
    boolean start = !type.move.assignsFields() || !Types.isValue(field.getType());
    for (Property axis : axes) {
      start |= value.is(axis);
    }
    return (!start || !hasTemplate) && hasAxis(value.sources());
  }

  private boolean hasAxis(Set<Object> sources) {
    return !Collections.disjoint(sources, axes);
  }

  String name() {
    List<Call> calls = !making.isEmpty() ? making : move != null ? move.calls : List.of();
    String name = calls.isEmpty() ? "a copy of its fields" : calls.get(0).name();
    List<String> kept =
        Stream.concat(footprint.changed.stream(), replaced.stream())
            .map(Field::getName)
            .distinct()
            .toList();
    return kept.isEmpty() || !hasTemplate
        ? name
        : name + ", kept from changing the operand's " + String.join(" and ", kept) + ",";
  }

  /** Whether the chain writes to a point that it finds in a static field or a pool. */
  boolean reusesInstance() {
    for (Effect effect : madeEffects) {
      if (effect.kind() == Effect.Kind.POINT_CHANGED
          && made.aliases().contains(effect.target())
          && hasAxis(effect.value().sources())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the class's code gets less than it usually does. */
  private boolean withholds() {
    return inputs.contains(null) || !footprint.changed.isEmpty() || !replaced.isEmpty();
  }

  /** Whether it may fail for something other than the coordinates. */
  boolean dependsOnState() {
    return withholds() || hasOtherInputs();
  }

  private boolean hasOtherInputs() {
    return !new ArrayList<@Nullable Property>(axes).containsAll(inputs);
  }

  /** Whether the chain may make more of the coordinates than to store them in their fields. */
  boolean computes() {
    for (Field field : computed) {
      if (!roles.isAxis(field)) {
        return true;
      }
    }
    return footprint.exposesPoint;
  }

  /** Whether the chain may refuse or alter coordinates. */
  boolean checks() {
    for (Property axis : axes) {
      if (inputs.contains(axis) && (axis.field() == null || !valueOf(axis.field()).is(axis))) {
        return true;
      }
    }
    return footprint.mayThrow;
  }

  /**
   * Lower is better: no final field to write, no static to count for nothing, and no input in
   * doubt.
   */
  int rank() {
    int rank =
        making.isEmpty() ? 50 : Modifier.isPrivate(making.get(0).member().getModifiers()) ? 20 : 0;
    rank += footprint.changed.size();
    for (Property input : inputs) {
      rank += input == null || !(Types.isValue(input.type()) || isStored(input)) ? 1 : 0;
    }
    boolean writesFinal = false;
    for (Field field : type.fields.all()) {
      writesFinal |=
          InstanceFields.isFinal(field)
              && (needsScratchCopy()
                  || (carried.contains(field)
                      && !isPassed(field)
                      && valueOf(field).literal() == null)
                  || making.isEmpty());
    }
    boolean needless = !footprint.counters.isEmpty() && !computes() && !checks();
    return !hasTemplate ? rank : rank + (needless ? 100 : 0) + (writesFinal ? 200 : 0);
  }

  private boolean isStored(Property input) {
    return input.field() != null && valueOf(input.field()).is(input.field());
  }

  private boolean isPassed(Field field) {
    return valueOf(field).is(field) && !footprint.changed.contains(field);
  }

  /** Returns why it cannot give a right result, or nothing. */
  String fault() {
    if (reusesInstance()) {
      return "reuses an instance";
    } else if (hasTemplate && !footprint.fault.isEmpty()) {
      return footprint.fault;
    } else if (hasTemplate && move != null && !move.footprint.fault.isEmpty()) {
      return (making.isEmpty() ? "" : "needs " + move.calls.get(0).name() + ", which ")
          + move.footprint.fault;
    }
    for (Field field : type.fields.all()) {
      boolean own =
          roles.isPerInstance(field)
              || (type.lazy.containsKey(field) && roles.initial(field) == null);
      if (own && (making.isEmpty() || valueOf(field).is(field) || isShared(field))) {
        return "would leave " + field.getName() + " as it is for the operand";
      } else if (hasTemplate && needsWithheld(field)) {
        return "computes " + field.getName() + " with an object of the operand that it may change";
      }
    }
    return "";
  }

  private boolean isShared(Field field) {
    return !valueOf(field).mayBeNew() && valueOf(field).aliases().contains(field);
  }

  private boolean needsWithheld(Field field) {
    if (computed.contains(field)
        && !Collections.disjoint(valueOf(field).sources(), footprint.changed)) {
      return true;
    }
    for (Effect effect :
        move == null || type.lazy.containsKey(field) ? List.<Effect>of() : move.effects) {
      for (Field withheld : replaced) {
        if (effect.target().equals(field)
            && !withheld.equals(field)
            && (effect.kind() == Effect.Kind.ASSIGNED || requireNonNull(move).addsToResult(effect))
            && !requireNonNull(move).changesOwnPart(withheld)
            && effect.sources().contains(withheld)
            && (!isListener(withheld) || effect.sources().contains(Simulation.UNKNOWN))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Its stand-in is not null where it is not, and so a test of it comes out the same. */
  private static boolean isListener(Field field) {
    return field.getType().isInterface()
        && !field.getType().isSealed()
        && !Types.isContainer(field.getType());
  }

  private boolean startsFromTemplate() {
    return !making.isEmpty() && making.get(0).takesSubject();
  }

  /** Whether the chain would change the template, or what it refers to. */
  private boolean needsScratchCopy() {
    for (Effect effect : madeEffects) {
      if (effect.target() instanceof Field && effect.kind() == Effect.Kind.ASSIGNED) {
        return true;
      }
    }
    for (Property input : inputs) {
      if (input != null
          && !axes.contains(input)
          && input.source() instanceof Method
          && !footprint.changed.isEmpty()) {
        return true;
      }
    }
    return startsFromTemplate() && !footprint.changed.isEmpty();
  }

  /**
   * Whether it has no value for some field without a template, unless a maker of just the axes
   * gives one.
   */
  boolean needsTemplate(State state) {
    if (making.isEmpty() || startsFromTemplate() || hasOtherInputs()) {
      return true;
    } else if (making.size() == 1 && inputs.containsAll(axes)) {
      return false;
    }
    for (Field field : state.fields()) {
      boolean follows =
          computed.contains(field)
              || type.lazy.containsKey(field)
              || (roles.isPerInstance(field) && !roles.wrappers().containsKey(field));
      for (Effect effect : move == null ? List.<Effect>of() : move.effects) {
        follows |= effect.target().equals(field) && hasAxis(effect.value().sources());
      }
      if (!follows) {
        return true;
      }
    }
    return false;
  }

  /** Takes what the recipe's kind is if the chain gets all that it usually does. */
  Recipe recipe(Recipe.Kind best) {
    boolean whole = best == Recipe.Kind.FORCED || (inputs.containsAll(axes) && !withholds());
    FieldwiseRecipe recipe =
        new FieldwiseRecipe(this, whole ? best : Recipe.Kind.ASSEMBLED, type.fields, making);
    recipe.moving = move == null ? List.of() : move.calls;
    recipe.writesAxes = writesAxes;
    recipe.constants.putAll(constants);
    if (hasTemplate) {
      plan(recipe);
    }
    for (Object alias : made.aliases()) {
      // An interned point is not ours to write to.
      recipe.isInterned |= alias instanceof StaticField;
    }
    recipe.mayGiveTemplate = recipe.isInterned && type.move == null;
    return recipe;
  }

  private void plan(FieldwiseRecipe recipe) {
    recipe.startsFromCopy = needsScratchCopy();
    recipe.mayChangeNothing = made.mayBeOperand();
    recipe.withheld.addAll(footprint.changed);
    Adjustments adjustments = recipe.adjustments;
    for (Field field : carried) {
      if (roles.isScratch(field)) {
        adjustments.scratch.add(field);
      } else if (roles.isBoundToOwner(field)
          && (roles.isPart(field) || field.getType().isInterface())) {
        adjustments.rebound.add(field);
        if (roles.isPart(field)) {
          adjustments.parts.add(field);
        }
      } else if (roles.isCopied(field)) {
        adjustments.copied.add(field);
      } else if (!isPassed(field)) {
        recipe.copies.add(field);
      }
    }
    adjustments.passed.addAll(roles.wrappers().values());
    for (Field field : replaced) {
      Move setters = requireNonNull(move);
      boolean own = setters.changesOwnPart(field);
      boolean fresh =
          valueOf(field).mayBeNew() && valueOf(field).aliases().isEmpty() && !isListener(field);
      adjustments.standIns.add(
          new Adjustments.StandIn(
              field,
              !own
                  ? Adjustments.Depth.NONE
                  : setters.isShallow(field)
                      ? Adjustments.Depth.SHALLOW
                      : roles.ownsElements(field)
                          ? Adjustments.Depth.ELEMENTS
                          : Adjustments.Depth.ISOLATED,
              fresh,
              roles.storage.contains(field) || (own && setters.writesTo(field))));
    }
    for (Field field : computed) {
      check(field, adjustments);
    }
    for (Memo memo : new LinkedHashSet<>(type.lazy.values())) {
      if (memo.verdict != Verdict.EMPTIED) {
        adjustments.memos.add(memo);
      }
    }
  }

  /** Has a computed field compared with what the chain computes for the operand's coordinates. */
  private void check(Field field, Adjustments adjustments) {
    boolean storage = roles.storage.contains(field);
    if (roles.isAxis(field) || (storage && Types.isValue(field.getType()))) {
      return;
    }
    Set<Object> sources = valueOf(field).sources();
    boolean unrepeatable =
        sources.contains(Simulation.VARYING) || !Collections.disjoint(sources, footprint.counters);
    boolean mayDiffer =
        !storage
            && (roles.isAssignable(field)
                || type.move != null
                || unrepeatable
                || roles.isChangedLater(field));
    boolean knowsAll =
        making.get(0).member() instanceof Constructor
            && type.members.type().getDeclaredConstructors().length == 1;
    for (Property input : inputs) {
      knowsAll &= input != null && (axes.contains(input) || isStored(input));
    }
    if (mayDiffer || !(knowsAll || startsFromTemplate())) {
      adjustments.checks.add(new Adjustments.Check(field, mayDiffer));
    }
  }
}
