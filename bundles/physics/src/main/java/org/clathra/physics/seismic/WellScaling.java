package org.clathra.physics.seismic;

import java.util.List;

/**
 * The factor that makes the stack hold as much rich hydrate at the wells as their logs, weighed against the rock models' own answer.
 *
 * @param error of the survey's total, in its logarithm
 * @param drilled whether the wells hold enough rich hydrate to have a say
 */
public record WellScaling(double factor, double error, boolean drilled) {
    /** In the logarithm: the error with no well's help, from the rock models, the tie's scale and the band. */
    private static final double UNAIDED = 0.35;

    /** A wavelet that no good tie has scaled adds so much. */
    private static final double UNTIED = 0.35;

    /** One trace differs from its well by so much, through the stack's gain and the well's place. */
    private static final double AT_WELL = 0.12;

    /** What no well can mend: the error of its own saturation, and the change of the beds away from it. */
    private static final double ELSEWHERE = 0.2;

    /** A stack that misses a well by more than this factor has failed there, which says nothing of its scale. */
    private static final double MOST = 2.5;

    /** Of one well, in m3/m2 of hydrate. */
    record Pair(double logged, double found, boolean inSurvey) {}

    /**
     * Weighs the wells.
     *
     * @param noise in m3/m2: the error that bedding gives the hydrate of one trace
     * @param tied whether a good tie has given the wavelet its scale
     */
    static WellScaling of(List<Pair> wells, double noise, boolean tied) {
        boolean seen = tied || wells.stream().anyMatch(well -> well.inSurvey() && well.logged() > noise);
        double prior = tied || !seen ? UNAIDED * UNAIDED : UNAIDED * UNAIDED + UNTIED * UNTIED;
        double precision = 1 / prior;
        double sum = 0;
        for (Pair well : wells) {
            // With no tie either, a well that is missed by so much is more likely misplaced.
            boolean failed = !tied && well.inSurvey() && well.logged() > MOST * MOST * well.found();
            if (well.logged() > 0 && !failed) {
                double weight = 1 / (AT_WELL * AT_WELL + Math.pow(noise / well.logged(), 2));
                precision += weight;
                sum += weight * Math.log(Math.max(1 / MOST, Math.min(MOST, well.logged() / well.found())));
            }
        }
        double shift = sum / precision;
        // The more that the wells had to correct, the less like them the rest of the survey is likely to be read.
        double variance =
                1 / precision + ELSEWHERE * ELSEWHERE + Math.pow(0.3 * shift, 2) + (seen ? 0 : UNTIED * UNTIED);
        return new WellScaling(Math.exp(shift), Math.sqrt(variance), precision > 2 / prior);
    }

    /** For a rock model that the user trusts. */
    static WellScaling none(boolean tied) {
        return of(List.of(), 0, tied);
    }

    /** With at least the error by which wells were missed when they were left out. */
    WellScaling checkedBy(List<WellCheck> leftOut, double noise) {
        double logged = leftOut.stream()
                .mapToDouble(check -> check.logged().rich())
                .filter(rich -> rich >= 0)
                .sum();
        double missed = Math.sqrt(leftOut.stream()
                .mapToDouble(
                        check -> Math.pow(check.found().rich() - check.logged().rich(), 2))
                .filter(square -> square >= 0)
                .sum());
        return new WellScaling(
                factor,
                Math.max(
                        error,
                        Math.min(Math.log(MOST), missed / (logged + noise * leftOut.size() + Double.MIN_NORMAL))),
                drilled);
    }
}
