package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import io.vecbridge.internal.introspect.creation.Memos.Memo;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which chains may run for a type whose fields cannot be written: a record, or a class of a
 * closed module. Such a chain gets the operand's own objects, and must itself keep every field.
 */
final class Vetting {
  /** What a chain has to pass on. */
  final State state;

  private final Members<?> members;
  private final List<Property> axes;

  /** Null without class files. */
  private final @Nullable FieldRoles roles;

  private final Set<Field> caches = new HashSet<>();
  private final Set<Field> unproved = new HashSet<>();

  Vetting(Signatures signatures, @Nullable FieldRoles roles, @Nullable Call setAll) {
    this.roles = roles;
    members = signatures.members();
    axes = signatures.axes();
    if (roles == null || Types.isRecord(members.type())) {
      state = State.of(members, axes);
      return;
    }
    for (Memo memo : roles.memos.judge(FieldwiseRecipes.move(signatures, roles, setAll))) {
      (memo.verdict == Memos.Verdict.EMPTIED ? caches : unproved).addAll(memo.fields);
    }
    state =
        State.of(
            members,
            axes,
            field ->
                !caches.contains(field)
                    && !unproved.contains(field)
                    && !roles.isSettled(field)
                    && !(roles.isPerInstance(field) && !roles.wrappers().containsKey(field)));
  }

  /** Adds a recipe to a list, or else its fault to the omissions. */
  void admit(Recipe recipe, List<Call> calls, List<Recipe> list, Set<String> omissions) {
    String fault =
        State.isProtobuf(members.type())
            ? ""
            : roles == null ? faultWithoutCode(recipe, calls) : fault(roles, recipe, calls);
    if (fault.isEmpty()) {
      list.add(recipe);
    } else {
      omissions.add(recipe.name() + " " + fault);
    }
  }

  private String faultWithoutCode(Recipe recipe, List<Call> calls) {
    if (recipe instanceof RecordRecipe) {
      return "";
    } else if (!Call.takeOnlyValues(calls)) {
      return "gets objects of the operand, and has no class file to tell what it does to them";
    }
    Set<Field> lost = new LinkedHashSet<>(members.fields());
    for (Property input : Call.inputs(calls)) {
      lost.remove(input == null ? null : input.field());
    }
    return lost.isEmpty() ? "" : "cannot keep " + lost.iterator().next().getName();
  }

  private String fault(FieldRoles roles, Recipe recipe, List<Call> calls) {
    for (Field field : recipe.kind() == Recipe.Kind.COPIED ? List.<Field>of() : state.hidden()) {
      if (!roles.storage.contains(field) && roles.isAssignable(field)) {
        return "cannot keep " + field.getName();
      }
    }
    Simulation simulation = new Simulation(roles.files);
    Value made = Call.simulate(simulation, calls, axes);
    for (Property compared :
        recipe.kind() == Recipe.Kind.NAMED ? List.<Property>of() : state.others()) {
      simulation.call(compared.source(), List.of(simulation.operand()));
    }
    Footprint footprint = new Footprint(roles, simulation.effects(), made.aliases());
    Set<Field> changed = new LinkedHashSet<>(footprint.changed);
    for (Effect effect : simulation.effects()) {
      if (effect.kind() == Effect.Kind.ASSIGNED && effect.target() instanceof Field field) {
        changed.add(field);
      }
    }
    // A getter that fills a cache, or that asks an object which holds its value, changes nothing.
    changed.removeIf(
        field ->
            caches.contains(field)
                || (roles.isPerInstance(field) && !Types.isContainer(field.getType())));
    if (!changed.isEmpty()) {
      return "may change the operand's " + changed.iterator().next().getName();
    } else if (Types.isRecord(members.type())) {
      return "";
    } else if (!footprint.fault.isEmpty()) {
      return footprint.fault;
    }
    for (Field field : members.fields()) {
      if (!isRight(roles, field, made.ifNew().get(field), calls)) {
        return "cannot keep " + field.getName() + " as it should be";
      }
    }
    return "";
  }

  private boolean isRight(FieldRoles roles, Field field, Value value, List<Call> calls) {
    boolean shared = value.is(field) && !Types.isValue(field.getType());
    if (roles.storage.contains(field)) {
      return true;
    } else if (caches.contains(field) || roles.isPerInstance(field)) {
      return !value.is(field);
    } else if (unproved.contains(field)) {
      // What the class's own method for a moved copy does with it stands.
      return calls.get(0).takesSubject() && !value.is(field);
    } else if (roles.isScratch(field)) {
      return !shared;
    }
    Set<Object> sources = value.sources();
    return sources.contains(field)
        || !Collections.disjoint(sources, axes)
        || roles.isSettled(field);
  }
}
