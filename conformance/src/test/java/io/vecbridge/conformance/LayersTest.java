package io.vecbridge.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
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
          Map.entry("tree", "math lanes"),
          Map.entry("accessor", "math internal"),
          Map.entry("bytecode", ""),
          Map.entry("introspect", "internal accessor bytecode"),
          Map.entry("creation", "internal accessor bytecode introspect kernel"),
          Map.entry("discovery", "internal accessor introspect creation"),
          Map.entry("kernel", "math internal accessor facet"),
          Map.entry("transform", "math internal kernel"),
          Map.entry("tuple", "kernel"),
          Map.entry("parts", "internal accessor bytecode introspect creation tuple"),
          Map.entry("matrix", "math internal accessor transform"),
          Map.entry(
              "kind",
              "math internal accessor bytecode introspect parts discovery kernel tuple matrix bounds"),
          Map.entry(
              "convert", "internal accessor parts kernel transform tuple matrix bounds kind shape"),
          Map.entry("bounds", "math internal accessor"),
          Map.entry("text", "kernel"),
          Map.entry("view", "math internal accessor kernel transform"),
          Map.entry("sequence", "math internal accessor kernel transform"),
          Map.entry("read", "math internal kernel sequence"),
          Map.entry(
              "vecbridge",
              "math internal accessor introspect creation discovery kernel transform matrix bounds kind convert text view sequence"),
          Map.entry("facet", "math"),
          Map.entry("pairs", "math"),
          Map.entry("volume", "math facet transform tree mesh"),
          Map.entry("solid", "math facet transform read tree ray region polyhedron mesh volume"),
          Map.entry("polyhedron", "math facet transform"),
          Map.entry("ray", "math tree facet"),
          Map.entry("region", "math kernel transform tree ray facet polyhedron"),
          Map.entry("segment", "math tree ray region facet"),
          Map.entry(
              "convex", "math internal kernel transform matrix read ray region facet polyhedron"),
          Map.entry("confine", "math kernel bounds read convex"),
          Map.entry("polygon", "math transform read ray region segment convex facet polyhedron"),
          Map.entry("mesh", "math facet transform read tree ray region"),
          Map.entry(
              "shape",
              "math internal kernel transform matrix bounds kind read ray region segment convex confine polygon mesh facet solid volume polyhedron"),
          Map.entry("grid", "math internal read tree shape"),
          Map.entry("kd", "math internal kernel read region pairs polyhedron"),
          Map.entry("index", "math internal read tree ray region shape grid kd pairs polyhedron"),
          Map.entry(
              "algorithm",
              "math internal kernel transform sequence read segment shape index facet"));

  private static String room(JavaClass type) {
    return type.getPackageName().substring(type.getPackageName().lastIndexOf('.') + 1);
  }

  @Test
  void aPackageUsesOnlyThoseThatItMay() {
    Set<String> seen = new TreeSet<>();
    Set<String> forbidden = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      if (!type.getPackageName().matches(ADAPTERS)) {
        seen.add(room(type));
        assertThat(MAY_USE).containsKey(room(type));
        List<String> allowed =
            List.of((MAY_USE.get(room(type)) + " vecbridge " + room(type)).split(" "));
        type.getDirectDependenciesFromSelf().stream()
            .map(use -> use.getTargetClass())
            .filter(used -> used.getPackageName().startsWith(ROOT) && !allowed.contains(room(used)))
            .forEach(used -> forbidden.add(type.getName() + " uses " + used.getName()));
      }
    }
    assertThat(forbidden).isEmpty();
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
        .resideInAnyPackage("io.vecbridge.internal.math", "io.vecbridge.internal.facet")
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
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("java.lang.reflect")
                .and(DescribedPredicate.not(JavaClass.Predicates.assignableTo(Throwable.class))))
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
