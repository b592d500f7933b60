package org.clathra.formats.segy;

import java.nio.ByteBuffer;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Where a file's trace headers hold X and Y, and how they are written.
 *
 * @param fields the offsets of X, which Y follows. A trace takes the first that is not zero
 * @param divisor what the stored scalar lacks
 */
public record CoordinateBytes(List<Integer> fields, CoordinateBytes.Word word, double divisor) {
    /** In m or ft: no map of the Earth has larger coordinates. */
    private static final double ON_EARTH = 1e8;

    /** The greatest northing in UTM. */
    private static final double USUAL_GREATEST = 1e7;

    /** The first bytes of the IEEE floats from 512 to 33 million. As integers, those all lie between 1.14 and 1.28 billion. */
    private static final int LEAST_EXPONENT = 0x44;

    private static final int GREATEST_EXPONENT = 0x4b;

    /** That of the IBM floats up to 16 million. */
    private static final int GREATEST_IBM_EXPONENT = 0x46;

    private static final int TRACES = 16;

    /** What the four bytes are. The standard has integers. */
    public enum Word {
        INTEGER,
        IEEE,
        IBM
    }

    /** Looks at some traces, and tells the user of anything that departs from the standard. */
    public static CoordinateBytes detect(SegyFile file, LineBytes lines) {
        List<ByteBuffer> headers = LongStream.range(0, TRACES)
                .map(i -> (file.traces() - 1) * i / (TRACES - 1))
                .distinct()
                .mapToObj(file::traceHeader)
                .toList();
        // The midpoint's comes first. Some programs put the line numbers in its place, and the coordinates where those
        // belong.
        List<Integer> fields = Stream.of(Fields.CDP_X, Fields.SOURCE_X, Fields.GROUP_X, Fields.INLINE)
                .filter(field -> !headers.stream().allMatch(header -> lines.repeatedAt(header, field)))
                .filter(field -> field != Fields.INLINE
                        || (lines.inline() != LineBytes.ABSENT
                                && headers.stream()
                                        .anyMatch(header -> LineBytes.isCoordinate(header.getInt(field + 4)))))
                .filter(field -> headers.stream().anyMatch(header -> header.getLong(field) != 0))
                .toList();
        CoordinateBytes plain =
                new CoordinateBytes(fields.isEmpty() ? List.of(Fields.SOURCE_X) : fields, Word.INTEGER, 1);
        List<ByteBuffer> placed =
                headers.stream().filter(header -> !plain.areAbsent(header, 0)).toList();
        IntSummaryStatistics exponents = placed.stream()
                .flatMapToInt(header ->
                        IntStream.of(0, 4).map(axis -> header.getInt(plain.field(header, 0) + axis) >>> 24 & 0x7f))
                .summaryStatistics();
        if (!placed.isEmpty()
                && exponents.getMin() >= LEAST_EXPONENT
                && exponents.getMax() <= GREATEST_EXPONENT
                && placed.stream().allMatch(header -> header.getInt(plain.field(header, 0) + 4) > 0)) {
            Word word = exponents.getMax() <= GREATEST_IBM_EXPONENT && file.format() == SampleFormat.IBM
                    ? Word.IBM
                    : Word.IEEE;
            file.origin()
                    .warn("its coordinates are " + word
                            + " floats, and not the integers of the standard. They are read as such; check the area.");
            return new CoordinateBytes(plain.fields(), word, 1);
        }
        double usual = placed.isEmpty()
                ? 0
                : placed.stream()
                        .mapToDouble(
                                header -> Math.max(Math.abs(plain.of(header, 0, 0)), Math.abs(plain.of(header, 0, 1))))
                        .sorted()
                        .toArray()[placed.size() / 2];
        if (usual > ON_EARTH
                && placed.stream().allMatch(header -> Math.abs(header.getShort(Fields.COORDINATE_SCALAR)) <= 1)) {
            double divisor = Math.pow(10, Math.ceil(Math.log10(usual / USUAL_GREATEST)));
            file.origin()
                    .warn("its coordinates lie beyond the Earth, as bytes 71-72 hold no scalar. They are divided by "
                            + Math.round(divisor) + "; check the area.");
            return new CoordinateBytes(plain.fields(), Word.INTEGER, divisor);
        }
        return plain;
    }

    private int field(ByteBuffer header, int at) {
        for (int field : fields) {
            if (header.getLong(at + field) != 0) {
                return field;
            }
        }
        return fields.get(0);
    }

    public boolean areAbsent(ByteBuffer header, int at) {
        return header.getLong(at + field(header, at)) == 0;
    }

    /** A trace's easting (axis 0) or northing (1). NaN if they are angles. */
    public double of(ByteBuffer header, int at, int axis) {
        int stored = header.getInt(at + field(header, at) + 4 * axis);
        double value = switch (word) {
            case INTEGER -> stored;
            case IEEE -> Float.intBitsToFloat(stored);
            case IBM -> FloatWords.ibm(stored);
        };
        int units = header.getShort(at + Fields.COORDINATE_UNITS);
        return units >= 2 && units <= 4
                ? Double.NaN
                : Fields.scaled(value, header.getShort(at + Fields.COORDINATE_SCALAR)) / divisor;
    }

    /** Keeps coordinates that stand where an output's line numbers go, by making them the source's. */
    void rescue(ByteBuffer source, int from, ByteBuffer target, int to) {
        if (field(source, from) == Fields.INLINE) {
            target.putInt(to + Fields.SOURCE_X, source.getInt(from + Fields.INLINE))
                    .putInt(to + Fields.SOURCE_X + 4, source.getInt(from + Fields.CROSSLINE));
        }
    }
}
