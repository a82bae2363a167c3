package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each field of a class is for, from a simulation of all its constructors and methods. */
final class FieldRoles {
  private final Members<?> members;
  private final List<Property> axes;
  private final List<Field> fields;
  private final ClassFiles files;

  /** The fields that the getters of the axes read. */
  private final Set<Object> storage = new HashSet<>();

  private final Set<Field> created = new HashSet<>();
  private final Set<Field> adopted = new HashSet<>();
  private final Set<Field> copied = new HashSet<>();
  private final Set<Field> reassigned = new HashSet<>();
  private final Set<Field> boundToOwner = new HashSet<>();
  private final Set<Field> memos = new HashSet<>();
  private final Map<Field, Property> wrappers = new HashMap<>();

  FieldRoles(Members<?> members, List<Property> axes, List<Field> fields, ClassFiles files) {
    this.members = members;
    this.axes = axes;
    this.fields = fields;
    this.files = files;
    for (Property axis : axes) {
      Simulation simulation = new Simulation(files);
      storage.addAll(simulation.call(axis.source(), List.of(simulation.operand())).sources());
    }
    storage.retainAll(fields);
    if (fields.stream().allMatch(field -> isAxis(field) && Types.isValue(field.getType()))) {
      return;
    }
    List.of(members.type().getDeclaredConstructors()).forEach(this::study);
    for (Method method : members.methods()) {
      int skipped = Modifier.STATIC | Modifier.PRIVATE | Modifier.ABSTRACT;
      if ((method.getModifiers() & skipped) == 0 && method.getDeclaringClass() != Object.class) {
        study(method);
      }
    }
    fields.forEach(this::findWrapper);
  }

  /** Returns a value for each parameter, after the operand for a method of it. */
  static List<Value> arguments(Executable executable, Simulation simulation) {
    List<Value> arguments = new ArrayList<>();
    if (executable instanceof Method && !Modifier.isStatic(executable.getModifiers())) {
      arguments.add(simulation.operand());
    }
    for (Parameter parameter : executable.getParameters()) {
      arguments.add(Value.of(parameter));
    }
    return arguments;
  }

  private void study(Executable executable) {
    Simulation simulation = new Simulation(files);
    boolean copies = List.of(executable.getParameterTypes()).equals(List.of(members.type()));
    Value result =
        simulation.call(
            executable,
            copies && executable instanceof Constructor
                ? List.of(simulation.operand())
                : arguments(executable, simulation));
    if (result.mayBeNewPoint()) {
      for (Field field : fields) {
        Value value = Simulation.get(result.ifNew(), field);
        noteValue(executable, field, value);
        if (value.mayBeNew() && value.sources().contains(Simulation.POINT)) {
          boundToOwner.add(field);
        }
      }
    }
    for (Effect effect : simulation.effects()) {
      if (effect.target() instanceof Field field) {
        if (effect.kind() == Effect.Kind.ASSIGNED) {
          reassigned.add(field);
          noteValue(executable, field, effect.value());
        } else if (takesItsLike(executable, field, effect.value())) {
          copied.add(field);
        }
      }
    }
    if (!simulation.effects().isEmpty()) {
      noteMemos(simulation.effects(), result.sources());
    }
  }

  private void noteValue(Executable executable, Field field, Value value) {
    if (value.aliases().stream().anyMatch(alias -> !alias.equals(field) && !isValue(alias))) {
      adopted.add(field);
    } else if (value.mayBeNew()) {
      created.add(field);
      if (!value.aliases().contains(field)
          && (value.sources().contains(field) || takesItsLike(executable, field, value))) {
        copied.add(field);
      }
    }
  }

  private static boolean isValue(Object source) {
    return source instanceof Field field
        ? Types.isValue(field.getType())
        : source instanceof Parameter parameter && Types.isValue(parameter.getType());
  }

  /** Whether a value is made from a parameter that the field could have held itself. */
  private static boolean takesItsLike(Executable executable, Field field, Value value) {
    return Stream.of(executable.getParameters())
        .filter(parameter -> parameter.getType() != Object.class)
        .filter(
            parameter ->
                parameter.getType().isAssignableFrom(field.getType())
                    || field.getType().isAssignableFrom(parameter.getType()))
        .anyMatch(parameter -> value.sources().contains(parameter));
  }

  /**
   * A memo is filled from the coordinates by a method that moves nothing, when a field that the
   * method also writes says that it is empty; and the method's result depends on it.
   */
  private void noteMemos(List<Effect> effects, Set<Object> result) {
    Set<Object> written = effects.stream().map(Effect::target).collect(Collectors.toSet());
    for (Effect effect : Collections.disjoint(written, storage) ? effects : List.<Effect>of()) {
      if (effect.target() instanceof Field field
          && result.contains(field)
          && isOfCoordinates(field, effect)) {
        Set<Object> guards = new HashSet<>();
        effect.conditions().stream()
            .filter(tested -> Collections.disjoint(tested, storage))
            .forEach(guards::addAll);
        guards.retainAll(written);
        // A buffer, which is overwritten for each result, needs no guard.
        boolean buffer =
            effect.kind() == Effect.Kind.CHANGED
                && effect.conditions().isEmpty()
                && !effect.value().sources().contains(field)
                && !adopted.contains(field);
        if (!guards.isEmpty() || buffer) {
          // An array or object that is overwritten in part may hold other state too.
          (effect.kind() == Effect.Kind.CHANGED ? copied : memos).add(field);
          fields.stream().filter(guards::contains).forEach(memos::add);
        }
      }
    }
  }

  private boolean isOfCoordinates(Field field, Effect effect) {
    // A flag that is raised at some place tells where the point was.
    Set<Object> sources =
        field.getType() == boolean.class ? effect.value().sources() : effect.sources();
    return (sources.contains(Simulation.POINT) || !Collections.disjoint(sources, storage))
        && (effect.kind() != Effect.Kind.ASSIGNED
            || sources.stream().noneMatch(Parameter.class::isInstance));
  }

  private void findWrapper(Field field) {
    // Kotlin names the field of a delegated property so.
    String name = Members.propertyName(field).replaceFirst("(.)\\$delegate$", "$1");
    Property property = members.property(name);
    if (property == null
        || property.sink() == null
        || isAxis(field)
        || !isPart(field)
        || property.type().isAssignableFrom(field.getType())) {
      return;
    }
    Simulation simulation = new Simulation(files);
    simulation.call(property.sink(), List.of(simulation.operand(), Value.of(property)));
    if (simulation.effects().stream().anyMatch(effect -> effect.target().equals(field))
        && (Types.isValue(property.type())
            || simulation.effects().stream().noneMatch(e -> e.target().equals(property)))) {
      wrappers.put(field, property);
    }
  }

  boolean isAxis(Field field) {
    return axes.stream().anyMatch(axis -> field.equals(axis.field()));
  }

  /** Whether the getter of an axis reads it. */
  boolean isStorage(Field field) {
    return storage.contains(field);
  }

  /** Whether it only ever holds changeable objects that the class itself made. */
  boolean isPart(Field field) {
    return created.contains(field) && !adopted.contains(field) && !Types.isValue(field.getType());
  }

  /** Whether the class copies what goes into it, so that no two objects share one. */
  boolean isCopied(Field field) {
    return copied.contains(field) && !Types.isValue(field.getType());
  }

  /** Whether it can be given another value once the object is made. */
  boolean isAssignable(Field field) {
    return reassigned.contains(field)
        || (field.getModifiers() & (Modifier.PRIVATE | Modifier.FINAL)) == 0;
  }

  /** Returns the property whose value its object holds, as those of JavaFX do; if any. */
  Map<Field, Property> wrappers() {
    return wrappers;
  }

  /** Whether it would be wrong in any other object, so that a result keeps its constructor's. */
  boolean isPerInstance(Field field) {
    Class<?> type = field.getType();
    boolean callback =
        boundToOwner.contains(field)
            && !reassigned.contains(field)
            && !Types.isContainer(type)
            && !Types.isValue(type)
            && (type.isInterface() || ClassFiles.isPlatform(type));
    return callback
        || memos.contains(field)
        || wrappers.containsKey(field)
        || isBookkeeping(field)
        || (isAxis(field) && isPart(field));
  }

  /** Bytecode enhancers start their fields with $$. Scala 3 writes a lazy val by its address. */
  static boolean isBookkeeping(Field field) {
    return field.getName().startsWith("$$") || field.getName().contains("$lzy");
  }
}
