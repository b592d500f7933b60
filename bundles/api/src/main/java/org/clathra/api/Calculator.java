package org.clathra.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An attribute calculator: the OSGi service that a plugin registers. It holds no state; each run asks it for a fresh
 * {@link Computation}. It never sees a file, and the same code serves a well log and a seismic trace.
 */
@ConsumerType
public interface Calculator {
    /** Everything that help, validation, menus and dialogs need. The same on every call. */
    Description description();

    /**
     * Reads the settings of one run and returns the code that computes it. No data is available yet.
     *
     * @throws InputException if the settings contradict each other
     */
    Computation prepare(Setup setup);
}
