package org.clathra.calculators.impedance;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Findings;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.Panels;
import org.clathra.physics.Statistics;
import org.clathra.physics.seismic.BedCalibration;
import org.clathra.physics.seismic.HydrateResponse;
import org.clathra.physics.seismic.PseudoWells;
import org.clathra.physics.seismic.SeafloorEchoes;
import org.clathra.physics.seismic.SurveyErrors;
import org.clathra.physics.seismic.WellBackground;
import org.clathra.physics.seismic.WellCheck;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.tie.WellTie;

/**
 * Says how hydrate-seismic was calibrated, and what its data cannot see.
 *
 * @param model the user's rock model, if one was chosen
 */
record SeismicFindings(Block well, WellTie tie, BedCalibration calibration, Optional<String> model) {

    /** The band of a wavelet ends at this share of its greatest gain. */
    private static final double BAND_EDGE = 0.25;

    /** A limit of detection above this saturation leaves only rich sands in view. */
    private static final double RICH = 0.3;

    /** If more than this share of the traces has a sea floor unlike the well's, the user is warned. */
    private static final double MANY_TRACES = 0.15;

    static void warnIfUneven(SeafloorEchoes echoes, Findings findings) {
        if (echoes.reversed() > MANY_TRACES) {
            findings.warn(
                    "On " + Math.round(100 * echoes.reversed())
                            + " % of the traces the sea floor has the other polarity than at the well. If the stack was merged from surveys that differ, their hydrate is lost; run each part by itself.");
        } else if (echoes.uneven() > MANY_TRACES) {
            findings.warn(
                    "On " + Math.round(100 * echoes.uneven())
                            + " % of the traces the sea floor's amplitude differs by over a third from that at the well. If that is the stack's gain, and not the sea floor, their hydrate is as far off.");
        }
    }

    void addTo(Findings findings, boolean hasCube) {
        addLimits(findings, hasCube);
        calibration.atWell().ifPresent(check -> addCheck(check, findings));
    }

    private void addLimits(Findings findings, boolean hasCube) {
        PseudoWells pseudo = calibration.pseudo();
        SurveyErrors errors = calibration.errors();
        HydrateResponse response = pseudo.inversion().response();
        double interval = pseudo.inversion().interval();
        double[] gains = Curves.of(501, i -> tie.wavelet().gain(i / 500.0));
        double edge = BAND_EDGE * Statistics.of(gains).max();
        Statistics band = Statistics.of(Curves.of(gains.length, i -> gains[i] >= edge ? i / interval : Double.NaN));
        findings.add(new Table(
                "What the data cannot see",
                "",
                List.of("Limit", "Here"),
                List.of(
                        List.of(
                                "Faint beds",
                                "One of " + Numbers.exact(PseudoWells.USUAL_BED) + " ms is found from a saturation of "
                                        + Numbers.fixed(pseudo.leastSaturation(), 2)
                                        + "; the high case allows for that"),
                        List.of(
                                "Thin beds",
                                "Under " + Numbers.fixed(500 / band.max(), 0)
                                        + " ms, only thickness times saturation is known"),
                        List.of(
                                "Gradual hydrate",
                                hasCube
                                        ? "Below " + Numbers.fixed(band.min(), 0) + " Hz it rests on the velocity cube"
                                        : "Nothing below " + Numbers.fixed(band.min(), 0)
                                                + " Hz: a thick layer that fades upward reads too thin"),
                        List.of(
                                "Other hard rock",
                                "A cemented or sandy bed in the zone that the well lacks reads as hydrate"))));
        findings.add(
                new Value("least_saturation", pseudo.leastSaturation(), Unit.NONE, "Least saturation that is found"));
        findings.add(new Value(
                "strength", response.strength(), Unit.NONE, "Hydrate's effect on impedance, over the rock models'"));
        findings.add(
                new Value("calibration_error", 100 * response.error(), new Unit("%"), "Error from the calibration"));
        findings.add(new Value(
                "total_error", 100 * errors.spread(), new Unit("%"), "Error with the tie, the noise and the band"));
        if (pseudo.leastSaturation() > RICH) {
            findings.warn("Bedding and noise hide any bed of " + Numbers.exact(PseudoWells.USUAL_BED)
                    + " ms under a saturation of " + Numbers.fixed(pseudo.leastSaturation(), 2)
                    + ", so the absence of hydrate in the result proves little.");
        }
        double[] stable = Gaps.held(pseudo.stable());
        double unlogged = interval
                * (double) IntStream.range(0, well.size())
                        .filter(i -> !Double.isNaN(well.input(TieSettings.STACK)[i])
                                && Double.isNaN(pseudo.pores()[i])
                                && !(well.input(TieSettings.BELOW_SEAFLOOR)[i] < 0)
                                && !(stable[i] < 0.5))
                        .count();
        if (unlogged > 2 * PseudoWells.USUAL_BED) {
            findings.warn("The logs miss " + Numbers.rounded(unlogged, 3)
                    + " ms of the trace that may be stable. Nothing is estimated there, on any trace.");
        }
        if (model.isPresent()) {
            findings.note("model=" + model.get() + " is used as it stands, and not calibrated at the well.");
        } else if (!response.isCalibrated()) {
            findings.warn(
                    "The well "
                            + (Statistics.of(pseudo.well().saturation()).count() == 0
                                    ? "has no resistivity or saturation log"
                                    : "holds too little hydrate")
                            + ", so saturation follows from impedance by the mean of four rock models, and may be a quarter off.");
        }
    }

    private void addCheck(WellCheck check, Findings findings) {
        PseudoWells pseudo = calibration.pseudo();
        double[] axis = well.axis();
        findings.add(
                new Value("hydrate_logged", check.ofLogs(), new Unit("m3/m2"), "Hydrate at the well, from its logs"));
        findings.add(new Value(
                "hydrate_inverted", check.ofStack(), new Unit("m3/m2"), "Hydrate at the well, from the stack"));
        if (check.disagrees()) {
            findings.warn("At the well the stack gives " + Numbers.rounded(check.ofStack(), 2)
                    + " m3/m2 of hydrate, and the logs " + Numbers.rounded(check.ofLogs(), 2)
                    + ". The range is widened for that; see the report's figure of the well.");
        }
        WellBackground logs = pseudo.well();
        Function<IntToDoubleFunction, double[]> overTrend = added -> Curves.of(
                axis.length,
                i -> Double.isNaN(pseudo.live()[i]) ? Double.NaN : Math.exp(logs.trend()[i] + added.applyAsDouble(i)));
        findings.add(Figure.tracks(
                "The inversion at the well",
                "The beds come from the stack alone, and the water-bearing line from the logs with hydrate and free gas taken out.",
                List.of(
                        Panel.track(
                                Scale.linear("Impedance", Unit.IMPEDANCE),
                                Series.line(
                                        "Well",
                                        Series.Tone.OBSERVED,
                                        overTrend.apply(i -> logs.wet()[i] || logs.anomaly()[i] == 0
                                                ? logs.bedding()[i]
                                                : logs.anomaly()[i]),
                                        axis),
                                Series.line("Beds", Series.Tone.MODELLED, overTrend.apply(i -> check.found()[i]), axis),
                                Series.dashed("Water", Series.Tone.WATER, overTrend.apply(i -> 0), axis)),
                        Panel.track(
                                Panels.SATURATION,
                                Series.fill(
                                        "Stack",
                                        Series.Tone.HYDRATE,
                                        Curves.where(check.inverted(), i -> !Double.isNaN(pseudo.live()[i])),
                                        axis),
                                Series.line("Well", Series.Tone.OBSERVED, check.logged(), axis)),
                        Panel.track(
                                Scale.of("Probability of stability", Quantity.INDICATOR),
                                Series.fill("", Series.Tone.WATER, pseudo.stable(), axis)))));
    }
}
