package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.Recipe.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the ways that might create points of a type, by its signatures alone. It calls none of
 * them.
 */
final class Recipes {
  private static final Set<String> FACTORIES =
      Set.of("of", "valueOf", "create", "from", "at", "newInstance", "xy", "xyz");

  /** How many orders of its parameters are tried for one constructor or factory. */
  private static final int MAX_ORDERS = 120;

  private final Members<?> members;
  private final List<Property> axes;
  private final State state;

  /**
   * The axes and the other properties, in the order of their fields, which constructors tend to
   * follow.
   */
  private final List<Property> all;

  private final List<Recipe> recipes = new ArrayList<>();

  private Recipes(Members<?> members, List<Property> axes, State state) {
    this.members = members;
    this.axes = axes;
    this.state = state;
    List<Field> fields = members.fields();
    all =
        Stream.concat(axes.stream(), state.others().stream())
            .sorted(Comparator.comparingInt(property -> fields.indexOf(property.field())))
            .toList();
  }

  /**
   * Returns them best first. Where there is more to keep than the axes, copying beats assembling.
   */
  static List<Recipe> of(Members<?> members, List<Property> axes, State state) {
    Recipes found = new Recipes(members, axes, state);
    found.assembling();
    found.copying();
    boolean plain = state.names().isEmpty();
    found.recipes.sort(
        Comparator.comparingInt(
            recipe ->
                recipe.kind() == Kind.NAMED
                    ? 0
                    : (recipe.kind() == Kind.ASSEMBLED) == plain ? 1 : 2));
    return found.recipes;
  }

  private void assembling() {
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
    // A constructor that takes more can check more.
    makers.sort(
        Comparator.<Executable>comparingInt(maker -> -maker.getParameterCount())
            .thenComparing(Executable::toString));
    for (Executable maker : makers) {
      MethodHandle handle = maker.isSynthetic() ? null : members.handle(maker, false);
      if (handle != null && !byName(maker, handle) && state.hidden().isEmpty()) {
        byOrder(maker, handle, new ArrayList<>(), new int[] {MAX_ORDERS, 50 * MAX_ORDERS});
      }
    }
    for (Method start : members.methods()) {
      if (state.hidden().isEmpty()
          && Modifier.isStatic(start.getModifiers())
          && start.getParameterCount() == 0
          && Set.of("builder", "newBuilder").contains(start.getName())) {
        building(start, all, Kind.ASSEMBLED);
      }
    }
  }

  /**
   * Returns whether the parameters are named for properties, so that no other order need be tried.
   */
  private boolean byName(Executable maker, MethodHandle handle) {
    List<String> names = ParameterNames.of(maker);
    List<Property> arguments = new ArrayList<>();
    for (String name : names) {
      Property property =
          all.stream()
              .filter(known -> known.name().equals(name))
              .findFirst()
              .orElseGet(() -> members.property(name));
      if (property == null || !takes(handle.type().parameterType(arguments.size()), property)) {
        return false;
      }
      arguments.add(property);
    }
    if (names.isEmpty() || !state.hidden().isEmpty()) {
      return false;
    }
    add(maker, handle, arguments, arguments.containsAll(all) ? Kind.NAMED : Kind.ASSEMBLED);
    return true;
  }

  /**
   * Goes through the orders in which properties fit the parameters, within a budget of orders and
   * of steps.
   */
  private void byOrder(
      Executable maker, MethodHandle handle, List<Property> arguments, int[] budget) {
    if (arguments.size() == maker.getParameterCount()) {
      budget[0] -= add(maker, handle, List.copyOf(arguments), Kind.ASSEMBLED) ? 1 : 0;
      return;
    }
    for (Property property : all) {
      if (budget[0] > 0
          && budget[1]-- > 0
          && !arguments.contains(property)
          && takes(handle.type().parameterType(arguments.size()), property)) {
        arguments.add(property);
        byOrder(maker, handle, arguments, budget);
        arguments.remove(arguments.size() - 1);
      }
    }
  }

  private boolean takes(Class<?> parameter, Property property) {
    return axes.contains(property)
        ? Types.primitive(parameter) == Types.primitive(property.storedType())
            || Types.primitive(parameter) == Types.primitive(property.type())
            || (property.field() != null
                && parameter == property.field().getType()
                && Conversions.fits(property.type(), parameter))
        : parameter.isAssignableFrom(property.type());
  }

  /** What is no argument must be writable. */
  private boolean add(Executable maker, MethodHandle handle, List<Property> arguments, Kind kind) {
    List<Property> rest = all.stream().filter(property -> !arguments.contains(property)).toList();
    return areWritable(rest)
        && recipes.add(
            new Recipe(
                name(maker),
                kind,
                !all.containsAll(arguments),
                steps ->
                    steps.setting(
                        steps.call(
                            handle,
                            IntStream.range(0, arguments.size())
                                .mapToObj(
                                    i ->
                                        steps.value(
                                            arguments.get(i), handle.type().parameterType(i)))
                                .toList()),
                        rest)));
  }

  private void copying() {
    withers();
    members.methods("toBuilder", 0).stream()
        .limit(1)
        .forEach(start -> building(start, axes, Kind.COPIED));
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
    for (Executable copier : areWritable(axes) ? copiers : List.<Executable>of()) {
      MethodHandle handle = members.handle(copier, false);
      if (handle != null) {
        recipes.add(
            new Recipe(
                name(copier),
                Kind.COPIED,
                steps -> steps.setting(steps.call(handle, List.of(steps.template())), axes)));
      }
    }
    // Kotlin's copy takes all that the constructor does, and can be public where that is not.
    for (Method copy : members.methods("copy", all.size())) {
      MethodHandle handle = members.handle(copy, false);
      if (handle != null
          && state.hidden().isEmpty()
          && IntStream.range(0, all.size())
              .allMatch(i -> takes(copy.getParameterTypes()[i], all.get(i)))) {
        recipes.add(
            new Recipe(
                name(copy),
                Kind.COPIED,
                steps ->
                    steps.call(
                        handle,
                        Stream.concat(
                                Stream.of(steps.template()),
                                IntStream.range(0, all.size())
                                    .mapToObj(
                                        i -> steps.value(all.get(i), copy.getParameterTypes()[i])))
                            .toList())));
      }
    }
  }

  private void withers() {
    for (String prefix : List.of("with", "", "set")) {
      List<MethodHandle> chain =
          chain(
              members,
              axes,
              prefix,
              method ->
                  method.getReturnType() != Object.class
                      && method.getReturnType().isAssignableFrom(members.type()));
      if (chain != null) {
        recipes.add(
            new Recipe(
                methodName(prefix, axes.get(0)) + " and its like",
                Kind.COPIED,
                steps -> through(steps, steps.template(), chain, axes)));
      }
    }
  }

  private void building(Method start, List<Property> properties, Kind kind) {
    MethodHandle begin = members.handle(start, false);
    Members<?> builder = members.of(start.getReturnType());
    MethodHandle build =
        builder.methods("build", 0).stream()
            .findFirst()
            .map(method -> builder.handle(method, false))
            .orElse(null);
    for (String prefix :
        begin == null || build == null ? List.<String>of() : List.of("set", "", "with")) {
      List<MethodHandle> chain = chain(builder, properties, prefix, method -> true);
      if (chain != null) {
        recipes.add(
            new Recipe(
                name(start),
                kind,
                steps -> {
                  MethodHandle blank =
                      steps.call(
                          requireNonNull(begin),
                          kind == Kind.COPIED ? List.of(steps.template()) : List.of());
                  return steps.call(
                      requireNonNull(build), List.of(through(steps, blank, chain, properties)));
                }));
      }
    }
  }

  /** Returns a method of the owner for each property, or null. */
  private static @Nullable List<MethodHandle> chain(
      Members<?> owner, List<Property> properties, String prefix, Predicate<Method> suits) {
    List<MethodHandle> chain = new ArrayList<>();
    for (Property property : properties) {
      MethodHandle handle =
          owner.taking(property, methodName(prefix, property)).stream()
              .filter(suits)
              .findFirst()
              .map(method -> owner.handle(method, true))
              .orElse(null);
      if (handle == null) {
        return null;
      }
      chain.add(handle);
    }
    return chain;
  }

  private static MethodHandle through(
      Steps steps, MethodHandle start, List<MethodHandle> chain, List<Property> properties) {
    MethodHandle maker = start;
    for (int i = 0; i < chain.size(); i++) {
      maker = steps.then(maker, chain.get(i), properties.get(i));
    }
    return maker;
  }

  private static String methodName(String prefix, Property property) {
    return prefix.isEmpty() ? property.name() : Members.prefixed(prefix, property.name());
  }

  private static boolean areWritable(List<Property> properties) {
    return properties.stream().allMatch(property -> property.setter() != null);
  }

  private static String name(Executable executable) {
    String name =
        executable instanceof Constructor
            ? executable.getDeclaringClass().getSimpleName()
            : executable.getName();
    return Stream.of(executable.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
