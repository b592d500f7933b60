package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The launcher's options name classes and methods, and Java would pass over a name that a change had left behind. */
class JvmOptionsTest {
    @Test
    void everyCompilerCommandNamesAMethod() throws IOException, ClassNotFoundException {
        List<String> patterns = Files.readAllLines(Path.of("../distribution/src/main/root/lib/jvm.options")).stream()
                .filter(line -> line.contains("::"))
                .map(line -> line.substring(line.indexOf(',') + 1))
                .toList();
        assertThat(patterns).isNotEmpty();
        for (String pattern : patterns) {
            String[] names = pattern.split("::");
            assertThat(Class.forName(names[0].replace("*", "")).getDeclaredMethods())
                    .as(pattern)
                    .anyMatch(method -> method.getName().matches(names[1].replace("*", ".*")));
        }
    }
}
