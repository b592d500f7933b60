package org.clathra.calculators.common;

import java.util.List;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.physics.Material;
import org.clathra.physics.Sediment;
import org.clathra.physics.ShearPrediction;

/** The constants with which Vs is predicted from Vp. */
public record ShearSettings(Sediment sediment, Material grains) {
    /** Not derived from gamma ray unasked: a prediction should not change because a file happens to hold that log. */
    public static final Port VCLAY = Port.ifLogged(
            "vclay", Quantity.CLAY_FRACTION, "Clay fraction; without it the grains are k-grains and g-grains");

    private static final Parameter<Double> K_GRAINS = SedimentConstants.modulus(
            "k-grains", ShearPrediction.SHALY_SAND.bulk(), "Bulk modulus of the grains where there is no clay log");
    private static final Parameter<Double> G_GRAINS = SedimentConstants.modulus(
            "g-grains", ShearPrediction.SHALY_SAND.shear(), "Shear modulus of the grains where there is no clay log");

    public static final List<Parameter<?>> PARAMETERS = List.of(
            K_GRAINS,
            G_GRAINS,
            SedimentConstants.K_QUARTZ,
            SedimentConstants.G_QUARTZ,
            SedimentConstants.K_CLAY,
            SedimentConstants.G_CLAY,
            SedimentConstants.K_BRINE);

    /** The consolidation is m of BGTL. */
    public static ShearSettings read(Setup setup, double consolidation) {
        Sediment typical = Sediment.TYPICAL;
        return new ShearSettings(
                new Sediment(
                        new Material(
                                setup.get(SedimentConstants.K_QUARTZ),
                                setup.get(SedimentConstants.G_QUARTZ),
                                typical.quartz().density()),
                        new Material(
                                setup.get(SedimentConstants.K_CLAY),
                                setup.get(SedimentConstants.G_CLAY),
                                typical.clay().density()),
                        typical.hydrate(),
                        new Material(
                                setup.get(SedimentConstants.K_BRINE),
                                0,
                                typical.brine().density()),
                        typical.contacts(),
                        typical.criticalPorosity(),
                        consolidation),
                new Material(setup.get(K_GRAINS), setup.get(G_GRAINS), ShearPrediction.SHALY_SAND.density()));
    }

    public ShearPrediction newPrediction() {
        return new ShearPrediction(sediment, grains);
    }
}
