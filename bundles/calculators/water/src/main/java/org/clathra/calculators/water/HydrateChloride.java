package org.clathra.calculators.water;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.DepthUnit;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.Saturation;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.water.Chloride;
import org.clathra.physics.water.ChlorideBaseline;
import org.osgi.service.component.annotations.Component;

/** Saturation from the freshening of pore water in cores. */
@Component
public final class HydrateChloride implements Calculator {
    private static final Port CHLORIDE =
            Port.required("chloride", Quantity.CHLORIDE, "Chloride of water squeezed from cores");
    private static final Port GIVEN =
            Port.byName("baseline", Quantity.CHLORIDE, "Chloride in place; without it, fitted to the samples");
    private static final Parameter<ChlorideBaseline.Shape> SHAPE = Parameter.choice(
                    "fit", ChlorideBaseline.Shape.class, "The shape of the fitted baseline")
            .byDefault("smooth");
    private static final Parameter<Double> LENGTH = Parameter.number(
                    "baseline-length",
                    Unit.METRE,
                    Bounds.inclusive(1, 10_000),
                    "A smooth baseline follows changes that are at least this long")
            .otherwise("a tenth of the sampled depths, and six samples at least");
    private static final Output SH =
            Output.of("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation, at the samples only");
    private static final Output BASELINE =
            Output.of("baseline", Quantity.CHLORIDE, "Chloride in place, between the samples too");
    private static final Output SALINITY =
            Output.of("salinity", Quantity.SALINITY, "The salinity of that water, for rw-salinity");
    private static final Flag SALTY =
            new Flag(10, "far saltier than the baseline: drilling fluid, or brine from growing hydrate");

    private static final double FAR_SALTIER = 1.08;

    private static final Description DESCRIPTION = Description.of(
                    "hydrate-chloride", "Hydrate saturation from chloride")
            .menu("Pore water")
            .help(
                    "Hydrate melts in a core and freshens its water. The baseline is fitted along the top of the samples, so hydrate that freshens all of them alike is not seen; give the baseline then. Each sample stands for some centimetres of core.")
            .reach(Reach.TRACE)
            .ports(CHLORIDE, GIVEN, StabilityMask.P_STABLE)
            .parameters(SHAPE, LENGTH)
            .outputs(SH, BASELINE, SALINITY)
            .flags(SALTY, StabilityMask.OUTSIDE)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        setup.allowGaps(CHLORIDE);
        if (setup.has(GIVEN)) {
            if (setup.isSet(SHAPE) || setup.isSet(LENGTH)) {
                setup.warn("The baseline is given, so fit and baseline-length are not used.");
            }
            setup.narrowReach(Reach.SAMPLE);
        } else {
            // A range must not change the baseline, so it is fitted to the whole well.
            setup.needOverburden();
        }
        return new Freshening(setup.has(GIVEN), setup.get(SHAPE), setup.find(LENGTH));
    }

    private record Freshening(boolean isGiven, ChlorideBaseline.Shape shape, Optional<Double> length)
            implements Computation {
        @Override
        public void compute(Block block) {
            double[] chloride = block.input(CHLORIDE);
            double[] baseline =
                    isGiven ? block.input(GIVEN) : ChlorideBaseline.along(block.axis(), chloride, shape, length);
            double[] sh = block.output(SH);
            for (int i = 0; i < sh.length; i++) {
                sh[i] = Saturation.clamp(Chloride.saturation(chloride[i], baseline[i]));
                block.output(BASELINE)[i] = baseline[i];
                block.output(SALINITY)[i] = Chloride.salinity(baseline[i]);
                if (chloride[i] > FAR_SALTIER * baseline[i]) {
                    block.flag(i, SALTY);
                }
            }
            StabilityMask.apply(block, sh);
        }

        @Override
        public void summarize(Block log, Findings findings) {
            StabilityMask.noteIfUnchecked(log, findings);
            StabilityMask.addMeanInZone(log.output(SH), log.input(StabilityMask.P_STABLE), findings);
            double[] chloride = log.input(CHLORIDE);
            double[] sh = log.output(SH);
            double[] baseline = log.output(BASELINE);
            if (Statistics.of(sh).count() == 0) {
                findings.warn(Message.of(
                        "There is no sample here, or fewer than " + ChlorideBaseline.FEWEST_SAMPLES
                                + " in the well to fit a baseline to. Give one with ",
                        Remedy.port(GIVEN.name(), "559"),
                        "."));
                return;
            }
            double[] excess = Curves.of(log.size(), i -> chloride[i] - baseline[i]);
            double scatter = ChlorideBaseline.scatter(
                    Arrays.stream(chloride).filter(Double::isFinite).toArray());
            int[] fresh = IntStream.range(0, sh.length)
                    .filter(i -> excess[i] < -ChlorideBaseline.CLEARLY * scatter)
                    .toArray();
            double limit = Chloride.saturation(
                    Statistics.median(baseline) - ChlorideBaseline.CLEARLY * scatter, Statistics.median(baseline));
            DepthUnit unit = findings.depthUnit();
            long outside = Arrays.stream(fresh)
                    .filter(i -> sh[i] == 0 && Chloride.saturation(chloride[i], baseline[i]) > 3 * limit)
                    .count();
            long salty = IntStream.range(0, sh.length)
                    .filter(i -> chloride[i] > FAR_SALTIER * baseline[i])
                    .count();
            if (salty > 0 && !isGiven) {
                findings.warn(
                        salty
                                + " sample(s) are far saltier than the rest, and have no part in the baseline. They may hold drilling fluid, or brine from growing hydrate.");
            }
            if (outside > 0) {
                findings.warn(
                        outside
                                + " sample(s) are far fresher than the baseline, but lie outside the stability zone, and so read 0. Unless they are contaminated, check the site.");
            }
            findings.add(new Table(
                    "Freshened samples",
                    fresh.length + " of " + Statistics.of(sh).count()
                            + " samples are clearly freshened. A saturation under " + Numbers.fixed(limit, 2)
                            + " is within their scatter.",
                    List.of(unit.unit().label("Depth"), "Chloride (mM)", "Baseline (mM)", "Saturation"),
                    Arrays.stream(fresh)
                            .mapToObj(i -> List.of(
                                    Numbers.fixed(unit.fromMetres(log.axis()[i]), 1),
                                    Numbers.fixed(chloride[i], 0),
                                    Numbers.fixed(baseline[i], 0),
                                    Numbers.fixed(sh[i], 2)))
                            .toList()));
            if (!isGiven && fresh.length > 0.6 * (double) Statistics.of(sh).count()) {
                findings.warn(
                        "Most samples lie clearly under the baseline, which so rests on few. Check it in the report: if the water freshens with depth for another reason, shorten baseline-length.");
            }
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            findings.add(Figure.tracks(
                    "Chloride and saturation",
                    "The baseline should pass through the samples that hold no hydrate.",
                    List.of(
                            Panel.track(
                                    Scale.of("Chloride", Quantity.CHLORIDE),
                                    Series.line("Baseline", Series.Tone.MODELLED, log.output(BASELINE), log.axis()),
                                    Series.points("Samples", Series.Tone.OBSERVED, log.input(CHLORIDE), log.axis())),
                            Panel.track(
                                    Panels.SATURATION,
                                    Series.points("", Series.Tone.HYDRATE, log.output(SH), log.axis())))));
        }
    }
}
