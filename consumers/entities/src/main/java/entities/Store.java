package entities;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.List;

/** The side of a two-way relation that keeps the other in step. It has no setter for its id. */
@Entity
public class Store {
  @Id @GeneratedValue private Long id;
  @Version private int version;
  private String name;
  private String geohash;
  private double x;
  private double y;
  private boolean moved;

  @OneToMany(mappedBy = "store", cascade = CascadeType.ALL)
  private List<Shelf> shelves = new ArrayList<>();

  protected Store() {}

  public Store(String name) {
    this.name = name;
    geohash = "u4pru";
  }

  public Long getId() {
    return id;
  }

  public double getX() {
    return x;
  }

  public double getY() {
    return y;
  }

  public Store withX(double value) {
    x = value;
    moved = true;
    return this;
  }

  public Store withY(double value) {
    y = value;
    moved = true;
    return this;
  }

  public List<Shelf> getShelves() {
    return shelves;
  }

  public void setShelves(List<Shelf> shelves) {
    this.shelves = shelves;
    shelves.forEach(shelf -> shelf.setStore(this));
  }

  public String describe() {
    return name + " " + geohash + " " + version + " " + x + " " + y + " " + moved;
  }
}
