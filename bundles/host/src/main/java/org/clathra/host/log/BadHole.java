package org.clathra.host.log;

import java.util.Arrays;
import org.clathra.api.Bounds;
import org.clathra.api.Flag;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.host.job.Request;
import org.clathra.host.plan.Source;

/** Masks the depths where the caliper or the density correction shows that the tools did not touch the rock. */
final class BadHole {
    private static final Port CALIPER =
            Port.required("caliper", Quantity.of("caliper", "Caliper", new Unit("in"), Bounds.POSITIVE), "");
    private static final Port CORRECTION = Port.required(
            "drho", Quantity.of("density-correction", "Density correction", Unit.GRAM_PER_CM3, Bounds.ANY), "");

    private BadHole() {}

    /** For each sample of the whole well, the code of {@link Flag#BAD_HOLE} or 0. */
    static byte[] flags(Request job, int rows, LogSources sources, Messages messages) {
        byte[] flags = new byte[rows];
        mask(CALIPER, Remedy.Kind.MAX_CALIPER, job.maxCaliper(), sources, flags, messages);
        mask(CORRECTION, Remedy.Kind.MAX_DRHO, job.maxDrho(), sources, flags, messages);
        return flags;
    }

    private static void mask(
            Port port, Remedy.Kind control, double limit, LogSources sources, byte[] flags, Messages messages) {
        if (Double.isNaN(limit)) {
            return;
        }
        Source source = sources.find(port, null, false)
                .orElseThrow(() -> new InputException(Message.of(
                        Remedy.of(control),
                        " needs a curve of " + port.quantity().id()
                                + ", and there is none. Add its file, or its name with ",
                        Remedy.of(Remedy.Kind.NAMES),
                        ".")));
        double[] values = sources.slot(((Source.Data) source).slot());

        for (int i = 0; i < flags.length; i++) {
            if (Math.abs(values[i]) > limit) {
                flags[i] = (byte) Flag.BAD_HOLE.code();
            }
        }
        long masked = Arrays.stream(sources.cut(values))
                .filter(value -> Math.abs(value) > limit)
                .count();
        messages.note("Masked " + masked + " samples where " + source.label() + " exceeds " + Numbers.rounded(limit, 4)
                + " " + port.quantity().unit() + ".");
    }
}
