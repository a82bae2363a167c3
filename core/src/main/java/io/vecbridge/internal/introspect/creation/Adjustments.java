package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.creation.Memos.Memo;
import io.vecbridge.internal.introspect.creation.Memos.Verdict;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Those steps of a {@link FieldwiseRecipe} that look at what the operand holds. Most types need
 * none.
 */
final class Adjustments {
  /** The other steps. Each builds on the one before. */
  interface Stages {
    /** Runs the chain. */
    Object made(@Nullable Object template, Object coordinates) throws Throwable;

    /** Runs the chain, and writes the fields that it did not compute. */
    Object filled(@Nullable Object template, Object coordinates) throws Throwable;

    Object moved(Object result, Object coordinates) throws Throwable;
  }

  /** How much of an object a result needs for itself. */
  enum Depth {
    NONE,
    /** The object, but not what it holds. */
    SHALLOW,
    /** The object and its parts, which must hold nothing else that can change. */
    ISOLATED,
    /** The same with its elements as parts. */
    ELEMENTS
  }

  /**
   * A field whose object the setters change.
   *
   * @param isFresh whether the result's constructor made one that nobody else has
   * @param isNeeded whether there is no right result without a changed copy
   */
  record StandIn(Field field, Depth depth, boolean isFresh, boolean isNeeded) {}

  /** A computed field, and whether an operand may hold another value there. */
  record Check(Field field, boolean mayDiffer) {}

  /** Fields of which a result gets a copy if there can be one, and those of which it must. */
  final List<Field> copied = new ArrayList<>();

  final List<Field> scratch = new ArrayList<>();

  /** Fields whose object refers back to its point. */
  final List<Field> rebound = new ArrayList<>();

  /** Those of them that only the class assigns, so that their object is no link. */
  final Set<Field> parts = new HashSet<>();

  /** Properties that are passed from getter to setter. */
  final List<Property> passed = new ArrayList<>();

  final List<StandIn> standIns = new ArrayList<>();
  final List<Check> checks = new ArrayList<>();

  /** Those that are not proved to be caches. */
  final List<Memo> memos = new ArrayList<>();

  private final InstanceFields fields;

  Adjustments(InstanceFields fields) {
    this.fields = fields;
  }

  boolean isEmpty() {
    return copied.isEmpty()
        && scratch.isEmpty()
        && rebound.isEmpty()
        && passed.isEmpty()
        && standIns.isEmpty()
        && checks.isEmpty()
        && memos.isEmpty();
  }

  /** Returns the whole maker, from those of the {@link Stages}. */
  MethodHandle maker(Steps steps, MethodHandle made, MethodHandle filled, MethodHandle moved) {
    MethodType generic = MethodType.genericMethodType(2);
    return MethodHandles.insertArguments(
            Conversions.find(
                MethodHandles.lookup(),
                "run",
                Object.class,
                Adjustments.class,
                Stages.class,
                Steps.class,
                Object.class,
                Object.class),
            0,
            this,
            new Linked(made.asType(generic), filled.asType(generic), moved.asType(generic)),
            steps)
        .asType(steps.makerOf(Object.class));
  }

  private record Linked(MethodHandle made, MethodHandle filled, MethodHandle moved)
      implements Stages {
    @Override
    public Object made(@Nullable Object template, Object coordinates) throws Throwable {
      return (Object) made.invokeExact(template, coordinates);
    }

    @Override
    public Object filled(@Nullable Object template, Object coordinates) throws Throwable {
      return (Object) filled.invokeExact(template, coordinates);
    }

    @Override
    public Object moved(Object result, Object coordinates) throws Throwable {
      return (Object) moved.invokeExact(result, coordinates);
    }
  }

  static Object run(
      Adjustments all, Stages stages, Steps steps, @Nullable Object operand, Object coordinates)
      throws Throwable {
    if (operand == null || all.isEmpty()) {
      return stages.moved(stages.filled(operand, coordinates), coordinates);
    }
    Object result = all.build(stages, operand, coordinates);
    if (!all.checks.isEmpty()) {
      all.merge(operand, stages.made(operand, steps.read(operand)), result);
    }
    for (Memo memo : all.memos) {
      if (all.agree(memo, operand, result)) {
        continue;
      } else if (memo.verdict == Verdict.DOUBTED) {
        throw isItACache(memo);
      }
      all.keepUnlessDerived(memo, operand, all.build(stages, operand, steps.read(operand)), result);
    }
    return result;
  }

  private Object build(Stages stages, Object operand, Object coordinates) throws Throwable {
    Object result = stages.filled(operand, coordinates);
    carry(operand, result);
    @Nullable Object[] placed = new Object[standIns.size()];
    boolean[] temporary = new boolean[placed.length];
    for (int i = 0; i < placed.length; i++) {
      temporary[i] = !place(standIns.get(i), operand, result);
      placed[i] = fields.get(result, standIns.get(i).field);
    }
    stages.moved(result, coordinates);
    for (int i = 0; i < placed.length; i++) {
      Field field = standIns.get(i).field;
      if (temporary[i] && fields.get(result, field) == placed[i]) {
        fields.set(result, field, fields.get(operand, field));
      }
    }
    return result;
  }

  private void carry(Object operand, Object result) throws Throwable {
    for (Field field : copied) {
      Object part = fields.get(operand, field);
      fields.set(result, field, part == null ? null : Replicas.copy(part, operand));
    }
    for (Field field : scratch) {
      Object part = fields.get(operand, field);
      Object copy = part == null ? null : Replicas.own(part, operand, result);
      if (copy == null && part != null) {
        throw cannotCopy(field);
      }
      fields.set(result, field, copy);
    }
    for (Field field : rebound) {
      Object part = fields.get(operand, field);
      Object fresh = fields.get(result, field);
      boolean isDefault = part != null && fresh != null && fresh.getClass() == part.getClass();
      Object copy =
          part == null || !(isDefault || parts.contains(field))
              ? null
              : Replicas.own(part, operand, result);
      if (copy == null && !isDefault && parts.contains(field) && Replicas.refersTo(part, operand)) {
        throw cannotCopy(field);
      }
      fields.set(result, field, copy != null ? copy : isDefault ? fresh : part);
    }
    for (Property property : passed) {
      Object value = property.getter().invoke(operand);
      if (!Conversions.same(value, property.getter().invoke(result))) {
        requireNonNull(property.setter()).invoke(result, value);
      }
    }
  }

  private static Unsuited cannotCopy(Field field) {
    return new Unsuited("cannot copy " + field.getName() + ", which follows the coordinates");
  }

  /** Returns whether the stand-in is a copy, which the result keeps. */
  private boolean place(StandIn standIn, Object operand, Object result) throws Throwable {
    Object part = fields.get(operand, standIn.field);
    Object copy = null;
    if (part != null && standIn.depth != Depth.NONE) {
      copy = Replicas.isolated(part, operand, result, standIn.depth == Depth.ELEMENTS);
      copy =
          copy == null && standIn.depth == Depth.SHALLOW
              ? Replicas.own(part, operand, result)
              : copy;
    }
    if (part == null || copy != null) {
      fields.set(result, standIn.field, copy);
      return true;
    } else if (standIn.isNeeded) {
      throw cannotCopy(standIn.field);
    } else if (!standIn.isFresh) {
      fields.set(result, standIn.field, Replicas.empty(standIn.field.getType()));
    }
    return false;
  }

  /** A three-way merge, whose base is what the chain makes at the operand's own coordinates. */
  private void merge(Object operand, Object base, Object result) throws Throwable {
    for (Check check : checks) {
      Object held = fields.get(operand, check.field);
      if (!Replicas.same(held, fields.get(base, check.field), operand.getClass())) {
        if (!check.mayDiffer) {
          throw new Unsuited(
              "does not give the operand's "
                  + check.field.getName()
                  + " at the operand's coordinates");
        }
        fields.set(result, check.field, held);
      }
    }
  }

  private boolean agree(Memo memo, Object a, Object b) throws Throwable {
    for (Field field : memo.fields) {
      if (!Replicas.same(fields.get(a, field), fields.get(b, field), a.getClass())) {
        return false;
      }
    }
    return true;
  }

  /** Takes a point like the operand, but with the memo empty. */
  private void keepUnlessDerived(Memo memo, Object operand, Object twin, Object result)
      throws Throwable {
    Method filler = requireNonNull(memo.filler);
    InstanceFields.open(filler);
    try {
      filler.invoke(twin);
    } catch (InvocationTargetException cannotCompute) {
      // Then it did not compute the operand's value either.
    }
    if (agree(memo, operand, twin)) {
      return;
    } else if (!memo.holders.isEmpty()) {
      // It may hold some of each.
      throw isItACache(memo);
    }
    for (Field field : memo.fields) {
      fields.set(result, field, fields.get(operand, field));
    }
  }

  private static Unsuited isItACache(Memo memo) {
    return new Unsuited(
        "cannot tell whether " + memo.fields.iterator().next().getName() + " is a cache");
  }
}
