package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import io.vecbridge.internal.introspect.creation.Recipe.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
  final ClassFiles files;
  final FieldRoles roles;

  /** The calls that change all axes of a point; none if it has no such. */
  final List<Call> moving;

  private final Signatures signatures;
  private final State state;
  private final List<Completion> ways = new ArrayList<>();

  FieldwiseRecipes(
      Signatures signatures,
      State state,
      InstanceFields fields,
      ClassFiles files,
      @Nullable Call setAll) {
    this.signatures = signatures;
    this.state = state;
    this.fields = fields;
    this.files = files;
    members = signatures.members();
    axes = signatures.axes();
    roles = new FieldRoles(members, axes, fields.all(), files);
    List<List<Call>> movers = new ArrayList<>();
    if (Signatures.areWritable(axes)) {
      movers.add(Call.setting(axes));
    }
    if (setAll != null) {
      movers.add(List.of(setAll));
    }
    signatures.withers().forEach(c -> movers.add(c.stream().map(Call::withoutResult).toList()));
    moving = movers.stream().filter(this::moves).findFirst().orElse(List.of());
  }

  /** Whether signatures show any way. */
  static boolean mayExist(Signatures signatures, boolean writable) {
    List<Property> axes = signatures.axes();
    return writable
        || Stream.concat(signatures.makers().stream(), signatures.copiesWithArguments().stream())
            .anyMatch(m -> signatures.takesAxes(m) && signatures.members().handle(m, false) != null)
        || !signatures.withers().isEmpty()
        || !signatures.rebuilders().isEmpty()
        || !signatures.builders(axes, axes).isEmpty();
  }

  private boolean moves(List<Call> calls) {
    Simulation simulation = new Simulation(files);
    Call.simulate(simulation, simulation.operand(), calls, axes);
    Set<Object> stored = new HashSet<>();
    simulation.effects().stream()
        .filter(effect -> effect.target() instanceof Field field && roles.isStorage(field))
        .forEach(effect -> stored.addAll(effect.value().sources()));
    return stored.containsAll(axes);
  }

  /** Returns them best first, and adds to {@code reasons} why others are left out. */
  List<Recipe> recipes(Set<String> reasons) {
    List<Executable> makers = signatures.makers();
    makers.addAll(signatures.copiesWithArguments());
    makers.forEach(maker -> addMaker(maker, members.handle(maker, false)));
    Stream.of(
            signatures.withers().stream().filter(chain -> !moves(chain)).toList(),
            signatures.rebuilders(),
            signatures.builders(
                Stream.concat(axes.stream(), state.others().stream()).toList(), axes))
        .flatMap(List::stream)
        .forEach(chain -> ways.add(new Completion(this, chain, false)));
    ways.sort(Comparator.comparingInt(Completion::doubts));
    // A private constructor skips no check that setters make, and stands in for a pool.
    if (!moving.isEmpty() || ways.stream().anyMatch(Completion::reusesInstance)) {
      for (Executable maker : makers) {
        if (maker instanceof Constructor && members.handle(maker, false) == null) {
          addMaker(maker, members.anyHandle(maker, false));
        }
      }
    }
    if (!moving.isEmpty()) {
      ways.add(new Completion(this, List.of(), false));
    }
    List<Recipe> recipes = new ArrayList<>();
    for (Completion way : ways) {
      if (way.fault().isEmpty()) {
        recipes.add(way.recipe(state));
      } else {
        reasons.add(way.name() + " " + way.fault());
      }
    }
    if (ways.stream().anyMatch(Completion::dependsOnState) && mayForce()) {
      recipes.add(forced());
    }
    return recipes;
  }

  /** Whether copying the fields gives all that the class's code would, short of its checks. */
  private boolean mayForce() {
    return axes.stream().allMatch(a -> a.field() != null && Types.isValue(a.field().getType()))
        && fields.all().stream().noneMatch(roles::isPerInstance)
        && ways.stream().noneMatch(Completion::computesOtherFields);
  }

  private Recipe forced() {
    List<Call> writes = new ArrayList<>();
    for (Property axis : axes) {
      Call write = Call.setting(List.of(fields.property(axis.requireField()))).get(0);
      writes.add(new Call(write.member(), write.handle(), List.of(axis)));
    }
    return new Recipe(
        "a copy of its fields",
        Kind.FORCED,
        true,
        true,
        steps -> steps.chain(steps.ofTemplate(fields.cloning(fields.all())), writes));
  }

  /** Finds what each parameter is for from where its value ends up. */
  private void addMaker(Executable maker, @Nullable MethodHandle handle) {
    if (handle == null || List.of(maker.getParameterTypes()).equals(List.of(members.type()))) {
      return;
    }
    Simulation simulation = new Simulation(files);
    Value made = simulation.call(maker, FieldRoles.arguments(maker, simulation)).ifNew();
    List<List<Integer>> candidates = new ArrayList<>();
    for (Property axis : axes) {
      Set<Object> sources = new HashSet<>(simulation.call(axis.source(), List.of(made)).sources());
      // What is done to an object from a static field shows only as an effect.
      simulation.effects().stream()
          .filter(effect -> !made.mayBeNew() && made.aliases().contains(effect.target()))
          .forEach(effect -> sources.addAll(effect.sources()));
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
      Call call = new Call(maker, handle, Arrays.asList(inputs));
      ways.add(new Completion(this, List.of(call), orders.size() == 1));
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
    List<Integer> free = candidates.get(axis).stream().filter(i -> inputs[i] == null).toList();
    if (free.isEmpty() && !moving.isEmpty()) {
      assignAxes(candidates, inputs, axis + 1, orders);
    }
    for (int parameter : free) {
      if (orders.size() < PropertyRecipes.MAX_ORDERS) {
        inputs[parameter] = axes.get(axis);
        assignAxes(candidates, inputs, axis + 1, orders);
        inputs[parameter] = null;
      }
    }
  }

  /** Returns what the template holds of a parameter: best the field that gets it as it is. */
  private @Nullable Property storedFrom(Parameter parameter, Value made) {
    Property found = null;
    for (Field field : fields.all()) {
      Value value = Simulation.get(made, field);
      List<Object> parameters =
          value.sources().stream().filter(Parameter.class::isInstance).toList();
      if (!roles.isAxis(field) && parameters.equals(List.of(parameter))) {
        Property input =
            Stream.of(fields.property(field), members.property(Members.propertyName(field)))
                .filter(each -> each != null && fits(each.type(), parameter.getType()))
                .findFirst()
                .orElse(null);
        found = input != null && (found == null || value.is(parameter)) ? input : found;
      }
    }
    return found;
  }

  private static boolean fits(Class<?> held, Class<?> parameter) {
    return parameter.isAssignableFrom(held) || Types.primitive(parameter) == held;
  }
}
