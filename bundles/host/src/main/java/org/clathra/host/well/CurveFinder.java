package org.clathra.host.well;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.formats.print.Suggestions;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.names.UnitResolver;
import org.clathra.physics.Statistics;
import org.jspecify.annotations.Nullable;

/** Picks the curve that best serves a port, and settles its unit. */
public final class CurveFinder {
    /** A preferred curve gives way if another has this many times more samples. */
    private static final int FAR_MORE_SAMPLES = 4;
    /** Quantities that a unit all but names, so that an unknown mnemonic need not stop a run. */
    private static final Set<Quantity> TOLD_BY_UNIT = Set.of(Quantity.RESISTIVITY, Quantity.DENSITY);

    private static final Port VP = Port.required("vp", Quantity.P_VELOCITY, "");

    private final List<Curve> curves;
    private final Mnemonics mnemonics;
    private final Messages messages;
    private final UnitResolver units;

    /** A curve, and those that were considered after it. */
    public record Choice(Curve curve, List<Curve> passedOver) {}

    public CurveFinder(List<Curve> curves, Mnemonics mnemonics, Messages messages) {
        this.curves = curves;
        this.mnemonics = mnemonics;
        this.messages = messages;
        this.units = new UnitResolver(mnemonics, messages);
    }

    /** The curve that the user chose for a port. */
    public Curve named(String name, String port) {
        return named(name, port, Remedy.port(port));
    }

    /** The remedy is the control through which the user chose it. */
    public Curve named(String name, String forWhat, Remedy remedy) {
        Curve curve = CurveNames.find(curves, name)
                .orElseThrow(() -> new InputException("there is no curve '" + name + "' for " + forWhat + "."
                                + Suggestions.suggest(
                                        name, curves.stream().map(Curve::name).toList())
                                + "\nThe curves are " + CurveNames.list(curves) + ".")
                        .remediedBy(remedy));
        if (curve.isText()) {
            throw new InputException(
                            curve.name() + " holds text, not numbers. Choose another curve for " + forWhat + ".")
                    .remediedBy(remedy);
        }
        return curve;
    }

    /**
     * The best curve by name and unit.
     *
     * @param lastResort whether to look among the poor substitutes, such as neutron porosity, instead
     */
    public Optional<Choice> find(Port port, boolean lastResort) {
        List<Curve> ranked = ranked(port, lastResort);
        if (ranked.isEmpty()) {
            return lastResort ? byUnitAlone(port) : Optional.empty();
        }
        long most = ranked.stream().mapToLong(CurveFinder::samples).max().orElseThrow();
        Curve best = ranked.stream()
                .filter(curve -> FAR_MORE_SAMPLES * samples(curve) >= most)
                .findFirst()
                .orElseThrow();
        if (lastResort) {
            messages.warn(best.name() + " stands in for " + port.name() + ", as nothing better was found. "
                    + "Neutron porosity reads high in clay; check it.");
        }
        return Optional.of(new Choice(best, others(port, best)));
    }

    /** Every curve with a fitting name but the one given. */
    public List<Curve> others(Port port, @Nullable Curve taken) {
        return curves.stream()
                .filter(curve -> !curve.equals(taken) && match(port, curve).isPresent())
                .filter(curve -> !mnemonics.hasForeignUnit(port.quantity().id(), curve))
                .toList();
    }

    /** Says why curves with a fitting name were of no use, once a port is known to stay without one. */
    public void explainRejections(Port port) {
        for (Curve curve : curves) {
            if (match(port, curve).isEmpty() || hasTwoMeanings(curve)) {
                continue;
            }
            if (mnemonics.hasForeignUnit(port.quantity().id(), curve)) {
                messages.warn(Message.of(
                        curve.name() + " is not used for " + port.name() + ", as " + curve.unit()
                                + " is no unit of it. If the unit is wrong, use ",
                        Remedy.port(port.name(), curve.name()),
                        " and ",
                        Remedy.unit(port.name()),
                        "."));
            } else if (!curve.hasNumbers()) {
                messages.warn(curve.name() + " is not used for " + port.name() + ", as it has no numbers here.");
            }
        }
    }

    private List<Curve> ranked(Port port, boolean lastResort) {
        return others(port, null).stream()
                .filter(curve -> match(port, curve).orElseThrow().lastResort() == lastResort && samples(curve) > 0)
                .filter(curve -> !isAmbiguous(port, curve))
                .sorted(Comparator.comparingInt(
                        curve -> match(port, curve).orElseThrow().rank()))
                .toList();
    }

    /** VSH is a shear velocity or a shale volume. Without a unit it is taken for the one that stays below 1. */
    private boolean isAmbiguous(Port port, Curve curve) {
        return Mnemonics.isNoUnit(curve.unit())
                && hasTwoMeanings(curve)
                && (Statistics.of(curve.values()).max() <= 1)
                        != port.quantity().unit().equals(Unit.FRACTION);
    }

    private boolean hasTwoMeanings(Curve curve) {
        return mnemonics.matches(curve.name(), "").stream()
                        .map(Mnemonics.Match::quantity)
                        .distinct()
                        .count()
                > 1;
    }

    private Optional<Mnemonics.Match> match(Port port, Curve curve) {
        if (Mnemonics.nameKey(curve.name()).equals(Mnemonics.nameKey(port.name()))) {
            return Optional.of(new Mnemonics.Match(port.quantity().id(), -1, false, false));
        }

        return port.need() == Port.Need.BY_NAME
                ? Optional.empty()
                : mnemonics.match(port.quantity().id(), curve);
    }

    private Optional<Choice> byUnitAlone(Port port) {
        List<Curve> strangers = curves.stream()
                .filter(curve -> TOLD_BY_UNIT.contains(port.quantity())
                        && mnemonics.matches(curve.name(), curve.description()).isEmpty()
                        && !curve.description().matches("(?i).*\\b(mud|water|fluid|matrix|grain|correction).*")
                        && mnemonics.unit(port.quantity().id(), curve.unit()).isPresent()
                        && samples(curve) > 0)
                .toList();
        if (strangers.size() != 1) {
            return Optional.empty();
        }
        messages.warn(Message.of(
                strangers.get(0).name() + " is taken for " + port.name() + " by its unit alone. If that is wrong, use ",
                Remedy.port(port.name()),
                "."));
        return Optional.of(new Choice(strangers.get(0), List.of()));
    }

    /** The curve's unit: the user's word if given, else by its label and values. */
    public Conversion unit(Port port, Curve curve, @Nullable String chosen) {
        UnitResolver.Evidence evidence = evidence(port, curve);
        if (chosen != null) {
            return units.chosen(port, chosen, evidence);
        }
        if (mnemonics.hasForeignUnit(port.quantity().id(), curve)) {
            throw new InputException(Message.of(
                    curve.name() + " is in " + curve.unit() + ", which is no unit of " + port.name()
                            + ". Choose another curve or, if the unit is wrong, use ",
                    Remedy.unit(port.name()),
                    "."));
        }
        return units.resolve(port, evidence, () -> unitOfVp(port, curve));
    }

    /** A shear log's values fit several units, but it is written in the same one as the P log beside it. */
    private Optional<Conversion> unitOfVp(Port port, Curve shear) {
        return ranked(VP, false).stream()
                .filter(curve -> port.quantity().equals(Quantity.S_VELOCITY))
                .filter(curve -> curve.unit().equalsIgnoreCase(shear.unit()) || Mnemonics.isNoUnit(shear.unit()))
                .filter(curve -> evidence(VP, curve).inverseName()
                        == evidence(port, shear).inverseName())
                .flatMap(curve -> units.certain(VP, evidence(VP, curve)).stream())
                .findFirst();
    }

    private UnitResolver.Evidence evidence(Port port, Curve curve) {
        return new UnitResolver.Evidence(
                curve.name(),
                curve.unit(),
                UnitResolver.Evidence.medianOf(curve.values()),
                mnemonics
                        .match(port.quantity().id(), curve)
                        .map(Mnemonics.Match::inverse)
                        .orElse(false));
    }

    private static long samples(Curve curve) {
        return Arrays.stream(curve.values())
                .filter(value -> !Double.isNaN(value))
                .count();
    }
}
