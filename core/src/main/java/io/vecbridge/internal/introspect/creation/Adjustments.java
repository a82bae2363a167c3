package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Those steps of a {@link Completion} that look at what the operand holds. Most types need none.
 */
final class Adjustments {
  /**
   * A field whose object the setters change.
   *
   * @param isPart whether the result should have a changed copy of it
   * @param isFresh whether the result's constructor made one that nobody else has
   * @param holdsAxes whether there is no result without such a copy
   */
  record StandIn(Field field, boolean isPart, boolean isFresh, boolean holdsAxes) {}

  /** A computed field, and whether an operand may hold another value there. */
  record Check(Field field, boolean mayDiffer) {}

  /** Fields of which a result gets a copy. */
  final List<Field> copied = new ArrayList<>();

  /** Properties that are passed from getter to setter. */
  final List<Property> passed = new ArrayList<>();

  final List<StandIn> standIns = new ArrayList<>();
  final List<Check> checks = new ArrayList<>();

  private final InstanceFields fields;
  private final Steps steps;

  Adjustments(InstanceFields fields, Steps steps) {
    this.fields = fields;
    this.steps = steps;
  }

  boolean isEmpty() {
    return copied.isEmpty() && passed.isEmpty() && standIns.isEmpty() && checks.isEmpty();
  }

  /** Returns a handle of type (Object)Object for a copy in which some fields are empty or null. */
  MethodHandle scratchCopy(Set<Field> withheld) {
    MethodHandle copy = fields.cloning(fields.all());
    return withheld.isEmpty()
        ? copy
        : MethodHandles.filterReturnValue(
            copy,
            MethodHandles.insertArguments(
                Conversions.find(
                    MethodHandles.lookup(),
                    "emptied",
                    Object.class,
                    InstanceFields.class,
                    Set.class,
                    Object.class),
                0,
                fields,
                withheld));
  }

  static Object emptied(InstanceFields fields, Set<Field> withheld, Object copy) throws Throwable {
    for (Field field : withheld) {
      fields.set(copy, field, Replicas.empty(field.getType()));
    }
    return copy;
  }

  /**
   * Returns the whole maker, which gives null where a result cannot be right.
   *
   * @param make the chain alone
   * @param filled the chain, and the copying of fields
   */
  MethodHandle maker(MethodHandle make, MethodHandle filled, List<Call> moving) {
    if (isEmpty()) {
      return steps.chain(filled, moving);
    }
    MethodType generic = MethodType.genericMethodType(2);
    Run run =
        new Run(
            this,
            make.asType(generic),
            filled.asType(generic),
            steps.chain(steps.template(), moving).asType(generic));
    return Conversions.find(
            MethodHandles.lookup(), "run", Object.class, Run.class, Object.class, Object.class)
        .bindTo(run)
        .asType(steps.makerOf(Object.class));
  }

  record Run(Adjustments adjustments, MethodHandle make, MethodHandle filled, MethodHandle move) {}

  static @Nullable Object run(Run run, Object operand, Object coordinates) throws Throwable {
    Adjustments adjustments = run.adjustments;
    Object result = (Object) run.filled.invokeExact(operand, coordinates);
    adjustments.carry(operand, result);
    List<StandIn> temporary = new ArrayList<>();
    for (StandIn standIn : adjustments.standIns) {
      if (!adjustments.place(standIn, operand, result)) {
        temporary.add(standIn);
      }
    }
    if (temporary.stream().anyMatch(StandIn::holdsAxes)) {
      return null;
    }
    result = (Object) run.move.invokeExact(result, coordinates);
    for (StandIn standIn : temporary) {
      adjustments.fields.set(result, standIn.field, adjustments.fields.get(operand, standIn.field));
    }
    return adjustments.checks.isEmpty()
            || adjustments.merge(
                operand,
                (Object) run.make.invokeExact(operand, adjustments.steps.read(operand)),
                result)
        ? result
        : null;
  }

  private void carry(Object operand, Object result) throws Throwable {
    for (Field field : copied) {
      Object part = fields.get(operand, field);
      fields.set(result, field, part == null ? null : Replicas.copy(part, operand));
    }
    for (Property property : passed) {
      Object value = property.getter().invoke(operand);
      if (!Conversions.same(value, property.getter().invoke(result))) {
        requireNonNull(property.setter()).invoke(result, value);
      }
    }
  }

  /** Returns whether the stand-in is a copy, which the result keeps. */
  private boolean place(StandIn standIn, Object operand, Object result) throws Throwable {
    Object part = fields.get(operand, standIn.field);
    Object copy = part != null && standIn.isPart ? Replicas.isolated(part, operand) : null;
    if (part == null || copy != null) {
      fields.set(result, standIn.field, copy);
      return true;
    } else if (!standIn.isFresh) {
      fields.set(result, standIn.field, Replicas.empty(standIn.field.getType()));
    }
    return false;
  }

  /** A three-way merge, whose base is what the chain makes at the operand's own coordinates. */
  private boolean merge(Object operand, Object base, Object result) throws Throwable {
    for (Check check : checks) {
      Object held = fields.get(operand, check.field);
      if (!Replicas.same(held, fields.get(base, check.field), operand.getClass())) {
        if (!check.mayDiffer) {
          return false;
        }
        fields.set(result, check.field, held);
      }
    }
    return true;
  }
}
