package org.clathra.formats.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads trace headers to describe a file as runs of evenly numbered traces. */
final class RunScanner {
    /** Traces along one line, numbered first, first + step and so on. */
    record Run(long trace, int count, int line, int first, int step) {
        int at(long index) {
            return (int) (first + index * step);
        }
    }

    private final SegyFile file;
    private final LineBytes bytes;
    private final ByteBuffer header;
    private final boolean alongInline;
    private int line;
    private int position;

    RunScanner(SegyFile file, LineBytes bytes) {
        this.file = file;
        this.bytes = bytes;
        header = ByteBuffer.allocateDirect(Fields.TRACE_HEADER_BYTES).order(file.order());
        int balance = 0;
        for (long trace = 1; trace < Math.min(file.traces(), 50); trace++) {
            ByteBuffer before = file.traceHeader(trace - 1);
            ByteBuffer after = file.traceHeader(trace);
            balance += bytes.inlineOf(before, 0) == bytes.inlineOf(after, 0) ? 1 : 0;
            balance -= bytes.crosslineOf(before, 0, trace - 1) == bytes.crosslineOf(after, 0, trace) ? 1 : 0;
        }
        alongInline = balance >= 0;
    }

    /** Whether the crossline changes from trace to trace, and the inline from run to run. */
    boolean alongInline() {
        return alongInline;
    }

    /** With {@code leap}, the traces between two that fit a run are taken on trust. */
    List<Run> scan(boolean leap) {
        List<Run> runs = new ArrayList<>();
        int usual = 0;
        for (long trace = 0; trace < file.traces(); trace += usual) {
            read(trace);
            Run run = new Run(trace, 1, line, position, 1);
            if (trace + 1 < file.traces()) {
                read(trace + 1);
                long step = (long) position - run.first();
                if (line == run.line() && step != 0 && step == (int) step) {
                    Run started = new Run(trace, 2, line, run.first(), (int) step);
                    run = new Run(trace, length(started, leap, usual), started.line(), started.first(), started.step());
                }
            }
            runs.add(run);
            usual = run.count();
        }
        return runs;
    }

    private int length(Run run, boolean leap, int usual) {
        int fitting = leap && usual > 2 && fits(run, usual - 1) ? usual : 2;
        int stride = 1;
        while (stride > 0) {
            if (fitting < 1 << 29 && fits(run, fitting + stride - 1)) {
                fitting += stride;
                stride *= leap ? 2 : 1;
            } else {
                stride /= 2;
            }
        }
        return fitting;
    }

    private boolean fits(Run run, int index) {
        if (run.trace() + index >= file.traces()) {
            return false;
        }
        read(run.trace() + index);
        return line == run.line() && position == run.first() + (long) index * run.step();
    }

    private void read(long trace) {
        file.read(trace, header.clear());
        int inline = bytes.inlineOf(header, 0);
        int crossline = bytes.crosslineOf(header, 0, trace);
        line = alongInline ? inline : crossline;
        position = alongInline ? crossline : inline;
    }
}
