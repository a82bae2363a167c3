package io.vecbridge.internal.kind;

import io.vecbridge.Layout;
import io.vecbridge.internal.introspect.parts.Part;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.internal.matrix.PoseLayout;
import io.vecbridge.internal.matrix.RotationAccessor;
import io.vecbridge.internal.matrix.Turn;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives the accessor of a rotation, or leaves the class to the rules for poses and matrices. */
final class RotationRules {
  private RotationRules() {}

  static @Nullable MapAccessor<?> derive(Subject subject) {
    Layout layout = subject.layout();
    if (layout == Layout.ROW_FIRST || layout == Layout.COLUMN_FIRST) {
      return MatrixRules.derive(subject);
    } else if (layout == Layout.QUATERNION || layout == Layout.AXIS_ANGLE) {
      List<String> names =
          !subject.named().isEmpty()
              ? subject.named()
              : layout == Layout.QUATERNION
                  ? quaternion(subject)
                  : subject.firstStored("axis angle", "x y z angle");
      return names.isEmpty()
          ? null
          : of(subject, layout == Layout.QUATERNION ? Turn.QUATERNION : Turn.AXIS_ANGLE, names);
    }
    List<String> names =
        layout == null && subject.isCalled("quat") ? quaternion(subject) : List.of();
    if (!names.isEmpty()) {
      requireAlone(subject, Layout.QUATERNION, names);
      return of(subject, Turn.QUATERNION, names);
    }
    MapAccessor<?> pose = PoseRules.derive(subject);
    if (pose == null && layout == null) {
      refuseOpen(subject);
    }
    return pose;
  }

  private static List<String> quaternion(Subject subject) {
    return Stream.of("x y z w", "x y z s", "i j k r")
        .map(list -> list.split(" "))
        .filter(
            names ->
                subject.declares(names)
                    && Stream.of(names)
                        .map(subject.contents()::member)
                        .allMatch(member -> member == null || Subject.isNumber(member.type())))
        .map(List::of)
        .findFirst()
        .orElse(List.of());
  }

  /** Refuses a rotation with further numbers, which may be part of what it does. */
  static void requireAlone(Subject subject, Layout layout, List<String> names) {
    List<String> others = subject.otherFractions(names);
    if (!others.isEmpty()) {
      throw subject.open(
          "also holds " + others + ", so it may be more than a rotation",
          "If it is just that, " + subject.line(layout, names));
    }
  }

  static RotationAccessor<?> of(Subject subject, Turn turn, List<String> names) {
    return of(
        subject, PoseLayout.of(turn), PointParts.of(subject, subject.members(names), turn.count()));
  }

  static RotationAccessor<?> of(Subject subject, PoseLayout kind, List<Part> parts) {
    return new RotationAccessor<>(
        kind, subject.contents().storage(parts, Samples.of(kind), kind::areAlike));
  }

  private static void refuseOpen(Subject subject) {
    List<String> seven =
        subject.firstStored("x y z qx qy qz qw", "tx ty tz qx qy qz qw", "px py pz qx qy qz qw");
    if (!seven.isEmpty()) {
      throw subject.open(
          "does not say what its numbers are",
          "If they are a position and Hamilton's quaternion, " + subject.line(Layout.POSE, seven));
    } else if (subject.stores("q0", "q1", "q2", "q3")) {
      throw subject.open(
          "does not say which of q0 to q3 is the scalar, nor whether it is Hamilton's quaternion",
          "If it is, and q0 is the scalar, "
              + subject.line(Layout.QUATERNION, List.of("q1", "q2", "q3", "q0")));
    } else if (subject.isCalled("quat") && subject.otherFractions(List.of()).size() == 4) {
      throw subject.open(
          "does not say which of its numbers is the scalar",
          "If it is the last, "
              + subject.line(Layout.QUATERNION, subject.otherFractions(List.of())));
    }
    MatrixRules.refuseOpen(subject);
  }
}
