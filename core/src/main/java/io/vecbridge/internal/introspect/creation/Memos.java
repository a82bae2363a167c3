package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import io.vecbridge.internal.introspect.bytecode.Literal;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.StaticField;
import io.vecbridge.internal.introspect.bytecode.Value;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields that a method fills from the coordinates when it finds them empty, and tells
 * caches from state that only looks like one.
 */
final class Memos {
  /** What a result holds in the fields of a memo. */
  enum Verdict {
    /** It is proved to be a cache, and starts empty. */
    EMPTIED,
    /** It starts empty if its method computes the operand's value again, and is otherwise kept. */
    COMPARED,
    /** There is no telling, so only an operand in which it is empty has a result. */
    DOUBTED,
    KEPT
  }

  /** Some fields that are filled together, and the flags that say whether they are. */
  static final class Memo {
    final Set<Field> fields = new LinkedHashSet<>();

    /** Those that are filled by a change within their object, as a map is. */
    final Set<Field> holders = new HashSet<>();

    /** A method without parameters that fills it, and changes nothing but the point. */
    @Nullable Method filler;

    Verdict verdict = Verdict.KEPT;

    private final Set<Object> sources = new HashSet<>();
    private boolean isReturned;
    private boolean hasOtherEffects;
    private boolean isUnknown;
  }

  private final FieldRoles roles;
  private final List<Memo> memos = new ArrayList<>();

  /** Whether a method gives the point and its coordinates to code that may write any field. */
  private boolean writesUnseen;

  Memos(FieldRoles roles) {
    this.roles = roles;
  }

  /** Takes a method that does not move the point. */
  void study(Method method, List<Effect> effects, Value result) {
    // For each field that is written, the constants that it is assigned, with null for any other
    // value.
    Map<Object, Set<@Nullable Literal>> written = new HashMap<>();
    for (Effect effect : effects) {
      if (effect.target() instanceof Field field && isWrite(effect)) {
        written.putIfAbsent(field, new HashSet<>());
        if (effect.kind() == Kind.ASSIGNED) {
          requireNonNull(written.get(field)).add(effect.value().literal());
        }
      }
      writesUnseen |=
          effect.kind() == Kind.UNKNOWN
              && effect.value().mayBeOperand()
              && !Collections.disjoint(effect.value().sources(), roles.storage);
    }
    List<Effect> fills = new ArrayList<>();
    Set<Object> filled = new HashSet<>();
    for (Effect effect : effects) {
      Set<@Nullable Literal> assigned = written.get(effect.target());
      if (assigned != null && isWrite(effect) && isOfCoordinates(effect, assigned.size() > 1)) {
        fills.add(effect);
        filled.add(effect.target());
      }
    }
    Set<Object> returned = result.sources();
    Set<Set<Field>> allGuards = new LinkedHashSet<>();
    for (Effect fill : fills) {
      Field field = (Field) fill.target();
      Set<Field> guards = guards(fill, written.keySet(), filled);
      if (!guards.isEmpty()) {
        Memo memo = merged(guards);
        if (fill.kind() == Kind.ASSIGNED) {
          memo.fields.add(field);
        } else if (guards.contains(field)) {
          memo.holders.add(field);
        }
        memo.sources.addAll(fill.sources());
        memo.sources.addAll(fill.value().deepSources());
        memo.isReturned |= returned.contains(field);
        allGuards.add(guards);
      }
    }
    for (Set<Field> guards : allGuards) {
      noteOtherEffects(merged(guards), method, effects, guards, filled);
    }
  }

  private static boolean isWrite(Effect effect) {
    return effect.kind() != Kind.CALLED && effect.kind() != Kind.ASKED;
  }

  /**
   * One constant that is stored at some place, as a flag that is raised there, tells where the
   * point was. A choice among several is a function of the coordinates.
   */
  private boolean isOfCoordinates(Effect effect, boolean isChoice) {
    Set<Object> sources = effect.value().deepSources();
    for (Set<Object> tested : isChoice ? effect.conditions() : List.<Set<Object>>of()) {
      sources.addAll(tested);
    }
    for (Object source : sources) {
      if (source instanceof Parameter && effect.kind() == Kind.ASSIGNED) {
        return false;
      }
    }
    boolean rebound =
        effect.target() instanceof Field field
            && effect.value().reach().contains(Simulation.POINT)
            && effect.value().mayBeNew()
            && !effect.value().mayBeNewPoint()
            && !sources.contains(Simulation.UNKNOWN)
            && (effect.kind() != Kind.ASSIGNED
                || !(field.getType().isInterface() || ClassFiles.isPlatform(field.getType())));
    return !Collections.disjoint(sources, roles.storage)
        || (sources.contains(Simulation.POINT) && !effect.value().mayBeOperand() && !rebound);
  }

  /** Returns the fields that say whether an effect's field is empty: itself, or flags. */
  private Set<Field> guards(Effect effect, Set<Object> written, Set<Object> filled) {
    Set<Field> guards = new LinkedHashSet<>();
    for (Set<Object> tested : effect.conditions()) {
      for (Object source : Collections.disjoint(tested, roles.storage) ? tested : Set.of()) {
        if (source instanceof Field field && written.contains(field)) {
          guards.add(field);
        }
      }
    }
    // A memo that is filled on the way to another has guards of its own.
    Set<Field> own = new LinkedHashSet<>(guards);
    for (Field guard : guards) {
      if (filled.contains(guard) && !guard.equals(effect.target())) {
        own.remove(guard);
      }
    }
    return own.isEmpty() ? guards : own;
  }

  private Memo merged(Set<Field> guards) {
    Memo memo = new Memo();
    memo.fields.addAll(guards);
    for (Memo other : List.copyOf(memos)) {
      if (!Collections.disjoint(other.fields, guards)) {
        memos.remove(other);
        memo.fields.addAll(other.fields);
        memo.holders.addAll(other.holders);
        memo.sources.addAll(other.sources);
        memo.isReturned |= other.isReturned;
        memo.hasOtherEffects |= other.hasOtherEffects;
        memo.isUnknown |= other.isUnknown;
        memo.filler = other.filler != null ? other.filler : memo.filler;
      }
    }
    memos.add(memo);
    return memo;
  }

  private void noteOtherEffects(
      Memo memo, Method method, List<Effect> effects, Set<Field> guards, Set<Object> filled) {
    // Their contracts make these two functions of the state, whatever they call.
    boolean trusted = method.getName().equals("hashCode") || method.getName().equals("toString");
    boolean harmless = method.getParameterCount() == 0;
    Set<Object> tested = new HashSet<>();
    for (Effect effect : effects) {
      for (Set<Object> condition : effect.conditions()) {
        tested.addAll(condition);
      }
    }
    for (Effect effect : effects) {
      boolean unknown = effect.isUnknown() || effect.kind() == Kind.CALLED;
      boolean counting = Footprint.isCounting(roles, effect);
      if (effect.kind() == Kind.THROWS || effect.kind() == Kind.ASKED || (unknown && trusted)) {
        continue;
      }
      boolean own =
          effect.target() instanceof Field field
              && !unknown
              && (filled.contains(field)
                  || guards.contains(field)
                  || (effect.value().literal() != null && tested.contains(field)));
      harmless &=
          own || counting || (effect.kind() == Kind.ASSIGNED && effect.target() instanceof Field);
      boolean guarded = false;
      for (Set<Object> condition : effect.conditions()) {
        guarded |= !Collections.disjoint(condition, guards);
      }
      memo.hasOtherEffects |= guarded && !own && !(counting && effect.kind() == Kind.CHANGED);
    }
    if (trusted) {
      memo.sources.remove(Simulation.UNKNOWN);
    }
    memo.isUnknown |= memo.sources.contains(Simulation.UNKNOWN);
    if (harmless
        && (memo.filler == null || method.getName().compareTo(memo.filler.getName()) < 0)) {
      memo.filler = method;
    }
  }

  /** Returns the memos that are not simply kept, once all methods were studied. */
  List<Memo> judge(@Nullable Move move) {
    List<Memo> judged = new ArrayList<>();
    Set<Field> lazy = new HashSet<>();
    for (Memo memo : memos) {
      lazy.addAll(memo.fields);
    }
    for (Memo memo : memos) {
      memo.verdict =
          memo.isReturned && canBeEmptied(memo) ? verdict(memo, move, lazy) : Verdict.KEPT;
      if (memo.verdict != Verdict.KEPT) {
        judged.add(memo);
      }
    }
    for (Field field : writesUnseen ? roles.fields : List.<Field>of()) {
      if (!InstanceFields.isFinal(field)
          && !roles.isAssignable(field)
          && !roles.storage.contains(field)
          && roles.inputs(field).isEmpty()
          && roles.initial(field) != null
          && !isIdentifier(field)
          && !hasBookkeeping()) {
        Memo unseen = new Memo();
        unseen.fields.add(field);
        unseen.verdict = Verdict.DOUBTED;
        judged.add(unseen);
      }
    }
    return judged;
  }

  /** Then that is what the unknown code writes. */
  private boolean hasBookkeeping() {
    return roles.fields.stream().anyMatch(Simulation::isBookkeeping);
  }

  static boolean isIdentifier(Field field) {
    return Members.propertyName(field).equals("id");
  }

  private boolean canBeEmptied(Memo memo) {
    for (Field field : memo.fields) {
      if (isIdentifier(field) || (roles.initial(field) == null && !roles.isPart(field))) {
        return false;
      }
    }
    return true;
  }

  private Verdict verdict(Memo memo, @Nullable Move move, Set<Field> lazy) {
    boolean setOtherwise = false;
    boolean unseen = false;
    for (Field field : memo.fields) {
      Set<Object> inputs = new HashSet<>(roles.inputs(field));
      inputs.removeAll(memo.sources);
      setOtherwise |=
          !areConstant(inputs, lazy, false)
              || (memo.holders.contains(field) && roles.isFilledFromOutside(field));
      unseen |=
          roles.files.mayAssignUnseen(field)
              || (memo.holders.contains(field) && !roles.isPrivateHolder(field));
    }
    if (!setOtherwise
        && !unseen
        && !memo.hasOtherEffects
        && areConstant(memo.sources, lazy, !memo.holders.isEmpty())) {
      return Verdict.EMPTIED;
    } else if (move == null) {
      return memo.filler != null ? Verdict.COMPARED : setOtherwise ? Verdict.KEPT : Verdict.DOUBTED;
    } else if (setOtherwise || !Collections.disjoint(move.targets, memo.fields)) {
      return Verdict.KEPT;
    } else if (memo.isUnknown) {
      // Code that gets the point itself may enter it somewhere, and give it a key. No key is a
      // float.
      boolean mayBeKey = memo.sources.contains(Simulation.POINT);
      for (Field field : memo.fields) {
        mayBeKey &=
            Types.primitive(field.getType()) != double.class
                && Types.primitive(field.getType()) != float.class;
      }
      return mayBeKey ? Verdict.KEPT : Verdict.DOUBTED;
    }
    return move.assignsFields() && memo.filler != null && !memo.hasOtherEffects
        ? Verdict.COMPARED
        : Verdict.KEPT;
  }

  /** Whether some sources are the coordinates, other memos, and state that cannot change. */
  private boolean areConstant(Set<Object> sources, Set<Field> lazy, boolean keyed) {
    for (Object source : sources) {
      boolean constant =
          source instanceof Field field
              ? roles.storage.contains(field)
                  || lazy.contains(field)
                  || (Types.isValue(field.getType()) && !roles.isAssignable(field))
              : source instanceof StaticField table
                  ? InstanceFields.isFinal(table.field())
                      && !table.isChanged()
                      && (table.field().getType().isArray() || table.field().getType().isEnum())
                  : source == Simulation.POINT || (keyed && source instanceof Parameter);
      if (!constant) {
        return false;
      }
    }
    return true;
  }
}
