package org.clathra.calculators.common;

import org.clathra.api.Port;
import org.clathra.api.Quantity;

/** The inputs that many calculators share. */
public final class Ports {
    public static final Port VP = Port.required("vp", Quantity.P_VELOCITY, "P velocity, or slowness");
    public static final Port VS = Port.required("vs", Quantity.S_VELOCITY, "S velocity, or slowness");
    public static final Port RT = Port.required("rt", Quantity.RESISTIVITY, "Deep (true) resistivity");
    public static final Port PHI = Port.required("phi", Quantity.POROSITY, "Total porosity, hydrate included");
    public static final Port RHOB = Port.required("rhob", Quantity.DENSITY, "Bulk density");

    private Ports() {}

    public static Port optional(Port port) {
        return Port.optional(port.name(), port.quantity(), port.help());
    }
}
