package org.clathra.calculators.reservoir;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.Findings;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Sums;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.Curves;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.Estimate;
import org.clathra.physics.Statistics;
import org.osgi.service.component.annotations.Component;

/** Net thickness, hydrate volume and gas. */
@Component
public final class GasInPlace implements Calculator {
    private static final Unit PER_AREA = new Unit("m3/m2");
    private static final Bounds FRACTION = Bounds.inclusive(0, 1);
    private static final Port SH = Port.required("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation");
    private static final Port SD_CURVE = Port.optional(
            "sh_sd", Quantity.SATURATION_SPREAD, "Its standard deviation; without a curve, the parameter");
    private static final Port STABLE =
            Port.optional("stable", Quantity.STABILITY, "Only where this is 1 is hydrate counted");
    private static final Port VP = Port.optional("vp", Quantity.P_VELOCITY, "P velocity, to turn time into thickness");
    private static final Parameter<Double> SH_MIN = Parameter.number(
                    "sh-min", Unit.FRACTION, FRACTION, "Only a higher saturation is counted")
            .byDefault(0);
    private static final Parameter<Double> PHI_MIN = Parameter.number(
                    "phi-min", Unit.FRACTION, FRACTION, "Only a higher porosity is counted")
            .byDefault(0);
    private static final Parameter<Double> SD = Parameter.number(
                    "sh_sd", Unit.FRACTION, FRACTION, "The standard deviation of the saturation")
            .byDefault(0.1);
    private static final Parameter<Double> AREA = Parameter.number(
                    "area", new Unit("m2"), Bounds.POSITIVE, "The area that the well, or each trace, stands for")
            .otherwise("a volume's bin size; none for a well");
    private static final Parameter<Double> EXPANSION = Parameter.number(
                    "expansion",
                    Unit.NONE,
                    Bounds.inclusive(50, 200),
                    "Volumes of gas at standard conditions from one of hydrate")
            .byDefault(164)
            .advanced();
    private static final Output GAS = amount("gas", PER_AREA, "Gas at standard conditions");
    private static final Output NET = amount("net", Unit.METRE, "Net thickness");
    private static final Output HYDRATE = amount("hydrate", PER_AREA, "Hydrate");
    private static final Output GAS_LOW = amount("gas_low", PER_AREA, "Gas, low case");
    private static final Output GAS_HIGH = amount("gas_high", PER_AREA, "Gas, high case");

    private static final Description DESCRIPTION = Description.of("gas-in-place", "Gas in place")
            .menu("Reservoir")
            .help(
                    "Sums porosity times saturation down the well or each trace; the output curves are each sample's share. "
                            + "The low and high cases move every counted sample to its 10th or 90th percentile at once. That takes "
                            + "the errors as fully correlated, as those of a wrong constant are; independent errors would largely cancel.")
            .reach(Reach.TRACE)
            .ports(SH, Ports.PHI, SD_CURVE, STABLE, VP)
            .parameters(SH_MIN, PHI_MIN, SD, AREA, EXPANSION)
            .outputs(GAS, NET, HYDRATE, GAS_LOW, GAS_HIGH)
            .summed(NET, GAS, HYDRATE, GAS_LOW, GAS_HIGH)
            .build();

    private static Output amount(String name, Unit unit, String title) {
        return Output.of(name, Quantity.of(name, title, unit, Bounds.NOT_NEGATIVE), title);
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        boolean inTime = setup.domain() == Domain.TIME;
        if (inTime) {
            setup.require(VP, "data in time");
        } else {
            setup.ignore(VP);
        }
        if (setup.has(STABLE)) {
            setup.require(STABLE, "");
        } else {
            setup.note("There is no stability zone, so hydrate is counted at every depth.");
        }
        if (!setup.has(SD_CURVE) && !setup.isSet(SD)) {
            setup.note("The low and high cases assume that the saturation is good to " + setup.get(SD) + " (sh_sd).");
        }
        return new Count(
                inTime, setup.get(SH_MIN), setup.get(PHI_MIN), setup.get(SD), setup.get(EXPANSION), setup.find(AREA));
    }

    private record Count(
            boolean inTime, double leastSh, double leastPhi, double usualSd, double expansion, Optional<Double> area)
            implements Computation {

        /** Rows further apart than this many usual steps have a gap between them, which is not counted. */
        private static final double GAP = 1.6;

        @Override
        public void compute(Block block) {
            double[] sh = block.input(SH);
            double[] phi = block.input(Ports.PHI);
            double[] sd = block.input(SD_CURVE);
            double[] stable = block.input(STABLE);
            double[] vp = block.input(VP);
            double[] net = block.output(NET);
            double[] hydrate = block.output(HYDRATE);
            double[] gas = block.output(GAS);
            double[] low = block.output(GAS_LOW);
            double[] high = block.output(GAS_HIGH);
            double[] cells = cells(block.axis(), block.verticalAxis());
            for (int i = 0; i < sh.length; i++) {
                boolean counted = sh[i] > leastSh && phi[i] > leastPhi && !(stable[i] < 0.5);
                net[i] = counted ? cells[i] * (inTime ? vp[i] / 2000 : 1) : 0;
                hydrate[i] = net[i] * phi[i] * sh[i];
                gas[i] = expansion * hydrate[i];
                double margin = Estimate.DEVIATIONS_TO_90_PERCENT * (Double.isNaN(sd[i]) ? usualSd : sd[i]);
                low[i] = expansion * net[i] * phi[i] * Math.max(0, sh[i] - margin);
                high[i] = expansion * net[i] * phi[i] * Math.min(1, sh[i] + margin);
            }
        }

        /** The vertical thickness of each sample. It reaches half way to its neighbours, or half a usual step into a gap or past an end. */
        private static double[] cells(double[] axis, double[] vertical) {
            double[] steps = Curves.of(Math.max(0, axis.length - 1), i -> axis[i + 1] - axis[i]);
            double usual = Statistics.median(steps);
            IntToDoubleFunction half = i -> {
                int step = Math.max(0, Math.min(steps.length - 1, i));
                double along = i == step && steps[step] <= GAP * usual ? steps[step] : usual;
                return along / 2 * (Math.abs(vertical[step + 1] - vertical[step]) / steps[step]);
            };
            if (steps.length == 0) {
                return Curves.of(axis.length, i -> Double.NaN);
            }
            return Curves.of(axis.length, i -> half.applyAsDouble(i - 1) + half.applyAsDouble(i));
        }

        @Override
        public void total(Sums sums, Findings findings) {
            String mean = sums.traces() > 1 ? ", mean" : "";
            findings.add(new Value("net_thickness", sums.mean(NET), Unit.METRE, "Net thickness" + mean));
            for (Output output : List.of(HYDRATE, GAS, GAS_LOW, GAS_HIGH)) {
                findings.add(new Value(
                        output.name() + "_per_area", sums.mean(output), PER_AREA, output.help() + ", per area" + mean));
            }
            double each = area.orElse(sums.binArea().orElse(Double.NaN));
            if (Double.isNaN(each)) {
                if (sums.traces() > 1) {
                    findings.warn(Message.of(
                            "The coordinates give no bin size, so there are no total volumes. Give the m2 of each trace with ",
                            Remedy.parameter(AREA.name()),
                            "."));
                }
                return;
            }
            findings.add(new Value("area", each * sums.traces(), new Unit("m2"), "Area"));
            for (Output output : List.of(HYDRATE, GAS, GAS_LOW, GAS_HIGH)) {
                findings.add(new Value(
                        output.name() + "_volume",
                        sums.mean(output) * each * sums.traces(),
                        new Unit("m3"),
                        output.help() + ", total"));
            }
            findings.note("The low and high cases take the errors in saturation as fully correlated.");
        }

        @Override
        public void summarize(Block log, Findings findings) {
            double[] vertical = log.verticalAxis();
            double climb = Sums.of(Curves.of(vertical.length - 1, i -> Math.max(0, vertical[i] - vertical[i + 1])));
            double span =
                    Statistics.of(vertical).max() - Statistics.of(vertical).min();
            if (climb > 0.05 * span) {
                findings.warn(
                        "The well climbs " + Numbers.rounded(climb, 3)
                                + " m, so some beds are crossed, and counted, more than once. Limit the range to one crossing.");
            }
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            Function<Output, double[]> downward = output -> {
                double[] sums = Curves.map(log.output(output), value -> Double.isNaN(value) ? 0 : value);
                Arrays.parallelPrefix(sums, Double::sum);
                return Curves.where(sums, i -> !Double.isNaN(log.output(output)[i]));
            };
            findings.add(Figure.tracks(
                    "Gas summed downward",
                    "The band runs from the low case to the high one. The curve breaks where there are no data.",
                    List.of(
                            Panels.input(log, Ports.PHI),
                            Panels.saturation(log, log.input(SH)),
                            Panel.track(
                                    Scale.linear("Gas", PER_AREA),
                                    Series.band(
                                            "",
                                            Series.Tone.GAS,
                                            downward.apply(GAS_LOW),
                                            downward.apply(GAS_HIGH),
                                            log.axis()),
                                    Series.line("", Series.Tone.GAS, downward.apply(GAS), log.axis())))));
        }
    }
}
