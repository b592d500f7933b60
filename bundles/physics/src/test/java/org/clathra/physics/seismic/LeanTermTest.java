package org.clathra.physics.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;

class LeanTermTest {
    private static final double RISE = 0.5;
    private static final Zone ZONE = new Zone(0, 200, true);

    private static CubeReading cube(double level, double gas, double error) {
        double[] excess = Traces.smooth(
                Curves.of(
                        300,
                        i -> i < 200
                                ? RISE * level * LeanColumn.usual(i / 200.0)
                                : -gas * Math.max(0, 1 - (i - 200) / 35.0)),
                20);
        return CubeReading.of(excess, new double[300], RISE, ZONE, error, 2).orElseThrow();
    }

    @Test
    void freeGasUnderTheBaseDoesNotHideLeanHydrateFromACube() {
        assertThat(cube(0.08, 0.08, 0.002).level()).isCloseTo(0.08, within(0.005));
        assertThat(cube(0, 0.08, 0.002).level()).isCloseTo(0, within(0.005));
    }

    @Test
    void aGoodCubeOverrulesTheWellsAndAPoorOneDoesNot() {
        LeanLevel wells = new LeanLevel(0.03, 0.015, 0.015, 0, 0);
        assertThat(wells.with(cube(0.12, 0, 0.002), 1, 0).mean()).isCloseTo(0.12, within(0.015));
        LeanLevel poor = wells.with(cube(0.12, 0, 0.1), 1, 0);
        assertThat(poor.mean()).isBetween(0.03, 0.04);
        assertThat(poor.ofCube()).isLessThan(0.1);
    }

    @Test
    void aBarrenWellYieldsToAGoodCubeTheMoreTheFartherAwayItIs() {
        LeanLevel barren = new LeanLevel(0, 0, 0.002, 0, 0);
        CubeReading lean = cube(0.08, 0, 0.012);
        LeanLevel beside = barren.with(lean, 0, 0);
        LeanLevel far = barren.with(lean, 0, 3000);
        assertThat(far.mean()).isBetween(1.2 * beside.mean(), 0.08);
        assertThat(beside.mean() + beside.up()).isGreaterThan(0.07);
        assertThat(barren.with(cube(0, 0, 0.012), 0, 3000).mean()).isLessThan(0.002);
    }

    @Test
    void aWellThatSaysNothingClaimsNoGasButLeavesRoomForIt() {
        LeanLevel level = LeanLevel.of(LeanColumn.unknown(1));
        assertThat(level.mean()).isZero();
        assertThat(level.up()).isBetween(0.05, 0.15);
    }

    @Test
    void eachTraceLeansOnTheWellsNearIt() {
        BiFunction<Double, Double, WellColumn.Trends> well = (x, phi) -> new WellColumn.Trends(
                new StackTrace.Place(x, 0, 0, 0),
                new double[] {phi},
                new double[] {1800},
                new double[] {7},
                LeanColumn.unknown(0));
        WellColumn column = new WellColumn(new double[] {0}, List.of(well.apply(0.0, 0.4), well.apply(10_000.0, 0.6)));
        assertThat(column.at(new StackTrace.Place(100, 0, 0, 0)).porosity()[0]).isCloseTo(0.4, within(0.005));
        assertThat(column.at(new StackTrace.Place(5000, 900, 0, 0)).porosity()[0])
                .isCloseTo(0.5, within(1e-9));
    }
}
