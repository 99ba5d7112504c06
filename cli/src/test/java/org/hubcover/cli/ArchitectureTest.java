package org.hubcover.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Pattern MODEL_PACKAGE =
      Pattern.compile(
          "org\\.hubcover\\.models\\.internal\\.(multiperiod|congestion|multimodal|hierarchical|priorityqueue).*");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hubcover");

  @Test
  void dependenciesPointDown() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("org.hubcover.cli..")
        .layer("heuristics")
        .definedBy("org.hubcover.heuristics..")
        .layer("models")
        .definedBy("org.hubcover.models..")
        .layer("instances")
        .definedBy("org.hubcover.instances..")
        .layer("decomposition")
        .definedBy("org.hubcover.decomposition..")
        .layer("epsilon")
        .definedBy("org.hubcover.epsilon..")
        .layer("adapters")
        .definedBy("org.hubcover.ortools..", "org.hubcover.cplex..", "org.hubcover.gurobi..")
        .layer("solver")
        .definedBy("org.hubcover.solver..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("heuristics")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("adapters")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("models")
        .mayOnlyBeAccessedByLayers("cli", "heuristics")
        .whereLayer("adapters")
        .mayOnlyAccessLayers("solver")
        .whereLayer("decomposition")
        .mayOnlyAccessLayers("solver")
        .whereLayer("epsilon")
        .mayOnlyAccessLayers("solver")
        .whereLayer("instances")
        .mayNotAccessAnyLayer()
        .whereLayer("solver")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void guiceStaysAtTheEdge() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hubcover.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.inject..", "jakarta.inject..")
        .check(CLASSES);
  }

  @Test
  void noModelKnowsAnother() {
    SliceAssignment byModel =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            Matcher own = MODEL_PACKAGE.matcher(type.getPackageName());
            return own.matches() ? SliceIdentifier.of(own.group(1)) : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the models' own packages";
          }
        };
    slices().assignedFrom(byModel).should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void evaluatorsUseNoSolverAndNoMethod() {
    noClasses()
        .that()
        .resideInAPackage("org.hubcover.models..")
        .and()
        .haveSimpleNameEndingWith("Evaluator")
        // A user's own MILP is defined by its rows, so its evaluator has to read them.
        .and()
        .resideOutsideOfPackage("..linear..")
        .should()
        .dependOnClassesThat(
            describe(
                "belong to a solver or a method",
                (JavaClass type) ->
                    type.getPackageName()
                        .matches(
                            "org\\.hubcover\\..*(solver|decomposition|search|milp|benders|internal\\.allocation).*")))
        .check(CLASSES);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      if (isInternal(type) || !isVisible(type.getModifiers())) {
        continue;
      }
      type.getMembers().stream()
          .filter(member -> isVisible(member.getModifiers()))
          .filter(
              member ->
                  member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
          .forEach(member -> leaks.add(member.getFullName()));
    }
    assertThat(leaks).isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }
}
