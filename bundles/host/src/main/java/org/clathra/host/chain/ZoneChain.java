package org.clathra.host.chain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clathra.api.Messages;
import org.clathra.api.Reach;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Step;

/**
 * A log's steps as they are set in one zone. They run on the whole log, so that fits and windows see all of it, and only the zone's rows are kept.
 *
 * @param from the zone's first row, and {@code to} the row after its last
 */
public record ZoneChain(String zone, StepChain chain, TracePass pass, int from, int to) {
    /** Fits and computes a step at a time, so that every step reads the earlier results as all the zones have made them. */
    public static void fitAndCompute(StepChain usual, TracePass pass, List<ZoneChain> zones) {
        pass.restart();
        for (int index : usual.steps()) {
            usual.fitAndComputeThrough(pass, index);
            Step step = usual.plan().steps().get(index);
            StepBlock results = pass.block(index);
            for (ZoneChain zone : zones) {
                if (!zone.settingsOf(step).isEmpty()) {
                    int own = zone.chain.plan().indexOf(step.id());
                    zone.chain.fitAndComputeThrough(zone.pass, own);
                    results.splice(zone.pass.block(own), zone.from, zone.to);
                }
            }
            zones.stream()
                    .filter(zone -> zone.chain.plan().indexOf(step.id()) >= 0)
                    .forEach(zone -> zone.pass.adopt(zone.chain.plan().indexOf(step.id()), results));
        }
    }

    /** Records with each step what differs here, and warns where that changes no result, or not all that the step reports. */
    public void addSettings(Plan usual, List<StepFindings> findings, Messages messages) {
        for (int index = 0; index < findings.size(); index++) {
            Step step = usual.steps().get(index);
            Map<String, String> own = settingsOf(step);
            findings.get(index).settingsOfZones().putAll(own);
            Step here =
                    own.isEmpty() ? step : chain.plan().steps().get(chain.plan().indexOf(step.id()));
            own.keySet().stream()
                    .map(key -> key.split("@", 2)[0])
                    .filter(name -> !here.parameters().containsKey(name))
                    .forEach(name -> messages.warn(name + "@" + zone + " has no effect on " + step.id()
                            + ", which takes " + name + " from an input."));
            if (!own.isEmpty() && step.reach() == Reach.FIT) {
                messages.note(step.id() + " is fitted anew on the whole well for '" + zone
                        + "'. Its fitted values and its own tables are those of the usual settings.");
            }
        }
    }

    /** The values that a step has here and not elsewhere, each as NAME@ZONE. */
    private Map<String, String> settingsOf(Step usual) {
        Map<String, String> differing = new LinkedHashMap<>();
        int own = chain.plan().indexOf(usual.id());
        if (own >= 0) {
            chain.plan().steps().get(own).given().forEach((name, value) -> {
                if (!value.equals(usual.given().get(name))) {
                    differing.put(name + "@" + zone, value);
                }
            });
        }
        return differing;
    }
}
