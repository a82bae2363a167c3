package io.vecbridge.geodesy.internal.search;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Degrees;
import java.util.function.IntFunction;

/** The distinct positions among some points, each with the indices of the points that are there. */
public final class Sites {
  /** Longitude and latitude of each site. */
  private final double[] degrees;

  /** The first point at each site, and for each point the next one there, or −1. */
  private final int[] first;

  private final int[] next;
  private int size;

  public Sites(int points, IntFunction<LonLat> positions) {
    degrees = new double[Math.multiplyExact(2, points)];
    first = new int[points];
    next = new int[points];
    int[] last = new int[points];
    // Open addressing, of sites counted from 1.
    int[] table = new int[Math.multiplyExact(4, Integer.highestOneBit(points | 1))];
    for (int point = 0; point < points; point++) {
      LonLat position = positions.apply(point);
      double latitude = position.latitude() + 0.0;
      double longitude = Degrees.reducedLongitude(position);
      int slot = slot(table, longitude, latitude);
      if (table[slot] == 0) {
        degrees[2 * size] = longitude;
        degrees[2 * size + 1] = latitude;
        first[size] = point;
        table[slot] = ++size;
      } else {
        next[last[table[slot] - 1]] = point;
      }
      last[table[slot] - 1] = point;
      next[point] = -1;
    }
  }

  private int slot(int[] table, double longitude, double latitude) {
    long hash =
        (Long.reverseBytes(Double.doubleToRawLongBits(longitude)) * 0x9E37_79B9_7F4A_7C15L
                + Double.hashCode(latitude))
            * 0xBF58_476D_1CE4_E5B9L;
    int slot = (int) (hash >>> 33) & (table.length - 1);
    while (table[slot] != 0
        && (degrees[2 * table[slot] - 2] != longitude
            || degrees[2 * table[slot] - 1] != latitude)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  public int size() {
    return size;
  }

  public LonLat position(int site) {
    return new LonLat(degrees[2 * site], degrees[2 * site + 1]);
  }

  public int firstPoint(int site) {
    return first[site];
  }

  /** Returns the next point at the same site, or −1. */
  public int nextPoint(int point) {
    return next[point];
  }
}
