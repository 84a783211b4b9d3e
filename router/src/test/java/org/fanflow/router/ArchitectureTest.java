package org.fanflow.router;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

/** Holds the directions in which modules and packages may depend on each other. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.fanflow");

    @Test
    void modulesDependOneWay() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("flow")
                .definedBy("org.fanflow.flow..")
                .layer("predictor")
                .definedBy("org.fanflow.predictor..")
                .layer("designs")
                .definedBy("org.fanflow.designs..")
                .layer("output")
                .definedBy("org.fanflow.output..")
                .layer("router")
                .definedBy("org.fanflow.router..")
                .whereLayer("flow")
                .mayNotAccessAnyLayer()
                .whereLayer("designs")
                .mayNotAccessAnyLayer()
                .whereLayer("predictor")
                .mayOnlyAccessLayers("flow")
                .whereLayer("output")
                .mayOnlyAccessLayers("designs")
                .check(PRODUCT);
    }

    @Test
    void theRoutersStagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.fanflow.router.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theFinalCheckSharesNothingWithWhatItJudges() {
        noClasses()
                .that()
                .resideInAPackage("..router.internal.check..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..router.internal.geometry..", "..scene..", "..lattice..", "..maze..", "..tidy..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineUsesPicocliOrPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .orShould(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }
}
