package org.clathra.calculators.impedance;

import java.util.List;
import java.util.function.Function;
import org.clathra.api.Block;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.api.survey.SurveyWell;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.TieSearch;
import org.clathra.physics.tie.WellTie;

/** Puts a well tie into values, words and a figure. */
final class TieFindings {
    private TieFindings() {}

    static void addValues(WellTie tie, Findings findings, double interval) {
        findings.add(new Value("shift", tie.shift() * interval, Unit.MILLISECOND, "Bulk shift of the well"));
        findings.add(
                new Value("correlation", Math.abs(tie.correlation()), Unit.NONE, "Correlation of synthetic and trace"));
        if (!tie.isPoor()) {
            findings.add(new Value(
                    "polarity",
                    Math.signum(tie.scale()),
                    Unit.NONE,
                    "Polarity: 1 if a hard reflection is a peak, else -1"));
        }
        if (!Double.isNaN(tie.phase())) {
            findings.add(new Value("phase", tie.phase(), new Unit("deg"), "Phase of the wavelet"));
        }
    }

    static InputException poor(WellTie tie) {
        return new InputException(
                "it ties poorly, with a correlation of " + Numbers.fixed(Math.abs(tie.correlation()), 2)
                        + " at its best shift. Check its place and its time-depth relation.");
    }

    /** For a guide that lies outside the survey, or ties poorly. */
    static Message withoutTie(SurveyWell well, WellTie tie, boolean bySeafloor) {
        String instead = bySeafloor
                ? "the wavelet is the sea floor's reflection, taken to be that of a usual mud. Anomalies may be half or twice their true size."
                : "the wavelet is taken with no shift and normal polarity, and scaled to the well's reflectivity. Anomalies may have the wrong size or sign.";
        return well.inSurvey()
                ? Message.of(
                        "The well ties poorly: at its best shift the correlation is "
                                + Numbers.fixed(Math.abs(tie.correlation()), 2) + ". So " + instead + " Check ",
                        Remedy.of(Remedy.Kind.WELL_AT),
                        " and the time-depth relation.")
                : Message.of("The well lies outside the survey, so " + instead);
    }

    static Table table(List<List<String>> rows) {
        return new Table(
                "Well ties",
                "An impedance inversion takes its wavelet from the guide. For hydrate, all good ties are averaged.",
                List.of("Well", "Shift (ms)", "Correlation", "Phase (deg)", "Scale", "Use"),
                rows);
    }

    static List<String> row(SurveyWell well, WellTie tie, double interval, boolean guide) {
        if (!well.inSurvey()) {
            return rowWithoutTie(well, "guide, outside the survey");
        }
        return List.of(
                well.name(),
                Numbers.rounded(tie.shift() * interval, 4),
                Numbers.fixed(Math.abs(tie.correlation()), 2),
                Double.isNaN(tie.phase()) ? "-" : Numbers.fixed(tie.phase(), 0),
                Numbers.rounded(tie.scale(), 3),
                guide ? "guide" : "ties");
    }

    static List<String> rowWithoutTie(SurveyWell well, String use) {
        return List.of(well.name(), "-", "-", "-", "-", use);
    }

    static void addFigure(String title, WellTie tie, Findings findings, Block well, double interval) {
        double largest = 1.1 * Statistics.of(Curves.map(tie.trace(), Math::abs)).max();
        Function<String, Scale> amplitude =
                label -> Scale.linear(label, Unit.NONE).from(-largest, largest);
        findings.add(Figure.tracks(
                title,
                "The synthetic is the well's reflectivity under the wavelet, shifted by "
                        + Numbers.rounded(tie.shift() * interval, 4) + " ms. The best correlation with the trace is "
                        + Numbers.fixed(Math.abs(tie.correlation()), 2) + ".",
                List.of(
                        Panel.track(
                                Scale.linear("Impedance", Unit.IMPEDANCE),
                                Series.line(
                                        "Well", Series.Tone.OBSERVED, well.input(StackToImpedance.WELL), well.axis()),
                                Series.dashed(
                                        "Trend", Series.Tone.WATER, well.input(StackToImpedance.TREND), well.axis())),
                        Panel.track(
                                amplitude.apply("Synthetic"),
                                Series.fill("", Series.Tone.MODELLED, tie.synthetic(), well.axis())),
                        Panel.track(
                                amplitude.apply("Traces at the well"),
                                Series.fill("", Series.Tone.OBSERVED, tie.trace(), well.axis())))));
    }

    static Message words(TieSearch.Doubt doubt) {
        return switch (doubt.kind()) {
            case OTHER_PHASE ->
                Message.of("The well ties far better with a wavelet of " + Numbers.fixed(doubt.size(), 0)
                        + " degrees than with the given one. Check its phase, or leave wavelet out.");
            case LARGE_SHIFT ->
                Message.of("The well is shifted by about " + Numbers.rounded(doubt.size(), 4)
                        + " ms to tie it, which is much. Check its datum and time-depth relation.");
            case SHIFT_BEYOND_LIMIT ->
                Message.of(
                        "The well ties better at a shift of " + Numbers.rounded(doubt.size(), 4)
                                + " ms, beyond the limit, so the phase and polarity may be false. Raise ",
                        Remedy.parameter("max-shift"),
                        ".");
        };
    }
}
