package stateful;

import static stateful.Main.expect;

import io.vecbridge.Points;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.DeclareParents;

/**
 * A bean to which AspectJ adds a list when it is loaded, so that its class file tells nothing of
 * that.
 */
public final class Woven {
  private Woven() {}

  /** What is woven in. */
  public interface History {
    List<Double> values();
  }

  /** Its state. */
  public static final class Values implements History {
    private final List<Double> values = new ArrayList<>();

    @Override
    public List<Double> values() {
      return values;
    }
  }

  /** Records each x. */
  @Aspect
  public static class Recording {
    @DeclareParents(value = "stateful.Woven.Bean", defaultImpl = Values.class)
    public History history;

    @After(
        value = "execution(void stateful.Woven.Bean.setX(double)) && this(bean) && args(x)",
        argNames = "bean,x")
    public void record(History bean, double x) {
      bean.values().add(x);
    }
  }

  /** Not final, as the compiler must allow for the interface. */
  public static class Bean {
    private double x;
    private double y;

    public double getX() {
      return x;
    }

    public void setX(double value) {
      x = value;
    }

    public double getY() {
      return y;
    }

    public void setY(double value) {
      y = value;
    }
  }

  public static void main(String[] args) {
    Bean bean = new Bean();
    bean.setX(3);
    for (int round = 0; round < 6; round++) {
      expect(List.of(3.0, 6.0), ((History) Points.scale(bean, 2)).values());
      expect(List.of(3.0), ((History) bean).values());
    }
    System.out.println("woven");
  }
}
