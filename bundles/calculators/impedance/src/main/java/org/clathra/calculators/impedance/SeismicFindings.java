package org.clathra.calculators.impedance;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.Findings;
import org.clathra.api.Interval;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.physics.Statistics;
import org.clathra.physics.seismic.BedContinuity;
import org.clathra.physics.seismic.CalibrationWell;
import org.clathra.physics.seismic.SeafloorEchoes;
import org.clathra.physics.seismic.StackTrace;
import org.clathra.physics.seismic.SurveyCalibration;
import org.clathra.physics.seismic.TraceEstimate;
import org.clathra.physics.seismic.WellScaling;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.StackSpectrum;

/**
 * Says what each part of hydrate-seismic's result rests on, and what its data cannot see.
 *
 * @param model the user's rock model, if one was chosen
 */
record SeismicFindings(
        List<CalibrationWell> wells, SurveyCalibration calibration, Optional<String> model, StackSpectrum stack) {
    /** The band of a wavelet ends at this share of its greatest gain. */
    private static final double BAND_EDGE = 0.25;

    /** A limit of detection above this saturation leaves only the richest sands in view. */
    private static final double RICHEST = 0.45;

    /** If more than this share of the traces is unlike the wells, the user is warned. */
    private static final double MANY_TRACES = 0.15;

    /** From this probability that a trace is unlike the wells, the cube is said to contradict them. */
    private static final double CONTRADICTS = 0.25;

    /** So many traces are inverted to learn what the lean part rests on. */
    private static final int TRACES = 40;

    /** In ms: logs that miss more of the zone than this are worth a word. */
    private static final double UNLOGGED = 60;

    static void warnIfUneven(SeafloorEchoes echoes, Findings findings) {
        if (echoes.reversed() > MANY_TRACES) {
            findings.warn(
                    "On " + Math.round(100 * echoes.reversed())
                            + " % of the traces the sea floor has the other polarity than at the well. If the stack was merged from surveys that differ, their hydrate is lost; run each part by itself.");
        } else if (echoes.uneven() > MANY_TRACES) {
            findings.warn(
                    "On " + Math.round(100 * echoes.uneven())
                            + " % of the traces the sea floor's amplitude differs by over a third from that at the well. Where the sediment's amplitude differs likewise, that is taken for the stack's gain and removed. Elsewhere the rich beds may be as far off.");
        }
    }

    static void warnOfGaps(String well, List<Interval> gaps, Findings findings) {
        if (!gaps.isEmpty()) {
            findings.warn(
                    "The velocity or the density of " + well + " is missing at " + spans(gaps)
                            + " ms. That part is left out of the tie and of the scaling. Without checkshots the times below it are a guess, and if they spoil the tie only one side of the gap is used. Give checkshots, or splice in another run.");
        }
    }

    /** The traces are from all over the survey. */
    static void warnIfCut(List<StackTrace> traces, StackSpectrum stack, Findings findings) {
        if (traces.stream()
                        .filter(trace -> trace.endsJustUnderBase(stack.period() / stack.interval()))
                        .count()
                > MANY_TRACES * traces.size()) {
            findings.warn(Message.of(
                    "The stack ends within the BSR's own reflection, part of which may then read as hydrate. Nor can beds be followed under it. Let ",
                    Remedy.of(Remedy.Kind.RANGE),
                    " and ",
                    Remedy.of(Remedy.Kind.BASE),
                    " reach 100 ms or more under the BSR."));
        }
    }

    static void warnOfUnread(String well, List<Interval> gaps, Findings findings) {
        if (!gaps.isEmpty()) {
            findings.warn("The resistivity or saturation of " + well + " is missing at " + spans(gaps)
                    + " ms. Any hydrate there has no part in scaling the stack.");
        }
    }

    private static String spans(List<Interval> gaps) {
        return gaps.stream()
                .map(gap -> Numbers.fixed(gap.top(), 0) + " to " + Numbers.fixed(gap.base(), 0))
                .collect(Collectors.joining(", "));
    }

    static void warnOfHoles(long holed, int checked, boolean leftOut, Findings findings) {
        if (holed > 0) {
            findings.warn("On " + holed + " of the " + checked
                    + " traces that were checked, the stack is missing or zero over part of the stability zone. "
                    + (leftOut
                            ? "Such traces get no result, and are left out of the mean and the total."
                            : "No rich beds are counted there, so their gas, the mean and the total may be too low."));
        }
    }

    static void noteWashouts(String well, double share, Findings findings) {
        if (share >= 0.01) {
            findings.note("The density of " + well + " was raised on " + Math.round(100 * share)
                    + " % of its log, where the caliper shows washouts.");
        }
    }

    /** The traces are from all over the survey. */
    void addTo(Findings findings, List<StackTrace> traces) {
        int stride = (traces.size() + TRACES - 1) / TRACES;
        List<TraceEstimate> sampled = IntStream.range(0, traces.size())
                .filter(k -> k % stride == 0 && traces.get(k).cube().length > 0)
                .mapToObj(k -> calibration.model().estimate(traces.get(k)))
                .toList();
        double ofCube = sampled.stream()
                .mapToDouble(TraceEstimate::leanOfCube)
                .average()
                .orElse(0);
        findings.add(sources(ofCube, !sampled.isEmpty()));
        findings.add(limits());
        addValues(findings, ofCube);
        addWarnings(findings, ofCube);
        if (!sampled.isEmpty()
                && wells.stream().anyMatch(CalibrationWell::inSurvey)
                && wells.stream().noneMatch(this::hasCubeInZone)) {
            findings.warn(
                    "The velocity cube has no values in the zone at any well, so its bias is not known, and stays in the lean gas. A cube that is 5 % too fast reads as a saturation of 0.05 to 0.1.");
        }
        double unlike = sampled.stream()
                        .filter(trace -> trace.unlikeWells() > CONTRADICTS)
                        .count()
                / (double) sampled.size();
        if (unlike > MANY_TRACES) {
            findings.warn(
                    "On " + Math.round(100 * unlike) + " % of the traces the velocity cube contradicts " + ofWells()
                            + " lean hydrate. The estimate lies between them, and the range covers both. If the cube changes there for another reason, such as compaction or more sand, raise velocity-error.");
        }
    }

    private boolean hasCubeInZone(CalibrationWell well) {
        double[] cube = well.trace().cube();
        return well.inSurvey() && IntStream.range(0, cube.length).anyMatch(i -> well.stable()[i] >= 0.5 && cube[i] > 0);
    }

    private String ofWells() {
        return wells.size() > 1 ? "the wells'" : "the well's";
    }

    private boolean isMeasured() {
        return wells.stream().anyMatch(well -> well.hydrate().isMeasured());
    }

    private Table sources(double ofCube, boolean hasCube) {
        long tied = wells.stream().filter(well -> !well.tie().isPoor()).count();
        WellScaling scaling = calibration.scaling();
        String rich = model.map(id -> "The stack, and model=" + id + " as it stands")
                .orElse(
                        scaling.drilled()
                                ? "The stack, scaled by " + Numbers.fixed(scaling.factor(), 2) + " to match "
                                        + ofWells() + " logs"
                                : "The stack, and the mean of four rock models: no well gives it a scale");
        String carried = isMeasured()
                ? ofWells() + " logs and hydrate-auto's prior, carried in step with the base of stability"
                : "none is claimed, as no well has a resistivity log";
        String lean = hasCube
                ? Math.round(100 * ofCube) + " % the velocity cube; for the rest, " + carried
                : "Not the seismic: " + carried;
        return new Table(
                "What each part rests on",
                "",
                List.of("Part", "Source"),
                List.of(
                        List.of("Rich beds", rich),
                        List.of(
                                "Their continuity",
                                calibration
                                        .followed()
                                        .map(SeismicFindings::words)
                                        .orElse("Not used: the survey is too small, or its traces lie too far apart")),
                        List.of("Lean hydrate", lean),
                        List.of(
                                "Wavelet",
                                tied > 1
                                        ? "The ties of " + tied + " wells"
                                        : tied == 1 ? "The tie of one well" : "No good tie; see the warning"),
                        List.of(
                                "Porosity and velocity",
                                wells.size() > 1
                                        ? "The trends of " + wells.size() + " wells, by distance"
                                        : "The well's trend")));
    }

    private static String words(BedContinuity.Shares beds) {
        double all = beds.sand() + beds.rock() + beds.unproven();
        return all == 0
                ? "No bed in the zone is hard enough to follow"
                : Math.round(100 * beds.sand() / all) + " % end at the base of stability or in drilled hydrate; "
                        + Math.round(100 * beds.rock() / all) + " % prove to be other rock; "
                        + Math.round(100 * beds.unproven() / all) + " % are not settled either way";
    }

    private Table limits() {
        double[] gains = Curves.of(501, i -> calibration.wavelet().gain(i / 500.0));
        double edge = BAND_EDGE * Statistics.of(gains).max();
        Statistics band =
                Statistics.of(Curves.of(gains.length, i -> gains[i] >= edge ? i / stack.interval() : Double.NaN));
        SurveyCalibration.Limits limits = calibration.limits();
        return new Table(
                "What the data cannot see",
                "",
                List.of("Limit", "Here"),
                List.of(
                        List.of(
                                "Faint beds",
                                "A resolved one counts from a saturation of "
                                        + Numbers.fixed(limits.leastSaturation(), 2) + "; the high case allows "
                                        + Numbers.rounded(limits.unseen(), 2) + " m3/m2 of hydrate for the unseen"),
                        List.of(
                                "Thin beds",
                                "Under " + Numbers.fixed(500 / band.max(), 0)
                                        + " ms, only thickness times saturation is known"),
                        List.of(
                                "Gradual hydrate",
                                "The stack has nothing below " + Numbers.fixed(band.min(), 0)
                                        + " Hz, so that is in the lean part"),
                        List.of(
                                "Other hard rock",
                                "A cemented bed reads as hydrate, unless it crosses the base of stability or a well")));
    }

    private void addValues(Findings findings, double ofCube) {
        SurveyCalibration.Limits limits = calibration.limits();
        Unit percent = new Unit("%");
        findings.add(
                new Value("least_saturation", limits.leastSaturation(), Unit.NONE, "Least saturation that is found"));
        findings.add(new Value(
                "strength", limits.strength(), Unit.NONE, "Hydrate's effect on impedance, over the rock models'"));
        findings.add(new Value(
                "well_factor", calibration.scaling().factor(), Unit.NONE, "Scaling of the rich beds to the wells"));
        findings.add(
                new Value("calibration_error", 100 * limits.calibrationError(), percent, "Error from the calibration"));
        findings.add(new Value(
                "total_error", 100 * calibration.scaling().error(), percent, "Error of the rich beds' total"));
        findings.add(
                new Value("lean_from_cube", 100 * ofCube, percent, "Weight of the velocity cube in the lean part"));
        findings.add(
                new Value("p_methane", limits.methane(), Unit.NONE, "Probability that methane reaches the survey"));
    }

    private void addWarnings(Findings findings, double ofCube) {
        double least = calibration.limits().leastSaturation();
        if (least > RICHEST) {
            findings.warn("Bedding and noise hide any bed under a saturation of " + Numbers.fixed(least, 2)
                    + ", so the absence of rich hydrate in the result proves little.");
        }
        if (ofCube < 0.5 && isMeasured()) {
            findings.note("The lean gas is " + (ofCube > 0 ? "mostly " : "") + ofWells()
                    + ", and not the seismic's: it is carried across the survey with the base of stability.");
        }
        double unlogged = wells.stream().mapToDouble(this::unlogged).min().orElse(0);
        if (unlogged > UNLOGGED) {
            findings.warn(
                    "The logs that are used miss " + Numbers.rounded(unlogged, 3)
                            + " ms of the stability zone. There the porosity, the velocity and the lean hydrate are continued from the nearest logs.");
        }
        calibration.carriedLayers().forEach(layer -> findings.warn(words(layer)));
        if (model.isPresent()) {
            findings.note("model=" + model.get() + " is used as it stands, and not calibrated at the well.");
        } else if (!calibration.scaling().drilled()) {
            findings.warn(
                    (wells.size() > 1 ? "Each well " : "The well ") + whyUnscaled()
                            + ", so saturation follows from impedance by the mean of four rock models, and may be a third off.");
        }
    }

    private String whyUnscaled() {
        if (!isMeasured()) {
            return "has no resistivity or saturation log";
        }
        boolean missed = calibration.atWells().stream()
                .anyMatch(check -> check.well().tie().isPoor()
                        && check.logged().rich() > calibration.limits().unseen());
        return missed
                ? "has rich hydrate that the stack does not show there, as when a well is misplaced. It gives no scale"
                : "holds too little hydrate in beds that the stack shows";
    }

    private static String words(SurveyCalibration.CarriedLayer layer) {
        return "The stack does not show the " + Numbers.rounded(layer.hydrate(), 2)
                + " m3/m2 of thick, rich hydrate in " + layer.well()
                + ". It is carried across the whole survey as part of the lean gas, which is too much if it is local."
                + (layer.trusted() < 1
                        ? " It is also far softer than its resistivity implies, as hydrate in fractures is. The logs then overstate it up to three times, so only "
                                + Math.round(100 * layer.trusted())
                                + " % of it is carried. If you know better, give the saturation as well_sh."
                        : "");
    }

    /** In ms. */
    private double unlogged(CalibrationWell well) {
        double[] live = stack.inSediment(well.trace().amplitudes(), well.trace().belowSeafloor());
        return stack.interval()
                * (double) IntStream.range(0, live.length)
                        .filter(i -> !Double.isNaN(live[i]) && well.stable()[i] >= 0.5 && !well.isLogged(i))
                        .count();
    }
}
