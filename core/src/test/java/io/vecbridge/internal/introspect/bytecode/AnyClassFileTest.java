package io.vecbridge.internal.introspect.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Whatever a class file holds, a simulation ends, and its only failure is an unknown effect. */
class AnyClassFileTest {
  private record Counts(Class<?> type, boolean isReadable, int calls, int unknown) {}

  @Test
  @DisabledIfSystemProperty(named = "vecbridge.specialize", matches = "false") // It uses no space.
  void everyClassOfTheClassPath() throws IOException {
    List<Counts> all = classNames().parallelStream().flatMap(AnyClassFileTest::simulated).toList();
    assertThat(all).hasSizeGreaterThan(3000).allMatch(Counts::isReadable);
    assertThat(all.stream().mapToInt(Counts::unknown).sum())
        .isBetween(1, all.stream().mapToInt(Counts::calls).sum() / 3);
  }

  private static Stream<Counts> simulated(String name) {
    Class<?> type;
    List<Executable> members;
    List<Field> fields;
    try {
      type = Class.forName(name, false, AnyClassFileTest.class.getClassLoader());
      members = members(type);
      fields = List.of(type.getDeclaredFields());
    } catch (ClassNotFoundException | LinkageError needsAnAbsentJar) {
      return Stream.of();
    }
    ClassFiles files = new ClassFiles(type);
    int unknown = unknownCalls(files, members);
    fields.forEach(files::mayAssignUnseen);
    return Stream.of(new Counts(type, files.isReadable(), members.size(), unknown));
  }

  @Test
  void damagedFiles() throws IOException {
    Random random = new Random(27);
    int unreadable = 0;
    int unknown = 0;
    for (Class<?> type :
        List.of(SimulationTest.Sample.class, Frame.class, io.vecbridge.shape.Ball.class)) {
      byte[] whole;
      try (InputStream in =
          type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
        whole = in.readAllBytes();
      }
      int before = unknownCalls(new ClassFiles(type), members(type));
      for (int round = 0; round < (type == SimulationTest.Sample.class ? 600 : 40); round++) {
        byte[] bytes =
            round % 10 == 0
                ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length))
                : whole.clone();
        for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
          bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        ClassFile file = ClassFile.parse(type, bytes);
        ClassFiles files = new ClassFiles(type, file);
        unreadable += file == null ? 1 : 0;
        unknown += file != null && unknownCalls(files, members(type)) > before ? 1 : 0;
        List.of(type.getDeclaredFields()).forEach(files::mayAssignUnseen);
      }
    }
    assertThat(List.of(unreadable, unknown)).allMatch(count -> count > 50);
  }

  private static List<Executable> members(Class<?> type) {

    return Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> !Modifier.isAbstract(member.getModifiers()))
        .toList();
  }

  private static int unknownCalls(ClassFiles files, List<Executable> members) {
    int unknown = 0;
    for (Executable member : members) {
      Simulation simulation = new Simulation(files);
      List<Value> arguments = new ArrayList<>();
      if (member instanceof Method && !Modifier.isStatic(member.getModifiers())) {
        arguments.add(simulation.operand());
      }
      for (Parameter parameter : member.getParameters()) {
        arguments.add(Value.of(parameter, parameter.getType()));
      }
      simulation.call(member, arguments);
      unknown += simulation.effects().stream().anyMatch(Effect::isUnknown) ? 1 : 0;
    }
    return unknown;
  }

  private static List<String> classNames() throws IOException {
    List<String> names = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (Files.isRegularFile(path)) {
        try (FileSystem jar = FileSystems.newFileSystem(path)) {
          names.addAll(classNames(jar.getPath("/")));
        }
      } else if (!entry.isEmpty() && Files.isDirectory(path)) {
        names.addAll(classNames(path));
      }
    }
    return names;
  }

  private static List<String> classNames(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".class") && !name.contains("-"))
          .map(
              name ->
                  name.substring(0, name.length() - ".class".length()).replaceAll("[/\\\\]", "."))
          .toList();
    }
  }
}
