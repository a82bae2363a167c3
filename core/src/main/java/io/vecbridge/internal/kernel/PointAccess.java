package io.vecbridge.internal.kernel;

import io.vecbridge.internal.accessor.Composite;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * A point type, with the code that reads and writes it.
 *
 * @param specialized whether that code, and all that is built on it, is copied for this type
 */
public record PointAccess<T>(
    PointType<T> type, PointReader<T> reader, ResultWriter<T> writer, boolean specialized)
    implements Composite {
  private static final Template READER = new Template(MethodHandles.lookup(), ReaderTemplate.class);
  private static final Template WRITER = new Template(MethodHandles.lookup(), WriterTemplate.class);

  @SuppressWarnings("unchecked") // Templates are written for Object; this record keeps the type.
  public static <T> PointAccess<T> of(PointType<T> pointType, boolean specialize) {
    PointType<Object> type = (PointType<Object>) pointType;
    PointReader<Object> copy = specialize ? (PointReader<Object>) READER.copy(type) : null;
    TypeAndReader basis = new TypeAndReader(type, copy != null ? copy : new ReaderTemplate(type));
    ResultWriter<Object> writer = copy != null ? (ResultWriter<Object>) WRITER.copy(basis) : null;
    return (PointAccess<T>)
        new PointAccess<>(
            type,
            basis.reader(),
            writer != null ? writer : new WriterTemplate(basis),
            writer != null);
  }

  /** What a writer is built on. */
  record TypeAndReader(PointType<Object> type, PointReader<Object> reader) {}

  @Override
  public List<?> parts() {
    return type.parts();
  }
}
