package entities;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Its fields are public, and those of its lazy proxy are empty. */
@Entity
public class Beacon {
  @Id public long id;
  public double x;
  public double y;
}
