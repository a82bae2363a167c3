package io.vecbridge.internal.sequence;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.NotChangeable;
import io.vecbridge.internal.accessor.Setters;
import io.vecbridge.internal.kernel.Checkpoint;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.PointType;
import io.vecbridge.internal.kernel.Runner;
import io.vecbridge.internal.kernel.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One write to all points of a list, which happens whole or not at all. Each point gets the image
 * of coordinates that were copied beforehand, so an object that is listed twice moves once.
 */
final class ListWrite<T> {
  private final Space<T> space;
  private final PointAccess<T> access;
  private final List<T> list;
  private final Chunks source;
  private final PointMap map;

  ListWrite(Space<T> space, List<T> list, Chunks source, PointMap map) {
    this.space = space;
    this.list = list;
    this.source = source;
    this.map = map;
    access = Spaces.access(space);
  }

  /** Takes whether the source is a copy of the list's own coordinates. */
  void run(boolean sourceIsOwn) {
    PointType<T> type = access.type();
    // An ArrayList is known to give the same objects each time.
    List<T> points = list.getClass() == ArrayList.class ? list : Lists.elements(list);
    boolean fitsTheLoop =
        source.dimension <= PointCode.NARROW
            && type.isLossless()
            && !type.scalars().all().contains(Scalar.LONG);
    if (type.writer() == null || points.isEmpty()) {
      replace(points);
    } else if (fitsTheLoop && (points == list || isStable(points)) && isChangeable(points.get(0))) {
      changeInOneLoop(points, !sourceIsOwn);
    } else {
      changeWithCheckpoints(points);
    }
  }

  /**
   * Only a type that was derived, or a view, can turn out to make copies where it seemed to set.
   * The first point shows that, before the source is used up.
   */
  private boolean isChangeable(T first) {
    PointType<T> type = access.type();
    if (type.writerView() == null
        && !(type.writer() instanceof Setters<T> setters && setters.readBack())) {
      return true;
    }
    try {
      Runnable checkpoint = access.writer().checkpoint(first);
      access.writer().result(first, first, image(0));
      checkpoint.run();
      return true;
    } catch (RuntimeException refused) {
      return !(refused instanceof NotChangeable);
    }
  }

  private boolean isStable(List<T> points) {
    List<T> again = Lists.elements(list);
    for (int index = 0; index < again.size(); index++) {
      if (again.get(index) != points.get(index)) {
        return false;
      }
    }
    return true;
  }

  private void replace(List<T> points) {
    List<@Nullable T> replacements = new ArrayList<>(points.size());
    try {
      for (T point : points) {
        replacements.add(access.writer().result(point, null, image(replacements.size())));
      }
    } catch (RuntimeException refused) {
      throw Failures.atIndex(replacements.size(), refused);
    }
    Lists.replace(list, replacements);
  }

  private double[] image(int index) {
    return map.image(source.point(index));
  }

  /** The source serves to undo the write: it holds, or is swapped for, the old coordinates. */
  private void changeInOneLoop(List<T> points, boolean swap) {
    Runner<T> runner = Spaces.runner(space).dedicatedTo(map);
    int[] reached = {0};
    try {
      for (int chunk = 0; chunk < source.arrays.size(); chunk++) {
        runner.write(
            points, chunk * source.pointsEach, source.arrays.get(chunk), map, swap, reached);
      }
    } catch (RuntimeException refused) {
      for (int index = reached[0]; index >= 0; index--) {
        int undone = index;
        Checkpoint.undo(
            refused,
            () ->
                Checkpoint.restore(
                    access.type(),
                    access.reader(),
                    points.get(undone),
                    source.array(undone),
                    source.start(undone),
                    source.dimension));
      }
      throw Failures.atIndex(reached[0], refused);
    }
  }

  private void changeWithCheckpoints(List<T> points) {
    List<Runnable> checkpoints = new ArrayList<>(points.size());
    List<T> written = new ArrayList<>(points.size());
    try {
      for (int index = 0; index < points.size(); index++) {
        T point = points.get(index);
        try {
          written.add(changedOrReplaced(point, index, checkpoints));
        } catch (RuntimeException refused) {
          throw Failures.atIndex(index, refused);
        }
      }
      putBackCopies(written);
    } catch (RuntimeException failure) {
      for (int index = checkpoints.size() - 1; index >= 0; index--) {
        Checkpoint.undo(failure, checkpoints.get(index));
      }
      throw failure;
    }
  }

  /** In a mixed list, some points are changed and others replaced. */
  private T changedOrReplaced(T point, int index, List<Runnable> checkpoints) {
    try {
      checkpoints.add(access.writer().checkpoint(point, source.dimension));
      return access.writer().result(point, point, image(index));
    } catch (NotChangeable refused) {
      if (access.type().factory() == null) {
        throw refused;
      }
      return access.writer().result(point, null, image(index));
    }
  }

  /** A list such as a converting view hands out copies, which change nothing until they are set. */
  private void putBackCopies(List<T> written) {
    List<@Nullable T> replacements = Lists.elements(list);
    boolean any = false;
    for (int index = 0; index < written.size(); index++) {
      boolean shown = shows(space, requireNonNull(replacements.get(index)), written.get(index));
      replacements.set(index, shown ? null : written.get(index));
      any |= !shown;
    }
    if (any) {
      Lists.replace(list, replacements);
    }
  }

  /** Whether what a list now gives has the coordinates of the object that was written to. */
  static <T> boolean shows(Space<T> space, T element, T written) {
    return element == written || Arrays.equals(space.toArray(element), space.toArray(written));
  }
}
