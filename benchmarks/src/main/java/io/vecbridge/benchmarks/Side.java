package io.vecbridge.benchmarks;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * One side's own copy of the classes of this package, so that the loop of a row has a type profile
 * per side. The libraries are shared.
 */
final class Side extends URLClassLoader {
  static final Side OURS = new Side(true);
  static final Side THEIRS = new Side(false);

  private final boolean isOurs;

  private Side(boolean isOurs) {
    super(
        new URL[] {Side.class.getProtectionDomain().getCodeSource().getLocation()},
        Side.class.getClassLoader());
    this.isOurs = isOurs;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(Side.class.getPackageName())
        || name.startsWith(ManyClasses.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  /** Returns the work of a row, and then its answer if both sides must give the same. */
  @SuppressWarnings("unchecked") // That is what Entry returns.
  List<DoubleSupplier> load(String row) throws ReflectiveOperationException {
    return (List<DoubleSupplier>)
        loadClass(Entry.class.getName())
            .getMethod("prepare", String.class, boolean.class)
            .invoke(null, row, isOurs);
  }

  /** Runs within a side. */
  public static final class Entry {
    private static final List<Row> ROWS = Row.all();

    private Entry() {}

    /** See {@link Side#load}. */
    public static List<DoubleSupplier> prepare(String name, boolean ours) {
      Row row = ROWS.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
      Row.Work work = (ours ? row.ours() : row.theirs()).get();
      return row.isBesideOurs() ? List.of(work::run) : List.of(work::run, work::answer);
    }
  }
}
