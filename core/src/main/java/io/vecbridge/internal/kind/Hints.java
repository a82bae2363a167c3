package io.vecbridge.internal.kind;

import io.vecbridge.Layout;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.parts.Contents;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What to tell somebody whose class cannot be derived. Code in it compiles, and names real members.
 */
final class Hints {
  static final String TRANSFORM_ACCESSOR = "give Convert.declare a TransformAccessor for it";

  private Hints() {}

  /** Returns the call and the annotation that state a layout. */
  static String line(Class<?> type, Layout layout, List<String> members) {
    String names = members.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", "));
    return "call Convert.declare("
        + Types.sourceName(type)
        + ".class, Layout."
        + layout
        + (members.isEmpty() ? "" : ", " + names)
        + ") once, or annotate it with @Holds("
        + (members.isEmpty()
            ? "Layout." + layout
            : "value = Layout." + layout + ", members = {" + names + "}")
        + ")";
  }

  static String forUnknown(Kind kind, Class<?> type) {
    String remedy =
        kind == Kind.TRANSFORM
            ? "name its members with @Holds or in Convert.declare, "
                + TRANSFORM_ACCESSOR
                + ", or pass its entries to Affine.ofColumnMajor or ofRowMajor"
            : "name its members with @Holds or in Convert.declare, give Convert.declare a BoundsAccessor for it, or pass its points to Box.of or Ball.of";
    if (type.isArray() || type.isPrimitive() || ClassFiles.isPlatform(type)) {
      return "If it is " + kind.noun + ", " + remedy;
    }
    try {
      Subject subject = new Subject(new Contents(type), null, List.of(), 0);
      List<String> four =
          subject.isCalled("vec|point|tuple")
              ? List.of()
              : subject.firstStored("x y z w", "x y z s");
      if (kind == Kind.TRANSFORM && !four.isEmpty()) {
        return "Its name does not say that it is a quaternion. If it is, "
            + line(type, Layout.QUATERNION, four);
      }
      List<String> names =
          subject.contents().held().stream().map(Contents.Held::name).limit(24).toList();
      if (!names.isEmpty()
          && names.stream().allMatch(name -> subject.contents().member(name) == null)) {
        return "Its members "
            + names
            + " are out of reach. If it is "
            + kind.noun
            + ", give them public getters, or give Convert.declare an accessor for it";
      }
      return "Its members "
          + names
          + " fit no rule for "
          + kind.noun
          + switch (kind) {
            case TRANSFORM -> ", which wants a rotation, and for a pose also a position";
            case BOX -> ", which wants min and max, or minX to maxY";
            case BALL -> ", which wants a center or x and y, and a radius";
          }
          + ". If it is one, "
          + remedy;
    } catch (LinkageError memberOfAnAbsentType) {
      return "If it is " + kind.noun + ", " + remedy;
    }
  }
}
