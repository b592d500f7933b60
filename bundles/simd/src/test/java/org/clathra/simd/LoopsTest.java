package org.clathra.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds each vector loop to its plain form, at lengths that do and do not fill the last vector. */
class LoopsTest {
    private final Random random = new Random(5);

    @BeforeEach
    void needsVectors() {
        assumeTrue(Loops.BEST.isVector(), "this processor has no wide vector registers");
    }

    private double[] samples(int length, boolean withGaps) {
        return random.doubles(length, -1e4, 1e4)
                .map(value -> withGaps && random.nextInt(9) == 0 ? Double.NaN : value)
                .toArray();
    }

    @Test
    void ibmFloatsMatchTheTextbookExample() {
        assertThat(Loops.ibm(0xC276A000)).isEqualTo(-118.625);
    }

    @Test
    void decodesAndEncodesAlike() {
        for (int length = 0; length < 200; length++) {
            boolean ibm = length % 2 == 0;
            boolean swap = length % 3 == 0;
            int[] words = IntStream.range(0, length)
                    .map(i -> i % 7 == 0 ? 0 : (random.nextInt() & 0x80ffffff) | random.nextInt(40, 96) << 24)
                    .map(word -> swap ? Integer.reverseBytes(word) : word)
                    .toArray();
            double[] plain = new double[length];
            double[] vector = new double[length];
            Loops.PLAIN.decode(words.clone(), swap, ibm, -999.25f, 0, plain);
            Loops.BEST.decode(words.clone(), swap, ibm, -999.25f, 0, vector);
            assertThat(vector).isEqualTo(plain);
            int[] again = new int[length];
            Loops.PLAIN.encode(plain, -999.25f, swap, words);
            Loops.BEST.encode(plain, -999.25f, swap, again);
            assertThat(again).isEqualTo(words);
        }
    }

    @Test
    void checksRangesAndSumsAlike() {
        Loops.Moments plain = new Loops.Moments();
        Loops.Moments vector = new Loops.Moments();
        for (int length = 0; length < 300; length++) {
            double[] values = samples(length, length % 4 == 0);
            double limit = length % 5 == 0 ? Double.MAX_VALUE : 9900;
            assertThat(Loops.BEST.allWithin(values, -limit, limit))
                    .isEqualTo(Loops.PLAIN.allWithin(values, -limit, limit));
            Loops.PLAIN.accumulate(values, plain);
            Loops.BEST.accumulate(values, vector);
        }
        assertThat(Loops.BEST.allWithin(new double[16], Double.MIN_VALUE, 1)).isFalse();
        assertThat(new double[] {vector.count, vector.min, vector.max})
                .containsExactly(plain.count, plain.min, plain.max);
        assertThat(vector.sum).isCloseTo(plain.sum, withinPercentage(1e-8));
        assertThat(vector.squares).isCloseTo(plain.squares, withinPercentage(1e-8));
    }

    @Test
    void multipliesAlike() {
        double[] values = samples(120, false);
        for (int count = 0; count < 100; count++) {
            assertThat(Loops.BEST.dot(values, 3, values, 14, count))
                    .isCloseTo(Loops.PLAIN.dot(values, 3, values, 14, count), within(1e-5));
        }
    }
}
