package io.vecbridge.internal.kernel;

/** Code that takes in many points, a block at a time, and keeps a result. */
public abstract class PointVisitor extends PointCode {
  /** The index of the current block's first point. */
  protected long first;

  protected PointVisitor(int dimension) {
    super("the first point", dimension);
  }

  /** Announces a block. */
  public void begin(long firstIndex, int count) {
    first = firstIndex;
  }

  /** Takes point i of the block. */
  public abstract void visit(int i, int n, double x, double y, double z, double w);

  /** Takes point i of the block, of more than four axes, which starts at {@code data[at]}. */
  public abstract void visit(int i, double[] data, int at);

  /** Follows the last point of a block. */
  public void end(int count) {}
}
