package org.clathra.launcher.spi;

import java.util.List;

/** Runs the parts of a job in other processes, each through the {@link PartRunner} there. */
public interface Cluster {
    /** Returns the outcomes in the order of the parts, once all have ended. */
    List<PartRunner.Outcome> run(String master, List<PartRunner.Part> parts);
}
