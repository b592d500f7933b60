package org.clathra.physics.calibration;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.physics.water.ChlorideBaseline;

/**
 * Whether enough methane reaches a hole to make hydrate: one unknown for all its depths. Most of the ocean floor is cold and deep enough,
 * but has too little organic matter.
 *
 * @param signs the factor by which each sign that was looked for changes the odds of a supply
 */
public record MethaneSupply(Map<Sign, Double> signs) implements Serializable {
    /** What can tell of methane. */
    public enum Sign {
        STATED,
        BSR,
        FRESHENED_WATER,
        KNOWN_HYDRATE,
        RESISTIVITY_STEP,
        FREE_GAS,
        RICH_BED
    }

    public static final MethaneSupply UNKNOWN = new MethaneSupply(Map.of());

    /** For a hole of which nothing is known. Margins are about a tenth of the deep sea floor, and are drilled somewhat more often. */
    public static final double PRIOR = 0.15;

    /** A BSR is nearly always the top of free gas. The rest are fronts of opal, or mistaken. */
    private static final double ODDS_OF_BSR = 100;

    /** A sample is freshened if it lies this share, and clearly, under its baseline. */
    private static final double FRESHENED = 0.02;

    /** One fresh sample may be a bad one, but several are hydrate. So many with none make a supply less likely. */
    private static final double ODDS_OF_ONE_FRESH = 4;

    private static final double ODDS_OF_NONE_FRESH = 0.4;
    private static final int ENOUGH_SAMPLES = 10;

    public MethaneSupply {
        signs = Map.copyOf(signs);
    }

    /** The probability of a supply. What the user states overrides all else. */
    public double chance() {
        if (signs.containsKey(Sign.STATED)) {
            return signs.get(Sign.STATED) > 1 ? 1 : 0;
        }
        double odds = PRIOR
                / (1 - PRIOR)
                * Arrays.stream(Sign.values())
                        .mapToDouble(sign -> signs.getOrDefault(sign, 1.0))
                        .reduce(1, (a, b) -> a * b);
        return 1 - 1 / (1 + odds);
    }

    public MethaneSupply stated(boolean present) {
        return with(Sign.STATED, present ? Double.POSITIVE_INFINITY : 0);
    }

    public MethaneSupply withBsr() {
        return with(Sign.BSR, ODDS_OF_BSR);
    }

    /** Hydrate melts in a core, and so leaves single samples fresher than those around them. NaN is no sample. */
    public MethaneSupply withChloride(double[] depth, double[] chloride, double[] stable) {
        double[] baseline = ChlorideBaseline.along(depth, chloride, ChlorideBaseline.Shape.SMOOTH, Optional.empty());
        double scatter = ChlorideBaseline.scatter(
                Arrays.stream(chloride).filter(Double::isFinite).toArray());
        int[] inZone = IntStream.range(0, depth.length)
                .filter(i -> !Double.isNaN(chloride[i] + baseline[i]) && !(stable[i] < 0.5))
                .toArray();
        long fresh = Arrays.stream(inZone)
                .filter(i -> baseline[i] - chloride[i]
                        > Math.max(FRESHENED * baseline[i], ChlorideBaseline.CLEARLY * scatter))
                .count();
        if (fresh == 0) {
            return inZone.length < ENOUGH_SAMPLES ? this : with(Sign.FRESHENED_WATER, ODDS_OF_NONE_FRESH);
        }
        return with(Sign.FRESHENED_WATER, Math.pow(ODDS_OF_ONE_FRESH, (double) Math.min(4, fresh)));
    }

    /** A bed that holds hydrate with this probability proves the supply; if it holds none, the other signs stand. */
    MethaneSupply withProof(Sign sign, double probability) {
        double before = chance();
        return before == 0 ? this : with(sign, 1 + probability / ((1 - probability) * before));
    }

    MethaneSupply with(Sign sign, double odds) {
        Map<Sign, Double> more = new HashMap<>(signs);
        more.put(sign, odds);
        return new MethaneSupply(more);
    }
}
