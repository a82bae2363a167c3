package io.vecbridge.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the core to the table in docs/architecture.md. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.vecbridge");

  private static final String ROOT = "io.vecbridge";
  private static final String ADAPTERS =
      "io\\.vecbridge\\.(joml|commonsmath|ejml|jts|gdx|jme|vecmath|awt|javafx|commonsgeometry|hipparchus|geodesy|testkit).*";

  /** What each package may use, beside the public types of the root. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("lanes", ""),
          Map.entry("math", "lanes"),
          Map.entry("internal", ""),
          Map.entry("tree", "math"),
          Map.entry("accessor", "math internal"),
          Map.entry("bytecode", ""),
          Map.entry("introspect", "internal accessor bytecode"),
          Map.entry("creation", "internal accessor bytecode introspect kernel"),
          Map.entry("discovery", "internal accessor introspect creation"),
          Map.entry("kernel", "math internal accessor"),
          Map.entry("transform", "math internal kernel"),
          Map.entry("matrix", "math internal discovery transform"),
          Map.entry("bounds", "math internal discovery"),
          Map.entry("text", "kernel"),
          Map.entry("view", "math internal accessor kernel transform"),
          Map.entry("sequence", "math internal accessor kernel transform"),
          Map.entry("read", "math internal kernel sequence"),
          Map.entry(
              "vecbridge",
              "math internal accessor introspect creation discovery kernel transform matrix bounds text view sequence"),
          Map.entry("ray", "math tree"),
          Map.entry("region", "math kernel transform tree ray"),
          Map.entry("segment", "math tree ray region"),
          Map.entry("convex", "math internal kernel transform matrix read ray region"),
          Map.entry("confine", "math kernel bounds read convex"),
          Map.entry("polygon", "math transform read ray region segment convex"),
          Map.entry("mesh", "math transform read tree ray region"),
          Map.entry(
              "shape",
              "math internal kernel transform matrix bounds read ray region segment convex confine polygon mesh"),
          Map.entry("grid", "math internal read tree shape"),
          Map.entry("kd", "math internal kernel read tree region grid"),
          Map.entry("index", "math internal read tree ray region shape grid kd"),
          Map.entry(
              "algorithm", "math internal kernel transform sequence read segment shape index"));

  private static String room(JavaClass type) {
    return type.getPackageName().substring(type.getPackageName().lastIndexOf('.') + 1);
  }

  @Test
  void aPackageUsesOnlyThoseThatItMay() {
    Set<String> seen = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      if (!type.getPackageName().matches(ADAPTERS)) {
        seen.add(room(type));
        assertThat(MAY_USE).containsKey(room(type));
        List<String> allowed =
            List.of((MAY_USE.get(room(type)) + " vecbridge " + room(type)).split(" "));
        assertThat(type.getDirectDependenciesFromSelf())
            .filteredOn(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
            .allMatch(use -> allowed.contains(room(use.getTargetClass())));
      }
    }
    assertThat(seen).isEqualTo(MAY_USE.keySet());
  }

  @Test
  void theRootHoldsOnlyPublicTypesAndWhatMustExtendThem() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.getPackageName().equals(ROOT) && type.isTopLevelClass())
                .filter(type -> !type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("Kernel", "Kernels", "package-info");
  }

  @Test
  void arithmeticOnPrimitivesKnowsNoPointTypes() {
    noClasses()
        .that()
        .resideInAPackage("io.vecbridge.internal.math")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT)
        .check(CLASSES);
  }

  @Test
  void reflectionStaysInItsRoom() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.vecbridge.internal.introspect..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.lang.reflect")
        .check(CLASSES);
  }

  @Test
  void otherModulesUseOnlyThePublicApi() {
    noClasses()
        .that()
        .haveNameMatching(ADAPTERS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.vecbridge.internal..")
        .check(CLASSES);
  }

  @Test
  void theMachineryOfTheGlobeKnowsOnlyPositions() {
    noClasses()
        .that()
        .resideInAPackage("io.vecbridge.geodesy.internal..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("io\\.vecbridge\\.geodesy\\.Globe\\w*")
        .check(CLASSES);
  }
}
