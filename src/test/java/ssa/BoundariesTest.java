package ssa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class BoundariesTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  @Test
  void theEngineKnowsNothingOfWeka() {
    noClasses()
        .that()
        .resideInAPackage("ssa..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("weka..")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyChartsAndTheTabDraw() {
    noClasses()
        .that()
        .resideInAPackage("ssa..")
        .and()
        .resideOutsideOfPackage("ssa.chart")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jfree..", "java.awt..", "javax.swing..", "ssa.chart")
        .check(CLASSES);
  }
}
