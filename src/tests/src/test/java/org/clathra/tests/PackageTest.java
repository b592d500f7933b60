package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.clathra.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives, as a user unpacks them. */
class PackageTest {
    @TempDir
    Path folder;

    private static Path archive(String ending) {
        return Product.HOME.resolveSibling("clathra-" + Host.version() + ending);
    }

    @Test
    void itRunsReadOnlyInAPathWithSpacesAndCompletesItsWords() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "needs bash");
        Path home = Files.createDirectory(folder.resolve("Program Files"));
        ProcessBuilder builder = new ProcessBuilder(
                        "/bin/bash", "-ec", """
                tar xzf "$1" --strip-components=1 -C "$2"; chmod -R a-w "$2"; trap 'chmod -R u+w "$2"' EXIT
                touch before
                printf 'DEPT (m),RHOB (g/cm3)\\n1,1.99\\n' > well.csv
                "$2/bin/clathra" run density-porosity well.csv -o - --report well.html
                . "$2/completion/clathra.bash"
                try() { COMP_WORDS=(clathra "${@:2}"); COMP_CWORD=$(($# - 1)); _clathra "$1/bin/clathra"; echo "${COMPREPLY[*]}"; }
                try "$2" op; try "$2" run hydrate-j; try "$2" run x --rep
                find "$2" -newer before
                """, "bash", archive(".tar.gz").toString(), home.toString())
                .directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(Product.process(builder).succeeded().out())
                .isEqualTo("DEPT (m),PHI (v/v),FLAG\n1,0.4,0\nopendtect\nhydrate-joint\n--report\n");
    }

    @Test
    void everyLibraryHasItsNotice() throws IOException {
        String notices = Product.read(Product.HOME.resolve("THIRD-PARTY.md"));
        try (ZipFile zip = new ZipFile(archive(".zip").toFile())) {
            List<String> names = zip.stream()
                    .map(entry -> entry.getName().replaceAll(".*/", ""))
                    .toList();
            assertThat(names).contains("clathra", "clathra.cmd", "stacks-to-gas.yaml", "THIRD-PARTY.md");
            assertThat(names)
                    .filteredOn(name -> name.endsWith(".jar") && !name.startsWith("clathra-"))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(notices).contains(name));
        }
    }
}
