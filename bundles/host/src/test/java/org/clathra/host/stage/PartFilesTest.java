package org.clathra.host.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartFilesTest {
    @TempDir
    Path folder;

    private String part(List<OutputVolume> targets, String traces) throws IOException {
        PartFiles files = PartFiles.create(targets);
        Files.writeString(files.own().get(0).draft(), "\0".repeat(3600) + traces);
        return files.receipt();
    }

    @Test
    void partsAreJoinedInOrderAndOneThatChangedIsRefused() throws IOException {
        Path draft = Files.createFile(folder.resolve("draft"));
        List<OutputVolume> targets = List.of(new OutputVolume(Path.of("sh.sgy"), draft));
        PartFiles.join(targets, List.of(part(targets, "abc"), part(targets, "de")));
        assertThat(Files.readString(draft).substring(3600)).isEqualTo("abcde");

        String receipt = part(targets, "abc");
        Files.writeString(
                new PartFiles(targets, receipt.split(",")[0]).own().get(0).draft(), "\0".repeat(3601) + "bc");
        assertThatThrownBy(() -> PartFiles.join(targets, List.of(receipt))).hasMessageContaining("part 1 of 1");
        PartFiles.removeAll(targets);
        assertThat(folder.toFile().list()).containsExactly("draft");
    }
}
