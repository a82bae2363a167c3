package io.vecbridge.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java blocks of the manual. The blocks of a page share one method, except
 * that a block which starts with {@code public} or {@code static} holds members. A line that ends
 * in {@code // => text} must have a value that prints as that text, and a stream of dynamic tests
 * is run. A page that shows imports gets no others.
 */
public class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```java\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;\\n");
  private static final Pattern RESULT =
      Pattern.compile("(?m)^(?:(\\S+ (\\w+) = .*;)|(.*);) +// => (.*)$");
  private static final String IMPORTS =
      Stream.of(
              "io.vecbridge.*",
              "io.vecbridge.algorithm.*",
              "io.vecbridge.index.*",
              "io.vecbridge.shape.*",
              "io.vecbridge.geodesy.*",
              "io.vecbridge.joml.*",
              "io.vecbridge.ejml.*",
              "io.vecbridge.commonsmath.*",
              "io.vecbridge.jts.*",
              "io.vecbridge.testkit.*",
              "java.io.*",
              "java.math.RoundingMode",
              "java.lang.Math",
              "java.nio.*",
              "java.util.*",
              "java.util.stream.*",
              "org.joml.*",
              "org.ejml.data.*",
              "org.apache.commons.math3.geometry.euclidean.threed.Vector3D",
              "org.apache.commons.math3.geometry.euclidean.twod.Vector2D",
              "org.ejml.simple.SimpleMatrix",
              "org.apache.commons.math3.geometry.euclidean.threed.Rotation",
              "org.apache.commons.math3.linear.*",
              "org.apache.commons.math3.ml.clustering.DBSCANClusterer",
              "org.locationtech.jts.geom.Geometry",
              "org.locationtech.jts.io.WKTReader",
              "org.junit.jupiter.api.DynamicTest")
          .map(name -> "import " + name + ";\n")
          .collect(Collectors.joining());

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everySnippetRuns() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path parent : List.of(Path.of(".."), Path.of("..", "docs"))) {
      try (Stream<Path> files = Files.list(parent)) {
        for (Path page : files.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
          if (Files.readString(page).contains("```java")) {
            pages.add(page);
          }
        }
      }
    }
    assertThat(pages).contains(Path.of("..", "README.md"));
    return pages.stream()
        .map(page -> dynamicTest(page.getFileName().toString(), () -> runPage(page)));
  }

  /** Each recipe stands alone, with its own imports and the three that the page names. */
  private void runPage(Path page) throws Exception {
    String text = Files.readString(page);
    if (!page.endsWith("recipes.md")) {
      run(text);
      return;
    }
    for (MatchResult recipe : BLOCK.matcher(text).results().toList()) {
      run(
          "import io.vecbridge.*;\nimport io.vecbridge.algorithm.*;\nimport io.vecbridge.shape.*;\n"
              + recipe.group());
    }
  }

  @Test
  void aWrongResultOrBadCodeFails() {
    assertThatThrownBy(() -> run("```java\nint sum = 1 + 1; // => 3\n```"))
        .hasRootCauseInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> run("```java\nPoints.noSuchMethod();\n```"))
        .hasMessageContaining("noSuchMethod");
  }

  /** Called by the snippets. */
  public static void check(Object value, String expected) {
    assertThat(Arrays.deepToString(new Object[] {value})).isEqualTo("[" + expected + "]");
  }

  private void run(String page) throws Exception {
    StringBuilder members = new StringBuilder();
    StringBuilder body = new StringBuilder();
    String shown =
        IMPORT.matcher(page).results().map(MatchResult::group).collect(Collectors.joining());
    for (Matcher block = BLOCK.matcher(IMPORT.matcher(page).replaceAll("")); block.find(); ) {
      String code =
          RESULT
              .matcher(block.group(1))
              .replaceAll(
                  line ->
                      Matcher.quoteReplacement(
                          (line.group(1) == null
                                  ? "check(" + line.group(3)
                                  : line.group(1) + " check(" + line.group(2))
                              + ", \""
                              + line.group(4)
                              + "\");"));
      assertThat(code).as("a result that is not checked").doesNotContain("// =>");
      if (code.startsWith("public") || code.startsWith("static")) {
        members.append(code.replaceAll("(?m)^public final class", "public static final class"));
      } else {
        body.append(code);
        Matcher tests = Pattern.compile("Stream<DynamicTest> (\\w+)").matcher(code);
        body.append(
            tests.find()
                ? "for (var test : "
                    + tests.group(1)
                    + ".toList()) test.getExecutable().execute();\n"
                : "");
      }
    }
    Path output = Files.createTempDirectory(folder, "page");
    Path source =
        Files.writeString(
            output.resolve("Page.java"),
            (shown.isEmpty() ? IMPORTS : shown)
                + "import static io.vecbridge.examples.ManualTest.check;\n"
                + "public class Page {\n"
                + members
                + "public static void run() throws Throwable {\n"
                + body
                + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                messages,
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as("%s", messages.toString(StandardCharsets.UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {output.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Page").getMethod("run").invoke(null);
    }
  }
}
