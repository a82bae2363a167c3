package io.vecbridge.internal.introspect;

import io.vecbridge.PointFactory;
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
  private static final MethodType FACTORY =
      MethodType.methodType(Object.class, Object.class, double[].class);

  private final Members<T> members;
  private final List<Property> axes;
  private final List<String> axisNames;
  private final List<String> otherFields;

  private Construction(Members<T> members, List<Property> axes) {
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

  static <T> @Nullable PointFactory<T> find(
      Members<T> members, List<Property> axes, boolean writable) {
    if (Modifier.isAbstract(members.type().getModifiers())) {
      return null;
    }
    Construction<T> construction = new Construction<>(members, axes);
    List<Constructor<?>> constructors =
        new ArrayList<>(List.of(members.type().getDeclaredConstructors()));
    constructors.sort(
        Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
            .thenComparing(Constructor::toString));
    PointFactory<T> settingAxes = null;
    for (Constructor<?> constructor : constructors) {
      MethodHandle handle = members.handle(constructor, false);
      if (handle != null) {
        PointFactory<T> named = construction.byName(constructor, handle);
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
  private @Nullable PointFactory<T> byName(Constructor<?> constructor, MethodHandle handle) {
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
            MethodHandles.filterReturnValue(coordinate(axis), Derivation.narrowing(parameter));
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
        MethodHandles.permuteArguments(fed, FACTORY, sources),
        names.stream().filter(name -> !axisNames.contains(name)).toList());
  }

  /** Makes a blank point or a copy of the template, and then writes the axes. */
  private @Nullable PointFactory<T> thenSet(Constructor<?> constructor, MethodHandle handle) {
    MethodHandle start;
    if (constructor.getParameterCount() == 0 && otherFields.isEmpty()) {
      start = MethodHandles.dropArguments(handle, 0, Object.class);
    } else if (List.of(constructor.getParameterTypes()).equals(List.of(members.type()))) {
      start = handle;
    } else {
      return null;
    }
    MethodHandle fill =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, double[].class);
    for (int axis = axes.size() - 1; axis >= 0; axis--) {
      fill =
          MethodHandles.foldArguments(
              fill,
              MethodHandles.filterArguments(
                  Derivation.setter(axes.get(axis)), 1, coordinate(axis)));
    }
    return factory(
        constructor,
        MethodHandles.filterArguments(fill, 0, start.asType(MethodType.genericMethodType(1))),
        constructor.getParameterCount() == 0
            ? List.of()
            : List.of("the copy constructor's argument"));
  }

  private PointFactory<T> factory(
      Constructor<?> constructor, MethodHandle handle, List<String> kept) {
    return new Handles.Factory<>(
        members.type(),
        new Handles.Keyed(List.of(constructor, axisNames), handle),
        String.join(", ", kept));
  }

  private static MethodHandle coordinate(int axis) {
    return MethodHandles.insertArguments(MethodHandles.arrayElementGetter(double[].class), 1, axis);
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
