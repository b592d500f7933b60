package org.clathra.cli;

import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Shows how far a run is and how long it will take, if stderr is a terminal. */
final class ProgressBar implements DoubleConsumer, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long NANOSECONDS_BETWEEN_DRAWINGS = 200_000_000;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final Console console;
    private final boolean terminal = Boolean.getBoolean("clathra.terminal");
    private final long start = System.nanoTime();
    private long drawn = start;

    ProgressBar(Console console) {
        this.console = console;
    }

    @Override
    public void accept(double share) {
        if (terminal) {
            draw(share);
        }
    }

    private synchronized void draw(double share) {
        long now = System.nanoTime();
        if (share >= 1) {
            close();
        } else if (now - drawn >= NANOSECONDS_BETWEEN_DRAWINGS) {
            drawn = now;
            long left = Math.round((now - start) / 1e9 * (1 - share) / share);
            int full = (int) (WIDTH * share);
            console.err()
                    .printf(
                            Locale.ROOT,
                            "%s[%s%s] %3.0f %%  %d:%02d left",
                            CLEAR_LINE,
                            "#".repeat(full),
                            "-".repeat(WIDTH - full),
                            100 * share,
                            left / 60,
                            left % 60);
            console.err().flush();
        }
    }

    @Override
    public synchronized void close() {
        if (drawn != start) {
            console.err().print(CLEAR_LINE);
            console.err().flush();
        }
    }
}
