package org.clathra.calculators.reservoir;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.api.survey.Surface;
import org.clathra.api.survey.SurfaceComputation;
import org.clathra.api.survey.SurveySetup;
import org.clathra.api.survey.Window;
import org.clathra.calculators.common.SedimentConstants;
import org.clathra.physics.picking.HungTrace;
import org.clathra.physics.picking.MarineColumn;
import org.osgi.service.component.annotations.Component;

/** The depth of a BSR, and the geothermal gradient and heat flow that it implies. */
@Component
public final class BsrHeatFlow implements Calculator {
    private static final Unit GRADIENT_UNIT = new Unit("degC/km");

    private static final Port STACK = Port.optional("stack", Quantity.AMPLITUDE, "The stack, for the BSR's amplitude");
    private static final Port SEAFLOOR = Port.required("seafloor", Surface.TIME, "The sea floor");
    private static final Port BSR = Port.required("bsr", Surface.TIME, "The bottom-simulating reflector");
    private static final Port CONFIDENCE = Port.explicit(
            "confidence",
            Surface.quantity("confidence", "Confidence", Unit.NONE, Bounds.inclusive(0, 1)),
            "That of the pick; a lower one widens the error");
    private static final Port VP = Port.optional(
            "vp", Quantity.P_VELOCITY, "Interval velocity from a cube, a table or a well; else a marine trend");

    private static final Output DEPTH = surface("bsr_depth", Unit.METRE, "Depth of the BSR below the sea floor");
    private static final Output GRADIENT = surface("gradient", GRADIENT_UNIT, "Geothermal gradient");
    private static final Output ERROR = surface("gradient_sd", GRADIENT_UNIT, "Its standard error");
    private static final Output HEAT_FLOW = surface("heat_flow", new Unit("mW/m2"), "Heat flow");
    private static final Output AMPLITUDE =
            surface("bsr_amplitude", Unit.NONE, "The BSR's amplitude over the sea floor's");

    private static final Parameter<Double> WATER_VELOCITY = Parameter.number(
                    "water-velocity",
                    Quantity.P_VELOCITY.unit(),
                    Bounds.inclusive(1400, 1600),
                    "Mean speed of sound in the sea")
            .byDefault(MarineColumn.USUAL.waterVelocity())
            .advanced();
    private static final Parameter<Double> VELOCITY_ERROR = Parameter.number(
                    "velocity-error",
                    Unit.NONE,
                    Bounds.inclusive(0, 0.5),
                    "Relative error of the mean velocity down to the BSR")
            .otherwise("0.05 for the trend, and 0.02 for vp");
    private static final Parameter<Double> PICK_ERROR = Parameter.number(
                    "pick-error",
                    Unit.MILLISECOND,
                    Bounds.inclusive(0, 100),
                    "Error of a sure pick; it is divided by the confidence")
            .byDefault(4);
    private static final Parameter<Double> TEMPERATURE_ERROR = Parameter.number(
                    "temperature-error", Unit.CELSIUS, Bounds.inclusive(0, 10), "Error of the sea floor's temperature")
            .byDefault(0.5);

    private static final double TREND_ERROR = 0.05;
    private static final double MEASURED_ERROR = 0.02;

    /** In degC: a warning is due where the open ocean differs by more than this over the survey's water depths. */
    private static final double UNEVEN_WATER = 1;

    private static final Description DESCRIPTION = Description.of("bsr-heat-flow", "Gradient and heat flow from a BSR")
            .menu("Surfaces")
            .help(
                    "Takes the BSR as the depth at which methane hydrate melts under hydrostatic pressure. Heavier gases would put it deeper, and the true gradient would then be higher. The error covers the velocity, the pick and the sea floor's temperature, and not those assumptions.")
            .reach(Reach.TRACE)
            .ports(STACK, SEAFLOOR, BSR, CONFIDENCE, VP)
            .parameters(
                    Site.SURFACE,
                    Site.SALINITY,
                    Stability.CONDUCTIVITY,
                    VELOCITY_ERROR,
                    PICK_ERROR,
                    TEMPERATURE_ERROR,
                    WATER_VELOCITY,
                    SedimentConstants.RHO_BRINE)
            .outputs(DEPTH, GRADIENT, ERROR, HEAT_FLOW, AMPLITUDE)
            .build();

    private static Output surface(String name, Unit unit, String title) {
        return Output.of(name, Surface.quantity(name, title, unit, Bounds.ANY), title);
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        SurveySetup survey = SurveySetup.of(setup);
        survey.makeSurfaces(Stream.of(DEPTH, GRADIENT, ERROR, HEAT_FLOW, AMPLITUDE)
                .filter(output -> setup.has(STACK) || !output.equals(AMPLITUDE))
                .toArray(Output[]::new));
        survey.needWholeSurfaces();
        return new Conversion(
                new MarineColumn(
                        setup.get(WATER_VELOCITY), setup.get(Site.SALINITY), setup.get(SedimentConstants.RHO_BRINE)),
                setup.get(Site.SURFACE),
                setup.get(Stability.CONDUCTIVITY),
                setup.has(VP),
                setup.has(STACK),
                setup.find(VELOCITY_ERROR).orElse(Double.NaN),
                setup.get(PICK_ERROR),
                setup.get(TEMPERATURE_ERROR));
    }

    private record Conversion(
            MarineColumn sea,
            double temperature,
            double conductivity,
            boolean hasVelocity,
            boolean hasStack,
            double velocityError,
            double pickError,
            double temperatureError)
            implements SurfaceComputation {
        @Override
        public void compute(Window tile, Function<Output, Surface> surfaces) {
            for (int row = 0; row < tile.rows(); row++) {
                for (int column = 0; column < tile.columns(); column++) {
                    for (Map.Entry<Output, Double> value : tile.trace(row, column)
                            .map(this::values)
                            .orElse(Map.of())
                            .entrySet()) {
                        surfaces.apply(value.getKey()).set(row, column, value.getValue(), Surface.Mark.PICKED);
                    }
                }
            }
        }

        private Map<Output, Double> values(Window.Trace trace) {
            double seafloor = trace.input(SEAFLOOR)[0];
            double delay = trace.input(BSR)[0] - seafloor;
            if (!(delay > 0)) {
                return Map.of();
            }
            HungTrace velocity = HungTrace.of(trace.input(VP), trace.axis(), seafloor);
            double depth = MarineColumn.depthAt(delay, velocity::at);
            double water = sea.waterDepth(seafloor);
            double gradient = sea.gradient(water, depth, temperature);
            double measured = measuredShare(velocity, delay);
            double relative = Double.isNaN(velocityError)
                    ? measured * MEASURED_ERROR + (1 - measured) * TREND_ERROR
                    : velocityError;
            double confidence = trace.input(CONFIDENCE)[0];
            double depthError = depth
                    * Math.hypot(
                            relative, pickError / (Double.isNaN(confidence) ? 1 : Math.max(0.1, confidence)) / delay);
            Map<Output, Double> values = new HashMap<>(Map.of(
                    DEPTH,
                    depth,
                    GRADIENT,
                    gradient,
                    HEAT_FLOW,
                    conductivity * gradient,
                    ERROR,
                    sea.gradientError(water, depth, temperature, depthError, temperatureError)));
            if (hasStack) {
                values.put(
                        AMPLITUDE,
                        HungTrace.of(trace.input(STACK), trace.axis(), seafloor).overSeafloor(delay));
            }
            return values;
        }

        private static double measuredShare(HungTrace velocity, double delay) {
            int points = 20;
            return IntStream.range(0, points)
                            .filter(k -> velocity.at((k + 0.5) * delay / points) > 0)
                            .count()
                    / (double) points;
        }

        /** The least and the greatest water depth over a BSR, and the sum and the count of the shares that vp covers. */
        @Override
        public float[] digest(Window tile) {
            float[] digest = {Float.POSITIVE_INFINITY, 0, 0, 0};
            for (int at = 0; at < tile.rows() * tile.columns(); at++) {
                tile.trace(at / tile.columns(), at % tile.columns())
                        .filter(trace -> trace.input(BSR)[0] > trace.input(SEAFLOOR)[0])
                        .ifPresent(trace -> {
                            double seafloor = trace.input(SEAFLOOR)[0];
                            digest[0] = Math.min(digest[0], (float) sea.waterDepth(seafloor));
                            digest[1] = Math.max(digest[1], (float) sea.waterDepth(seafloor));
                            digest[2] += (float) measuredShare(
                                    HungTrace.of(trace.input(VP), trace.axis(), seafloor),
                                    trace.input(BSR)[0] - seafloor);
                            digest[3]++;
                        });
            }
            return digest;
        }

        @Override
        public void finish(Queue<Digest> digests, Function<Output, Surface> surfaces, Findings findings) {
            IntFunction<DoubleSummaryStatistics> over = k ->
                    digests.stream().mapToDouble(digest -> digest.values()[k]).summaryStatistics();
            double traces = over.apply(3).getSum();
            if (traces == 0) {
                return;
            }
            for (Output output : List.of(DEPTH, GRADIENT, ERROR, HEAT_FLOW)) {
                DoubleSummaryStatistics values = statistics(surfaces.apply(output));
                if (values.getCount() > 0) {
                    findings.add(new Value(
                            output.name(),
                            values.getAverage(),
                            output.quantity().unit(),
                            output.help() + ", mean"));
                }
            }
            long warm = (long) traces - statistics(surfaces.apply(GRADIENT)).getCount();
            if (warm > 0) {
                findings.warn(
                        "On " + warm
                                + " traces hydrate would melt at the BSR even at the sea floor's temperature, so they have no gradient. Check seafloor-temperature, and the pick.");
            }
            double shallowest = over.apply(0).getMin();
            double deepest = over.apply(1).getMax();
            if (MarineColumn.usualTemperature(shallowest) - MarineColumn.usualTemperature(deepest) > UNEVEN_WATER) {
                findings.warn(
                        "The water is " + Numbers.fixed(shallowest, 0) + " to " + Numbers.fixed(deepest, 0)
                                + " m deep, and one seafloor-temperature seldom fits such a range. Where the water is warmer than that, the gradient reads high.");
            }
            double covered = over.apply(2).getSum() / traces;
            if (hasVelocity && covered < 0.5) {
                findings.warn(
                        "vp covers only " + Math.round(100 * covered)
                                + " % of the time from the sea floor to the BSR, so the depths rest mostly on a trend. Its times must count from sea level.");
            }
            findings.add(new Table(
                    "What was assumed",
                    "The gradient is for pure methane in pore water of salinity " + Numbers.exact(sea.salinity())
                            + ", at hydrostatic pressure, under a sea floor at " + Numbers.exact(temperature)
                            + " degC. The heat flow is for " + Numbers.exact(conductivity) + " W/m/K. "
                            + velocities(covered),
                    List.of(),
                    List.of()));
        }

        private String velocities(double measured) {
            String trend = "a trend for marine mud (Hamilton 1980), from 1511 m/s at the sea floor to "
                    + Numbers.fixed(MarineColumn.trendVelocity(500), 0) + " at 500 m";
            return !hasVelocity
                    ? "No velocity was given, so the depths come from " + trend + "."
                    : measured > 0.99
                            ? "The depths come from vp."
                            : "The depths come from vp over " + Math.round(100 * measured)
                                    + " % of the time down to the BSR, and elsewhere from " + trend + ".";
        }

        private static DoubleSummaryStatistics statistics(Surface surface) {
            return IntStream.range(0, surface.rows())
                    .boxed()
                    .flatMapToDouble(
                            row -> IntStream.range(0, surface.columns()).mapToDouble(column -> surface.at(row, column)))
                    .filter(Double::isFinite)
                    .summaryStatistics();
        }
    }
}
