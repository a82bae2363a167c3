package io.vecbridge.internal.introspect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;

/** The names of parameters, where they are certain. */
public final class ParameterNames {
  private ParameterNames() {}

  /** Returns a name for each parameter, or none at all. */
  public static List<String> of(Executable executable) {
    List<String> names = declared(executable);
    return names.size() == executable.getParameterCount() ? names : List.of();
  }

  private static List<String> declared(Executable executable) {
    Class<?> type = executable.getDeclaringClass();
    if (executable instanceof Constructor && type.isRecord()) {
      List<RecordComponent> components = List.of(type.getRecordComponents());
      if (components.stream()
          .map(RecordComponent::getType)
          .toList()
          .equals(List.of(executable.getParameterTypes()))) {
        return components.stream().map(RecordComponent::getName).toList();
      }
    }
    for (Annotation annotation : executable.getAnnotations()) {
      // By name, because its module, java.desktop, is too large to require.
      if (annotation.annotationType().getName().equals("java.beans.ConstructorProperties")) {
        try {
          return List.of(
              (String[]) annotation.annotationType().getMethod("value").invoke(annotation));
        } catch (ReflectiveOperationException e) {
          throw new IllegalArgumentException("Cannot read " + annotation + " on " + executable, e);
        }
      }
    }
    return Stream.of(executable.getParameters())
        .filter(Parameter::isNamePresent)
        .map(Parameter::getName)
        .toList();
  }
}
