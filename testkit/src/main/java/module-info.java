/** The contract of accessors and sequences, as JUnit 5 tests. */
module io.vecbridge.testkit {
  requires transitive io.vecbridge;
  requires transitive org.junit.jupiter.api;
  requires static org.jspecify;

  exports io.vecbridge.testkit;
}
