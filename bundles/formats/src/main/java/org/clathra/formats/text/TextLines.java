package org.clathra.formats.text;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.jspecify.annotations.Nullable;

/** A decoded file, line by line, whatever its line ends. Indexes start at 0. */
public final class TextLines {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\\s*#(N/A|NV\\b|[A-Z/0]+[!?])");
    private static final char DOS_END_OF_FILE = 0x1a;
    private static final int HEAD_BYTES = 1 << 19;

    private final String text;
    /** Where each line starts, and then where the text ends. */
    private final int[] starts;

    private TextLines(String text, int[] starts) {
        this.text = text;
        this.starts = starts;
    }

    public static TextLines decode(byte[] bytes, @Nullable Charset encoding, Origin origin) {
        // Joining files leaves marks and end-of-file bytes in the middle, so none of them ends the text.
        String text = Encodings.decode(bytes, encoding, origin)
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .replace("\r\r\n", "\n")
                .replace(DOS_END_OF_FILE, ' ');
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == ' ')) {
            end--;
        }
        IntStream.Builder starts = IntStream.builder().add(0);
        int start = 0;
        int line = 1;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == '\n' || i + 1 == end || (c == '\r' && text.charAt(i + 1) != '\n')) {
                start = i + 1;
                starts.add(start);
                if (++line > Limits.LINES) {
                    throw origin.error("it has more than " + Limits.LINES + " lines, the limit. Split the file.");
                }
            } else if (i - start > Limits.LINE_CHARACTERS) {
                throw origin.at(line)
                        .error("the line is longer than " + Limits.LINE_CHARACTERS + " characters, the limit. "
                                + "A log has one row a line; check that the file is one.");
            }
        }
        return new TextLines(text, starts.build().toArray());
    }

    /** The start of a file, which is enough to tell its format; empty if it is not text. */
    public static Optional<TextLines> head(byte[] bytes, @Nullable Charset encoding) {
        try {
            return Optional.of(
                    decode(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)), encoding, Origin.SILENT));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public int count() {
        return starts.length - 1;
    }

    /** Without its line end. */
    public String get(int index) {
        int end = starts[index + 1];
        while (end > starts[index] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(starts[index], end);
    }

    /** The first character that is not white space; a space for a blank line. */
    public char firstCharacter(int index) {
        for (int i = starts[index]; i < starts[index + 1]; i++) {
            if (!Cells.isSpace(text.charAt(i))) {
                return text.charAt(i);
            }
        }
        return ' ';
    }

    /** Whether a line is blank or a comment. A spreadsheet's "#N/A" at the start of a row is neither. */
    public boolean isBlankOrComment(int index) {
        char first = firstCharacter(index);
        return first == ' '
                || (first == '#' && !SPREADSHEET_ERROR.matcher(get(index)).lookingAt());
    }
}
