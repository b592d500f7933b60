package org.clathra.calculators.saturation;

import org.clathra.api.Block;
import org.clathra.api.Findings;
import org.clathra.api.Numbers;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.Curves;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.Archie;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;

/**
 * Warns when a well's logs plainly miss the water-bearing line of the constants in use. Nearly every well has some
 * water-bearing beds, so its lowest readings should lie near that line, and few can lie far below it.
 */
final class ConstantsCheck {
    private static final int FEWEST_SAMPLES = 30;

    private ConstantsCheck() {}

    static void resistivity(Archie archie, Block log, Findings findings) {
        double[] rt = log.input(Ports.RT);
        double[] phi = log.input(Ports.PHI);
        double[] rw = log.input(ArchieConstants.RW_CURVE);
        check(
                Curves.of(log.size(), i -> rt[i] / archie.waterBearingResistivity(phi[i], rw[i])),
                1.8,
                "resistivity",
                "rw, a and m",
                findings);
    }

    static void velocity(WeightedEquation rock, Block log, Findings findings) {
        double[] vp = log.input(Ports.VP);
        double[] phi = log.input(Ports.PHI);
        check(
                Curves.of(log.size(), i -> vp[i] * rock.pSlowness(phi[i], 0) / Curves.METRES_PER_KM),
                1.13,
                "Vp",
                "weight and slowness-matrix",
                findings);
    }

    private static void check(double[] ratios, double tolerance, String log, String constants, Findings findings) {
        double tenth = Statistics.percentile(ratios, 10);
        double quarter = Statistics.percentile(ratios, 25);
        if (Statistics.of(ratios).count() >= FEWEST_SAMPLES && (tenth > tolerance || quarter < 1 / tolerance)) {
            findings.warn(constants + " do not seem to fit this well: "
                    + (tenth > tolerance
                            ? "nine tenths of its " + log + " is over " + Numbers.rounded(tenth, 3) + " times"
                            : "a quarter of its " + log + " is under " + Numbers.rounded(quarter, 2) + " times")
                    + " the water-bearing value. hydrate-auto fits them to the well.");
        }
    }
}
