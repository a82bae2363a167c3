package io.vecbridge.internal.introspect.parts;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.ParameterNames;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.creation.Call;
import io.vecbridge.internal.introspect.creation.Signatures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calls that take all parts of an object. Which parameter is which part follows from
 * their names, or else from a trial with a sample. A trial only runs on new objects.
 *
 * @param sample numbers that the type can hold, all different
 * @param others the fields that are no part
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes it.
record Makers(
    Members<?> members, List<Part> parts, ReadBack readBack, double[] sample, List<Field> others) {
  static final MethodType CREATE = MethodType.methodType(Object.class, double[].class);

  /** How near a number of the sample comes back, also from floats or after normalising. */
  private static final double NEAR = 1e-5;

  /**
   * Returns a handle of the type {@link #CREATE}.
   *
   * @param write writes all parts, if that can be done
   * @throws UnsupportedOperationException if there is none
   */
  MethodHandle create(@Nullable MethodHandle write) {
    List<RuntimeException> failures = new ArrayList<>();
    MethodHandle blank = write != null && others.isEmpty() ? blank() : null;
    // A constructor may normalise, where setters keep the numbers.
    MethodHandle filled = blank == null || write == null ? null : filling(blank, write);
    if (filled != null && works(filled, failures)) {
      return filled;
    }
    Signatures signatures = new Signatures(members, List.of());
    for (Executable maker : holdsOnlyCaches() ? signatures.makers() : List.<Executable>of()) {
      MethodHandle handle = members.handle(maker, false);
      MethodHandle create =
          handle == null ? null : fed(maker, handle, 0, UnaryOperator.identity(), failures);
      if (create != null) {
        return create;
      }
    }
    List<Property> properties = parts.stream().map(Part::member).toList();
    for (List<Call> chain :
        others.isEmpty() ? signatures.builders(properties, properties) : List.<List<Call>>of()) {
      MethodHandle create = building(chain, properties);
      if (works(create, failures)) {
        return create;
      }
    }
    throw refusal(failures);
  }

  private UnsupportedOperationException refusal(List<RuntimeException> failures) {
    UnsupportedOperationException refusal =
        new UnsupportedOperationException(
            "Cannot create "
                + members.type().getTypeName()
                + (!others.isEmpty()
                    ? ": there is no value for "
                        + others.stream().map(Members::propertyName).toList()
                    : ": no constructor, factory or builder within reach takes just "
                        + parts.stream().map(part -> part.member().name()).toList())
                + (failures.isEmpty()
                    ? ""
                    : " (a trial failed: " + failures.get(0).getMessage() + ")")
                + (isWritable() ? ". Pass a destination to Convert.into, or give" : ". Give")
                + " Convert.declare a TransformAccessor or BoundsAccessor that says how");
    failures.forEach(refusal::addSuppressed);
    return refusal;
  }

  boolean isWritable() {
    return parts.stream().allMatch(Part::isWritable) || !setters().isEmpty();
  }

  /** Whether its other fields can be left to a constructor, as a cosine or a flag can. */
  private boolean holdsOnlyCaches() {
    return others.stream()
        .allMatch(
            field ->
                Modifier.isPrivate(field.getModifiers())
                    && !Types.isRecord(members.type())
                    && List.of(double.class, float.class, boolean.class).contains(field.getType()));
  }

  /** The methods called {@code set} that may take all parts. */
  private List<Method> setters() {
    return members.methods("set", parts.size()).stream()
        .filter(method -> members.handle(method, true) != null && byType(method) != null)
        .filter(method -> byName(method) != null || (holdsOnlyCaches() && constructor() != null))
        .toList();
  }

  /**
   * Returns a write through one method, of the type {@link Tuples#WRITE}.
   *
   * @throws UnsupportedOperationException if there is none
   */
  MethodHandle setAll() {
    MethodHandle blank = holdsOnlyCaches() ? blank() : null;
    for (Method method : setters()) {
      MethodHandle handle = requireNonNull(members.handle(method, true));
      int[] named = byName(method);
      if (named != null) {
        return feeding(handle, 1, named);
      }
      MethodHandle write =
          blank == null
              ? null
              : fed(method, handle, 1, set -> filling(blank, set), new ArrayList<>());
      if (write != null) {
        return write;
      }
    }
    throw Failures.immutable(members.type());
  }

  private @Nullable MethodHandle constructor() {
    for (Constructor<?> constructor : members.type().getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0
          && !Modifier.isAbstract(members.type().getModifiers())) {
        return members.handle(constructor, false);
      }
    }
    return null;
  }

  /**
   * Returns the constructor without parameters, unless it fails or its objects share a part that
   * can change.
   */
  @SuppressWarnings("ReferenceEquality") // That is what sharing is.
  private @Nullable MethodHandle blank() {
    MethodHandle constructor = constructor();
    if (constructor == null) {
      return null;
    }
    try {
      Object first = constructor.invoke();
      Object second = constructor.invoke();
      for (Part part : parts) {
        if (part.storage() != null && part.storage().writes(part.member().type())) {
          MethodHandle getter = part.getter(members.type());
          Object value = (Object) getter.invokeExact(first);
          if (value != null
              && value == (Object) getter.invokeExact(second)
              && !PartWriter.of(members.type(), part, false).isConstant(value)) {
            return null;
          }
        }
      }
      return constructor.asType(MethodType.genericMethodType(0));
    } catch (RuntimeException notForUse) {
      return null;
    } catch (Throwable e) {
      throw Tuples.refusal(e);
    }
  }

  private static MethodHandle filling(MethodHandle blank, MethodHandle write) {
    MethodHandle result =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, double[].class);
    return MethodHandles.foldArguments(MethodHandles.foldArguments(result, write), blank);
  }

  private MethodHandle building(List<Call> chain, List<Property> properties) {
    MethodHandle built = MethodHandles.dropArguments(chain.get(0).handle(), 0, double[].class);
    for (Call call : chain.subList(1, chain.size())) {
      MethodHandle next = call.handle();
      if (call.inputs().isEmpty()) {
        next = MethodHandles.dropArguments(next, 1, double[].class);
      } else {
        int index = properties.indexOf(call.inputs().get(0));
        next = MethodHandles.filterArguments(next, 1, value(index, next.type().parameterType(1)));
      }
      Class<?> builder = built.type().returnType();
      next = next.asType(next.type().changeParameterType(0, builder));
      if (next.type().returnType() == void.class) {
        next =
            MethodHandles.foldArguments(
                MethodHandles.dropArguments(MethodHandles.identity(builder), 1, double[].class),
                next);
      }
      built = MethodHandles.foldArguments(next, built);
    }
    return built.asType(CREATE);
  }

  private MethodHandle value(int index, Class<?> type) {
    return parts.get(index).value(Part.offset(parts, index), type);
  }

  /**
   * Returns a call that gets each part for the right parameter, or null.
   *
   * @param first the index of the handle's first parameter that takes a part
   * @param creating makes a {@link #CREATE} of such a call
   */
  private @Nullable MethodHandle fed(
      Executable maker,
      MethodHandle handle,
      int first,
      UnaryOperator<MethodHandle> creating,
      List<RuntimeException> failures) {
    int[] order = byName(maker);
    int[] tried = byType(maker);
    if (order == null && tried != null) {
      double[] seen = trial(creating.apply(feeding(handle, first, tried)), failures);
      order = seen == null ? null : corrected(tried, seen);
    }
    if (order == null || !fits(maker, order)) {
      return null;
    }
    MethodHandle call = feeding(handle, first, order);
    return works(creating.apply(call), failures) ? call : null;
  }

  /** Takes the index of the part for each parameter. */
  private MethodHandle feeding(MethodHandle handle, int first, int[] order) {
    MethodHandle[] values = new MethodHandle[order.length];
    Arrays.setAll(values, i -> value(order[i], handle.type().parameterType(first + i)));
    return Tuples.sharing(MethodHandles.filterArguments(handle, first, values), first)
        .asType(first == 0 ? CREATE : Tuples.WRITE);
  }

  private int @Nullable [] byName(Executable maker) {
    List<String> names = parts.stream().map(part -> part.member().name()).toList();
    int[] order = ParameterNames.of(maker).stream().mapToInt(names::indexOf).toArray();
    return order.length == names.size() && fits(maker, order) ? order : null;
  }

  /** Gives each parameter the first part that is left and fits it. */
  private int @Nullable [] byType(Executable maker) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, parts.size()).boxed().toList());
    int[] order = new int[maker.getParameterCount()];
    for (int i = 0; i < order.length; i++) {
      Class<?> parameter = maker.getParameterTypes()[i];
      order[i] =
          left.stream().filter(index -> parts.get(index).fits(parameter)).findFirst().orElse(-1);
      left.remove(Integer.valueOf(order[i]));
    }
    return order.length == parts.size() && left.isEmpty() ? order : null;
  }

  private boolean fits(Executable maker, int[] order) {
    return IntStream.range(0, order.length)
        .allMatch(i -> order[i] >= 0 && parts.get(order[i]).fits(maker.getParameterTypes()[i]));
  }

  /** Gives each parameter the part in which its numbers turned up, if any. */
  private int[] corrected(int[] tried, double[] seen) {
    return Arrays.stream(tried)
        .map(
            given ->
                IntStream.range(0, parts.size())
                    .filter(part -> shows(seen, part, given))
                    .findFirst()
                    .orElse(given))
        .toArray();
  }

  private boolean shows(double[] seen, int part, int given) {
    int count = parts.get(given).count();
    return parts.get(part).count() == count
        && IntStream.range(0, count)
            .allMatch(
                i ->
                    Math.abs(
                            seen[Part.offset(parts, part) + i]
                                - sample[Part.offset(parts, given) + i])
                        <= NEAR);
  }

  private double @Nullable [] trial(MethodHandle create, List<RuntimeException> failures) {
    try {
      return readBack.reader().apply((Object) create.invokeExact(sample.clone()));
    } catch (Throwable e) {
      failures.add(Tuples.refusal(e));
      return null;
    }
  }

  private boolean works(MethodHandle create, List<RuntimeException> failures) {
    try {
      Object unused = Creator.of(create, readBack).apply(sample.clone());
      return true;
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      failures.add(e);
      return false;
    }
  }
}
