package io.vecbridge.other;

/** A base class in another package than its subclasses. */
public class Anchored {
  protected double x = 3;
  protected double y = 4;
}
