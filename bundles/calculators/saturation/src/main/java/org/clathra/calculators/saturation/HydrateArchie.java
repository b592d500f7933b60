package org.clathra.calculators.saturation;

import java.util.List;
import org.clathra.api.Block;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.api.report.Figure;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.BorrowedConstants;
import org.clathra.calculators.common.Curves;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.Archie;
import org.osgi.service.component.annotations.Component;

/** Saturation from resistivity alone. */
@Component
public final class HydrateArchie implements Calculator {
    private static final Output SH = Output.of("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation");

    private static final Description DESCRIPTION = Description.of(
                    "hydrate-archie", "Hydrate saturation from resistivity")
            .menu("Saturation")
            .help("Archie's law, with hydrate as the insulator in the pores. It cannot tell hydrate from free gas, ice "
                    + "or fresh water, and overestimates hydrate that fills fractures.")
            .ports(Ports.RT, Ports.PHI, ArchieConstants.RW_CURVE, StabilityMask.P_STABLE)
            .parameters(ArchieConstants.ALL)
            .outputs(SH)
            .flags(StabilityMask.OUTSIDE)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        BorrowedConstants.note(setup, BorrowedConstants.archie(setup));
        return new Inversion(ArchieConstants.read(setup));
    }

    private record Inversion(Archie archie) implements Computation {
        @Override
        public void compute(Block block) {
            double[] rt = block.input(Ports.RT);
            double[] phi = block.input(Ports.PHI);
            double[] rw = block.input(ArchieConstants.RW_CURVE);
            double[] sh = block.output(SH);
            for (int i = 0; i < sh.length; i++) {
                sh[i] = archie.saturation(rt[i], phi[i], rw[i]);
            }
            StabilityMask.apply(block, sh);
        }

        @Override
        public void summarize(Block log, Findings findings) {
            ConstantsCheck.resistivity(archie, log, findings);
            ConstantsCheck.amount(log, log.output(SH), findings);
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            double[] phi = log.input(Ports.PHI);
            double[] rw = log.input(ArchieConstants.RW_CURVE);
            double[] r0 = Curves.of(log.size(), i -> archie.waterBearingResistivity(phi[i], rw[i]));
            findings.add(Figure.tracks(
                    "Logs and saturation",
                    "Resistivity above the water-bearing line is read as hydrate. Where there is none, the two lines "
                            + "should lie on each other.",
                    List.of(
                            Panels.input(log, Ports.PHI),
                            Panels.observedOverModelled(log, Ports.RT, "Water-bearing", r0),
                            Panels.saturation(log, log.output(SH)))));
        }
    }
}
