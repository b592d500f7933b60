package org.clathra.testkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A synthetic stack of a margin: a sloping sea floor, strata that dip against it, noise and perhaps a BSR. Its traces are 25 m apart, and its
 * wavelet is a Ricker of 35 Hz. Times are in ms.
 */
public final class MarginStack {
    public int inlines = 1;
    public int crosslines = 160;
    public double start = 2300;
    public int samples = 450;
    public IntToDoubleFunction seafloor = crossline -> 2400 + 0.3 * crossline;

    /** The BSR's time below the sea floor, and its amplitude over the sea floor's, by crossline. */
    public IntToDoubleFunction delay = crossline -> 400;

    public IntToDoubleFunction strength = crossline -> -0.25;

    /** In ms for each trace, against the sea floor. */
    public double dip = 1.2;

    public double polarity = 1;

    /** So much under the sea floor is zeroed, with all above it. */
    public double muted = Double.NEGATIVE_INFINITY;

    /** The amplitude of the sea floor's multiple. */
    public double multiple;

    public long seed = 1;

    public MarginStack with(Consumer<MarginStack> change) {
        change.accept(this);
        return this;
    }

    public double bsr(int crossline) {
        return seafloor.applyAsDouble(crossline) + delay.applyAsDouble(crossline);
    }

    public Path write(Path file) throws IOException {
        Random random = new Random(seed);
        double[] ages = random.doubles(500, -600, 1400).toArray();
        double[] sizes = DoubleStream.generate(() -> 0.03 * random.nextGaussian())
                .limit(ages.length)
                .toArray();
        Cube cube = new Cube();
        cube.samples = samples;
        cube.microseconds = 2000;
        cube.start = (int) start;
        cube.places = IntStream.range(0, inlines * crosslines)
                .mapToObj(i -> new int[] {1 + i / crosslines, 1 + i % crosslines})
                .toList();
        cube.easting = place -> 500_000 + 25 * place[1];
        cube.northing = place -> 3_000_000 + 25 * place[0];
        return cube.write(file, (inline, crossline, time) -> {
            double floor = seafloor.applyAsDouble(crossline);
            double below = time - floor;
            double sum = ricker(below)
                    + multiple * ricker(below - floor)
                    + strength.applyAsDouble(crossline) * ricker(time - bsr(crossline));
            for (int bed = 0; bed < ages.length; bed++) {
                double at = ages[bed] + dip * crossline;
                sum += at > 10 ? sizes[bed] * ricker(below - at) : 0;
            }
            return below < muted ? 0 : polarity * (sum + 0.01 * random.nextGaussian());
        });
    }

    private static double ricker(double time) {
        double square = Math.PI * 0.035 * time * Math.PI * 0.035 * time;
        return square > 16 ? 0 : (1 - 2 * square) * Math.exp(-square);
    }
}
