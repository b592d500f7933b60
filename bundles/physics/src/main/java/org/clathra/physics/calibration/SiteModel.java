package org.clathra.physics.calibration;

import static org.clathra.physics.calibration.Textbook.LOGS;

import java.io.Serializable;
import java.util.List;

/**
 * What the self-calibration fits. The arrays are not copied.
 *
 * @param baselines by log
 * @param noise the covariance of the three logarithms about their baselines, in water-bearing sediment
 *
 * @param richShare of the beds that could be rich in hydrate, those that are
 * @param hardShare of all beds, those that are lithified
 * @param thinShare of the sediment between the rich beds, that which lies in rich beds too thin for the sonic
 */
record SiteModel(
        List<Baseline> baselines,
        double[][] noise,
        HydrateEffect effect,
        double richShare,
        double hardShare,
        double thinShare,
        HostBeds hosts)
        implements Serializable {
    /** By log, how far a sample lies above its baselines; 0 where it has no reading. */
    double[] excess(SiteSamples samples, int i) {
        double[] excess = new double[LOGS];
        for (int log = 0; log < LOGS; log++) {
            excess[log] = samples.has(i, log)
                    ? samples.departures[i][log] - baselines.get(log).at(samples.depth(i), samples.covariates[i])
                    : 0;
        }
        return excess;
    }

    /** The same, where methane reaches the hole only with this probability. */
    SiteModel supplied(double chance) {
        return new SiteModel(baselines, noise, effect, chance * richShare, hardShare, chance * thinShare, hosts);
    }
}
