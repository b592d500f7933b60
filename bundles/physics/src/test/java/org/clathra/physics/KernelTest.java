package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the tuned forms to the plain ones. */
class KernelTest {
    private final Random random = new Random(11);

    @ParameterizedTest
    @CsvSource({"false, 1.44", "true, 1.44", "false, 0.3", "true, 2.2"})
    void theWeightedEquationIsInvertedAlike(boolean impedance, double weight) {
        WeightedEquation rock =
                new WeightedEquation(0.66, 0.29, 0.19, new Densities(1.03, 0.92, 2.7), weight, 0.56, 0.51);
        VelocityInversion inversion = new VelocityInversion(rock, impedance);
        for (int length = 1; length < 120; length++) {
            double[] phi = random.doubles(length, 0.05, 0.75).toArray();
            double[] observed = random.doubles(length, 1000, impedance ? 9000 : 4500)
                    .map(value -> value < 1200 ? Double.NaN : value)
                    .toArray();
            double[] results = new double[length];
            inversion.saturations(observed, 1000, phi, null, phi, results);
            for (int i = 0; i < length; i++) {
                assertThat(results[i]).isCloseTo(inversion.saturation(observed[i] / 1000, phi[i], 0, 0), within(3e-5));
            }
        }
    }

    @Test
    void theOriginalFormulaGivesTheSameVs() {
        ElasticImpedance impedance = new ElasticImpedance(25, 2500, 1100, 2.1);
        double[] vp = random.doubles(1001, 1500, 4000).toArray();
        double[] rho = random.doubles(1001, 1.6, 2.4).toArray();
        double[] ei = random.doubles(1001, 3000, 9000).toArray();
        double[] vs = new double[1001];
        impedance.original(ei, vp, rho, 0.18, vs);
        for (int i = 0; i < vs.length; i++) {
            double plain = impedance.original(ei[i], vp[i], rho[i], 0.18);
            assertThat(vs[i])
                    .isCloseTo(ElasticImpedance.isPossible(vp[i], plain) ? plain : Double.NaN, within(1e-5 * plain));
        }
    }

    @Test
    void theBayesTableIsWithinItsStatedError() {
        BayesInversion inversion = new BayesInversion(new BayesModel(Map.of(), 0.02, 0.05, c -> 1, 2.3), 512, 1);
        BayesInversion.Solver solver = inversion.solver();
        BayesTable.Reader table = BayesTable.of(inversion).orElseThrow().reader();
        int otherOutcome = 0;
        for (int trial = 0; trial < 400; trial++) {
            double phi = random.nextDouble(0.2, 0.7);
            double clay = random.nextDouble();
            double pressure = Math.exp(random.nextDouble(-2, 3));
            solver.at(phi, clay, pressure);
            double vp = solver.brineVelocity() * random.nextDouble(0.9, 1.9);
            BayesInversion.Outcome outcome = solver.solve(vp, Double.NaN, Double.NaN);
            if (table.solve(vp, phi, clay, pressure) != outcome) {
                otherOutcome++;
            } else if (outcome == BayesInversion.Outcome.EXPLAINED) {
                Posterior direct = solver.posterior();
                assertThat(table.mean()).isCloseTo(direct.mean(), within(0.002));
                assertThat(table.deviation()).isCloseTo(direct.deviation(), within(0.002));
                assertThat(table.low()).isCloseTo(direct.low(), within(0.004));
                assertThat(table.high()).isCloseTo(direct.high(), within(0.004));
            }
        }
        assertThat(otherOutcome).isLessThan(4);
    }
}
