package io.vecbridge.internal.tuple;

/**
 * Makes up to 16 numbers of others, by changing their places and signs.
 *
 * @param low a byte for each of the first eight results: the index of its source, or {@link
 *     #CONSTANT} with 0 or 1; and {@link #NEGATED}
 * @param high the same for the others
 */
public record Selector(int count, long low, long high) {
  static final int CONSTANT = 16;
  static final int NEGATED = 32;

  public static final int MAX_COUNT = 16;

  /** It gives no numbers yet. */
  public static final Selector NONE = new Selector(0, 0, 0);

  /** Returns the selector that copies some numbers. */
  public static Selector first(int count) {
    Selector selector = NONE;
    for (int i = 0; i < count; i++) {
      selector = selector.then(i, 1);
    }
    return selector;
  }

  /** Returns this with one more result: a source times 1 or −1. */
  public Selector then(int source, int sign) {
    return with(source | (sign < 0 ? NEGATED : 0));
  }

  /** Returns this with one more result that is always 1, or else 0. */
  public Selector thenConstant(boolean one) {
    return with(CONSTANT | (one ? 1 : 0));
  }

  private Selector with(long code) {
    long shifted = code << (8 * (count % 8));
    return new Selector(
        count + 1, count < 8 ? low | shifted : low, count < 8 ? high : high | shifted);
  }

  /** Returns the code that does it. */
  public TupleCode code() {
    return TupleCode.of(this);
  }
}
