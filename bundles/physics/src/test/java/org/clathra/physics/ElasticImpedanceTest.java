package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.clathra.physics.numerics.LambertW;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElasticImpedanceTest {
    @Test
    void eachInversionUndoesItsForwardModelWithAnyReferences() {
        Random random = new Random(5297);
        for (int trial = 0; trial < 2000; trial++) {
            ElasticImpedance impedance = new ElasticImpedance(
                    random.nextDouble(5, 50),
                    random.nextDouble(1, 3),
                    random.nextDouble(0.5, 1.5),
                    random.nextDouble(1, 2.4));
            double vp = random.nextDouble(1.5, 4);
            double vs = vp * random.nextDouble(0.05, 0.65);
            double rho = random.nextDouble(1.5, 2.5);
            assertThat(impedance.original(impedance.of(vp, vs, rho, 0.2), vp, rho, 0.2))
                    .isCloseTo(vs, withinPercentage(1e-8));
            double local = impedance.of(vp, vs, rho, ElasticImpedance.k(vp, vs));
            double exact = impedance.exact(local, vp, rho, vs);
            assertThat(exact).isCloseTo(vs, withinPercentage(1e-3));
            double gain = impedance.exactGain(vp, vs, rho);
            if (gain < 100) {
                assertThat(Math.abs(impedance.exact(local * (1 + 1e-8), vp, rho, vs) / exact - 1) / 1e-8)
                        .isCloseTo(gain, withinPercentage(1));
            }
        }
    }

    @Test
    void lambertsFunctionMatchesKnownValues() {
        assertThat(LambertW.principal(1)).isCloseTo(0.5671432904097838, within(1e-14));
        assertThat(LambertW.principal(-Math.log(2) / 2)).isCloseTo(-Math.log(2), within(1e-13));
        assertThat(LambertW.lower(-Math.log(2) / 2)).isCloseTo(-Math.log(4), within(1e-13));
        assertThat(LambertW.principal(-0.4)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"0.15, 0.1", "0.3, 0.15", "0.95, 0.575", "2, 1"})
    void kStarFollowsThePapersSchedule(double trend, double expected) {
        assertThat(ElasticImpedance.kStar(trend)).isCloseTo(expected, within(1e-12));
    }
}
