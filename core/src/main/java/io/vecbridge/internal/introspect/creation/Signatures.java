package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the members of a type that look as if they make a point. It calls none of them. */
record Signatures(Members<?> members, List<Property> axes) {
  private static final Set<String> FACTORIES =
      Set.of("of", "valueOf", "create", "from", "at", "newInstance", "xy", "xyz");

  /** The constructors and static factories, in or out of reach. One that takes more comes first. */
  List<Executable> makers() {
    List<Executable> makers = new ArrayList<>();
    if (!Modifier.isAbstract(members.type().getModifiers())) {
      makers.addAll(List.of(members.type().getDeclaredConstructors()));
    }
    members.methods().stream()
        .filter(
            method ->
                Modifier.isStatic(method.getModifiers())
                    && FACTORIES.contains(method.getName())
                    && members.type().isAssignableFrom(method.getReturnType()))
        .forEach(makers::add);
    makers.removeIf(Executable::isSynthetic);
    makers.sort(
        Comparator.<Executable>comparingInt(maker -> -maker.getParameterCount())
            .thenComparing(Executable::toString));
    return makers;
  }

  /**
   * Kotlin's copy takes all that the constructor does, and can be public where that is not. With a
   * value class among its parameters, its name has a suffix.
   */
  List<Method> copiesWithArguments() {
    return members.methods().stream()
        .filter(
            method ->
                (method.getName().equals("copy") || method.getName().startsWith("copy-"))
                    && !method.isSynthetic()
                    && !Modifier.isStatic(method.getModifiers())
                    && method.getParameterCount() >= axes.size())
        .toList();
  }

  /** Copy constructors, and methods without parameters that copy. */
  List<Call> copiers() {
    List<Executable> copiers = new ArrayList<>();
    Stream.of(members.type().getDeclaredConstructors())
        .filter(
            constructor -> List.of(constructor.getParameterTypes()).equals(List.of(members.type())))
        .forEach(copiers::add);
    for (String name : List.of("copy", "cpy", "clone")) {
      members.methods(name, 0).stream()
          .filter(
              method ->
                  !Modifier.isProtected(method.getModifiers())
                      && method.getReturnType().isAssignableFrom(members.type()))
          .limit(1)
          .forEach(copiers::add);
    }
    List<Call> calls = new ArrayList<>();
    for (Executable copier : copiers) {
      MethodHandle handle = members.handle(copier, false);
      if (handle != null) {
        calls.add(new Call(copier, handle, List.of()));
      }
    }
    return calls;
  }

  /** Chains of a method for each axis that returns the type. */
  List<List<Call>> withers() {
    List<List<Call>> chains = new ArrayList<>();
    for (String prefix : List.of("with", "", "set")) {
      List<Call> chain =
          chain(
              members,
              axes,
              prefix,
              method ->
                  method.getReturnType() != Object.class
                      && method.getReturnType().isAssignableFrom(members.type()));
      if (chain.size() == axes.size()) {
        chains.add(chain);
      }
    }
    return chains;
  }

  /** Chains that start with {@code toBuilder} and set the axes. */
  List<List<Call>> rebuilders() {
    return members.methods("toBuilder", 0).stream()
        .limit(1)
        .flatMap(start -> building(start, axes, axes).stream())
        .toList();
  }

  /** Chains that start a builder, and give it those properties that it has methods for. */
  List<List<Call>> builders(List<Property> offered, List<Property> required) {
    return members.methods().stream()
        .filter(
            start ->
                Modifier.isStatic(start.getModifiers())
                    && start.getParameterCount() == 0
                    && Set.of("builder", "newBuilder").contains(start.getName()))
        .flatMap(start -> building(start, offered, required).stream())
        .toList();
  }

  private List<List<Call>> building(Method start, List<Property> offered, List<Property> required) {
    MethodHandle begin = members.handle(start, false);
    Members<?> builder = members.of(start.getReturnType());
    Method finish = builder.methods("build", 0).stream().findFirst().orElse(null);
    MethodHandle build = finish == null ? null : builder.handle(finish, false);
    if (begin == null || finish == null || build == null) {
      return List.of();
    }
    List<List<Call>> chains = new ArrayList<>();
    for (String prefix : List.of("set", "", "with")) {
      List<Call> chain = chain(builder, offered, prefix, method -> true);
      if (chain.stream().map(call -> call.inputs().get(0)).toList().containsAll(required)) {
        chain.add(0, new Call(start, begin, List.of()));
        chain.add(new Call(finish, build, List.of()));
        chains.add(chain);
      }
    }
    return chains;
  }

  /** Returns a call for each property that the owner has a method for. */
  private static List<Call> chain(
      Members<?> owner, List<Property> properties, String prefix, Predicate<Method> suits) {
    List<Call> chain = new ArrayList<>();
    for (Property property : properties) {
      String name = prefix.isEmpty() ? property.name() : Members.prefixed(prefix, property.name());
      Method method = owner.taking(property, name).stream().filter(suits).findFirst().orElse(null);
      MethodHandle handle = method == null ? null : owner.handle(method, true);
      if (method != null && handle != null) {
        chain.add(new Call(method, handle, List.of(property)));
      }
    }
    return chain;
  }

  /** Whether a parameter holds all values of a property. */
  boolean takes(Class<?> parameter, Property property) {
    return axes.contains(property)
        ? Types.primitive(parameter) == Types.primitive(property.storedType())
            || Types.primitive(parameter) == Types.primitive(property.type())
            || (property.field() != null
                && parameter == property.field().getType()
                && Conversions.fits(property.type(), parameter))
        : parameter.isAssignableFrom(property.type());
  }

  /** Whether some parameters take the axes. */
  boolean takesAxes(Executable maker) {
    return Stream.of(maker.getParameterTypes())
            .filter(parameter -> axes.stream().anyMatch(axis -> takes(parameter, axis)))
            .count()
        >= axes.size();
  }

  static boolean areWritable(List<Property> properties) {
    return properties.stream().allMatch(property -> property.setter() != null);
  }
}
