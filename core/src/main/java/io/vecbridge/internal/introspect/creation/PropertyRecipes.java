package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.ParameterNames;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.creation.Recipe.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the ways that might create points by passing on their properties. They serve records, and
 * types whose fields or class files are out of reach.
 */
final class PropertyRecipes {
  /** How many orders of its parameters are tried for one constructor or factory. */
  static final int MAX_ORDERS = 120;

  private record Chain(Kind kind, boolean needsTemplate, List<Call> calls) {}

  private final Signatures signatures;
  private final Members<?> members;
  private final List<Property> axes;
  private final State state;

  /**
   * The axes and the other properties, in the order of their fields, which constructors tend to
   * follow.
   */
  private final List<Property> all;

  /** Best first. Where there is more to keep than the axes, copying beats assembling. */
  private final List<Chain> chains = new ArrayList<>();

  PropertyRecipes(Signatures signatures, State state) {
    this.signatures = signatures;
    this.state = state;
    members = signatures.members();
    axes = signatures.axes();
    List<Field> fields = members.fields();
    all =
        Stream.concat(axes.stream(), state.others().stream())
            .sorted(Comparator.comparingInt(property -> fields.indexOf(property.field())))
            .toList();
    if (state.hidden().isEmpty()) {
      assembling();
    }
    copying();
    boolean plain = state.names().isEmpty();
    chains.sort(
        Comparator.comparingInt(
            chain ->
                chain.kind == Kind.NAMED ? 0 : (chain.kind == Kind.ASSEMBLED) == plain ? 1 : 2));
  }

  boolean isEmpty() {
    return chains.isEmpty();
  }

  /** Whether the best way is a method of the template, which a subclass may override. */
  boolean startsWithVirtualCall() {
    Call first = chains.isEmpty() ? null : chains.get(0).calls.get(0);
    return first != null && first.takesSubject() && first.member() instanceof Method;
  }

  /** Leaves out those whose class files show that they move the template. */
  List<Recipe> recipes(Set<String> reasons) {
    List<Recipe> recipes = new ArrayList<>();
    for (Chain chain : chains) {
      if (movesTemplate(chain.calls)) {
        reasons.add(chain.calls.get(0).name() + " changes the operand");
      } else {
        recipes.add(
            new Recipe(
                chain.calls.get(0).name(),
                chain.kind,
                chain.needsTemplate || !state.names().isEmpty(),
                false,
                steps -> steps.chain(steps.template(), chain.calls)));
      }
    }
    return recipes;
  }

  private boolean movesTemplate(List<Call> calls) {
    if (calls.get(0).member() instanceof Constructor && !calls.get(0).takesSubject()) {
      return false;
    }
    Simulation simulation = new Simulation(new ClassFiles(members.type()));
    Call.simulate(simulation, simulation.operand(), calls, axes);
    return simulation.effects().stream()
        .anyMatch(
            effect ->
                (effect.target() instanceof Field || effect.kind() == Effect.Kind.POINT_CHANGED)
                    && !Collections.disjoint(effect.value().sources(), axes));
  }

  private void assembling() {
    for (Executable maker : signatures.makers()) {
      MethodHandle handle = members.handle(maker, false);
      if (handle != null && !byName(maker, handle)) {
        byOrder(maker, handle, new ArrayList<>(), new int[] {MAX_ORDERS, 50 * MAX_ORDERS});
      }
    }
    signatures.builders(all, all).forEach(c -> chains.add(new Chain(Kind.ASSEMBLED, false, c)));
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
      if (property == null
          || !signatures.takes(handle.type().parameterType(arguments.size()), property)) {
        return false;
      }
      arguments.add(property);
    }
    if (!names.isEmpty()) {
      add(maker, handle, arguments, arguments.containsAll(all) ? Kind.NAMED : Kind.ASSEMBLED);
    }
    return !names.isEmpty();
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
          && signatures.takes(handle.type().parameterType(arguments.size()), property)) {
        arguments.add(property);
        byOrder(maker, handle, arguments, budget);
        arguments.remove(arguments.size() - 1);
      }
    }
  }

  /** What is no argument must be writable. */
  private boolean add(Executable maker, MethodHandle handle, List<Property> arguments, Kind kind) {
    List<Property> rest = all.stream().filter(property -> !arguments.contains(property)).toList();
    return Signatures.areWritable(rest)
        && chains.add(
            new Chain(
                kind,
                !all.containsAll(arguments),
                thenSetting(new Call(maker, handle, arguments), rest)));
  }

  private static List<Call> thenSetting(Call first, List<Property> properties) {
    return Stream.concat(Stream.of(first), Call.setting(properties).stream()).toList();
  }

  private void copying() {
    List<List<Call>> copies = new ArrayList<>(signatures.withers());
    copies.addAll(signatures.rebuilders());
    for (Call copier : Signatures.areWritable(axes) ? signatures.copiers() : List.<Call>of()) {
      copies.add(thenSetting(copier, axes));
    }
    for (Method copy : signatures.copiesWithArguments()) {
      MethodHandle handle = members.handle(copy, false);
      if (handle != null
          && state.hidden().isEmpty()
          && copy.getParameterCount() == all.size()
          && IntStream.range(0, all.size())
              .allMatch(i -> signatures.takes(copy.getParameterTypes()[i], all.get(i)))) {
        copies.add(List.of(new Call(copy, handle, all)));
      }
    }
    copies.forEach(calls -> chains.add(new Chain(Kind.COPIED, true, calls)));
  }
}
