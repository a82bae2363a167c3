package io.vecbridge.examples;

import java.util.Locale;

/** The lines of a picture, written the same in every locale. */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  void add(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
