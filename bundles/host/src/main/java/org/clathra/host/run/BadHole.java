package org.clathra.host.run;

import org.clathra.api.Bounds;
import org.clathra.api.Flag;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.host.Job;
import org.clathra.host.plan.Source;
import org.clathra.host.well.LogSources;

/** Masks the depths where the caliper or the density correction shows that the tools did not touch the rock. */
final class BadHole {
    private static final Port CALIPER =
            Port.required("caliper", Quantity.of("caliper", "Caliper", new Unit("in"), Bounds.POSITIVE), "");
    private static final Port CORRECTION = Port.required(
            "drho", Quantity.of("density-correction", "Density correction", Unit.GRAM_PER_CM3, Bounds.ANY), "");

    private BadHole() {}

    /** For each sample, the code of {@link Flag#BAD_HOLE} or 0. */
    static byte[] flags(Job.HoleLimits limits, LogSources sources, Messages messages) {
        byte[] flags = new byte[sources.axis().length];
        mask(CALIPER, limits.caliper(), sources, flags, messages);
        mask(CORRECTION, limits.densityCorrection(), sources, flags, messages);
        return flags;
    }

    private static void mask(Port port, double limit, LogSources sources, byte[] flags, Messages messages) {
        if (Double.isNaN(limit)) {
            return;
        }
        Source source = sources.find(port, null, false)
                .orElseThrow(() -> new InputException("--max-" + port.name() + " needs a curve of "
                        + port.quantity().id() + ", and there is none. Add its file, or its name with --names."));
        double[] values = sources.slot(((Source.Data) source).slot());
        int masked = 0;
        for (int i = 0; i < flags.length; i++) {
            if (Math.abs(values[i]) > limit) {
                flags[i] = (byte) Flag.BAD_HOLE.code();
                masked++;
            }
        }
        messages.note("Masked " + masked + " samples where " + source.label() + " exceeds " + Numbers.rounded(limit, 4)
                + " " + port.quantity().unit() + ".");
    }
}
