package org.clathra.host.volume;

import java.util.Optional;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.Volume;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.names.UnitResolver;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a volume's samples, for which SEG-Y has no field. */
final class VolumeUnits {
    /** The velocity of water in ft/s, rounded down. */
    private static final double WATER_IN_FEET = 4700;

    private final Mnemonics mnemonics;
    private final UnitResolver units;
    private final Messages messages;

    VolumeUnits(Mnemonics mnemonics, Messages messages) {
        this.mnemonics = mnemonics;
        this.messages = messages;
        units = new UnitResolver(mnemonics, messages);
    }

    /** The port's own is taken if the values allow it. */
    Conversion of(Port port, Volume volume, @Nullable String chosen) {
        if (mnemonics.units(port.quantity().id()).isEmpty() && chosen == null) {
            return Conversion.identity(port.quantity().unit().symbol());
        }
        double median = UnitResolver.Evidence.medianOf(volume.someSamples(), port);
        String stored = volume.facts().getOrDefault("unit", "");
        UnitResolver.Evidence evidence = new UnitResolver.Evidence(volume.name(), stored, median, false);
        if (chosen != null) {
            return units.chosen(port, chosen, evidence);
        }
        if (mnemonics.hasForeignUnit(port.quantity().id(), Curve.of("", stored, "", new double[0]))) {
            throw new InputException(volume.name() + " is in " + stored + ", which is no unit of " + port.name()
                    + ". Bind another volume.");
        }
        String own = port.quantity().unit().symbol();
        String usual = (volume.lengthUnit() == DepthUnit.FOOT || volume.statesFeetPerSecond())
                        && units.fits(port, "ft/s", median)
                ? "ft/s"
                : own;
        if (stored.isEmpty() && units.fits(port, usual, median)) {
            if (usual.equals(own) && port.quantity().equals(Quantity.P_VELOCITY) && median > WATER_IN_FEET) {
                messages.warn(Message.of(
                        volume.name() + " is around " + Numbers.rounded(median, 3)
                                + ", and is taken to be in m/s, as for hard rock. For sediment it would be ",
                        Remedy.unit(port.name(), "ft/s"),
                        "."));
            }
            return units.chosen(port, usual, evidence);
        }
        double asIeee = UnitResolver.Evidence.medianOf(volume.samplesIfIeee());
        if (!Double.isNaN(asIeee)
                && units.fits(port, own, asIeee)
                && units.certain(port, evidence).isEmpty()) {
            throw new InputException(Message.of(
                    volume.name() + " is declared as IBM floats, which gives " + port.name()
                            + " around " + Numbers.rounded(median, 3) + "; as IEEE it is " + Numbers.rounded(asIeee, 3)
                            + ". Use ",
                    Remedy.of(Remedy.Kind.IEEE),
                    ", or ",
                    Remedy.unit(port.name()),
                    "."));
        }
        return units.resolve(port, evidence, Optional::empty);
    }
}
