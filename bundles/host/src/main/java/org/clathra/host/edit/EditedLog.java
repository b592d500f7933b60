package org.clathra.host.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.Trajectory;
import org.clathra.physics.signal.Curves;

/** A well as an edit sees it: with all earlier edits made. */
record EditedLog(IndexedLog well, DepthUnit depthUnit, Mnemonics mnemonics, Messages messages) {
    static final Port DENSITY = Port.required("rhob", Quantity.DENSITY, "");
    static final Port RESISTIVITY = Port.required("rt", Quantity.RESISTIVITY, "");
    static final Port VP = Port.required("vp", Quantity.P_VELOCITY, "");
    static final Port GAMMA_RAY = Port.required("gr", Quantity.GAMMA_RAY, "");

    /** Their names stand for whichever curve a calculator would take, so that one workflow fits wells that name them differently. */
    private static final List<Port> USUAL = List.of(
            DENSITY,
            RESISTIVITY,
            VP,
            GAMMA_RAY,
            Port.required("vs", Quantity.S_VELOCITY, ""),
            Port.required("phi", Quantity.POROSITY, ""));

    /** In m or ms. */
    double[] axis() {
        return well.axis();
    }

    private CurveFinder finder() {
        return new CurveFinder(well.curves(), mnemonics, messages);
    }

    Optional<Curve> find(Port port) {
        return finder().find(port, false).map(CurveFinder.Choice::curve);
    }

    /** The parameter is the one through which the user chose it. */
    Curve named(String name, String parameter) {
        return USUAL.stream()
                .filter(port -> port.name().equalsIgnoreCase(name)
                        && CurveNames.find(well.curves(), name).isEmpty())
                .flatMap(port -> find(port).stream())
                .findFirst()
                .orElseGet(() -> finder().named(name, "'" + parameter + "'", Remedy.parameter(parameter)));
    }

    List<Curve> several(String names) {
        return several(names, EditScope.CURVES.name());
    }

    List<Curve> several(String names, String parameter) {
        if (CurveNames.find(well.curves(), names).isPresent()) {
            return List.of(named(names, parameter));
        }
        return names.equalsIgnoreCase("all")
                ? well.curves().stream()
                        .filter(curve -> curve.hasNumbers()
                                && !curve.name().startsWith(CurveNames.EDITED)
                                && !Trajectory.isOfPath(curve, mnemonics))
                        .toList()
                : Stream.of(names.split(",", -1))
                        .map(name -> named(name.strip(), parameter))
                        .distinct()
                        .toList();
    }

    Conversion unit(Port port, Curve curve) {
        return finder().unit(port, curve, null);
    }

    boolean isResistivity(Curve curve) {
        return finder().others(RESISTIVITY, null).contains(curve);
    }

    /** Resistivity spans decades, so it is filtered in its logarithm. Samples that the filter leaves keep every digit, and those not above 0 are blanked. */
    double[] filtered(Curve curve, UnaryOperator<double[]> filter) {
        if (!isResistivity(curve)) {
            return filter.apply(curve.values());
        }
        double[] before = Curves.map(curve.values(), value -> value > 0 ? Math.log(value) : Double.NaN);
        double[] after = filter.apply(before);
        return Curves.of(before.length, i -> after[i] == before[i] ? curve.values()[i] : Math.exp(after[i]));
    }

    /** A window that holds one sample would change nothing. */
    void checkWindow(double length) {
        if (length < 2 * well.step()) {
            throw new InputException(Message.of(
                    "a length of " + Numbers.rounded(length, 3) + " holds no more than one sample. Give at least "
                            + Numbers.rounded(2.05 * well.step(), 3) + " with ",
                    Remedy.parameter("length"),
                    "."));
        }
    }
}
