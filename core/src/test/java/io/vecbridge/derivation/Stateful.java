package io.vecbridge.derivation;

import io.vecbridge.derivation.Linked.Bean;
import io.vecbridge.derivation.Linked.Xy;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;

/** Classes with fields that must be kept, and fields that must follow the coordinates. */
@SuppressWarnings({
  "UnusedMethod",
  "UnusedVariable",
  "UnnecessaryLambda"
}) // They are used by reflection.
final class Stateful {
  private Stateful() {}

  static final class Tagged extends Xy {
    private static long next;
    private final long id = next++;
    transient boolean selected;
    private String geohash;
    private int cachePolicy;
    private boolean isActive;
    private String nickname;
    private boolean collected;
    private double highest;
    private final List<Double> trail = new ArrayList<>();

    void tag(String hash, int policy) {
      geohash = hash;
      nickname = hash;
      cachePolicy = policy;
    }

    boolean isActive() {
      return isActive;
    }

    void setActive(boolean active) {
      isActive = active;
    }

    Optional<String> getNickname() {
      return Optional.ofNullable(nickname);
    }

    // These look like memos, but are history.

    boolean collect() {
      if (!collected && x < 1e9) {
        collected = true;
      }
      return collected;
    }

    double highest() {
      if (y > highest) {
        highest = y;
      }
      return highest;
    }

    int visit() {
      trail.add(x);
      return trail.size();
    }
  }

  static final class Memoised extends Xy implements Cloneable {
    private double norm = -1;
    private int hash;
    private boolean known;
    private double slope;
    private int quadrant;
    private final Map<String, Double> results = new HashMap<>();
    private final double[] buffer = new double[2];
    private final DoubleSupplier sum = () -> x + y;
    String name;

    double norm() {
      if (norm < 0) {
        norm = Math.hypot(x, y);
      }
      return norm;
    }

    double slope() {
      if (!known) {
        learn();
      }
      return slope;
    }

    private void learn() {
      slope = y / x;
      known = true;
    }

    int quadrant() {
      if (quadrant == 0) {
        if (x > 0) {
          quadrant = 1;
        } else {
          quadrant = 2;
        }
      }
      return quadrant;
    }

    int digest() {
      int h = hash;
      if (h == 0) {
        h = Objects.hash(x, y);
        hash = h;
      }
      return h;
    }

    double product() {
      return results.computeIfAbsent("product", key -> x * y);
    }

    double[] toArray() {
      buffer[0] = x;
      buffer[1] = y;
      return buffer;
    }

    List<Object> all() {
      return List.of(
          norm(), slope(), quadrant(), digest(), product(), toArray()[0], sum.getAsDouble());
    }

    @Override
    public Memoised clone() throws CloneNotSupportedException {
      return (Memoised) super.clone();
    }
  }

  /** Its withers clone it, memo and all. */
  static final class CloningWithers implements Cloneable {
    private double x;
    private double y;
    private Double norm;

    private CloningWithers() {}

    static CloningWithers origin() {
      return new CloningWithers();
    }

    double getX() {
      return x;
    }

    double getY() {
      return y;
    }

    double norm() {
      if (norm == null) {
        norm = Math.hypot(x, y);
      }
      return norm;
    }

    CloningWithers withX(double value) {
      CloningWithers copy = twin();
      copy.x = value;
      return copy;
    }

    CloningWithers withY(double value) {
      CloningWithers copy = twin();
      copy.y = value;
      return copy;
    }

    private CloningWithers twin() {
      try {
        return (CloningWithers) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  static final class Measured {
    final double x;
    final double y;
    private final double length;
    final String side;
    final int band;

    Measured(double x, double y) {
      this.x = x;
      this.y = y;
      length = Math.hypot(x, y);
      side = x > 0 ? "east" : "west";
      switch ((int) Math.signum(y)) {
        case -1 -> band = 10;
        case 0 -> band = 20;
        default -> band = 30;
      }
    }

    double length() {
      return length;
    }
  }

  /** The scale that went into the length is not stored. */
  static final class Scaled {
    final double x;
    final double y;
    final double length;

    Scaled(double x, double y) {
      this(x, y, 1);
    }

    Scaled(double x, double y, int scale) {
      this.x = x;
      this.y = y;
      length = scale * Math.hypot(x, y);
    }
  }

  static final class Spawned extends Xy {
    final double startX;
    String label;

    Spawned(double x, double y) {
      this.x = x;
      this.y = y;
      startX = x;
      label = "at " + x;
    }
  }

  static final class Framed extends Bean {
    private final Rectangle2D.Double bounds = new Rectangle2D.Double();
    private double width;
    double right;

    void setWidth(double value) {
      width = value;
      bounds.width = value;
      right = getX() + width;
    }

    Rectangle2D bounds() {
      return bounds;
    }

    @Override
    void changed(double value) {
      bounds.x = getX();
      right = getX() + width;
    }
  }

  static final class Defensive extends Xy {
    private List<String> tags = new ArrayList<>();
    private final AtomicReference<String> title = new AtomicReference<>();

    List<String> getTags() {
      return tags;
    }

    void setTags(List<String> tags) {
      this.tags = new ArrayList<>(tags);
    }

    String getTitle() {
      return title.get();
    }

    void setTitle(String value) {
      title.set(value);
    }
  }

  static final class Prefixed {
    private final double m_x;
    private final double mY;

    Prefixed(double first, double second) {
      m_x = first;
      mY = second;
    }

    double getX() {
      return m_x;
    }

    double getY() {
      return mY;
    }
  }

  /** Its constructor must be given what cannot be had from the object. */
  static final class Parsed {
    final int code;
    final double x;
    final double y;

    Parsed(String code, double x, double y) {
      this.code = Integer.parseInt(code);
      this.x = x;
      this.y = y;
    }
  }

  /** Its constructor refuses what the field may later hold. */
  static final class Named {
    String name;
    final double x;
    final double y;

    Named(String name, double x, double y) {
      this.name = Objects.requireNonNull(name);
      this.x = x;
      this.y = y;
    }
  }

  static final class Built {
    private final double x;
    private final double y;
    private final String name;
    transient int uses;

    private Built(Builder builder) {
      x = builder.x;
      y = builder.y;
      name = Objects.requireNonNull(builder.name);
    }

    static Builder builder() {
      return new Builder();
    }

    double getX() {
      return x;
    }

    double getY() {
      return y;
    }

    String getName() {
      return name;
    }

    static final class Builder {
      private double x;
      private double y;
      private String name;

      Builder x(double value) {
        x = value;
        return this;
      }

      Builder y(double value) {
        y = value;
        return this;
      }

      Builder name(String value) {
        name = value;
        return this;
      }

      Built build() {
        return new Built(this);
      }
    }
  }

  /** What it computes has no equality of its own, and needs a boxed value that it stores. */
  static final class Outlined {
    final double x;
    final double y;
    final int size;
    final List<Xy> corners;
    Xy anchor;

    Outlined(Double x, Double y) {
      this(x, y, 1);
    }

    Outlined(Double x, Double y, Integer size) {
      this.x = x;
      this.y = y;
      this.size = size;
      corners = List.of(at(x - size, y), at(x + size, y));
      anchor = at(x, y);
    }

    static Xy at(double x, double y) {
      Xy point = new Xy();
      point.x = x;
      point.y = y;
      return point;
    }
  }

  /** Its array has y first, and may hold a weight that nothing shows. */
  static final class Frozen {
    private final double[] data;

    Frozen(double x, double y) {
      data = new double[] {y, x, 0};
    }

    Frozen(Frozen other, int weight) {
      data = new double[] {other.getY(), other.getX(), weight};
    }

    double getX() {
      return data[1];
    }

    double getY() {
      return data[0];
    }
  }

  /** Its copy constructor shows which parts are not to be shared. */
  static final class Body extends Xy {
    final Xy velocity = new Xy();
    final Map<String, Xy> marks;
    final List<String> log = new ArrayList<>();

    Body() {
      marks = new HashMap<>();
    }

    Body(Body other) {
      velocity.x = other.velocity.x;
      marks = new HashMap<>(other.marks);
    }
  }
}
