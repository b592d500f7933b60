package org.clathra.physics.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.clathra.physics.RunningMean;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;
import org.clathra.physics.tie.StackSpectrum;
import org.junit.jupiter.api.Test;

/** One dipping bed on a line of 25 m bins. It meets the base of stability at trace 70. */
class BedContinuityTest {
    private static final int SIZE = 300;
    private static final int BASE = 200;
    private static final int TRACES = 120;
    private static final Wavelet PULSE = Wavelet.ricker(35, 2);

    private final Random random = new Random(4);
    private final double[] bedding =
            RunningMean.of(random.doubles(3L * SIZE, -0.02, 0.02).toArray(), 3);
    private final StackSpectrum stack = new StackSpectrum(new Sampling(0, 2, SIZE), new double[0], 26);
    private final TraceReading reading = new TraceReading(stack, 0, TraceGain.UNKNOWN);
    private final BedInversion inversion = new BedInversion(
            new BedKernel(PULSE, bedding, random.doubles(SIZE, -0.003, 0.003).toArray(), SIZE), 26, 2, 0);
    private final HydrateOdds odds = new HydrateOdds(2, 0.14, Curves.of(LeanColumn.STEPS + 1, k -> 0.14));

    private int faultAt = TRACES;

    private static int top(int column) {
        return BASE - 70 + column;
    }

    private StackTrace trace(int column, IntToDoubleFunction hardness) {
        double[] impedance = Curves.of(
                SIZE,
                i -> bedding[SIZE + i - column - (column >= faultAt ? 20 : 0)]
                        + (i >= top(column) && i < top(column) + 6 ? hardness.applyAsDouble(column) : 0));
        return new StackTrace(
                new StackTrace.Place(25.0 * column, 0, 0, column),
                PULSE.convolve(Traces.reflectivity(impedance)),
                List::of,
                Curves.of(SIZE, i -> 2.0 * i),
                Curves.of(SIZE, i -> 1.7 * i),
                Curves.of(SIZE, i -> i < BASE ? 1 : 0),
                new double[0],
                new double[0]);
    }

    /** The bed at one trace, by itself and with the rest of the line. */
    private record Reading(double alone, double followed, boolean rock, BedContinuity.Shares shares) {}

    private Reading at(int column, IntToDoubleFunction hardness) {
        TraceLattice lattice = TraceLattice.of(1, TRACES, Double.NaN, 25).orElseThrow();
        BedContinuity continuity = BedContinuity.of(
                lattice,
                new BedTracker(lattice, stack)
                        .follow((row, other) -> Optional.of(trace(other, hardness)), reading, inversion, odds),
                List.of(),
                List.of(),
                stack);
        StackTrace trace = trace(column, hardness);
        BedInversion.Muted muted = reading.mixed(trace);
        double[] alone = odds.overThreshold(inversion.anomaly(muted), muted.zone());
        BedContinuity.Judged judged = continuity.judge(trace.place(), alone);
        int middle = top(column) + 3;
        return new Reading(
                alone[middle],
                judged.overThreshold()[middle],
                judged.doubt()[middle] > 0.5,
                continuity.shares().orElseThrow());
    }

    @Test
    void aFaintPartOfASandThatEndsAtTheBaseIsCountedWithItsClearPart() {
        Reading faint = at(34, column -> column < 40 ? 0.15 : column < 66 ? 0.35 : 0);
        assertThat(HydrateOdds.probability(faint.alone())).isLessThan(0.5);
        assertThat(HydrateOdds.probability(faint.followed())).isGreaterThan(0.7);
        assertThat(faint.rock()).isFalse();
    }

    @Test
    void aWetSandThatEndsAtTheBaseGainsNothing() {
        Reading wet = at(34, column -> column < 66 ? 0.12 : 0);
        assertThat(wet.followed()).isCloseTo(wet.alone(), withinPercentage(10));
    }

    @Test
    void aStreakThatStaysHardUnderTheBaseIsRock() {
        Reading streak = at(20, column -> 0.4);
        assertThat(streak.rock()).isTrue();
        assertThat(streak.shares().sand()).isZero();
    }

    @Test
    void aStreakIsJoinedAgainWhereTheBsrHidesIt() {
        assertThat(at(20, column -> column > 60 && column < 76 ? 0 : 0.4).rock())
                .isTrue();
    }

    /** The strata drop by 20 samples at trace 40, where another bright bed takes the first one's place. */
    @Test
    void aBedIsNotFollowedAcrossAFaultIntoAnother() {
        faultAt = 40;
        assertThat(at(20, column -> 0.4).rock()).isFalse();
    }

    @Test
    void aSandThatIsFarHarderInTheZoneThanUnderItIsHydrate() {
        Reading sand = at(20, column -> column < 66 ? 0.45 : 0.17);
        assertThat(sand.rock()).isFalse();
        assertThat(sand.shares().rock()).isZero();
    }

    @Test
    void aLensInTheMiddleOfTheZoneRestsOnItsHardnessAlone() {
        Reading lens = at(20, column -> column > 8 && column < 36 ? 0.35 : 0);
        assertThat(lens.followed()).isCloseTo(lens.alone(), withinPercentage(10));
        assertThat(lens.shares().sand() + lens.shares().rock()).isZero();
        assertThat(lens.shares().unproven()).isPositive();
    }

    @Test
    void aBedOnOneTraceAloneMustBeHarder() {
        Reading lone = at(21, column -> column == 21 ? 0.2 : 0);
        assertThat(lone.followed()).isLessThan(0.85 * lone.alone());
    }

    @Test
    void aLatticeWidensForALargeSurveyAndIsRefusedWhereBedsCannotBeFollowed() {
        assertThat(TraceLattice.of(100, 250, 25, 12.5).orElseThrow().nodes()).isEqualTo(25 * 32);
        assertThat(TraceLattice.of(2000, 2000, 25, 25).orElseThrow().spacing()).isEqualTo(250);
        assertThat(TraceLattice.of(3, 8, 25, 25)).isEmpty();
        assertThat(TraceLattice.of(1, 50, Double.NaN, 500)).isEmpty();
    }
}
