package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.clathra.physics.numerics.FloatSeries;
import org.clathra.physics.rock.ImpedanceKernel;
import org.clathra.physics.rock.ShearKernel;
import org.clathra.physics.rock.WeightedKernel;
import org.clathra.physics.rock.WeightedSlopes;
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
            double[] phi =
                    random.doubles(length, 0, 1).map(share -> share * share).toArray();
            double[] observed = random.doubles(length, 0, 3)
                    .map(power -> power < 0.1 ? Double.NaN : (float) (15 * Math.pow(10, power)))
                    .toArray();
            float[] results = new float[length];
            new WeightedKernel(rock, impedance, 1000, length).invert(floats(observed), floats(phi), results, length);
            double[] plain = new double[length];
            inversion.saturations(observed, 1000, phi, null, phi, plain);
            for (int i = 0; i < length; i++) {
                assertThat(plain[i]).isCloseTo(inversion.saturation(observed[i] / 1000, phi[i], 0, 0), within(1e-9));
                assertThat((double) results[i]).isCloseTo(plain[i], within(3e-5));
            }
        }
    }

    @Test
    void aModelThatIsTooFastOnlyWhenFullIsStillInverted() {
        WeightedEquation rock = new WeightedEquation(0.667, 0.1, 0.1, Densities.MALLIK, 1.44, 0.56, 0.51);
        double saturation = new VelocityInversion(rock, false).saturation(2.2, 0.4, 0, 0);
        assertThat(1 / rock.pSlowness(0.4, saturation)).isCloseTo(2.2, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.2", "25, 0.12", "40, NaN"})
    void theElasticImpedanceIsTheSame(double angle, double k) {
        float[] vp = floats(random.doubles(501, 1400, 6000).toArray());
        float[] vs = floats(random.doubles(501, 20, 1300).toArray());
        float[] rho = floats(random.doubles(501, 1.1, 2.9).toArray());
        vs[3] = Float.NaN;
        float[] quick = new float[vp.length];
        new ImpedanceKernel(angle, 2500, 1100, 2.1, k, vp.length).compute(vp, vs, rho, quick, vp.length);
        ElasticImpedance impedance = new ElasticImpedance(angle, 2500, 1100, 2.1);
        for (int i = 0; i < vp.length; i++) {
            double plain = impedance.of(vp[i], vs[i], rho[i], Double.isNaN(k) ? ElasticImpedance.k(vp[i], vs[i]) : k);
            assertThat((double) quick[i]).isCloseTo(plain, within(0.1));
        }
    }

    private static float[] floats(double[] values) {
        float[] narrow = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrow[i] = (float) values[i];
        }
        return narrow;
    }

    @Test
    void theSeriesHoldInAndBeyondTheirReach() {
        float[] values = floats(
                random.doubles(3000, -9, 9).map(power -> 2500 * Math.exp(power)).toArray());
        float[] logarithms = new float[values.length];
        float[] back = new float[values.length];
        FloatSeries series = new FloatSeries(values.length);
        series.logarithms(values, 2500, logarithms, values.length);
        series.exponentials(logarithms, 2500, back, values.length);
        for (int i = 0; i < values.length; i++) {
            assertThat((double) logarithms[i]).isCloseTo(Math.log(values[i] / 2500.0), within(2e-6));
            assertThat(back[i] / (2500 * Math.exp(logarithms[i]))).isCloseTo(1, within(2e-6));
        }
    }

    @Test
    void theFourSlownessesAndSlopesAreTheEquations() {
        WeightedEquation rock = WeightedEquation.MALLIK;
        WeightedSlopes slopes = new WeightedSlopes(rock);
        for (int trial = 0; trial < 500; trial++) {
            double phi = random.nextDouble();
            double c = random.nextDouble();
            slopes.atPorosity(phi);
            slopes.atSaturation(c);
            assertThat(new double[] {slopes.p(), slopes.pSlope(), slopes.s(), slopes.sSlope()})
                    .containsExactly(
                            new double[] {
                                rock.pSlowness(phi, c), rock.pSlope(phi, c), rock.sSlowness(phi, c), rock.sSlope(phi, c)
                            },
                            within(1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1", "7, 2", "64, 5", "131, 18"})
    void tracesInLanesAreSolvedAsAloneAndLeaveNoResidual(int size, int half) {
        Wavelet wavelet = half == 0
                ? Wavelet.ricker(30, 4)
                : new Wavelet(random.doubles(2 * half + 1, -1, 1).toArray());
        StackInversion inversion = new StackInversion(wavelet, 0.05, 3, size);
        StackInversion.Batch batch = inversion.batch(20);
        double[][] alone = new double[17][];
        for (int trace = 0; trace < alone.length; trace++) {
            alone[trace] = random.doubles(size, 8, 9).toArray();
            // The first trace's stack is that of its trend, and the trend is then the solution.
            double[] trend = alone[trace].clone();
            double[] stack = trace == 0
                    ? inversion.model(trend)
                    : random.doubles(size, -0.1, 0.1).toArray();
            batch.put(trace, stack, trend);
            inversion.solve(stack, alone[trace]);
            if (trace == 0) {
                assertThat(alone[0]).containsExactly(trend, within(1e-9));
            }
        }
        batch.solve(alone.length);
        for (int trace = 0; trace < alone.length; trace++) {
            double[] solution = new double[size];
            batch.get(trace, solution);
            assertThat(solution).containsExactly(alone[trace], within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"25, 0.18", "40, 0.25", "15, 0.1"})
    void theOriginalFormulaGivesTheSameVs(double angle, double k) {
        ElasticImpedance impedance = new ElasticImpedance(angle, 2500, 1100, 2.1);
        double[] vp = random.doubles(1001, 1500, 4000).toArray();
        double[] rho = random.doubles(1001, 1.6, 2.4).toArray();
        double[] ei = random.doubles(1001, 3000, 9000).toArray();
        ei[7] = 1e30;
        vp[8] = 1e-20;
        double[] vs = new double[1001];
        impedance.original(ei, vp, rho, k, vs);
        float[] quick = new float[vs.length];
        new ShearKernel(angle, 2500, 1100, 2.1, k, vs.length)
                .invert(floats(ei), floats(vp), floats(rho), quick, vs.length);
        assertThat(new float[] {quick[7], quick[8]}).containsOnly(Float.NaN);
        for (int i = 0; i < vs.length; i++) {
            double plain = impedance.original(ei[i], vp[i], rho[i], k);
            assertThat((double) quick[i]).isCloseTo(vs[i], within(2e-6 * impedance.gain(k) * plain));
            assertThat(vs[i])
                    .isCloseTo(ElasticImpedance.isPossible(vp[i], plain) ? plain : Double.NaN, within(1e-5 * plain));
        }
    }

    @Test
    @SuppressWarnings("deprecation") // the released front must keep working, and it leads to the kernel
    void theBayesKernelReadsTheTablesMeans() {
        BayesTable table = BayesTable.of(new BayesInversion(new BayesModel(Map.of(), 0.02, 0.05, c -> 1, 2.3), 128, 1))
                .orElseThrow();
        BayesKernel kernel = new BayesKernel(table, 1000, 2000);
        BayesTable.Reader reader = table.reader();
        for (double pressure : new double[] {0.7, 12}) {
            float[] vp = floats(random.doubles(2000, 800, 8000).toArray());
            float[] phi = floats(random.doubles(2000, 0.25, 0.45).toArray());
            float[] mean = new float[2000];
            BayesInversion.Outcome[] outcomes = new BayesInversion.Outcome[2000];
            Arrays.fill(outcomes, BayesInversion.Outcome.EXPLAINED);
            kernel.invert(
                    vp,
                    phi,
                    floats(DoubleStream.generate(() -> 0.23).limit(2000).toArray()),
                    floats(DoubleStream.generate(() -> pressure).limit(2000).toArray()),
                    mean,
                    2000,
                    (sample, outcome) -> outcomes[sample] = outcome);
            assertThat(outcomes).contains(BayesInversion.Outcome.values());
            for (int i = 0; i < mean.length; i++) {
                assertThat(outcomes[i]).isEqualTo(reader.solve(vp[i] / 1000.0, phi[i], 0.23, pressure));
                double plain = switch (outcomes[i]) {
                    case EXPLAINED -> reader.mean();
                    case FREE_GAS -> 0;
                    case UNEXPLAINED -> Double.NaN;
                };
                assertThat((double) mean[i]).isCloseTo(plain, within(1e-5));
            }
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
