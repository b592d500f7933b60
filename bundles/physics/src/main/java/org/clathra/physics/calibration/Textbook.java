package org.clathra.physics.calibration;

import org.clathra.physics.Archie;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;

/** The water-bearing values from which the self-calibration measures each log. */
final class Textbook {
    /** Resistivity, Vp and Vs. */
    static final int LOGS = 3;

    /** In m: a frame's variance of depth is in units of this, squared. */
    private static final double DEPTH_SCALE = 500;

    private static final WeightedEquation ROCK = WeightedEquation.MALLIK;

    /** In API units: a smaller spread of gamma ray is not the whole way from sand to clay. */
    private static final double LEAST_GAMMA_RANGE = 60;

    private Textbook() {}

    static SiteFrame frameOf(SiteLogs logs, double n) {
        Statistics depths = Statistics.of(logs.depth());
        double range = Statistics.percentile(logs.gammaRay(), 95) - Statistics.percentile(logs.gammaRay(), 5);
        return new SiteFrame(
                depths.mean(),
                Math.pow(depths.deviation() / DEPTH_SCALE, 2),
                Statistics.median(logs.porosity()),
                Statistics.of(logs.gammaRay()).mean(),
                Math.max(LEAST_GAMMA_RANGE, range),
                n);
    }

    /** The logarithm of a log at this saturation, by the textbook: Archie with a Rw = 1, or the weighted equation. */
    static double logOf(SiteFrame frame, int log, double phi, double saturation) {
        if (log == SiteFrame.RT) {
            return Math.log(new Archie(1, SiteFrame.TEXTBOOK_M, frame.n()).resistivity(phi, saturation, 1));
        }
        return -Math.log(log == SiteFrame.VP ? ROCK.pSlowness(phi, saturation) : ROCK.sSlowness(phi, saturation));
    }
}
