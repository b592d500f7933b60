package org.clathra.host.stage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.clathra.host.volume.Route;

/** One pass over the traces, for the steps that can share it. It runs here, or in parts elsewhere. */
interface Stage {
    /** It is distinct in a run. */
    String name();

    Route route();

    /** Fits its steps, but for those whose fits were sent. The surfaces that it reads must be ready. */
    void prepare(Map<String, byte[]> fits);

    /** The targets, here and below, are the run's output volumes, which only the last stage writes. */
    void run(List<OutputVolume> targets, DoubleConsumer progress);

    /** How many pieces of work it has to share out. */
    long tasks();

    /** Computes one share of the traces, and returns what it found as a line of text. */
    String runPart(List<OutputVolume> targets, int part, int parts);

    /** Completes the pass from the lines of all its parts, in order. */
    void gather(List<OutputVolume> targets, List<String> lines);
}
