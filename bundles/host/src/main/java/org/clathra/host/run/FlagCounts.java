package org.clathra.host.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.clathra.api.Description;
import org.clathra.api.Flag;
import org.clathra.host.RunRecord;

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

    public synchronized void add(FlagCounts other) {
        for (int code = 0; code < counts.length; code++) {
            for (int port = 0; port < counts[code].length; port++) {
                counts[code][port] += other.counts[code][port];
            }
        }
    }

    public synchronized List<RunRecord.Flagged> list() {
        List<RunRecord.Flagged> list = new ArrayList<>();
        for (Flag flag : description.flags()) {
            for (int port = NO_PORT; port < description.ports().size(); port++) {
                long count = counts[flag.code()][port + 1];
                if (count > 0) {
                    String reason = port == NO_PORT
                            ? flag.meaning()
                            : flag.meaning()
                                    .replace(
                                            "an input",
                                            description.ports().get(port).name());
                    list.add(new RunRecord.Flagged(flag.code(), reason, count));
                }
            }
        }
        return list;
    }

    public synchronized void write(DoubleConsumer out) {
        description
                .flags()
                .forEach(flag ->
                        Arrays.stream(counts[flag.code()]).asDoubleStream().forEach(out));
    }

    /** Adds what {@link #write} gave. */
    public synchronized void add(DoubleSupplier written) {
        for (Flag flag : description.flags()) {
            long[] row = counts[flag.code()];
            Arrays.setAll(row, port -> row[port] + (long) written.getAsDouble());
        }
    }
}
