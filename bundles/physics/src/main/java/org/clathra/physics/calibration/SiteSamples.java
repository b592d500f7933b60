package org.clathra.physics.calibration;

import static org.clathra.physics.calibration.Textbook.LOGS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.clathra.physics.Saturation;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.signal.Curves;

/** A well's samples in the terms of the self-calibration, worked out once for the many passes of a fit. */
final class SiteSamples {
    /** The width of a state. */
    static final double CELL = Saturation.MAX / 33;

    /** No hydrate, and then the middles of equal cells. */
    static final double[] STATES = IntStream.range(0, 34)
            .mapToDouble(j -> j == 0 ? 0 : (j - 0.5) * CELL)
            .toArray();

    /** The covariates: depth, clay, and ln(porosity) where it is below its trend and where it is above. */
    static final int DEPTH = 0;

    static final int CLAY = 1;
    static final int TIGHT = 2;
    static final int OPEN = 3;

    private static final int POROSITY_STEPS = 100;

    /** In ln(porosity), from its trend. */
    private static final double ODD_POROSITY = 0.25;

    final int size;
    final SiteLogs logs;

    /** The probability that hydrate is stable; NaN where the site is not known. */
    final double[] stable;

    final double[] usualPorosity;
    final double[][] covariates;

    /** Each log's logarithm by the textbook, with no hydrate and at the porosity's trend. */
    final double[][] textbook;

    /** Each log less that; 0 where missing. */
    final double[][] departures;

    /** A bit for each log that is present; 0 for a sample that cannot be used. */
    final int[] present;

    /** By sample, log and state: what hydrate adds by the textbook. Samples of like porosity share their arrays. */
    final double[][][] effects;

    final double[][] typicalEffects;

    /** Divides the noise variance. Far from the usual porosity lie washouts, coals and cemented beds. */
    final double[] trust;

    /** The saturation that the sonic sees, and that density and gamma ray see: see {@link ToolResolution#dilution}. */
    final double[] sonicDilution;

    final double[] nuclearDilution;

    /** Of ln(porosity) about its trend. */
    final double porosityScatter;

    private final double loggedLength;

    /** Keeps some rows of the logs. The others still tell how thin the beds are. */
    SiteSamples(
            SiteLogs all, double[] allStable, int[] rows, SiteFrame frame, PorosityTrend trend, ToolResolution tools) {
        logs = rowsOf(all, rows);
        stable = pick(allStable, rows);
        sonicDilution = pick(ToolResolution.dilution(all, tools.sonic(), frame.n()), rows);
        nuclearDilution = pick(ToolResolution.dilution(all, tools.nuclear(), frame.n()), rows);
        porosityScatter = trend.scatter();
        size = logs.size();
        double[] depths = Arrays.stream(logs.depth()).sorted().toArray();
        loggedLength = IntStream.range(1, size)
                .mapToDouble(i -> Math.min(SiteFit.BED, depths[i] - depths[i - 1]))
                .sum();
        covariates = new double[size][];
        textbook = new double[size][LOGS];
        departures = new double[size][LOGS];
        present = new int[size];
        usualPorosity = new double[size];
        trust = new double[size];
        effects = new double[size][][];
        typicalEffects = effects(frame, frame.porosity());
        Map<Long, double[][]> byPorosity = new HashMap<>();
        for (int i = 0; i < size; i++) {
            double usual = trend.at(logs.depth()[i]);
            usualPorosity[i] = usual;
            double phi = logs.isUsable(i) ? logs.porosity()[i] : usual;
            double excess = Math.log(phi / usual);
            double clay = Math.max(-1, Math.min(1, (logs.gammaRay()[i] - frame.gammaRay()) / frame.gammaRange()));
            covariates[i] = new double[] {
                (logs.depth()[i] - frame.depth()) / 100,
                Double.isNaN(clay) ? 0 : clay,
                Math.min(0, excess),
                Math.max(0, excess)
            };
            effects[i] = byPorosity.computeIfAbsent(
                    Math.round(phi * POROSITY_STEPS), step -> effects(frame, Math.max(0.5, step) / POROSITY_STEPS));
            effects[i] = asTheSonicSees(effects[i], sonicDilution[i]);
            trust[i] = 1 / (1 + Math.pow(excess / ODD_POROSITY, 4));
            double[] observed = {logs.rt()[i], logs.vp()[i], logs.vs()[i]};
            for (int log = 0; log < LOGS; log++) {
                textbook[i][log] = Textbook.logOf(frame, log, usual, 0);
                if (logs.isUsable(i) && observed[log] > 0) {
                    departures[i][log] = Math.log(observed[log]) - textbook[i][log];
                    present[i] |= 1 << log;
                }
            }
        }
    }

    private static double[][] effects(SiteFrame frame, double porosity) {
        double phi = Math.min(0.95, porosity);
        return IntStream.range(0, LOGS)
                .mapToObj(log -> Arrays.stream(STATES)
                        .map(c -> Textbook.logOf(frame, log, phi, c) - Textbook.logOf(frame, log, phi, 0))
                        .toArray())
                .toArray(double[][]::new);
    }

    boolean has(int sample, int log) {
        return (present[sample] >> log & 1) == 1;
    }

    /** In m, less gaps, and with each depth once however many traces have it. */
    double loggedLength() {
        return loggedLength;
    }

    /** Whether the user or the site says that it holds no hydrate. */
    boolean isBarren(int sample) {
        return logs.known()[sample] == 0 || stable[sample] == 0;
    }

    double depth(int sample) {
        return logs.depth()[sample];
    }

    static SiteLogs rowsOf(SiteLogs logs, int[] rows) {
        return new SiteLogs(
                pick(logs.depth(), rows),
                pick(logs.porosity(), rows),
                pick(logs.gammaRay(), rows),
                pick(logs.rt(), rows),
                pick(logs.vp(), rows),
                pick(logs.vs(), rows),
                pick(logs.known(), rows));
    }

    private static double[] pick(double[] log, int[] rows) {
        return Curves.of(rows.length, k -> log[rows[k]]);
    }

    /** Hydrate in a thin bed moves the velocities only as the mean saturation over the sonic's span would. */
    private static double[][] asTheSonicSees(double[][] effects, double dilution) {
        if (Math.abs(dilution - 1) < 0.02) {
            return effects;
        }
        double[][] seen = effects.clone();
        for (int log : new int[] {SiteFrame.VP, SiteFrame.VS}) {
            seen[log] = Curves.of(
                    STATES.length,
                    j -> j == 0 ? 0 : atSaturation(effects[log], ToolResolution.seen(STATES[j], dilution)));
        }
        return seen;
    }

    private static double atSaturation(double[] byState, double saturation) {
        int below = stateBelow(saturation);
        double share = (saturation - STATES[below]) / (STATES[below + 1] - STATES[below]);
        return byState[below] + share * (byState[below + 1] - byState[below]);
    }

    /** Shares a weight between the two states around a saturation, so that the mean is kept. */
    static void addToStates(double[] byState, double saturation, double weight) {
        int below = stateBelow(saturation);
        double share = Math.min(1, (saturation - STATES[below]) / (STATES[below + 1] - STATES[below]));
        byState[below] += (1 - share) * weight;
        byState[below + 1] += share * weight;
    }

    private static int stateBelow(double saturation) {
        return (int) Math.min(STATES.length - 2, saturation / CELL + 0.5);
    }

    /** ln(porosity) over its trend. */
    double openness(int sample) {
        return covariates[sample][TIGHT] + covariates[sample][OPEN];
    }
}
