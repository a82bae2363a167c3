package io.vecbridge.internal.discovery;

import io.vecbridge.AccessorProvider;
import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.accessor.AnyNumbers;
import io.vecbridge.internal.accessor.BoxedArray;
import io.vecbridge.internal.introspect.Advice;
import io.vecbridge.internal.introspect.Derivation;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Types;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Finds the accessor for a class: arrays, then providers, then its own members, then the providers'
 * last resorts, then lists of numbers.
 */
public final class Discovery {

  /**
   * Providers that vecbridge's own loader sees; it outlives none of them, so they may be kept. They
   * load outside any lock or class initialiser, as their own initialisers may ask for a space.
   */
  private static volatile @Nullable Providers own;

  private static final String[][] ADAPTERS = {
    {"org.joml.Vector", "vecbridge-joml"},
    {"org.apache.commons.math3.", "vecbridge-commonsmath"},
    {"org.ejml.", "vecbridge-ejml"},
    {"org.locationtech.jts.", "vecbridge-jts"},
  };

  private Discovery() {}

  private record Match(Class<?> type, CoordinateAccessor<?> accessor, AccessorProvider provider) {}

  /** The providers that loaded, and the errors of those that did not. */
  private record Providers(List<AccessorProvider> loaded, List<Throwable> errors) {
    /** A broken configuration can fail at the same place for ever. */
    private static final int MAX_ERRORS = 32;

    static Providers load(@Nullable ClassLoader loader) {
      Providers providers = new Providers(new ArrayList<>(), new ArrayList<>());
      Iterator<AccessorProvider> all =
          ServiceLoader.load(AccessorProvider.class, loader).iterator();
      while (providers.errors.size() < MAX_ERRORS) {
        try {
          if (!all.hasNext()) {
            break;
          }
          providers.loaded.add(all.next());
        } catch (ServiceConfigurationError | LinkageError e) {
          providers.errors.add(e);
        }
      }
      return providers;
    }
  }

  @SuppressWarnings("unchecked") // An accessor for a supertype reads T; its results are checked.
  public static <T> CoordinateAccessor<T> accessorFor(Class<T> type) {
    CoordinateAccessor<?> array = type.isArray() ? forArray(type) : null;
    if (array != null) {
      return (CoordinateAccessor<T>) array;
    }
    List<Throwable> errors = new ArrayList<>();
    List<AccessorProvider> providers = providers(type, errors);
    Match match = mostSpecific(type, providers, errors);
    if (match == null) {
      return (CoordinateAccessor<T>) unadapted(type, providers, errors);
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

  private static CoordinateAccessor<?> unadapted(
      Class<?> type, List<AccessorProvider> providers, List<Throwable> errors) {
    IllegalArgumentException refusal = null;
    try {
      if (!type.isArray() && !type.isPrimitive() && !isJtsGeometry(type)) {
        Members<?> members = Members.reachable(type);
        if (Derivation.hasAxes(members)) {
          return Derivation.derive(members, List.of());
        }
      }
    } catch (IllegalArgumentException noAxes) {
      refusal = noAxes;
    } catch (LinkageError memberOfAnAbsentType) {
      errors.add(memberOfAnAbsentType);
    }
    for (AccessorProvider provider : providers) {
      try {
        CoordinateAccessor<?> accessor = provider.lastResortFor(type);
        if (accessor != null) {
          return accessor;
        }
      } catch (LinkageError libraryAbsent) {
        errors.add(libraryAbsent);
      }
    }
    if (refusal == null && List.class.isAssignableFrom(type)) {
      return AnyNumbers.INSTANCE;
    }
    throw refusal != null ? refusal : unknown(type, errors);
  }

  private static List<AccessorProvider> providers(Class<?> type, List<Throwable> errors) {
    Providers ours = own;
    if (ours == null) {
      ours = Providers.load(Discovery.class.getClassLoader());
      own = ours;
    }
    List<AccessorProvider> providers = new ArrayList<>(ours.loaded());
    errors.addAll(ours.errors());
    if (!ClassCache.outlives(type, Discovery.class)) {
      Providers theirs = Providers.load(type.getClassLoader());
      providers.addAll(theirs.loaded());
      errors.addAll(theirs.errors());
    }
    return providers;
  }

  private static @Nullable Match mostSpecific(
      Class<?> type, List<AccessorProvider> providers, List<Throwable> errors) {
    List<Match> matches = new ArrayList<>();
    for (Class<?> candidate : Types.supertypes(type)) {
      for (AccessorProvider provider : providers) {
        try {
          CoordinateAccessor<?> accessor = provider.accessorFor(candidate);
          if (accessor != null && sees(provider, candidate)) {
            matches.add(new Match(candidate, accessor, provider));
          }
        } catch (LinkageError libraryAbsent) {
          errors.add(libraryAbsent);
        }
      }
      if (candidate == type && !matches.isEmpty()) {
        break;
      }
    }
    return matches.isEmpty() ? null : choose(type, matches);
  }

  private static Match choose(Class<?> type, List<Match> matches) {
    Match best = matches.get(0);
    for (Match match : matches) {
      best = best.type().isAssignableFrom(match.type()) ? match : best;
    }
    for (Match match : matches) {
      boolean rival =
          match.type() == best.type()
              ? match.provider().getClass() != best.provider().getClass()
              : !match.type().isAssignableFrom(best.type());
      if (rival) {
        throw new IllegalArgumentException(
            "Two accessors fit "
                + type.getName()
                + " equally: "
                + describe(best)
                + " and "
                + describe(match)
                + ". Choose one with Space.of(accessor)");
      }
    }
    return best;
  }

  private static String describe(Match match) {
    return "that of " + match.provider().getClass().getName() + " for " + match.type().getName();
  }

  /** Whether a provider, which matches by name, means this class and not one of another loader. */
  private static boolean sees(AccessorProvider provider, Class<?> type) {
    try {
      return Class.forName(type.getName(), false, provider.getClass().getClassLoader()) == type;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Returns the artifact that adapts a type's library, or null. */
  private static @Nullable String adapter(Class<?> type) {
    for (Class<?> supertype : Types.supertypes(type)) {
      for (String[] adapter : ADAPTERS) {
        if (supertype.getName().startsWith(adapter[0])) {
          return adapter[1];
        }
      }
    }
    return null;
  }

  private static IllegalArgumentException unknown(Class<?> type, List<Throwable> errors) {
    String adapter = adapter(type);
    String advice =
        adapter == null
            ? ""
            : "Add io.vecbridge:"
                + adapter
                + " to your dependencies. If it is there, it does not cover this type. ";
    try {
      advice += isJtsGeometry(type) ? "" : Advice.forUnknown(type);
    } catch (LinkageError memberOfAnAbsentType) {
      errors.add(memberOfAnAbsentType);
    }
    IllegalArgumentException unknown =
        new IllegalArgumentException(
            "No accessor for " + type.getTypeName() + ". " + advice.strip());
    errors.forEach(unknown::addSuppressed);
    return unknown;
  }

  /** A coordinate of JTS has a z that may be absent, which no derived accessor would know. */
  private static boolean isJtsGeometry(Class<?> type) {
    return Types.supertypes(type).stream()
        .anyMatch(each -> each.getName().startsWith("org.locationtech.jts.geom."));
  }
}
