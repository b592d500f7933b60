package org.clathra.physics;

import java.util.Arrays;
import java.util.Random;

/**
 * A made-up well whose velocities come from a grain-contact model, which the self-calibration does not use. It has changes of
 * formation, washouts, a bed of fresh water, and its own m and n.
 */
record SyntheticSite(SiteLogs logs, double[] truth) {
    private static final int ROWS = 1600;
    private static final double STEP = 0.25;

    /** So large a share of the sands in its upper two thirds hold hydrate. */
    static SyntheticSite of(long seed, double share) {
        Random random = new Random(seed * 7919 + 13);
        double top = 150 + 400 * random.nextDouble();
        double m = 1.8 + 0.4 * random.nextDouble();
        double n = 1.7 + 0.8 * random.nextDouble();
        double porosity = 0.34 + 0.12 * random.nextDouble();
        double water = 0.2 * Math.exp(1.5 * random.nextDouble());
        int fresh = random.nextInt(ROWS);
        RockModel model = new GrainPack(Sediment.TYPICAL, random.nextInt(4) > 0);
        double[][] logs = new double[7][ROWS];
        double[] truth = new double[ROWS];
        double[] formation = new double[3];
        double[] bed = new double[3];
        Elastic rock = new Elastic();
        for (int i = 0; i < ROWS; i++) {
            if (random.nextDouble() < STEP / 90) {
                Arrays.setAll(formation, k -> random.nextGaussian());
            }
            if (i == 0 || random.nextDouble() < STEP / 6) {
                boolean sand = random.nextDouble() < 0.4;
                bed = new double[] {
                    sand ? 0.12 : 0.55,
                    sand && 3 * i < 2 * ROWS && random.nextDouble() < share ? 0.2 + 0.65 * random.nextDouble() : 0,
                    random.nextDouble() < 0.08 ? 0.15 : 0
                };
            }
            double clay = bed[0] + 0.1 * random.nextDouble();
            double phi = porosity * Math.exp(-i * STEP / 2000) + 0.025 * formation[0] + 0.012 * random.nextGaussian();
            double rw = water * Math.exp(0.2 * formation[1] - i * STEP / 1500 + (Math.abs(i - fresh) < 30 ? 0.7 : 0));
            truth[i] = bed[1] == 0 ? 0 : Math.min(0.92, bed[1] + 0.04 * random.nextGaussian());
            logs[0][i] = top + i * STEP;
            model.evaluate(phi, truth[i], clay, 0.009 * logs[0][i], rock);
            logs[1][i] = phi + bed[2] * random.nextDouble() + 0.01 * random.nextGaussian();
            logs[2][i] = 25 + 130 * clay + 4 * random.nextGaussian();
            logs[3][i] = rw * Math.pow(phi, -m) * Math.pow(1 - truth[i], -n) * Math.exp(0.07 * random.nextGaussian());
            logs[4][i] = rock.vp() * Math.exp(0.025 * formation[2] + 0.015 * random.nextGaussian());
            logs[5][i] = seed % 2 == 0
                    ? Double.NaN
                    : rock.vs() * Math.exp(0.06 * formation[2] + 0.04 * random.nextGaussian());
            logs[6][i] = Double.NaN;
        }
        return new SyntheticSite(new SiteLogs(logs[0], logs[1], logs[2], logs[3], logs[4], logs[5], logs[6]), truth);
    }
}
