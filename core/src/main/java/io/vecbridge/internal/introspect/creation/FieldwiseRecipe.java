package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.Literal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a point as a {@link Completion} has planned it:
 *
 * <ol>
 *   <li>The chain runs, without the objects of the operand that it would change.
 *   <li>The fields that it did not compute are copied from the operand, and caches are emptied.
 *   <li>The setters of the axes run, with stand-ins for the objects that they would change. Or the
 *       fields of the axes are written, where that gives the same point.
 *   <li>The stand-ins go, and what only the operand can decide is decided.
 * </ol>
 */
final class FieldwiseRecipe implements Recipe {
  final List<Field> copies = new ArrayList<>();
  final Map<Field, Literal> constants = new LinkedHashMap<>();
  final Set<Field> withheld = new HashSet<>();
  final Adjustments adjustments;
  List<Call> moving = List.of();
  boolean writesAxes;
  boolean startsFromCopy;

  /** Whether the chain returns its subject where it finds nothing to change, as a wither may. */
  boolean mayChangeNothing;

  boolean isInterned;
  boolean mayGiveTemplate;

  private final Completion plan;
  private final Kind kind;
  private final InstanceFields fields;
  private final List<Call> making;

  FieldwiseRecipe(Completion plan, Kind kind, InstanceFields fields, List<Call> making) {
    this.plan = plan;
    this.kind = kind;
    this.fields = fields;
    this.making = making;
    adjustments = new Adjustments(fields);
  }

  @Override
  public String name() {
    return plan.name();
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public boolean isFieldwise() {
    return true;
  }

  @Override
  public boolean dependsOnState() {
    return plan.dependsOnState()
        || !adjustments.isEmpty()
        || startsFromTemplate()
        || isInterned
        || (!copies.isEmpty()
            && (moving.stream().anyMatch(call -> call.member() instanceof Method)
                || copies.stream().anyMatch(InstanceFields::isFinal)));
  }

  @Override
  public boolean mayGiveTemplate() {
    return mayGiveTemplate;
  }

  /** Whether the object that the chain gives is shared, and the later steps would write to it. */
  private boolean clonesResult() {
    return isInterned
        && !(copies.isEmpty()
            && constants.isEmpty()
            && moving.isEmpty()
            && !writesAxes
            && adjustments.isEmpty());
  }

  private static @Nullable Object value(Literal literal, Field field) {
    try {
      Object value = literal.value();
      if (value instanceof Field constant) {
        InstanceFields.open(constant);
        value = constant.get(null);
      }
      return Conversions.boxed(value, field.getType());
    } catch (IllegalAccessException closed) {
      throw new Unsuited("cannot read the constant " + literal.value());
    }
  }

  @Override
  public @Nullable Object make(Steps steps, @Nullable Object template, Object coordinates)
      throws Throwable {
    return Adjustments.run(adjustments, stages(steps), steps, template, coordinates);
  }

  private Adjustments.Stages stages(Steps steps) {
    return new Adjustments.Stages() {
      @Override
      public Object made(@Nullable Object template, Object coordinates) throws Throwable {
        if (making.isEmpty()) {
          return fields.allocate();
        }
        Object given =
            template != null && startsFromCopy ? scratchCopy(fields, withheld, template) : template;
        Object made =
            requireNonNull(
                steps.perform(
                    making, given, given, coordinates, startsFromCopy ? Set.of() : withheld));
        return apart(FieldwiseRecipe.this, made, template);
      }

      @Override
      public Object filled(@Nullable Object template, Object coordinates) throws Throwable {
        Object made = made(template, coordinates);
        Object result = clonesResult() ? fields.clone(made) : made;
        for (Field field : copies) {
          fields.set(result, field, fields.get(requireNonNull(template), field));
        }
        for (Map.Entry<Field, Literal> constant : constants.entrySet()) {
          fields.set(result, constant.getKey(), value(constant.getValue(), constant.getKey()));
        }
        return result;
      }

      @Override
      public Object moved(Object result, Object coordinates) throws Throwable {
        for (int axis = 0; writesAxes && axis < steps.axes.size(); axis++) {
          Field field = steps.axes.get(axis).requireField();
          fields.set(
              result, field, Conversions.boxed(Array.get(coordinates, axis), field.getType()));
        }
        return requireNonNull(steps.perform(moving, result, null, coordinates, Set.of()));
      }
    };
  }

  private boolean startsFromTemplate() {
    return startsFromCopy || (!making.isEmpty() && making.get(0).takesSubject());
  }

  /** Sees to it that no later step writes to the template. */
  static Object apart(FieldwiseRecipe recipe, Object made, @Nullable Object template)
      throws Throwable {
    if (made != template || recipe.isInterned) {
      return made;
    } else if (!recipe.mayChangeNothing) {
      throw new Unsuited("returns the operand");
    }
    return recipe.fields.clone(made);
  }

  static Object scratchCopy(InstanceFields fields, Set<Field> withheld, Object template)
      throws Throwable {
    Object copy = fields.allocate();
    for (Field field : fields.all()) {
      fields.set(
          copy,
          field,
          withheld.contains(field) ? Replicas.empty(field.getType()) : fields.get(template, field));
    }
    return copy;
  }

  @Override
  public MethodHandle maker(Steps steps) {
    MethodHandle made =
        making.isEmpty()
            ? steps.call(fields.allocating(), List.of())
            : steps
                .chain(steps.template(), making, startsFromCopy ? Set.of() : withheld)
                .asType(steps.makerOf(Object.class));
    if (startsFromCopy) {
      MethodHandle copy =
          Conversions.find(
              MethodHandles.lookup(),
              "scratchCopy",
              Object.class,
              InstanceFields.class,
              Set.class,
              Object.class);
      made =
          MethodHandles.filterArguments(
              made,
              0,
              withheld.isEmpty()
                  ? fields.cloning()
                  : MethodHandles.insertArguments(copy, 0, fields, withheld));
    }
    if (startsFromTemplate()) {
      MethodHandle apart =
          Conversions.find(
              MethodHandles.lookup(),
              "apart",
              Object.class,
              FieldwiseRecipe.class,
              Object.class,
              Object.class);
      made = steps.then(made, apart.bindTo(this), List.of(steps.template()));
    }
    MethodHandle filled =
        clonesResult() ? MethodHandles.filterReturnValue(made, fields.cloning()) : made;
    if (!copies.isEmpty()) {
      filled = steps.then(filled, fields.copying(copies), List.of(steps.template()));
    }
    for (Map.Entry<Field, Literal> constant : constants.entrySet()) {
      Field field = constant.getKey();
      filled =
          steps.then(
              filled,
              MethodHandles.insertArguments(
                  fields.setter(field), 1, value(constant.getValue(), field)),
              List.of());
    }
    List<Call> move = new ArrayList<>(moving);
    for (Property axis : writesAxes ? steps.axes : List.<Property>of()) {
      move.add(new Call(axis.requireField(), fields.setter(axis.requireField()), List.of(axis)));
    }
    return adjustments.isEmpty()
        ? steps.chain(filled, move, Set.of())
        : adjustments.maker(steps, made, filled, steps.chain(steps.template(), move, Set.of()));
  }
}
