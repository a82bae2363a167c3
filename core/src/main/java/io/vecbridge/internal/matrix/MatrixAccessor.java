package io.vecbridge.internal.matrix;

import static java.util.Objects.requireNonNull;

import io.vecbridge.TransformAccessor;
import java.util.OptionalInt;
import java.util.function.Function;

/** An accessor that is made of two functions. */
public record MatrixAccessor<M>(
    OptionalInt fixedDimension,
    OptionalInt fixedRows,
    OptionalInt fixedColumns,
    Function<? super M, double[][]> reader,
    Function<double[][], ? extends M> creator)
    implements TransformAccessor<M> {
  public MatrixAccessor {
    requireNonNull(reader, "read");
    requireNonNull(creator, "create");
  }

  @Override
  public double[][] read(M transform) {
    return reader.apply(transform);
  }

  @Override
  public M create(double[][] rows) {
    return creator.apply(rows);
  }
}
