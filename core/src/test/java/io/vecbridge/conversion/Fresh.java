package io.vecbridge.conversion;

import io.vecbridge.internal.convert.Routes;
import org.junit.jupiter.api.BeforeEach;

/** Has each test derive its classes and plan its conversions anew. */
abstract class Fresh {
  @BeforeEach
  void forgetWhatEarlierTestsFound() {
    Routes.forget();
  }
}
