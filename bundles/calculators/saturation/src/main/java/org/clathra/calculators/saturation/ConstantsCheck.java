package org.clathra.calculators.saturation;

import java.util.function.IntToDoubleFunction;
import org.clathra.api.Block;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.StatedSite;
import org.clathra.physics.Archie;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.signal.Curves;

/**
 * Warns when a well's logs plainly miss the water-bearing line of the constants in use. Nearly every well has some
 * water-bearing beds, so its lowest readings should lie near that line, and few can lie far below it.
 */
final class ConstantsCheck {
    static final int FEWEST_SAMPLES = 30;

    private static final double RICH = 0.2;

    /** In m, or about the same in ms. */
    private static final double THICKEST = 400;

    /** Two values of Rw that differ by this factor give saturations about 0.1 apart. */
    private static final double OTHER_RW = 1.25;

    private ConstantsCheck() {}

    /** The default Rw stands, as stored jobs rely on it. This tells what the site would give instead. */
    static void defaultRw(StatedSite site, Block log, Findings findings) {
        double[] all = Curves.map(log.verticalAxis(), site::rw);
        double[] inZone =
                Curves.where(all, i -> log.input(StabilityMask.P_STABLE)[i] >= 0.5 && log.input(Ports.RT)[i] > 0);
        Statistics rw = Statistics.of(Statistics.of(inZone).count() > 0 ? inZone : all);
        double used = Statistics.of(log.input(ArchieConstants.RW_CURVE)).mean();
        if (rw.count() == 0) {
            return;
        }
        findings.add(new Value(
                "rw_site", rw.mean(), Unit.OHM_METRE, "Rw from the site's temperature and salinity; not used"));
        Message message = Message.of(
                "This run uses the default Rw of " + Numbers.rounded(used, 3)
                        + " ohm.m. The site's temperature and a salinity of " + Numbers.exact(site.salinity())
                        + " give " + Numbers.rounded(rw.max(), 2) + " to " + Numbers.rounded(rw.min(), 2)
                        + ". For that, use ",
                Remedy.port(ArchieConstants.RW_CURVE.name(), "rw-salinity.rw"),
                ", with an a and an m of your own.");
        if (Math.abs(Math.log(used / rw.mean())) > Math.log(OTHER_RW)) {
            findings.warn(message);
        } else {
            findings.note(message);
        }
    }

    static void resistivity(Archie archie, Block log, Findings findings) {
        double[] phi = log.input(Ports.PHI);
        double[] rw = log.input(ArchieConstants.RW_CURVE);
        resistivity(i -> archie.waterBearingResistivity(phi[i], rw[i]), log, findings);
    }

    static void resistivity(double[] waterBearing, Block log, Findings findings) {
        resistivity(i -> waterBearing[i], log, findings);
    }

    private static void resistivity(IntToDoubleFunction waterBearing, Block log, Findings findings) {
        double[] rt = log.input(Ports.RT);
        check(
                Curves.of(log.size(), i -> rt[i] / waterBearing.applyAsDouble(i)),
                1.8,
                "resistivity",
                "rw, a and m",
                findings);
    }

    static void velocity(WeightedEquation rock, Block log, Findings findings) {
        double[] vp = log.input(Ports.VP);
        double[] phi = log.input(Ports.PHI);
        check(
                Curves.of(log.size(), i -> vp[i] * rock.pSlowness(phi[i], 0) / PortCurves.METRES_PER_KM),
                1.13,
                "Vp",
                "weight and slowness-matrix",
                findings);
    }

    /** Water-bearing shale at the top of a well can hide constants that are wrong for all the firmer rock below it. */
    static void amount(Block log, double[] saturation, Findings findings) {
        StabilityMask.noteIfUnchecked(log, findings);
        StabilityMask.addMeanInZone(saturation, log.input(StabilityMask.P_STABLE), findings);
        double median = Statistics.median(saturation);
        if (median > RICH && span(log) > THICKEST) {
            findings.warn(
                    "The constants do not seem to fit this well: half of it reads over " + Numbers.fixed(median, 2)
                            + ", and no known deposit is so thick and rich. Firm rock, oil and gas all read as hydrate. Give the site, or fit the constants with hydrate-auto.");
        }
    }

    /** Bare arrays have none. */
    private static double span(Block log) {
        try {
            return log.axis()[log.size() - 1] - log.axis()[0];
        } catch (InputException e) {
            return 0;
        }
    }

    private static void check(double[] ratios, double tolerance, String log, String constants, Findings findings) {
        double tenth = Statistics.percentile(ratios, 10);
        double quarter = Statistics.percentile(ratios, 25);
        if ((tenth > tolerance || quarter < 1 / tolerance)
                && Statistics.of(ratios).count() >= FEWEST_SAMPLES) {
            findings.warn(constants + " do not seem to fit this well: "
                    + (tenth > tolerance
                            ? "nine tenths of its " + log + " is over " + Numbers.rounded(tenth, 3) + " times"
                            : "a quarter of its " + log + " is under " + Numbers.rounded(quarter, 2) + " times")
                    + " the water-bearing value. hydrate-auto fits them to the well.");
        }
    }
}
