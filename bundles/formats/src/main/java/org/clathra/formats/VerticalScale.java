package org.clathra.formats;

import java.util.Map;
import java.util.Optional;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.segy.SegyFile;
import org.clathra.formats.segy.ZEvidence;

/**
 * What a volume's samples are measured in.
 *
 * @param domain empty if nothing tells
 * @param interval in ms or in the unit; NaN if the file does not say
 */
record VerticalScale(Optional<Domain> domain, DepthUnit unit, double interval) {
    /** No volume has a depth step under 10 cm, so a smaller stored number is in whole metres or feet. */
    private static final double FINEST_DEPTH_STEP = 0.1;

    /** In ms. Sub-bottom profilers come near it. */
    private static final double FINEST_TIME_STEP = 0.017;

    /** From the user's word, then from what Clathra stored, and then from the evidence. */
    static VerticalScale of(SegyFile file, ZOptions chosen, double chosenInterval) {
        double stored = Double.isNaN(chosenInterval) ? file.interval() : chosenInterval;
        DepthUnit ofMap = file.declaresFeet() ? DepthUnit.FOOT : DepthUnit.METRE;
        Map<String, String> facts = file.text().facts();
        if (facts.containsKey("domain")) {
            return new VerticalScale(
                    chosen.domain()
                            .or(() -> Optional.of("depth".equals(facts.get("domain")) ? Domain.DEPTH : Domain.TIME)),
                    chosen.unit()
                            .orElse(
                                    facts.containsKey("z-unit")
                                            ? "ft".equals(facts.get("z-unit")) ? DepthUnit.FOOT : DepthUnit.METRE
                                            : ofMap),
                    stored);
        }
        ZEvidence evidence = file.text().evidence(Math.rint(1000 * stored));
        Optional<Domain> domain = chosen.domain().or(evidence::domain);
        boolean depth = domain.equals(Optional.of(Domain.DEPTH));
        if (chosen.domain().isEmpty() && evidence.isInDoubt()) {
            file.origin()
                    .warn(
                            "its text header leaves it in doubt whether it is in time or in depth. It is read as "
                                    + (depth ? "depth" : "time") + "; if that is wrong, use ",
                            Remedy.of(Remedy.Kind.DOMAIN, depth ? "time" : "depth"),
                            ".");
        }
        DepthUnit unit = chosen.unit().or(evidence::unit).orElse(ofMap);
        if (depth && chosen.unit().isEmpty() && evidence.unit().isEmpty()) {
            doubtUnit(file, evidence, unit);
        }
        return new VerticalScale(
                domain, unit, Double.isNaN(chosenInterval) ? interval(file, evidence, depth, stored) : stored);
    }

    private static void doubtUnit(SegyFile file, ZEvidence evidence, DepthUnit taken) {
        DepthUnit other = taken == DepthUnit.FOOT ? DepthUnit.METRE : DepthUnit.FOOT;
        Message text = Message.of(
                "its text header gives no unit of depth, so it is taken as " + taken.unit()
                        + (file.statesMeasurementSystem()
                                ? " from bytes 3255-3256, which may describe only X and Y"
                                : "")
                        + ". If that is wrong, use ",
                Remedy.of(Remedy.Kind.Z_UNIT, other.unit().symbol()),
                ".");
        if (taken == DepthUnit.METRE && file.statesMeasurementSystem() && !evidence.mentions(other)) {
            file.origin().note(text);
        } else {
            file.origin().warn(text);
        }
    }

    private static double interval(SegyFile file, ZEvidence evidence, boolean depth, double stored) {
        if (evidence.statesWholeUnits() || (depth && stored <= FINEST_DEPTH_STEP)) {
            double whole = Math.rint(1000 * stored);
            file.origin()
                    .note(
                            "its sample interval is read as " + Numbers.exact(whole)
                                    + ", not as thousandths. If that is wrong, use ",
                            Remedy.of(Remedy.Kind.INTERVAL),
                            ".");
            return whole;
        }
        if (stored < FINEST_TIME_STEP) {
            file.origin()
                    .warn(
                            "its samples are only " + Numbers.exact(stored)
                                    + " ms apart. If the header means whole metres or feet, use ",
                            Remedy.of(Remedy.Kind.DOMAIN, "depth"),
                            "; if whole ms, ",
                            Remedy.of(Remedy.Kind.INTERVAL),
                            ".");
        }
        return stored;
    }
}
