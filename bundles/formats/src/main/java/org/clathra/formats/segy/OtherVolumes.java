package org.clathra.formats.segy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the formats of seismic data that are not read, so that their owner hears what to do and not that the file is damaged. */
public final class OtherVolumes {
    private static final String EXPORT = " Export it as SEG-Y.";

    /** By the pattern of a file's name. */
    private static final Map<String, String> BY_NAME = Map.of(
            ".*\\.(se?gy|seg)\\.(gz|zip|bz2|xz|7z|zst)",
            "compressed. Unpack it first.",
            ".*\\.(segd|sgd)",
            "SEG-D, a format of field records, and not SEG-Y. Stack it, and export the stack as SEG-Y.",
            ".*\\.(seg2|sg2)",
            "SEG-2, a format of field records, and not SEG-Y. Stack it, and export the stack as SEG-Y.",
            ".*\\.zgy",
            "Petrel's ZGY, and not SEG-Y." + EXPORT,
            ".*\\.cbvs",
            "OpendTect's CBVS, and not SEG-Y." + EXPORT,
            ".*\\.vds",
            "VDS, and not SEG-Y." + EXPORT,
            ".*\\.(3dv|bri|cmp)",
            "a Landmark volume, and not SEG-Y." + EXPORT,
            ".*\\.rsf",
            "Madagascar's RSF, and not SEG-Y. Convert it with sfsegywrite.");

    private static final String SEISMIC_UNIX =
            "a Seismic Unix file, and not SEG-Y. Convert it with segyhdrs and segywrite.";

    private OtherVolumes() {}

    /** What follows "it is", with the cure; empty for any other file. */
    public static Optional<String> describe(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return BY_NAME.entrySet().stream()
                .filter(format -> name.matches(format.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> name.endsWith(".su") || isSeismicUnix(path) ? Optional.of(SEISMIC_UNIX) : Optional.empty());
    }

    /** It has no file header, but traces of floats whose own headers give their length. */
    private static boolean isSeismicUnix(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(Fields.TRACE_HEADER_BYTES));
            long size = Files.size(path);
            return header.limit() == Fields.TRACE_HEADER_BYTES
                    && IntStream.range(0, header.limit())
                                    .filter(i -> header.get(i) == 0)
                                    .count()
                            > header.limit() / 2 + 10
                    && Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                            .mapToInt(order ->
                                    Short.toUnsignedInt(header.order(order).getShort(Fields.TRACE_SAMPLES)))
                            .anyMatch(samples -> samples > 0
                                    && size % (Fields.TRACE_HEADER_BYTES + (long) Float.BYTES * samples) == 0);
        } catch (IOException e) {
            return false;
        }
    }
}
