package io.vecbridge.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Compiles classes that a test writes, and loads them. */
final class Sources {
  private Sources() {}

  /** Takes the text of each file by its name without ".java", and returns the folder. */
  static Path compile(Path folder, Map<String, String> sources) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey() + ".java");
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, messages, arguments.toArray(String[]::new));
    assertThat(status).as("%s", messages.toString(StandardCharsets.UTF_8)).isZero();
    return folder;
  }

  /** Takes whether the loader also offers the files, which that of a script does not. */
  static URLClassLoader loader(Path folder, boolean withFiles) throws IOException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Sources.class.getClassLoader()) {
      @Override
      public URL findResource(String name) {
        return withFiles ? super.findResource(name) : null;
      }
    };
  }
}
