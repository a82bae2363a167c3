package io.vecbridge.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes point classes from idioms that programs use. Each has {@code make(x, y)}, which builds one
 * with some history; {@code moved(x, y)}, which moves it in the class's own way; and getters whose
 * names start with "show".
 */
final class Grammar {
  /** What the idioms need, in other classes. */
  static final String HELPERS =
      """
      import java.util.*;
      public class World {
        public static final List<Object> HEARD = new ArrayList<>();
        public static final Layer DEFAULT = new Layer("default");
        public static final Deque<Vec> POOL = new ArrayDeque<>();
        public static final List<Runnable> BUS = new ArrayList<>(List.of(() -> HEARD.add("bus")));
        private static final Vec TMP = new Vec();
        static double length(double x, double y) { return TMP.set(x, y).length(); }
        static double deep(int n, double v) { return n == 0 ? v : deep(n - 1, v); }
        static void tell(Layer layer) { relay(layer); }
        private static void relay(Layer layer) { for (Layer l = layer; l != null; l = l.outer) l.moves++; }
        static void log(double v) { System.getLogger("moves").log(System.Logger.Level.TRACE, "at " + v); }
      }
      class Vec {
        double a, b;
        Vec set(double a, double b) { this.a = a; this.b = b; return this; }
        double length() { return Math.hypot(a, b); }
        public String toString() { return a + " " + b; }
      }
      class Layer {
        final String name; final List<Object> members = new ArrayList<>(); Layer outer; int moves;
        Layer(String name) { this.name = name; }
        void moved() { moves++; }
        void post() { World.HEARD.add(name); }
        int cell(double v) { return (int) Math.floor(v / name.length()); }
      }
      interface Listener { void moved(Object source, double v); }
      interface Db { long insert(Object row); }
      interface Metric { double of(double x, double y); }
      class Manhattan implements Metric { public double of(double x, double y) { return Math.abs(x) + Math.abs(y); } }
      """;

  /**
   * In each piece, # stands for a number of its own, and P for the class.
   *
   * @param onMove runs after each change of an axis, in a class that has setters
   * @param history runs on a new point {@code p}
   * @param kind which classes can have it: {@code any}, {@code cache} or {@code setters}
   * @param isUnknown whether its code cannot be followed or must not run, so that a call may be
   *     refused
   */
  record Idiom(
      String name,
      String kind,
      boolean isUnknown,
      String members,
      String onCreate,
      String onMove,
      String history) {}

  private static Idiom state(String name, String members, String history) {
    return new Idiom(name, "any", false, members, "", "", history);
  }

  private static Idiom cache(String name, String members, String invalidate) {
    return new Idiom(name, "cache", false, members, "", invalidate, "p.show#();");
  }

  private static Idiom tracking(String name, String members, String onMove, String history) {
    return new Idiom(name, "setters", false, members, "", onMove, history);
  }

  private static Idiom unknown(Idiom known) {
    return new Idiom(
        known.name, known.kind, true, known.members, known.onCreate, known.onMove, known.history);
  }

  static final List<Idiom> IDIOMS =
      List.of(
          state(
              "name",
              "private String n#; void name#(String n) { n# = n; } Object show#() { return n#; }",
              "p.name#(\"a\");"),
          state("transient", "transient int t#; Object show#() { return t#; }", "p.t# = 7;"),
          state(
              "counter",
              "private int c#; void hit#() { c#++; } Object show#() { return c#; }",
              "p.hit#();"),
          state(
              "tags",
              "private final List<String> g# = new ArrayList<>(); List<String> tags#() { return g#; } Object show#() { return g#; }",
              "p.tags#().add(\"t\");"),
          state(
              "link",
              """
              Layer l#;
              boolean leave#() { return l# != null && out#(l#, this); }
              static boolean out#(Layer l, P p) { boolean was = l.members.remove(p); if (was) p.l# = null; return was; }
              void join#(Layer l) { l# = l; l.members.add(this); }
              Object show#() { return l# == null ? null : l#.name; }""",
              "p.join#(new Layer(\"top\"));"),
          state(
              "lazy id",
              "Db d#; private Long k#; void key#(Long k) { k# = k; } Object show#() { if (k# == null) k# = d#.insert(this); return k#; }",
              "p.d# = row -> { World.HEARD.add(row); return 1; }; p.key#(42L);"),
          state(
              "drawn id",
              "private static long next#; private Long k#; Object show#() { if (k# == null) k# = 41 + ++next#; return k#; }",
              "next# = 0; p.show#();"),
          state(
              "target",
              "private Vec v#; void aim#(Vec v) { v# = v; } Object show#() { if (v# != null && Math.abs(v#.a - x) > 99) v# = null; return v#; }",
              "p.aim#(new Vec().set(1, 2));"),
          new Idiom(
              "registered",
              "any",
              false,
              "final Layer r# = World.DEFAULT; Object show#() { return r#.name; }",
              "r#.members.add(this);",
              "",
              ""),
          cache(
              "sentinel",
              "private double s# = -1; Object show#() { if (s# < 0) s# = Math.hypot(x, y); return s#; }",
              "s# = -1;"),
          cache(
              "open cache",
              "Double s#; Object show#() { return s# != null ? s# : (s# = x * y); }",
              "s# = null;"),
          cache(
              "dirty flag",
              "private boolean d# = true; private double s#; private void fill#() { s# = x - y; d# = false; } Object show#() { if (d#) fill#(); return s#; }",
              "d# = true;"),
          cache(
              "two guards",
              "private boolean d#; private Vec s#; Object show#() { if (d# || s# == null) { s# = new Vec().set(y, x); d# = false; } return s#; }",
              "d# = true;"),
          cache(
              "helper",
              "private double s# = Double.NaN; Object show#() { if (Double.isNaN(s#)) s# = World.deep(3, World.length(x, y)); return s#; }",
              "s# = Double.NaN;"),
          cache(
              "locked",
              "private volatile String s#; Object show#() { if (s# == null) synchronized (this) { if (s# == null) s# = x + \"/\" + y; } return s#; }",
              "s# = null;"),
          cache(
              "map",
              "private final Map<String, Double> s# = new HashMap<>(); Object show#() { return s#.computeIfAbsent(\"k\", k -> x + y); }",
              "s#.clear();"),
          cache(
              "atomic",
              "private final AtomicReference<Double> s# = new AtomicReference<>(); Object show#() { if (s#.get() == null) s#.set(2 * x); return s#.get(); }",
              "s#.set(null);"),
          cache(
              "updater",
              """
              private static final AtomicReferenceFieldUpdater<P, Double> U# = AtomicReferenceFieldUpdater.newUpdater(P.class, Double.class, "s#");
              private volatile Double s#;
              Object show#() { if (s# == null) U#.compareAndSet(this, null, x * 3); return s#; }""",
              "U#.set(this, null);"),
          cache(
              "var handle",
              """
              private static final VarHandle H#;
              static { try { H# = MethodHandles.lookup().findVarHandle(P.class, "s#", Double.class); } catch (Exception e) { throw new Error(e); } }
              private Double s#;
              Object show#() { Double v = (Double) H#.getAcquire(this); if (v == null) H#.setRelease(this, v = y * 3); return v; }""",
              "H#.setRelease(this, (Double) null);"),
          cache(
              "reflection",
              """
              private Double s#;
              private static void put#(P p, Double v) { try { P.class.getDeclaredField("s#").set(p, v); } catch (Exception e) { throw new Error(e); } }
              Object show#() { if (s# == null) put#(this, x + 1); return s#; }""",
              "put#(this, null);"),
          unknown(
              cache(
                  "field by a computed name",
                  """
              private Double s#;
              private static void put#(P p, Double v) { try { P.class.getDeclaredField("s".concat("#")).set(p, v); } catch (Exception e) { throw new Error(e); } }
              Object show#() { if (s# == null) put#(this, x + 1); return s#; }""",
                  "put#(this, null);")),
          cache(
              "own lambda",
              "private final Metric m# = (a, b) -> a - b; private Double s#; Object show#() { if (s# == null) s# = m#.of(x, y); return s#; }",
              "s# = null;"),
          cache(
              "static lambda",
              "private static final Metric M# = Math::max; private Double s#; Object show#() { if (s# == null) s# = M#.of(x, y); return s#; }",
              "s# = null;"),
          new Idiom(
              "given lambda",
              "cache",
              true,
              "Metric m#; private Double s#; Object show#() { if (s# == null) s# = m#.of(x, y); return s#; }",
              "",
              "s# = null;",
              "p.m# = Math::min; p.show#();"),
          cache(
              "scratch",
              "private final Vec s# = new Vec(); Object show#() { return s#.set(x, y); }",
              ""),
          cache(
              "lazy scratch",
              "private Vec s#; Object show#() { if (s# == null) s# = new Vec(); s#.a = x; return s#; }",
              ""),
          cache(
              "rectangle",
              "final java.awt.geom.Rectangle2D s# = new java.awt.geom.Rectangle2D.Double(); Object show#() { s#.setRect(x, y, 1, 1); return s#; }",
              ""),
          cache(
              "lazy array",
              "private double[] s#; private boolean d# = true; Object show#() { if (d#) { d# = false; if (s# == null) s# = new double[1]; s#[0] = x; } return s#[0]; }",
              "d# = true;"),
          cache(
              "nested",
              "private double n# = -1; private String s#; private double n#() { if (n# < 0) n# = x * x; return n#; } Object show#() { if (s# == null) s# = \"\" + n#(); return s#; }",
              "n# = -1; s# = null;"),
          cache(
              "table",
              "private static final double[] T# = {2, 3}; private final int k# = Integer.parseInt(\"1\"); private Double s#; Object show#() { if (s# == null) s# = x * T#[k#]; return s#; }",
              "s# = null;"),
          cache(
              "keyed map",
              "private final Map<String, String> s# = new TreeMap<>(); Object at#(String k) { return s#.computeIfAbsent(k, q -> q + x); } Object show#() { return \"\" + at#(\"a\") + at#(\"b\"); }",
              "s#.clear();"),
          cache(
              "lazy view",
              "private DoubleSupplier s#; Object show#() { if (s# == null) s# = () -> x; return s#.getAsDouble(); }",
              ""),
          cache(
              "default callback",
              "private DoubleSupplier s# = () -> at#(); private double at#() { return y; } void use#(DoubleSupplier s) { s# = s; } Object show#() { return s#.getAsDouble(); }",
              ""),
          state(
              "replaced callback",
              "private DoubleSupplier s# = () -> at#(); private double at#() { return y; } void use#(DoubleSupplier s) { s# = s; } Object show#() { return s#.getAsDouble(); }",
              "p.use#(() -> 7);"),
          state(
              "scratch with state",
              "private final Vec s# = new Vec(); void weigh#(double w) { s#.b = w; } Vec at#() { s#.a = x; return s#; } Object show#() { return at#(); }",
              "p.weigh#(7);"),
          cache(
              "cached point",
              "private P s#; Object show#() { if (s# == null) s# = x == y ? this : new P(y, x); return s#.x; }",
              "s# = null;"),
          state(
              "lazy child",
              "private P s#; int n#; P child#() { if (s# == null) s# = new P(0, 0); return s#; } Object show#() { return s# == null ? 0 : s#.n#; }",
              "p.child#().n# = 7;"),
          cache(
              "list scratch",
              "private final List<Double> s# = new ArrayList<>(); Object show#() { s#.clear(); s#.add(x); return s#; }",
              ""),
          cache(
              "text scratch",
              "private final StringBuilder s# = new StringBuilder(); Object show#() { s#.setLength(0); return s#.append(y); }",
              ""),
          cache(
              "callback",
              "private final DoubleSupplier s# = () -> sum#(); private double sum#() { return x + y; } Object show#() { return s#.getAsDouble(); }",
              ""),
          cache(
              "inner object",
              "class In# { int uses; double at() { return x; } } private final In# s# = new In#(); Object show#() { return s#.at(); }",
              ""),
          tracking(
              "modified",
              "private boolean m#; void save#() { m# = false; } Object show#() { return m#; }",
              "m# = true;",
              "p.save#();"),
          tracking(
              "version",
              "private int v#, seen# = -1; private double s#; Object show#() { if (seen# != v#) { s# = x * x; seen# = v#; } return s#; }",
              "v#++;",
              "p.show#();"),
          tracking(
              "eager",
              "private double e#; Object show#() { return e#; }",
              "e# = World.length(x, y);",
              ""),
          tracking(
              "trail",
              "private final List<Vec> t# = new ArrayList<>(); Object show#() { return t#; }",
              "t#.add(new Vec().set(x, y));",
              ""),
          tracking(
              "lazy trail",
              "private List<Vec> t#; Object show#() { return t#; }",
              "if (t# == null) t# = new ArrayList<>(); t#.add(new Vec().set(y, x));",
              ""),
          tracking(
              "first question",
              "private double n#; double near#(double q) { if (n# == 0) n# = 99 + x + q; return n#; } Object show#() { return n#; }",
              "",
              "p.near#(1);"),
          tracking(
              "replaceable bounds",
              "private Vec b# = new Vec(); void use#(Vec b) { b# = b; } Object show#() { return b#; }",
              "b#.set(x, y);",
              ""),
          tracking(
              "children",
              "private final List<Layer> l# = new ArrayList<>(); void add#(Layer l) { l#.add(l); } Object show#() { return l#.size(); }",
              "for (Layer l : l#) l.moves++;",
              "p.add#(new Layer(\"child\"));"),
          tracking(
              "posting layer",
              "Layer l#; private double e#; Object show#() { return e#; }",
              "e# = x - y; if (l# != null) l#.post();",
              "p.l# = new Layer(\"loud\");"),
          tracking(
              "corners",
              "private final Vec[] c# = {new Vec(), new Vec()}; Object show#() { return Arrays.asList(c#); }",
              "for (Vec c : c#) c.set(x, y);",
              ""),
          tracking(
              "latch",
              "private int h#; Object show#() { if (h# == 0 && x > 0) h# = 1; return h#; }",
              "",
              "p.show#();"),
          tracking(
              "best",
              "private double h#; Object show#() { if (y > h#) h# = y; return h#; }",
              "",
              "p.show#();"),
          new Idiom(
              "home",
              "setters",
              false,
              "private final Vec h#; Object show#() { return h#; }",
              "h# = new Vec().set(x, y);",
              "",
              ""),
          tracking(
              "listeners",
              "private final List<Listener> l# = new ArrayList<>(); void listen#(Listener l) { l#.add(l); } Object show#() { return l#.size(); }",
              "for (Listener l : l#) l.moved(this, x);",
              "p.listen#((s, v) -> World.HEARD.add(s));"),
          tracking(
              "listener",
              "Listener l#; Object show#() { return l# != null; }",
              "if (l# != null) l#.moved(this, y);",
              "p.l# = (s, v) -> World.HEARD.add(s);"),
          tracking(
              "parents",
              "Layer l#; Object show#() { return l#.name; }",
              "World.tell(l#);",
              "p.l# = new Layer(\"in\"); p.l#.outer = new Layer(\"out\");"),
          tracking(
              "cell",
              "Layer l#; private int c#; Object show#() { return c#; }",
              "if (l# != null) c# = l#.cell(x);",
              "p.l# = new Layer(\"grid\"); p.moved(x, y);"),
          tracking(
              "metric",
              "Metric m#; private double c#; Object show#() { return c#; }",
              "if (m# != null) c# = m#.of(x, y);",
              "p.m# = new Manhattan(); p.moved(x, y);"),
          tracking("log", "", "World.log(x);", ""),
          unknown(tracking("bus", "", "World.BUS.forEach(Runnable::run);", "")),
          unknown(
              tracking(
                  "static layer",
                  "Layer l#; Object show#() { return l#.name; }",
                  "World.DEFAULT.moved();",
                  "p.l# = World.DEFAULT;")),
          unknown(
              tracking(
                  "pool",
                  "private Vec v#; Object show#() { return v#; }",
                  "if (v# != null) World.POOL.push(v#); v# = (World.POOL.isEmpty() ? new Vec() : World.POOL.pop()).set(x, y);",
                  "")));

  /** How a class moves. */
  enum Style {
    SETTERS(
        "private double x, y;",
        "void setX(double v) { x = v; changed(); } void setY(double v) { y = v; changed(); }",
        "setX(a); setY(b); return this;"),
    SKIPPING(
        "private double x, y;",
        "void setX(double v) { if (v != x) { x = v; changed(); } } void setY(double v) { if (v == y) return; y = v; changed(); }",
        SETTERS.moved),
    FLUENT(
        "private double x, y;",
        "P x(double v) { x = v; changed(); return this; } P y(double v) { y = v; changed(); return this; }",
        "return x(a).y(b);"),
    WHOLE(
        "private double x, y;",
        "void set(double a, double b) { x = a; y = b; changed(); }",
        "set(a, b); return this;"),
    BESIDE_FIELDS("double x, y;", WHOLE.setters, WHOLE.moved),
    /** It has no setters, so its oracle is built at the new coordinates, as is that of the next. */
    FIELDS("double x, y;", "", "return null;"),
    FINAL("private final double x, y;", "", "return null;");

    final String axes;
    final String setters;
    final String moved;

    Style(String axes, String setters, String moved) {
      this.axes = axes;
      this.setters = setters;
      this.moved = moved;
    }
  }

  record Specimen(String name, Style style, List<Idiom> idioms) {
    /** Each idiom alone: with setters, and without them if it can be. */
    static List<Specimen> single() {
      List<Specimen> all = new ArrayList<>();
      for (Idiom idiom : IDIOMS) {
        all.add(new Specimen("S" + all.size(), Style.SETTERS, List.of(idiom)));
        if (!idiom.kind.equals("setters")) {
          all.add(
              new Specimen(
                  "S" + all.size(),
                  all.size() % 4 == 1 ? Style.FIELDS : Style.FINAL,
                  List.of(idiom)));
        }
      }
      return all;
    }

    static Specimen random(String name, Random random) {
      Style style = List.of(Style.values()).get(random.nextInt(Style.values().length));
      List<Idiom> idioms = new ArrayList<>(IDIOMS);
      idioms.removeIf(idiom -> style.setters.isEmpty() && idiom.kind.equals("setters"));
      Collections.shuffle(idioms, random);
      List<Idiom> chosen = idioms.subList(0, 1 + random.nextInt(4));
      if (chosen.stream().anyMatch(idiom -> idiom.name.equals("registered"))) {
        // Its getter would register a point, which is no change of ours.
        chosen.removeIf(idiom -> idiom.name.equals("cached point"));
      }
      return new Specimen(name, style, chosen);
    }

    /**
     * A constructor that registers cannot run, and nothing else makes a callback or a cache's map.
     */
    boolean mayBeRefused() {
      return idioms.stream().anyMatch(Idiom::isUnknown)
          || (has("registered")
              && Stream.of("callback", "default callback", "map", "keyed map", "atomic")
                  .anyMatch(this::has));
    }

    boolean has(String idiom) {
      return idioms.stream().anyMatch(each -> each.name.equals(idiom));
    }

    private String all(Function<Idiom, String> piece) {
      StringBuilder code = new StringBuilder();
      for (int i = 0; i < idioms.size(); i++) {
        code.append(piece.apply(idioms.get(i)).replace("#", String.valueOf(i))).append('\n');
      }
      return code.toString();
    }

    String source() {
      boolean moves = !style.setters.isEmpty();
      return String.join(
              "\n",
              "import java.lang.invoke.*; import java.util.*; import java.util.concurrent.atomic.*; import java.util.function.*;",
              "public class P {",
              style.axes,
              style.setters,
              style.axes.equals(Style.FIELDS.axes)
                  ? ""
                  : "double getX() { return x; } double getY() { return y; }",
              "P(double a, double b) { x = a; y = b;" + all(Idiom::onCreate) + "}",
              moves ? "private void changed() {" + all(Idiom::onMove) + "}" : "",
              all(Idiom::members),
              "public static P make(double x, double y) { P p = new P(x, y);",
              (moves ? "p.moved(x, y);" : "") + all(Idiom::history) + "return p; }",
              "public P moved(double a, double b) {" + style.moved + "}}")
          .replaceAll("\\bP\\b", name);
    }

    @Override
    public String toString() {
      return name
          + " "
          + style
          + idioms.stream().map(Idiom::name).collect(Collectors.joining(", ", " (", ")"));
    }
  }

  private Grammar() {}
}
