package dev.prodigram.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The processor is a one-way pipeline whose middle runs without a compiler. */
class ArchitectureTest {
  private static final String ROOT = "dev.prodigram.processor";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Pipeline.class.getProtectionDomain().getCodeSource().getLocation());

  /** In order. Packages in one string are one step, and may use each other one way. */
  private static final List<String> STEPS =
      List.of(
          "problem",
          "declaration",
          "reader",
          "adapter",
          "notation regex",
          "grammar",
          "lr lexer",
          "lookahead",
          "explain misread printing",
          "emit report");

  @Test
  void noStageUsesALaterOne() {
    for (int step = 0; step + 1 < STEPS.size(); step++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(STEPS.subList(step, step + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(STEPS.subList(step + 1, STEPS.size())))
          .check(CLASSES);
    }
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachPackageHasAPlaceAndNoneUsesTheEntryClasses() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT)
        .should()
        .resideOutsideOfPackages(packages(STEPS))
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage(ROOT)
        .check(CLASSES);
  }

  @Test
  void onlyTheReaderTheAdaptersAndTheEntryClassesKnowTheCompiler() {
    // JavaPoet's own signatures take the compiler's Modifier, which is a plain enum.
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, ROOT + ".reader", ROOT + ".adapter")
        .or()
        .haveSimpleName("Pipeline")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "(?!.*\\.Modifier;?$).*(javax\\.(lang\\.model|annotation\\.processing|tools)|processor\\.reader)\\..*")
        .check(CLASSES);
  }

  @Test
  void onlyTheEmitterKnowsJavaPoet() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".emit..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..javapoet..")
        .check(CLASSES);
  }

  @Test
  void nothingNeedsOneCompilerOrOurOtherJars() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "dev.prodigram", "dev.prodigram.runtime..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".adapter")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun..")
        .check(CLASSES);
  }

  private static String[] packages(List<String> steps) {
    return steps.stream()
        .flatMap(step -> Stream.of(step.split(" ", -1)))
        .map(name -> ROOT + "." + name + "..")
        .toArray(String[]::new);
  }
}
