package org.clathra.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clathra.api.Remedy;
import org.clathra.formats.print.OptionWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.clathra");

    @ParameterizedTest
    @CsvSource({
        "api, ''",
        "physics, org.apache.commons",
        "rocks, org.clathra.api org.clathra.physics",
        "calculators, org.clathra.api org.clathra.physics org.clathra.rocks",
        "demo, org.clathra.api org.clathra.physics org.clathra.formats",
        "opendtect, org.clathra.api org.clathra.formats org.clathra.host",
        "formats, org.clathra.api de.siegmar org.apache.commons.compress org.dhatim com.fasterxml org.snakeyaml",
        "charts, org.clathra.api org.jfree",
        "svg, org.clathra.api org.clathra.formats org.clathra.charts org.apache.batik org.w3c.dom",
        "host, org.clathra.api org.clathra.physics org.clathra.formats org.clathra.charts org.clathra.demo org.osgi.framework",
        "cli, org.clathra.api org.clathra.physics org.clathra.formats org.clathra.host org.clathra.charts org.clathra.svg org.clathra.opendtect org.clathra.launcher.spi picocli org.osgi.framework org.xml.sax",
        "workbench, org.clathra.api org.clathra.physics org.clathra.formats org.clathra.host org.clathra.charts org.clathra.svg org.clathra.launcher.spi com.formdev",
        "launcher, org.xml.sax org.osgi org.apache.felix"
    })
    void importsPointOnlyTowardTheApiAndThePhysics(String layer, String allowed) {
        String[] packages = Stream.of((allowed + " java javax org.jspecify org.osgi.annotation "
                                + "org.osgi.service.component.annotations org.clathra." + layer)
                        .strip()
                        .split(" "))
                .map(name -> name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("org.clathra." + layer + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
    }

    @Test
    void physicsAndCalculatorsKnowNoFilesOrScreens() {
        noClasses()
                .that()
                .resideInAnyPackage("org.clathra.physics..", "org.clathra.calculators..", "org.clathra.api..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.io..", "java.nio.file..", "java.awt..", "javax.swing..")
                        .and(not(equivalentTo(Serializable.class).or(equivalentTo(Serializable[].class)))))
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        // A figure is made of the API's units, and Findings takes figures. Both packages are released as they are.
        slices().matching("org.clathra.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("org.clathra.api"), resideInAPackage("org.clathra.api.report"))
                // These released types are fronts to packages that use the root's other types.
                .ignoreDependency(
                        nameMatching(
                                "org.clathra.physics.(Site(Calibration|Estimates)|ConstantsFit|Bayes(Inversion|Kernel|Table)|JointInversion)(\\$.*)?"),
                        resideInAPackage("org.clathra.physics.*"))
                .check(CLASSES);
    }

    @Test
    void theRootOfPhysicsHoldsOnlyPublicTypes() {
        classes()
                .that()
                .resideInAPackage("org.clathra.physics")
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(CLASSES);
    }

    /** Commons Math is kept from them by their imports, and the solvers of physics.numerics by this. */
    @Test
    void calculatorsNeitherSearchNorSolveNorDrawRandomNumbers() {
        noClasses()
                .that()
                .resideInAPackage("org.clathra.calculators..")
                .should()
                .dependOnClassesThat(
                        nameMatching("java.util.(.*Random|random\\..*)|org.clathra.physics.numerics.(?!Vectors).*"))
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callMethod(Stream.class, "min", Comparator.class)
                .orShould()
                .callMethod(Stream.class, "max", Comparator.class)
                .check(CLASSES);
    }

    @Test
    void nothingUnderTheHostsFacadeImportsIt() {
        noClasses()
                .that()
                .resideInAPackage("org.clathra.host.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.clathra.host")
                .check(CLASSES);
    }

    @Test
    void onlyTheChainRunsAComputation() {
        noClasses()
                .that()
                .resideInAPackage("org.clathra.host..")
                .and()
                .resideOutsideOfPackage("org.clathra.host.chain")
                .should()
                .accessClassesThat()
                .haveFullyQualifiedName("org.clathra.api.Computation")
                .check(CLASSES);
    }

    @Test
    void clathraItselfUsesNothingDeprecated() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("org.clathra..").and(annotatedWith(Deprecated.class)))
                .check(CLASSES);
    }

    /** A message below the faces carries a Remedy, which the desktop and Java can word too. */
    @Test
    void noTextBelowTheFacesNamesAnOption() throws IOException {
        Pattern option = Pattern.compile("\"[^\"\\n]*(?<![\\w<!-])--[a-z]{2}.*");
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("bundles"))) {
            assertThat(files.map(file -> file.toString().replace('\\', '/'))
                            .filter(file -> file.matches(".*/src/main/.*\\.java")
                                    && !file.matches(".*/org/clathra/(cli|opendtect|workbench)/.*|.*/OptionWords.java"))
                            .toList())
                    .hasSizeGreaterThan(200)
                    .allSatisfy(file -> assertThat(option.matcher(Product.read(Path.of(file)))
                                    .results()
                                    .map(MatchResult::group))
                            .as(file)
                            .isEmpty());
        }
    }

    @Test
    void everyRemedyIsAnOptionOfTheCommandLine() {
        Set<String> facts = PublicInterface.facts();
        for (Remedy.Kind kind : Remedy.Kind.values()) {
            String first = OptionWords.of(Remedy.of(kind)).split(" ")[0];
            assertThat(first.equals("'clathra")
                            || facts.contains("option run " + first)
                            || facts.contains("option run " + first + " VALUE"))
                    .as(first)
                    .isTrue();
        }
    }
}
