package io.vecbridge.internal.kernel;

import java.math.RoundingMode;

/**
 * What to do with the coordinates of a result.
 *
 * @param inPlace whether to change the given point, or else to create one like it
 * @param rounding for integer axes
 */
public record WriteMode(boolean inPlace, RoundingMode rounding) {}
