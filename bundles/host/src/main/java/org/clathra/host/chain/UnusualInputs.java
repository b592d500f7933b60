package org.clathra.host.chain;

import java.util.Map;
import java.util.TreeMap;
import org.clathra.api.Block;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Unit;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.names.UnitResolver;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;

/** Finds the traces on which an input looks as if it were in another unit than on the rest. */
final class UnusualInputs {
    private UnusualInputs() {}

    /** By port, the median of each input from the data that lies outside the usual range, with its unit. */
    static Map<String, String> of(Step step, Block trace, Mnemonics mnemonics) {
        Map<String, String> found = new TreeMap<>();
        for (Port port : step.description().ports()) {
            // A fraction may be truly tiny all down a trace.
            if (step.sources().get(port.name()) instanceof Source.Data
                    && !port.quantity().unit().equals(Unit.FRACTION)) {
                double median = UnitResolver.Evidence.medianOf(trace.input(port));
                if (median > 0
                        && mnemonics
                                .usualMedian(port.quantity().id())
                                .filter(usual -> !usual.contains(median))
                                .isPresent()) {
                    found.put(
                            port.name(),
                            Numbers.rounded(median, 3) + " " + port.quantity().unit());
                }
            }
        }
        return found;
    }
}
