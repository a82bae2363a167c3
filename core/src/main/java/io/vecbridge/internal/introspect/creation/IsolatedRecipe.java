package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a point of a class whose fields are within reach, but whose code is unknown: it has no
 * class file that agrees with it, or is in a dynamic language. That code gets only values and
 * copies, and is judged by what it does to those.
 *
 * <p>The chain first makes a twin at the operand's own coordinates. A field that is the same there
 * and at the new coordinates does not follow them, and so is the operand's.
 */
final class IsolatedRecipe implements Recipe {
  private final Members<?> members;
  private final List<Property> axes;
  private final InstanceFields fields;
  private final List<Call> chain;

  /** The methods that move a point; none if its axes are bare fields, or cannot be written. */
  private final List<Call> setters;

  /** The fields that may be caches, each with the methods that may fill it. */
  private final Map<Field, List<Method>> suspects;

  /** The fields whose objects are known to refer back to their point. */
  private final Set<Field> bound;

  IsolatedRecipe(
      Signatures signatures,
      InstanceFields fields,
      List<Call> chain,
      List<Call> setters,
      Map<Field, List<Method>> suspects,
      Set<Field> bound) {
    this.bound = bound;
    members = signatures.members();
    axes = signatures.axes();
    this.fields = fields;
    this.chain = chain;
    this.setters = setters;
    this.suspects = suspects;
  }

  @Override
  public String name() {
    return chain.get(0).name();
  }

  @Override
  public Kind kind() {
    return Kind.ASSEMBLED;
  }

  @Override
  public boolean isFieldwise() {
    return true;
  }

  @Override
  public boolean knowsOrder() {
    return false;
  }

  @Override
  public Object make(Steps steps, @Nullable Object template, Object coordinates) throws Throwable {
    Object operand = requireNonNull(template);
    Object old = steps.read(operand);
    Object twin = unshared(steps, operand, old);
    boolean runsSetters = !setters.isEmpty() && mayTrack(operand, twin);
    Object result = unshared(steps, operand, runsSetters ? old : coordinates);
    Set<Field> moved =
        runsSetters
            ? move(steps, operand, twin, result, coordinates)
            : computed(operand, twin, result);
    for (Field field : fields.all()) {
      if (moved.contains(field) || isAxis(field) || isPerInstance(field, operand, twin)) {
        continue;
      }
      if (!isCache(steps, field, operand, twin)) {
        fields.set(result, field, kept(field, operand, twin, result));
      } else if (runsSetters) {
        fields.set(result, field, fields.get(made(steps, operand, old), field));
      }
    }
    return result;
  }

  /**
   * Runs the chain, and copies a point that a factory gives twice, as that is not ours to write to.
   */
  private Object unshared(Steps steps, Object operand, Object coordinates) throws Throwable {
    Object made = made(steps, operand, coordinates);
    boolean isFactory =
        chain.size() == 1 && Modifier.isStatic(chain.get(0).member().getModifiers());
    return isFactory && made == made(steps, operand, coordinates) ? fields.clone(made) : made;
  }

  /** Whether it has a field in which setters may keep track of moves: any but a name or a link. */
  private boolean mayTrack(Object operand, Object twin) throws Throwable {
    for (Field field : fields.all()) {
      boolean number =
          Types.primitive(field.getType()).isPrimitive() && !InstanceFields.isFinal(field);
      if (!isAxis(field) && (number || isHidden(field) || isPart(field, operand, twin))) {
        return true;
      }
    }
    return false;
  }

  private boolean isAxis(Field field) {
    return axes.stream().anyMatch(axis -> field.equals(axis.field()));
  }

  /** Whether it is bookkeeping, or a callback that a constructor binds to its object. */
  private boolean isPerInstance(Field field, Object operand, Object twin) throws Throwable {
    Class<?> type = field.getType();
    if (Simulation.isBookkeeping(field)
        || type.getName().equals("kotlin.Lazy")
        || (type.getName().startsWith("java.beans.") && type.getName().endsWith("Support"))) {
      return true;
    }
    Object fresh = fields.get(twin, field);
    return type.isInterface()
        && fresh != null
        && fresh.getClass().isInstance(fields.get(operand, field))
        && Replicas.refersTo(fresh, twin);
  }

  /** Runs the chain with stand-ins for the operand and its objects. */
  private Object made(Steps steps, Object operand, Object coordinates) throws Throwable {
    Object copy = null;
    if (chain.get(0).takesSubject()) {
      copy = fields.allocate();
      for (Field field : fields.all()) {
        if (!Simulation.isBookkeeping(field)) {
          fields.set(copy, field, standIn(field, operand, copy, false));
        }
      }
    }
    Object made = copy;
    for (Call call : chain) {
      @Nullable Object[] arguments = steps.arguments(call, made, operand, coordinates, Set.of());
      for (int i = 0; i < call.inputs().size(); i++) {
        Property input = requireNonNull(call.inputs().get(i));
        if (!Types.isValue(input.type()) && !axes.contains(input)) {
          arguments[i + (call.takesSubject() ? 1 : 0)] =
              input.field() == null ? null : standIn(input.field(), operand, copy, false);
        }
      }
      Object result = Call.invoke(call.member(), call.handle(), arguments);
      made = call.hasResult() ? result : made;
    }
    if (made == null || made == copy || made == operand || made.getClass() != members.type()) {
      throw new Unsuited("gives no new point");
    }
    return made;
  }

  private @Nullable Object standIn(
      Field field, Object operand, @Nullable Object owner, boolean withElements) throws Throwable {
    Object held = fields.get(operand, field);
    Object copy = held == null ? null : Replicas.isolated(held, operand, owner, withElements);
    return copy != null || held == null ? copy : Replicas.empty(field.getType());
  }

  private boolean same(@Nullable Object a, @Nullable Object b) throws Throwable {
    return Replicas.same(a, b, members.type());
  }

  /** Returns the fields that the chain computes from the coordinates, as it did for the operand. */
  private Set<Field> computed(Object operand, Object twin, Object result) throws Throwable {
    Set<Field> computed = new HashSet<>();
    for (Field field : fields.all()) {
      if (!isAxis(field) && !same(fields.get(twin, field), fields.get(result, field))) {
        if (same(fields.get(operand, field), fields.get(twin, field))) {
          computed.add(field);
        } else if (InstanceFields.isFinal(field) && !Memos.isIdentifier(field)) {
          throw new Unsuited(
              "does not give the operand's " + field.getName() + " at the operand's coordinates");
        }
      }
    }
    return computed;
  }

  /**
   * Gives the result the operand's values and stand-ins, moves it, and returns the fields that
   * changed.
   */
  private Set<Field> move(
      Steps steps, Object operand, Object twin, Object result, Object coordinates)
      throws Throwable {
    Map<Field, @Nullable Object> given = new HashMap<>();
    for (Field field : fields.all()) {
      Object fresh = fields.get(twin, field);
      // What every new object is given is no object of the operand's.
      if (!isPerInstance(field, operand, twin)
          && (fresh == null || fresh != fields.get(operand, field))) {
        fields.set(result, field, standIn(field, operand, result, hasElements(fresh)));
      }
      given.put(field, fields.get(result, field));
    }
    steps.perform(setters, result, null, coordinates, Set.of());
    Set<Field> moved = new HashSet<>();
    for (Field field : fields.all()) {
      Object now = fields.get(result, field);
      boolean deep = hasElements(fields.get(twin, field));
      if (Types.isValue(field.getType())
          ? !Objects.equals(now, given.get(field))
          : now != given.get(field)) {
        moved.add(field);
      } else if (now != null
          && !isPerInstance(field, operand, twin)
          && isPart(field, operand, twin)
          && !same(now, standIn(field, operand, result, deep))) {
        if (Replicas.isolated(requireNonNull(fields.get(operand, field)), operand, result, deep)
            == null) {
          throw new Unsuited("cannot copy " + field.getName() + ", which follows the coordinates");
        }
        moved.add(field);
      }
    }
    return moved;
  }

  /** Elements that a new point has are its own. */
  private static boolean hasElements(@Nullable Object fresh) {
    return fresh instanceof Object[] || (fresh instanceof List<?> list && !list.isEmpty());
  }

  /** Whether the chain makes an object of its own for a field. */
  private boolean isPart(Field field, Object operand, Object twin) throws Throwable {
    Object fresh = fields.get(twin, field);
    return fresh != null
        && !Types.isValue(fresh.getClass())
        && fields.get(operand, field) != null
        && fresh != fields.get(operand, field)
        && !chain.get(0).takesSubject()
        && Call.inputs(chain).stream()
            .noneMatch(input -> input != null && field.equals(input.field()));
  }

  /** Returns the operand's value, or a copy of a part that may be a scratch object. */
  private @Nullable Object kept(Field field, Object operand, Object twin, Object result)
      throws Throwable {
    Object held = fields.get(operand, field);
    if (bound.contains(field) && Replicas.refersTo(held, operand)) {
      Object copy = Replicas.isolated(requireNonNull(held), operand, result, false);
      if (copy == null) {
        throw new Unsuited("cannot copy " + field.getName() + ", which is bound to the operand");
      }
      return copy;
    }
    boolean own =
        isPart(field, operand, twin)
            && (isHidden(field)
                || (InstanceFields.isFinal(field)
                    && (field.getType().isArray() || !Types.isContainer(field.getType()))));
    Object copy = own && held != null ? Replicas.isolated(held, operand, result, false) : null;
    return copy != null ? copy : held;
  }

  /**
   * Whether a field holds what its getter fills into the twin. One that nothing sets or shows, and
   * that is not as in the twin, may be a cache or may be state.
   */
  private boolean isCache(Steps steps, Field field, Object operand, Object twin) throws Throwable {
    List<Method> fillers = suspects.get(field);
    Object held = fields.get(operand, field);
    if (fillers == null || same(held, fields.get(twin, field))) {
      return false;
    }
    for (Method filler : fillers) {
      Object filled = made(steps, operand, steps.read(operand));
      try {
        filler.invoke(filled);
      } catch (InvocationTargetException lacksSomething) {
        // Then it does not fill the field from the coordinates.
      }
      if (same(held, fields.get(filled, field))) {
        return true;
      }
    }
    if (isHidden(field)) {
      throw new Unsuited("cannot tell whether " + field.getName() + " is a cache");
    }
    return false;
  }

  /** Whether it is private, and has no getter, nor an annotation by which a framework sets it. */
  private boolean isHidden(Field field) {
    Property property = members.property(Members.propertyName(field));
    return Modifier.isPrivate(field.getModifiers())
        && (property == null || property.source() instanceof Field)
        && field.getAnnotations().length == 0;
  }
}
