package io.vecbridge.internal.region;

import org.jspecify.annotations.Nullable;

/** The way from the public shapes to the code behind them, for the indexes. */
public abstract class Regions {
  /** The shapes install it, so it is there before anybody has one of them to ask about. */
  private static volatile @Nullable Regions installed;

  public static void install(Regions door) {
    installed = door;
  }

  protected abstract @Nullable RegionQuery query(Object region);

  /** Returns the query of a region, or null for one of a user's own class. */
  public static @Nullable RegionQuery queryOf(Object region) {
    Regions door = installed;
    return door == null ? null : door.query(region);
  }
}
