package org.clathra.physics;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.physics.numerics.Vectors;

/**
 * A made-up well, marine or compacted, whose rock is a blend of models that the self-calibration is not told. It has thin beds,
 * changes of formation, fresh water, cemented streaks, coal, washouts, free gas, and tools that blur each in its own way.
 *
 * @param truth the saturation, as sharp as an NMR tool sees it
 * @param base of stability, in m
 */
record SyntheticSite(SiteLogs logs, double[] truth, double base) {

    private static final int ROWS = 1200;

    /** So large a share of the sands above the base of stability hold hydrate. */
    static SyntheticSite of(long seed, double share) {
        return new Maker(new Random(new SplittableRandom(seed).nextLong()), share).logged();
    }

    private static final class Maker {
        private final Random random;
        private final boolean marine;
        private final double step;
        private final double[] depth;
        private final double base;
        private final double[] clay = new double[ROWS];
        private final double[] saturation = new double[ROWS];
        private final double[] porosity;
        private final double[] cement;
        private final double[] coal;

        Maker(Random random, double share) {
            this.random = random;
            marine = random.nextDouble() < 0.4;
            step = between(0.15, 0.35);
            double top = marine ? between(60, 400) : between(400, 800);
            depth = curve(i -> top + i * step);
            base = depth[(int) (ROWS * between(0.6, 0.98))];
            lay(share);
            cement = streaks(between(0, 0.02), 0.8);
            coal = streaks(marine ? 0 : between(0, 0.01), 0.8);
            double ofSand = between(0.33, 0.42);
            double toMud = marine ? between(0.05, 0.25) : between(-0.2, 0.02);
            double[] formations = formations();
            double[] beds = wiggle(1);
            porosity = curve(i -> Math.max(
                    0.12,
                    (ofSand + toMud * clay[i]) * Math.exp(-i * step / 2500)
                            + 0.015 * formations[i]
                            + 0.015 * beds[i]
                            - 0.12 * cement[i]));
        }

        /** Beds of sand and mud, in packages that are charged or not. Clay keeps hydrate out, so it grades with the sand. */
        private void lay(double share) {
            double sandShare = between(0.15, 0.6);
            double thickness = Math.exp(between(1, 3));
            double richest = between(0.5, 0.9);
            double laminated = between(0.03, 0.16);
            double tolerated = between(0.35, 0.65);
            double[] laminae = wiggle(between(0.3, 1.5));
            double[] charge = wiggle(2);
            double[] patches = wiggle(6);
            double lean = random.nextDouble() < (marine ? 0.4 : 0.15) && share > 0 ? between(0.02, 0.08) : 0;
            double bedClay = 0;
            double bedCharge = 0;
            for (int i = 0; i < ROWS; i++) {
                if (i == 0 || random.nextDouble() < step / thickness) {
                    boolean sand = random.nextDouble() < sandShare;
                    bedClay = sand ? between(0.05, 0.35) : between(0.45, 0.7);
                    bedCharge = random.nextDouble() < (sand ? share : share / 2)
                            ? richest * Math.min(1, between(0.35, 1.6))
                            : 0;
                }
                clay[i] = Math.max(0.02, Math.min(0.9, bedClay + laminated * laminae[i]));
                double rich = bedCharge * (1 + 0.1 * charge[i]) * (1 - Math.pow(clay[i] / tolerated, 3));
                double any = rich > 0.05 ? Math.min(0.92, rich) : lean * Math.max(0, 0.5 + patches[i]);
                saturation[i] = depth[i] < base ? any : 0;
            }
        }

        SyntheticSite logged() {
            double[] firm = wiggle(between(1, 6));
            double[][] velocities = velocities(firm);
            double[] washout = streaks(between(0, 0.08), 2);
            double deepest = between(0.05, 0.25);
            double[] phi = blur(
                    curve(i -> porosity[i] * (1 + 0.05 * saturation[i]) + deepest * washout[i] + 0.3 * coal[i]), 0.2);
            double[] radioactive = wiggle(between(1, 10));
            double gammaNoise = between(3, 12);
            double gammaRange = between(60, 150);
            double[] gammaRay = blur(curve(i -> 30 + gammaRange * clay[i] + gammaNoise * radioactive[i]), 0.25);
            double densityNoise = between(0.005, 0.02);
            double[] missing = curve(i -> Double.NaN);
            SiteLogs logs = new SiteLogs(
                    depth,
                    curve(i -> Math.min(0.95, phi[i] + densityNoise * random.nextGaussian())),
                    gammaRay,
                    resistivity(firm),
                    velocities[0],
                    random.nextDouble() < 0.6 ? velocities[1] : missing,
                    missing);
            double[] seen = blur(saturation, 0.15);
            return new SyntheticSite(logs, curve(i -> seen[i] < 0.01 ? 0 : seen[i]), base);
        }

        /** Archie's law with the well's own m and n, and clay that conducts beside the water, after Simandoux. */
        private double[] resistivity(double[] firm) {
            double m = between(1.7, 2.3);
            double n = between(1.7, 2.5);
            double rw = Math.exp(between(-1.6, 0.5));
            double ofClay = between(0, 0.05);
            double tortuous = between(-0.2, 0.6);
            double scatter = between(0.04, 0.16);
            double stepping = between(0.03, 0.2);
            double[] formations = formations();
            double[] own = wiggle(between(1, 8));
            double[] fresh = streaks(0.02, 8);
            double[] logarithm = curve(i -> {
                double water = 1 - saturation[i];
                double conductivity =
                        Math.pow(porosity[i], m) * Math.pow(water, n) + ofClay * clay[i] * clay[i] * water;
                return Math.log(rw / conductivity)
                        + tortuous * clay[i]
                        - i * step / 1500
                        + stepping * formations[i]
                        + scatter * (0.85 * own[i] + 0.5 * firm[i])
                        + 0.7 * fresh[i]
                        + 1.5 * coal[i];
            });
            double[] blurred = blur(logarithm, between(0.1, 0.5));
            return curve(i -> Math.exp(blurred[i] + 0.02 * random.nextGaussian()));
        }

        /** Hydrate acts somewhere between a pore fill and a part of the frame, and the frame is a grain pack's, BGTL's or the weighted equation's. */
        private double[][] velocities(double[] firm) {
            RockModel frame = List.of(
                            new Bgtl(Sediment.TYPICAL), new GrainPack(Sediment.TYPICAL, true), WeightedEquation.MALLIK)
                    .get(random.nextInt(3));
            RockModel fill = new GrainPack(Sediment.TYPICAL, false);
            double bearing = Math.min(1, between(0.2, 1.4));
            double scatter = between(0.008, 0.03);
            double stepping = between(0.005, 0.025);
            double gas = marine && random.nextDouble() < 0.3 ? between(5, 40) : 0;
            double[] formations = formations();
            double[] shear = wiggle(1.5);
            double[][] logarithms = new double[2][ROWS];
            for (int i = 0; i < ROWS; i++) {
                double[] wet = logVelocities(frame, i, 0);
                double[] framed = logVelocities(frame, i, saturation[i]);
                double[] filled = logVelocities(fill, i, saturation[i]);
                double[] empty = logVelocities(fill, i, 0);
                double common = stepping * formations[i] + scatter * firm[i] + 0.1 * cement[i] - 0.1 * coal[i];
                for (int wave = 0; wave < 2; wave++) {
                    logarithms[wave][i] = wet[wave]
                            + bearing * (framed[wave] - wet[wave])
                            + (1 - bearing) * (filled[wave] - empty[wave])
                            + (wave == 0 ? common : 2 * common + 0.04 * shear[i]);
                }
                logarithms[0][i] -= depth[i] > base && depth[i] < base + gas ? 0.15 : 0;
            }
            double reach = between(0.25, 0.7);
            return Arrays.stream(logarithms)
                    .map(logarithm -> blur(logarithm, reach))
                    .map(blurred -> curve(i -> Math.exp(blurred[i] + 0.005 * random.nextGaussian())))
                    .toArray(double[][]::new);
        }

        private double[] logVelocities(RockModel model, int i, double hydrate) {
            Elastic rock = new Elastic();
            model.evaluate(porosity[i], hydrate, clay[i], 0.009 * depth[i], rock);
            return new double[] {Math.log(rock.vp()), Math.log(rock.vs())};
        }

        /** Normal noise that is correlated over a length in m. */
        private double[] wiggle(double length) {
            double kept = Math.exp(-step / length);
            double[] noise = curve(i -> random.nextGaussian());
            Arrays.setAll(noise, i -> i == 0 ? noise[0] : kept * noise[i - 1] + Math.sqrt(1 - kept * kept) * noise[i]);
            return noise;
        }

        private double[] formations() {
            double[] level = new double[ROWS];
            Arrays.setAll(level, i -> i == 0 || random.nextDouble() < step / 90 ? random.nextGaussian() : level[i - 1]);
            return level;
        }

        /** From 0.5 to 1.5 in this share of the well, in streaks of this mean thickness, and 0 elsewhere. */
        private double[] streaks(double share, double thickness) {
            double[] level = new double[ROWS];
            Arrays.setAll(
                    level,
                    i -> i > 0 && random.nextDouble() > step / thickness
                            ? level[i - 1]
                            : random.nextDouble() < share ? between(0.5, 1.5) : 0);
            return level;
        }

        /** With a bell of this deviation in m. */
        private double[] blur(double[] values, double deviation) {
            int reach = (int) (3 * deviation / step);
            double[] bell = IntStream.rangeClosed(-reach, reach)
                    .mapToDouble(k -> Math.exp(-Math.pow(k * step / deviation, 2) / 2))
                    .toArray();
            Vectors.normalised(bell);
            return curve(i -> IntStream.rangeClosed(-reach, reach)
                    .mapToDouble(k -> bell[k + reach] * values[Math.max(0, Math.min(ROWS - 1, i + k))])
                    .sum());
        }

        private double between(double least, double most) {
            return least + (most - least) * random.nextDouble();
        }

        private static double[] curve(IntToDoubleFunction value) {
            return IntStream.range(0, ROWS).mapToDouble(value).toArray();
        }
    }
}
