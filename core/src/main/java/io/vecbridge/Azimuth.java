package io.vecbridge;

/** Where an angle in the x-y plane starts, and which way it turns. */
public enum Azimuth {
  /** As in mathematics: 0 on +x, a quarter turn on +y. Written from minus to plus a half turn. */
  COUNTERCLOCKWISE_FROM_X,
  /** As on a compass: 0 on +y, a quarter turn on +x. Written from 0 to a full turn. */
  CLOCKWISE_FROM_Y
}
