package org.clathra.calculators.common;

import org.clathra.api.Block;
import org.clathra.api.Flag;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.physics.Statistics;

/** How the calculators of saturation use the site: the host derives this port wherever the site has been stated. */
public final class StabilityMask {
    public static final Port P_STABLE = Port.optional(
            "p_stable",
            Quantity.STABILITY_PROBABILITY,
            "The probability that hydrate is stable; it follows from the site, if that is given");
    public static final Flag OUTSIDE = new Flag(20, "outside the stability zone, so no hydrate");

    /** Where a result cannot be weighed, hydrate is ruled out only below this probability, so that a doubtful edge costs no sand. */
    public static final double LEAST = 0.1;

    private StabilityMask() {}

    /** Every step says it in the same words, so that a run says it once. */
    public static void noteUnchecked(Messages messages) {
        messages.note(Message.of(
                "Stability was not checked; give the site with ",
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

    public static void noteIfUnchecked(Block log, Messages messages) {
        if (Statistics.of(log.input(P_STABLE)).count() == 0) {
            noteUnchecked(messages);
        }
    }
}
