package io.vecbridge.derivation;

import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Classes whose code changes the objects that it is given, or tells them of a change. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // They are used by reflection.
final class Linked {
  private Linked() {}

  static class Xy {
    double x;
    double y;
  }

  static final class Shelf {
    Object owner;
  }

  static final class Layer {
    final List<Object> members = new ArrayList<>();
    int moves;

    void moved() {
      moves++;
    }

    int cellOf(double x) {
      return (int) Math.floor(x / 10);
    }

    int enter(Object member, double x) {
      members.add(member);
      return cellOf(x);
    }
  }

  /** Both sides of a relation are kept in step by its setter. */
  static final class Store extends Xy {
    private List<Shelf> shelves = new ArrayList<>();
    private Layer layer;
    private String name;

    List<Shelf> getShelves() {
      return shelves;
    }

    void setShelves(List<Shelf> shelves) {
      this.shelves = shelves;
      shelves.forEach(shelf -> shelf.owner = this);
    }

    Layer getLayer() {
      return layer;
    }

    void setLayer(Layer layer) {
      this.layer = layer;
      layer.members.add(this);
    }

    String getName() {
      return name;
    }

    void setName(String name) {
      this.name = Objects.requireNonNull(name);
    }
  }

  static final class Sprite {
    final Layer layer;
    final double x;
    final double y;

    Sprite(Layer layer, double x, double y) {
      if (x < -1000) {
        throw new IllegalArgumentException("off the map");
      }
      this.layer = layer;
      this.x = x;
      this.y = y;
      layer.members.add(this);
    }
  }

  static final class Rack {
    final List<Shelf> shelves;
    final double x;
    final double y;
    final double sum;

    Rack(List<Shelf> shelves, double x, double y) {
      this.shelves = shelves;
      this.x = x;
      this.y = y;
      sum = x + y;
      for (Shelf shelf : shelves) {
        shelf.owner = this;
      }
    }
  }

  /** It only asks its layer, which it needs for a field. */
  static final class Gridded {
    final Layer layer;
    final double x;
    final double y;
    final int cell;

    Gridded(Layer layer, double x, double y) {
      this.layer = layer;
      this.x = x;
      this.y = y;
      cell = layer.cellOf(x);
    }
  }

  /** No result can have a right cell without changing the layer. */
  static final class Entered {
    final Layer layer;
    final double x;
    final double y;
    final int cell;

    Entered(Layer layer, double x, double y) {
      this.layer = layer;
      this.x = x;
      this.y = y;
      cell = layer.enter(this, x);
    }
  }

  static final class Defaulted extends Xy {
    static final Layer DEFAULT = new Layer();
    final Layer layer = DEFAULT;

    Defaulted() {
      layer.members.add(this);
    }
  }

  abstract static class Bean {
    private double x;
    private double y;

    double getX() {
      return x;
    }

    double getY() {
      return y;
    }

    void setX(double value) {
      x = value;
      changed(value);
    }

    void setY(double value) {
      y = value;
      changed(value);
    }

    abstract void changed(double value);
  }

  static final class Reporting extends Bean {
    Layer layer;

    @Override
    void changed(double value) {
      layer.moved();
    }
  }

  static final class Heard extends Bean {
    private final List<Consumer<Object>> listeners = new ArrayList<>();
    Runnable onMove;

    void listen(Consumer<Object> listener) {
      listeners.add(listener);
    }

    @Override
    void changed(double value) {
      for (Consumer<Object> listener : listeners) {
        listener.accept(value);
      }
      if (onMove != null) {
        onMove.run();
      }
    }
  }

  static final class Bound extends Bean implements Cloneable {
    final PropertyChangeSupport support = new PropertyChangeSupport(this);
    String name = "";

    @Override
    void changed(double value) {
      support.firePropertyChange("position", null, value);
    }

    @Override
    public Bound clone() throws CloneNotSupportedException {
      return (Bound) super.clone();
    }
  }

  static final class World {
    int moves;

    final class Actor extends Bean {
      @Override
      void changed(double value) {
        moves++;
      }
    }
  }

  static final class Flagged {
    private double x;
    private double y;
    boolean moved;

    double getX() {
      return x;
    }

    double getY() {
      return y;
    }

    Flagged withX(double value) {
      x = value;
      moved = true;
      return this;
    }

    Flagged withY(double value) {
      y = value;
      moved = true;
      return this;
    }
  }

  static final class Traced {
    private final List<Double> history = new ArrayList<>();
    private double x;
    private double y;
    double previousX;

    double x() {
      return x;
    }

    Traced x(double value) {
      previousX = x;
      x = value;
      history.add(value);
      return this;
    }

    double y() {
      return y;
    }

    Traced y(double value) {
      y = value;
      return this;
    }

    List<Double> history() {
      return history;
    }
  }

  /** Its withers count on the object that they are called on. */
  static final class Counting {
    private final double x;
    private final double y;
    private int children;

    private Counting(double x, double y) {
      this.x = x;
      this.y = y;
    }

    static Counting origin() {
      return new Counting(0, 0);
    }

    double getX() {
      return x;
    }

    double getY() {
      return y;
    }

    Counting withX(double value) {
      children++;
      return new Counting(value, y);
    }

    Counting withY(double value) {
      children++;
      return new Counting(x, value);
    }
  }

  static final class Arrayed implements Cloneable {
    private final double[] data = new double[3];

    double getX() {
      return data[0];
    }

    double getY() {
      return data[1];
    }

    void setX(double value) {
      data[0] = value;
    }

    void setY(double value) {
      data[1] = value;
    }

    double weight() {
      return data[2];
    }

    void weigh(double weight) {
      data[2] = weight;
    }

    @Override
    public Arrayed clone() throws CloneNotSupportedException {
      return (Arrayed) super.clone();
    }
  }

  /** Its coordinates are in an object that it was given. */
  static final class Placed {
    private final Xy position;

    Placed(Xy position) {
      this.position = position;
    }

    double getX() {
      return position.x;
    }

    double getY() {
      return position.y;
    }

    void setX(double value) {
      position.x = value;
    }

    void setY(double value) {
      position.y = value;
    }
  }

  static final class Reused {
    private static final Reused ONLY = new Reused(0, 0);
    private double x;
    private double y;

    private Reused(double x, double y) {
      this.x = x;
      this.y = y;
    }

    static Reused of(double x, double y) {
      ONLY.x = x;
      ONLY.y = y;
      return ONLY;
    }

    double getX() {
      return x;
    }

    double getY() {
      return y;
    }
  }

  static final class Interned {
    static final Interned ZERO = new Interned(0, 0);
    final double x;
    final double y;
    String note;

    private Interned(double x, double y) {
      this.x = x;
      this.y = y;
    }

    Interned detached() {
      return new Interned(x, y);
    }

    static Interned of(double x, double y) {
      return x == 0 && y == 0 ? ZERO : new Interned(x, y);
    }
  }

  static final class Events {
    Consumer<Object> listener;
  }

  static final class Recorder implements Consumer<Object> {
    @Override
    public void accept(Object event) {
      ZooTest.HEARD.add(event);
    }
  }

  /** Its listeners are within parts that it made itself. */
  static final class Relaying extends Bean {
    final Events events = new Events();
    final Map<String, Consumer<Object>> named = new HashMap<>();

    @Override
    void changed(double value) {
      if (events.listener != null) {
        events.listener.accept(value);
      }
      named.values().forEach(listener -> listener.accept(value));
    }
  }

  static final class Reentering extends Bean {
    Layer layer;
    int cell;

    @Override
    void changed(double value) {
      if (layer != null) {
        cell = layer.enter(this, getX());
      }
    }
  }
}
