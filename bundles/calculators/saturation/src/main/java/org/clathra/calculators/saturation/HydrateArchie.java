package org.clathra.calculators.saturation;

import java.util.List;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.Findings;
import org.clathra.api.FloatKernel;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.BorrowedConstants;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.StatedSite;
import org.clathra.physics.rock.ArchieKernel;
import org.clathra.physics.rock.ShalySand;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** Saturation from resistivity alone. */
@Component
public final class HydrateArchie implements Calculator {
    private static final Output SH = Output.of("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation");

    private static final Parameter<ShalySand.Model> MODEL = Parameter.choice(
                    "model", ShalySand.Model.class, "simandoux and indonesia allow for clay, and need vclay")
            .byDefault("archie");
    private static final Parameter<Double> R_CLAY = Parameter.number(
                    "r-clay", Unit.OHM_METRE, Bounds.inclusive(0.05, 1000), "Resistivity of the clay")
            .byDefault(5);

    private static final Description DESCRIPTION = Description.of(
                    "hydrate-archie", "Hydrate saturation from resistivity")
            .menu("Saturation")
            .help("Archie's law, with hydrate as the insulator in the pores. It cannot tell hydrate from free gas, ice "
                    + "or fresh water, and overestimates hydrate that fills fractures.")
            .ports(Ports.RT, Ports.PHI, ArchieConstants.RW_CURVE, StabilityMask.P_STABLE, Ports.VCLAY)
            .parameters(ArchieConstants.ALL)
            .parameters(MODEL, R_CLAY)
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
        ShalySand.Model model = setup.get(MODEL);
        if (model == ShalySand.Model.ARCHIE) {
            setup.ignore(Ports.VCLAY);
            if (setup.isSet(R_CLAY)) {
                setup.warn("model=archie does not use r-clay.");
            }
        } else {
            setup.require(Ports.VCLAY, "model=" + Parameter.spell(model));
            if (!setup.isSet(R_CLAY)) {
                setup.note("The clay is taken to have " + Numbers.exact(setup.get(R_CLAY))
                        + " ohm.m. Read r-clay from a shale in the well.");
            }
        }
        boolean borrowsRw = !setup.has(ArchieConstants.RW_CURVE)
                && !setup.isSet(ArchieConstants.RW)
                && setup.domain() == Domain.DEPTH;
        return new Inversion(
                new ShalySand(ArchieConstants.read(setup), model, setup.get(R_CLAY)),
                StatedSite.of(setup).filter(site -> borrowsRw && site.isMarine()));
    }

    /** The site is present where it gives an Rw that the run does not use. */
    private record Inversion(ShalySand sand, Optional<StatedSite> site) implements Computation {
        @Override
        public void compute(Block block) {
            double[] rt = block.input(Ports.RT);
            double[] phi = block.input(Ports.PHI);
            double[] rw = block.input(ArchieConstants.RW_CURVE);
            double[] vclay = block.input(Ports.VCLAY);
            double[] sh = block.output(SH);
            for (int i = 0; i < sh.length; i++) {
                sh[i] = sand.saturation(rt[i], phi[i], vclay[i], rw[i]);
            }
            StabilityMask.apply(block, sh);
        }

        @Override
        public Optional<FloatKernel> floatKernel(int capacity) {
            if (sand.model() != ShalySand.Model.ARCHIE) {
                return Optional.empty();
            }
            ArchieKernel kernel = new ArchieKernel(sand.archie(), capacity);
            return Optional.of(block -> {
                kernel.invert(
                        block.input(Ports.RT),
                        block.input(Ports.PHI),
                        block.input(ArchieConstants.RW_CURVE),
                        block.result(),
                        block.size());
                StabilityMask.apply(block);
            });
        }

        @Override
        public void summarize(Block log, Findings findings) {
            ConstantsCheck.resistivity(waterBearing(log), log, findings);
            site.ifPresent(stated -> ConstantsCheck.defaultRw(stated, log, findings));
            ConstantsCheck.amount(log, log.output(SH), findings);
        }

        private double[] waterBearing(Block log) {
            return Curves.of(
                    log.size(),
                    i -> sand.resistivity(
                            log.input(Ports.PHI)[i],
                            0,
                            log.input(Ports.VCLAY)[i],
                            log.input(ArchieConstants.RW_CURVE)[i]));
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            double[] r0 = waterBearing(log);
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
