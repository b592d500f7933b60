package org.clathra.calculators.common;

import java.util.List;
import org.clathra.api.Bounds;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.physics.Archie;

/** The parameters of Archie's law, with Mallik's values as defaults. */
public final class ArchieConstants {
    public static final Port RW_CURVE =
            Port.optional("rw", Quantity.WATER_RESISTIVITY, "Water resistivity, in place of the parameter rw");
    public static final Parameter<Double> RW = Parameter.number(
                    "rw", Unit.OHM_METRE, Bounds.inclusive(0.001, 1000), "Resistivity of the pore water")
            .byDefault(0.4);
    public static final Parameter<Double> A = Parameter.number(
                    "a", Unit.NONE, Bounds.inclusive(0.1, 10), "Archie's tortuosity factor")
            .byDefault(Archie.MALLIK.a());
    public static final Parameter<Double> M = Parameter.number(
                    "m", Unit.NONE, Bounds.inclusive(0.5, 5), "Archie's cementation exponent")
            .byDefault(Archie.MALLIK.m());
    public static final Parameter<Double> N = Parameter.number(
                    "n", Unit.NONE, Bounds.inclusive(0.5, 10), "Archie's saturation exponent")
            .byDefault(Archie.MALLIK.n());

    public static final List<Parameter<?>> ALL = List.of(RW, A, M, N);

    private ArchieConstants() {}

    public static Archie read(Setup setup) {
        return new Archie(setup.get(A), setup.get(M), setup.get(N));
    }
}
