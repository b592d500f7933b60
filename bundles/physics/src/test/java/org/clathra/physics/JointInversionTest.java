package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.clathra.physics.JointInversion.Method;
import org.clathra.physics.numerics.TwoUnknowns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JointInversionTest {
    private static final WeightedEquation ROCK = WeightedEquation.MALLIK;
    private static final Archie ARCHIE = Archie.MALLIK;
    private static final double RW = 0.4;

    private final Random random = new Random(2190);

    /** Porosity, then the three logs of one random saturation, each with this much relative noise. */
    private double[] sample(double noise) {
        double phi = random.nextDouble(0.15, 0.55);
        double c = random.nextDouble(0, 0.9);
        return new double[] {
            phi,
            ROCK.pSlowness(phi, c) * Math.exp(noise * random.nextGaussian()),
            ROCK.sSlowness(phi, c) * Math.exp(noise * random.nextGaussian()),
            ARCHIE.resistivity(phi, c, RW) * Math.exp(5 * noise * random.nextGaussian()),
            c
        };
    }

    private static JointInversion solve(Method method, double gamma, int steps, double[] logs) {
        JointInversion inversion = new JointInversion(new JointInversion.Options(ROCK, ARCHIE, method, gamma, steps));
        inversion.solve(logs[0], logs[1], logs[2], logs[3], RW);
        return inversion;
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void invertingTheForwardModelReturnsTheSaturationFromAnyLogs(Method method) {
        for (int trial = 0; trial < 700; trial++) {
            double[] logs = sample(0);
            for (int log = 0; log < 3; log++) {
                logs[log + 1] = ((trial % 7) >> log & 1) == 1 ? Double.NaN : logs[log + 1];
            }
            JointInversion result = solve(method, 1, 5, logs);
            assertThat(result.saturation()).isCloseTo(logs[4], within(1e-7));
            assertThat(result.rw()).isCloseTo(RW, within(1e-6));
            assertThat(result.misfit()).isLessThan(1e-6);
        }
    }

    @Test
    void derivativesAgreeWithFiniteDifferences() {
        double h = 1e-6;
        for (int trial = 0; trial < 500; trial++) {
            double phi = random.nextDouble(0.05, 0.8);
            double c = random.nextDouble(0, 0.98);
            assertThat(ROCK.pSlope(phi, c))
                    .isCloseTo(
                            (ROCK.pSlowness(phi, c + h) - ROCK.pSlowness(phi, c - h)) / (2 * h),
                            withinPercentage(1e-4));
            assertThat(ROCK.sSlope(phi, c))
                    .isCloseTo(
                            (ROCK.sSlowness(phi, c + h) - ROCK.sSlowness(phi, c - h)) / (2 * h),
                            withinPercentage(1e-4));
            assertThat(ARCHIE.relativeSlope(c))
                    .isCloseTo(
                            Math.log(ARCHIE.resistivityIndex(c + h) / ARCHIE.resistivityIndex(c - h)) / (2 * h),
                            withinPercentage(1e-4));
        }
    }

    @Test
    void gammaZeroIsTheOriginalInversionWhichFitsResistivityExactly() {
        for (int trial = 0; trial < 200; trial++) {
            double[] logs = sample(0.04);
            JointInversion original = solve(Method.OJI, 1, 5, logs);
            assertThat(solve(Method.MJI, 0, 5, logs).saturation()).isEqualTo(original.saturation());
            assertThat(ARCHIE.resistivity(logs[0], original.saturation(), original.rw()))
                    .isCloseTo(logs[3], withinPercentage(1e-9));
        }
    }

    @Test
    void aLargeGammaNearsTheFixedRwAnswer() {
        double small = 0;
        double large = 0;
        for (int trial = 0; trial < 500; trial++) {
            double[] logs = sample(0.03);
            double fixed = solve(Method.FIXED_RW, 0, 0, logs).saturation();
            JointInversion stiff = solve(Method.MJI, 1e4, 5, logs);
            small += Math.abs(solve(Method.MJI, 0.5, 5, logs).saturation() - fixed) / 500;
            large += Math.abs(stiff.saturation() - fixed) / 500;
            assertThat(stiff.rw()).isCloseTo(RW, within(1e-3));
        }
        assertThat(large).isLessThan(0.01).isLessThan(small / 3);
    }

    @Test
    void fixedRwFindsTheGlobalMinimumEvenWhereThereAreTwo() {
        int twoMinima = 0;
        for (int trial = 0; trial < 300; trial++) {
            double[] logs = sample(0.02);
            logs[3] = ARCHIE.resistivity(logs[0], random.nextDouble(0, 0.98), RW);
            double[] scan = IntStream.rangeClosed(0, 1980)
                    .mapToDouble(i -> squaredErrors(logs, i / 2000.0))
                    .toArray();
            twoMinima += IntStream.range(1, 1980)
                                    .filter(i -> scan[i] < scan[i - 1] && scan[i] < scan[i + 1])
                                    .count()
                            > 1
                    ? 1
                    : 0;
            assertThat(squaredErrors(logs, solve(Method.FIXED_RW, 0, 0, logs).saturation()))
                    .isLessThanOrEqualTo(StatUtils.min(scan) + 1e-12);
        }
        assertThat(twoMinima).isGreaterThan(5);
    }

    private static double squaredErrors(double[] logs, double c) {
        return Math.pow(1 - ROCK.pSlowness(logs[0], c) / logs[1], 2)
                + Math.pow(1 - ROCK.sSlowness(logs[0], c) / logs[2], 2)
                + Math.pow(1 - ARCHIE.resistivity(logs[0], c, RW) / logs[3], 2);
    }

    @Test
    void theClosedFormStepIsThatOfTheSingularValueDecomposition() {
        TwoUnknowns step = new TwoUnknowns();
        for (int trial = 0; trial < 500; trial++) {
            double[][] rows = new double[2 + trial % 2][];
            double[] targets = random.doubles(rows.length, -1, 1).toArray();
            step.clear();
            for (int i = 0; i < rows.length; i++) {
                rows[i] = new double[] {random.nextGaussian(), random.nextGaussian() * Math.pow(10, trial % 7 - 2)};
                step.addRow(rows[i][0], rows[i][1], targets[i]);
            }
            RealVector oracle = new SingularValueDecomposition(new Array2DRowRealMatrix(rows))
                    .getSolver()
                    .solve(new ArrayRealVector(targets));
            assertThat(step.first()).isCloseTo(oracle.getEntry(0), withinPercentage(1e-5));
            assertThat(step.second()).isCloseTo(oracle.getEntry(1), withinPercentage(1e-5));
        }
    }

    @Test
    void solvingAllocatesNothing() {
        double[] logs = sample(0.03);
        JointInversion inversion = solve(Method.MJI, 1, 5, logs);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 10_000; i++) {
            inversion.solve(logs[0], logs[1], logs[2], logs[3], RW);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    }
}
