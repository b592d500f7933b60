package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StackInversionTest {
    @ParameterizedTest
    @ValueSource(ints = {9, 40, 130})
    void theBandedSolutionIsTheDenseOne(int size) {
        Random random = new Random(size);
        Wavelet wavelet = Wavelet.ricker(30, 4);
        StackInversion inversion = new StackInversion(wavelet, 0.2, size);
        RealMatrix g = new Array2DRowRealMatrix(size, size);
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(size);
        IntStream.range(0, size).forEach(j -> g.setColumn(j, inversion.model(identity.getColumn(j))));
        double gain = IntStream.range(1, 512)
                .mapToDouble(f -> wavelet.gain(f / 512.0) * Math.sin(Math.PI * f / 512) / 2)
                .max()
                .orElseThrow();
        double pull = Math.pow(0.2 * gain, 2);
        double[] stack = random.doubles(size, -0.1, 0.1).toArray();
        double[] solution = random.doubles(size, 8, 8.2).toArray();
        RealVector right =
                g.transpose().operate(new ArrayRealVector(stack)).add(new ArrayRealVector(solution).mapMultiply(pull));
        double[] dense = new LUDecomposition(g.transpose().multiply(g).add(identity.scalarMultiply(pull)))
                .getSolver()
                .solve(right)
                .toArray();
        inversion.solve(stack, solution);
        assertThat(solution).containsExactly(dense, within(1e-9));
    }

    @Test
    void zoeppritzMeetsItsLimits() {
        double[] upper = {2000, 800, 2};
        assertThat(Zoeppritz.pp(upper, new double[] {3000, 1500, 2.2}, 0)).isCloseTo(2600.0 / 10600, within(1e-12));
        // For a small contrast it tends to Aki and Richards' linear form.
        double sine = Math.pow(Math.sin(Math.toRadians(30)), 2);
        double linear = 0.5 * (1 - 4 * 0.16 * sine) * -0.001 + 0.001 / (2 * (1 - sine)) - 4 * 0.16 * sine * 0.003;
        assertThat(Zoeppritz.pp(upper, new double[] {2002, 802.4, 1.998}, 30)).isCloseTo(linear, within(2e-6));
    }
}
