package io.vecbridge.simd;

import io.vecbridge.internal.lanes.Slabs;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link Slabs} on vectors of eight floats. It makes no mask, which JDK 17 is slow to read. */
final class VectorSlabs extends Slabs {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;
  private static final IntVector NUMBERS = IntVector.zero(INTS).addIndex(1);

  @Override
  public int test(int[] sides, int at, int[] keys, int to) {
    IntVector in =
        times(sides, at + firstX, slopeX, nearX)
            .max(times(sides, at + WIDTH + firstY, slopeY, nearY))
            .max(times(sides, at + 2 * WIDTH + firstZ, slopeZ, nearZ).max(0));
    IntVector out =
        times(sides, at + 3 * WIDTH - firstX, slopeX, farX)
            .min(times(sides, at + 4 * WIDTH - firstY, slopeY, farY))
            .min(times(sides, at + 5 * WIDTH - firstZ, slopeZ, farZ));
    IntVector missed =
        out.sub(in).or(out).lanewise(VectorOperators.ASHR, 31).lanewise(VectorOperators.LSHR, 1);
    IntVector all = in.and(-WIDTH).or(NUMBERS).or(missed);
    all.intoArray(keys, to);
    return all.reduceLanes(VectorOperators.MIN);
  }

  private static IntVector times(int[] sides, int at, float slope, float offset) {
    return IntVector.fromArray(INTS, sides, at)
        .reinterpretAsFloats()
        .fma(FloatVector.broadcast(FLOATS, slope), FloatVector.broadcast(FLOATS, offset))
        .reinterpretAsInts();
  }
}
