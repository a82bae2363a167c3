package io.vecbridge.internal.kind;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Affine;
import io.vecbridge.Layout;
import io.vecbridge.Space;
import io.vecbridge.internal.introspect.Axes;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.parts.Contents;
import io.vecbridge.internal.introspect.parts.Part;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.internal.matrix.MatrixAccessor;
import io.vecbridge.internal.matrix.PoseLayout;
import io.vecbridge.internal.matrix.RotationAccessor;
import io.vecbridge.internal.matrix.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the members of a pose, or of a rotation that is one member. */
final class PoseRules {
  private static final String POSITION =
      "position|pos|translation|translate|trans|origin|location|loc|center|centre|offset|point|xyz|at|p|t";
  private static final String ROTATION = "rotation|rot|orientation|attitude|basis|linear";
  private static final String SCALE = "scale|scales|scaling|scl";
  private static final String UNIT = "radians|degrees";
  private static final String ANGLE =
      "heading|angle|yaw|pitch|roll|theta|rotation|rot|orientation|bearing|radians|degrees";

  /** These are not measured from +x towards +y. */
  private static final String COMPASS = "bearing|azimuth|compass|lat|latitude|lon|lng|longitude";

  /** Beside a pose, these may be part of what it does. */
  private static final String DOUBTFUL = "s|sx|sy|sz|zoom|shear|skew|pivot|origin";

  /** How far wrappers of a rotation are followed. */
  private static final int MAX_DEPTH = 3;

  private final Subject subject;
  private final List<Contents.Held> held;
  private final @Nullable Turn unit;

  private PoseRules(Subject subject) {
    this.subject = subject;
    List<Contents.Held> fields = subject.contents().held();
    held =
        !fields.isEmpty() ? fields : shown("position translation", "orientation rotation", "scale");
    unit =
        subject.layout() == Layout.RADIANS
            ? Turn.RADIANS
            : subject.layout() == Layout.DEGREES ? Turn.DEGREES : null;
  }

  static @Nullable MapAccessor<?> derive(Subject subject) {
    if (subject.depth() > 0 && subject.layout() == Layout.POSE) {
      return null;
    }
    PoseRules rules = new PoseRules(subject);
    return subject.named().size() > (rules.unit == null ? 0 : 1) ? rules.declared() : rules.found();
  }

  /** For a type without fields: the first getter of each list. */
  private List<Contents.Held> shown(String... lists) {
    return Stream.of(lists)
        .flatMap(
            list ->
                Stream.of(list.split(" "))
                    .map(subject.contents()::member)
                    .filter(Objects::nonNull)
                    .limit(1))
        .map(member -> new Contents.Held(requireNonNull(member).name(), member.type()))
        .toList();
  }

  /** Returns the accessor of a class that can be the rotation of a pose, or null. */
  private @Nullable MapAccessor<?> rotation(Class<?> type) {
    if ((ClassFiles.isPlatform(type) && type != double[][].class)
        || type.isEnum()
        || type == Affine.class
        || subject.depth() >= MAX_DEPTH) {
      return null;
    }
    MapAccessor<?> accessor =
        (MapAccessor<?>) Kinds.find(Kind.TRANSFORM, type, subject.depth() + 1);
    if (accessor instanceof RotationAccessor<?> turn) {
      return turn.kind.isPose() ? null : turn;
    }
    return accessor != null
            && accessor.fixedRows().equals(accessor.fixedColumns())
            && accessor.fixedRows().orElse(0) <= 3
        ? accessor
        : null;
  }

  /** A matrix counts only by its name, as it may be a tensor. So does a class that is left open. */
  private boolean isRotation(Contents.Held member) {
    boolean named = Subject.hasWord(member.name(), ROTATION);
    MapAccessor<?> accessor;
    try {
      accessor = rotation(member.type());
    } catch (IllegalArgumentException open) {
      if (named || Axes.isNamed(Members.reachable(member.type()), "quat")) {
        throw subject.open(
            "has the rotation " + member.name() + ", which cannot be read",
            String.valueOf(open.getMessage()));
      }
      return false;
    }
    return accessor != null
        && (named || accessor instanceof RotationAccessor)
        && isReadable(member.name());
  }

  private boolean isReadable(String name) {
    return subject.contents().member(name) != null;
  }

  private List<String> names(Predicate<Contents.Held> test) {
    return held.stream().filter(test).map(Contents.Held::name).toList();
  }

  private List<String> numbers(String pattern) {
    return names(
        each ->
            Subject.isNumber(each.type())
                && Subject.hasWord(each.name(), pattern)
                && isReadable(each.name()));
  }

  private @Nullable MapAccessor<?> found() {
    boolean looksWithin = unit == null && (subject.depth() == 0 || held.size() == 1);
    List<String> typed = looksWithin ? names(this::isRotation) : List.of();
    List<String> turns = !typed.isEmpty() ? typed : angles();
    if (turns.isEmpty()) {
      return null;
    }
    List<String> scale = scale();
    List<String> points =
        names(
            each -> isPoint(each) && !turns.contains(each.name()) && !scale.contains(each.name()));
    // Without fields, x and y may only show the position.
    List<String> own =
        points.isEmpty() || !subject.contents().held().isEmpty()
            ? subject.ownPosition()
            : List.of();
    String turn = turns.get(0);
    if (own.isEmpty() && points.isEmpty()) {
      return turns.size() > 1 ? null : typed.isEmpty() ? angle(turn) : wrapper(turn);
    }
    List<String> position =
        !own.isEmpty()
            ? own
            : points.stream().filter(name -> Subject.hasWord(name, POSITION)).limit(1).toList();
    List<String> taken = position.isEmpty() ? points.subList(0, 1) : position;
    if (typed.isEmpty()) {
      requirePlanar(taken, turns);
    }
    List<String> all = Stream.of(taken, List.of(turn), scale).flatMap(List::stream).toList();
    List<String> more =
        Stream.of(points, turns, subject.withWord(DOUBTFUL, all))
            .flatMap(List::stream)
            .filter(name -> !all.contains(name))
            .distinct()
            .toList();
    boolean unnamed = position.isEmpty() && subject.layout() == null;
    if (!more.isEmpty() || unnamed) {
      boolean hasUnit = !typed.isEmpty() || unitOf(turn) != null;
      throw subject.open(
          more.isEmpty()
              ? "does not say that " + taken.get(0) + " is a position"
              : "also holds " + more + ", so it may be more than a pose",
          "If these members are its pose, "
              + subject.line(
                  hasUnit && unit == null
                      ? Layout.POSE
                      : unit == Turn.DEGREES ? Layout.DEGREES : Layout.RADIANS,
                  all)
              + (hasUnit ? "" : ". For an angle in degrees, write Layout.DEGREES instead"));
    }
    return pose(taken, List.of(turn), scale);
  }

  /** Returns the numbers that are angles, with or without a unit. */
  private List<String> angles() {
    if (!subject.named().isEmpty()) {
      return subject.named();
    }
    // A class may keep its angle under any name, or as a cosine and a sine, and show it in a unit.
    List<String> shown =
        shown("radians degrees").stream()
            .filter(each -> Subject.isNumber(each.type()))
            .map(Contents.Held::name)
            .toList();
    List<String> stored = numbers(ANGLE);
    return shown.isEmpty() || stored.size() > 1 || !numbers(UNIT).isEmpty() ? stored : shown;
  }

  private @Nullable Turn unitOf(String angle) {
    return unit != null || Subject.hasWord(angle, COMPASS)
        ? unit
        : Subject.hasWord(angle, "radians")
            ? Turn.RADIANS
            : Subject.hasWord(angle, "degrees") ? Turn.DEGREES : null;
  }

  private Turn requireUnit(String angle) {
    Turn known = unitOf(angle);
    if (known == null) {
      throw subject.open(
          "does not say how its " + angle + " is measured",
          "If that is in radians from +x towards +y, "
              + subject.line(
                  Layout.RADIANS, subject.named().size() > 1 ? subject.named() : List.of(angle))
              + ". For degrees, write Layout.DEGREES instead");
    }
    return known;
  }

  private void requirePlanar(List<String> position, List<String> angles) {
    if (PointParts.count(subject, subject.members(position)) > 2) {
      throw subject.open(
          "has " + angles + " beside a 3D position, which does not say about which axes it turns",
          (angles.equals(List.of("angle")) && (position.size() == 3 || position.contains("axis"))
                  ? "If that is no position, but the axis of a turn in radians, "
                      + subject.line(Layout.AXIS_ANGLE, List.of())
                      + ". Otherwise "
                  : "To say that, ")
              + Hints.TRANSFORM_ACCESSOR);
    }
  }

  private List<String> scale() {
    List<String> scale =
        names(
            each ->
                Subject.hasWord(each.name(), SCALE)
                    && (Subject.isNumber(each.type()) || PointParts.space(each.type()) != null));
    List<String> sorted = scale.stream().sorted().toList();
    for (int axis = 0; sorted.size() > 1 && axis < sorted.size(); axis++) {
      if (axis > 2 || !Subject.hasWord(sorted.get(axis), "xyz".substring(axis, axis + 1))) {
        throw subject.open(
            "has the scales " + scale,
            "Name its position, its rotation and its scale with @Holds(value = Layout.POSE, members = …) or in Convert.declare");
      }
    }
    return sorted;
  }

  /** An array or a list counts only by its name, and an object of its own class is a parent. */
  private boolean isPoint(Contents.Held member) {
    Space<Object> space =
        member.type().isAssignableFrom(subject.type()) ? null : PointParts.space(member.type());
    return space != null
        && (space.accessor().fixedDimension().isPresent()
            || Subject.hasWord(member.name(), POSITION))
        && isReadable(member.name());
  }

  private @Nullable MapAccessor<?> angle(String name) {
    List<String> names = List.of(name);
    if (unitOf(name) == null && !subject.otherFractions(names).isEmpty()) {
      return null;
    }
    Turn turn = requireUnit(name);
    if (unit == null) {
      RotationRules.requireAlone(
          subject, turn == Turn.DEGREES ? Layout.DEGREES : Layout.RADIANS, names);
    }
    return RotationRules.of(subject, turn, names);
  }

  /** A class that holds only a rotation is that rotation. */
  private @Nullable MapAccessor<?> wrapper(String name) {
    Property member = subject.member(name);
    return held.size() == 1 && rotation(member.type()) instanceof RotationAccessor<?> turn
        ? RotationRules.of(
            subject, turn.kind, List.of(new Part(member, turn.kind.count(), turn.storage())))
        : null;
  }

  /** Takes the named members apart: a rotation of its own class, or so many numbers. */
  private MapAccessor<?> declared() {
    List<String> names = subject.named();
    List<Property> members = subject.members(names);
    int start = 0;
    while (start < names.size() && (unit != null || rotation(members.get(start).type()) == null)) {
      start++;
    }
    int end = start + 1;
    if (start == names.size()) {
      boolean planar = unit != null || names.stream().anyMatch(name -> unitOf(name) != null);
      start = after(members, 0, planar ? 2 : 3);
      end = after(members, start, planar ? 1 : 4);
    }
    if (start == 0 || end == start) {
      throw subject.misfit(names + " are not a position and then a rotation");
    }
    return pose(
        names.subList(0, start), names.subList(start, end), names.subList(end, names.size()));
  }

  /** Returns the index of the member after those that hold so many numbers. */
  private int after(List<Property> members, int start, int numbers) {
    int end = start;
    for (int left = numbers; left > 0 && end < members.size(); end++) {
      int count = PointParts.count(subject, members.get(end));
      left -= count != 0 ? count : left;
    }
    return end;
  }

  private MapAccessor<?> pose(List<String> position, List<String> turn, List<String> scale) {
    List<Property> turning = subject.members(turn);
    Property first = turning.get(0);
    MapAccessor<?> typed = turn.size() == 1 ? rotation(first.type()) : null;
    if (typed instanceof MatrixAccessor<?> matrix) {
      return MatrixPoses.of(subject, subject.members(position), first, matrix, scale);
    }
    RotationAccessor<?> own = (RotationAccessor<?>) typed;
    Turn kind =
        own != null
            ? own.kind.turn()
            : turn.size() == 1 && Subject.isNumber(first.type())
                ? requireUnit(turn.get(0))
                : Turn.QUATERNION;
    int n = kind.dimension();
    List<Property> scaling = subject.members(scale);
    int scales = scale.isEmpty() ? 0 : PointParts.count(subject, scaling) == 1 ? 1 : n;
    List<Part> parts = new ArrayList<>(PointParts.of(subject, subject.members(position), n));
    parts.addAll(
        own != null
            ? List.of(new Part(first, kind.count(), own.storage()))
            : PointParts.of(subject, turning, kind.count()));
    parts.addAll(PointParts.of(subject, scaling, scales));
    return RotationRules.of(subject, new PoseLayout(kind, true, scales), parts);
  }
}
