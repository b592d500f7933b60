package org.clathra.calculators.bayes;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clathra.api.Findings;
import org.clathra.api.Interval;
import org.clathra.calculators.common.Stretches;
import org.clathra.physics.SiteCalibration;
import org.clathra.physics.SiteEstimates;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.calibration.MethaneSupply;
import org.clathra.physics.signal.Curves;

/** Beds that the logs alone would call rich in hydrate, though the user's site or known water rules that out. */
final class Contradictions {
    /** As a P10. */
    private static final double RICH = 0.15;

    /** In m. */
    private static final double THICK = 3;

    private Contradictions() {}

    /** Warns of them, and returns which samples they are. */
    static IntPredicate find(SiteLogs logs, double[] stable, double n, MethaneSupply methane, Findings findings) {
        // Above the zone there may be ice, which is expected to look like hydrate.
        int top = IntStream.range(0, logs.size())
                .filter(i -> stable[i] > 0)
                .findFirst()
                .orElse(0);
        IntPredicate below = i -> i >= top && stable[i] == 0;
        boolean barren = methane.chance() == 0;
        IntPredicate water = i -> logs.known()[i] == 0 || (barren && stable[i] != 0);
        double raised = 2.5 * Statistics.percentile(logs.rt(), 25);
        IntPredicate suspect = below.or(water).and(i -> logs.isUsable(i) && logs.rt()[i] > raised && logs.vp()[i] > 0);
        if (thick(logs, suspect).isEmpty()) {
            return i -> false;
        }
        SiteLogs alone = new SiteLogs(
                logs.depth(),
                logs.porosity(),
                logs.gammaRay(),
                logs.rt(),
                logs.vp(),
                logs.vs(),
                Curves.map(logs.known(), known -> Double.NaN));
        SiteEstimates unaided = new SiteCalibration(alone, n, Optional.empty()).estimate(alone);
        double[] low =
                Curves.of(logs.size(), i -> suspect.test(i) ? unaided.at(i).low() : 0);
        IntPredicate rich = i -> low[i] > RICH;
        List<Interval> deep = thick(logs, rich.and(below));
        if (!deep.isEmpty()) {
            findings.warn(
                    "The beds at " + Stretches.words(deep, findings.depthUnit())
                            + " look like hydrate, but lie below the stability zone, and so read 0. Unless they are cemented, check the site.");
        }
        List<Interval> wet = thick(logs, rich.and(water));
        if (!wet.isEmpty()) {
            findings.warn(
                    "The beds at " + Stretches.words(wet, findings.depthUnit())
                            + (barren
                                    ? " look like hydrate, but read 0, as methane is given as absent."
                                    : " look like hydrate, but are given as water-bearing, which lowers every result near them. Check those depths."));
        }
        return rich;
    }

    private static List<Interval> thick(SiteLogs logs, IntPredicate where) {
        return Stretches.where(logs.depth(), where).stream()
                .filter(bed -> bed.base() - bed.top() >= THICK)
                .toList();
    }
}
