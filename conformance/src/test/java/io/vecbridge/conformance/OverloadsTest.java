package io.vecbridge.conformance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.vecbridge.Bridge;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.Views;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Every call with a space has a form without, and the compiler never takes one for the other. */
class OverloadsTest {
  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("io.vecbridge")
              .stream()
              .filter(type -> !type.getPackageName().matches(".*\\.(internal|testkit).*"))
              .<Class<?>>map(JavaClass::reflect)
              .filter(type -> Modifier.isPublic(type.getModifiers()))
              .toList();

  private static final List<Method> WITH_A_SPACE =
      TYPES.stream()
          .filter(type -> type != Views.class && type != Space.class)
          .flatMap(OverloadsTest::methods)
          .filter(method -> List.of(method.getParameterTypes()).contains(Space.class))
          .toList();

  /** Forms that have another name; {@code region::contains} is the predicate without a space. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "wrap/4", "wrapAndCount",
          "barycentric/3", "barycentricInto",
          "asPredicate/1", "contains",
          "asOperator/1", "apply");

  private static Stream<Method> methods(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isBridge());
  }

  @Test
  void everyCallWithASpaceHasAFormWithout() {
    assertThat(WITH_A_SPACE).hasSizeGreaterThan(100);
    assertThat(WITH_A_SPACE.stream().filter(method -> !hasFormWithout(method))).isEmpty();
  }

  /** A space that reads the next argument is left out; one that names a result becomes a class. */
  private static boolean hasFormWithout(Method method) {
    List<Class<?>> wanted = new ArrayList<>();
    Class<?>[] types = method.getParameterTypes();
    String name = RENAMED.getOrDefault(method.getName() + "/" + types.length, method.getName());
    for (int i = 0; i < types.length; i++) {
      if (types[i] != Space.class) {
        wanted.add(
            i == 1 && types[0] == Space.class && types[i] == int.class ? Object.class : types[i]);
      } else if (i == types.length - 1) {
        wanted.add(method.getName().startsWith("as") ? Object.class : Class.class);
      }
    }
    // A point of the class's own type parameter would rule out all other types.
    return Stream.of(method.getDeclaringClass().getMethods())
        .filter(form -> form.getName().equals(name))
        .filter(form -> List.of(form.getParameterTypes()).equals(wanted))
        .anyMatch(
            form ->
                Stream.of(form.getGenericParameterTypes())
                    .noneMatch(
                        type ->
                            type instanceof TypeVariable<?> variable
                                && variable.getGenericDeclaration() instanceof Class<?>));
  }

  @Test
  void pointsHasEachOperationOfASpace() {
    // These are about the space itself, or are Points.convert and Points.copy with an array.
    Set<String> others =
        Set.of(
            "of",
            "ofAny",
            "accessor",
            "with",
            "withRounding",
            "reversed",
            "toString",
            "sequence",
            "view",
            "convertAll",
            "convert",
            "dimension",
            "get",
            "toArray",
            "create",
            "createLike",
            "assign",
            "parse");
    assertThat(methods(Points.class).map(OverloadsTest::nameAndArity))
        .containsAll(
            Stream.concat(methods(Space.class), methods(Bridge.class))
                .filter(method -> !others.contains(method.getName()))
                .map(OverloadsTest::nameAndArity)
                .toList());
  }

  private static String nameAndArity(Method method) {
    return method.getName() + "/" + method.getParameterCount();
  }

  @Test
  void noSequenceOfOursIsAlsoIterable() {
    assertThat(TYPES)
        .filteredOn(PointSequence.class::isAssignableFrom)
        .isNotEmpty()
        .noneMatch(Iterable.class::isAssignableFrom);
  }

  /** These point types are also what other overloads take as weights, counts or paths. */
  @Test
  void aCallWithASpaceResolvesToItselfForAnyPointType() throws IOException {
    StringBuilder source = new StringBuilder("class Calls {\n");
    List<String> expected = new ArrayList<>();
    for (String point :
        List.of(
            "double[]", "long[]", "int[]", "Object", "java.util.List<Double>", "Integer", "Long")) {
      for (Method method : WITH_A_SPACE) {
        source.append(call("call" + expected.size(), method, point));
        expected.add(method.getName() + erased(method));
      }
    }
    assertThat(resolved(source + "}")).isEqualTo(expected);
  }

  private static List<String> erased(Method method) {
    return Stream.of(method.getParameterTypes()).map(Class::getCanonicalName).toList();
  }

  private static String call(String name, Method method, String point) {
    Class<?> owner = method.getDeclaringClass();
    Type[] types = method.getGenericParameterTypes();
    List<String> parameters = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      parameters.add(types[i].getTypeName().replaceAll("\\b[A-Z]\\b", point) + " a" + i);
    }
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    if (!isStatic) {
      String arguments = owner.getTypeParameters().length == 0 ? "" : "<" + point + ">";
      parameters.add(owner.getCanonicalName() + arguments + " self");
    }
    return "void %s(%s) { %s.%s(%s); }\n"
        .formatted(
            name,
            String.join(", ", parameters),
            isStatic ? owner.getCanonicalName() : "self",
            method.getName(),
            IntStream.range(0, types.length).mapToObj(i -> "a" + i).collect(joining(", ")));
  }

  /** Compiles a class, and returns the method that each call in it goes to. */
  private static List<String> resolved(String source) throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Calls.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, errors, List.of("-proc:none", "-nowarn"), null, List.of(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    task.analyze();
    assertThat(errors.getDiagnostics()).isEmpty();
    List<String> methods = new ArrayList<>();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        ExecutableElement method =
            (ExecutableElement) Trees.instance(task).getElement(getCurrentPath());
        if (!method.getSimpleName().contentEquals("<init>")) {
          methods.add(
              method.getSimpleName().toString()
                  + method.getParameters().stream()
                      .map(each -> task.getTypes().erasure(each.asType()).toString())
                      .toList());
        }
        return null;
      }
    }.scan(unit, null);
    return methods;
  }
}
