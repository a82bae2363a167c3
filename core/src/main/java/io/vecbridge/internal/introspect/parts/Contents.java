package io.vecbridge.internal.introspect.parts;

import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.introspect.Axes;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.creation.State;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the objects of a class hold, as its fields and the members that show them. */
public final class Contents {
  /** A handle has room for 255 slots, and a double takes two. */
  private static final int MAX_NUMBERS = 100;

  private final Members<?> members;
  private final List<Field> fields = new ArrayList<>();

  /** Every rule asks for it. Threads may race to fill it, and any copy will do. */
  private volatile @Nullable List<Held> held;

  /** A field that is not static, by what a rule can tell without reading it. */
  public record Held(String name, Class<?> type) {}

  public Contents(Class<?> type) {
    members = Members.reachable(type);
    for (Field field : members.fields()) {
      if (State.needsValue(field)) {
        fields.add(field);
      }
    }
  }

  public Class<?> type() {
    return members.type();
  }

  public Members<?> members() {
    return members;
  }

  /** Returns its fields, but for those of caches and of generated code. */
  public List<Held> held() {
    List<Held> known = held;
    if (known == null) {
      known = fields.stream().map(field -> new Held(name(field), members.typeOf(field))).toList();
      held = known;
    }
    return known;
  }

  /** Leaves out the m of {@code mPosition} and {@code m_position}, if the getter does. */
  private String name(Field field) {
    String name = Members.propertyName(field);
    String bare = name.replaceFirst("^m(_|(?=[A-Z]))", "");
    if (bare.isEmpty() || bare.equals(name) || members.property(name) != null) {
      return name;
    }
    return Character.toLowerCase(bare.charAt(0)) + bare.substring(1);
  }

  /** Returns the member of a name, or the getter that gives the field of that name; or null. */
  public @Nullable Property member(String name) {
    Field field = fields.stream().filter(each -> name(each).equals(name)).findFirst().orElse(null);
    Property named = field == null ? members.property(name) : members.property(name, field);
    if (field == null
        || field.getType().isPrimitive()
        || (named != null && named.type() == members.typeOf(field))) {
      return named;
    }
    // A getter of another name, or of a wider type, counts as its field if its code shows that.
    ClassFiles files = new ClassFiles(type());
    if (named != null) {
      return named.source() instanceof Method getter && Axes.read(files, getter).is(field)
          ? narrowed(named, field)
          : named;
    }
    for (Method method : members.methods()) {
      if (method.getParameterCount() == 0
          && !Modifier.isStatic(method.getModifiers())
          && method.getReturnType() != Object.class
          && method.getReturnType().isAssignableFrom(field.getType())
          && members.handle(method, false) != null
          && Axes.read(files, method).is(field)) {
        String shown = method.getName().replaceFirst("^get(?=[A-Z])", "");
        Property property =
            members.property(Character.toLowerCase(shown.charAt(0)) + shown.substring(1), field);
        return property == null ? null : narrowed(property, field);
      }
    }
    return null;
  }

  /** Returns a function that gives the value of a member, and refuses null. */
  public Function<Object, Object> getter(Property member) {
    MethodHandle getter = Part.number(member).getter(type());
    return owner -> {
      try {
        Object value = (Object) getter.invokeExact(owner);
        if (value == null) {
          throw Reader.missing(type(), member);
        }
        return value;
      } catch (Throwable e) {
        throw Tuples.unchecked(e);
      }
    };
  }

  /**
   * Whether the functions are from here, so that they read into new arrays and read back what they
   * write.
   */
  public static boolean isDerived(Storage<?> storage) {
    return storage.reader() instanceof Reader;
  }

  private Property narrowed(Property property, Field field) {
    Class<?> type = members.typeOf(field);
    return !property.type().isAssignableFrom(type)
        ? property
        : new Property(
            property.name(),
            type,
            property.source(),
            property.getter().asType(MethodType.methodType(type, Object.class)),
            property.sink(),
            property.setter(),
            field);
  }

  /** Returns the fields that are left when each part has taken its own, or else one of its type. */
  private List<Field> others(List<Part> parts) {
    List<Field> others = new ArrayList<>(fields);
    List<Part> unnamed = new ArrayList<>();
    for (Part part : parts) {
      if (!others.remove(part.member().field())) {
        unnamed.add(part);
      }
    }
    for (Part part : unnamed) {
      others.stream()
          .filter(
              field ->
                  part.member().type().isAssignableFrom(field.getType())
                      && member(name(field)) == null)
          .findFirst()
          .ifPresent(others::remove);
    }
    return others;
  }

  /**
   * Returns the functions for the numbers of some parts, one part after the other. The class's
   * constructors first run when an object is created or written to.
   *
   * @param sample numbers that the class can hold, all different
   * @param equivalent see {@link ReadBack}
   */
  public Storage<double[]> storage(
      List<Part> parts, double[] sample, BiPredicate<double[], double[]> equivalent) {
    if (sample.length > MAX_NUMBERS) {
      throw new IllegalArgumentException(
          type().getTypeName()
              + " has more than "
              + MAX_NUMBERS
              + " numbers. Give Convert.declare an accessor for it");
    }
    Reader reader = Reader.of(type(), parts);
    ReadBack readBack = ReadBack.of(reader, sample.length, equivalent);
    List<Field> others = others(parts);
    boolean holdsMore = !others.isEmpty();
    Makers makers = new Makers(members, parts, readBack, sample, others);
    boolean memberwise = parts.stream().allMatch(Part::isWritable);
    MethodHandle write =
        !makers.isWritable()
            ? null
            : Deferred.of(
                Tuples.WRITE,
                () -> memberwise ? Writer.memberwise(type(), parts, holdsMore) : makers.setAll());
    Creator creator = Creator.of(Deferred.of(Makers.CREATE, () -> makers.create(write)), readBack);
    // Reading back refuses what the class cannot hold, as a type of doubles would not need to.
    Storage<double[]> storage = Storage.of(reader, creator, Scalar.DOUBLE);
    if (write == null) {
      return storage;
    }
    Reader old =
        new Reader(
            Deferred.of(reader.handle().type(), () -> Reader.marking(type(), parts).handle()));
    MethodHandle undo = memberwise ? Writer.undo(type(), parts, holdsMore) : write;
    return storage.writing(
        type(), Scalar.DOUBLE, null, Writer.of(write, readBack, old, sample.length, undo));
  }
}
