package org.clathra.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Remedy;
import org.jspecify.annotations.Nullable;

/** Turns a text file's bytes into characters. */
final class Encodings {
    private static final int SAMPLE_BYTES = 4096;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** UTF-32 comes first, as its little-endian mark starts with UTF-16's. */
    private static final List<Charset> MARKED = Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    private Encodings() {}

    static String decode(byte[] bytes, @Nullable Charset chosen, Origin origin) {
        for (Charset charset : MARKED) {
            byte[] mark = "\ufeff".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new String(bytes, charset);
            }
        }
        Charset charset = chosen != null ? chosen : unmarkedUtf16(bytes);
        if (charset != null) {
            return new String(bytes, charset);
        }
        checkNotBinary(bytes, origin);
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
            return text;
        }
        origin.note(
                "it is not UTF-8, so it is read as Windows-1252. If names or units look wrong, use ",
                Remedy.of(Remedy.Kind.ENCODING),
                ".");
        return new String(bytes, WINDOWS);
    }

    /** Logs are nearly all ASCII, so in UTF-16 every other byte is zero. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        int zeroFirst = 0;
        int zeroSecond = 0;
        for (int i = 0; i < pairs; i++) {
            zeroFirst += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
            zeroSecond += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
        }
        if (Math.max(zeroFirst, zeroSecond) <= 0.7 * pairs) {
            return null;
        }
        return zeroFirst > zeroSecond ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static void checkNotBinary(byte[] bytes, Origin origin) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] == 0) {
            end--;
        }
        int length = Math.min(end, SAMPLE_BYTES);
        long controls = IntStream.range(0, length)
                .filter(i -> bytes[i] >= 0 && bytes[i] < '\t')
                .count();
        if (controls > 0.01 * length) {
            throw origin.error("it is not a text file. Logs must be LAS, a table of text, or .xlsx: "
                    + "unpack an archive, and export DLIS, LIS or .xls to one of those.");
        }
    }
}
