package dev.prodigram.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The entry point knows the subcommands, and they know the packages that do the work. */
class ArchitectureTest {
  private static final String ROOT = "dev.prodigram.cli";
  private static final String COMMANDS = ROOT + ".command";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Prodigram.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void thePackagesHaveNoCycles() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void nothingUsesTheEntryPoint() {
    classes()
        .that()
        .resideInAPackage(ROOT)
        .should()
        .onlyHaveDependentClassesThat(resideInAPackage(ROOT))
        .check(CLASSES);
  }

  @Test
  void theWorkKnowsNothingOfArguments() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, COMMANDS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", COMMANDS)
        .check(CLASSES);
  }
}
