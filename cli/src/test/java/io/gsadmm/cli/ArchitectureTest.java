package io.gsadmm.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md, for the modules that the command line is made of. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.gsadmm");

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "org.jctools.., io.gsadmm.parallel..",
        "org.bytedeco.., io.gsadmm.openblas..",
        "io.gsadmm.openblas.., io.gsadmm.openblas..",
        "picocli.., io.gsadmm.cli..",
        "io.gsadmm.cli.., io.gsadmm.cli.."
    })
    void aLibraryStaysInItsModule(String library, String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage(module)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }

    @Test
    void onlySolversReachTheEngine() {
        String[] engine = {"..internal.engine..", "..internal.setup..", "..internal.block.."};
        noClasses()
                .that()
                .resideOutsideOfPackages(engine)
                .and()
                .resideOutsideOfPackages("io.gsadmm.serial", "io.gsadmm.parallel..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(engine)
                .check(CODE);
    }

    @Test
    void theEngineKnowsNoModelAndNoScheduler() {
        noClasses()
                .that()
                .resideInAnyPackage("io.gsadmm", "..internal.engine..", "..internal.setup..", "..internal.block..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.gsadmm.model..",
                        "..internal.graphical..",
                        "..internal.regression..",
                        "io.gsadmm.parallel..")
                .check(CODE);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(CODE);
    }

    @Test
    void theApiShowsNoInternalType() {
        List<String> leaks = CODE.stream()
                .filter(type -> !type.getPackageName().matches(".*\\.(internal|cli|openblas)\\b.*"))
                .filter(ArchitectureTest::isVisible)
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(unit -> unit.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getPackageName().matches("io.gsadmm.*\\.internal.*")))
                .map(unit -> unit.getFullName())
                .toList();
        assertThat(leaks).isEmpty();
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }
}
