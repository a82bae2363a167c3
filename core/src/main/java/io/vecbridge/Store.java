package io.vecbridge;

import java.math.RoundingMode;

/** How coordinates are stored: the rounding for integers, and whether to stop short of writing. */
record Store(RoundingMode rounding, boolean dryRun) {
  static final Store DEFAULT = new Store(RoundingMode.HALF_UP, false);
}
