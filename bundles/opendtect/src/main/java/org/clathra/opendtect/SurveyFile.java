package org.clathra.opendtect;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;

/** Reads whether a survey's depths are in feet or in metres from its file {@code .survey}, as the stream does not say. */
final class SurveyFile {
    /** The fourth field of this line is T for time, D for metres or F for feet. */
    private static final Pattern Z_RANGE = Pattern.compile("(?mi)^Z range\\s*:[^`\\n]*`[^`\\n]*`[^`\\n]*`\\s*([DF])");

    private SurveyFile() {}

    /** Empty if the folder cannot be found, or its file read. */
    static Optional<DepthUnit> depthUnit(String mangledFolder) {
        try {
            Optional<Path> folder = find(mangledFolder);
            if (folder.isEmpty()) {
                return Optional.empty();
            }
            Matcher range =
                    Z_RANGE.matcher(Files.readString(folder.get().resolve(".survey"), StandardCharsets.ISO_8859_1));
            return range.find()
                    ? Optional.of(range.group(1).equalsIgnoreCase("F") ? DepthUnit.FOOT : DepthUnit.METRE)
                    : Optional.empty();
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Each part of the path that does not exist as it arrived must match one entry in all but its letters beyond ASCII. */
    private static Optional<Path> find(String mangled) throws IOException {
        // Windows paths arrive with their separators repeated.
        String path = mangled.startsWith("/")
                ? mangled
                : mangled.replaceFirst("^\\\\+", "//").replaceAll("\\\\+", "/");
        Matcher root = Pattern.compile("//[^/]+/[^/]+/?|([A-Za-z]:)?/").matcher(path);
        if (!root.lookingAt()) {
            return Optional.empty();
        }
        Optional<Path> found = Optional.of(Path.of(root.group()));
        for (String name : path.substring(root.end()).split("/+", -1)) {
            found = found.isEmpty() || name.isEmpty() ? found : child(found.get(), name);
        }
        return found;
    }

    private static Optional<Path> child(Path folder, String name) throws IOException {
        if (name.matches("[ -~]*") && !name.contains("\"") && Files.isDirectory(folder.resolve(name))) {
            return Optional.of(folder.resolve(name));
        }
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> like = entries.filter(
                            entry -> couldArriveAs(entry.getFileName().toString(), name))
                    .toList();
            return like.size() == 1 ? Optional.of(like.get(0)) : Optional.empty();
        }
    }

    /** Each byte beyond ASCII arrives as any one character. */
    private static boolean couldArriveAs(String real, String mangled) {
        byte[] bytes = real.getBytes(StandardCharsets.UTF_8);
        return real.equals(mangled)
                || (bytes.length == mangled.length()
                        && IntStream.range(0, bytes.length)
                                .allMatch(i -> bytes[i] < 0 || bytes[i] == mangled.charAt(i)));
    }
}
