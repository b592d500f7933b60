package org.clathra.host.surface;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.Findings;
import org.clathra.api.Message;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.survey.Margin;
import org.clathra.api.survey.Position;
import org.clathra.api.survey.Surface;
import org.clathra.api.survey.SurfaceComputation;
import org.clathra.api.survey.SurveyBlock;
import org.clathra.api.survey.SurveySetup;
import org.clathra.api.survey.Window;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.physics.picking.Seafloor;
import org.osgi.service.component.annotations.Component;

/** The sea floor as a surface. It lives in the host, since any run on volumes may need it, whichever calculators are installed. */
@Component
public final class SeafloorPick implements Calculator {
    public static final String ID = "seafloor-pick";

    private static final Port VOLUME =
            Port.required("volume", Quantity.AMPLITUDE, "A stack, or a property whose water is zero or has one value");
    private static final Parameter<Integer> DESPIKE = Parameter.integer(
                    "despike",
                    0,
                    20,
                    "Replace a pick that is missing, or is over three samples from what the picks within so many traces give")
            .byDefault(0);
    private static final Output TIME = Output.of("seafloor", Surface.TIME, "The sea floor, on volumes in time");
    private static final Output DEPTH =
            Output.of("seafloor_depth", Surface.DEPTH, "The sea floor, on volumes in depth");

    private static final Description DESCRIPTION = Description.of(ID, "Sea floor from a volume")
            .menu("Surfaces")
            .help(
                    "Picks the first strong reflection of a stack, or the end of the water in a cube of a property. A run adds this step by itself "
                            + "where it needs a sea floor and has none. If the picks jump from trace to trace, as where the sea floor was muted, a plane "
                            + "through them stands in.")
            .reach(Reach.FIT)
            .ports(VOLUME)
            .parameters(DESPIKE)
            .outputs(TIME, DEPTH)
            .build();

    /** With jumps at more than these shares of the traces, the picks are doubted, and then given up. */
    private static final double DOUBTFUL = 0.03;

    private static final double USELESS = 0.1;

    /** A plane needs so many picks. */
    private static final int FEWEST_FOR_A_PLANE = 20;

    static Output output(Domain domain) {
        return domain == Domain.TIME ? TIME : DEPTH;
    }

    public static Request.Step stepOn(UserValue volume) {
        return new Request.Step(ID, UserValue.of(ID), Map.of(VOLUME.name(), volume), Map.of(), Map.of());
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        SurveySetup survey = SurveySetup.of(setup);
        survey.makeSurfaces(output(setup.domain()));
        survey.needWindow(new Margin(1, 1));
        if (setup.get(DESPIKE) > 0) {
            survey.needWholeSurfaces();
        }
        return new Picker(setup.domain(), setup.get(DESPIKE), Double.NaN, Optional.empty());
    }

    /**
     * Picks each trace by itself.
     *
     * @param jump in ms or m: a pick so far from its neighbours is wild
     * @param plane stands in for picks that jump about
     */
    private record Picker(Domain domain, int despike, double jump, Optional<Seafloor.Slope> plane)
            implements SurfaceComputation, Serializable {
        private static double pick(Window.Trace trace) {
            double[] axis = trace.axis();
            return axis[0] + Seafloor.pick(trace.input(VOLUME)) * interval(axis);
        }

        private static double interval(double[] axis) {
            return (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
        }

        private static double pick(Window window, int column) {
            return window.trace(0, column).map(Picker::pick).orElse(Double.NaN);
        }

        @Override
        public Computation fit(List<Block> data, Findings findings) {
            double wild = Seafloor.JUMP * interval(data.get(0).axis());
            List<Seafloor.Pick> picks = new ArrayList<>();
            int jumps = 0;
            for (Block block : data) {
                Window window = SurveyBlock.of(block).window();
                double own = pick(window, 0);
                double offDip = Math.abs(own - (pick(window, -1) + pick(window, 1)) / 2);
                if (!Double.isNaN(offDip)) {
                    Position at = window.trace(0, 0).orElseThrow().position();
                    picks.add(new Seafloor.Pick(at.inline(), at.crossline(), own));
                    jumps += offDip > wild ? 1 : 0;
                }
            }
            double share = (double) jumps / picks.size();
            boolean useless = share > USELESS && picks.size() >= FEWEST_FOR_A_PLANE && despike == 0;
            if (share > DOUBTFUL && (despike == 0 || share > 3 * USELESS)) {
                findings.warn(Message.of(
                        "The picked sea floor jumps between " + Math.round(100 * share) + " % of neighbouring traces"
                                + (useless
                                        ? ", so a plane through the picks is used."
                                        : ", which will stripe the result.")
                                + " Give a horizon with ",
                        Remedy.of(Remedy.Kind.SEAFLOOR),
                        despike == 0
                                ? Message.of(
                                        ", or mend single picks with ",
                                        Remedy.parameter(ID + "." + DESPIKE.name(), "2"))
                                : "",
                        "."));
            }
            return new Picker(
                    domain, despike, wild, useless ? Optional.of(Seafloor.planeThrough(picks)) : Optional.empty());
        }

        @Override
        public void compute(Window tile, Function<Output, Surface> surfaces) {
            Surface seafloor = surfaces.apply(output(domain));
            for (int row = 0; row < tile.rows(); row++) {
                for (int column = 0; column < tile.columns(); column++) {
                    double value = tile.trace(row, column).map(this::seafloorAt).orElse(Double.NaN);
                    seafloor.set(row, column, value, plane.isPresent() ? Surface.Mark.FILLED : Surface.Mark.PICKED);
                }
            }
        }

        private double seafloorAt(Window.Trace trace) {
            if (plane.isEmpty()) {
                return pick(trace);
            }
            Position at = trace.position();
            return plane.get().at(at.inline(), at.crossline());
        }

        /** All are judged before any is replaced, so that the order does not matter. */
        @Override
        public void finish(Function<Output, Surface> surfaces, Findings findings) {
            record Mended(int row, int column, double value) {}
            Surface seafloor = surfaces.apply(output(domain));
            int reach = seafloor.rows() == 1 ? Math.max(Seafloor.FEWEST_PAIRS, despike) : despike;
            List<Mended> mended = new ArrayList<>();
            IntStream.range(0, seafloor.rows())
                    .forEach(row -> IntStream.range(0, seafloor.columns()).forEach(column -> {
                        double expected = Seafloor.expected(
                                (down, across) -> seafloor.at(row + (int) down, column + (int) across), reach);
                        if (!Double.isNaN(expected) && !(Math.abs(seafloor.at(row, column) - expected) <= jump)) {
                            mended.add(new Mended(row, column, expected));
                        }
                    }));
            mended.forEach(pick -> seafloor.set(pick.row(), pick.column(), pick.value(), Surface.Mark.FILLED));
        }
    }
}
