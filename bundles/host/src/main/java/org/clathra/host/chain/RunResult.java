package org.clathra.host.chain;

import java.util.List;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.host.plan.Plan;

/**
 * A finished run, less its samples.
 *
 * @param findings by step
 */
public record RunResult(Plan plan, RunResult.Coverage coverage, List<StepFindings> findings, RunStatistics statistics) {
    /**
     * What was computed on.
     *
     * @param name the well's, or empty
     * @param extent its depths, or its lines, in words
     */
    public record Coverage(
            String name, List<String> files, String extent, long samples, Domain domain, DepthUnit depthUnit) {}
}
