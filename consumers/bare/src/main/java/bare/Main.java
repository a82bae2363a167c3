package bare;

import io.vecbridge.Accessors;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.ejml.EjmlAccessors;
import io.vecbridge.ejml.EjmlSequences;
import java.lang.invoke.MethodHandles;
import org.ejml.data.DMatrix2;
import org.ejml.data.DMatrixRMaj;

/** Prints results up to the first that fails, and then why it failed. */
public final class Main {
  private Main() {}

  private record Pin(double x, double y) {}

  public static void main(String[] args) {
    try {
      System.out.println(Points.distance(new DMatrix2(3, 4), new DMatrixRMaj(2, 1)));
      System.out.println(Space.of(EjmlAccessors.DMATRIX2).length(new DMatrix2(3, 4)));
      System.out.println(EjmlSequences.rows(new DMatrixRMaj(2, 3)).size());
      System.out.println(
          Space.of(Accessors.derive(MethodHandles.lookup(), Pin.class)).length(new Pin(3, 4)));
      System.out.println(Points.length(new Pin(3, 4)));
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
  }
}
