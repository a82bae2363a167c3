package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import io.vecbridge.internal.introspect.creation.Recipe.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides, for one chain of calls that makes a point, where each field of the result comes from. A
 * point is then made in these steps:
 *
 * <ol>
 *   <li>The chain runs. Where it needs a template, that is a scratch copy of the operand, without
 *       the objects that the chain would change.
 *   <li>The fields that it did not compute from the coordinates are copied from the operand.
 *   <li>The setters of the axes run, if they have anything to add. In place of the operand's
 *       objects that they would change, they find stand-ins.
 *   <li>The stand-ins go, and the operand's value is put back in each computed field where that was
 *       not the computed one.
 * </ol>
 */
final class Completion {
  private final FieldwiseRecipes type;
  private final FieldRoles roles;
  private final List<Property> axes;

  /** Without any, the result is allocated. */
  private final List<Call> making;

  private final boolean unambiguous;
  private final List<Property> inputs = new ArrayList<>();
  private final Value made;
  private final List<Effect> madeEffects;
  private final List<Effect> moveEffects;
  private final boolean setsAxes;

  /** The fields whose objects the chain would change, and those that the setters would. */
  private final Set<Field> withheld;

  private final Set<Field> replaced;

  /** The fields that the chain computes, and that the result does not take from the operand. */
  private final Set<Field> computed = new LinkedHashSet<>();

  private final List<Field> carried = new ArrayList<>();

  /** Takes whether it is certain which parameter is which axis. */
  Completion(FieldwiseRecipes type, List<Call> making, boolean unambiguous) {
    this.type = type;
    this.making = making;
    this.unambiguous = unambiguous;
    roles = type.roles;
    axes = type.axes;
    making.forEach(call -> inputs.addAll(call.inputs()));
    Simulation simulation = new Simulation(type.files);
    Value result = Call.simulate(simulation, simulation.operand(), making, axes);
    made = making.isEmpty() ? Value.CONSTANT : result;
    madeEffects = simulation.effects();
    withheld = changedWithin(madeEffects);

    Simulation move = new Simulation(type.files);
    Call.simulate(move, move.operand(), type.moving, axes);
    setsAxes = !inputs.containsAll(axes) || move.effects().stream().anyMatch(this::addsToResult);
    moveEffects = setsAxes ? move.effects() : List.of();
    replaced = changedWithin(moveEffects);
    replaced.removeIf(roles::isPerInstance);

    for (Field field : type.fields.all()) {
      if (!roles.isPerInstance(field) && !replaced.contains(field)) {
        boolean moved = moveEffects.stream().anyMatch(effect -> effect.target().equals(field));
        (!moved && isComputed(field) ? computed : carried).add(field);
      }
    }
  }

  private Value valueOf(Field field) {
    return Simulation.get(made.ifNew(), field);
  }

  private Set<Field> changedWithin(List<Effect> effects) {
    Set<Field> changed = new LinkedHashSet<>();
    for (Effect effect : effects) {
      if (effect.target() instanceof Field field
          && effect.kind() != Effect.Kind.ASSIGNED
          && !Types.isValue(field.getType())) {
        changed.add(field);
      }
    }
    return changed;
  }

  /** Whether a setter's effect is on more than its axis, and on the point itself. */
  private boolean addsToResult(Effect effect) {
    return effect.target() instanceof Field field
        && !roles.isAxis(field)
        && (effect.kind() == Effect.Kind.ASSIGNED || isOwnPart(field));
  }

  private boolean isOwnPart(Field field) {
    return roles.isStorage(field) || (roles.isPart(field) && !roles.isPerInstance(field));
  }

  private boolean isComputed(Field field) {
    Value value = valueOf(field);
    if (roles.isAxis(field)) {
      return !making.isEmpty();
    }
    // In a point that can move, a plain copy of a coordinate is where it started.
    boolean start =
        !type.moving.isEmpty() && !roles.isStorage(field) && axes.stream().anyMatch(value::is);
    return !start && hasAxis(value.sources());
  }

  private boolean hasAxis(Set<Object> sources) {
    return !Collections.disjoint(sources, axes);
  }

  String name() {
    String name = (making.isEmpty() ? type.moving : making).get(0).name();
    List<String> kept =
        Stream.concat(withheld.stream(), replaced.stream()).map(Field::getName).toList();
    return kept.isEmpty()
        ? name
        : name + ", kept from changing the operand's " + String.join(" and ", kept) + ",";
  }

  /** Whether the chain writes to a point that it finds in a static field or a pool. */
  boolean reusesInstance() {
    return madeEffects.stream()
        .anyMatch(
            effect ->
                effect.kind() == Effect.Kind.POINT_CHANGED
                    && made.aliases().contains(effect.target())
                    && hasAxis(effect.value().sources()));
  }

  /** Whether the chain enters the point in a static object that its fields refer to. */
  private boolean registers() {
    return madeEffects.stream()
        .anyMatch(
            effect ->
                effect.target() instanceof String
                    && effect.value().sources().contains(Simulation.POINT)
                    && carried.stream().anyMatch(f -> valueOf(f).is(effect.target())));
  }

  /** Whether the class's code gets less than it usually does. */
  private boolean withholds() {
    return inputs.contains(null) || !withheld.isEmpty() || !replaced.isEmpty();
  }

  /** Whether it may fail for something other than the coordinates. */
  boolean dependsOnState() {
    return withholds() || hasOtherInputs() || registers();
  }

  private boolean hasOtherInputs() {
    return inputs.stream().anyMatch(input -> input == null || !axes.contains(input));
  }

  boolean computesOtherFields() {
    return computed.stream().anyMatch(field -> !roles.isAxis(field))
        || moveEffects.stream().anyMatch(e -> addsToResult(e) && hasAxis(e.value().sources()));
  }

  /** How many inputs are missing, withheld, or changeable and not just stored. */
  int doubts() {
    int doubts = withheld.size();
    for (Property input : inputs) {
      doubts += input == null || !(Types.isValue(input.type()) || isStored(input)) ? 1 : 0;
    }
    return doubts;
  }

  private boolean isStored(Property input) {
    return input.field() != null && valueOf(input.field()).is(input.field());
  }

  /** Returns why it cannot give a right result, or nothing. */
  String fault() {
    if (reusesInstance()) {
      return "reuses an instance";
    } else if (registers()) {
      return "enters the point in an object that the operand refers to";
    }
    for (Field field : type.fields.all()) {
      if (roles.isPerInstance(field)
          && (making.isEmpty() || valueOf(field).is(field) || isShared(field))) {
        return "would leave " + field.getName() + " as it is for the operand";
      } else if (needsWithheld(field)) {
        return "computes " + field.getName() + " with an object of the operand that it changes";
      }
    }
    return "";
  }

  private boolean isShared(Field field) {
    return !valueOf(field).mayBeNew() && valueOf(field).aliases().contains(field);
  }

  private boolean needsWithheld(Field field) {
    return (computed.contains(field) && !Collections.disjoint(valueOf(field).sources(), withheld))
        || moveEffects.stream()
            .filter(e -> e.target().equals(field) && e.kind() == Effect.Kind.ASSIGNED)
            .filter(
                e -> hasAxis(e.value().sources()) || e.value().sources().contains(Simulation.POINT))
            .anyMatch(
                e -> replaced.stream().anyMatch(f -> !isOwnPart(f) && e.sources().contains(f)));
  }

  private boolean startsFromTemplate() {
    return making.isEmpty() || making.get(0).takesSubject();
  }

  Recipe recipe(State state) {
    Set<Field> lacking = new HashSet<>(state.fields());
    lacking.removeIf(
        field ->
            (roles.isPerInstance(field) && !roles.wrappers().containsKey(field))
                || computed.contains(field)
                || moveEffects.stream()
                    .anyMatch(e -> e.target().equals(field) && hasAxis(e.value().sources())));
    boolean named = unambiguous && inputs.containsAll(axes) && !withholds();
    return new Recipe(
        name(),
        named ? Kind.NAMED : Kind.ASSEMBLED,
        startsFromTemplate() || !lacking.isEmpty() || hasOtherInputs(),
        true,
        this::maker);
  }

  private MethodHandle maker(Steps steps) {
    List<Call> moving = setsAxes ? type.moving : List.of();
    MethodHandle make =
        making.isEmpty()
            ? steps.call(type.fields.allocating(), List.of())
            : steps.chain(steps.template(), making).asType(steps.makerOf(Object.class));
    // What is already the operand's need not be written, least of all in a final field.
    List<Field> copies = new ArrayList<>(carried);
    copies.removeIf(field -> valueOf(field).is(field) && !withheld.contains(field));
    Adjustments adjustments = new Adjustments(type.fields, steps);
    if (steps.hasTemplate() && !making.isEmpty() && (startsFromTemplate() || !withheld.isEmpty())) {
      make = MethodHandles.filterArguments(make, 0, adjustments.scratchCopy(withheld));
    }
    if (steps.hasTemplate()) {
      copies.stream().filter(roles::isCopied).forEach(adjustments.copied::add);
      copies.removeIf(roles::isCopied);
      adjustments.passed.addAll(roles.wrappers().values());
      for (Field field : replaced) {
        boolean fresh = valueOf(field).mayBeNew() && valueOf(field).aliases().isEmpty();
        adjustments.standIns.add(
            new Adjustments.StandIn(field, isOwnPart(field), fresh, roles.isStorage(field)));
      }
      computed.forEach(field -> check(field, adjustments));
    }
    MethodHandle filled = make;
    if (made.aliases().stream().anyMatch(String.class::isInstance)
        && (setsAxes || !adjustments.isEmpty() || (steps.hasTemplate() && !copies.isEmpty()))) {
      // An interned point is not ours to write to.
      filled = MethodHandles.filterReturnValue(make, type.fields.cloning(type.fields.all()));
    }
    if (steps.hasTemplate() && !copies.isEmpty()) {
      filled = steps.then(filled, type.fields.copying(copies), List.of(steps.template()));
    }
    return adjustments.maker(make, filled, moving);
  }

  /** Has a computed field compared with what the chain computes for the operand's coordinates. */
  private void check(Field field, Adjustments adjustments) {
    boolean storage = roles.isStorage(field);
    if (roles.isAxis(field) || (storage && Types.isValue(field.getType()))) {
      return;
    }
    boolean mayDiffer = !storage && (roles.isAssignable(field) || !type.moving.isEmpty());
    boolean knowsAll =
        startsFromTemplate()
            || (making.get(0).member() instanceof Constructor
                && type.members.type().getDeclaredConstructors().length == 1
                && inputs.stream().allMatch(i -> i != null && (axes.contains(i) || isStored(i))));
    if (mayDiffer || !knowsAll) {
      adjustments.checks.add(new Adjustments.Check(field, mayDiffer));
    }
  }
}
