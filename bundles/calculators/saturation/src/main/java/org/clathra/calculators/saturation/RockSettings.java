package org.clathra.calculators.saturation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Parameter;
import org.clathra.api.Setup;
import org.clathra.calculators.common.BorrowedConstants;
import org.clathra.calculators.common.DensityConstants;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.SedimentConstants;
import org.clathra.calculators.common.WeightedConstants;
import org.clathra.physics.Bgtl;
import org.clathra.physics.GrainPack;
import org.clathra.physics.RockModel;
import org.clathra.physics.Sediment;

/**
 * The choice of rock model, and its constants.
 *
 * @param hasClay whether the port vclay is read
 */
record RockSettings(Model kind, RockModel model, boolean hasClay) {
    enum Model {
        WEIGHTED_EQUATION,
        LOAD_BEARING,
        PORE_FILLING,
        BGTL
    }

    private static final Parameter<Model> MODEL = Parameter.choice(
                    "model", Model.class, "The rock model; all but the first need the effective pressure")
            .byDefault("weighted-equation");

    static final List<Parameter<?>> PARAMETERS = Stream.of(
                    List.<Parameter<?>>of(MODEL), WeightedConstants.ALL, SedimentConstants.ALL)
            .flatMap(List::stream)
            .<Parameter<?>>map(parameter -> parameter.equals(DensityConstants.HYDRATE)
                    ? parameter.otherwise("0.91 in the weighted equation, else 0.9")
                    : parameter)
            .toList();

    static RockSettings read(Setup setup) {
        Model kind = setup.get(MODEL);
        warnOfOtherModels(setup, kind);
        if (kind == Model.WEIGHTED_EQUATION) {
            setup.ignore(Ports.VCLAY);
            setup.ignore(Ports.PRESSURE);
            BorrowedConstants.note(setup, List.of(WeightedConstants.WEIGHT, WeightedConstants.MATRIX));
            return new RockSettings(kind, WeightedConstants.read(setup), false);
        }
        setup.require(Ports.PRESSURE, "model=" + Parameter.spell(kind));
        if (setup.has(Ports.VCLAY)) {
            setup.require(Ports.VCLAY, "");
        } else {
            setup.warn("There is no clay fraction, so the grains are taken as quartz. Give one with --in vclay=0.3.");
        }
        Sediment sediment = SedimentConstants.read(setup);
        RockModel model = kind == Model.BGTL ? new Bgtl(sediment) : new GrainPack(sediment, kind == Model.LOAD_BEARING);
        return new RockSettings(kind, model, setup.has(Ports.VCLAY));
    }

    private static void warnOfOtherModels(Setup setup, Model kind) {
        String unused = (kind == Model.WEIGHTED_EQUATION ? SedimentConstants.ALL : WeightedConstants.ALL)
                .stream()
                        .filter(parameter -> setup.isSet(parameter) && !parameter.equals(DensityConstants.HYDRATE))
                        .map(Parameter::name)
                        .collect(Collectors.joining(", "));
        if (!unused.isEmpty()) {
            setup.warn("model=" + Parameter.spell(kind) + " does not use " + unused + ".");
        }
    }

    double clay(double[] vclay, int sample) {
        return hasClay ? vclay[sample] : 0;
    }
}
