package io.vecbridge.internal.pairs;

/**
 * Numbers the cells of an endless 2D or 3D grid, so that a step to a neighbour always adds the
 * same, modulo the count. Where the points' box has few enough cells, each gets its own number.
 * Otherwise rows and layers are laid around a circle by irrational shares of it, which spreads
 * clusters, lines and outliers evenly. Cells that then share a number only cost time.
 */
final class Cells {
  /** Below this, the number of a cell and those of its neighbours fit a long. */
  private static final double MAX_CELL = 0x1p62;

  private static final int MIN_COUNT = 1000;

  /**
   * Up to so many cells from the origin, rounding moves a point by far less than {@link #SPARE}
   * allows for.
   */
  private static final double NEAR = 0x1p30;

  /** Points within the radius are less than a cell apart, by this factor. */
  private static final double SPARE = 1.001;

  /** How many numbers there are. */
  int count;

  /** What a step along y and along z adds. */
  int row;

  int layer;

  private double scale;
  private boolean dense;
  private long first;
  private int prime;

  /** Fits the grid to a radius, and to the box of some points. */
  void fit(double radius, int points, double[] min, double[] max) {
    scale = 1 / (radius * SPARE);
    int wanted = (int) Math.min(2L * points + MIN_COUNT, 1 << 29);
    double cells = 1;
    double stride = 1;
    first = 0;
    for (int axis = 0; axis < min.length; axis++) {
      // One empty cell ends each row, and one empty row each layer.
      double low = Math.floor(min[axis] * scale);
      double high = Math.floor(max[axis] * scale);
      stride = cells;
      cells *= low > -NEAR && high < NEAR ? Math.max(3, high - low + 2) : Double.POSITIVE_INFINITY;
      first += ((long) low) * ((long) stride);
      row = axis == 1 ? (int) stride : row;
    }
    dense = cells <= wanted;
    if (dense) {
      count = (int) cells;
      layer = (int) stride;
      return;
    }
    if (prime < wanted || prime > wanted + wanted / 2) {
      prime = primeFrom(wanted + wanted / 8);
    }
    count = prime;
    // The golden ratio, and its like for two steps, the plastic number.
    row = (int) (count * (min.length == 2 ? 0.618_033_988_749_894_9 : 0.754_877_666_246_692_7));
    layer = (int) (count * 0.569_840_290_998_053_2);
  }

  private static int primeFrom(int least) {
    int candidate = least | 1;
    for (int divisor = 3; divisor * divisor <= candidate; divisor += 2) {
      if (candidate % divisor == 0) {
        candidate += 2;
        divisor = 1;
      }
    }
    return candidate;
  }

  /** Returns the number of the cell that holds a point. */
  int of(double[] coordinates, int at, int n) {
    long sum = along(coordinates[at]) + row * along(coordinates[at + 1]);
    sum = n > 2 ? sum + layer * along(coordinates[at + 2]) : sum;
    return dense ? (int) (sum - first) : Math.floorMod(sum, count);
  }

  private long along(double value) {
    double cell = value * scale;
    return Math.abs(cell) < NEAR
        ? (long) Math.floor(cell)
        : Math.floorMod(farAlong(value, cell), count);
  }

  /**
   * The floor of the true product. Where that is beyond a long, only equal values are within the
   * radius.
   */
  private long farAlong(double value, double cell) {
    if (!(Math.abs(cell) < MAX_CELL)) {
      return Double.doubleToRawLongBits(value);
    }
    double whole = Math.floor(cell);
    return (long) whole + (whole == cell ? (long) Math.floor(Math.fma(value, scale, -cell)) : 0);
  }
}
