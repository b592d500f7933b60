package org.clathra.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.physics.RunningMean;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.testkit.Cube;

/**
 * A small survey and its well, laid out in time. Its rock is an exponential law that no calculator has. The sea floor is at 60 ms,
 * the base of the hydrate at 400 ms, and the well at inline 11, crossline 104.
 */
final class HydrateSurvey {

    static final int SAMPLES = 300;
    private static final int SEAFLOOR = 30;
    private static final int BASE = 200;

    /** By crossline and by the samples above the base. */
    IntFunction<IntToDoubleFunction> hydrate = crossline -> above -> above < 20 ? 0.45 : 0;

    double polarity = 1;

    /** Steep veins act as a far higher one. */
    double archieExponent = 2;

    int mistie;
    IntToDoubleFunction gain = crossline -> 1;
    int badCrossline;

    private final double[] bedding =
            RunningMean.of(new Random(8).doubles(2L * SAMPLES, -0.02, 0.02).toArray(), 3);

    private double phi(int crossline, int i) {
        return 0.38 + 0.18 * Math.exp(-Math.max(0, i - SEAFLOOR) / 80.0) + bedding[i + (crossline - 100) / 2];
    }

    private double sh(int crossline, int i) {
        return i < BASE ? hydrate.apply(crossline).applyAsDouble(BASE - 1 - i) : 0;
    }

    double vp(int crossline, int i) {
        boolean gas = i >= BASE && i < BASE + 10 && sh(crossline, BASE - 1) > 0;
        return i < SEAFLOOR
                ? 1500
                : gas
                        ? 1500
                        : (2500 - 1700 * phi(crossline, i))
                                * Math.exp(0.3 * sh(crossline, i) + 0.35 * Math.pow(sh(crossline, i), 2));
    }

    private double density(int crossline, int i) {
        return i < SEAFLOOR ? 1.03 : 2.65 - phi(crossline, i) * (1.65 + 0.09 * sh(crossline, i));
    }

    Cube cube() {
        return new Cube().with(cube -> {
            cube.samples = SAMPLES;
            cube.microseconds = 2000;
            cube.places = Cube.grid(3, 16);
        });
    }

    /** The mean in m3/m2. */
    double gas() {
        return IntStream.range(0, 16)
                .map(k -> 100 + 2 * k)
                .mapToDouble(x -> IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> 164 * phi(x, i) * sh(x, i) * vp(x, i) / 1000)
                        .sum())
                .average()
                .orElseThrow();
    }

    /** Writes the files, and returns the arguments that run the chain on them. */
    List<String> write(Path folder) throws IOException {
        Random random = new Random(9);
        Map<Integer, double[]> traces = new HashMap<>();
        Path stack = cube().write(folder.resolve("near.sgy"), (inline, x, time) -> {
            double[] clean = traces.computeIfAbsent(
                    x,
                    key -> Wavelet.ricker(35, 2).convolve(Traces.reflectivity(Csv.column(SAMPLES, sample -> {
                        int i = sample < SEAFLOOR + 20 ? sample : sample - mistie;
                        return Math.log(vp(x, i) * density(x, i));
                    }))));
            return inline == 11 && x == badCrossline
                    ? 0
                    : 900 * gain.applyAsDouble(x) * (polarity * clean[(int) time / 2] + 0.003 * random.nextGaussian());
        });
        int rows = SAMPLES - SEAFLOOR;
        double[] depth = new double[rows];
        Arrays.setAll(
                depth, k -> k == 0 ? 0 : depth[k - 1] + (vp(104, SEAFLOOR + k - 1) + vp(104, SEAFLOOR + k)) / 2000);
        Path well = Csv.write(
                folder,
                "well.csv",
                "DEPT (m),VP (m/s),RHOB (g/cm3),RT (ohm.m)",
                depth,
                Csv.column(rows, k -> vp(104, SEAFLOOR + k)),
                Csv.column(rows, k -> density(104, SEAFLOOR + k)),
                Csv.column(
                        rows,
                        k -> 0.3
                                / Math.pow(phi(104, SEAFLOOR + k), 2)
                                / Math.pow(1 - sh(104, SEAFLOOR + k), archieExponent)));
        return List.of("stacks-to-gas", well.toString(), "--well-at", "11,104", "--in", "near.stack=" + stack);
    }
}
