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
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the members of a type that look as if they make a point. It calls none of them. */
public record Signatures(Members<?> members, List<Property> axes) {
  private static final Set<String> FACTORIES =
      Set.of("of", "valueOf", "create", "from", "at", "newInstance", "xy", "xyz");

  /** The constructors and static factories, in or out of reach. One that takes more comes first. */
  public List<Executable> makers() {
    List<Executable> makers = new ArrayList<>();
    if (!Modifier.isAbstract(members.type().getModifiers())) {
      makers.addAll(List.of(members.type().getDeclaredConstructors()));
    }
    for (Method method : members.methods()) {
      if (Modifier.isStatic(method.getModifiers())
          && FACTORIES.contains(method.getName())
          && members.type().isAssignableFrom(method.getReturnType())) {
        makers.add(method);
      }
    }
    List<Executable> sorted = new ArrayList<>();
    for (Executable maker : makers) {
      int at = 0;
      while (at < sorted.size() && precedes(sorted.get(at), maker)) {
        at++;
      }
      if (!maker.isSynthetic()) {
        sorted.add(at, maker);
      }
    }
    return sorted;
  }

  private static boolean precedes(Executable a, Executable b) {
    int more = a.getParameterCount() - b.getParameterCount();
    return more != 0 ? more > 0 : a.toString().compareTo(b.toString()) < 0;
  }

  /**
   * Kotlin's copy takes all that the constructor does, and can be public where that is not. With a
   * value class among its parameters, its name has a suffix.
   */
  List<Method> copiesWithArguments() {
    List<Method> copies = new ArrayList<>();
    for (Method method : members.methods()) {
      if ((method.getName().equals("copy") || method.getName().startsWith("copy-"))
          && !method.isSynthetic()
          && !Modifier.isStatic(method.getModifiers())
          && method.getParameterCount() >= axes.size()) {
        copies.add(method);
      }
    }
    return copies;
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
      List<Call> chain = chain(members, axes, prefix, members.type());
      if (chain.size() == axes.size()) {
        chains.add(chain);
      }
    }
    return chains;
  }

  /** The method for all axes if there is one, and then the withers, taken as setters. */
  List<List<Call>> movers(@Nullable Call setAll) {
    List<List<Call>> movers =
        new ArrayList<>(setAll == null ? List.of() : List.of(List.of(setAll)));
    for (List<Call> chain : withers()) {
      movers.add(chain.stream().map(Call::withoutResult).toList());
    }
    return movers;
  }

  /** Chains that start with {@code toBuilder} and set the axes. */
  List<List<Call>> rebuilders() {
    List<Method> starts = members.methods("toBuilder", 0);
    return starts.isEmpty() ? List.of() : building(starts.get(0), axes, axes);
  }

  boolean hasBuilder() {
    for (Method method : members.methods()) {
      if (startsBuilder(method)) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsBuilder(Method method) {
    return Modifier.isStatic(method.getModifiers())
        && method.getParameterCount() == 0
        && (method.getName().equals("builder") || method.getName().equals("newBuilder"));
  }

  /** Chains that start a builder, and give it those properties that it has methods for. */
  public List<List<Call>> builders(List<Property> offered, List<Property> required) {
    return members.methods().stream()
        .filter(Signatures::startsBuilder)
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
      List<Call> chain = chain(builder, offered, prefix, null);
      if (chain.stream().map(call -> call.inputs().get(0)).toList().containsAll(required)) {
        chain.add(0, new Call(start, begin, List.of()));
        chain.add(new Call(finish, build, List.of()));
        chains.add(chain);
      }
    }
    return chains;
  }

  /**
   * Returns a call for each property that the owner has a method for, which may have to return a
   * type.
   */
  private static List<Call> chain(
      Members<?> owner, List<Property> properties, String prefix, @Nullable Class<?> returned) {
    List<Call> chain = new ArrayList<>();
    for (Property property : properties) {
      String name = prefix.isEmpty() ? property.name() : Members.prefixed(prefix, property.name());
      Method method = null;
      for (Method each : owner.taking(property, name)) {
        Class<?> result = each.getReturnType();
        if (method == null
            && (returned == null
                || (result != Object.class && result.isAssignableFrom(returned)))) {
          method = each;
        }
      }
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
    int count = 0;
    for (Class<?> parameter : maker.getParameterTypes()) {
      boolean fits = false;
      for (Property axis : axes) {
        fits |= takes(parameter, axis);
      }
      count += fits ? 1 : 0;
    }
    return count >= axes.size();
  }

  static boolean areWritable(List<Property> properties) {
    for (Property property : properties) {
      if (property.setter() == null) {
        return false;
      }
    }
    return true;
  }
}
