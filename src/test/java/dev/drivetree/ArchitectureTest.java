package dev.drivetree;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> LAYERS =
            List.of("formula", "model", "data", "engine", "python", "excel", "analysis", "workspace");
    /** Each may use every layer, and no other door. */
    private static final List<String> DOORS = List.of("ui", "api", "cli");

    private static final List<String> ALL =
            Stream.concat(LAYERS.stream(), DOORS.stream()).toList();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.drivetree");

    @Test
    void everyClassIsInALayerOrADoor() {
        classes().should().resideInAnyPackage(packages(ALL)).check(PRODUCT);
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void usesOnlyEarlierLayers(String name) {
        List<String> allowed = LAYERS.subList(0, DOORS.contains(name) ? LAYERS.size() : LAYERS.indexOf(name));
        List<String> forbidden = ALL.stream()
                .filter(other -> !other.equals(name) && !allowed.contains(other))
                .toList();
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of(name)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                // A package may have its place before it has classes.
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void layersBeforeTheWorkspaceAndCommandsUseNoFramework() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("workspace", "ui", "api", "cli.server")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "com.vaadin..", "jakarta.persistence..", "org.hibernate..")
                .check(PRODUCT);
    }

    @Test
    void workspaceUsesNoVaadin() {
        noClasses()
                .that()
                .resideInAPackage("dev.drivetree.workspace..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.vaadin..")
                .check(PRODUCT);
    }

    @Test
    void thePackagesOfTheScreensAreFreeOfCycles() {
        slices().matching("dev.drivetree.ui.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.drivetree." + name + "..").toArray(String[]::new);
    }
}
