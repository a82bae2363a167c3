package io.vecbridge.internal.kind;

import static java.util.Objects.requireNonNull;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Holds;
import io.vecbridge.Layout;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.discovery.Adapters;
import io.vecbridge.internal.introspect.Proxies;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.parts.Contents;
import io.vecbridge.internal.matrix.FlatMatrix;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.internal.matrix.Matrices;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the accessor of a class as a {@link Kind}: what was declared for it, then that of an
 * adapter, then one that is derived from its members.
 */
public final class Kinds {
  private static final ClassCache<MapAccessor<?>> TRANSFORMS = new ClassCache<>();
  private static final ClassCache<BoundsAccessor<?>> BOXES = new ClassCache<>();
  private static final ClassCache<BoundsAccessor<?>> BALLS = new ClassCache<>();
  private static final ClassCache<Declaration> DECLARED = new ClassCache<>();

  /** It has an accessor, or else a layout. */
  private record Declaration(
      Kind kind, @Nullable Object accessor, @Nullable Layout layout, List<String> members) {
    /** On JDK 17, the generated equals of a record keeps its class loader alive. */
    boolean says(Declaration other) {
      return Objects.equals(accessor, other.accessor)
          && layout == other.layout
          && members.equals(other.members);
    }
  }

  private Kinds() {}

  /** Returns the accessor of a class of rotation, matrix or pose, or refuses it. */
  @SuppressWarnings("unchecked") // It only gets objects of this class, and its results are checked.
  public static <M> MapAccessor<M> transform(Class<? extends M> type) {
    MapAccessor<?> known = TRANSFORMS.get(type);
    return (MapAccessor<M>)
        (known != null
            ? known
            : TRANSFORMS.keep(type, (MapAccessor<?>) require(Kind.TRANSFORM, type)));
  }

  @SuppressWarnings("unchecked") // An object is of its own class.
  public static <M> MapAccessor<M> transformOf(M matrix) {
    return transform((Class<? extends M>) requireNonNull(matrix, "matrix").getClass());
  }

  /** Returns the accessor of a class of box or of ball, or refuses it. */
  @SuppressWarnings("unchecked") // It only gets objects of this class, and its results are checked.
  public static <S> BoundsAccessor<S> bounds(Kind kind, Class<?> type) {
    ClassCache<BoundsAccessor<?>> cache = kind == Kind.BALL ? BALLS : BOXES;
    BoundsAccessor<?> known = cache.get(requireNonNull(type, "type"));
    return (BoundsAccessor<S>)
        (known != null ? known : cache.keep(type, (BoundsAccessor<?>) require(kind, type)));
  }

  private static Object require(Kind kind, Class<?> type) {
    Object accessor = find(kind, type);
    if (accessor == null && kind != Kind.TRANSFORM) {
      // Using the other one is refused with the class to use instead.
      accessor = find(kind == Kind.BOX ? Kind.BALL : Kind.BOX, type);
    }
    if (accessor == null) {
      throw unknown(kind, type);
    }
    return accessor;
  }

  /** Says why a class is not of a kind, and what would make it so. */
  public static IllegalArgumentException unknown(Kind kind, Class<?> type) {
    if (kind == Kind.TRANSFORM && FlatMatrix.isFlat(type)) {
      return new IllegalArgumentException(
          "A "
              + type.getTypeName()
              + " does not say in which order it holds a matrix. Use Affine.ofColumnMajor, as OpenGL and Android have it, or ofRowMajor; and back, intoColumnMajor or intoRowMajor");
    }
    Adapters adapters = new Adapters(type);
    return adapters.failure(
        ("No "
                + (kind == Kind.TRANSFORM ? "transform" : "bounds")
                + " accessor for "
                + type.getTypeName()
                + ". "
                + adapters.advice()
                + (adapters.lacksItsJar() ? "" : Hints.forUnknown(kind, type)))
            .replaceFirst("\\. $", ""));
  }

  /**
   * Returns a {@link MapAccessor} or a {@link BoundsAccessor}, or null if the class is not of that
   * kind.
   *
   * @throws IllegalArgumentException if it looks like one, but something is open or missing
   */
  public static @Nullable Object find(Kind kind, Class<?> type) {
    return find(kind, type, 0);
  }

  /** Takes how deep the class lies within the one that was asked about. */
  static @Nullable Object find(Kind kind, Class<?> type, int depth) {
    Object own = kind == Kind.TRANSFORM ? Matrices.builtIn(type) : null;
    if (own != null || type.isArray() || type.isPrimitive()) {
      return own;
    } else if (Proxies.isProxy(type)) {
      return find(kind, requireNonNull(type.getSuperclass()), depth);
    }
    Declaration declared = declaration(type);
    if (declared != null && declared.kind == kind) {
      return declared.accessor instanceof TransformAccessor<?> transform && kind == Kind.TRANSFORM
          ? MapAccessor.of(transform)
          : declared.accessor != null ? declared.accessor : derive(kind, type, declared, depth);
    }
    Adapters adapters = new Adapters(type);
    TransformAccessor<?> transform = adapters.transform();
    BoundsAccessor<?> bounds = adapters.bounds();
    if (transform != null || bounds != null) {
      return kind == Kind.TRANSFORM
          ? transform == null ? null : MapAccessor.of(transform)
          : bounds != null && Kind.of(bounds) == kind ? bounds : null;
    }
    try {
      Object derived = derive(kind, type, null, depth);
      if (derived == null || !adapters.lacksItsJar()) {
        return derived;
      }
    } catch (IllegalArgumentException open) {
      if (!adapters.lacksItsJar()) {
        throw adapters.advice().isEmpty()
            ? open
            : adapters.failure(adapters.advice() + open.getMessage());
      }
    } catch (LinkageError memberOfAnAbsentType) {
      return null;
    }
    // Its adapter knows what the names do not tell, such as a centre that is kept beside the
    // corners.
    throw unknown(kind, type);
  }

  private static @Nullable Object derive(
      Kind kind, Class<?> type, @Nullable Declaration declared, int depth) {
    Subject subject =
        new Subject(
            new Contents(type),
            declared == null ? null : declared.layout,
            declared == null ? List.of() : declared.members,
            depth);
    Object derived =
        switch (kind) {
          case TRANSFORM -> RotationRules.derive(subject);
          case BOX -> BoundsRules.box(subject);
          case BALL -> BoundsRules.ball(subject);
        };
    if (derived == null && declared != null && depth == 0) {
      throw subject.misfit("it has none of the default members. Name them");
    }
    return derived;
  }

  private static @Nullable Declaration declaration(Class<?> type) {
    for (Class<?> each : Types.supertypes(type)) {
      Declaration declared = DECLARED.get(each);
      Holds holds = each.getDeclaredAnnotation(Holds.class);
      if (declared != null || holds != null) {
        return declared != null
            ? declared
            : new Declaration(
                Kind.of(holds.value()), null, holds.value(), List.of(holds.members()));
      }
    }
    return null;
  }

  /** Returns whether the declaration is new. What was found before is then to be forgotten. */
  public static boolean declare(Class<?> type, Layout layout, List<String> members) {
    Declaration declared = new Declaration(Kind.of(layout), null, layout, members);
    derive(declared.kind, type, declared, 0);
    return keep(type, declared);
  }

  /** The same for an accessor. */
  public static boolean declare(Class<?> type, Kind kind, Object accessor) {
    return keep(type, new Declaration(kind, accessor, null, List.of()));
  }

  @SuppressWarnings("ReferenceEquality") // An equal one is an earlier one.
  private static boolean keep(Class<?> type, Declaration declared) {
    if (type.isArray()
        || type == Object.class
        || type.getName().matches("io\\.vecbridge\\.(Affine|shape\\.(Box|Ball))")) {
      throw new IllegalArgumentException(
          "The meaning of " + type.getTypeName() + " cannot be declared");
    }
    Declaration kept = DECLARED.keep(type, declared);
    if (!kept.says(declared)) {
      throw new IllegalStateException(
          type.getTypeName()
              + " has been declared already, "
              + (kept.layout == null
                  ? "with an accessor"
                  : "as " + kept.layout + (kept.members.isEmpty() ? "" : " " + kept.members)));
    }
    return kept == declared;
  }

  /** Drops all accessors, as subclasses and classes that hold one depend on a declaration too. */
  public static void forget() {
    TRANSFORMS.clear();
    BOXES.clear();
    BALLS.clear();
  }
}
