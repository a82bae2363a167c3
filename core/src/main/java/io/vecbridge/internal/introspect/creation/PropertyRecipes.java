package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.ParameterNames;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.creation.Recipe.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists, from signatures alone, the chains that might create points by passing on their properties.
 * Whether one is safe to run is for the caller to decide.
 */
final class PropertyRecipes {
  /** How many orders of its parameters are tried for one constructor or factory. */
  static final int MAX_ORDERS = 120;

  /** Calls that are given the template's properties as they are. */
  record Chain(Kind kind, List<Call> calls, List<Property> compared) implements Recipe {
    @Override
    public String name() {
      return calls.get(0).name();
    }

    @Override
    public boolean isFieldwise() {
      return false;
    }

    /** A static factory may intern its points. */
    @Override
    public boolean mayGiveTemplate() {
      return !calls.get(0).takesSubject() && calls.size() == 1;
    }

    @Override
    public @Nullable Object make(Steps steps, @Nullable Object template, Object coordinates)
        throws Throwable {
      return steps.perform(calls, template, template, coordinates, Set.of());
    }

    @Override
    public MethodHandle maker(Steps steps) {
      return steps.chain(steps.template(), calls, Set.of());
    }
  }

  private final Signatures signatures;
  private final Members<?> members;
  private final List<Property> axes;
  private final State state;
  private final @Nullable Call setAll;

  /**
   * The axes and the other properties, in the order of their fields, which constructors tend to
   * follow.
   */
  private final List<Property> all;

  /** Best first. Where there is more to keep than the axes, copying beats assembling. */
  private final List<Chain> chains = new ArrayList<>();

  /** Takes the method that sets all axes, if there is one. */
  PropertyRecipes(Signatures signatures, State state, @Nullable Call setAll) {
    this.setAll = setAll;
    this.signatures = signatures;
    this.state = state;
    members = signatures.members();
    axes = signatures.axes();
    List<Field> fields = members.fields();
    all =
        Stream.concat(axes.stream(), state.others().stream())
            .sorted(Comparator.comparingInt(property -> fields.indexOf(property.field())))
            .toList();
    assembling();
    copying();
    boolean plain = state.names().isEmpty();
    chains.sort(
        Comparator.comparingInt(
            chain ->
                chain.kind == Kind.NAMED ? 0 : (chain.kind == Kind.ASSEMBLED) == plain ? 1 : 2));
  }

  /** The private state of a class of the JDK is kept by nothing but a copy. */
  boolean mayExist() {
    boolean needsCopy =
        state.hidden().stream()
            .anyMatch(
                field ->
                    ClassFiles.isPlatform(field.getDeclaringClass())
                        && !InstanceFields.isFinal(field));
    return chains.stream().anyMatch(chain -> !needsCopy || chain.kind == Kind.COPIED);
  }

  List<Chain> chains() {
    return chains;
  }

  private void add(Kind kind, List<Call> calls) {
    chains.add(new Chain(kind, calls, kind == Kind.NAMED ? List.of() : state.others()));
  }

  /** Whether the best way is a method of the template, which a subclass may override. */
  boolean startsWithVirtualCall() {
    for (Chain chain : chains) {
      Call first = chain.calls.get(0);
      if (first.takesSubject()
          || (state.hidden().isEmpty() && Call.inputs(chain.calls).containsAll(all))) {
        return first.takesSubject() && first.member() instanceof Method;
      }
    }
    return false;
  }

  /**
   * Returns those that need only the axes: a maker that takes just them, or any if there is nothing
   * else.
   */
  List<Recipe> withoutTemplate() {
    List<Recipe> recipes = new ArrayList<>();
    for (Chain chain :
        new PropertyRecipes(signatures, new State(List.of(), List.of()), setAll).chains) {
      if (!chain.calls.get(0).takesSubject()
          && axes.containsAll(Call.inputs(chain.calls))
          && (state.names().isEmpty() || chain.calls.size() == 1)) {
        recipes.add(chain);
      }
    }
    return recipes;
  }

  private void assembling() {
    for (Executable maker : signatures.makers()) {
      MethodHandle handle = members.handle(maker, false);
      if (handle != null && !byName(maker, handle)) {
        byOrder(maker, handle, new ArrayList<>(), new int[] {MAX_ORDERS, 50 * MAX_ORDERS});
      }
    }
    signatures.builders(all, all).forEach(c -> add(Kind.ASSEMBLED, c));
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

  /** What is no argument is set afterwards if it can be, which an axis must. */
  private boolean add(Executable maker, MethodHandle handle, List<Property> arguments, Kind kind) {
    List<Property> rest =
        all.stream().filter(p -> !arguments.contains(p) && p.setter() != null).toList();
    List<Call> calls = new ArrayList<>(thenSetting(new Call(maker, handle, arguments), rest));
    if (setAll != null && !Call.inputs(calls).containsAll(axes)) {
      calls.add(setAll);
    }
    boolean setsAxes = Call.inputs(calls).containsAll(axes);
    if (setsAxes) {
      add(kind, calls);
    }
    return setsAxes;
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
          && copy.getParameterCount() == all.size()
          && IntStream.range(0, all.size())
              .allMatch(i -> signatures.takes(copy.getParameterTypes()[i], all.get(i)))) {
        copies.add(List.of(new Call(copy, handle, all)));
      }
    }
    copies.forEach(calls -> add(Kind.COPIED, calls));
  }
}
