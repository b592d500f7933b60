package org.clathra.workbench.project;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.user.UserFiles;

/**
 * One desktop's folder for what is not saved yet: new results, and a copy of the project. It is locked while that desktop runs, so one
 * that is found unlocked was left by a crash.
 */
public final class Scratch {
    private static final String PROJECT = "unsaved" + ProjectFile.ENDING;

    private final Path folder;
    private final FileChannel lock;
    private boolean closed;

    private Scratch(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    private static Path parent() {
        return UserFiles.folder().resolve("unsaved").toAbsolutePath();
    }

    /** In the user's folder or, if that cannot be written, among the temporary files. */
    static Scratch create() {
        try {
            Path parent = parent().toFile().mkdirs() || Files.isWritable(parent())
                    ? parent()
                    : Path.of(System.getProperty("java.io.tmpdir"));
            return take(Files.createTempDirectory(parent, "desktop"))
                    .orElseThrow(() -> new IOException("it cannot be locked"));
        } catch (IOException e) {
            throw OutputFiles.failure(parent(), e);
        }
    }

    private static Optional<Scratch> take(Path folder) {
        try {
            FileChannel channel =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isLockedNow(channel)) {
                return Optional.of(new Scratch(folder, channel));
            }
            channel.close();
        } catch (IOException e) {
            // A folder that cannot be locked is not ours to use.
        }
        return Optional.empty();
    }

    private static boolean isLockedNow(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** The newest that a crash left with work in it, now locked by this desktop. */
    public static Optional<Scratch> abandoned() {
        return Stream.ofNullable(parent().toFile().listFiles(one -> new File(one, PROJECT).isFile()))
                .flatMap(Stream::of)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(one -> take(one.toPath()))
                .filter(Optional::isPresent)
                .map(Optional::orElseThrow)
                .findFirst();
    }

    public Path project() {
        return folder.resolve(PROJECT);
    }

    /** An empty folder for one run's results, so that no run replaces those of another. */
    public Path newFolder() {
        try {
            return Files.createTempDirectory(folder, "run");
        } catch (IOException e) {
            throw OutputFiles.failure(folder, e);
        }
    }

    /** An empty text means that nothing is unsaved. From any thread. */
    synchronized void keep(String text) {
        if (closed || text.isEmpty()) {
            project().toFile().delete();
            return;
        }
        try (OutputFiles files = new OutputFiles(List.of(), true)) {
            files.write(project(), out -> out.write(text));
            files.commit();
        }
    }

    /** Leaves the files, to be offered again. */
    public void release() {
        try {
            lock.close();
        } catch (IOException e) {
            // The lock ends with the process in any case.
        }
    }

    public synchronized void delete() {
        closed = true;
        release();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            // What is left holds no project, or is offered again; neither loses anything.
        }
    }
}
