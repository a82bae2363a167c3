package io.vecbridge.internal.kind;

import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.discovery.Adapters;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.parts.Part;
import io.vecbridge.internal.kernel.PointReader;
import io.vecbridge.internal.kernel.ResultWriter;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.kernel.WriteMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes parts of members that are numbers or points. */
public final class PointParts {
  private PointParts() {}

  /** Returns the space of a class, or null if it is no point. */
  @SuppressWarnings("unchecked") // It only gets objects of that class.
  static @Nullable Space<Object> space(Class<?> type) {
    if (Types.isValue(type) || type == Object.class) {
      return null;
    }
    try {
      return (Space<Object>) Space.of(type);
    } catch (IllegalArgumentException noPoint) {
      return null;
    }
  }

  /** Returns how many numbers a member holds, or 0 if that varies. */
  static int count(Subject subject, Property member) {
    return Subject.isNumber(member.type())
        ? 1
        : requireSpace(subject, member).accessor().fixedDimension().orElse(0);
  }

  static Space<Object> requireSpace(Subject subject, Property member) {
    Space<Object> space = space(member.type());
    if (space == null) {
      throw subject.misfit(
          "its member "
              + member.name()
              + " is a "
              + member.type().getTypeName()
              + ", which is no number and no point. "
              + new Adapters(member.type()).advice()
              + "If it is a point, name its axes with @Coordinates");
    }
    return space;
  }

  /** Returns how many numbers some members hold, or 0 if that varies. */
  static int count(Subject subject, List<Property> members) {
    return members.stream().anyMatch(member -> count(subject, member) == 0)
        ? 0
        : members.stream().mapToInt(member -> count(subject, member)).sum();
  }

  /** Returns the parts for so many numbers. Members whose length varies share the rest evenly. */
  static List<Part> of(Subject subject, List<Property> members, int total) {
    int fixed = members.stream().mapToInt(member -> count(subject, member)).sum();
    int varying = (int) members.stream().filter(member -> count(subject, member) == 0).count();
    if (varying == 0 ? fixed != total : total <= fixed || (total - fixed) % varying != 0) {
      throw subject.misfit(
          members.stream().map(Property::name).toList()
              + " hold "
              + (varying == 0 ? "" : "more than ")
              + fixed
              + " numbers, where "
              + total
              + " are wanted");
    }
    List<Part> parts = new ArrayList<>();
    for (Property member : members) {
      int own = count(subject, member);
      int count = own != 0 ? own : (total - fixed) / varying;
      parts.add(
          Subject.isNumber(member.type())
              ? Part.number(member)
              : new Part(
                  member, count, storage(requireSpace(subject, member), member.type(), count)));
    }
    return parts;
  }

  /** Returns how a part stores its numbers. */
  static Scalar scalar(Subject subject, Property member) {
    return Subject.isNumber(member.type())
        ? Objects.requireNonNullElse(NumberTypes.scalar(member.storedType()), Scalar.DOUBLE)
        : requireSpace(subject, member).accessor().scalar(0);
  }

  /** Returns the functions for points of one dimension. They round as the space does. */
  public static Storage<double[]> storage(Space<Object> space, Class<?> type, int n) {
    PointReader<Object> reader = Spaces.access(space).reader();
    ResultWriter<Object> writer = Spaces.access(space).writer();
    WriteMode creating = Spaces.access(space).type().mode(false);
    WriteMode inPlace = Spaces.access(space).type().mode(true);
    boolean narrow = (n == 2 || n == 3) && space.accessor().fixedDimension().isPresent();
    Function<Object, double[]> read =
        !narrow
            ? point -> requireDimension(point, space.toArray(point), n)
            : n == 2
                ? point -> new double[] {reader.get(point, 0), reader.get(point, 1)}
                : point ->
                    new double[] {reader.get(point, 0), reader.get(point, 1), reader.get(point, 2)};
    Function<double[], Object> create =
        narrow
            ? c -> writer.store(null, creating, n, c[0], c[1], n > 2 ? c[2] : 0, 0)
            : space::create;
    BiConsumer<Object, double[]> write =
        narrow
            ? (point, c) -> writer.store(point, inPlace, n, c[0], c[1], n > 2 ? c[2] : 0, 0)
            : space::assign;
    Storage<double[]> storage = Storage.of(read, create, Scalar.DOUBLE);
    return space.accessor().writer() == null
        ? storage
        : storage.writing(type, Scalar.DOUBLE, null, write);
  }

  private static double[] requireDimension(Object point, double[] coordinates, int n) {
    if (coordinates.length != n) {
      throw new MissingCoordinate(
          "a "
              + Failures.name(point)
              + " has "
              + coordinates.length
              + " numbers, where "
              + n
              + " are wanted");
    }
    return coordinates;
  }
}
