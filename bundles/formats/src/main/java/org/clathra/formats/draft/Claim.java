package org.clathra.formats.draft;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One run's sole right to write a file, and the drafts that it makes of it. The claim is a hidden file beside the target, which is locked
 * for as long as the run lives. The system drops that lock however the run ends, so a claim that can be locked has no owner.
 */
public final class Claim {
    private static final String LOCK = ".lock";
    private static final Pattern OF_CLAIM = Pattern.compile("\\..*\\.clathra-[0-9a-f]{8}\\.lock");

    /** The drafts of earlier releases, and those on a disk with no locks, have no claim. */
    private static final Pattern UNCLAIMED = Pattern.compile("\\..*\\.[0-9a-f]{12,16}\\.partial(\\.part-[0-9a-f-]+)?");

    /** No run leaves its draft untouched for so long. */
    private static final Duration ABANDONED = Duration.ofDays(1);

    private static final int LONGEST_NAME = 50;
    private static final int ATTEMPTS = 20;

    /** Closing any channel to a file drops all of a process's locks on it, so those held here must never be opened again. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private Claim(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Claims a target, and clears what killed runs have left in its folder. Empty if another run has the claim. */
    public static Optional<Claim> of(Path target) throws IOException {
        String name = String.valueOf(target.getFileName());
        Path file = target.resolveSibling("."
                + name.substring(
                        0, name.offsetByCodePoints(0, Math.min(name.codePointCount(0, name.length()), LONGEST_NAME)))
                + String.format(Locale.ROOT, ".clathra-%08x", name.hashCode()) + LOCK);
        synchronized (HELD) {
            if (HELD.stream().noneMatch(other -> Objects.equals(other.getParent(), file.getParent()))) {
                clearAbandoned(file.resolveSibling("."));
            }
            return take(file, false);
        }
    }

    /** To clear it, the lock must be certain. To write, a disk that has no locks must still serve. */
    private static Optional<Claim> take(Path file, boolean toClear) throws IOException {
        for (int attempt = 0; attempt < ATTEMPTS && !HELD.contains(file); attempt++) {
            FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                    .close();
            Optional<Object> before = identity(file);
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!lock(channel, !toClear)) {
                channel.close();
                return Optional.empty();
            }
            // Its last owner may have removed the file between the opening and the locking.
            if (before.isPresent() && before.equals(identity(file))) {
                HELD.add(file);
                return Optional.of(new Claim(file, channel));
            }
            channel.close();
        }
        return Optional.empty();
    }

    private static boolean lock(FileChannel channel, boolean ifNoLocks) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return ifNoLocks;
        }
    }

    private static Optional<Object> identity(Path file) throws IOException {
        try {
            return Optional.of(Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    private static void clearAbandoned(Path folder) {
        for (File left : list(folder)) {
            if (OF_CLAIM.matcher(left.getName()).matches()) {
                try {
                    take(left.toPath().normalize(), true).ifPresent(Claim::abandon);
                } catch (IOException e) {
                    // It is another user's, and must be left to them.
                }
            } else if (UNCLAIMED.matcher(left.getName()).matches()
                    && left.lastModified() < System.currentTimeMillis() - ABANDONED.toMillis()) {
                left.delete();
            }
        }
    }

    private static List<File> list(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles((parent, name) -> name.startsWith(".")))
                .flatMap(Stream::of)
                .toList();
    }

    private String stem() {
        String name = String.valueOf(file.getFileName());
        return name.substring(0, name.length() - LOCK.length()) + ".";
    }

    /** A new empty file beside the target. Files whose names start with its name are removed with it. */
    public Path newDraft() throws IOException {
        return Files.createFile(file.resolveSibling(
                stem() + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + ".partial"));
    }

    /** Removes the drafts, and gives up the claim. There is nothing more to try for a file that will not go. */
    public void abandon() {
        for (File left : list(file.resolveSibling("."))) {
            if (left.getName().startsWith(stem()) && left.getName().contains(".partial")) {
                left.delete();
            }
        }
        release();
    }

    /** Gives up the claim once its draft has become the target. */
    public void release() {
        synchronized (HELD) {
            // Windows removes no open file, and elsewhere it must go while it is still locked.
            boolean removed = file.toFile().delete();
            try {
                channel.close();
            } catch (IOException e) {
                // Nothing was written to it, and the lock ends with the process.
            }
            if (!removed) {
                file.toFile().delete();
            }
            HELD.remove(file);
        }
    }
}
