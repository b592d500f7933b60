package org.clathra.calculators.impedance;

import java.io.Serializable;
import java.util.function.BiConsumer;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Output;
import org.clathra.physics.seismic.BedInversion;
import org.clathra.physics.seismic.HydrateResponse;
import org.clathra.physics.seismic.StackTrace;
import org.clathra.physics.seismic.SurveyModel;
import org.clathra.physics.seismic.TraceEstimate;

/**
 * Gives each trace its rich beds and its lean hydrate.
 *
 * @param needsWholeZone whether a trace that lacks part of the stability zone gets no result
 */
record SeismicHydrate(SurveyModel model, TracePorts ports, boolean needsWholeZone)
        implements Computation, Serializable {
    /** In ln(impedance): a smaller anomaly is within ordinary bedding. */
    private static final double SLIGHT = 0.08;

    @Override
    public void compute(Block block) {
        double[] stack = block.input(TieSettings.STACK);
        StackTrace trace = ports.trace(block);
        if (!trace.isLive() || (needsWholeZone && trace.hasHole(model.interval()))) {
            return;
        }
        TraceEstimate found = model.estimate(trace);
        BiConsumer<Output, double[]> fill =
                (output, values) -> System.arraycopy(values, 0, block.output(output), 0, stack.length);
        fill.accept(HydrateSeismic.SD, found.deviation());
        fill.accept(HydrateSeismic.PROBABILITY, found.probability());
        fill.accept(HydrateSeismic.LOW, found.low());
        fill.accept(HydrateSeismic.HIGH, found.high());
        fill.accept(HydrateSeismic.VELOCITY, found.vp());
        fill.accept(HydrateSeismic.ANOMALY, found.anomaly());
        fill.accept(HydrateSeismic.RICH, found.rich());
        fill.accept(HydrateSeismic.LEAN, found.lean());
        fill.accept(HydrateSeismic.POROSITY, found.porosity());
        double[] sh = block.output(HydrateSeismic.SH);
        double[] zone = block.output(HydrateSeismic.ZONE);
        for (int i = 0; i < sh.length; i++) {
            boolean possible = BedInversion.isPossible(found.stable()[i]);
            double anomaly = found.anomaly()[i];
            sh[i] = found.rich()[i] + found.lean()[i];
            zone[i] = possible ? 1 : 0;
            if (found.rich()[i] >= 0.99 * HydrateResponse.MOST) {
                block.flag(i, HydrateSeismic.TOO_HARD);
            }
            if (anomaly < -SLIGHT || (anomaly > SLIGHT && !possible)) {
                block.flag(i, anomaly < 0 ? HydrateSeismic.SOFT : HydrateSeismic.HARD_OUTSIDE);
            }
        }
    }
}
