package org.clathra.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;
import org.clathra.formats.draft.Claim;

/**
 * The files of one run. Each is written beside its target under a hidden name, and all are renamed together at the end,
 * so a failure leaves neither half a file nor half a set. While one run writes a file, no other may.
 */
public final class OutputFiles implements AutoCloseable {
    private final List<Path> inputs;
    private final boolean replace;
    private final Map<Path, Path> drafts = new LinkedHashMap<>();
    private final List<Claim> claims = new ArrayList<>();
    private final Deque<Path> createdFolders = new ArrayDeque<>();
    private final Thread onInterrupt = new Thread(this::interrupt);
    private boolean interrupted;

    /** Writes the contents of a text file. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /**
     * Starts a set.
     *
     * @param inputs files that must never be replaced
     * @param replace whether other existing files may be
     */
    public OutputFiles(List<Path> inputs, boolean replace) {
        this.inputs = List.copyOf(inputs);
        this.replace = replace;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /**
     * Checks that a file can be written, so that a run fails before its work and not after.
     *
     * @return the empty draft that will become the target
     */
    public synchronized Path reserve(Path target) {
        try {
            checkRunning();
            Path resolved = resolve(target);
            check(target, resolved);
            Claim claim = Claim.of(resolved)
                    .orElseThrow(() -> new InputException(
                            "another run is writing " + target + ". Wait for it to end, or choose another name."));
            claims.add(claim);
            // The other run may have finished the file since the first check.
            check(target, resolved);
            Path draft = claim.newDraft();
            drafts.put(resolved, draft);
            return draft;
        } catch (NoSuchFileException e) {
            throw new InputException("cannot write " + target + ": its folder does not exist. Create it first.", e);
        } catch (IOException e) {
            throw new InputException("cannot write " + target + ": " + reason(e) + ". Choose another place.", e);
        }
    }

    /** Creates a folder for outputs, and removes it again if they are discarded. */
    public synchronized void createFolder(Path folder) {
        if (Files.isDirectory(folder)) {
            return;
        }
        Path parent = folder.toAbsolutePath().getParent();
        if (parent != null) {
            createFolder(parent);
        }
        try {
            createdFolders.push(Files.createDirectories(folder));
        } catch (IOException e) {
            throw new InputException("cannot create the folder " + folder + ": " + reason(e) + ".", e);
        }
    }

    /** Fills the draft of a target in UTF-8, and reserves it first if need be. */
    public void write(Path target, Text text) {
        try (Writer out = Files.newBufferedWriter(
                draftOf(target),
                StandardCharsets.UTF_8,
                StandardOpenOption.WRITE,
                StandardOpenOption.TRUNCATE_EXISTING)) {
            text.writeTo(out);
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    /** The error for a write that failed part-way. */
    public static UncheckedIOException failure(Path target, IOException cause) {
        return new UncheckedIOException("cannot write " + target + ": " + reason(cause) + ".", cause);
    }

    /** Gives every draft its real name. */
    public synchronized void commit() {
        checkRunning();
        for (Map.Entry<Path, Path> file : drafts.entrySet()) {
            try {
                Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw failure(file.getKey(), e);
            }
        }
        claims.forEach(Claim::release);
        claims.clear();
        drafts.clear();
        createdFolders.clear();
    }

    /** Removes whatever was not committed. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException e) {
            // The JVM is already exiting, and the hook finds nothing left to do.
        }
    }

    private synchronized Path draftOf(Path target) throws IOException {
        Path draft = Files.isDirectory(folderOf(target)) ? drafts.get(resolve(target)) : null;
        return draft == null ? reserve(target) : draft;
    }

    private void checkRunning() {
        if (interrupted) {
            throw new CancellationException("interrupted");
        }
    }

    /** Other threads run on while Java exits, and must start no new file. */
    private synchronized void interrupt() {
        interrupted = true;
        discard();
    }

    private synchronized void discard() {
        claims.forEach(Claim::abandon);
        createdFolders.forEach(folder -> folder.toFile().delete());
        claims.clear();
        drafts.clear();
        createdFolders.clear();
    }

    /** Follows links, so that two spellings of one file compare equal and a link is written through. */
    private static Path resolve(Path target) throws IOException {
        return Files.exists(target)
                ? target.toRealPath()
                : folderOf(target).toRealPath().resolve(InputFiles.fileName(target));
    }

    private static Path folderOf(Path target) {
        return Objects.requireNonNullElse(target.toAbsolutePath().getParent(), target);
    }

    private void check(Path target, Path resolved) throws IOException {
        if (drafts.containsKey(resolved)) {
            throw new InputException(target + " is named for two outputs. Give each its own file.");
        }
        if (!Files.exists(resolved)) {
            return;
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, resolved)) {
                throw new InputException(target + " is an input, and inputs are never replaced. Choose another name.");
            }
        }
        if (!Files.isRegularFile(resolved)) {
            throw new InputException(target + " is a folder or a device, not a file. Choose another name.");
        }
        if (!replace) {
            throw new InputException(Message.of(
                    target,
                    " already exists. Use ",
                    Remedy.of(Remedy.Kind.FORCE),
                    " to replace it, or choose another name."));
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file has that name";
        }
        return Objects.toString(
                e instanceof FileSystemException system ? system.getReason() : e.getMessage(), "failed");
    }
}
