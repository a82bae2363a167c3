package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import io.vecbridge.internal.introspect.bytecode.Literal;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The calls that change all axes of a point, and what else they do. */
final class Move {
  final List<Call> calls;
  final List<Effect> effects;
  final Footprint footprint;

  /** The fields that they assign, or within whose objects they do something. */
  final Set<Object> targets = new HashSet<>();

  private final FieldRoles roles;
  private final List<Property> axes;

  private Move(FieldRoles roles, List<Property> axes, List<Call> calls, List<Effect> effects) {
    this.roles = roles;
    this.axes = axes;
    this.calls = calls;
    this.effects = effects;
    footprint = new Footprint(roles, effects, Set.of());
    for (Effect effect : effects) {
      targets.add(effect.target());
    }
  }

  /** Returns null unless the calls are seen to store each coordinate where its getter reads it. */
  static @Nullable Move of(FieldRoles roles, List<Property> axes, List<Call> calls) {
    Simulation simulation = new Simulation(roles.files);
    Call.simulate(simulation, calls, axes);
    Set<Object> stored = new HashSet<>();
    for (Effect effect : simulation.effects()) {
      if (roles.storage.contains(effect.target())) {
        stored.addAll(effect.value().sources());
      }
    }
    return stored.containsAll(axes) ? new Move(roles, axes, calls, simulation.effects()) : null;
  }

  /** Whether the axes are written as bare fields, so that the class knows of no move. */
  boolean assignsFields() {
    return calls.get(0).member() instanceof Field;
  }

  /** Whether a result needs its own copy of the object in a field, to take the change. */
  boolean changesOwnPart(Field field) {
    boolean own = roles.storage.contains(field) || roles.isPart(field);
    for (Effect effect : effects) {
      own |=
          effect.target().equals(field)
              && roles.isCreated(field)
              && effect.kind() != Kind.CALLED
              && hasAxis(effect.value().sources());
    }
    return own && !roles.isPerInstance(field);
  }

  /** Whether they change a part itself, and do not just tell the objects in it of the move. */
  boolean writesTo(Field field) {
    for (Effect effect : effects) {
      if (effect.target().equals(field)
          && effect.kind() != Kind.CALLED
          && effect.kind() != Kind.ASKED
          && effect.kind() != Kind.ASSIGNED
          && (effect.isDirect()
              || roles.ownsElements(field)
              || !Types.isContainer(field.getType()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether they change an object in a field, but nothing that it holds. */
  boolean isShallow(Field field) {
    for (Effect effect : effects) {
      if (effect.target().equals(field) && (!effect.isDirect() || effect.kind() == Kind.CALLED)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasAxis(Set<Object> sources) {
    return !Collections.disjoint(sources, axes);
  }

  /** Whether an effect is on the point itself, and on more than an axis. */
  boolean addsToResult(Effect effect) {
    return effect.target() instanceof Field field
        && !roles.isAxis(field)
        && (effect.kind() == Kind.ASSIGNED
            || (changesOwnPart(field) && (writesTo(field) || !Types.isContainer(field.getType()))));
  }

  boolean addsToResult() {
    for (Effect effect : effects) {
      if (addsToResult(effect)) {
        return true;
      }
    }
    return mayDoMore();
  }

  /**
   * Returns the constants that they assign, if writing those and the fields of the axes gives the
   * same point, short of any checks. Otherwise returns null.
   *
   * @param caches fields that are emptied anyway
   */
  @Nullable Map<Field, Literal> constants(Set<Field> caches) {
    Map<Field, Literal> constants = new LinkedHashMap<>();
    for (Effect effect : effects) {
      if (!(effect.target() instanceof Field field) || caches.contains(field)) {
        continue;
      }
      Literal literal = effect.kind() == Kind.ASSIGNED ? effect.value().literal() : null;
      if (roles.isAxis(field)) {
        if (effect.kind() != Kind.ASSIGNED
            || !effect.value().is(axisOf(field))
            || dependsOnMore(effect, field)) {
          return null;
        }
      } else if (addsToResult(effect)) {
        if (literal == null || effect.isConditional()) {
          return null;
        }
        constants.put(field, literal);
      }
    }
    for (Property axis : axes) {
      if (!targets.contains(axis.field())) {
        return null;
      }
    }
    return mayDoMore() ? null : constants;
  }

  /** Whether unknown code may change the point or a part of it. */
  private boolean mayDoMore() {
    return footprint.exposesPoint || footprint.isDynamic;
  }

  private Property axisOf(Field field) {
    for (Property axis : axes) {
      if (field.equals(axis.field())) {
        return axis;
      }
    }
    throw new IllegalArgumentException(field + " is no axis");
  }

  /** A setter may skip a value that is already there. Any other condition may refuse one. */
  private boolean dependsOnMore(Effect effect, Field field) {
    for (Set<Object> tested : effect.conditions()) {
      if (!tested.isEmpty() && !tested.equals(Set.of(field, axisOf(field)))) {
        return true;
      }
    }
    return false;
  }
}
