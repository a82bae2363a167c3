package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.StaticField;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What some simulated calls do to things that are not the point that they make or move. */
final class Footprint {
  /** The operand's fields whose objects they change, or give to unknown code. */
  final Set<Field> changed = new LinkedHashSet<>();

  /** The static counters and scratch objects that they write. */
  final Set<Object> counters = new HashSet<>();

  /** Why they must not run, whatever they are given; or nothing. */
  String fault = "";

  /** Whether they make calls that a dynamic language resolves. */
  boolean isDynamic;

  /** Whether they give the point to unknown code, which may then write any of its fields. */
  boolean exposesPoint;

  boolean mayThrow;

  private final FieldRoles roles;

  /** Takes the static objects that the calls may fill, because they intern their result there. */
  Footprint(FieldRoles roles, List<Effect> effects, Set<Object> interning) {
    this.roles = roles;
    for (Effect effect : effects) {
      if (effect.kind() == Kind.THROWS) {
        mayThrow |= effect.through().isEmpty();
      } else if (effect.target() instanceof Field field) {
        if (effect.kind() != Kind.ASSIGNED
            && !(effect.kind() == Kind.ASKED && roles.isPart(field))) {
          changed.add(field);
        }
      } else if (isCounting(roles, effect) || isInterning(effect)) {
        counters.add(effect.target());
      } else if (!(interning.contains(effect.target())
          && (effect.kind() == Kind.CHANGED || effect.kind() == Kind.ADDED))) {
        addOutside(effect);
      }
    }
  }

  /**
   * Whether an effect is on static state that no point can show: a number, or a private object that
   * is overwritten with numbers and that no field refers to.
   */
  static boolean isCounting(FieldRoles roles, Effect effect) {
    if (!(effect.target() instanceof StaticField target) || roles.isShown(target)) {
      return false;
    }
    Set<Object> stored = effect.value().reach();
    stored.remove(target);
    int modifiers = target.field().getModifiers();
    return stored.isEmpty()
        && (target.field().getType().isPrimitive()
            || Number.class.isAssignableFrom(target.field().getType())
            || (Modifier.isPrivate(modifiers)
                && (effect.kind() == Kind.ASSIGNED || effect.kind() == Kind.CHANGED)));
  }

  /**
   * Whether it enters a new value in a table where that is missing, and the value tells of no
   * point.
   */
  private boolean isInterning(Effect effect) {
    boolean lookedUp = false;
    for (Set<Object> tested : effect.conditions()) {
      lookedUp |= tested.contains(effect.target());
    }
    for (Object source : effect.value().sources()) {
      lookedUp &=
          source instanceof StaticField || (source instanceof Field field && !roles.isAxis(field));
    }
    return lookedUp && effect.kind() == Kind.CHANGED && effect.value().mayBeNew();
  }

  /** What a method of another object does cannot happen while that object is withheld. */
  private void addOutside(Effect effect) {
    isDynamic |= effect.kind() == Kind.DYNAMIC;
    List<Field> owners = new ArrayList<>();
    for (Object source : effect.through()) {
      if (source instanceof Field field && roles.canBeWithheld(field)) {
        owners.add(field);
      }
    }
    if (!owners.isEmpty() && owners.size() == effect.through().size()) {
      changed.addAll(owners);
      return;
    }
    exposesPoint |= effect.isUnknown() && effect.value().reach().contains(Simulation.POINT);
    if (fault.isEmpty()) {
      fault =
          effect.isUnknown()
              ? "calls " + effect.target() + ", which cannot be followed"
              : (effect.kind() == Kind.CALLED || effect.kind() == Kind.ASKED
                      ? "calls the static "
                      : "changes the static ")
                  + effect.target();
    }
  }
}
