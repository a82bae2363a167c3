package io.vecbridge.internal.discovery;

import io.vecbridge.AccessorProvider;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.introspect.Types;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The providers that one class sees, and the search among them for its most specific accessor. */
public final class Adapters {
  /**
   * Providers that vecbridge's own loader sees; it outlives none of them, so they may be kept. They
   * load outside any lock or class initialiser, as their own initialisers may ask for a space.
   */
  private static volatile @Nullable Providers own;

  private static final String[][] ADAPTERS = {
    {"org.joml.", "vecbridge-joml"},
    {"org.apache.commons.math3.", "vecbridge-commonsmath"},
    {"org.ejml.", "vecbridge-ejml"},
    {"org.locationtech.jts.", "vecbridge-jts"},
    {"com.badlogic.gdx.math.", "vecbridge-gdx"},
    {"com.jme3.math.", "vecbridge-jme"},
    {"com.jme3.bounding.", "vecbridge-jme"},
    {"javax.vecmath.", "vecbridge-vecmath"},
    {"java.awt.geom.", "vecbridge-awt"},
    {"javafx.", "vecbridge-javafx"},
    {"org.apache.commons.geometry.", "vecbridge-commonsgeometry"},
    {"org.apache.commons.numbers.quaternion.", "vecbridge-commonsgeometry"},
    {"org.hipparchus.", "vecbridge-hipparchus"},
  };

  final List<AccessorProvider> providers = new ArrayList<>();

  /** What went wrong on the way, to attach to an error. */
  final List<Throwable> errors = new ArrayList<>();

  private final Class<?> type;

  record Match(Class<?> type, Object accessor, AccessorProvider provider) {}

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

  public Adapters(Class<?> type) {
    this.type = type;
    add(own());
    if (!ClassCache.outlives(type, Adapters.class)) {
      add(Providers.load(type.getClassLoader()));
    }
  }

  private static Providers own() {
    Providers known = own;
    if (known == null) {
      known = Providers.load(Adapters.class.getClassLoader());
      own = known;
    }
    return known;
  }

  private void add(Providers more) {
    providers.addAll(more.loaded());
    errors.addAll(more.errors());
  }

  /** What an accessor is for. */
  enum Kind {
    POINT,
    TRANSFORM,
    BOUNDS;

    @Nullable Object ask(AccessorProvider provider, Class<?> type) {
      return this == POINT
          ? provider.accessorFor(type)
          : this == TRANSFORM
              ? provider.transformAccessorFor(type)
              : provider.boundsAccessorFor(type);
    }
  }

  /**
   * Returns the accessor that a provider has for the type or a supertype as a transform, if any.
   */
  public @Nullable TransformAccessor<?> transform() {
    Match match = mostSpecific(Kind.TRANSFORM);
    return match == null ? null : (TransformAccessor<?>) match.accessor();
  }

  /** The same for a box or a ball. */
  public @Nullable BoundsAccessor<?> bounds() {
    Match match = mostSpecific(Kind.BOUNDS);
    return match == null ? null : (BoundsAccessor<?>) match.accessor();
  }

  @Nullable Match mostSpecific(Kind kind) {
    List<Match> matches = new ArrayList<>();
    for (Class<?> candidate : Types.supertypes(type)) {
      for (AccessorProvider provider : providers) {
        try {
          Object accessor = kind.ask(provider, candidate);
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
    return matches.isEmpty() ? null : choose(matches, kind);
  }

  private Match choose(List<Match> matches, Kind kind) {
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
                + (kind != Kind.POINT ? "" : ". Choose one with Space.of(accessor)"));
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

  /**
   * Returns which jar to add, if we have one for the type's library and it is not there; otherwise
   * nothing.
   */
  public String advice() {
    for (Class<?> supertype : Types.supertypes(type)) {
      String jar = missingJar(supertype);
      if (jar != null) {
        return "Add io.vecbridge:" + jar + " to your dependencies. ";
      }
    }
    return "";
  }

  /** Whether the type itself is of such a library. */
  public boolean lacksItsJar() {
    return missingJar(type) != null || (type.getName().startsWith("java.") && !advice().isEmpty());
  }

  private @Nullable String missingJar(Class<?> member) {
    for (String[] adapter : ADAPTERS) {
      // The primitives of JOML are a library of their own.
      if (member.getName().startsWith(adapter[0])
          && !member.getName().startsWith("org.joml.primitives.")
          && !isLoaded(adapter[1])) {
        return adapter[1];
      }
    }
    return null;
  }

  private boolean isLoaded(String artifact) {
    String part = "." + artifact.replace('-', '.') + ".";
    return providers.stream().anyMatch(provider -> provider.getClass().getName().contains(part));
  }

  public IllegalArgumentException failure(String message) {
    IllegalArgumentException failure = new IllegalArgumentException(message);
    errors.forEach(failure::addSuppressed);
    return failure;
  }
}
