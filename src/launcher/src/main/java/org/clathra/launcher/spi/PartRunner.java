package org.clathra.launcher.spi;

import java.io.Serializable;

/** Computes one part of a run on volumes. Any failure but bad input is thrown, so that the cluster may try again. */
public interface PartRunner {
    Outcome run(Part part);

    /** The order is the host's own description of the job and of this part's traces. */
    record Part(byte[] order) implements Serializable {}

    /** How a part ended. */
    sealed interface Outcome extends Serializable {}

    /** Its traces are written. The statistics are for the host that gave the order. */
    record Done(String statistics) implements Outcome {}

    /** The input was bad, and would be so again. */
    record Refused(String reason) implements Outcome {}
}
