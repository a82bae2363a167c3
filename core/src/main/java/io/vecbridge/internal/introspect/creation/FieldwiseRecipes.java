package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Effect;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import io.vecbridge.internal.introspect.creation.Memos.Memo;
import io.vecbridge.internal.introspect.creation.Recipe.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the ways to create points of a class whose fields and class files are within reach. Each
 * lets the class's own code make a point at the new coordinates, and a {@link Completion} sees to
 * the other fields. Listing them runs none of that code.
 */
final class FieldwiseRecipes {
  final Members<?> members;
  final List<Property> axes;
  final InstanceFields fields;
  final FieldRoles roles;
  final boolean hasTemplate;

  /** Null if its points cannot be moved. */
  final @Nullable Move move;

  /** The fields that start empty, and the memo that each is part of. */
  final Map<Field, Memo> lazy = new LinkedHashMap<>();

  /** Whether some of its code is that of a dynamic language. */
  boolean isDynamic;

  private final Signatures signatures;

  /** Best first. */
  private final List<Completion> ways = new ArrayList<>();

  /** Those for which it is certain which parameter is which axis. */
  private final Set<Completion> unambiguous = new HashSet<>();

  FieldwiseRecipes(
      Signatures signatures,
      InstanceFields fields,
      FieldRoles roles,
      @Nullable Call setAll,
      boolean hasTemplate) {
    this.signatures = signatures;
    this.fields = fields;
    this.roles = roles;
    this.hasTemplate = hasTemplate;
    members = signatures.members();
    axes = signatures.axes();
    move = move(signatures, roles, setAll);
    isDynamic = move != null && move.footprint.isDynamic;
    for (Memo memo : roles.memos.judge(move)) {
      for (Field field : memo.fields) {
        lazy.put(field, memo);
      }
    }
  }

  /**
   * Returns the first of the setters, the method for all axes and the withers that moves a point.
   * Bare fields give way to a method that keeps other fields up to date.
   */
  static @Nullable Move move(Signatures signatures, FieldRoles roles, @Nullable Call setAll) {
    List<Property> axes = signatures.axes();
    Move first = Signatures.areWritable(axes) ? Move.of(roles, axes, Call.setting(axes)) : null;
    if (first != null && (!first.assignsFields() || roles.fields.size() == axes.size())) {
      return first;
    }
    for (List<Call> chain :
        signatures.movers(first != null ? Writers.setAll(signatures.members(), axes) : setAll)) {
      Move move = Move.of(roles, axes, chain);
      if (move != null && (first == null || move.addsToResult())) {
        return move;
      }
    }
    return first;
  }

  /** Whether signatures show any way. */
  static boolean mayExist(Signatures signatures, boolean writable) {
    if (writable) {
      return true;
    }
    for (Executable maker : makers(signatures)) {
      if (signatures.takesAxes(maker) && signatures.members().handle(maker, false) != null) {
        return true;
      }
    }
    return !signatures.withers().isEmpty()
        || !signatures.rebuilders().isEmpty()
        || !signatures.builders(signatures.axes(), signatures.axes()).isEmpty();
  }

  private static List<Executable> makers(Signatures signatures) {
    List<Executable> makers = signatures.makers();
    makers.addAll(signatures.copiesWithArguments());
    return makers;
  }

  /** Returns them best first, and adds to {@code reasons} why others are left out. */
  List<Recipe> recipes(Set<String> reasons) {
    findWays();
    List<Recipe> recipes = new ArrayList<>();
    State state = hasTemplate ? null : State.of(members, axes);
    for (Completion way : ways) {
      isDynamic |= way.footprint.isDynamic;
      String fault = way.fault();
      if (!fault.isEmpty()) {
        reasons.add(way.name() + " " + fault);
      } else if (state == null || !way.needsTemplate(state)) {
        recipes.add(way.recipe(unambiguous.contains(way) ? Kind.NAMED : Kind.ASSEMBLED));
      }
    }
    if (hasTemplate && mayForce()) {
      Completion forced = new Completion(this, List.of(), true);
      if (forced.fault().isEmpty()) {
        recipes.add(forced.recipe(Kind.FORCED));
      }
    }
    return recipes;
  }

  private void findWays() {
    List<Executable> makers = makers(signatures);
    for (Executable maker : makers) {
      addMaker(maker, members.handle(maker, false));
    }
    List<List<Call>> chains = new ArrayList<>();
    for (List<Call> withers : signatures.withers()) {
      if (Move.of(roles, axes, withers) == null) {
        chains.add(withers);
      }
    }
    chains.addAll(signatures.rebuilders());
    if (signatures.hasBuilder()) {
      List<Property> offered = new ArrayList<>(axes);
      offered.addAll(State.of(members, axes).others());
      chains.addAll(signatures.builders(offered, axes));
    }
    for (List<Call> chain : chains) {
      add(new Completion(this, chain, false));
    }
    // A private constructor skips no check that setters make, and stands in for a pool.
    boolean reuses = false;
    for (Completion way : ways) {
      reuses |= way.reusesInstance();
    }
    for (Executable maker : move != null || reuses ? makers : List.<Executable>of()) {
      if (maker instanceof Constructor && members.handle(maker, false) == null) {
        addMaker(maker, members.anyHandle(maker, false));
      }
    }
    if (move != null) {
      add(new Completion(this, List.of(), false));
    }
  }

  private void add(Completion way) {
    int rank = way.rank();
    int at = ways.size();
    while (at > 0 && ways.get(at - 1).rank() > rank) {
      at--;
    }
    ways.add(at, way);
  }

  /**
   * Whether a copy of the fields gives all that the class's code would, and some code may not suit
   * an operand. Checks that can never run are not skipped.
   */
  private boolean mayForce() {
    for (Property axis : axes) {
      if (axis.field() == null
          || !Types.isValue(axis.field().getType())
          || !roles.isStoredAsShown(axis)) {
        return false;
      }
    }
    boolean needed = false;
    for (Completion way : ways) {
      if (move == null && way.computes()) {
        return false;
      }
      needed |= way.fault().isEmpty() ? way.dependsOnState() : move == null && !way.checks();
    }
    return needed && (move == null || move.constants(lazy.keySet()) != null);
  }

  /** Finds what each parameter is for from where its value ends up. */
  private void addMaker(Executable maker, @Nullable MethodHandle handle) {
    if (handle == null || List.of(maker.getParameterTypes()).equals(List.of(members.type()))) {
      return;
    }
    Simulation simulation = new Simulation(roles.files);
    Value made = simulation.call(maker, FieldRoles.arguments(maker, simulation)).ifNew();
    List<List<Integer>> candidates = new ArrayList<>();
    for (Property axis : axes) {
      Set<Object> sources = simulation.call(axis.source(), List.of(made)).sources();
      for (Effect effect : simulation.effects()) {
        // What is done to an object from a static field shows only as an effect.
        if (!made.mayBeNew() && made.aliases().contains(effect.target())) {
          sources.addAll(effect.sources());
        }
      }
      List<Integer> fitting = new ArrayList<>();
      Parameter[] parameters = maker.getParameters();
      for (int i = 0; i < parameters.length; i++) {
        if (sources.contains(parameters[i]) && signatures.takes(parameters[i].getType(), axis)) {
          fitting.add(i);
        }
      }
      candidates.add(fitting);
    }
    List<@Nullable Property[]> orders = new ArrayList<>();
    assignAxes(candidates, new Property[maker.getParameterCount()], 0, orders);
    for (@Nullable Property[] inputs : orders) {
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] = inputs[i] != null ? inputs[i] : storedFrom(maker.getParameters()[i], made);
      }
      Completion way =
          new Completion(this, List.of(new Call(maker, handle, Arrays.asList(inputs))), false);
      add(way);
      if (orders.size() == 1) {
        unambiguous.add(way);
      }
    }
  }

  /** An axis that no parameter is for must be set afterwards. */
  private void assignAxes(
      List<List<Integer>> candidates,
      @Nullable Property[] inputs,
      int axis,
      List<@Nullable Property[]> orders) {
    if (axis == axes.size()) {
      orders.add(inputs.clone());
      return;
    }
    boolean found = false;
    for (int parameter : candidates.get(axis)) {
      if (inputs[parameter] == null && orders.size() < PropertyRecipes.MAX_ORDERS) {
        found = true;
        inputs[parameter] = axes.get(axis);
        assignAxes(candidates, inputs, axis + 1, orders);
        inputs[parameter] = null;
      }
    }
    if (!found && move != null && orders.size() < PropertyRecipes.MAX_ORDERS) {
      assignAxes(candidates, inputs, axis + 1, orders);
    }
  }

  /** Returns what the template holds of a parameter: best the field that gets it as it is. */
  private @Nullable Property storedFrom(Parameter parameter, Value made) {
    Property found = null;
    for (Field field : fields.all()) {
      Value value = made.get(field);
      Set<Object> sources = value.sources();
      boolean alone = sources.remove(parameter);
      for (Object source : sources) {
        alone &= !(source instanceof Parameter);
      }
      if (alone && !roles.isAxis(field) && (found == null || value.is(parameter))) {
        Property input =
            fits(field.getType(), parameter.getType())
                ? fields.property(field)
                : members.property(Members.propertyName(field));
        found = input != null && fits(input.type(), parameter.getType()) ? input : found;
      }
    }
    return found;
  }

  private static boolean fits(Class<?> held, Class<?> parameter) {
    return parameter.isAssignableFrom(held) || Types.primitive(parameter) == held;
  }
}
