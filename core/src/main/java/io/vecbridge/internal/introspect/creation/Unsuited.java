package io.vecbridge.internal.introspect.creation;

/** A recipe cannot give a right result for this operand. Its message follows the recipe's name. */
final class Unsuited extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unsuited(String reason) {
    super(reason, null, false, false);
  }
}
