package org.clathra.api;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** One run's work. Only {@link #compute} is required, so a lambda will do. */
@ConsumerType
@FunctionalInterface
public interface Computation {
    /**
     * Fills the outputs of one block. Several threads may call this at once, each with its own block. Where a required
     * input is NaN the host discards the result and flags the sample, so plain arithmetic needs no test for it.
     */
    void compute(Block block);

    /**
     * Learns from the data, and returns the computation that applies what was learnt. Called once, and only for
     * {@link Reach#FIT}. The same data must give the same result, since a cluster repeats a fit that has no {@link #learnt}.
     *
     * @param data the inputs: a whole log as one block, or traces spread evenly over a volume
     * @throws InputException if the data cannot support the fit
     */
    default Computation fit(List<Block> data, Findings findings) {
        return this;
    }

    /**
     * Of a computation that {@link #fit} returned: what a cluster sends to its other machines, so that they need not fit. By default that is the
     * computation itself, if it is serialisable. Only the same build reads it.
     */
    default Optional<Serializable> learnt() {
        return this instanceof Serializable whole ? Optional.of(whole) : Optional.empty();
    }

    /** Stands in for {@link #fit} on a machine that was sent its {@link #learnt}. Override both or neither. */
    default Computation restore(Serializable learnt) {
        return (Computation) learnt;
    }

    /**
     * A new kernel that gives this computation's outputs and flags in floats, if it has one.
     *
     * @param capacity the most samples that a block will hold
     */
    default Optional<FloatKernel> floatKernel(int capacity) {
        return Optional.empty();
    }

    /** Adds what follows from the sums of the description's {@link Description#summed} outputs, on a log or a volume. */
    default void total(Sums sums, Findings findings) {}

    /**
     * Adds the values, short tables and warnings that every run should show. The outputs are filled. On a survey the host
     * calls it for each of a few traces, and reports what they have in common and how they differ.
     */
    default void summarize(Block log, Findings findings) {}

    /** Adds the figures and long tables of a log's report. Called only when a report is wanted, so it may be slow. */
    default void illustrate(Block log, Findings findings) {}
}
