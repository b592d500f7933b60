package org.clathra.calculators.saturation;

import java.util.List;
import org.clathra.api.Block;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.calculators.common.DensityConstants;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.Stretches;
import org.clathra.physics.Saturation;
import org.clathra.physics.Statistics;
import org.clathra.physics.rock.NmrBalance;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** Saturation from the pore space that density sees and NMR does not. */
@Component
public final class HydrateNmr implements Calculator {
    private static final Port NMR =
            Port.required("phi_nmr", Quantity.NMR_POROSITY, "Total NMR porosity; T2 bins are summed");
    private static final Output SH = Output.of("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation");
    private static final Output PHI = Output.of("phi", Quantity.POROSITY, "Total porosity, hydrate included");
    private static final Flag TOO_WET =
            new Flag(10, "NMR sees far more water than there are pores: bad hole, or heavier grains");

    /** As a saturation: twice what the noise of the two logs usually gives. */
    private static final double NOISE = 0.15;

    private static final Description DESCRIPTION = Description.of(
                    "hydrate-nmr", "Hydrate saturation from NMR and density")
            .menu("Saturation")
            .help(
                    "NMR sees the water in the pores but not the hydrate. The method needs no Rw and no rock model, and holds in fractures too. Free gas, ice and clay-bound water that the tool misses all read as hydrate.")
            .ports(NMR, Ports.RHOB, StabilityMask.P_STABLE)
            .parameters(DensityConstants.MATRIX, DensityConstants.WATER, DensityConstants.HYDRATE)
            .outputs(SH, PHI)
            .flags(TOO_WET, StabilityMask.OUTSIDE)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        return new Balance(new NmrBalance(DensityConstants.read(setup)));
    }

    private record Balance(NmrBalance balance) implements Computation {
        @Override
        public void compute(Block block) {
            double[] nmr = block.input(NMR);
            double[] rhob = block.input(Ports.RHOB);
            double[] sh = block.output(SH);
            double[] phi = block.output(PHI);
            for (int i = 0; i < sh.length; i++) {
                phi[i] = balance.porosity(rhob[i], nmr[i]);
                double saturation = phi[i] > 0 && phi[i] <= 1 ? NmrBalance.saturation(phi[i], nmr[i]) : Double.NaN;
                sh[i] = Saturation.clamp(saturation);
                if (saturation < -NOISE) {
                    block.flag(i, TOO_WET);
                }
            }
            StabilityMask.apply(block, sh);
        }

        /** Without hydrate the two porosities agree, so the lowest readings should lie about 0. */
        @Override
        public void summarize(Block log, Findings findings) {
            StabilityMask.noteIfUnchecked(log, findings);
            StabilityMask.addMeanInZone(log.output(SH), log.input(StabilityMask.P_STABLE), findings);
            double[] raw = Curves.of(log.size(), i -> NmrBalance.saturation(log.output(PHI)[i], log.input(NMR)[i]));
            if (Statistics.of(raw).count() < ConstantsCheck.FEWEST_SAMPLES) {
                return;
            }
            List<Interval> outside =
                    Statistics.of(log.input(StabilityMask.P_STABLE)).count() == 0
                            ? List.of()
                            : Stretches.where(log.axis(), i -> raw[i] > 2 * NOISE && log.output(SH)[i] == 0);
            if (!outside.isEmpty()) {
                findings.warn(
                        "The beds at " + Stretches.words(outside, findings.depthUnit())
                                + " look like hydrate, but lie outside the stability zone, and so read 0. Unless they hold gas or ice, check the site.");
            }
            double least = Statistics.percentile(raw, 10);
            if (least > NOISE / 3) {
                findings.warn(
                        "Nine tenths of the log read over " + Numbers.fixed(least, 2)
                                + ". Unless all of it holds hydrate, the NMR misses bound water or rho-matrix is too high, and every result is high by about that.");
            } else if (Statistics.percentile(raw, 25) < -NOISE) {
                findings.warn(
                        "On a quarter of the log NMR sees far more water than there are pores, so hydrate may read too low. Check rho-matrix, the hole, and that the NMR porosity is not counted twice.");
            }
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            findings.add(Figure.tracks(
                    "Porosities and saturation",
                    "Hydrate is the gap between the two porosities.",
                    List.of(
                            Panels.input(log, Ports.RHOB),
                            Panel.track(
                                    Scale.of("Porosity", Quantity.POROSITY),
                                    Series.line("NMR", Series.Tone.WATER, log.input(NMR), log.axis()),
                                    Series.line("Total", Series.Tone.OBSERVED, log.output(PHI), log.axis())),
                            Panels.saturation(log, log.output(SH)))));
        }
    }
}
