package org.clathra.formats.segy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Remedy;
import org.clathra.formats.segy.RunScanner.Run;

/** Which trace lies where. A sorted file costs a few numbers for each line, whatever its outline. */
public final class TraceIndex {
    /** A larger number is junk in the header, beside which zeros are no sign of padding. */
    private static final int LARGEST_LINE = 100_000_000;

    private final boolean alongInline;
    private final Run[] inFileOrder;
    private final Run[] byLine;
    private final int[] lines;
    private final int[] along;

    /** With {@code leap} it reads only a few headers a line, and its user must check each trace that it reads. */
    public TraceIndex(SegyFile file, LineBytes bytes, boolean leap) {
        RunScanner scanner = new RunScanner(file, bytes);
        alongInline = scanner.alongInline();
        inFileOrder = scanner.scan(leap).toArray(Run[]::new);
        // Traces that pad a survey to a rectangle may have nothing in their headers. Inline 0 is then far from the
        // others.
        Run[] numbered = Stream.of(inFileOrder)
                .filter(run -> run.count() > 1 || run.line() != 0 || run.first() != 0)
                .toArray(Run[]::new);
        boolean padded = bytes.inline() != LineBytes.ABSENT
                && numbered.length > 0
                && Stream.of(numbered).allMatch(run -> run.line() != 0 && Math.abs((long) run.line()) < LARGEST_LINE);
        byLine = padded ? numbered : inFileOrder.clone();
        Arrays.sort(byLine, Comparator.comparingInt(Run::line));
        lines = Stream.of(byLine).mapToInt(Run::line).toArray();
        along = Stream.of(byLine)
                .flatMapToInt(run -> IntStream.of(0, Math.min(1, run.count() - 1), run.count() - 1)
                        .map(run::at))
                .toArray();
        checkNoRepeats(file, bytes);
    }

    private void checkNoRepeats(SegyFile file, LineBytes bytes) {
        for (int from = 0, to = 0; from < byLine.length; from = to) {
            while (to < byLine.length && lines[to] == lines[from]) {
                to++;
            }
            int[] positions = to - from == 1
                    ? new int[0]
                    : Arrays.stream(byLine, from, to)
                            .flatMapToInt(run -> IntStream.range(0, run.count()).map(run::at))
                            .sorted()
                            .toArray();
            for (int i = 1; i < positions.length; i++) {
                if (positions[i] == positions[i - 1]) {
                    String place = bytes.inline() == LineBytes.ABSENT
                            ? "CDP " + positions[i]
                            : "inline " + (alongInline ? lines[from] : positions[i]) + ", crossline "
                                    + (alongInline ? positions[i] : lines[from]);
                    throw file.origin()
                            .error(
                                    "it has several traces at " + place + ", as pre-stack data do. Stack it or, if the "
                                            + "line numbers are at other bytes, use ",
                                    Remedy.of(Remedy.Kind.LINE_BYTES),
                                    ".");
                }
            }
        }
    }

    /** Enough of the inline numbers to show their range and step. */
    public int[] inlines() {
        return alongInline ? lines : along;
    }

    public int[] crosslines() {
        return alongInline ? along : lines;
    }

    /** The trace's number from 0, or -1 if there is none there. */
    public long find(int inline, int crossline) {
        int line = alongInline ? inline : crossline;
        long position = alongInline ? crossline : inline;
        int at = Arrays.binarySearch(lines, line);
        while (at > 0 && lines[at - 1] == line) {
            at--;
        }
        for (; at >= 0 && at < lines.length && lines[at] == line; at++) {
            Run run = byLine[at];
            long index = (position - run.first()) / run.step();
            if (index >= 0 && index < run.count() && run.at(index) == position) {
                return run.trace() + index;
            }
        }
        return -1;
    }

    public int inline(long trace) {
        Run run = runOf(trace);
        return alongInline ? run.line() : run.at(trace - run.trace());
    }

    public int crossline(long trace) {
        Run run = runOf(trace);
        return alongInline ? run.at(trace - run.trace()) : run.line();
    }

    /** Whether some traces have no line numbers, and so cannot be found. */
    public boolean hasUnplaced() {
        return byLine.length < inFileOrder.length;
    }

    /** Whether another file has the same traces in the same order. */
    public boolean sameAs(TraceIndex other) {
        return alongInline == other.alongInline && Arrays.equals(inFileOrder, other.inFileOrder);
    }

    private Run runOf(long trace) {
        int low = 0;
        int high = inFileOrder.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (inFileOrder[middle].trace() <= trace) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return inFileOrder[low];
    }
}
