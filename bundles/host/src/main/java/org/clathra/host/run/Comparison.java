package org.clathra.host.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Output;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Value;
import org.clathra.physics.Statistics;

/** Scores a step's output against a reference, and draws the two together. */
record Comparison(String name, double[] reference, Description description, Output output, Block log) {
    void addTo(Findings findings) {
        double[] result = log.output(output);
        double[] errors = new double[result.length];
        Arrays.setAll(errors, i -> result[i] - reference[i]);
        Statistics statistics = Statistics.of(errors);
        if (statistics.count() == 0) {
            throw new InputException(name + " has no value at any depth where " + output.name()
                    + " has one. Check that it is the same well, and its depth unit.");
        }
        Unit unit = output.quantity().unit();
        findings.add(
                new Value("compare_count", (double) statistics.count(), Unit.NONE, "Samples compared with " + name));
        findings.add(new Value("compare_rms", Statistics.rootMeanSquare(errors), unit, "RMS difference"));
        findings.add(new Value("compare_bias", statistics.mean(), unit, "Bias (result less reference)"));
        List<Series> track = new ArrayList<>();
        Optional<double[]> low = description.output(output.name() + "_low").map(log::output);
        Optional<double[]> high = description.output(output.name() + "_high").map(log::output);
        if (low.isPresent() && high.isPresent()) {
            long inside = IntStream.range(0, errors.length)
                    .filter(i -> reference[i] >= low.get()[i] && reference[i] <= high.get()[i])
                    .count();
            findings.add(new Value(
                    "compare_inside",
                    (double) inside / statistics.count(),
                    Unit.NONE,
                    "Share inside the 80 % interval"));
            track.add(Series.band("80 % interval", Series.Tone.HYDRATE, low.get(), high.get(), log.axis()));
        }
        track.add(Series.line("Result", Series.Tone.HYDRATE, result, log.axis()));
        track.add(Series.line("Reference", Series.Tone.OBSERVED, reference, log.axis()));
        findings.add(Figure.tracks(
                "Result and reference",
                "The reference is " + name + ".",
                List.of(
                        new Panel(Scale.of(output.quantity().title(), output.quantity()), Scale.DEPTH, track),
                        Panel.track(
                                Scale.linear("Result less reference", unit),
                                Series.fill("", Series.Tone.MODELLED, errors, log.axis())))));
    }
}
