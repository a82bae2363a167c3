package io.vecbridge.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.vecbridge");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void aPackageUsesOnlyThoseBelowIt() {
    List<String> upward =
        List.of(
            "io.vecbridge.internal",
            "io.vecbridge",
            "io.vecbridge.internal.read",
            "io.vecbridge.shape",
            "io.vecbridge.index",
            "io.vecbridge.algorithm");
    for (int i = 0; i < upward.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(upward.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(upward.subList(i + 1, upward.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }
}
