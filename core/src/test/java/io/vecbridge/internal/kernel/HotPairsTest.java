package io.vecbridge.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HotPairsTest {
  private static List<Class<?>> classes;

  @BeforeAll
  static void define() throws Exception {
    classes =
        PointClasses.points(ClassSlots.COUNT + 2).stream().<Class<?>>map(Object::getClass).toList();
  }

  private static ClassPair pair(int left, int right) {
    return PairCache.get(classes.get(left), classes.get(right));
  }

  private static Object entry(HotPairs table, int left, int right) {
    return table.get(table.slots().of(classes.get(left)), table.slots().of(classes.get(right)));
  }

  @Test
  void eachClassHasItsOwnSlot() {
    ClassSlots slots = ClassSlots.holding(classes.subList(0, ClassSlots.COUNT));
    for (int i = 0; i < classes.size(); i++) {
      assertThat(slots.of(classes.get(i))).isEqualTo(i < ClassSlots.COUNT ? i + 1 : 0);
    }
  }

  @Test
  void aPairBringsTheSpacesOfBothClassesAndTheOtherKnownPairs() throws Exception {
    List<Object> points = PointClasses.points(2);
    Class<?> a = points.get(0).getClass();
    Class<?> b = points.get(1).getClass();
    HotPairs table = HotPairs.empty().with(PairCache.get(a, b));
    assertThat(table.get(1, 2)).isSameAs(PairCache.get(a, b));
    assertThat(table.get(1)).isSameAs(PairCache.get(a, a));
    assertThat(table.get(2)).isSameAs(PairCache.get(b, b));
    assertThat(List.of(table.get(2, 1), table.get(0), table.get(0, 1), table.get(1, 0)))
        .noneMatch(ClassPair.class::isInstance);
    assertThat(table.with(PairCache.get(b, b))).isSameAs(table);
    ClassPair back = PairCache.get(b, a);
    assertThat(table.with(pair(0, 0)).get(2, 1)).isSameAs(back);
  }

  @Test
  void aFullTableStaysAsItIs() {
    int last = ClassSlots.COUNT - 1;
    HotPairs table = HotPairs.empty();
    for (int i = 0; i < last; i++) {
      assertThat(table.wouldTake(classes.get(i))).isTrue();
      table = table.with(pair(i, i));
      assertThat(table.wouldTake(classes.get(i))).isFalse();
    }
    assertThat(table.with(pair(last, last + 1))).isSameAs(table);
    HotPairs full = table.with(pair(last, 0));
    assertThat(entry(full, last, 0)).isSameAs(pair(last, 0));
    assertThat(entry(full, last, last)).isSameAs(pair(last, last));
    assertThat(full.wouldTake(classes.get(last + 1))).isFalse();
    assertThat(full.with(pair(0, last + 1))).isSameAs(full);
  }

  @Test
  void pairsThatComeOneByOneReplaceTheTableOnlySoOften() throws Exception {
    List<Object> points = PointClasses.points(12);
    HotPairs table = HotPairs.empty();
    for (Object a : points) {
      for (Object b : points) {
        table = table.with(PairCache.get(a.getClass(), b.getClass()));
      }
    }
    assertThat(table.version()).isEqualTo(HotPairs.LAST_VERSION_FOR_PAIRS);
    assertThat(entry(table.with(pair(0, 0)), 0, 0)).isSameAs(pair(0, 0));
  }
}
