package org.clathra.formats.segy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clathra.api.Remedy;

/**
 * Where a file's trace headers hold the inline and crossline numbers, as offsets from 0. A 2D line has only a crossline,
 * its CDP number; with neither, traces are known by their order.
 */
public record LineBytes(int inline, int crossline) {
    public static final int ABSENT = -1;

    private static final LineBytes STANDARD = new LineBytes(Fields.INLINE, Fields.CROSSLINE);
    /** The pairs of bytes, counted from 1, that programs are known to use. */
    private static final int[][] CUSTOMARY = {
        {9, 21}, {5, 21}, {221, 21}, {9, 13}, {17, 13}, {9, 17}, {17, 21}, {17, 25}
    };

    private static final LineBytes SWAPPED = new LineBytes(Fields.CROSSLINE, Fields.INLINE);
    private static final int LEAST_COORDINATE = 100_000;
    private static final int PLACES = 64;
    private static final int LONGEST_LINE = 1 << 20;

    /** From byte numbers that count from 1. */
    public static LineBytes at(int inlineByte, int crosslineByte) {
        return new LineBytes(inlineByte - 1, crosslineByte - 1);
    }

    public int inlineOf(ByteBuffer header, int at) {
        return inline == ABSENT ? 0 : header.getInt(at + inline);
    }

    public int crosslineOf(ByteBuffer header, int at, long trace) {
        return crossline == ABSENT ? (int) trace + 1 : header.getInt(at + crossline);
    }

    public static LineBytes detect(SegyFile file) {
        List<ByteBuffer[]> pairs = neighbours(file);
        Optional<LineBytes> stated = stated(file.text())
                .filter(bytes -> !pairs.stream()
                                .flatMap(Stream::of)
                                .allMatch(header -> bytes.inlineOf(header, 0) == STANDARD.inlineOf(header, 0)
                                        && bytes.crosslineOf(header, 0, 0) == STANDARD.crosslineOf(header, 0, 0))
                        && (bytes.equals(SWAPPED) ? STANDARD.isInUse(file, pairs) : bytes.formsGrid(file, pairs)))
                .findFirst();
        if (stated.isPresent()) {
            return stated.get().told(file, ", as its text header says");
        }
        if (STANDARD.isInUse(file, pairs)) {
            return STANDARD.holdsCoordinates(pairs)
                    ? search(file, pairs).map(bytes -> bytes.told(file, "")).orElse(STANDARD)
                    : STANDARD;
        }
        if (pairs.stream().map(pair -> pair[0].getInt(Fields.OFFSET)).distinct().count() > 1
                && pairs.stream()
                                .filter(pair -> pair[0].getInt(Fields.CDP) == pair[1].getInt(Fields.CDP))
                                .count()
                        > pairs.size() / 2) {
            throw file.origin()
                    .error(
                            "it is pre-stack: its traces differ in offset (bytes 37-40). Stack it, or export one angle stack.");
        }
        Optional<LineBytes> found = search(file, pairs);
        // Shot records form a grid of field record and channel too, but they have offsets and no CDP numbers.
        if (found.equals(Optional.of(at(9, 13)))
                && pairs.stream()
                        .allMatch(pair -> pair[0].getInt(Fields.CDP) == 0 && pair[0].getInt(Fields.OFFSET) != 0)) {
            throw file.origin()
                    .error(
                            "it looks pre-stack: shot records, with offsets and no CDP numbers. Stack it; if it is a stack, use ",
                            Remedy.of(Remedy.Kind.LINE_BYTES, "9,13"),
                            ".");
        }
        LineBytes byCdp = new LineBytes(ABSENT, Fields.CDP);
        return found.map(bytes -> bytes.told(file, ""))
                .orElse(
                        pairs.stream().allMatch(pair -> byCdp.changes(pair) == 1)
                                ? byCdp
                                : new LineBytes(ABSENT, ABSENT));
    }

    private LineBytes told(SegyFile file, String why) {
        file.origin()
                .note(
                        "inline and crossline are read from bytes " + (inline + 1) + " and " + (crossline + 1) + why
                                + ". If that is wrong, use ",
                        Remedy.of(Remedy.Kind.LINE_BYTES),
                        ".");
        return this;
    }

    /** Numbers that both change from trace to trace are coordinates. Repeated ones, though, are pre-stack data, which the index refuses. */
    private boolean isInUse(SegyFile file, List<ByteBuffer[]> pairs) {
        return (file.traces() == 1
                        || pairs.stream().anyMatch(pair -> !same(pair[0], pair[1]) || !same(pair[0], pairs.get(0)[0])))
                && (pairs.stream().filter(pair -> changes(pair) == 2).count() <= 0.75 * pairs.size()
                        || pairs.size() < 4);
    }

    /** The X and Y of a survey that runs north and east form a grid too, of large numbers in wide steps. */
    private boolean holdsCoordinates(List<ByteBuffer[]> pairs) {
        return 2
                        * pairs.stream()
                                .filter(pair -> isCoordinate(inlineOf(pair[0], 0))
                                        && isCoordinate(crosslineOf(pair[0], 0, 0))
                                        && Math.abs((long) inlineOf(pair[0], 0) - inlineOf(pair[1], 0))
                                                        + Math.abs((long) crosslineOf(pair[0], 0, 0)
                                                                - crosslineOf(pair[1], 0, 0))
                                                > 2)
                                .count()
                > pairs.size();
    }

    /** Whether a number is of the size that coordinates have, and line numbers seldom. */
    static boolean isCoordinate(int number) {
        return Math.abs((long) number) > LEAST_COORDINATE;
    }

    /** Whether the eight bytes at an offset are this trace's line numbers. */
    boolean repeatedAt(ByteBuffer header, int offset) {
        int first = header.getInt(offset);
        int second = header.getInt(offset + 4);
        return inline != ABSENT
                && !isCoordinate(second)
                && ((first == inlineOf(header, 0) && second == crosslineOf(header, 0, 0))
                        || (second == inlineOf(header, 0) && first == crosslineOf(header, 0, 0)));
    }

    /** The places that the text header may mean, the plainest first. */
    private static Stream<LineBytes> stated(SegyText text) {
        String inlineWords = "in[- ]?line|iline|3d ?line|subline";
        String crosslineWords = "cross[- ]?line|x[- ]?line";
        OptionalInt inline = text.byteOf(inlineWords);
        OptionalInt crossline = text.byteOf(crosslineWords);
        Stream<LineBytes> plain =
                inline.stream().boxed().flatMap(one -> crossline.stream().mapToObj(other -> at(one, other)));
        List<Integer> others = text.numbersAfter(crosslineWords + "|xl|3d ?trace");
        Stream<LineBytes> terse = text.numbersAfter(inlineWords + "|il").stream()
                .flatMap(one -> others.stream().map(other -> at(one, other)));
        return Stream.of(
                        text.bytePair(inlineWords, crosslineWords).stream().map(pair -> at(pair[0], pair[1])),
                        plain,
                        terse)
                .flatMap(part -> part)
                .filter(LineBytes::fitsHeader);
    }

    private boolean fitsHeader() {
        return inline != crossline
                && Math.min(inline, crossline) >= 0
                && Math.max(inline, crossline) <= Fields.TRACE_HEADER_BYTES - 4;
    }

    /** The headers of neighbouring traces at places spread over the file. */
    private static List<ByteBuffer[]> neighbours(SegyFile file) {
        long gaps = file.traces() - 1;
        // Even spacing could fall on the same crossline every time; the golden ratio never keeps step with a grid.
        return LongStream.range(0, Math.min(PLACES, gaps))
                .map(i -> gaps <= PLACES ? i : (long) (gaps * (i * 0.6180339887 % 1)))
                .mapToObj(trace -> new ByteBuffer[] {file.traceHeader(trace), file.traceHeader(trace + 1)})
                .toList();
    }

    private static Optional<LineBytes> search(SegyFile file, List<ByteBuffer[]> pairs) {
        Stream<LineBytes> any = IntStream.range(0, Fields.TRACE_HEADER_BYTES / 4)
                .boxed()
                .flatMap(first -> IntStream.range(first + 1, Fields.TRACE_HEADER_BYTES / 4)
                        .mapToObj(second -> new LineBytes(4 * first, 4 * second)))
                .filter(bytes -> !isForGeometry(bytes.inline) && !isForGeometry(bytes.crossline))
                .filter(bytes -> pairs.stream()
                        .noneMatch(pair -> isCoordinate(bytes.inlineOf(pair[0], 0))
                                || isCoordinate(bytes.crosslineOf(pair[0], 0, 0))));
        // Bytes 181 and 185 are the last resort, since the coordinates that belong there can form a grid too.
        return Stream.of(Stream.of(CUSTOMARY).map(pair -> at(pair[0], pair[1])), any, Stream.of(at(181, 185)))
                .flatMap(part -> part)
                .filter(bytes -> bytes.formsGrid(file, pairs))
                .findFirst();
    }

    private static boolean isForGeometry(int offset) {
        return offset >= Fields.OFFSET && offset < Fields.CDP_X + 8;
    }

    /** One number stays while the other runs; at the end of a line the first moves on, and the second does not just run on. */
    private boolean formsGrid(SegyFile file, List<ByteBuffer[]> pairs) {
        if (pairs.stream().anyMatch(pair -> changes(pair) == 0)
                || pairs.stream().filter(pair -> changes(pair) == 1).count() < 0.5 * pairs.size()) {
            return false;
        }
        boolean alongInline = 2
                        * pairs.stream()
                                .filter(pair -> inlineOf(pair[0], 0) == inlineOf(pair[1], 0))
                                .count()
                >= pairs.size();
        int slow = alongInline ? inline : crossline;
        int fast = alongInline ? crossline : inline;
        ByteBuffer first = file.traceHeader(0);
        long sameLine = 0;
        long otherLine = file.traces() - 1;
        if (file.traceHeader(otherLine).getInt(slow) == first.getInt(slow)
                || pairs.stream().anyMatch(pair -> Math.abs(pair[0].getInt(fast)) > LONGEST_LINE)) {
            return false;
        }
        while (otherLine - sameLine > 1) {
            long middle = (sameLine + otherLine) / 2;
            boolean same = file.traceHeader(middle).getInt(slow) == first.getInt(slow);
            sameLine = same ? middle : sameLine;
            otherLine = same ? otherLine : middle;
        }
        int end = file.traceHeader(sameLine).getInt(fast);
        return (long) (file.traceHeader(otherLine).getInt(fast) - end) * (end - first.getInt(fast)) <= 0;
    }

    private int changes(ByteBuffer[] pair) {
        return (inlineOf(pair[0], 0) == inlineOf(pair[1], 0) ? 0 : 1)
                + (crosslineOf(pair[0], 0, 0) == crosslineOf(pair[1], 0, 0) ? 0 : 1);
    }

    private boolean same(ByteBuffer one, ByteBuffer other) {
        return changes(new ByteBuffer[] {one, other}) == 0;
    }
}
