package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.clathra.physics.BayesModel.Constant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BayesInversionTest {
    private final Random random = new Random(2008);

    /** The Vp and Rt of one plain random draw of every constant. */
    private double[] simulate(BayesModel model, double c, double[] site) {
        Map<Constant, Double> drawn = new EnumMap<>(Constant.class);
        for (Constant constant : Constant.values()) {
            Distribution of = model.get(constant);
            drawn.put(
                    constant,
                    of.mean() + of.spread() * (of.uniform() ? random.nextDouble(-1, 1) : random.nextGaussian()));
        }
        double phi = site[0] + drawn.get(Constant.POROSITY_ERROR);
        Elastic rock = new Elastic();
        BayesModel.rock(drawn::get)
                .evaluate(
                        phi,
                        c,
                        Math.max(0, Math.min(1, site[1] + drawn.get(Constant.CLAY_ERROR))),
                        site[2] * drawn.get(Constant.PRESSURE_FACTOR),
                        rock);
        Archie archie =
                new Archie(drawn.get(Constant.ARCHIE_A), drawn.get(Constant.ARCHIE_M), drawn.get(Constant.ARCHIE_N));
        return new double[] {rock.vp(), archie.resistivity(phi, c, 0.25 * drawn.get(Constant.RW_FACTOR))};
    }

    private double[] site() {
        return new double[] {random.nextDouble(0.3, 0.6), random.nextDouble(0, 0.8), random.nextDouble(0.5, 8)};
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true"})
    void the80PercentIntervalHoldsTheTruthThatOften(boolean velocity, boolean resistivity) {
        BayesModel model = new BayesModel(Map.of(), 0.02, 0.05, c -> 1, 2.3);
        BayesInversion.Solver solver = new BayesInversion(model, 512, 1).solver();
        int inside = 0;
        int unexplained = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double c = random.nextDouble(0, Saturation.MAX);
            double[] site = site();
            double[] logs = simulate(model, c, site);
            solver.at(site[0], site[1], site[2]);
            BayesInversion.Outcome outcome = solver.solve(
                    velocity ? logs[0] * (1 + 0.02 * random.nextGaussian()) : Double.NaN,
                    resistivity ? logs[1] * (1 + 0.05 * random.nextGaussian()) : Double.NaN,
                    0.25);
            if (outcome != BayesInversion.Outcome.EXPLAINED) {
                unexplained++;
            } else if (c >= solver.posterior().quantile(0.1)
                    && c <= solver.posterior().quantile(0.9)) {
                inside++;
            }
        }
        assertThat(inside).isBetween(750, 850);
        assertThat(unexplained).isLessThan(5);
    }

    /** The shortcuts must give what the plain definition does, also for distributions far from the usual ones. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void agreesWithPlainMonteCarlo(boolean unusual) {
        Map<Constant, Distribution> constants = Map.of(
                Constant.ARCHIE_M, Distribution.uniform(1.6, 2.6),
                Constant.ARCHIE_N, Distribution.fixed(2),
                Constant.CONTACTS, Distribution.uniform(4, 12),
                Constant.POROSITY_ERROR, Distribution.uniform(-0.06, 0.06));
        BayesModel model = new BayesModel(unusual ? constants : Map.of(), 0.02, 0.05, c -> unusual ? 1 - c : 1, 2.3);
        BayesInversion.Solver solver = new BayesInversion(model, 512, 1).solver();
        for (double truth : new double[] {0.05, 0.4, 0.75}) {
            double[] site = site();
            double[] logs = simulate(model, truth, site);
            double[] moments = new double[3];
            for (int draw = 0; draw < 150_000; draw++) {
                double c = Saturation.MAX * (draw + 0.5) / 150_000;
                double[] modelled = simulate(model, c, site);
                double weight = model.prior().applyAsDouble(c)
                        * Math.exp(-(Math.pow((modelled[0] / logs[0] - 1) / 0.02, 2)
                                        + Math.pow((modelled[1] / logs[1] - 1) / 0.05, 2))
                                / 2);
                Arrays.setAll(moments, power -> moments[power] + weight * Math.pow(c, power));
            }
            solver.at(site[0], site[1], site[2]);
            assertThat(solver.solve(logs[0], logs[1], 0.25)).isEqualTo(BayesInversion.Outcome.EXPLAINED);
            double mean = moments[1] / moments[0];
            assertThat(solver.posterior().mean()).isCloseTo(mean, within(0.004));
            assertThat(solver.posterior().deviation())
                    .isCloseTo(Math.sqrt(moments[2] / moments[0] - mean * mean), within(0.003));
        }
    }
}
