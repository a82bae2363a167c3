package io.vecbridge.internal.introspect.bytecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each method of the sample says which fields its result depends on, and which it changes. */
class SimulationTest {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Expect {
    String reads() default "";

    String changes() default "";

    boolean unknown() default false;
  }

  static class Part {
    int count;

    int peek() {
      return count;
    }

    int next() {
      return ++count;
    }

    void hook() {}
  }

  @SuppressWarnings({"UnusedMethod", "OperatorPrecedence", "UnnecessaryStringBuilder"})
  static final class Sample {
    int i;
    long l;
    float f;
    double d;
    int flag;
    long[] longs;
    int[] ints;
    Object object;
    Part part;
    List<Part> parts;
    List<String> names;
    Consumer<Object> listener;

    // The first operand shows whether the stack is in order after what follows it.

    @Expect(reads = "d f flag i l")
    double arithmetic() {
      return flag + (-i % 3 + (-l / 7L << 2 >> i >>> 1 & 9L | 1L ^ l) * -f - -d * 2.5 + 1e10f);
    }

    @Expect(reads = "d f flag i l")
    double casts() {
      return flag
          + (double)
              ((byte) (short) (char) (int) (long) (float) i
                  + (int) f
                  + (long) d
                  + (float) l
                  + (float) d
                  + (int) d);
    }

    @Expect(reads = "d f flag i l")
    int comparisons() {
      return flag + (l > 100_000 && f < 1 && d >= 2 && i != 300 ? 1 : 0);
    }

    @Expect(reads = "flag i ints l longs", changes = "i ints l longs")
    long duplications() {
      return flag + (longs[0]++ + ints[1]++ + (longs[1] = l++) + (ints[0] = i++));
    }

    @Expect(reads = "flag i")
    int tableSwitch() {
      return flag
          + switch (i) {
            case 1 -> 5;
            case 2 -> 6;
            case 3 -> 7;
            default -> 8;
          };
    }

    @Expect(reads = "d i")
    double lookupSwitch() {
      double result = 0;
      switch (i) {
        case 10 -> result = 1;
        case 10_000 -> result = d;
        default -> {}
      }
      return result;
    }

    @Expect(changes = "f")
    void whatFollowsASwitchIsStillRead() {
      switch (i) {
        case 178, 179, 180, 181 -> Objects.requireNonNull(object);
        default -> {}
      }
      switch (flag) {
        case 181 -> Objects.requireNonNull(object);
        case 46_517 -> Objects.requireNonNull(part);
        default -> {}
      }
      f = 1;
    }

    @Expect(reads = "d")
    double aCheckThatThrowsDecidesNothing() {
      if (i < 0 || l < 0) {
        throw new IllegalStateException("negative " + f);
      }
      double result = f;
      Objects.requireNonNull(String.valueOf(result));
      result = d;
      return result;
    }

    @Expect(reads = "d i")
    double anEarlyReturnDoes() {
      if (i < 0) {
        return 0;
      }
      return d;
    }

    @Expect(reads = "d i object")
    double loopsAndHandlers() {
      double sum = 0;
      for (int k = 0; k < i; k += 1000) {
        synchronized (this) {
          sum += object instanceof String ? d : 0;
        }
      }
      return sum;
    }

    @Expect(reads = "d")
    double anObjectIsFollowedFieldByField() {
      Sample other = new Sample();
      other.f = f;
      other.d = i;
      other.d = d;
      return other.d;
    }

    @Expect(reads = "d l")
    double arrays() {
      double[][] grid = new double[2][3];
      Object[] boxes = new Object[] {l};
      double[] row = {d};
      return grid.length + row[0] + (Long) boxes[0];
    }

    @Expect(reads = "i names part")
    String questions() {
      return new StringBuilder().append(part).append(i).toString() + part.peek() + names.size();
    }

    @Expect(reads = "part", changes = "part")
    int aQuestionThatChanges() {
      return Objects.requireNonNull(part).next();
    }

    @Expect(changes = "listener names part")
    void commands() {
      part.hook();
      listener.accept(i);
      Collections.sort(names);
    }

    @Expect(changes = "parts")
    void elementsOfACopy() {
      new ArrayList<>(parts).forEach(Part::next);
    }

    @Expect(changes = "part")
    void aLoopIsRepeatedUntilItsVariablesAreKnown() {
      Part first = new Part();
      Part second = first;
      Part third = first;
      for (int k = 0; k < 3; k++) {
        first.count++;
        first = second;
        second = third;
        third = part;
      }
    }

    @Expect(reads = "d")
    int aCountDependsOnItsLoop() {
      int count = 0;
      do {
        count++;
      } while (count < d);
      return count;
    }

    @Expect(reads = "flag i")
    int bothSidesOfAnOrDecide() {
      int result = 0;
      if (i < 0 || flag < 0) {
        result = 1;
      }
      return result;
    }

    @Expect(reads = "d part", changes = "part")
    int whatIsWrittenOutsideIsReadBack() {
      part.count = (int) d;
      return part.count;
    }

    @Expect(reads = "listener", changes = "listener")
    boolean aResultDoesNotMakeACallbackHarmless() {
      return listener.andThen(listener) == null;
    }

    @Expect(changes = "listener")
    void aCallbackThatTheJdkCalls() {
      List.of(1).forEach(listener);
    }

    @Expect(reads = "names", changes = "names")
    boolean aMethodOfTheJdkWritesUnlessItIsListed() {
      return names.retainAll(List.of());
    }

    @Expect(changes = "ints names")
    void argumentsThatTheJdkFills() {
      Arrays.fill(ints, 1);
      Collections.addAll(names, "a");
    }

    @Expect(changes = "object")
    void anArrayThatACollectionFills() {
      names.toArray((Object[]) object);
    }

    @Expect(changes = "object")
    void aDestinationOfAwt() {
      new java.awt.geom.AffineTransform().transform(new java.awt.Point(), (java.awt.Point) object);
    }

    @Expect(changes = "names")
    void anIteratorThatRemoves() {
      names.iterator().remove();
    }

    @Expect(reads = "object", changes = "object")
    int aNameThatOnlyStartsLikeAGetter() {
      return ((java.util.concurrent.atomic.AtomicInteger) object).getAndIncrement();
    }

    @Expect(changes = "object")
    void aCallbackThatIsNamedLikeAGetter() {
      int unused = ((java.util.function.IntSupplier) object).getAsInt();
    }

    @Expect(unknown = true)
    void aStaticMethodOfTheJdkThatIsNotListed() {
      System.setProperty("a", "b");
    }

    @Expect(unknown = true)
    void aFileThatIsOpened() throws java.io.IOException {
      java.io.FileReader unused =
          new java.io.FileReader("a", java.nio.charset.StandardCharsets.UTF_8);
    }

    enum Tool {
      LOOK,
      TOUCH {
        @Override
        void use(Part part) {
          part.count++;
        }
      };

      void use(Part part) {}
    }

    @Expect(changes = "part")
    void theBodyOfAnEnumConstant() {
      Tool.valueOf("TOUCH").use(part);
    }

    @Expect(unknown = true)
    native void nativeCode();

    @Expect(changes = "part", unknown = true)
    void reflection() throws ReflectiveOperationException {
      Part.class.getMethod("next").invoke(part);
    }

    @Expect(reads = "i")
    int recursionOnNumbers() {
      return gcd(i, 12);
    }

    private static int gcd(int a, int b) {
      return b == 0 ? a : gcd(b, a % b);
    }

    @Expect(unknown = true)
    void tooManyCalls() {
      fourTimes(() -> fourTimes(() -> fourTimes(() -> wide(1))));
    }

    private static void fourTimes(Runnable step) {
      step.run();
      step.run();
      step.run();
      step.run();
    }

    private static int wide(int n) {
      return gcd(n, 1) + gcd(n, 2) + gcd(n, 3) + gcd(n, 4) + gcd(n, 5) + gcd(n, 6) + gcd(n, 7)
          + gcd(n, 8);
    }

    @Expect(reads = "ints longs", changes = "ints")
    long copiesAreOwn() {
      long[] copy = longs.clone();
      copy[0] = 1;
      System.arraycopy(copy, 0, ints, 0, 1);
      return copy[1] + ints.length;
    }
  }

  @TestFactory
  Stream<DynamicTest> readsAndChanges() {
    return Arrays.stream(Sample.class.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(Expect.class))
        .map(method -> dynamicTest(method.getName(), () -> check(method)));
  }

  private static void check(Method method) {
    Simulation simulation = new Simulation(new ClassFiles(Sample.class));
    Value result = simulation.call(method, List.of(simulation.operand()));
    Expect expected = method.getAnnotation(Expect.class);
    assertThat(names(result.sources().stream())).as("%s", method).isEqualTo(expected.reads());
    assertThat(names(simulation.effects().stream().map(Effect::target)))
        .as("%s", method)
        .isEqualTo(expected.changes());
    assertThat(simulation.effects().stream().anyMatch(Effect::isUnknown))
        .as("%s", method)
        .isEqualTo(expected.unknown());
  }

  private static String names(Stream<Object> sources) {
    return sources
        .flatMap(source -> source instanceof Field field ? Stream.of(field.getName()) : Stream.of())
        .distinct()
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
