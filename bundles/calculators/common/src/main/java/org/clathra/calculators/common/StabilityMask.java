package org.clathra.calculators.common;

import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Domain;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.FloatBlock;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Value;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** How the calculators of saturation use the site: the host derives this port wherever the site has been stated. */
public final class StabilityMask {
    public static final Port P_STABLE = Port.optional(
            "p_stable",
            Quantity.STABILITY_PROBABILITY,
            "The probability that hydrate is stable; it follows from the site, if that is given");
    public static final Flag OUTSIDE = new Flag(20, "outside the stability zone, so no hydrate");

    /** Where a result cannot be weighed, hydrate is ruled out only below this probability, so that a doubtful edge costs no sand. */
    public static final double LEAST = 0.1;

    public static final Parameter<Double> BASE = Parameter.depth(
                    "stability-base", "The depth below which there is no hydrate")
            .otherwise("no limit");
    public static final Parameter<Double> BSR = Parameter.number(
                    "bsr",
                    Unit.METRE,
                    Bounds.ANY,
                    "Depth of the bottom-simulating reflector; without the rest of the site, as stability-base")
            .otherwise("none");

    private StabilityMask() {}

    /** The base of stability in m, for a calculator that takes one without the rest of the site; NaN if none is given. */
    public static double base(Setup setup, boolean hasSite) {
        Optional<Double> bsr = setup.find(BSR).filter(depth -> !hasSite);
        if (bsr.isPresent() && setup.domain() == Domain.TIME) {
            throw new InputException("bsr is a depth, but the data are in time. Give the rest of the site too.");
        }
        if (setup.isSet(BASE) && setup.isSet(BSR) && !setup.get(BASE).equals(setup.get(BSR))) {
            setup.warn("stability-base and bsr differ. No hydrate is counted below "
                    + (hasSite ? "the shallower" : "stability-base") + "; give only one.");
        }
        return setup.find(BASE).or(() -> bsr).orElse(Double.NaN);
    }

    /** Every step says it in the same words, so that a run says it once. */
    public static void noteUnchecked(Messages messages) {
        messages.note(Message.of(
                "Stability was not checked in this run; give the site with ",
                Remedy.parameter("water-depth"),
                ", seafloor-temperature, and gradient or bsr."));
    }

    /** Sets the saturation to 0 outside the zone. */
    public static void apply(Block block, double[] saturation) {
        double[] stable = block.input(P_STABLE);

        for (int i = 0; i < stable.length; i++) {
            if (stable[i] < LEAST && saturation[i] > 0) {
                saturation[i] = 0;
                block.flag(i, OUTSIDE);
            }
        }
    }

    /** Likewise for a result in floats. */
    public static void apply(FloatBlock block) {
        float[] stable = block.input(P_STABLE);
        float[] saturation = block.result();
        for (int i = 0; i < block.size(); i++) {
            if (stable[i] < LEAST && saturation[i] > 0) {
                saturation[i] = 0;
                block.flag(i, OUTSIDE);
            }
        }
    }

    public static void noteIfUnchecked(Block log, Messages messages) {
        if (Statistics.of(log.input(P_STABLE)).count() == 0) {
            noteUnchecked(messages);
        }
    }

    /** The mean over a whole log depends on how far the hole went below the zone, so that within it is given too. */
    public static void addMeanInZone(double[] saturation, double[] stable, Findings findings) {
        double mean =
                Statistics.of(Curves.where(saturation, i -> stable[i] >= 0.5)).mean();
        if (!Double.isNaN(mean)) {
            findings.add(
                    new Value("sh_mean_in_zone", mean, Unit.FRACTION, "Mean saturation within the stability zone"));
        }
    }
}
