package dev.prodigram.runtime;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The root package is a front for engines whose arrows all point down. */
class ArchitectureTest {
  private static final String ROOT = "dev.prodigram.runtime";
  private static final String INTERNAL = ROOT + ".internal";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Parser.class.getProtectionDomain().getCodeSource().getLocation());

  /** All that a plain parse runs, from the bottom up. */
  private static final List<String> CORE = List.of("text", "table", "lex", "lr", "glr", "driver");

  /** The other ways to run a parser. */
  private static final List<String> FEATURES =
      List.of("syntax", "recovery", "completion", "incremental", "stream", "prefix", "print");

  @Test
  void thePackagesHaveNoCycles() {
    slices().matching(INTERNAL + ".(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachPackageHasAPlace() {
    classes()
        .that()
        .resideInAPackage(INTERNAL + "..")
        .should()
        .resideInAnyPackage(packages(Stream.concat(CORE.stream(), FEATURES.stream()).toList()))
        .check(CLASSES);
  }

  @Test
  void noPackageOfAPlainParseUsesALaterOne() {
    for (int layer = 1; layer < CORE.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(CORE.subList(0, layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(CORE.subList(layer, CORE.size())))
          .check(CLASSES);
    }
  }

  @Test
  void aPlainParseKnowsNothingOfTheOtherFeatures() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(CORE))
        .or(belongToAnyOf(Machine.class, Tables.class))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(FEATURES))
        .check(CLASSES);
  }

  @Test
  void theEnginesUseThePublicValuesButNoFront() {
    DescribedPredicate<JavaClass> values =
        belongToAnyOf(
                Source.class,
                Span.class,
                Lexeme.class,
                Completion.class,
                ParseListener.class,
                ParseException.class,
                SyntaxException.class,
                ActionException.class,
                LimitException.class)
            .or(equivalentTo(Feed.Status.class));
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "..")
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT).and(DescribedPredicate.not(values)))
        .check(CLASSES);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> INTERNAL + "." + name + "..").toArray(String[]::new);
  }
}
