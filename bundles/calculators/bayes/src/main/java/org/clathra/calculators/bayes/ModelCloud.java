package org.clathra.calculators.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.DepthUnit;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.BayesModel;
import org.clathra.physics.bayes.ModelDraws;

/** Figure 1 of Sava and others: the logs that the uncertain model could give at this well, for any saturation. */
final class ModelCloud {
    private static final int DRAWS = 700;
    private static final List<Series.Tone> TONES =
            List.of(Series.Tone.ALTERNATIVE, Series.Tone.HYDRATE, Series.Tone.WATER);

    private ModelCloud() {}

    /** Empty if no sample has all that both models need. */
    static Optional<Figure> of(BayesModel model, Block log, DepthUnit unit) {
        int[] rows = IntStream.range(0, log.size())
                .filter(i -> Stream.of(Ports.PHI, Ports.VCLAY, Ports.PRESSURE, HydrateBayes.RW)
                        .noneMatch(port -> Double.isNaN(log.input(port)[i])))
                .toArray();
        if (rows.length < TONES.size()) {
            return Optional.empty();
        }
        ModelDraws source = new ModelDraws(model, 1);
        List<List<Series>> panels = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int part = 0; part < TONES.size(); part++) {
            int from = part * rows.length / TONES.size();
            int to = (part + 1) * rows.length / TONES.size();
            List<ModelDraws.Draw> draws = source.among(to - from, k -> sample(log, rows[from + k]), DRAWS);
            double[] sh =
                    draws.stream().mapToDouble(ModelDraws.Draw::saturation).toArray();
            double[] velocity = draws.stream()
                    .mapToDouble(draw -> PortCurves.METRES_PER_KM * draw.vp())
                    .toArray();
            double[] resistivity =
                    draws.stream().mapToDouble(ModelDraws.Draw::rt).toArray();
            String depths = Numbers.rounded(unit.fromMetres(log.axis()[rows[from]]), 3) + " to "
                    + Numbers.rounded(unit.fromMetres(log.axis()[rows[to - 1]]), 3) + " " + unit.unit();
            panels.get(0).add(Series.points(depths, TONES.get(part), sh, velocity));
            panels.get(1).add(Series.points("", TONES.get(part), sh, resistivity));
            panels.get(2).add(Series.points("", TONES.get(part), resistivity, velocity));
        }
        panels.get(2)
                .add(Series.points(
                        "Logs", Series.Tone.OBSERVED, log.input(HydrateBayes.RT), log.input(HydrateBayes.VP)));
        Scale vp = Scale.of("P velocity", Quantity.P_VELOCITY);
        Scale rt = Scale.of("Resistivity", Quantity.RESISTIVITY);
        return Optional.of(Figure.grid(
                "What the uncertain model allows",
                "Monte Carlo draws of the constants and the saturation, coloured by depth, before any calibration. The logs should lie inside the cloud.",
                List.of(
                        new Panel(Panels.SATURATION, vp, panels.get(0)),
                        new Panel(Panels.SATURATION, rt, panels.get(1)),
                        new Panel(rt, vp, panels.get(2)))));
    }

    /** What the logs say at one row. */
    private static ModelDraws.Sample sample(Block log, int row) {
        return new ModelDraws.Sample(
                log.input(Ports.PHI)[row],
                log.input(Ports.VCLAY)[row],
                log.input(Ports.PRESSURE)[row],
                log.input(HydrateBayes.RW)[row],
                VaryingMeans.read(log, curve -> curve[row]));
    }
}
