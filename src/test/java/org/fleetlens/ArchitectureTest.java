package org.fleetlens;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** As in docs/architecture.md: a package uses only those before it. */
    private static final List<String> LAYERS = List.of(
            "common",
            "geometry",
            "network",
            "routing",
            "mapmatching",
            "speeds",
            "attributes",
            "index",
            "diagnosis",
            "matching",
            "dispatch",
            "simulation",
            "engine",
            "formats",
            "session",
            "export",
            "plugin",
            "script",
            "contract",
            "drawing",
            "handout",
            "study",
            "experiment",
            "exercise",
            "ui",
            "cli",
            "launcher");

    /** The same within a package. Classes in the package itself may use all of its parts. */
    private static final Map<String, String> PARTS = Map.of(
            "simulation",
                    "config scenario model traffic tracking demand fleet energy query results world command analysis check run frame",
            "drawing", "surface chart base map annotation tree figure",
            "formats", "io simulators vector crs table chargers traces matrix map zones tiles",
            "ui.model", "app world files study teach");

    private static final String GUARDS = "org.fleetlens.index.guard";
    private static final DescribedPredicate<JavaClass> STRUCTURES = JavaClass.Predicates.resideInAPackage(
                    "org.fleetlens.index.*..")
            .and(JavaClass.Predicates.resideOutsideOfPackage(GUARDS));

    private static final JavaClasses CLASSES = Fixtures.productClasses();

    @Test
    void aLayerUsesOnlyEarlierOnes() {
        requireOrder("org.fleetlens", LAYERS);
    }

    @Test
    void theLargePackagesPartsAreInOrder() {
        PARTS.forEach((name, parts) -> requireOrder("org.fleetlens." + name, List.of(parts.split(" ", -1))));
    }

    private static void requireOrder(String parent, List<String> parts) {
        assertThat(CLASSES.getPackage(parent).getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(parts);
        for (int i = 0; i < parts.size(); i++) {
            String[] later = Stream.concat(
                            Stream.of(parent),
                            parts.subList(i + 1, parts.size()).stream().map(name -> parent + "." + name + ".."))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(parent + "." + parts.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void noPackagesAtAnyDepthFormACycle() {
        SlicesRuleDefinition.slices()
                .matching("org.fleetlens.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fleetlens.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void neitherTheWindowNorTheOverlayKnowsAnIndexByName() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fleetlens.index..")
                .should()
                .dependOnClassesThat(STRUCTURES)
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage(GUARDS)
                .should()
                .dependOnClassesThat(STRUCTURES)
                .check(CLASSES);
    }

    @Test
    void onlyTheContractNeedsJUnitAndNothingNeedsTheContract() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fleetlens.contract")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.junit..", "org.opentest4j..", "org.fleetlens.contract")
                .check(CLASSES);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC) && canChange(field))
                        .map(field -> field.getOwner().getSimpleName() + "." + field.getName()))
                .as("only the lists that plug-ins join, which belong to the process as their classes do")
                .containsExactlyInAnyOrder("Indexes.OFFERED", "Indexes.COPIES", "Matchers.OFFERED", "Policies.OFFERED");
    }

    private static boolean canChange(JavaField field) {
        JavaClass type = field.getRawType();
        if (!type.isAssignableTo(Collection.class) && !type.isAssignableTo(Map.class)) {
            return type.getPackageName().equals("java.util.concurrent.atomic");
        }
        try {
            Field value = field.reflect();
            value.setAccessible(true);
            return !value.get(null).getClass().getName().matches(".*(Immutable|Unmodifiable|Empty).*");
        } catch (IllegalAccessException closed) {
            throw new LinkageError(field.getFullName(), closed);
        }
    }

    @Test
    void everyPackageIsMarkedInternalAndNullChecked() {
        assertThat(CLASSES.getPackage("org.fleetlens").getSubpackagesInTree()).allSatisfy(each -> {
            assertThat(each.isAnnotatedWith(Internal.class)).as(each.getName()).isTrue();
            assertThat(each.isAnnotatedWith(NullMarked.class))
                    .as(each.getName())
                    .isTrue();
        });
    }
}
