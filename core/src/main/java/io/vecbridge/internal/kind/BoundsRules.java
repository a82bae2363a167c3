package io.vecbridge.internal.kind;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Layout;
import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.bounds.StoredBounds;
import io.vecbridge.internal.bounds.StoredBounds.Form;
import io.vecbridge.internal.bounds.VaryingBounds;
import io.vecbridge.internal.introspect.Property;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives the accessor of a box or a ball. */
final class BoundsRules {
  /** Beside a box, these may turn it. */
  private static final String TURNS =
      "rotation|rot|orientation|angle|heading|yaw|radians|degrees|transform|basis|axes";

  /** Beside a radius, these make a cylinder, a disc in space, an arc or a ring. */
  private static final String NO_BALL =
      "height|length|width|axis|normal|start|sweep|arc|radius|radii|thickness|scale";

  private BoundsRules() {}

  static @Nullable BoundsAccessor<?> box(Subject subject) {
    Layout layout = subject.layout();
    List<String> corners = subject.named().isEmpty() ? corners(subject) : subject.named();
    if (layout == Layout.CORNERS || (layout == null && !corners.isEmpty())) {
      List<String> turns = layout == null ? subject.withWord(TURNS, corners) : List.of();
      if (!turns.isEmpty()) {
        throw subject.open(
            "also holds " + turns + ", so its box may be turned",
            "If it is not, " + subject.line(Layout.CORNERS, corners));
      }
      return corners.isEmpty() ? null : of(subject, Form.CORNERS, corners);
    }
    List<String> sized = subject.named().isEmpty() ? sized(subject) : subject.named();
    if (sized.isEmpty()) {
      return null;
    } else if (layout != null) {
      return of(subject, Form.valueOf(layout.name()), sized);
    }
    throw sized.get(0).startsWith("cent")
        ? subject.open(
            "does not say whether "
                + sized.get(sized.size() - 1)
                + " is its whole size or half of it",
            "If it is half, "
                + subject.line(Layout.CENTER_AND_EXTENTS, sized)
                + ". If it is whole, write Layout.CENTER_AND_SIZE instead")
        : subject.open(
            "does not say whether its position is a corner or the centre",
            "If it is the least corner, "
                + subject.line(Layout.CORNER_AND_SIZE, sized)
                + ". If it is the centre, write Layout.CENTER_AND_SIZE instead");
  }

  private static List<String> corners(Subject subject) {
    List<String> points = subject.firstStored("min max", "minPoint maxPoint");
    // Two numbers are a range of anything.
    return !points.isEmpty() && isPoint(subject, points.get(0))
        ? points
        : subject.firstStored("minX minY minZ maxX maxY maxZ", "minX minY maxX maxY");
  }

  private static boolean isPoint(Subject subject, String name) {
    Property member = subject.contents().member(name);
    return member != null
        ? PointParts.space(member.type()) != null
        : subject.contents().held().stream()
            .anyMatch(held -> held.name().equals(name) && PointParts.space(held.type()) != null);
  }

  /** Returns the position and the size of what may be a box, or none. */
  private static List<String> sized(Subject subject) {
    List<String> point =
        subject.firstStored("center", "centre", "position", "pos", "origin", "min");
    List<String> position =
        !subject.ownPosition().isEmpty()
            ? subject.ownPosition()
            : point.isEmpty() || !isPoint(subject, point.get(0)) ? List.of() : point;
    List<String> size =
        subject.firstStored(
            "width height depth",
            "w h d",
            "width height",
            "w h",
            "halfExtents",
            "extents",
            "halfSize",
            "size");
    boolean fits =
        size.size() == 1
            ? isPoint(subject, size.get(0))
            : position.size() == 1 || position.size() == size.size();
    return position.isEmpty() || size.isEmpty() || !fits
        ? List.of()
        : Stream.concat(position.stream(), size.stream()).toList();
  }

  static @Nullable BoundsAccessor<?> ball(Subject subject) {
    if (!subject.named().isEmpty()) {
      return of(subject, Form.BALL, subject.named());
    }
    boolean stated = subject.layout() != null || subject.isCalled("sphere|circle|ball|disc|disk");
    List<String> point = subject.firstStored("center", "centre", "position");
    List<String> center =
        !point.isEmpty()
                && isPoint(subject, point.get(0))
                && (subject.ownPosition().isEmpty() || !point.contains("position"))
            ? point
            : subject.firstStored("centerX centerY centerZ", "centerX centerY", "x y z", "x y");
    List<String> radius =
        subject.stores("r", "g", "b")
            ? subject.firstStored("radius")
            : subject.firstStored("radius", "r");
    if (center.isEmpty() || radius.isEmpty() || isPoint(subject, radius.get(0))) {
      return null;
    }
    List<String> all = Stream.concat(center.stream(), radius.stream()).toList();
    List<String> more = subject.layout() == null ? subject.withWord(NO_BALL, all) : List.of();
    if (!more.isEmpty() || (!stated && (radius.contains("r") || center.contains("position")))) {
      throw subject.open(
          more.isEmpty()
              ? "does not say that " + all + " are a centre and a radius"
              : "also holds " + more + ", so it may be no ball",
          "If it is a ball, " + subject.line(Layout.BALL, all));
    }
    return of(subject, Form.BALL, all);
  }

  private static BoundsAccessor<?> of(Subject subject, Form form, List<String> names) {
    List<Property> members = subject.members(names);
    int count = PointParts.count(subject, members);
    if (count != 0) {
      return of(subject, form, members, Math.max(1, form == Form.BALL ? count - 1 : count / 2));
    }
    Property varying =
        members.stream()
            .filter(member -> PointParts.count(subject, member) == 0)
            .findFirst()
            .orElseThrow();
    Space<Object> space = PointParts.requireSpace(subject, varying);
    Function<Object, Object> point = subject.contents().getter(varying);
    return new VaryingBounds(
        form == Form.BALL,
        shape -> space.dimension(point.apply(shape)),
        n -> of(subject, form, members, n));
  }

  private static StoredBounds<Object> of(
      Subject subject, Form form, List<Property> members, int n) {
    int count = form == Form.BALL ? n + 1 : 2 * n;
    Storage<double[]> storage =
        subject
            .contents()
            .storage(
                PointParts.of(subject, members, count),
                Samples.ascending(count),
                (wanted, stored) -> false);
    Scalar position = PointParts.scalar(subject, members.get(0));
    Scalar size = PointParts.scalar(subject, members.get(members.size() - 1));
    return new StoredBounds<>(
        form, n, false, position, size, position == Scalar.FLOAT && size == Scalar.FLOAT, storage);
  }
}
