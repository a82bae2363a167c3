package io.vecbridge.internal.introspect;

import io.vecbridge.internal.introspect.Members.Property;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a way to create points of a derived type that guesses nothing and loses nothing. */
final class Construction<T> {

  private final Members<T> members;
  private final List<Property> axes;
  private final List<String> axisNames;
  private final List<String> otherFields;

  /** The primitive type in which coordinates arrive: double or long. */
  private final Class<?> carrier;

  private Construction(Members<T> members, List<Property> axes, Class<?> carrier) {
    this.carrier = carrier;
    this.members = members;
    this.axes = axes;
    axisNames = axes.stream().map(Property::name).toList();
    otherFields =
        members.fields().stream()
            .filter(field -> !Modifier.isTransient(field.getModifiers()))
            .map(Field::getName)
            .filter(name -> !axisNames.contains(name))
            .toList();
  }

  static <T> Handles.@Nullable Factory<T> find(
      Members<T> members, List<Property> axes, boolean writable, Class<?> carrier) {
    if (Modifier.isAbstract(members.type().getModifiers())) {
      return null;
    }
    Construction<T> construction = new Construction<>(members, axes, carrier);
    List<Constructor<?>> constructors =
        new ArrayList<>(List.of(members.type().getDeclaredConstructors()));
    constructors.sort(
        Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
            .thenComparing(Constructor::toString));
    Handles.Factory<T> settingAxes = null;
    for (Constructor<?> constructor : constructors) {
      MethodHandle handle = members.handle(constructor, false);
      if (handle != null) {
        Handles.Factory<T> named = construction.byName(constructor, handle);
        if (named != null) {
          return named;
        }
        if (settingAxes == null && writable) {
          settingAxes = construction.thenSet(constructor, handle);
        }
      }
    }
    return settingAxes;
  }

  /** Feeds each parameter from the coordinates or from the template, by its name. */
  private Handles.@Nullable Factory<T> byName(Constructor<?> constructor, MethodHandle handle) {
    List<String> names = parameterNames(constructor);
    if (names.size() != constructor.getParameterCount()
        || !names.containsAll(axisNames)
        || !names.containsAll(otherFields)) {
      return null;
    }
    MethodHandle[] feeds = new MethodHandle[names.size()];
    int[] sources = new int[names.size()];
    for (int i = 0; i < feeds.length; i++) {
      Class<?> parameter = handle.type().parameterType(i);
      int axis = axisNames.indexOf(names.get(i));
      Property property = axis >= 0 ? axes.get(axis) : members.property(names.get(i));
      if (property == null) {
        return null;
      } else if (axis >= 0
          && Derivation.primitive(parameter) == Derivation.primitive(property.storedType())) {
        feeds[i] =
            MethodHandles.filterReturnValue(
                coordinate(axis), Derivation.narrowing(carrier, parameter));
        sources[i] = 1;
      } else if (axis < 0 && parameter.isAssignableFrom(property.getter().type().returnType())) {
        feeds[i] = property.getter().asType(MethodType.methodType(parameter, Object.class));
      } else {
        return null;
      }
    }
    MethodHandle fed = MethodHandles.filterArguments(handle, 0, feeds);
    fed = fed.asType(fed.type().changeReturnType(Object.class));
    return factory(
        constructor,
        MethodHandles.permuteArguments(
            fed, MethodType.methodType(Object.class, Object.class, carrier.arrayType()), sources),
        names.stream().filter(name -> !axisNames.contains(name)).toList());
  }

  /** Makes a blank point or a copy of the template, and then writes the axes. */
  private Handles.@Nullable Factory<T> thenSet(Constructor<?> constructor, MethodHandle handle) {
    MethodHandle start;
    if (constructor.getParameterCount() == 0 && otherFields.isEmpty()) {
      start = MethodHandles.dropArguments(handle, 0, Object.class);
    } else if (List.of(constructor.getParameterTypes()).equals(List.of(members.type()))) {
      start = handle;
    } else {
      return null;
    }
    MethodHandle fill =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, carrier.arrayType());
    for (int axis = axes.size() - 1; axis >= 0; axis--) {
      fill =
          MethodHandles.foldArguments(
              fill,
              MethodHandles.filterArguments(
                  Derivation.setter(axes.get(axis), carrier), 1, coordinate(axis)));
    }
    return factory(
        constructor,
        MethodHandles.filterArguments(fill, 0, start.asType(MethodType.genericMethodType(1))),
        constructor.getParameterCount() == 0
            ? List.of()
            : List.of("the copy constructor's argument"));
  }

  private Handles.Factory<T> factory(
      Constructor<?> constructor, MethodHandle handle, List<String> kept) {
    return new Handles.Factory<>(
        members.type(),
        new Handles.Keyed(List.of(constructor, axisNames), handle),
        String.join(", ", kept));
  }

  private MethodHandle coordinate(int axis) {
    return MethodHandles.insertArguments(
        MethodHandles.arrayElementGetter(carrier.arrayType()), 1, axis);
  }

  /** The names of a constructor's parameters, or none if they are not certain. */
  private List<String> parameterNames(Constructor<?> constructor) {
    if (members.type().isRecord()) {
      List<RecordComponent> components = List.of(members.type().getRecordComponents());
      boolean canonical =
          components.stream()
              .map(RecordComponent::getType)
              .toList()
              .equals(List.of(constructor.getParameterTypes()));
      return canonical ? components.stream().map(RecordComponent::getName).toList() : List.of();
    }
    for (Annotation annotation : constructor.getAnnotations()) {
      // By name, because its module, java.desktop, is too large to require.
      if (annotation.annotationType().getName().equals("java.beans.ConstructorProperties")) {
        try {
          return List.of(
              (String[]) annotation.annotationType().getMethod("value").invoke(annotation));
        } catch (ReflectiveOperationException e) {
          throw new IllegalArgumentException("Cannot read " + annotation + " on " + constructor, e);
        }
      }
    }
    return Stream.of(constructor.getParameters())
        .filter(Parameter::isNamePresent)
        .map(Parameter::getName)
        .toList();
  }
}
