package org.clathra.calculators.saturation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.Block;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.FloatBlock;
import org.clathra.api.FloatKernel;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.RockModels;
import org.clathra.calculators.common.RockSettings;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.Elastic;
import org.clathra.physics.GrainPack;
import org.clathra.physics.Saturation;
import org.clathra.physics.Statistics;
import org.clathra.physics.VelocityInversion;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.rock.GrainPackKernel;
import org.clathra.physics.rock.WeightedKernel;
import org.clathra.physics.signal.Curves;
import org.clathra.rocks.RockModelProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Saturation from Vp or acoustic impedance alone: what seismic data can give. */
@Component
public final class HydrateVelocity implements Calculator {
    private static final Port VP = Ports.optional(Ports.VP);
    private static final Output SH = Output.of("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation");
    private static final Flag TOO_FAST = new Flag(10, "faster than the model with full pores, so held at 0.99");
    private static final int MODEL_LINE_POINTS = 60;

    private final RockModels models;
    private final Description description;

    /** With the rock models on the class path or the module path. */
    public HydrateVelocity() {
        this(RockModels.outsideOsgi());
    }

    /** In OSGi the calculator is made anew whenever a rock model comes or goes, as its description then changes. */
    @Activate
    public HydrateVelocity(
            @Reference(policyOption = ReferencePolicyOption.GREEDY, cardinality = ReferenceCardinality.AT_LEAST_ONE)
                    List<RockModelProvider> providers) {
        models = new RockModels(providers, Set.of("vp", "ai", "phi", "vclay", "pressure", "p_stable", "vp_brine"));
        description = Description.of("hydrate-velocity", "Hydrate saturation from velocity")
                .menu("Saturation")
                .help(
                        "Finds the saturation at which a rock model gives the observed Vp or acoustic impedance. Anything "
                                + "slower than the water-bearing model, free gas included, gives 0.")
                .ports(VP, Ports.AI, Ports.PHI, Ports.VCLAY, Ports.PRESSURE, StabilityMask.P_STABLE, Ports.VP_BRINE)
                .parameters(models.parameters())
                .outputs(SH)
                .flags(TOO_FAST, StabilityMask.OUTSIDE)
                .build();
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Computation prepare(Setup setup) {
        boolean hasBaseline = setup.has(Ports.VP_BRINE);
        if (hasBaseline) {
            setup.require(Ports.VP_BRINE, "");
        }
        return new Inversion(
                Ports.chooseImpedance(setup),
                RockSettings.read(setup, models),
                setup.has(StabilityMask.P_STABLE),
                hasBaseline);
    }

    private record Inversion(boolean impedance, RockSettings settings, boolean hasSite, boolean hasBaseline)
            implements Computation {
        private Port observed() {
            return impedance ? Ports.AI : VP;
        }

        @Override
        public void compute(Block block) {
            double[] observed = hasBaseline
                    ? Curves.of(block.size(), i -> block.input(observed())[i] / baselineOverModel(block, i))
                    : block.input(observed());
            double[] phi = block.input(Ports.PHI);
            double[] vclay = block.input(Ports.VCLAY);
            double[] pressure = block.input(Ports.PRESSURE);
            double[] sh = block.output(SH);
            VelocityInversion inversion = new VelocityInversion(settings.model(), impedance);
            boolean anyFull = inversion.saturations(
                    observed, PortCurves.METRES_PER_KM, phi, settings.hasClay() ? vclay : null, pressure, sh);
            if (hasSite) {
                StabilityMask.apply(block, sh);
            }
            if (anyFull) {
                flagFull(block, sh);
            }
        }

        @Override
        public Optional<FloatKernel> floatKernel(int capacity) {
            if (settings.model() instanceof GrainPack pack && !hasBaseline) {
                GrainPackKernel kernel = new GrainPackKernel(pack, impedance, PortCurves.METRES_PER_KM, capacity);
                float[] noClay = new float[capacity];
                return Optional.of(block -> finish(
                        block,
                        kernel.invert(
                                new GrainPackKernel.Logs(
                                        block.input(observed()),
                                        block.input(Ports.PHI),
                                        settings.hasClay() ? block.input(Ports.VCLAY) : noClay,
                                        block.input(Ports.PRESSURE)),
                                block.result(),
                                block.size())));
            }
            if (!(settings.model() instanceof WeightedEquation rock)) {
                return Optional.empty();
            }
            WeightedKernel kernel = new WeightedKernel(rock, impedance, PortCurves.METRES_PER_KM, capacity);
            float[] levelled = new float[hasBaseline ? capacity : 0];
            return Optional.of(block -> {
                float[] observed = block.input(observed());
                float[] phi = block.input(Ports.PHI);
                float[] brine = block.input(Ports.VP_BRINE);
                float[] sh = block.result();
                for (int i = 0; hasBaseline && i < block.size(); i++) {
                    levelled[i] =
                            (float) (observed[i] * PortCurves.METRES_PER_KM / (brine[i] * rock.pSlowness(phi[i], 0)));
                }
                finish(block, kernel.invert(hasBaseline ? levelled : observed, phi, sh, block.size()));
            });
        }

        private void finish(FloatBlock block, boolean anyFull) {
            if (hasSite) {
                StabilityMask.apply(block);
            }
            float[] sh = block.result();
            for (int i = 0; anyFull && i < block.size(); i++) {
                if (sh[i] == (float) Saturation.MAX) {
                    block.flag(i, TOO_FAST);
                }
            }
        }

        @Override
        public void summarize(Block log, Findings findings) {
            ConstantsCheck.amount(log, log.output(SH), findings);
        }

        private double baselineOverModel(Block block, int i) {
            Elastic rock = new Elastic();
            settings.model()
                    .evaluate(
                            block.input(Ports.PHI)[i],
                            0,
                            settings.clay(block.input(Ports.VCLAY), i),
                            block.input(Ports.PRESSURE)[i],
                            rock);
            return hasBaseline ? block.input(Ports.VP_BRINE)[i] / (PortCurves.METRES_PER_KM * rock.vp()) : 1;
        }

        private static void flagFull(Block block, double[] sh) {
            for (int i = 0; i < sh.length; i++) {
                if (sh[i] == Saturation.MAX) {
                    block.flag(i, TOO_FAST);
                }
            }
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            double[] phi = log.input(Ports.PHI);
            double[] vclay = log.input(Ports.VCLAY);
            double[] pressure = log.input(Ports.PRESSURE);
            double[] wet = Curves.of(
                    log.size(),
                    i -> baselineOverModel(log, i) * model(phi[i], 0, settings.clay(vclay, i), pressure[i]));
            findings.add(Figure.tracks(
                    "Logs and saturation",
                    "What lies above the water-bearing line is read as hydrate. Model: " + settings.id() + ".",
                    List.of(
                            Panels.input(log, Ports.PHI),
                            Panels.observedOverModelled(log, observed(), "Water-bearing", wet),
                            Panels.saturation(log, log.output(SH)))));
            if (!hasBaseline) {
                findings.add(
                        crossplot(log, settings.hasClay() ? Statistics.median(vclay) : 0, Statistics.median(pressure)));
            }
        }

        private Figure crossplot(Block log, double clay, double pressure) {
            Statistics phi = Statistics.of(log.input(Ports.PHI));
            double[] porosities =
                    Curves.of(MODEL_LINE_POINTS + 1, i -> phi.min() + (phi.max() - phi.min()) * i / MODEL_LINE_POINTS);
            List<Series> series = new ArrayList<>(
                    List.of(Series.points("", Series.Tone.MUTED, log.input(Ports.PHI), log.input(observed()))));
            List<Series.Tone> tones = List.of(Series.Tone.WATER, Series.Tone.ALTERNATIVE, Series.Tone.HYDRATE);
            for (int line = 0; line < tones.size(); line++) {
                double saturation = 0.4 * line;
                series.add(Series.line(
                        "Saturation " + Numbers.rounded(saturation, 1),
                        tones.get(line),
                        porosities,
                        Curves.map(porosities, porosity -> model(porosity, saturation, clay, pressure))));
            }
            Quantity quantity = observed().quantity();
            return Figure.grid(
                    "The model against the data",
                    "The lines are for the median clay fraction and pressure. Water-bearing samples should follow the lowest.",
                    List.of(new Panel(
                            Scale.of("Porosity", Quantity.POROSITY), Scale.of(quantity.title(), quantity), series)));
        }

        private double model(double porosity, double saturation, double clay, double pressure) {
            Elastic rock = new Elastic();
            settings.model().evaluate(porosity, saturation, clay, pressure, rock);
            return PortCurves.METRES_PER_KM * rock.vp() * (impedance ? rock.density() : 1);
        }
    }
}
