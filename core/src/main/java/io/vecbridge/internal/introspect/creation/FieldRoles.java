package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Effect.Kind;
import io.vecbridge.internal.introspect.bytecode.Literal;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.StaticField;
import io.vecbridge.internal.introspect.bytecode.Value;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each field of a class is for, from a simulation of all its constructors and methods. */
final class FieldRoles {
  final ClassFiles files;
  final Collection<Field> fields;
  final Memos memos = new Memos(this);

  /** The fields, static ones too, that the getters of the axes read. */
  final Set<Object> storage = new HashSet<>();

  private final Members<?> members;
  private final List<Property> axes;
  private final Set<Property> plainAxes = new HashSet<>();

  /** The static fields whose objects a point may refer to. */
  private final Set<Object> linked = new HashSet<>();

  // Which fields get an object that the class makes, or one from outside; and likewise for their
  // elements.
  private final Set<Field> created = new HashSet<>();
  private final Set<Field> adopted = new HashSet<>();
  private final Set<Field> filledWithNew = new HashSet<>();
  private final Set<Field> filledFromOutside = new HashSet<>();

  private final Set<Field> copied = new HashSet<>();
  private final Set<Field> scratch = new HashSet<>();
  private final Set<Field> reassigned = new HashSet<>();
  private final Set<Field> changed = new HashSet<>();
  private final Set<Field> returned = new HashSet<>();
  private final Set<Field> boundToOwner = new HashSet<>();
  private final Map<Field, Property> wrappers = new HashMap<>();

  /**
   * The sources of all that is ever assigned to each field or put into its object, but for the
   * coordinates.
   */
  private final Map<Object, Set<Object>> inputs = new HashMap<>();

  private final List<Value> constructed = new ArrayList<>();

  /** The constants that constructors give each field. */
  private final Map<Field, Set<Literal>> initial = new HashMap<>();

  FieldRoles(Members<?> members, List<Property> axes, Collection<Field> fields, ClassFiles files) {
    this.members = members;
    this.axes = axes;
    this.fields = fields;
    this.files = files;
    for (Property axis : axes) {
      Simulation simulation = new Simulation(files);
      Value shown = simulation.call(axis.source(), List.of(simulation.operand()));
      if (axis.field() != null && shown.is(axis.field())) {
        plainAxes.add(axis);
      }
      for (Object source : shown.sources()) {
        if (source instanceof Field || source instanceof StaticField) {
          storage.add(source);
        }
      }
    }
    boolean onlyAxes = true;
    for (Field field : fields) {
      onlyAxes &= isAxis(field) && Types.isValue(field.getType());
    }
    if (onlyAxes || Types.isRecord(members.type())) {
      return;
    }
    for (Constructor<?> constructor : members.type().getDeclaredConstructors()) {
      study(constructor);
    }
    files.noteConstants(constructed);
    for (Method method : members.methods()) {
      int skipped = Modifier.STATIC | Modifier.PRIVATE | Modifier.ABSTRACT;
      if ((method.getModifiers() & skipped) == 0 && method.getDeclaringClass() != Object.class) {
        study(method);
      }
    }
    for (Field field : fields) {
      findWrapper(field);
    }
  }

  /** Returns a value for each parameter, after the operand for a method of it. */
  static List<Value> arguments(Executable executable, Simulation simulation) {
    List<Value> arguments = new ArrayList<>();
    if (executable instanceof Method && !Modifier.isStatic(executable.getModifiers())) {
      arguments.add(simulation.operand());
    }
    for (Parameter parameter : executable.getParameters()) {
      arguments.add(Value.of(parameter, parameter.getType()));
    }
    return arguments;
  }

  private void study(Executable executable) {
    Simulation simulation = new Simulation(files);
    boolean constructs = executable instanceof Constructor;
    boolean copies = List.of(executable.getParameterTypes()).equals(List.of(members.type()));
    Value result =
        simulation.call(
            executable,
            copies && constructs
                ? List.of(simulation.operand())
                : arguments(executable, simulation));
    for (Field field : fields) {
      if (result.mayBeNewPoint()) {
        Value value = result.ifNew().get(field);
        noteValue(executable, field, value);
        if (constructs && value.literal() != null) {
          initial.putIfAbsent(field, new HashSet<>());
          requireNonNull(initial.get(field)).add(value.literal());
        }
      } else if (result.mayBe(field)) {
        returned.add(field);
      }
    }
    if (constructs) {
      constructed.add(result);
    }
    Set<Object> coordinates = noteInputs(simulation.assignments());
    boolean moves = false;
    for (Effect effect : simulation.effects()) {
      if (effect.target() instanceof Field field && effect.kind() != Kind.ASKED) {
        moves |= storage.contains(field);
        noteEffect(executable, field, effect, coordinates);
      }
    }
    if (executable instanceof Method method && !moves && !simulation.effects().isEmpty()) {
      noteScratch(simulation.effects(), result);
      memos.study(method, simulation.effects(), result);
    }
  }

  /** Returns the sources that are coordinates, old or new. */
  private Set<Object> noteInputs(List<Effect> assignments) {
    Set<Object> coordinates = new HashSet<>(storage);
    for (Effect assignment : assignments) {
      if (storage.contains(assignment.target())) {
        coordinates.addAll(assignment.value().sources());
      }
    }
    for (Effect assignment : assignments) {
      noteInput(assignment, coordinates);
    }
    return coordinates;
  }

  private void noteInput(Effect effect, Set<Object> coordinates) {
    Set<Object> sources = effect.value().sources();
    sources.removeAll(coordinates);
    inputs.putIfAbsent(effect.target(), new HashSet<>());
    requireNonNull(inputs.get(effect.target())).addAll(sources);
  }

  private void noteEffect(
      Executable executable, Field field, Effect effect, Set<Object> coordinates) {
    if (effect.kind() == Kind.ASSIGNED) {
      reassigned.add(field);
      noteValue(executable, field, effect.value());
      return;
    }
    changed.add(field);
    if (effect.kind() != Kind.CALLED) {
      noteInput(effect, coordinates);
    }
    if (effect.kind() != Kind.CALLED && takesItsLike(executable, field, effect.value())) {
      copied.add(field);
    }
    if (effect.isDirect() && effect.kind() != Kind.CALLED) {
      noteElements(field, effect.value());
    }
  }

  private void noteElements(Field field, Value elements) {
    if (isFromOutside(field, elements)) {
      filledFromOutside.add(field);
    } else if (elements.mayBeNew() && !elements.reach().contains(Simulation.POINT)) {
      filledWithNew.add(field);
    }
  }

  private void noteValue(Executable executable, Field field, Value value) {
    linked.addAll(value.reach());
    if (isFromOutside(field, value)) {
      adopted.add(field);
    } else if (value.mayBeNew()) {
      created.add(field);
      noteElements(field, value.contents());
      if (value.reach().contains(Simulation.POINT)) {
        boundToOwner.add(field);
      }
      if (!value.aliases().contains(field)
          && (value.sources().contains(field) || takesItsLike(executable, field, value))) {
        copied.add(field);
      }
    }
  }

  private static boolean isFromOutside(Field field, Value value) {
    for (Object alias : value.aliases()) {
      Class<?> type =
          alias instanceof Parameter parameter
              ? parameter.getType()
              : alias instanceof StaticField source
                  ? source.field().getType()
                  : ((Field) alias).getType();
      if (!alias.equals(field) && !Types.isValue(type)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a value is made from a parameter that the field could have held itself. */
  private static boolean takesItsLike(Executable executable, Field field, Value value) {
    for (Parameter parameter : executable.getParameters()) {
      Class<?> type = parameter.getType();
      if (type != Object.class
          && (type.isAssignableFrom(field.getType()) || field.getType().isAssignableFrom(type))
          && value.sources().contains(parameter)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Finds the objects that a method fills from the coordinates. A collection that only grows is a
   * log.
   */
  private void noteScratch(List<Effect> effects, Value result) {
    Set<Object> overwritten = new HashSet<>();
    for (Effect effect : effects) {
      if (effect.kind() == Kind.CHANGED || effect.kind() == Kind.POINT_CHANGED) {
        overwritten.add(effect.target());
      }
    }
    for (Effect effect : effects) {
      if (effect.target() instanceof Field field
          && effect.kind() != Kind.ASSIGNED
          && effect.kind() != Kind.ASKED
          && !Collections.disjoint(effect.value().sources(), storage)) {
        boolean given = result.aliases().contains(field) && !result.mayBeOperand();
        boolean own =
            isPart(field)
                && (effect.isDirect()
                    || !Types.isContainer(field.getType())
                    || ownsElements(field));
        if (overwritten.contains(field)
            ? own || result.is(field)
            : given && isPart(field) && effect.kind() == Kind.CALLED) {
          scratch.add(field);
        }
      }
    }
  }

  private void findWrapper(Field field) {
    if (isAxis(field) || !isPart(field)) {
      return;
    }
    // Kotlin names the field of a delegated property so.
    String name = Members.propertyName(field);
    Property property =
        members.property(
            name.endsWith("$delegate") ? name.substring(0, name.lastIndexOf('$')) : name);
    if (property == null
        || property.sink() == null
        || property.type().isAssignableFrom(field.getType())) {
      return;
    }
    Simulation simulation = new Simulation(files);
    simulation.call(
        property.sink(), List.of(simulation.operand(), Value.of(property, property.type())));
    Set<Object> targets = new HashSet<>();
    for (Effect effect : simulation.effects()) {
      targets.add(effect.kind() == Kind.THROWS ? field : effect.target());
    }
    if (targets.equals(Set.of(field)) && changed.contains(field)) {
      wrappers.put(field, property);
    }
  }

  boolean isAxis(Field field) {
    for (Property axis : axes) {
      if (field.equals(axis.field())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the getter of an axis just returns its field. */
  boolean isStoredAsShown(Property axis) {
    return plainAxes.contains(axis);
  }

  /** Whether a point may show what a static field holds. */
  boolean isShown(StaticField field) {
    return storage.contains(field) || linked.contains(field);
  }

  /** Whether the class makes an object for it, at least by default. */
  boolean isCreated(Field field) {
    return created.contains(field) && !Types.isValue(field.getType());
  }

  /** Whether it only ever holds changeable objects that the class itself made. */
  boolean isPart(Field field) {
    return isCreated(field) && !adopted.contains(field);
  }

  /** Whether it is a part whose elements are parts too. */
  boolean ownsElements(Field field) {
    return isPart(field) && filledWithNew.contains(field) && !filledFromOutside.contains(field);
  }

  /** Whether code finds nothing to call in a stand-in for it. */
  boolean canBeWithheld(Field field) {
    return Types.isContainer(field.getType())
        ? !ownsElements(field)
        : !isCreated(field) && !storage.contains(field);
  }

  /** Whether the class copies what goes into it, so that no two objects share one. */
  boolean isCopied(Field field) {
    return copied.contains(field) && !Types.isValue(field.getType());
  }

  /**
   * Whether a method overwrites its object from the coordinates, so that no two points can share
   * one.
   */
  boolean isScratch(Field field) {
    return scratch.contains(field);
  }

  /**
   * Whether the class gives it an object that refers back to the point, and is not a collection.
   */
  boolean isBoundToOwner(Field field) {
    return boundToOwner.contains(field) && !Types.isContainer(field.getType());
  }

  /** Whether it can be given another value once the object is made. */
  boolean isAssignable(Field field) {
    return reassigned.contains(field)
        || (field.getModifiers() & (Modifier.PRIVATE | Modifier.FINAL)) == 0;
  }

  /** Whether a method changes its object. */
  boolean isChangedLater(Field field) {
    return changed.contains(field);
  }

  /**
   * Returns the sources of all that is ever assigned to it or put into its object, but for the
   * coordinates.
   */
  Set<Object> inputs(Field field) {
    return inputs.getOrDefault(field, Set.of());
  }

  /** Whether anything from outside the class is put into its object. */
  boolean isFilledFromOutside(Field field) {
    return filledFromOutside.contains(field) || adopted.contains(field);
  }

  /**
   * Whether its object is one of the JDK that no other code can get. A class of the user may hold
   * anything else too.
   */
  boolean isPrivateHolder(Field field) {
    return Modifier.isPrivate(field.getModifiers())
        && !returned.contains(field)
        && !field.getType().isArray()
        && ClassFiles.isPlatform(field.getType());
  }

  /** Returns the constant that constructors give it, if there is just one. */
  @Nullable Literal initial(Field field) {
    Set<Literal> literals = initial.getOrDefault(field, Set.of());
    return literals.size() == 1 ? literals.iterator().next() : null;
  }

  /** Whether a constructor gives it all that it will ever hold, from the coordinates alone. */
  boolean isSettled(Field field) {
    for (Object source : inputs(field)) {
      if (!(source instanceof StaticField constant
          && InstanceFields.isFinal(constant.field())
          && !constant.isChanged())) {
        return false;
      }
    }
    boolean shut =
        Modifier.isPrivate(field.getModifiers())
            && !changed.contains(field)
            && !returned.contains(field);
    return !isAssignable(field)
        && !files.mayAssignUnseen(field)
        && (Types.isValue(field.getType()) || shut);
  }

  /** Returns the property whose value its object holds, as those of JavaFX do; if any. */
  Map<Field, Property> wrappers() {
    return wrappers;
  }

  /** Whether it would be wrong in any other object, so that a result keeps its constructor's. */
  boolean isPerInstance(Field field) {
    Class<?> type = field.getType();
    boolean callback =
        isBoundToOwner(field)
            && isPart(field)
            && !reassigned.contains(field)
            && (type.isInterface() || ClassFiles.isPlatform(type));
    return callback
        || wrappers.containsKey(field)
        || Simulation.isBookkeeping(field)
        || (isAxis(field) && isPart(field));
  }
}
