package org.clathra.calculators.common;

import java.util.List;
import org.clathra.api.Bounds;
import org.clathra.api.Parameter;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.physics.Material;
import org.clathra.physics.Sediment;

/** The constants of the effective-medium rock models as parameters. */
public final class SedimentConstants {
    public static final Bounds MODULUS = Bounds.inclusive(0.1, 200);

    private static final Sediment TYPICAL = Sediment.TYPICAL;

    public static final Parameter<Double> CONTACTS = number(
            "contacts", Unit.NONE, Bounds.inclusive(2, 20), TYPICAL.contacts(), "Neighbours that each grain touches");
    public static final Parameter<Double> CRITICAL_POROSITY = number(
            "critical-porosity",
            Unit.FRACTION,
            Bounds.inclusive(0.1, 0.9),
            TYPICAL.criticalPorosity(),
            "Porosity of the loose grain pack");
    public static final Parameter<Double> CONSOLIDATION = number(
            "bgtl-m",
            Unit.NONE,
            Bounds.inclusive(0.1, 20),
            TYPICAL.consolidation(),
            "Consolidation in BGTL; more is firmer");
    public static final Parameter<Double> K_QUARTZ =
            modulus("k-quartz", Material.QUARTZ.bulk(), "Bulk modulus of quartz");
    public static final Parameter<Double> G_QUARTZ =
            modulus("g-quartz", Material.QUARTZ.shear(), "Shear modulus of quartz");
    public static final Parameter<Double> K_CLAY = modulus("k-clay", Material.CLAY.bulk(), "Bulk modulus of clay");
    public static final Parameter<Double> G_CLAY = modulus("g-clay", Material.CLAY.shear(), "Shear modulus of clay");
    public static final Parameter<Double> K_HYDRATE =
            modulus("k-hydrate", Material.HYDRATE.bulk(), "Bulk modulus of hydrate");
    public static final Parameter<Double> G_HYDRATE =
            modulus("g-hydrate", Material.HYDRATE.shear(), "Shear modulus of hydrate");
    public static final Parameter<Double> K_BRINE =
            modulus("k-brine", Material.BRINE.bulk(), "Bulk modulus of the pore water");
    public static final Parameter<Double> RHO_QUARTZ = number(
            "rho-quartz",
            Unit.GRAM_PER_CM3,
            DensityConstants.MATRIX.bounds(),
            Material.QUARTZ.density(),
            "Density of quartz");
    public static final Parameter<Double> RHO_CLAY = number(
            "rho-clay",
            Unit.GRAM_PER_CM3,
            DensityConstants.MATRIX.bounds(),
            Material.CLAY.density(),
            "Density of clay");
    public static final Parameter<Double> RHO_BRINE = number(
            "rho-brine",
            Unit.GRAM_PER_CM3,
            DensityConstants.WATER.bounds(),
            Material.BRINE.density(),
            "Density of the brine");

    /** All but the density of hydrate, which the weighted equation declares too. */
    public static final List<Parameter<?>> ALL = List.of(
            CONTACTS,
            CRITICAL_POROSITY,
            CONSOLIDATION,
            K_QUARTZ,
            G_QUARTZ,
            RHO_QUARTZ,
            K_CLAY,
            G_CLAY,
            RHO_CLAY,
            K_HYDRATE,
            G_HYDRATE,
            K_BRINE,
            RHO_BRINE);

    private SedimentConstants() {}

    static Parameter<Double> modulus(String name, double value, String help) {
        return number(name, Unit.GIGAPASCAL, MODULUS, value, help);
    }

    private static Parameter<Double> number(String name, Unit unit, Bounds bounds, double value, String help) {
        return Parameter.number(name, unit, bounds, help).byDefault(value).advanced();
    }

    public static Sediment read(Setup setup) {
        return new Sediment(
                new Material(setup.get(K_QUARTZ), setup.get(G_QUARTZ), setup.get(RHO_QUARTZ)),
                new Material(setup.get(K_CLAY), setup.get(G_CLAY), setup.get(RHO_CLAY)),
                new Material(
                        setup.get(K_HYDRATE),
                        setup.get(G_HYDRATE),
                        setup.find(DensityConstants.HYDRATE).orElse(Material.HYDRATE.density())),
                new Material(setup.get(K_BRINE), 0, setup.get(RHO_BRINE)),
                setup.get(CONTACTS),
                setup.get(CRITICAL_POROSITY),
                setup.get(CONSOLIDATION));
    }
}
