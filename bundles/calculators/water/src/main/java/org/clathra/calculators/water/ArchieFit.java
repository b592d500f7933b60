package org.clathra.calculators.water;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleFunction;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.Archie;
import org.clathra.physics.Statistics;
import org.clathra.physics.WaterLine;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** Archie's m and a Rw from the water-bearing samples of a well. */
@Component
public final class ArchieFit implements Calculator {
    private static final int FEWEST_SAMPLES = 5;

    private static final double TEXTBOOK_M = 2;
    /** Outside this range a fitted m says more about the data than about the pores. */
    private static final Bounds USUAL_M = Bounds.inclusive(1.3, 3);

    private static final Parameter<List<Interval>> WET = Parameter.intervals(
                    "water-bearing", "Depths that hold only water")
            .otherwise("found from the lower envelope");
    private static final Parameter<Double> M = ArchieConstants.M.otherwise("fitted");
    private static final Output RT_WATER =
            Output.of("rt_water", Quantity.RESISTIVITY, "Resistivity on the fitted line");
    private static final Output WATER_BEARING =
            Output.of("water_bearing", Quantity.INDICATOR, "1 for a sample that lies on the line, within its scatter");

    private static final Description DESCRIPTION = Description.of(
                    "archie-fit", "Archie's constants from a Pickett plot")
            .menu("Pore water")
            .help("Fits m and the product a Rw to the water-bearing samples, unmoved by outliers and by hydrate. The "
                    + "data cannot part a from Rw, so Rw is given for the a that you set. A narrow range of porosity, or "
                    + "clay, leaves m uncertain; then set m and fit a Rw alone.")
            .reach(Reach.FIT)
            .ports(Ports.RT, Ports.PHI)
            .parameters(WET, M, ArchieConstants.A, ArchieConstants.N)
            .outputs(RT_WATER, WATER_BEARING)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        Archie given = new Archie(
                setup.get(ArchieConstants.A), setup.find(M).orElse(TEXTBOOK_M), setup.get(ArchieConstants.N));
        return new Fit(setup.find(WET).orElse(List.of()), given, !setup.isSet(M), Double.NaN, Double.NaN);
    }

    /** An unusual exponent needs a tight line to be believed. */
    private static boolean fixesM(WaterLine line) {
        return M.bounds().contains(line.m()) && line.correlation() >= (USUAL_M.contains(line.m()) ? 0.6 : 0.9);
    }

    private record Fit(List<Interval> wet, Archie archie, boolean fitsM, double rw, double scatter)
            implements Computation, Serializable {
        @Override
        public Computation fit(List<Block> data, Findings findings) {
            double[] chosen = PortCurves.join(data, block -> Curves.of(block.size(), i -> isChosen(block, i) ? 1 : 0));
            double[] rt = PortCurves.join(data, block -> block.input(Ports.RT));
            double[] phi = Curves.where(
                    PortCurves.join(data, block -> block.input(Ports.PHI)),
                    i -> chosen[i] == 1 && !Double.isNaN(rt[i]));
            long count = Statistics.of(phi).count();
            if (count < FEWEST_SAMPLES) {
                throw new InputException("only " + count + " samples have resistivity and porosity"
                        + (wet.isEmpty() ? "" : " in the water-bearing intervals") + ", and a fit needs "
                        + FEWEST_SAMPLES
                        + ". Widen the depths.");
            }
            WaterLine line = WaterLine.fit(phi, rt, !wet.isEmpty(), fitsM ? Double.NaN : archie.m());
            if (fitsM && !fixesM(line)) {
                findings.warn(
                        "These samples do not fix m: their porosity varies too little, or their resistivity follows something else. m = "
                                + Numbers.exact(TEXTBOOK_M) + " is assumed, and only a Rw is fitted.");
                line = WaterLine.fit(phi, rt, !wet.isEmpty(), TEXTBOOK_M);
            }
            Fit fitted = new Fit(
                    wet, new Archie(archie.a(), line.m(), archie.n()), fitsM, line.aRw() / archie.a(), line.scatter());
            report(line, fitted, findings);
            return fitted;
        }

        private void report(WaterLine line, Fit fitted, Findings findings) {
            findings.add(new Value("m", line.m(), Unit.NONE, "Cementation exponent m"));
            if (fitsM) {
                findings.add(new Value("correlation", line.correlation(), Unit.NONE, "Correlation along the line"));
                if (!USUAL_M.contains(line.m())) {
                    findings.warn(Message.of(
                            "m = " + Numbers.rounded(line.m(), 3)
                                    + " is unusual for a sediment. Clay, a changing Rw or "
                                    + "noise in porosity can cause that; consider ",
                            Remedy.parameter(M.name(), "2"),
                            ", or a shorter range."));
                }
            }
            findings.add(new Value("a_rw", line.aRw(), Unit.OHM_METRE, "a Rw"));
            findings.add(new Value("rw", fitted.rw, Unit.OHM_METRE, "Rw, for a = " + Numbers.exact(archie.a())));
            findings.add(new Value("scatter", line.scatter(), Unit.NONE, "Scatter of ln Rt about the line"));
            findings.fitted(M, line.m());
            findings.fitted(ArchieConstants.A, archie.a());
            findings.fitted(ArchieConstants.RW, fitted.rw);
        }

        private boolean isChosen(Block block, int sample) {
            for (int k = 0; k < wet.size(); k++) {
                if (wet.get(k).contains(block.axis()[sample])) {
                    return true;
                }
            }
            return wet.isEmpty();
        }

        @Override
        public void compute(Block block) {
            double[] rt = block.input(Ports.RT);
            double[] phi = block.input(Ports.PHI);
            double[] line = block.output(RT_WATER);
            double[] onLine = block.output(WATER_BEARING);
            for (int i = 0; i < line.length; i++) {
                line[i] = archie.waterBearingResistivity(phi[i], rw);
                onLine[i] = isChosen(block, i) && Math.abs(Math.log(rt[i] / line[i])) <= 2.5 * scatter ? 1 : 0;
            }
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            double[] phi = log.input(Ports.PHI);
            double[] rt = log.input(Ports.RT);
            double[] onLine = log.output(WATER_BEARING);
            double[] ends = {Statistics.percentile(phi, 0.2), Statistics.percentile(phi, 99.8)};
            DoubleFunction<double[]> at =
                    saturation -> Curves.map(ends, porosity -> archie.resistivity(porosity, saturation, rw));
            findings.add(Figure.grid(
                    "Pickett plot",
                    "Water-bearing samples lie on a line of slope -1/m. Hydrate moves a sample to the right.",
                    List.of(Panel.of(
                            Scale.of("Resistivity", Quantity.RESISTIVITY),
                            Scale.logarithmic("Porosity", Unit.FRACTION),
                            Series.points(
                                    "Other samples", Series.Tone.MUTED, Curves.where(rt, i -> onLine[i] == 0), phi),
                            Series.points(
                                    "Water-bearing", Series.Tone.WATER, Curves.where(rt, i -> onLine[i] == 1), phi),
                            Series.line(
                                    "Fit, m = " + Numbers.fixed(archie.m(), 2),
                                    Series.Tone.MODELLED,
                                    at.apply(0),
                                    ends),
                            Series.dashed("Saturation 0.4 and 0.8", Series.Tone.HYDRATE, at.apply(0.4), ends),
                            Series.dashed("", Series.Tone.HYDRATE, at.apply(0.8), ends)))));
            findings.add(Figure.tracks(
                    "The fitted line against depth",
                    "A drift between the two in water-bearing beds means that Rw changes with depth.",
                    List.of(
                            Panels.input(log, Ports.PHI),
                            Panels.observedOverModelled(log, Ports.RT, "Water-bearing", log.output(RT_WATER)))));
        }
    }
}
