package io.vecbridge.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints the table of results. A full run also keeps it in a file, where a line replaces the one
 * with the same work and peer.
 */
final class Report {
  private static final String HEAD =
      "| work | beside | ours | theirs | ratio | range | target | our bytes | their bytes |\n| --- | --- | --- | --- | --- | --- | --- | --- | --- |";

  private final @Nullable Path file;
  private final Map<String, String> lines = new LinkedHashMap<>();

  /** Without {@code keepOthers}, the file starts anew. */
  Report(@Nullable Path file, boolean keepOthers) throws IOException {
    this.file = file;
    if (file != null && keepOthers && Files.exists(file)) {
      Files.readAllLines(file).stream()
          .filter(line -> line.startsWith("|"))
          .skip(2)
          .forEach(this::put);
    }
    System.out.println(title() + HEAD);
  }

  private static String title() {
    return String.format(
        Locale.ROOT,
        "# Results on JDK %s%n%nWritten by `benchmarks/run full`; see the [method](../docs/performance.md#method).%n%n",
        Runtime.version());
  }

  /** Takes our time and theirs from each process, and shows the process with the median ratio. */
  void compare(String work, String peer, List<List<Timing>> processes, double target)
      throws IOException {
    List<List<Timing>> sorted =
        processes.stream().sorted(Comparator.comparingDouble(Report::ratio)).toList();
    List<Timing> median = sorted.get(sorted.size() / 2);
    add(
        work,
        peer,
        median.get(0),
        median.get(1),
        format(ratio(median)),
        sorted.size() < 2
            ? ""
            : format(ratio(sorted.get(0))) + "–" + format(ratio(sorted.get(sorted.size() - 1))),
        Double.isNaN(target) ? "" : format(target) + (ratio(median) > target ? " missed" : ""),
        bytes(median.get(0)),
        bytes(median.get(1)));
  }

  /** Adds a figure that has no peer. */
  void note(String work, Object figure) throws IOException {
    add(work, "", figure, "", "", "", "", figure instanceof Timing timing ? bytes(timing) : "", "");
  }

  private static double ratio(List<Timing> sides) {
    return sides.get(0).nanos() / sides.get(1).nanos();
  }

  private static String format(double ratio) {
    return String.format(Locale.ROOT, ratio < 0.1 ? "%.3f" : "%.2f", ratio);
  }

  private static String bytes(Timing timing) {
    return Double.isNaN(timing.bytes()) ? "" : String.valueOf(Math.round(timing.bytes()));
  }

  private void add(Object... cells) throws IOException {
    String line =
        Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |"));
    System.out.println(line);
    put(line);
    if (file != null) {
      Files.writeString(file, title() + HEAD + "\n" + String.join("\n", lines.values()) + "\n");
    }
  }

  private void put(String line) {
    lines.put(line.substring(0, line.indexOf('|', line.indexOf('|', 1) + 1)), line);
  }
}
