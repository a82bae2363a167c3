package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.introspect.Members.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Builds an accessor from the members of a type. */
public final class Derivation {
  private static final Map<Class<?>, Scalar> SCALARS =
      Map.of(
          double.class,
          Scalar.DOUBLE,
          float.class,
          Scalar.FLOAT,
          long.class,
          Scalar.LONG,
          int.class,
          Scalar.INT,
          short.class,
          Scalar.SHORT,
          byte.class,
          Scalar.BYTE);

  private Derivation() {}

  public static <T> CoordinateAccessor<T> derive(Members<T> members, List<String> named) {
    if (named.contains("") || Set.copyOf(named).size() < named.size()) {
      throw new IllegalArgumentException(
          "Axis names must be distinct and not empty, but are " + named);
    }
    List<Property> axes = new ArrayList<>();
    List<Scalar> scalars = new ArrayList<>();
    List<ToDoubleFunction<? super T>> getters = new ArrayList<>();
    List<ObjDoubleConsumer<T>> setters = new ArrayList<>();
    for (String name : named.isEmpty() ? defaultAxes(members) : named) {
      Property axis = members.property(name);
      if (axis == null) {
        throw missing(members, name);
      }
      axes.add(axis);
      scalars.add(scalar(members, axis));
      MethodHandle getter = axis.getter().asType(MethodType.methodType(double.class, Object.class));
      getters.add(new Handles.Getter<>(new Handles.Keyed(List.of(axis.source()), getter)));
      if (axis.sink() != null) {
        setters.add(
            new Handles.Setter<>(
                new Handles.Keyed(List.of(axis.sink()), setter(axis, double.class))));
      }
    }
    CoordinateAccessor<T> accessor =
        new Getters<>(
            axes.size(), PerAxis.<ToDoubleFunction<? super T>>of(getters), List.copyOf(scalars));
    boolean writable = setters.size() == axes.size();
    PointFactory<T> factory = Construction.find(members, axes, writable, double.class);
    accessor = writable ? accessor.withSetters(setters) : accessor;
    accessor = factory == null ? accessor : accessor.withFactory(factory);
    return axes.stream().allMatch(Derivation::isLong)
        ? accessor.withLongs(longs(members, axes, writable))
        : accessor;
  }

  private static boolean isLong(Property axis) {
    return primitive(axis.storedType()) == long.class
        && primitive(axis.getter().type().returnType()) == long.class;
  }

  private static <T> LongAccess<T> longs(
      Members<T> members, List<Property> axes, boolean writable) {
    MethodType getter = MethodType.methodType(long.class, Object.class);
    return new Handles.Longs<>(
        PerAxis.of(axes.stream().map(axis -> axis.getter().asType(getter)).toList()),
        writable ? PerAxis.of(axes.stream().map(axis -> setter(axis, long.class)).toList()) : null,
        Construction.find(members, axes, writable, long.class));
  }

  /** The setter of a writable axis, as (Object, carrier)void. */
  static MethodHandle setter(Property axis, Class<?> carrier) {
    return MethodHandles.filterArguments(
            requireNonNull(axis.setter()), 1, narrowing(carrier, axis.storedType()))
        .asType(MethodType.methodType(void.class, Object.class, carrier));
  }

  /** A cast from double or long to a primitive number or its wrapper. */
  static MethodHandle narrowing(Class<?> carrier, Class<?> target) {
    return MethodHandles.explicitCastArguments(
            MethodHandles.identity(carrier), MethodType.methodType(primitive(target), carrier))
        .asType(MethodType.methodType(target, carrier));
  }

  static Class<?> primitive(Class<?> type) {
    return MethodType.methodType(type).unwrap().returnType();
  }

  public static boolean isGeographic(Members<?> members) {
    return Stream.of("latitude", "lat").anyMatch(members::declares)
        && Stream.of("longitude", "lon", "lng").anyMatch(members::declares);
  }

  private static List<String> defaultAxes(Members<?> members) {
    if (isGeographic(members)) {
      throw new IllegalArgumentException(
          members.type().getName()
              + " has a latitude and a longitude, which are not Cartesian."
              + " Use Globe.wgs84(longitude, latitude) from io.vecbridge:vecbridge-geodesy, or name"
              + " its Cartesian axes: Accessors.derive(type, \"x\", \"y\")");
    }
    int count = !members.declares("z") ? 2 : members.declares("w") ? 4 : 3;
    return List.of("x", "y", "z", "w").subList(0, count);
  }

  private static Scalar scalar(Members<?> members, Property axis) {
    Scalar scalar = SCALARS.get(primitive(axis.storedType()));
    Class<?> read = axis.getter().type().returnType();
    if (scalar == null || !SCALARS.containsKey(primitive(read))) {
      throw new IllegalArgumentException(
          "Axis "
              + axis.name()
              + " of "
              + members.type().getName()
              + " is a "
              + (scalar == null ? axis.storedType() : read).getTypeName()
              + ", not a primitive number or its wrapper. Convert it yourself: Accessors.of(p -> ..., p -> ...)");
    }
    return scalar;
  }

  private static IllegalArgumentException missing(Members<?> members, String name) {
    String type = members.type().getSimpleName();
    String advice =
        members.declares(name)
            ? "It is there but out of reach: write Accessors.derive(MethodHandles.lookup(), "
                + type
                + ".class) where it is visible, or open its package to io.vecbridge"
            : "Name the axes, as in Accessors.derive("
                + type
                + ".class, \"east\", \"north\"), or"
                + " write Accessors.of("
                + type
                + "::east, "
                + type
                + "::north)";
    return new IllegalArgumentException(
        "Cannot read axis "
            + name
            + " of "
            + members.type().getName()
            + ": looked for "
            + name
            + "(), "
            + Members.prefixed("get", name)
            + "() and a field "
            + name
            + "; found "
            + members.names()
            + ". "
            + advice);
  }
}
