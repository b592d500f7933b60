package org.clathra.physics.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class BandedSystemTest {
    @Test
    void itSolvesAsCommonsMathDoes() {
        Random random = new Random(1);
        BandedSystem banded = new BandedSystem(30, 2);
        RealMatrix design = new Array2DRowRealMatrix(84, 30);
        for (int row = 0; row < 84; row++) {
            double[] terms = random.doubles(3, -1, 1).toArray();
            banded.addProducts(row % 28, 1, terms);
            design.setSubMatrix(new double[][] {terms}, row, row % 28);
        }
        double[] right = random.doubles(30).toArray();
        assertThat(banded.solve(right))
                .containsExactly(
                        new LUDecomposition(design.transpose().multiply(design))
                                .getSolver()
                                .solve(new ArrayRealVector(right))
                                .toArray(),
                        within(1e-8));
    }
}
