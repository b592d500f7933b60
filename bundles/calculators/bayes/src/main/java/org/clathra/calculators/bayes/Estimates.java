package org.clathra.calculators.bayes;

import org.clathra.api.Block;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Series;
import org.clathra.calculators.common.Panels;
import org.clathra.physics.Estimate;

/** The outputs that describe an uncertain saturation. */
final class Estimates {
    static final Output SH = Output.of("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation: the posterior mean");
    static final Output SD = Output.of("sh_sd", Quantity.SATURATION_SPREAD, "Its standard deviation");
    static final Output LOW =
            Output.of("sh_low", Quantity.HYDRATE_SATURATION, "P10: its 10th percentile, the low case");
    static final Output HIGH =
            Output.of("sh_high", Quantity.HYDRATE_SATURATION, "P90: its 90th percentile, the high case");

    private final double[] mean;
    private final double[] deviation;
    private final double[] low;
    private final double[] high;

    Estimates(Block block) {
        mean = block.output(SH);
        deviation = block.output(SD);
        low = block.output(LOW);
        high = block.output(HIGH);
    }

    void set(int sample, Estimate estimate) {
        set(sample, estimate.mean(), estimate.deviation(), estimate.low(), estimate.high());
    }

    void set(int sample, double centre, double spread, double tenth, double ninetieth) {
        mean[sample] = centre;
        deviation[sample] = spread;
        low[sample] = tenth;
        high[sample] = ninetieth;
    }

    static Panel track(Block log) {
        return Panel.track(
                Panels.SATURATION,
                Series.band("P10 to P90", Series.Tone.HYDRATE, log.output(LOW), log.output(HIGH), log.axis()),
                Series.line("Mean", Series.Tone.HYDRATE, log.output(SH), log.axis()));
    }
}
