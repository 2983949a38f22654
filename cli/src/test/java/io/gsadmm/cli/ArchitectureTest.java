package io.gsadmm.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** From the bottom up. A layer may use those that it lists, and the exported interfaces. */
    @ParameterizedTest
    @CsvSource({
        "arguments, ''",
        "algebra, arguments",
        "tasks, algebra",
        "hooks, ''",
        "function, arguments algebra tasks",
        "setup, arguments algebra tasks function",
        "engine, arguments algebra tasks setup",
        "stopping, arguments algebra tasks function setup engine",
        "tuning, arguments algebra tasks setup engine stopping hooks",
        "finish, arguments algebra tasks function setup engine stopping hooks",
        "solve, arguments algebra tasks setup engine stopping tuning finish hooks"
    })
    void aLayerUsesOnlyThoseBelowIt(String layer, String below) {
        String own = "io.gsadmm.internal." + layer + "..";
        List<String> allowed = new ArrayList<>(List.of(own, "io.gsadmm", "io.gsadmm.linear"));
        for (String name : below.split(" ")) {
            allowed.add("io.gsadmm.internal." + (name.isEmpty() ? layer : name) + "..");
        }
        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("io.gsadmm..").and(resideOutsideOfPackages(allowed.toArray(String[]::new))))
                .check(CODE);
    }

    @Test
    void algebraKnowsNoProblemAndNoSolver() {
        noClasses()
                .that()
                .resideInAPackage("..internal.algebra..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io.gsadmm.(Problem|Block|Solver|Settings|Result|ConvexFunction)")
                .check(CODE);
    }

    @Test
    void onlySolversReachTheEngine() {
        String engine = "io.gsadmm.internal.(setup|engine|stopping|tuning|finish|solve)..";
        noClasses()
                .that()
                .resideOutsideOfPackages("io.gsadmm.internal..", "io.gsadmm.serial", "io.gsadmm.parallel..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(engine + "*")
                .check(CODE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphical", "regression"})
    void aModelsInternalsAreItsOwn(String model) {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.gsadmm.model." + model + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.gsadmm.model." + model + ".internal..")
                .check(CODE);
    }

    @Test
    void namesSayWhatAThingIs() {
        noClasses().should().resideInAnyPackage("..util..", "..work..").check(CODE);
        assertThat(CODE.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getPackageName().contains(".internal"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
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
