package io.vecbridge.internal.kd;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.Limits;
import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.pairs.PairGrid;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The points of a {@link MovingIndex} and where they were last seen. The tree follows single
 * changes while searches use it. After many it is left behind, and the next search builds it anew,
 * which then costs less.
 */
public final class MovingPoints<T> extends IndexedPoints<T> {
  static final String NAME = "the index";

  /** So few empty places, or changes between two searches, are never worth more work. */
  private static final int FEW = 16;

  public final IdentitySlots<T> identities = new IdentitySlots<>();

  private final Space<? super T> space;
  private int n;

  /**
   * The coordinates in each place of the identities, and room to read new ones before they count.
   */
  private double[] positions = {};

  private double[] spare = {};
  private double[] one = {};

  private @Nullable MovingKdTree kept;

  /**
   * The same tree, or null while it is behind. Searches on several threads may race to build it.
   */
  private volatile @Nullable MovingKdTree current;

  private int changesSinceSearch;

  private final AtomicInteger callbacks = new AtomicInteger();
  private final AtomicReference<@Nullable PairGrid> grid = new AtomicReference<>();

  public MovingPoints(Space<? super T> space) {
    this.space = space;
  }

  public void requireNoCallback() {
    if (callbacks.get() != 0) {
      throw new ConcurrentModificationException(
          "The index cannot change while it is calling an action or a filter. Collect the changes, and make them afterwards");
    }
  }

  /** Reads a point into {@link #one}, and changes nothing else if it is refused. */
  private void read(T point) {
    int dimension = size() == 0 ? space.dimension(point) : n;
    Input.requireDimension(NAME, dimension, space, point);
    Limits.requireAxes("a moving index", dimension, Limits.MOVING_AXES);
    one = one.length == dimension ? one : new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      one[axis] = space.get(point, axis);
    }
    Input.requireFinite(one);
  }

  private void store(int place) {
    for (int axis = 0; axis < n; axis++) {
      positions[place * n + axis] = one[axis];
    }
  }

  public void add(T point) {
    read(point);
    if (n != one.length) {
      compact();
      n = one.length;
      kept = null;
    }
    int place = places();
    if ((place + 1L) * n > positions.length) {
      positions = Arrays.copyOf(positions, Math.multiplyExact(n, place + place / 2 + 4));
    }
    identities.add(point);
    store(place);
    MovingKdTree tree = following();
    if (tree != null) {
      tree.insert(place, positions);
    }
  }

  /** Gives a place the position of a point. */
  public void move(int place, T point) {
    read(point);
    store(place);
    MovingKdTree tree = current;
    if (tree != null && !tree.nudge(place, positions) && following() != null) {
      tree.remove(place);
      tree.insert(place, positions);
    }
  }

  public void remove(int place) {
    identities.remove(place);
    Arrays.fill(positions, place * n, place * n + n, Double.NaN);
    if (places() > 2L * size() + FEW) {
      compact();
    }
    MovingKdTree tree = following();
    if (tree != null) {
      tree.remove(place);
    }
  }

  /** Counts a change, and returns the tree if it is to follow that. */
  private @Nullable MovingKdTree following() {
    if (current != null && ++changesSinceSearch > size() / 2 + FEW) {
      current = null;
    }
    return current;
  }

  public void moveAll() {
    if (places() > size()) {
      compact();
    }
    if (size() == 0) {
      return;
    }
    spare = spare.length == positions.length ? spare : new double[positions.length];
    int read = readAll();
    if (read < size()) {
      T point = identities.get(read);
      throw Failures.mismatch(
          NAME, n, Failures.name(point) + " at index " + read, space.dimension(point));
    }
    for (int at = 0, end = size() * n; at < end; at++) {
      if (!Double.isFinite(spare[at])) {
        throw Input.notFinite(at / n, Arrays.copyOfRange(spare, at / n * n, at / n * n + n));
      }
    }
    double[] before = positions;
    positions = spare;
    spare = before;
    current = null;
  }

  @SuppressWarnings("NullAway") // A compact identities has no empty place.
  private int readAll() {
    try {
      return Spaces.runner(space).read(identities.objects, 0, 0, size(), n, spare);
    } catch (MissingCoordinate missing) {
      // Reading them one by one names the index.
      Snapshot.of(Blocks.of(space, identities.objects));
      throw missing;
    }
  }

  /** Closes the gaps, and lets go of memory that far more points needed. */
  private void compact() {
    for (int at = 0, end = places() * n, to = 0; at < end; at++) {
      if (!Double.isNaN(positions[at])) {
        positions[to++] = positions[at];
      }
    }
    identities.compact();
    current = null;
    if (positions.length > 4L * n * (size() + FEW)) {
      positions = Arrays.copyOf(positions, n * (size() + size() / 2));
      spare = new double[0];
      kept = null;
      grid.set(null);
    }
  }

  @Override
  public KdStorage tree() {
    // Threads that search side by side all write the same, and only once.
    if (changesSinceSearch != 0) {
      changesSinceSearch = 0;
    }
    KdStorage tree = current;
    return size() == 0 ? FixedKdTree.EMPTY : tree != null ? tree : build();
  }

  private synchronized KdStorage build() {
    MovingKdTree tree = current;
    if (tree == null) {
      tree = kept != null ? kept : new MovingKdTree(n);
      tree.load(positions, places());
      kept = tree;
      current = tree;
    }
    return tree;
  }

  @Override
  public int size() {
    return identities.size;
  }

  @Override
  public int dimension() {
    return n;
  }

  @Override
  public double[] coordinates() {
    return positions;
  }

  @Override
  public int places() {
    return identities.objects.size();
  }

  @Override
  public int placeOf(int slot) {
    return requireNonNull(kept).indices()[slot];
  }

  @Override
  public T point(int slot) {
    return identities.get(placeOf(slot));
  }

  @Override
  public int index(int slot) {
    return identities.rank(placeOf(slot));
  }

  @Override
  public void deliver(int place, int other, BiConsumer<? super T, ? super T> action) {
    action.accept(identities.get(Math.min(place, other)), identities.get(Math.max(place, other)));
  }

  @Override
  public PairGrid takeGrid() {
    PairGrid free = grid.getAndSet(null);
    return free != null ? free : new PairGrid();
  }

  @Override
  public void giveBack(PairGrid used) {
    grid.set(used);
  }

  @Override
  public boolean changes() {
    return true;
  }

  @Override
  public void enterCallbacks() {
    callbacks.incrementAndGet();
  }

  @Override
  public void leaveCallbacks() {
    callbacks.decrementAndGet();
  }
}
