package org.clathra.host.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clathra.api.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserValueTest {
    @TempDir
    Path folder;

    private UserValue value(String text) {
        return new UserValue(text, Message.of(""), false, folder);
    }

    /** No system allows a NUL in a path, so here it stands in for the colon that Windows forbids. */
    @Test
    void onlyTheFileOfFileAndNameIsMadeIntoAPath() throws IOException {
        Path file = Files.createFile(folder.resolve("well.las"));
        assertThat(value("well.las:V\0P").inFile()).isEqualTo(new UserValue.InFile(file, List.of("V\0P")));
        assertThat(value("well.las:RT:2").existingFile()).contains(file);
        assertThat(value("R\0T:2").existingFile()).isEmpty();
    }
}
