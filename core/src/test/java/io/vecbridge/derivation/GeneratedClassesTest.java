package io.vecbridge.derivation;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Points;
import io.vecbridge.derivation.Grammar.Specimen;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A result shows through every getter what a second copy of the operand shows when its own setters
 * have moved it. The operand, all that it reaches, and the static state stay as they were.
 */
class GeneratedClassesTest {
  /** How many classes mix idioms at random. */
  private static final int COUNT = Integer.getInteger("vecbridge.classes", 200);

  /** Enough calls to go from reflection to linked handles. */
  private static final int ROUNDS = 6;

  private static final List<Specimen> SPECIMENS = new ArrayList<>();

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Random random = new Random(27);
    Map<String, String> sources = new HashMap<>(Map.of("World", Grammar.HELPERS));
    SPECIMENS.clear();
    SPECIMENS.addAll(Specimen.single());
    for (int i = 0; i < COUNT; i++) {
      SPECIMENS.add(Specimen.random("P" + i, random));
    }
    SPECIMENS.forEach(specimen -> sources.put(specimen.name(), specimen.source()));
    Sources.compile(folder, sources);
  }

  @Test
  void aResultIsRightAndIsRefusedOnlyForUnknownCode() throws Exception {
    SoftAssertions softly = new SoftAssertions();
    try (URLClassLoader loader = Sources.loader(folder, true)) {
      for (Specimen specimen : SPECIMENS) {
        String outcome = outcome(loader, specimen);
        if (!specimen.mayBeRefused() || !outcome.startsWith("refused")) {
          softly.assertThat(outcome).as("%s", specimen).isEqualTo("right");
        }
      }
    }
    softly.assertAll();
  }

  /** There, static state cannot be seen, and a field that is not private counts as state. */
  @Test
  void withoutClassFilesAResultIsRightOrRefused() throws Exception {
    SoftAssertions softly = new SoftAssertions();
    int right = 0;
    try (URLClassLoader loader = Sources.loader(folder, false)) {
      for (Specimen specimen : SPECIMENS) {
        if (List.of("registered", "bus", "static layer", "pool", "posting layer", "open cache")
            .stream()
            .noneMatch(specimen::has)) {
          String outcome = outcome(loader, specimen);
          softly.assertThat(outcome).as("%s", specimen).matches("right|refused.*");
          right += outcome.equals("right") ? 1 : 0;
        }
      }
    }
    softly.assertAll();
    assertThat(right).isGreaterThan(SPECIMENS.size() / 10);
  }

  static String outcome(ClassLoader loader, Specimen specimen) throws Exception {
    Class<?> type = loader.loadClass(specimen.name());
    Class<?> world = loader.loadClass("World");
    Method make = type.getMethod("make", double.class, double.class);
    Method moved = type.getMethod("moved", double.class, double.class);
    Random random = new Random(specimen.name().hashCode());
    String outcome = "right";
    for (int round = 0; round < ROUNDS; round++) {
      double[] a = p(random.nextInt(19) - 9, random.nextInt(19) - 9);
      double[] b = p(random.nextInt(19) - 9, random.nextInt(19) - 9);
      Object oracle = moved.invoke(make.invoke(null, a[0], a[1]), a[0] + b[0], a[1] + b[1]);
      String expected =
          shown(oracle != null ? oracle : make.invoke(null, a[0] + b[0], a[1] + b[1])).toString();
      Object operand = make.invoke(null, a[0], a[1]);
      List<Object> graph =
          List.of(
              operand,
              world.getField("HEARD").get(null),
              world.getField("DEFAULT").get(null),
              world.getField("POOL").get(null));
      List<String> before = Reachable.from(graph);
      try {
        String actual = shown(Points.add(operand, b)).toString();
        if (!actual.equals(expected)) {
          return "wrong: " + actual + " is not " + expected;
        }
      } catch (UnsupportedOperationException refusal) {
        outcome = "refused: " + refusal.getMessage();
      }
      if (!Reachable.from(graph).equals(before)) {
        return "wrong: the operand or the world has changed";
      }
    }
    return outcome;
  }

  private static Map<String, Object> shown(Object point) throws ReflectiveOperationException {
    Map<String, Object> shown = new TreeMap<>(Map.of("at", Points.spaceOf(point).format(point)));
    for (Method getter : point.getClass().getDeclaredMethods()) {
      if (getter.getName().startsWith("show")) {
        getter.setAccessible(true);
        shown.put(getter.getName(), getter.invoke(point));
      }
    }
    return shown;
  }
}
