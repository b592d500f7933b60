package org.clathra.host.well;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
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

    /** A log has over this many times the samples of the cores beside it. */
    private static final int CORES_TO_LOG = 10;

    private static final Port DENSITY = Port.required("rhob", Quantity.DENSITY, "");
    private static final Port VP = Port.required("vp", Quantity.P_VELOCITY, "");

    private static final Port VS = Port.required("vs", Quantity.S_VELOCITY, "");

    /** In m/s: no whole log of P velocity is slower. */
    private static final double SLOWEST_P = 1400;

    /** The square root of 2, at which Poisson's ratio is 0, less a margin. */
    private static final double LEAST_VP_OVER_VS = 1.35;

    /** In g/cm3. */
    private static final double LIGHTEST_GRAINS = 2.5;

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
        List<Curve> ranked = withoutGrainDensity(port, ranked(port, lastResort));
        if (ranked.isEmpty()) {
            return lastResort ? byUnitAlone(port) : Optional.empty();
        }
        long most = ranked.stream().mapToLong(CurveFinder::samples).max().orElseThrow();
        Curve best = ranked.stream()
                .filter(curve -> FAR_MORE_SAMPLES * samples(curve) >= most)
                .findFirst()
                .orElseThrow();
        if (best.tags().containsKey(Curve.DISPUTED)) {
            throw new InputException(Message.of(
                    "the column of " + best.name() + " is also named "
                            + best.tags().get(Curve.DISPUTED)
                            + ", as the ~A line and ~Curve of its file differ in order. Make the two agree or, if ~Curve is right, use ",
                    Remedy.port(port.name(), best.name()),
                    "."));
        }
        if (mnemonics.isOverruled(best)) {
            messages.warn(Message.of(
                    best.name() + " is taken for " + port.name() + " by its description, '" + best.description()
                            + "', against its name. If that is wrong, use ",
                    Remedy.port(port.name()),
                    "."));
        } else if (isPOrS(best)) {
            messages.note(best.name() + " may be a P or an S log; its values make it " + port.name() + ".");
        }
        if (lastResort) {
            messages.warn(best.name() + " stands in for " + port.name() + ", as nothing better was found. "
                    + "Neutron porosity reads high in clay; check it.");
        }
        warnOfUnusedDepths(port, best, ranked);
        return Optional.of(new Choice(best, others(port, best)));
    }

    /** RHOM is a bulk density to one contractor, and that of the matrix to a laboratory. The values tell: no loose sediment is as dense as its grains. */
    private List<Curve> withoutGrainDensity(Port port, List<Curve> ranked) {
        if (!port.quantity().equals(Quantity.DENSITY)) {
            return ranked;
        }
        ToDoubleFunction<Curve> median = curve -> units.certain(port, evidence(port, curve))
                .map(unit -> unit.apply(Statistics.median(curve.values())))
                .orElse(Double.NaN);
        Predicate<Curve> isOfGrains = curve -> median.applyAsDouble(curve) >= LIGHTEST_GRAINS
                && Statistics.percentile(curve.values(), 10) > 0.95 * Statistics.median(curve.values());
        List<Curve> bulk = ranked.stream()
                .filter(curve -> !isOfGrains.test(curve)
                        || ranked.stream()
                                .noneMatch(other -> median.applyAsDouble(other) > 1.2
                                        && median.applyAsDouble(other) < 0.93 * median.applyAsDouble(curve)))
                .toList();
        if (!bulk.isEmpty() && !bulk.get(0).equals(ranked.get(0))) {
            messages.note(ranked.get(0).name() + " is passed over, as its values are those of the grains' density.");
        } else if (!bulk.isEmpty()
                && isOfGrains.test(bulk.get(0))
                && Mnemonics.nameKey(bulk.get(0).name()).matches("RHO[MS]|DENS(ITY)?")) {
            messages.warn(Message.of(
                    bulk.get(0).name()
                            + " is taken for the bulk density, but its values are those of the grains or the matrix. If it is that, use ",
                    Remedy.port(port.name()),
                    "."));
        }
        return bulk;
    }

    /** Two tools, or two methods, may each cover a part of the well. Their readings differ, so they are not joined unasked. */
    private void warnOfUnusedDepths(Port port, Curve best, List<Curve> ranked) {
        for (Curve other : ranked.size() > 1 ? ranked : List.<Curve>of()) {
            long more = IntStream.range(0, best.values().length)
                    .filter(i -> Double.isNaN(best.values()[i]) && !Double.isNaN(other.values()[i]))
                    .count();
            if (more > samples(best) / 3.0) {
                messages.warn(Message.of(
                        port.name() + " is taken from " + best.name() + ", which has no value at " + more
                                + " depths where " + other.name() + " has one. To use that, give ",
                        Remedy.port(port.name(), other.name()),
                        "."));
                return;
            }
        }
    }

    /** The depths of a log in time: vertical ones before measured ones, and neither from sea level if there are others. */
    public Optional<Curve> depthCurve() {
        return curves.stream()
                .filter(curve -> Stream.of("depth", "vertical-depth")
                                .anyMatch(quantity ->
                                        mnemonics.match(quantity, curve).isPresent())
                        && !mnemonics.hasForeignUnit("depth", curve)
                        && samples(curve) > 0)
                .min(Comparator.comparing((Curve curve) -> Datum.of(curve) == Datum.SEA_LEVEL)
                        .thenComparing(curve -> !ZAxis.isVertical(curve)));
    }

    /** Every curve with a fitting name but the one given. */
    public List<Curve> others(Port port, @Nullable Curve taken) {
        return curves.stream()
                .filter(curve -> !curve.equals(taken) && match(port, curve).isPresent())
                .filter(curve -> !mnemonics.hasForeignUnit(port.quantity().id(), curve))
                .toList();
    }

    /** Says why curves that resemble a port's were of no use, once it is known to stay without one. */
    public void explainRejections(Port port) {
        boolean sonic =
                port.quantity().equals(Quantity.P_VELOCITY) || port.quantity().equals(Quantity.S_VELOCITY);
        List<Curve> unknown = strangers(port).stream()
                .filter(curve -> sonic ? isPlausible(port, curve) : TOLD_BY_UNIT.contains(port.quantity()))
                .toList();
        if (!unknown.isEmpty() && port.need() != Port.Need.BY_NAME) {
            messages.warn(Message.of(
                    "There is no log for " + port.name() + ", but the unit of " + CurveNames.list(unknown)
                            + " fits it. To use one, give ",
                    Remedy.port(port.name(), unknown.get(0).name()),
                    "."));
        }
        for (Curve curve : curves) {
            if (mnemonics.isOverruled(curve)
                    && mnemonics.matches(curve.name(), "").stream()
                            .anyMatch(match ->
                                    match.quantity().equals(port.quantity().id()))) {
                messages.warn(Message.of(
                        curve.name() + " is not used for " + port.name() + ", as its description is '"
                                + curve.description() + "'. If that is wrong, use ",
                        Remedy.port(port.name(), curve.name()),
                        "."));
            }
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

    /** The porosity of a few cores must not displace that from a density log. */
    private boolean isOfCores(Port port, Curve curve) {
        return port.quantity().equals(Quantity.POROSITY)
                && others(DENSITY, null).stream().anyMatch(density -> samples(density) > CORES_TO_LOG * samples(curve));
    }

    private List<Curve> ranked(Port port, boolean lastResort) {
        return others(port, null).stream()
                .filter(curve -> match(port, curve).orElseThrow().lastResort() == lastResort
                        && !isOfCores(port, curve)
                        && samples(curve) > 0)
                .filter(curve -> !isAmbiguous(port, curve))
                .sorted(Comparator.comparingInt(
                        curve -> match(port, curve).orElseThrow().rank()))
                .toList();
    }

    /**
     * VSH is a shear velocity or a shale volume: without a unit it is the volume if it stays below 100. SVEL, DT1 and DT2 are P
     * or S logs: where no description tells, they are S beside a faster P log, or if they are slower than water.
     */
    private boolean isAmbiguous(Port port, Curve curve) {
        if (isPOrS(curve)) {
            return isShear(curve) != port.quantity().equals(Quantity.S_VELOCITY);
        }
        return Mnemonics.isNoUnit(curve.unit())
                && hasTwoMeanings(curve)
                && !port.quantity().equals(Quantity.DEPTH)
                && (Statistics.of(curve.values()).max() <= 100)
                        != port.quantity().unit().equals(Unit.FRACTION);
    }

    private boolean isPOrS(Curve curve) {
        return mnemonics.match(VP.quantity().id(), curve).isPresent()
                && mnemonics.match(VS.quantity().id(), curve).isPresent();
    }

    private boolean isShear(Curve curve) {
        double own = speed(curve);
        return own < SLOWEST_P
                || curves.stream()
                        .anyMatch(other -> !other.equals(curve)
                                && match(VP, other).isPresent()
                                && speed(other) > LEAST_VP_OVER_VS * own);
    }

    /** Its median in m/s; NaN if its unit is in doubt. */
    private double speed(Curve curve) {
        UnitResolver.Evidence data = evidence(VP, curve);
        return mnemonics
                .unit(VP.quantity().id(), curve.unit())
                .or(() -> units.certain(VP, data))
                .or(() -> units.certain(VS, data))
                .map(unit -> unit.apply(data.median()))
                .orElse(Double.NaN);
    }

    private boolean hasTwoMeanings(Curve curve) {
        return mnemonics.matches(curve.name(), "").stream()
                        .map(Mnemonics.Match::quantity)
                        .distinct()
                        .count()
                > 1;
    }

    private Optional<Mnemonics.Match> match(Port port, Curve curve) {
        if (Mnemonics.nameKey(curve.name()).equals(Mnemonics.nameKey(port.name())) && !mnemonics.isOverruled(curve)) {
            return Optional.of(new Mnemonics.Match(port.quantity().id(), -1, false, false));
        }

        return port.need() == Port.Need.BY_NAME
                ? Optional.empty()
                : mnemonics.match(port.quantity().id(), curve);
    }

    /** The curves whose names are unknown, but whose unit is one of the port's. */
    private List<Curve> strangers(Port port) {
        return curves.stream()
                .filter(curve -> mnemonics
                                .matches(curve.name(), curve.description())
                                .isEmpty()
                        && !(curve.name().replace('_', ' ') + " " + curve.description())
                                .matches(
                                        "(?i).*(\\b(mud|water|fluid|matrix|solid|particle|dry|correction|stoneley)|grain).*")
                        && mnemonics.unit(port.quantity().id(), curve.unit()).isPresent()
                        && samples(curve) > 0)
                .toList();
    }

    private boolean isPlausible(Port port, Curve curve) {
        return units.fits(port, curve.unit(), UnitResolver.Evidence.medianOf(curve.values()));
    }

    private Optional<Choice> byUnitAlone(Port port) {
        List<Curve> strangers = strangers(port);
        if (!TOLD_BY_UNIT.contains(port.quantity()) || strangers.size() != 1) {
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
        Conversion unit = units.resolve(port, evidence, () -> unitOfVp(port, curve));
        if (unit.isIdentity()
                && Mnemonics.isNoUnit(curve.unit())
                && port.quantity().id().endsWith("-saturation")
                && Statistics.percentile(curve.values(), 90) > 1.05) {
            throw new InputException(Message.of(
                    curve.name() + " has no unit, and runs to "
                            + Numbers.rounded(Statistics.of(curve.values()).max(), 3)
                            + ", which no fraction does. Write % in its heading, or use ",
                    Remedy.unit(port.name(), "%"),
                    "."));
        }
        return unit;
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
                UnitResolver.Evidence.medianOf(curve.values(), port),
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
