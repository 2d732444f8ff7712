package dev.heed.manual;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Imports point the way that docs/architecture.md says. */
class ArchitectureTest {
  private static final JavaClasses HEED =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("/heed/manual/") && !place.contains("/processor/javapoet/"))
          .importPackages("dev.heed");

  private static final DescribedPredicate<JavaClass> RUNTIME =
      resideInAnyPackage(
          "dev.heed",
          "dev.heed.annotation",
          "dev.heed.codegen",
          "dev.heed.spi",
          "dev.heed.tools",
          "dev.heed.internal..");

  @Test
  void packages_formNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(HEED);
  }

  @Test
  void runtime_knowsOnlyItselfAndTheJdk() {
    classes()
        .that(RUNTIME)
        .should()
        .onlyDependOnClassesThat(RUNTIME.or(resideInAnyPackage("java..", "org.jspecify..")))
        .check(HEED);
  }

  @Test
  void runtime_usesNoReflection() {
    noClasses()
        .that(RUNTIME)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.lang.reflect")
        .check(HEED);
  }

  @Test
  void extensions_leaveTheRuntimesInsidesAlone() {
    noClasses()
        .that(not(RUNTIME))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.heed.internal..")
        .check(HEED);
  }

  @Test
  void graphAndCollections_knowNothingElseOfHeed() {
    for (String own : new String[] {"dev.heed.internal.graph", "dev.heed.internal.collect"}) {
      noClasses()
          .that()
          .resideInAPackage(own)
          .should()
          .dependOnClassesThat(resideInAPackage("dev.heed..").and(not(resideInAPackage(own))))
          .check(HEED);
    }
  }

  @Test
  void emittersAndTheirModel_seeNoElementAndNoMessager() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.heed.processor.emit", "dev.heed.processor.model")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "javax\\.lang\\.model\\..*(Element|Mirror|Elements|Types)|.*\\.Messager"
                + "|dev\\.heed\\.processor\\.read\\..*")
        .check(HEED);
  }
}
