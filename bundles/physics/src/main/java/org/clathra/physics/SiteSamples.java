package org.clathra.physics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A well's samples in the terms of a {@link SiteFrame}, worked out once for the many passes of a fit. */
final class SiteSamples {
    /** No hydrate, and then the middles of equal cells. */
    static final double[] STATES = IntStream.range(0, 34)
            .mapToDouble(j -> j == 0 ? 0 : (j - 0.5) * Saturation.MAX / 33)
            .toArray();

    private static final int POROSITY_STEPS = 200;
    /** In ln(porosity). */
    private static final double ODD_POROSITY = 0.3;

    final int size;
    final SiteLogs logs;
    final double[][] covariates;
    /** Each log less its textbook water-bearing value; 0 where missing. */
    final double[][] departures;
    /** A bit for each log that is present; 0 for a sample that cannot be used. */
    final int[] present;
    /** By sample, log and state: what hydrate adds by the textbook. Samples of like porosity share their arrays. */
    final double[][][] effects;

    final double[][] typicalEffects;
    /** Divides the noise variance. Far from the usual porosity lie washouts, coals and cemented beds. */
    final double[] trust;

    SiteSamples(SiteLogs logs, SiteFrame frame) {
        this.logs = logs;
        size = logs.size();
        covariates = new double[size][];
        departures = new double[size][SiteFrame.LOGS];
        present = new int[size];
        trust = new double[size];
        effects = new double[size][][];
        typicalEffects = effects(frame, frame.porosity());
        Map<Long, double[][]> byPorosity = new HashMap<>();
        for (int i = 0; i < size; i++) {
            double phi = logs.isUsable(i) ? logs.porosity()[i] : frame.porosity();
            covariates[i] = frame.covariates(logs.depth()[i], phi, logs.gammaRay()[i]);
            effects[i] = byPorosity.computeIfAbsent(
                    Math.round(phi * POROSITY_STEPS), step -> effects(frame, Math.max(0.5, step) / POROSITY_STEPS));
            trust[i] = 1 / (1 + Math.pow(covariates[i][SiteFrame.POROSITY] / ODD_POROSITY, 4));
            double[] observed = {logs.rt()[i], logs.vp()[i], logs.vs()[i]};
            for (int log = 0; log < SiteFrame.LOGS && logs.isUsable(i); log++) {
                double departure = Math.log(observed[log]) - frame.textbook(log, phi, 0);
                if (Double.isFinite(departure)) {
                    departures[i][log] = departure;
                    present[i] |= 1 << log;
                }
            }
        }
    }

    private static double[][] effects(SiteFrame frame, double porosity) {
        double phi = Math.min(0.95, porosity);
        return IntStream.range(0, SiteFrame.LOGS)
                .mapToObj(log -> Arrays.stream(STATES)
                        .map(c -> frame.textbook(log, phi, c) - frame.textbook(log, phi, 0))
                        .toArray())
                .toArray(double[][]::new);
    }

    boolean has(int sample, int log) {
        return (present[sample] >> log & 1) == 1;
    }
}
