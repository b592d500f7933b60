package org.clathra.host.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.clathra.api.Description;
import org.clathra.api.Flag;

/** How many samples of one step were flagged, by reason and by the port at fault. */
public final class FlagCounts {
    /** Stands for the port where no single one is at fault. */
    static final int NO_PORT = -1;

    private final Description description;
    private final long[][] counts;

    public FlagCounts(Description description) {
        this.description = description;
        this.counts = new long[Byte.MAX_VALUE + 1][description.ports().size() + 1];
    }

    void count(int code, int port) {
        counts[code][port + 1]++;
    }

    void clear() {
        Stream.of(counts).forEach(row -> Arrays.fill(row, 0));
    }

    public synchronized void add(FlagCounts other) {
        for (int code = 0; code < counts.length; code++) {
            for (int port = 0; port < counts[code].length; port++) {
                counts[code][port] += other.counts[code][port];
            }
        }
    }

    /** How many samples were flagged for one reason. */
    public record Reason(int code, String text, long count) {}

    public synchronized List<Reason> list() {
        List<Reason> list = new ArrayList<>();
        for (int code = 1; code < counts.length; code++) {
            for (int port = NO_PORT; port < description.ports().size(); port++) {
                if (counts[code][port + 1] > 0) {
                    list.add(new Reason(code, reason(code, port), counts[code][port + 1]));
                }
            }
        }
        return list;
    }

    private String reason(int code, int port) {
        if (port != NO_PORT && code != Flag.BAD_HOLE.code()) {
            return description.ports().get(port).name()
                    + (code == Flag.MISSING_INPUT.code() ? " is missing" : " is unphysical");
        }
        return description.flags().stream()
                .filter(flag -> flag.code() == code)
                .map(Flag::meaning)
                .findFirst()
                .orElse("a reason that the calculator does not describe");
    }

    public synchronized void write(DoubleConsumer out) {
        Stream.of(counts).forEach(row -> Arrays.stream(row).asDoubleStream().forEach(out));
    }

    /** Adds what {@link #write} gave. */
    public synchronized void add(DoubleSupplier written) {
        for (long[] row : counts) {
            Arrays.setAll(row, port -> row[port] + (long) written.getAsDouble());
        }
    }
}
