package org.clathra.calculators.bayes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Flag;
import org.clathra.api.Interval;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.calculators.common.Methane;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.StatedSite;
import org.clathra.physics.BayesInversion;
import org.clathra.physics.BayesTable;
import org.osgi.service.component.annotations.Component;

/** The Bayesian inversion of Vp and resistivity of Sava, Hardage, Murray and DeAngelo. */
@Component
public final class HydrateBayes implements Calculator {
    static final Port VP = Ports.optional(Ports.VP);
    static final Port RT = Ports.optional(Ports.RT);
    static final Port RW = Port.optional("rw", Quantity.WATER_RESISTIVITY, "Water resistivity");
    static final Output VP_BRINE = Output.of("vp_brine", Quantity.P_VELOCITY, "Vp with only brine in the pores");
    static final Output RT_BRINE =
            Output.of("rt_brine", Quantity.RESISTIVITY, "Resistivity with only brine in the pores");
    static final Output FREE_GAS = Output.of("free_gas", Quantity.INDICATOR, "1 where Vp lies clearly below vp_brine");
    static final Output RESISTIVE = Output.of(
            "s_resistive",
            Quantity.of("resistive-saturation", "Hydrate or gas", Unit.FRACTION, Bounds.inclusive(0, 1)),
            "Saturation of whatever does not conduct, hydrate or gas, from resistivity alone");

    static final Flag GAS = new Flag(10, "free gas, so no hydrate");
    static final Flag UNEXPLAINED = new Flag(11, "no saturation explains the logs");
    static final Flag OUTSIDE = new Flag(12, "outside the intervals");

    enum Use {
        PR,
        P,
        R
    }

    private static final Parameter<Use> USE = Parameter.choice(
                    "use", Use.class, "The logs to invert: p for Vp, r for resistivity")
            .otherwise("the logs that the data have");
    private static final Parameter<List<Interval>> INTERVALS = Parameter.intervals(
                    "intervals", "Average the logs over each of these, and invert once")
            .otherwise("each sample by itself");

    private static final Parameter<Boolean> BY_VP =
            Parameter.toggle("vp-intervals", "Without intervals, take as one each stretch over which Vp is constant");
    private static final Parameter<Boolean> DIRECT = Parameter.toggle(
                    "direct", "With use=p, compute each sample instead of reading a table; far slower")
            .advanced();

    private static final Parameter<Boolean> CALIBRATE = Parameter.toggle(
            "calibrate", "Take the water-bearing Vp and resistivity from the well itself, as hydrate-auto does");

    private final Description description = Description.of("hydrate-bayes", "Hydrate saturation with its uncertainty")
            .menu("Saturation")
            .help(
                    "Gives the distribution of saturation that Vp and resistivity allow, when every constant of the "
                            + "load-bearing rock model and of Archie's law is uncertain (Sava and others). Vp needs vclay and "
                            + "pressure; resistivity needs rw. A uniform prior leaves a few per cent even where there is no hydrate.")
            .reach(Reach.FIT)
            .ports(VP, RT, Ports.PHI, Ports.VCLAY, Ports.PRESSURE, RW, HydrateAuto.GR, StabilityMask.P_STABLE)
            .ports(VaryingMeans.ports())
            .parameters(USE, CALIBRATE, Methane.STATED, INTERVALS, BY_VP)
            .parameters(BayesSettings.parameters())
            .parameters(DIRECT)
            .outputs(Estimates.SH, Estimates.SD, Estimates.LOW, Estimates.HIGH, VP_BRINE, RT_BRINE, FREE_GAS, RESISTIVE)
            .flags(GAS, UNEXPLAINED, OUTSIDE)
            .build();

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Computation prepare(Setup setup) {
        Use use = setup.find(USE).orElseGet(() -> setup.has(RT) ? setup.has(VP) ? Use.PR : Use.R : Use.P);
        if (!setup.isSet(USE)) {
            setup.note("Inverting with use=" + Parameter.spell(use) + ".");
        }
        requirePorts(setup, use);
        BayesInversion inversion = BayesSettings.read(setup);
        boolean varies = VaryingMeans.require(setup);
        Optional<List<Interval>> intervals =
                setup.find(INTERVALS).or(() -> setup.get(BY_VP) ? Optional.of(List.of()) : Optional.empty());
        if (intervals.filter(List::isEmpty).isPresent()) {
            setup.require(VP, BY_VP.name());
            setup.allowGaps(VP);
        }
        boolean calibrates = calibrates(setup, use != Use.P && intervals.isEmpty());
        setup.narrowReach(calibrates ? Reach.FIT : intervals.isPresent() ? Reach.TRACE : Reach.SAMPLE);
        if (intervals.isPresent()) {
            setup.allowGaps(Ports.PHI);
            return new IntervalInversion(inversion, use, intervals.get(), setup.domain());
        }
        Optional<BayesTable> table =
                use == Use.P && !setup.get(DIRECT) && !varies ? BayesTable.of(inversion) : Optional.empty();
        return new SampleInversion(
                inversion,
                use,
                table,
                Methane.known(
                        setup, StatedSite.of(setup).filter(StatedSite::hasBsr).isPresent()),
                Optional.empty(),
                setup.domain());
    }

    private static void requirePorts(Setup setup, Use use) {
        List<Port> elastic = List.of(VP, Ports.VCLAY, Ports.PRESSURE);
        List<Port> electrical = List.of(RT, RW);
        for (Port port : Stream.concat(elastic.stream(), electrical.stream()).toList()) {
            if (use == Use.PR || elastic.contains(port) == (use == Use.P)) {
                setup.require(port, "use=" + Parameter.spell(use));
                setup.allowGaps(port);
            } else if (port.equals(RT) || (port.equals(VP) && (!setup.get(BY_VP) || setup.isSet(INTERVALS)))) {
                setup.ignore(port);
            }
        }
    }

    private static boolean calibrates(Setup setup, boolean possible) {
        if (setup.get(CALIBRATE) && !possible) {
            setup.warn("The constants are not calibrated, as that needs resistivity, and works sample by sample.");
        }
        if (!setup.get(CALIBRATE) || !possible) {
            if (setup.isSet(Methane.STATED)) {
                setup.warn("methane is used only with calibrate; state a prior instead.");
            }
            setup.ignore(HydrateAuto.GR);
        }
        return setup.get(CALIBRATE) && possible;
    }
}
