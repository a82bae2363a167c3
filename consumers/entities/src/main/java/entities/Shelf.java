package entities;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** A plain bean that refers to a lazy proxy. */
@Entity
public class Shelf {
  @Id @GeneratedValue private Long id;
  private double x;
  private double y;

  @ManyToOne(fetch = FetchType.LAZY)
  private Store store;

  public Long getId() {
    return id;
  }

  public double getX() {
    return x;
  }

  public void setX(double x) {
    this.x = x;
  }

  public double getY() {
    return y;
  }

  public void setY(double y) {
    this.y = y;
  }

  public Store getStore() {
    return store;
  }

  public void setStore(Store store) {
    this.store = store;
  }
}
