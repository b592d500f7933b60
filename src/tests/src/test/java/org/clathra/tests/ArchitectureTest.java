package org.clathra.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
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
        "simd, jdk.incubator.vector",
        "physics, org.apache.commons org.clathra.simd",
        "calculators, org.clathra.api org.clathra.physics",
        "formats, org.clathra.simd org.clathra.api de.siegmar org.apache.commons.compress org.dhatim com.fasterxml org.snakeyaml",
        "charts, org.clathra.api org.jfree",
        "host, org.clathra.simd org.clathra.api org.clathra.physics org.clathra.formats org.clathra.charts",
        "cli, org.clathra.api org.clathra.physics org.clathra.formats org.clathra.host picocli org.osgi.framework",
        "workbench, org.clathra.api org.clathra.physics org.clathra.formats org.clathra.host org.clathra.charts com.formdev",
        "launcher, org.osgi org.apache.felix"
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
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.awt..", "javax.swing..")
                .check(CLASSES);
    }
}
