package io.vecbridge.internal.kernel;

import io.vecbridge.Points;

/**
 * The operations of {@link Points}, and maps, into a destination of another class than the left
 * operand. That is read as doubles, so that a result is rounded only for its destination; or as
 * longs, if the operation is exact in them and all three are integers.
 */
public enum Widening {
  ADD,
  SUBTRACT,
  MIN,
  MAX,
  ADD_SCALED,
  LERP,
  CROSS,
  MULTIPLY,
  DIVIDE,
  FLOOR_MOD,
  PROJECT_ONTO,
  REJECT_FROM,
  REFLECT,
  MOVE_TOWARDS,
  LIMIT_LENGTH,
  SCALE,
  NEGATE,
  NORMALIZE,
  /** Takes a {@link PointMap} for b. */
  MAP;

  /**
   * Writes the result to {@code dest}, and returns it. An operation on one point gets it twice.
   *
   * <p>This is one method, as HotSpot inlines none of more than 325 bytes. Inlined, it would make
   * its callers too large to be inlined in turn, also where the classes are alike.
   */
  public <D> D into(Object a, Object b, double s, D dest) {
    PointAccess<Object> left = Dispatch.access(a);
    if (this == MAP) {
      Dispatch.runner(dest).mapFrom((PointMap) b, left.reader(), a, dest);
      return dest;
    }
    PointAccess<Object> right = Dispatch.access(b);
    PointAccess<Object> target = Dispatch.access(dest);
    int n = left.reader().dimension(a);
    // These checks name a itself, rather than the array that stands in for it.
    right.writer().requireDimension(a, n, b, false);
    boolean inLongs =
        (this == ADD || this == SUBTRACT || this == MIN || this == MAX)
            && left.type().isInteger()
            && right.type().isInteger()
            && target.type().isInteger();
    Object wide = inLongs ? Points.convert(a, long[].class) : left.reader().toArray(a);
    Object result =
        switch (this) {
          case ADD -> Points.add(wide, b);
          case SUBTRACT -> Points.subtract(wide, b);
          case MIN -> Points.min(wide, b);
          case MAX -> Points.max(wide, b);
          case ADD_SCALED -> Points.addScaled(wide, b, s);
          case LERP -> Points.lerp(wide, b, s);
          case CROSS -> Points.cross(wide, b);
          case MULTIPLY -> Points.multiply(wide, b);
          case DIVIDE -> Points.divide(wide, b);
          case FLOOR_MOD -> Points.floorMod(wide, b);
          case PROJECT_ONTO -> Points.projectOnto(wide, b);
          case REJECT_FROM -> Points.rejectFrom(wide, b);
          case REFLECT -> Points.reflect(wide, b);
          case MOVE_TOWARDS -> Points.moveTowards(wide, b, s);
          case LIMIT_LENGTH -> Points.limitLength(wide, s);
          case SCALE -> Points.scale(wide, s);
          case NEGATE -> Points.negate(wide);
          case NORMALIZE -> Points.normalize(wide);
          case MAP -> throw new AssertionError();
        };
    target.writer().requireDimension(a, n, dest, true);
    return Points.copy(result, dest);
  }
}
