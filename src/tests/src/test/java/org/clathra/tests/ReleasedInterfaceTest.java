package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.output.OutputFilter;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against any release still compiles, links and runs. With -Drelease=COMMIT it first records a new one. */
class ReleasedInterfaceTest {
    static final Path RELEASES = Product.ROOT.resolve("test-resources/released");

    @TempDir
    Path folder;

    @BeforeAll
    static void recordIfAsked() throws IOException {
        if (System.getProperty("release") != null) {
            Path release = Files.createDirectories(RELEASES.resolve(System.getProperty("release")));
            Files.write(Files.createFile(release.resolve("interface.txt")), PublicInterface.facts());
            PublicInterface.writeClasses(release.resolve("exported.jar"));
        }
    }

    static List<Path> releases() {
        return Product.filesIn(RELEASES);
    }

    private static List<String> brokenMembers(Path released, Path now) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.getClassPathEntries()
                .addAll(Product.filesIn(Product.HOME.resolve("bundles")).stream()
                        .map(Path::toString)
                        .toList());
        List<JApiClass> changes = new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(released.toFile(), "released"), new JApiCmpArchive(now.toFile(), "now"));
        Options visible = Options.newDefault();
        visible.setAccessModifier(AccessModifier.PROTECTED);
        new OutputFilter(visible).filter(changes);
        return changes.stream()
                .filter(ReleasedInterfaceTest::breaks)
                .map(ReleasedInterfaceTest::describe)
                .toList();
    }

    private static boolean breaks(JApiCompatibility change) {
        return !change.isBinaryCompatible() || !change.isSourceCompatible();
    }

    private static String describe(JApiClass type) {
        return type.getFullyQualifiedName() + " " + type.getCompatibilityChanges() + " "
                + Stream.<List<? extends JApiCompatibility>>of(
                                type.getMethods(), type.getConstructors(), type.getFields())
                        .flatMap(List::stream)
                        .filter(ReleasedInterfaceTest::breaks)
                        .toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyExportedMemberIsStillThere(Path release) throws IOException {
        assertThat(brokenMembers(
                        release.resolve("exported.jar"), PublicInterface.writeClasses(folder.resolve("now.jar"))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCommandOptionPortParameterAndOutputIsStillThere(Path release) throws IOException {
        assertThat(PublicInterface.breaks(
                        Set.copyOf(Files.readAllLines(release.resolve("interface.txt"))), PublicInterface.facts()))
                .isEmpty();
    }

    @Test
    void aRemovedMethodIsCaught() throws Exception {
        Path now = PublicInterface.writeClasses(folder.resolve("now.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(now)) {
            CtClass archie = new ClassPool(true).get("org.clathra.physics.Archie");
            archie.removeMethod(archie.getDeclaredMethod("relativeSlope"));
            Files.write(jar.getPath("org/clathra/physics/Archie.class"), archie.toBytecode());
        }
        assertThat(brokenMembers(releases().get(0).resolve("exported.jar"), now))
                .singleElement()
                .asString()
                .contains("Archie", "relativeSlope");
    }

    @ParameterizedTest
    @CsvSource({
        "option run --force, '', 1",
        "port hydrate-archie rt resistivity ohm.m, port hydrate-archie rt resistivity ohm.ft, 1",
        "default hydrate-archie rw 0.4, default hydrate-archie rw 0.3, 1",
        "choice rock-model model bgtl, '', 1",
        "max hydrate-archie m 5, max hydrate-archie m 4, 1",
        "max hydrate-archie m 5, max hydrate-archie m 6, 0",
        "needs hydrate-archie port rt, needs hydrate-archie port rw, 1",
        "needs hydrate-archie port rt, '', 0"
    })
    void aChangeIsCaughtUnlessItAsksLess(String before, String after, int count) {
        Set<String> released = PublicInterface.facts();
        Set<String> changed = new TreeSet<>(released);
        assertThat(changed.remove(before)).isTrue();
        changed.add(after);
        assertThat(PublicInterface.breaks(released, changed)).hasSize(count);
    }
}
