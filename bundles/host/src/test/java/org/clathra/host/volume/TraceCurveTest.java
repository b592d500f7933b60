package org.clathra.host.volume;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.clathra.host.well.Trend;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;

class TraceCurveTest {
    @Test
    void theQuickWayIsThePlainOne() {
        Random random = new Random(3);
        double[] axis = Curves.of(60, i -> 1000 + 2 * i);
        for (int round = 0; round < 300; round++) {
            double step = round % 3 == 0 ? 3 : 2;
            Trend trend = new Trend(
                    Curves.of(40, i -> 1010 + step * i),
                    Curves.of(40, i -> random.nextInt(12) == 0 ? Double.NaN : random.nextDouble()));
            double shift = round % 5 == 0 ? 2 * random.nextInt(-90, 90) : random.nextDouble(-180, 180);
            double[] plain = new double[axis.length];
            double[] quick = new double[axis.length];
            trend.fill(axis, shift, plain);
            new TraceCurve(trend).fill(axis, shift, quick);
            assertArrayEquals(plain, quick, 1e-9);
        }
    }
}
