package stateful;

import io.vecbridge.Points;
import org.joml.primitives.AABBd;

/** Checks that results keep what their operands hold, or are refused with advice that works. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Enough rounds to go from reflection to linked handles.
    for (int round = 0; round < 6; round++) {
      Engines.actors();
      Engines.sprites();
      Engines.nativeMemory();
      Maps.run();
    }
    expect(false, refusal(() -> Points.length(new AABBd())).contains("vecbridge-joml"));
    System.out.println("stateful");
  }

  static String refusal(Runnable call) {
    try {
      call.run();
    } catch (UnsupportedOperationException | IllegalArgumentException refusal) {
      return String.valueOf(refusal.getMessage());
    }
    throw new AssertionError("It was not refused");
  }

  static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("Expected " + expected + " but got " + actual);
    }
  }
}
