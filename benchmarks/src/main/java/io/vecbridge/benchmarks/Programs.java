package io.vecbridge.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Measurements that need a program of their own. Each prints lines of nanoseconds and an answer.
 */
final class Programs {
  private Programs() {}

  record Peer(String name, Timing timing, double target) {}

  /** Runs the native program that does the work of a row, or returns null if there is none here. */
  static @Nullable Peer peerOf(Row row, int rounds) throws IOException, InterruptedException {
    Supplier<MeshRows.Model> solid = SolidRows.BESIDE_CGAL.get(row.name());
    MeshRows.Job target = MeshRows.BESIDE_EMBREE.get(row.name());
    Supplier<double[]> points = HullRows.BESIDE_QHULL.get(row.name());
    TreeRows.Job job =
        TreeRows.jobs().stream()
            .filter(each -> each.name().equals(row.name()))
            .findFirst()
            .orElse(null);
    String name =
        solid != null
            ? "CGAL"
            : target != null ? "Embree" : points != null ? "Qhull" : job != null ? "nanoflann" : "";
    String program = System.getProperty("peer." + name.toLowerCase(Locale.ROOT), "");
    if (program.isEmpty()) {
      return null;
    }
    double answer = row.ours().get().answer();
    if (solid != null) {
      MeshRows.Model model = solid.get();
      return new Peer(name, onMesh(program, model, answer, rounds, false, model.points(1, 1)), 1);
    } else if (target != null) {
      MeshRows.Model model = target.model().get();
      return new Peer(
          name,
          onMesh(
              program,
              model,
              answer,
              rounds,
              target.builds(),
              model.points(3, 1),
              model.directions()),
          target.target());
    } else if (job != null) {
      return new Peer(name, nanoflann(program, job, answer, rounds), job.k() == 0 ? 1.2 : 1);
    }
    return new Peer(name, qhull(program, requireNonNull(points).get(), answer, rounds), 0.7);
  }

  static Timing coldStart(String call, int rounds) throws IOException, InterruptedException {
    List<Double> nanos = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      // Only the jars that such a program would have, as each further one slows discovery.
      String classPath =
          Pattern.compile(File.pathSeparator)
              .splitAsStream(System.getProperty("java.class.path"))
              .filter(
                  entry ->
                      entry.matches(
                          ".*(classes|vecbridge-(core|joml|commonsmath)-.*|joml-.*|commons-math3-.*)"))
              .collect(Collectors.joining(File.pathSeparator));
      nanos.addAll(
          run(
              5,
              1,
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-cp",
              classPath,
              ColdStart.class.getName(),
              call));
    }
    return Timing.median(nanos);
  }

  private static Timing nanoflann(String program, TreeRows.Job job, double answer, int rounds)
      throws IOException, InterruptedException {
    ByteBuffer bytes =
        ByteBuffer.allocate(24 * (Inputs.MILLION + TreeRows.QUERIES))
            .order(ByteOrder.nativeOrder());
    bytes.asDoubleBuffer().put(job.points(Inputs.MILLION)).put(job.queries());
    Path file = Files.write(Files.createTempFile("points", ".bin"), bytes.array());
    try {
      return Timing.median(
          run(
              answer,
              job.operations(),
              program,
              file.toString(),
              "" + Inputs.MILLION,
              "" + TreeRows.QUERIES,
              "" + job.k(),
              "" + rounds));
    } finally {
      Files.delete(file);
    }
  }

  private static Timing onMesh(
      String program,
      MeshRows.Model model,
      double answer,
      int rounds,
      boolean builds,
      Vector3f[]... queries)
      throws IOException, InterruptedException {
    ByteBuffer bytes =
        ByteBuffer.allocate(
                4
                    * (model.xyz().length
                        + 3 * queries.length * MeshRows.QUERIES
                        + model.indices().length))
            .order(ByteOrder.nativeOrder());
    for (float value : model.xyz()) {
      bytes.putFloat(value);
    }
    for (Vector3f query : Stream.of(queries).flatMap(Stream::of).toList()) {
      bytes.putFloat(query.x).putFloat(query.y).putFloat(query.z);
    }
    bytes.asIntBuffer().put(model.indices());
    Path file = Files.write(Files.createTempFile("mesh", ".bin"), bytes.array());
    try {
      String[] command = {
        program,
        file.toString(),
        "" + model.xyz().length / 3,
        "" + model.indices().length / 3,
        "" + MeshRows.QUERIES,
        "" + rounds,
        "build"
      };
      List<Double> nanos =
          builds
              ? run(answer, 1, command)
              : run(answer, MeshRows.QUERIES, Arrays.copyOf(command, command.length - 1));
      return new Timing(Collections.min(nanos), Double.NaN);
    } finally {
      Files.delete(file);
    }
  }

  private static List<Double> run(double answer, int operations, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<Double> nanos = new ArrayList<>();
    for (String line : process.inputReader().lines().toList()) {
      Main.check(command[0], answer, Double.parseDouble(line.substring(line.indexOf(' '))));
      nanos.add(Double.parseDouble(line.substring(0, line.indexOf(' '))) / operations);
    }
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " ended with status " + process.exitValue());
    }
    return nanos;
  }

  /** Goes by Qhull's own clock, which leaves out reading the points. */
  private static Timing qhull(String program, double[] xyz, double vertices, int rounds)
      throws IOException {
    StringBuilder text = new StringBuilder("3\n" + xyz.length / 3 + "\n");
    for (int i = 0; i < xyz.length; i++) {
      text.append(xyz[i]).append(i % 3 == 2 ? '\n' : ' ');
    }
    Path file = Files.writeString(Files.createTempFile("points", ".txt"), text);
    try {
      List<Double> nanos = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        Process process =
            new ProcessBuilder(program, "s", "Qt")
                .redirectInput(file.toFile())
                .redirectErrorStream(true)
                .start();
        String report = process.inputReader().lines().collect(Collectors.joining(" "));
        Matcher figures =
            Pattern.compile("Number of vertices: (\\d+).*\\(after input\\): +(\\S+)")
                .matcher(report);
        if (!figures.find()) {
          throw new IOException(program + " gave no hull: " + report);
        }
        Main.check(program, vertices, Double.parseDouble(figures.group(1)));
        nanos.add(1e9 * Double.parseDouble(figures.group(2)));
      }
      return Timing.median(nanos);
    } finally {
      Files.delete(file);
    }
  }
}
