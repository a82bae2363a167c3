package io.vecbridge.derivation;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Points;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes whose files are missing or wrong, or whose fields are out of reach. */
class UnseenCodeTest {
  /** Each sample is a supplier of an operand, whose text tells the rest. */
  private static final String HEAD = "import java.util.*; import java.util.function.*; ";

  private static final String CACHING =
      """
      public class P {
        public final double x, y; private double norm = -1;
        public P(double x, double y) { this.x = x; this.y = y; }
        public double norm() { return norm < 0 ? norm = Math.hypot(x, y) : norm; }
        public String toString() { return "" + norm(); }
        public static Object make() { P p = new P(3, 4); p.norm(); return p; }
      }""";

  private static final String PLAIN =
      "public class P { public final double x, y; public P(double x, double y) { this.x = x; this.y = y; } }";

  private static final String TREE =
      """
      public class P {
        private double x, y; private P parent; private List<P> children = new ArrayList<>();
        public double getX() { return x; } public void setX(double v) { x = v; }
        public double getY() { return y; } public void setY(double v) { y = v; }
        public P getParent() { return parent; }
        public void setParent(P p) { parent = p; if (p != null) p.children.add(this); }
        public List<P> getChildren() { return children; }
        public void setChildren(List<P> all) { children = all; for (P child : all) child.parent = this; }
        public String toString() { return parent.children.size() + " " + children.size() + " " + (children.get(0).parent == this); }
        public static Object make() { P p = new P(); p.x = 3; p.setParent(new P()); new P().setParent(p); return p; }
      }""";

  @TempDir Path folder;

  private Path compile(String name, String source) throws IOException {
    return Sources.compile(folder.resolve(name), Map.of("P", HEAD + source));
  }

  private static Object make(ClassLoader loader, String name) throws ReflectiveOperationException {
    return loader.loadClass(name).getMethod("make").invoke(null);
  }

  private Object rebuilt(String loaded, String rebuilt) throws Exception {
    Object operand = make(Sources.loader(compile("classes", loaded), true), "P");
    compile("classes", rebuilt);
    return operand;
  }

  private static void always(Supplier<Object> result, String expected) {
    for (int round = 0; round < 7; round++) {
      assertThat(result.get()).hasToString(expected);
    }
  }

  @Test
  void aFileWithOtherMembersDoesNotCount() throws Exception {
    Object operand = rebuilt(CACHING, PLAIN);
    always(() -> Points.scale(operand, 2), "10.0");
  }

  @Test
  void norDoesTheFileOfAParentLoader() throws Exception {
    Path own = compile("child", CACHING);
    String sameMembers = CACHING.replace("norm < 0 ? norm = Math.hypot(x, y) : norm", "norm");
    try (URLClassLoader parent = Sources.loader(compile("parent", sameMembers), true);
        URLClassLoader urls =
            new URLClassLoader(new URL[] {own.toUri().toURL()}, parent) {
              @Override
              public Class<?> loadClass(String name) throws ClassNotFoundException {
                return name.equals("P") && findLoadedClass(name) == null
                    ? findClass(name)
                    : super.loadClass(name);
              }
            }) {
      byte[] bytes = Files.readAllBytes(own.resolve("P.class"));
      ClassLoader defining =
          new ClassLoader(parent) {
            {
              defineClass("P", bytes, 0, bytes.length);
            }
          };
      for (ClassLoader child : List.of(urls, defining)) {
        Object operand = make(child, "P");
        always(() -> Points.scale(operand, 2), "10.0");
      }
    }
  }

  @Test
  void anOperandThatMovesIsAnErrorWhateverTheFileSays() throws Exception {
    String source =
        """
        public class P {
          public double x, y; static P last; static int calls;
          public P(double x, double y) { this.x = x; this.y = y; BODY }
          public static Object make() { return last = new P(3, 4); }
        }""";
    for (int after : new int[] {1, 8}) {
      Object operand =
          rebuilt(
              source.replace("BODY", "if (calls++ >= " + after + ") { last.x = x; last.y = y; }"),
              source.replace("BODY", ""));
      for (int round = 1; round < after; round++) {
        assertThat(Points.length(Points.scale(operand, 2))).isEqualTo(10);
      }
      for (int round = 0; round < 2; round++) {
        assertThatThrownBy(() -> Points.scale(operand, 2))
            .hasMessageContaining("changes the operand");
        assertThat(Points.convert(operand, double[].class)).containsExactly(3, 4);
      }
    }
  }

  @Test
  void andSoIsACallThatReturnsItsReceiver() throws Exception {
    String source =
        """
        public class P {
          private final double x, y; static int calls;
          private P(double x, double y) { this.x = x; this.y = y; }
          public double x() { return x; } public double y() { return y; }
          public P withX(double v) { return SAME new P(v, y); } public P withY(double v) { return SAME new P(x, v); }
          public static Object make() { return new P(3, 4); }
        }""";
    Object operand =
        rebuilt(source.replace("SAME", "v == x || v == y ? this :"), source.replace("SAME", ""));
    for (int round = 0; round < 7; round++) {
      assertThatThrownBy(() -> Points.scale(operand, 1))
          .hasMessageContaining("returns the operand");
      assertThat(Points.length(Points.scale(operand, 2))).isEqualTo(10);
    }
  }

  @Test
  void withoutAFileNoCodeGetsAnObjectOfTheOperand() throws Exception {
    Object operand = make(Sources.loader(compile("classes", TREE), false), "P");
    always(() -> Points.scale(operand, 2), "1 1 false");
    assertThat(operand).hasToString("1 1 true");
  }

  @Test
  void withoutAFileAnInternedPointIsNotWrittenTo() throws Exception {
    String source =
        """
        public class P {
          static final P ZERO = new P(0, 0); public final double x, y; public String note;
          private P(double x, double y) { this.x = x; this.y = y; }
          public static P of(double x, double y) { return x == 0 && y == 0 ? ZERO : new P(x, y); }
          public String toString() { return note + " " + ZERO.note; }
          public static Object make() { P p = of(3, 4); p.note = "mine"; return p; }
        }""";
    Object operand = make(Sources.loader(compile("classes", source), false), "P");
    always(() -> Points.scale(operand, 0), "mine null");
  }

  @Test
  void withoutAFileARecordIsTriedOnDecoys() throws Exception {
    String source =
        """
        public record P(List<String> tags, List<Team> rivals, Optional<Team> ally, Team team, Runnable action, double x, double y) {
          public static class Team { final List<P> members = new LinkedList<>(); int size; Runnable leader = () -> {}; }
          public P { Objects.requireNonNull(team); tags = List.copyOf(tags); BODY }
          public String toString() { return tags + " " + team.size + " " + rivals.get(0).size + " " + x; }
          public static Object make() {
            Team team = new Team();
            return new P(List.of("a"), new ArrayList<>(List.of(new Team())), Optional.of(team), team, () -> team.size++, 3, 4);
          }
        }""";
    Object harmless =
        make(Sources.loader(compile("harmless", source.replace("BODY", "")), false), "P");
    always(() -> Points.scale(harmless, 2), "[a] 0 0 6.0");
    List<String> bodies =
        List.of(
            "team.size++;",
            "team.members.add(null);",
            "action.run();",
            "rivals.get(0).size++;",
            "ally.get().size++;");
    for (String body : bodies) {
      Object operand =
          make(
              Sources.loader(
                  compile("" + bodies.indexOf(body), source.replace("BODY", body)), false),
              "P");
      List<String> before = Reachable.from(operand);
      assertThatThrownBy(() -> Points.scale(operand, 2), body)
          .hasMessageContaining("may change a component");
      assertThat(Reachable.from(operand)).isEqualTo(before);
    }
  }

  private Object inModule(String directive, String source) throws Exception {
    Path classes =
        Sources.compile(
            Files.createTempDirectory(folder, "module"),
            Map.of(
                "module-info",
                "module app { exports app; " + directive + " }",
                "app/P",
                "package app; " + HEAD + source));
    ModuleLayer boot = ModuleLayer.boot();
    ModuleLayer layer =
        boot.defineModulesWithOneLoader(
            boot.configuration()
                .resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("app")),
            getClass().getClassLoader());
    return make(layer.findLoader("app"), "app.P");
  }

  @Test
  void aClosedPackageIsRefusedWithTheLineThatOpensIt() throws Exception {
    Object closed = inModule("", TREE);
    assertThatThrownBy(() -> Points.scale(closed, 2))
        .hasMessageContainingAll("may change the operand's", "\"opens app;\"");
    assertThat(closed).hasToString("1 1 true");
    Object open = inModule("opens app;", TREE);
    always(() -> Points.scale(open, 2), "1 1 false");
    assertThat(open).hasToString("1 1 true");
  }

  @Test
  void itsClassFilesStillTellCachesFromState() throws Exception {
    Object caching = inModule("", CACHING);
    always(() -> Points.scale(caching, 2), "10.0");
    String bean =
        """
        public class P implements Cloneable {
          public double x, y; private transient String name; private final Object lock = new Object(); FIELD
          public String getName() { return name; } public void setName(String v) { name = v; }
          public String toString() { return name + x; }
          public static Object make() { P p = new P(); p.x = 3; p.name = "a"; return p; }
        }""";
    Object named = inModule("", bean.replace("FIELD", ""));
    always(() -> Points.scale(named, 2), "a6.0");
    String hidden = "private int geohash; public void place() { geohash = 7; }";
    Object losing = inModule("", bean.replace("FIELD", hidden));
    assertThatThrownBy(() -> Points.scale(losing, 2))
        .hasMessageContainingAll("cannot keep geohash", "opens app");
    String clone =
        "public P clone() { try { return (P) super.clone(); } catch (Exception e) { throw new Error(e); } }";
    Object cloning = inModule("", bean.replace("FIELD", hidden + clone));
    always(() -> Points.scale(cloning, 2), "a6.0");
  }

  @Test
  void aCopyInAClosedPackageMustLeaveEachFieldRight() throws Exception {
    String source =
        """
        public class P implements Cloneable {
          public double x = 3, y = 4; FIELDS
          public P copy() { try { P copy = (P) super.clone(); COPYING return copy; } catch (Exception e) { throw new Error(e); } }
          private int hidden; public void hide() { hidden++; } private P() {}
          public static Object make() { return new P(); }
        }""";
    List<List<String>> cases =
        List.of(
            List.of(
                "private double n; public double n() { return n != 0 ? n : (n = x); }",
                "",
                "cannot keep n"),
            List.of(
                "private double n; public double rate; public double n() { return n != 0 ? n : (n = x * rate); }",
                "",
                "cannot keep n"),
            List.of(
                "private final double[] out = {0}; public double[] out() { out[0] = x; return out; }",
                "", "operand's out"),
            List.of(
                "private int hits; public void hit() { hits++; }",
                "copy.hits = 0;",
                "cannot keep hits"),
            List.of("private int copies;", "copies++;", "may change the operand's copies"),
            List.of(
                "public static final List<P> ALL = new ArrayList<>();",
                "ALL.add(copy);",
                "changes the static P.ALL"));
    for (List<String> each : cases) {
      Object operand =
          inModule("", source.replace("FIELDS", each.get(0)).replace("COPYING", each.get(1)));
      assertThatThrownBy(() -> Points.scale(operand, 2), each.get(0))
          .hasMessageContainingAll(each.get(2), "opens app");
    }
  }

  /**
   * Every JDK denies a write to a final field of a hidden class, as later ones will for all
   * classes.
   */
  @Test
  void aFinalFieldIsWrittenOnlyIfItMustBeAndADenialIsNamed() throws Exception {
    String source =
        """
        package io.vecbridge.derivation;
        class Hidden {
          final String name; final int stamp = Integer.getInteger("vecbridge.stamp", 0); final double x, y;
          Hidden(String name, double x, double y) { this.name = name; this.x = x; this.y = y; }
        }""";
    byte[] bytes =
        Files.readAllBytes(
            Sources.compile(folder, Map.of("Hidden", source))
                .resolve("io/vecbridge/derivation/Hidden.class"));
    Object operand =
        MethodHandles.lookup()
            .defineHiddenClass(bytes, true)
            .lookupClass()
            .getDeclaredConstructors()[0]
            .newInstance("a", 3, 4);
    assertThat(Points.add(operand, p(1, 1))).extracting("name", "x").containsExactly("a", 4.0);
    System.setProperty("vecbridge.stamp", "1");
    try {
      assertThatThrownBy(() -> Points.add(operand, p(1, 1)))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContainingAll(
              "final field stamp", "--enable-final-field-mutation=ALL-UNNAMED");
    } finally {
      System.clearProperty("vecbridge.stamp");
    }
  }
}
