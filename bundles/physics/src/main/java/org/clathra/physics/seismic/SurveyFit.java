package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.physics.RunningMean;
import org.clathra.physics.Wavelet;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.signal.Stretch;
import org.clathra.physics.tie.StackSpectrum;

/** Builds a survey's model from some of its wells. */
final class SurveyFit {
    /** In samples: curves of different wells are joined with a gap between, so that a spectrum sees no false steps. */
    private static final int GAP = 40;

    /** In ms: hydrate that lasts so long is a layer. If the stack shows less than this share of a well's layers, they are too gradual for it. */
    private static final double LAYER = 40;

    private static final double SHOWN = 0.6;

    /** Relative biases that are to be expected of a cube: against the sonic of a well in the survey, and of one outside. */
    private static final double CUBE_BIAS = 0.015;

    private static final double CUBE_BIAS_OUTSIDE = 0.025;

    /** The error that bedding gives the hydrate of one trace, in thin beds at the limit of detection. */
    private static final double NOISE_BEDS = 0.7;

    /** In m3/m2 of hydrate: rich beds that hold so little say only half of what their porosity is. */
    private static final double FEW_BEDS = 0.5;

    private final List<CalibrationWell> wells;
    private final SurveyCalibration.Survey survey;
    private final double interval;
    final Wavelet wavelet;
    final BedContinuity continuity;
    private final BedInversion inversion;
    private final List<double[]> atWells;
    private final RichTerm unscaled;
    private final WellColumn column;
    private final SurveyModel.Lean lean;
    final WellScaling scaling;

    /** In m3/m2 of hydrate. */
    final double noise;

    /** By well, the rich hydrate of its logs that the stack is expected to show, and what the stack shows before it is scaled. */
    final List<WellScaling.Pair> pairs = new ArrayList<>();

    final List<SurveyCalibration.CarriedLayer> carriedLayers = new ArrayList<>();

    /** Beds are followed on the lattice, if there is one. */
    SurveyFit(
            List<CalibrationWell> wells,
            SurveyCalibration.Survey survey,
            Optional<SurveyCalibration.Followed> followed) {
        this.wells = wells;
        this.survey = survey;
        StackSpectrum stack = survey.reading().stack();
        interval = stack.interval();
        wavelet = SurveyWavelet.of(
                wells.stream().map(CalibrationWell::tie).toList(),
                survey.choices().scale());
        BedKernel kernel = new BedKernel(
                wavelet,
                joined(well -> well.background().bedding()),
                joined(well -> Curves.where(
                        well.tie().residual(), i -> well.background().wet()[i])),
                stack.axis().count() + (int) (BedInversion.BELOW_ZONE / interval));
        inversion = new BedInversion(kernel, stack.period(), interval, thickestBed()).withScatterOf(survey.sampled());
        atWells = wells.stream()
                .map(well -> inversion.anomaly(well.toInvert(survey.reading(), wavelet)))
                .toList();
        HydrateOdds odds = HydrateOdds.of(
                hardnessOfWells(),
                wells.stream()
                        .mapToDouble(well -> well.volume(well.hydrate().richPores()))
                        .sum(),
                inversion.error(),
                inversion.reflectiveness(survey.sampled()),
                interval);
        continuity = followed.map(nodes -> BedContinuity.of(
                        nodes.lattice(),
                        new BedTracker(nodes.lattice(), stack)
                                .follow(nodes.traces(), survey.reading(), inversion, odds),
                        wells,
                        atWells,
                        stack))
                .orElse(BedContinuity.NONE);
        unscaled = new RichTerm(response(), odds, continuity, tightness(), 1, 0);
        column = new WellColumn(
                survey.depths(),
                IntStream.range(0, wells.size()).mapToObj(this::trends).toList());
        lean = withCubeBias(new SurveyModel.Lean(
                wells.stream()
                        .mapToDouble(well -> well.hydrate().methane())
                        .max()
                        .orElseThrow(),
                wells.stream()
                        .flatMap(well -> well.zone().stream())
                        .mapToDouble(Zone::thickness)
                        .average()
                        .orElse(0),
                survey.choices().cube().orElse(null),
                new CubeReading(0, 0)));
        noise = NOISE_BEDS * unscaled.thinBedAtThreshold(column.wells().get(0), baseRow(), interval);
        boolean tied = survey.choices().scale().isPresent()
                || wells.stream().anyMatch(well -> !well.tie().isPoor());
        scaling = survey.choices().rock().isPresent() ? WellScaling.none(tied) : WellScaling.of(pairs, noise, tied);
    }

    SurveyModel model(WellScaling scaled) {
        return new SurveyModel(
                survey.reading(), inversion, column, unscaled.scaled(scaled.factor(), scaled.error()), lean);
    }

    /** The column's sample at the base of the zone, where hydrate is most often found. */
    int baseRow() {
        CalibrationWell well = wells.get(0);
        return well.row(well.zone().map(Zone::base).orElse(0.0).intValue());
    }

    /** A well that ties poorly has bedding which the stack does not bear out, so it counts only if none ties. */
    private double[] joined(Function<CalibrationWell, double[]> curve) {
        boolean anyTies = wells.stream().anyMatch(well -> !well.tie().isPoor());
        return wells.stream()
                .filter(well -> !anyTies || !well.tie().isPoor())
                .flatMapToDouble(well -> DoubleStream.concat(
                        Arrays.stream(curve.apply(well)),
                        DoubleStream.generate(() -> Double.NaN).limit(GAP)))
                .toArray();
    }

    private HydrateResponse response() {
        double[] porosity = WellColumn.blend(
                wells.stream()
                        .map(well -> Gaps.held(well.onColumn(well.porosity())))
                        .toList(),
                Curves.of(wells.size(), k -> 1));
        SurveyCalibration.Choices choices = survey.choices();
        HydrateResponse response = HydrateResponse.of(
                choices.rock().map(List::of).orElse(HydrateResponse.USUAL_MODELS),
                porosity,
                survey.clay(),
                survey.pressure());
        return choices.rock().isPresent() ? response : response.calibratedAt(wells);
    }

    /** The porosity of their rich beds over that of their trends. A well with few such beds moves it little from 1. */
    private double tightness() {
        double logged = FEW_BEDS;
        double byTrend = FEW_BEDS;
        for (CalibrationWell well : wells) {
            logged += well.volume(well.hydrate().richPores());
            byTrend += well.volume(Vectors.times(well.hydrate().rich(), well.porosity()));
        }
        return survey.choices().porosityIsGiven() ? 1 : logged / byTrend;
    }

    /** In ms: the thickest rich bed in any of them. */
    private double thickestBed() {
        return interval
                * wells.stream()
                        .flatMap(well ->
                                Stretch.where(
                                        well.stable().length,
                                        i -> well.hydrate().rich()[i] > 0)
                                        .stream())
                        .mapToInt(bed -> bed.to() - bed.from())
                        .max()
                        .orElse(0);
    }

    /** The mean over their rich hydrate; NaN if they have none. */
    private double hardnessOfWells() {
        double sum = 0;
        double amount = 0;
        for (CalibrationWell well : wells) {
            double[] hardness = HydrateOdds.hardness(well.background().anomaly(), interval);
            for (int i = 0; i < hardness.length; i++) {
                double saturation = well.background().saturation()[i];
                sum += saturation > 0 ? saturation * hardness[i] : 0;
                amount += saturation > 0 ? saturation : 0;
            }
        }
        return sum / amount;
    }

    /** Also adds the well's pair. */
    private WellColumn.Trends trends(int index) {
        CalibrationWell well = wells.get(index);
        int size = well.stable().length;
        RichTerm.Beds beds = unscaled.read(
                well.place(),
                atWells.get(index),
                IntStream.range(0, size).map(well::row).toArray(),
                well.stable(),
                well.zone());
        double[] vp = Curves.of(size, i -> Math.exp(well.logVp()[i] + beds.anomaly()[i]));
        boolean measured = well.hydrate().isMeasured();
        ToDoubleFunction<IntPredicate> found = where -> TraceEstimate.volume(
                Curves.of(
                        size,
                        i -> where.test(i)
                                        && well.isLogged(i)
                                        && !(measured
                                                && Double.isNaN(well.hydrate().rich()[i]))
                                ? beds.saturation()[i] * beds.probability()[i]
                                : 0),
                Curves.of(size, i -> well.porosity()[i] * unscaled.porosityFactor(beds.probability()[i])),
                vp,
                interval);
        double[] rich = well.hydrate().richPores();
        boolean[] layer = layers(well);
        double shown = found.applyAsDouble(i -> layer[i]) / well.volume(Curves.where(rich, i -> layer[i]));
        double[] unseen = Curves.of(size, i -> shown < SHOWN && layer[i] ? rich[i] : 0);
        pairs.add(new WellScaling.Pair(
                well.volume(Curves.of(size, i -> rich[i] - unseen[i])),
                found.applyAsDouble(i -> !(unseen[i] > 0)),
                well.inSurvey()));
        double trusted = LeanColumn.trustedShare(stiffness(well, unseen));
        if (well.volume(unseen) > 0) {
            carriedLayers.add(new SurveyCalibration.CarriedLayer(well.name(), well.volume(unseen), trusted));
        }
        Optional<Zone> zone = well.zone();
        // As a saturation that holds the same hydrate at the trends' porosity and velocity.
        double[] carried = Curves.of(
                size,
                i -> unseen[i] / well.porosity()[i] * Math.exp(well.background().anomaly()[i]));
        LeanColumn ofWell = zone.map(known -> LeanColumn.of(well.hydrate(), carried, trusted, well.stable(), known))
                .orElseGet(() -> LeanColumn.unknown(well.hydrate().methane()));
        return new WellColumn.Trends(
                well.place(),
                Gaps.held(well.onColumn(well.porosity())),
                Gaps.held(well.onColumn(Curves.map(well.logVp(), Math::exp))),
                well.onColumn(wetCube(well)),
                ofWell);
    }

    /** What the samples that hold some of this hydrate add to ln(impedance), over what the rock models would make of it; NaN if there is none. */
    private double stiffness(CalibrationWell well, double[] hydrate) {
        HydrateResponse response = unscaled.response();
        double logged = 0;
        double modelled = 0;
        for (int i = 0; i < hydrate.length; i++) {
            if (hydrate[i] > 0) {
                logged += well.background().anomaly()[i];
                modelled += response.anomaly(well.row(i), well.hydrate().rich()[i]) / response.strength();
            }
        }
        return logged / modelled;
    }

    /** Where rich hydrate fills most of the log for {@link #LAYER} or more. */
    private boolean[] layers(CalibrationWell well) {
        int window = Math.max(3, (int) (LAYER / interval));
        double[] filled = RunningMean.of(Curves.map(well.hydrate().rich(), rich -> rich > 0 ? 1 : 0), window);
        boolean[] layer = new boolean[filled.length];
        IntStream.range(0, filled.length)
                .filter(i -> filled[i] > 0.8)
                .forEach(i -> Arrays.fill(
                        layer, Math.max(0, i - window / 2), Math.min(layer.length, i + window / 2 + 1), true));
        return layer;
    }

    /** The trend still holds the well's lean hydrate, which is taken out here. */
    private double[] wetCube(CalibrationWell well) {
        boolean isImpedance =
                survey.choices().cube().filter(SlowCube::isImpedance).isPresent();
        double[] trend = isImpedance ? well.background().trend() : well.logVp();
        double[] ofLean = well.background()
                .trendOf(Curves.of(
                        trend.length,
                        i -> well.hydrate().lean()[i] > 0
                                ? unscaled.response()
                                        .anomaly(well.row(i), well.hydrate().lean()[i])
                                : 0));
        int[] logged = IntStream.range(0, trend.length).filter(well::isLogged).toArray();
        return Curves.of(
                trend.length,
                i -> i >= logged[0] && i <= logged[logged.length - 1] ? trend[i] - ofLean[i] : Double.NaN);
    }

    private SurveyModel.Lean withCubeBias(SurveyModel.Lean unbiased) {
        SurveyModel model = new SurveyModel(survey.reading(), inversion, column, unscaled, unbiased);
        List<CubeReading> misses = new ArrayList<>();
        for (int k = 0; k < wells.size(); k++) {
            CalibrationWell well = wells.get(k);
            LeanLevel logged = LeanLevel.of(column.wells().get(k).lean());
            RichTerm.Beds beds =
                    unscaled.read(well.place(), atWells.get(k), column.rows(well.trace()), well.stable(), well.zone());
            well.zone()
                    .filter(zone -> well.inSurvey())
                    .flatMap(zone -> model.readCube(well.trace(), zone, beds))
                    .ifPresent(cube -> misses.add(cube.less(new CubeReading(logged.mean(), logged.variance()))));
        }
        double usual =
                (misses.isEmpty() ? CUBE_BIAS_OUTSIDE : CUBE_BIAS) / SurveyModel.rise(unscaled.response(), baseRow());
        return new SurveyModel.Lean(
                unbiased.methane(), unbiased.thickness(), unbiased.cube(), CubeReading.bias(misses, usual));
    }
}
