package org.clathra.host.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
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
import org.clathra.api.survey.HandPicks;
import org.clathra.api.survey.Surface;
import org.clathra.api.survey.SurfaceComputation;
import org.clathra.api.survey.SurveyBlock;
import org.clathra.api.survey.SurveySetup;
import org.clathra.api.survey.Window;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.physics.Statistics;
import org.clathra.physics.picking.BsrWindow;
import org.clathra.physics.picking.HungTrace;
import org.clathra.physics.picking.MarineColumn;
import org.clathra.physics.picking.SeafloorPulse;
import org.osgi.service.component.annotations.Component;

/** The bottom-simulating reflector as a surface. It lives in the host, since any run on volumes may ask for it. */
@Component
public final class BsrPick implements Calculator {
    public static final String ID = "bsr-pick";

    /** A port whose name ends so takes a horizon's picks as they are, with no filling between them. */
    public static final String AS_PICKED = "_picks";

    static final Port STACK = Port.required("stack", Quantity.AMPLITUDE, "A migrated stack in time");
    static final Port FLOOR =
            Port.required("seafloor", Surface.TIME, "The sea floor; picked on the stack unless it is given");
    static final Port BY_HAND = Port.explicit(
            "hand" + AS_PICKED, Surface.TIME, "A file of your own picks, through which the BSR must pass");

    static final Output SEAFLOOR = Output.of("seafloor", Surface.TIME, "The sea floor that was used");
    static final Output BSR = Output.of("bsr", Surface.TIME, "The bottom-simulating reflector");
    static final Output CONFIDENCE = Output.of(
            "confidence",
            Surface.quantity("confidence", "Confidence", Unit.NONE, Bounds.inclusive(0, 1)),
            "From 0 to 1: over 0.4 where the reflector is seen, and less where it is filled");

    /** What a rise in impedance looks like. */
    enum Polarity {
        AUTO,
        PEAK,
        TROUGH
    }

    static final Parameter<Polarity> POLARITY = Parameter.choice(
                    "polarity",
                    Polarity.class,
                    "What a rise in impedance is; auto takes it, and the phase, from the sea floor")
            .byDefault("auto");
    static final Parameter<Double> TEMPERATURE = Parameter.number(
                    "seafloor-temperature",
                    Unit.CELSIUS,
                    Bounds.inclusive(-40, 40),
                    "Temperature of the sea floor, to bound the search")
            .otherwise("that of the open ocean at this depth");
    private static final Unit GRADIENT = new Unit("degC/km");
    static final Parameter<Double> LOWEST = Parameter.number(
                    "gradient-min",
                    GRADIENT,
                    Bounds.inclusive(5, 1000),
                    "The least gradient to search for, which sets the deepest BSR")
            .byDefault(18);
    static final Parameter<Double> HIGHEST = Parameter.number(
                    "gradient-max", GRADIENT, Bounds.inclusive(5, 1000), "The greatest, which sets the shallowest")
            .byDefault(200);
    private static final Parameter<Double> REACH = Parameter.number(
                    "bsr-fill", Unit.METRE, Bounds.inclusive(0, 1e6), "How far from its picks the BSR is filled in")
            .byDefault(1000);
    private static final Parameter<HandPicks> PICKS = Parameter.text(
                    "picks",
                    Unit.NONE,
                    "INLINE,CROSSLINE,TIME;... and, where there is no BSR, INLINE,FIRST:LAST,none",
                    HandPicks::parse,
                    "Picks of your own, as the desktop keeps them")
            .otherwise("none");
    private static final Parameter<Boolean> EVERYWHERE = Parameter.toggle(
                    "everywhere",
                    "Fill every trace, as the base of stability goes on where no gas marks it; finding no BSR is then an error")
            .advanced();

    private static final Description DESCRIPTION = Description.of(ID, "BSR from a stack")
            .menu("Surfaces")
            .help(
                    "Finds a reflector that follows the sea floor, has the opposite polarity, cuts across the strata, and lies where methane hydrate could end. Finding none is a normal result.")
            .reach(Reach.FIT)
            .ports(STACK, FLOOR, BY_HAND)
            .parameters(TEMPERATURE, POLARITY, LOWEST, HIGHEST, REACH, PICKS, EVERYWHERE)
            .outputs(SEAFLOOR, BSR, CONFIDENCE)
            .build();

    /** The step that a run adds for the base of stability. */
    static Request.Step stepOn(UserValue stack) {
        return new Request.Step(
                ID,
                UserValue.of(ID),
                Map.of(STACK.name(), stack),
                Map.of(),
                Map.of(EVERYWHERE.name(), UserValue.of("true")));
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        if (setup.get(LOWEST) >= setup.get(HIGHEST)) {
            throw new InputException(LOWEST.name() + " must be less than " + HIGHEST.name() + ".");
        }
        SurveySetup survey = SurveySetup.of(setup);
        survey.makeSurfaces(SEAFLOOR, BSR, CONFIDENCE);
        survey.needWholeSurfaces();
        return new Settings(
                setup.find(TEMPERATURE).orElse(Double.NaN),
                setup.get(POLARITY),
                setup.get(LOWEST),
                setup.get(HIGHEST),
                setup.get(EVERYWHERE) ? Double.POSITIVE_INFINITY : setup.get(REACH),
                setup.find(PICKS).orElse(HandPicks.NONE));
    }

    /** As a computation it can only be fitted. The temperature is NaN if it was not given. */
    private record Settings(
            double temperature, Polarity polarity, double lowest, double highest, double reach, HandPicks hand)
            implements SurfaceComputation {
        /** A stack swings both ways, so at least this share of its samples have the rarer sign. */
        private static final double SIGNED = 0.1;

        @Override
        public Computation fit(List<Block> data, Findings findings) {
            List<HungTrace> traces = data.stream()
                    .map(block -> SurveyBlock.of(block).window().trace(0, 0).flatMap(BsrSearch::hung))
                    .flatMap(Optional::stream)
                    .toList();
            checkIsStack(traces);
            // On a slope the deeper part is where a BSR can be, so that sets the window.
            double seafloor = Statistics.percentile(
                    traces.stream().mapToDouble(HungTrace::seafloor).toArray(), 75);
            double water = MarineColumn.USUAL.waterDepth(seafloor);
            double atFloor = Double.isNaN(temperature) ? MarineColumn.usualTemperature(water) : temperature;
            Function<Double, Optional<BsrWindow>> within =
                    length -> BsrWindow.of(MarineColumn.USUAL, seafloor, atFloor, lowest, highest, length);
            Optional<BsrWindow> window = within.apply(
                    traces.stream().mapToDouble(HungTrace::length).max().orElse(0));
            Window.Layout layout = SurveyBlock.of(data.get(0)).window().layout();
            SeafloorPulse pulse = SeafloorPulse.of(traces);
            boolean unclear = polarity == Polarity.AUTO && !pulse.isClear();
            if (window.isEmpty()) {
                return BsrSearch.none(
                        layout,
                        reach,
                        hand,
                        within.apply(Double.POSITIVE_INFINITY).isPresent()
                                ? "The record ends too soon below the sea floor to hold one."
                                : noRoom(seafloor, water, atFloor, unclear));
            }
            if (Double.isNaN(temperature)) {
                findings.note("The search for the BSR takes the sea floor to be at " + Numbers.rounded(atFloor, 2)
                        + " degC; " + TEMPERATURE.name() + " sets that.");
            }
            if (unclear) {
                Message reason = Message.of(
                        "The stack shows no clear sea floor, so no BSR was sought. The pick is "
                                + Numbers.rounded(pulse.contrast(), 2)
                                + " times the reflections under it, and its phase agrees to "
                                + Numbers.fixed(pulse.agreement(), 2)
                                + " from trace to trace. It may be muted, or lost to gain control. Give it with ",
                        Remedy.of(Remedy.Kind.SEAFLOOR),
                        ", and say what a rise in impedance is with ",
                        Remedy.parameter(POLARITY.name(), "peak", "trough"),
                        ".");
                if (Double.isInfinite(reach)) {
                    throw new InputException(reason);
                }
                findings.warn(reason);
                return BsrSearch.none(layout, reach, hand, "The stack shows no clear sea floor to follow.");
            }
            return BsrSearch.of(
                    layout,
                    reach,
                    hand,
                    window.get(),
                    polarity == Polarity.AUTO ? pulse.phase() : polarity == Polarity.PEAK ? 0 : Math.PI,
                    seafloor);
        }

        private String noRoom(double seafloor, double water, double atFloor, boolean unclear) {
            String depth = "The first reflection, at " + Numbers.fixed(seafloor, 0) + " ms, is under at most "
                    + Numbers.fixed(water, 0) + " m of water, which at " + Numbers.rounded(atFloor, 2) + " degC ";
            if (MarineColumn.USUAL.delayOfBase(water, atFloor, lowest) > 0) {
                return depth + "puts the base of stability too near the sea floor to be seen, at gradients from "
                        + Numbers.exact(lowest) + " degC/km.";
            }
            return depth + "is too shallow for methane hydrate. Clathra picks no BSR on land. If the sea is deeper, "
                    + (unclear
                            ? "that reflection is noise, as after gain control: give the sea floor as a horizon."
                            : "check the start time of the traces.");
        }

        private static void checkIsStack(List<HungTrace> traces) {
            if (traces.isEmpty()) {
                throw new InputException(Message.of(
                        "no trace has both samples and a sea floor, so no BSR can be picked. Give the sea floor with ",
                        Remedy.of(Remedy.Kind.SEAFLOOR),
                        "."));
            }
            ToLongFunction<DoublePredicate> count = sign -> traces.stream()
                    .flatMapToDouble(trace -> Arrays.stream(trace.samples()))
                    .filter(sign)
                    .count();
            long below = count.applyAsLong(sample -> sample < 0);
            long above = count.applyAsLong(sample -> sample > 0);
            if (Math.min(below, above) < SIGNED * (below + above)) {
                throw new InputException(Message.of(
                        "a BSR is picked on a stack, but this volume's samples have one sign, as a velocity's do. Name the stack with ",
                        Remedy.port(ID + "." + STACK.name(), "FILE.sgy"),
                        "."));
            }
        }

        @Override
        public void compute(Window tile, Function<Output, Surface> surfaces) {
            throw new IllegalStateException(ID + " must be fitted first");
        }
    }
}
