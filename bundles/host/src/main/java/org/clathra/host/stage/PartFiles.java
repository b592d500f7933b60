package org.clathra.host.stage;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.clathra.api.InputException;
import org.clathra.formats.OutputFiles;

/**
 * The files in which one part of a run leaves its traces. No two machines write to one file, since a network file system may
 * zero the bytes where their ranges meet; the driver joins the parts, and checks each against its checksum.
 *
 * @param attempt tells apart two tries at one part, which may run at once
 */
public record PartFiles(List<OutputVolume> targets, String attempt) {
    private static final String MARK = ".part-";

    /** A part's file starts with room for the file header, as the whole does. */
    private static final int FILE_HEADER = 3600;

    private static final int BUFFER = 1 << 20;

    static PartFiles create(List<OutputVolume> targets) {
        PartFiles files = new PartFiles(targets, UUID.randomUUID().toString());
        for (OutputVolume own : files.own()) {
            try {
                Files.createFile(own.draft());
            } catch (IOException e) {
                throw OutputFiles.failure(own.name(), e);
            }
        }
        return files;
    }

    List<OutputVolume> own() {
        return targets.stream()
                .map(target -> new OutputVolume(
                        target.name(),
                        target.draft().resolveSibling(target.draft().getFileName() + MARK + attempt)))
                .toList();
    }

    /** One word that names the files and says what they hold. */
    String receipt() {
        return Stream.concat(Stream.of(attempt), own().stream().map(file -> {
                    try {
                        return copy(file.draft(), OutputStream.nullOutputStream());
                    } catch (IOException e) {
                        throw OutputFiles.failure(file.name(), e);
                    }
                }))
                .collect(Collectors.joining(","));
    }

    /** Writes the parts, in order, into the targets' drafts. */
    static void join(List<OutputVolume> targets, List<String> receipts) {
        for (int i = 0; i < targets.size(); i++) {
            OutputVolume target = targets.get(i);
            try (OutputStream out = Files.newOutputStream(
                    target.draft(), StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                out.write(new byte[FILE_HEADER]);
                for (int part = 0; part < receipts.size(); part++) {
                    String[] words = receipts.get(part).split(",", -1);
                    Path file = new PartFiles(targets, words[0]).own().get(i).draft();
                    if (!Files.isRegularFile(file) || !copy(file, out).equals(words[i + 1])) {
                        throw new InputException(
                                target.name() + ": part " + (part + 1) + " of " + receipts.size()
                                        + " is missing, or is not what its executor wrote. Check that all machines share the output's folder, and run again.");
                    }
                    Files.delete(file);
                }
            } catch (IOException e) {
                throw OutputFiles.failure(target.name(), e);
            }
        }
    }

    /** Copies its traces, and returns their length and checksum. */
    private static String copy(Path file, OutputStream out) throws IOException {
        CRC32C checksum = new CRC32C();
        long length = 0;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[BUFFER];
            in.readNBytes(buffer, 0, FILE_HEADER);
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
                out.write(buffer, 0, count);
                length += count;
            }
        }
        return length + ":" + checksum.getValue();
    }

    /** Removes what failed and repeated parts have left. */
    public static void removeAll(List<OutputVolume> targets) {
        for (OutputVolume target : targets) {
            File[] left = target.draft()
                    .toAbsolutePath()
                    .resolveSibling(".")
                    .toFile()
                    .listFiles((folder, name) -> name.startsWith(target.draft().getFileName() + MARK));
            Stream.ofNullable(left).flatMap(Stream::of).forEach(File::delete);
        }
    }
}
