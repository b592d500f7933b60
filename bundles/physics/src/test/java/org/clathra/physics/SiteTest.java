package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Check values of UNESCO's salinity scale, and of Tishchenko and others (2005). */
class SiteTest {
    @Test
    void seawaterMatchesTheScalesCheckValues() {
        assertThat(Seawater.salinity(1.2, 20, 2000)).isCloseTo(37.245627, within(2e-6));
        assertThat(new Seawater().resistivity(4, 35, 0)).isCloseTo(0.3072, within(5e-5));
        assertThat(new Seawater().resistivity(15, 35, 0)).isCloseTo(0.2330, within(5e-5));
        assertThat(new Seawater().resistivity(20 / 1.00024, 37.245627, 20)).isCloseTo(1 / (4.2914 * 1.2), within(1e-7));
    }

    @Test
    void beyondTheScaleResistivityFollowsArps() {
        assertThat(new Seawater().resistivity(91.5, 35, 0))
                .isCloseTo(new Seawater().resistivity(35, 35, 0) / 2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"5.28, 5", "11.52, 10", "17.18, 20"})
    void theHydrateBoundaryMatchesItsCheckValues(double temperature, double pressure) {
        assertThat(StabilityZone.boundary(temperature, 33.5)).isCloseTo(pressure, withinPercentage(0.1));
    }

    @Test
    void belowPermafrostTheZoneHasATopAndABase() {
        StabilityZone zone = new StabilityZone(0, -10, 600, -1, 27, 10, 1.01);
        assertThat(zone.temperature(1100)).isCloseTo(12.5, within(1e-12));
        assertThat(zone.top()).isBetween(150.0, 300.0);
        assertThat(StabilityZone.boundary(zone.temperature(zone.base()), 10))
                .isCloseTo(zone.porePressure(zone.base()) + 0.101325, within(1e-5));
        assertThat(new StabilityZone(100, 15, 0, 0, 30, 35, 1.03).base()).isNaN();
    }
}
