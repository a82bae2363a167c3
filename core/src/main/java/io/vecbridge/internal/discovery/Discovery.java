package io.vecbridge.internal.discovery;

import static java.util.Objects.requireNonNull;

import io.vecbridge.AccessorProvider;
import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Space;
import io.vecbridge.internal.accessor.AnyNumbers;
import io.vecbridge.internal.accessor.BoxedArray;
import io.vecbridge.internal.discovery.Adapters.Kind;
import io.vecbridge.internal.introspect.Advice;
import io.vecbridge.internal.introspect.Axes;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Proxies;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.creation.Derivation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the accessor for a class: arrays, then providers, then its own members, then the providers'
 * last resorts, then lists of numbers.
 */
public final class Discovery {

  private Discovery() {}

  @SuppressWarnings("unchecked") // An accessor for a supertype reads T; its results are checked.
  public static <T> CoordinateAccessor<T> accessorFor(Class<T> type) {
    CoordinateAccessor<?> array = type.isArray() ? forArray(type) : null;
    if (array != null) {
      return (CoordinateAccessor<T>) array;
    } else if (Space.class.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          "A space stands where a point belongs. A call takes a space only with points of its type; leave it out, or pass such points");
    } else if (Proxies.isProxy(type)) {
      return (CoordinateAccessor<T>) accessorFor(requireNonNull(type.getSuperclass()));
    }
    Adapters adapters = new Adapters(type);
    Adapters.Match match = adapters.mostSpecific(Kind.POINT);
    if (match == null) {
      return (CoordinateAccessor<T>) unadapted(type, adapters);
    }
    CoordinateAccessor<T> accessor = (CoordinateAccessor<T>) match.accessor();
    return match.type() == type ? accessor : SubtypeFactory.checking(accessor, type, match.type());
  }

  private static @Nullable CoordinateAccessor<?> forArray(Class<?> type) {
    return switch (type.getComponentType().getName()) {
      case "double" -> Accessors.DOUBLE_ARRAY;
      case "float" -> Accessors.FLOAT_ARRAY;
      case "long" -> Accessors.LONG_ARRAY;
      case "int" -> Accessors.INT_ARRAY;
      case "short" -> Accessors.SHORT_ARRAY;
      case "java.lang.Number" -> AnyNumbers.INSTANCE;
      default -> BoxedArray.of(type);
    };
  }

  private static CoordinateAccessor<?> unadapted(Class<?> type, Adapters adapters) {
    IllegalArgumentException refusal = null;
    try {
      if (!type.isArray() && !type.isPrimitive() && !isJtsGeometry(type)) {
        Members<?> members = Members.reachable(type);
        if (Axes.areDeclared(members)) {
          return Derivation.derive(members, List.of());
        }
      }
    } catch (IllegalArgumentException noAxes) {
      refusal = noAxes;
    } catch (LinkageError memberOfAnAbsentType) {
      adapters.errors.add(memberOfAnAbsentType);
    }
    for (AccessorProvider provider : adapters.providers) {
      try {
        CoordinateAccessor<?> accessor = provider.lastResortFor(type);
        if (accessor != null) {
          return accessor;
        }
      } catch (LinkageError libraryAbsent) {
        adapters.errors.add(libraryAbsent);
      }
    }
    if (refusal == null && List.class.isAssignableFrom(type)) {
      return AnyNumbers.INSTANCE;
    }
    throw refusal != null ? refusal : unknown(type, adapters);
  }

  private static IllegalArgumentException unknown(Class<?> type, Adapters adapters) {
    if (!type.isArray() && adapters.mostSpecific(Kind.TRANSFORM) != null) {
      return adapters.failure(type.getTypeName() + Advice.IS_A_TRANSFORM);
    }
    String advice = adapters.advice();
    try {
      advice += isJtsGeometry(type) ? "" : Advice.forUnknown(type);
    } catch (LinkageError memberOfAnAbsentType) {
      adapters.errors.add(memberOfAnAbsentType);
    }
    return adapters.failure("No accessor for " + type.getTypeName() + ". " + advice.strip());
  }

  /** A coordinate of JTS has a z that may be absent, which no derived accessor would know. */
  private static boolean isJtsGeometry(Class<?> type) {
    for (Class<?> each : Types.supertypes(type)) {
      if (each.getName().startsWith("org.locationtech.jts.geom.")) {
        return true;
      }
    }
    return false;
  }
}
