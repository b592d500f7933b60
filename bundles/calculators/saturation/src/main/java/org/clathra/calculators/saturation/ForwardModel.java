package org.clathra.calculators.saturation;

import java.util.List;
import java.util.Set;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Flag;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.BorrowedConstants;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.RockModels;
import org.clathra.calculators.common.RockSettings;
import org.clathra.physics.Archie;
import org.clathra.physics.Elastic;
import org.clathra.physics.Saturation;
import org.clathra.rocks.RockModelProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The logs that a sediment of known make-up would give. */
@Component
public final class ForwardModel implements Calculator {
    private static final Port SH = Port.optional("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation; 0 without it");
    private static final Output VP = Output.of("vp", Quantity.P_VELOCITY, "P velocity");
    private static final Output VS = Output.of("vs", Quantity.S_VELOCITY, "S velocity");
    private static final Output RHOB = Output.of("rhob", Quantity.DENSITY, "Bulk density");
    private static final Output RT = Output.of("rt", Quantity.RESISTIVITY, "Resistivity, by Archie's law");

    private final RockModels models;
    private final Description description;

    /** With the rock models on the class path or the module path. */
    public ForwardModel() {
        this(RockModels.outsideOsgi());
    }

    /** In OSGi the calculator is made anew whenever a rock model comes or goes, as its description then changes. */
    @Activate
    public ForwardModel(
            @Reference(policyOption = ReferencePolicyOption.GREEDY, cardinality = ReferenceCardinality.AT_LEAST_ONE)
                    List<RockModelProvider> providers) {
        models = new RockModels(providers, Set.of("phi", "sh", "vclay", "pressure", "rw", "a", "m", "n"));
        description = Description.of("rock-model", "Logs from a rock model")
                .menu("Saturation")
                .help(
                        "Models velocities, density and resistivity from porosity and saturation. With no saturation it gives "
                                + "the water-bearing baselines against which hydrate stands out.")
                .ports(Ports.PHI, SH, Ports.VCLAY, Ports.PRESSURE, ArchieConstants.RW_CURVE)
                .parameters(models.parameters())
                .parameters(ArchieConstants.ALL)
                .outputs(VP, VS, RHOB, RT)
                .build();
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Computation prepare(Setup setup) {
        RockSettings settings = RockSettings.read(setup, models);
        Archie archie = ArchieConstants.read(setup);
        BorrowedConstants.note(setup, BorrowedConstants.archie(setup));
        boolean withHydrate = setup.has(SH);
        return block -> {
            double[] phi = block.input(Ports.PHI);
            double[] sh = block.input(SH);
            double[] vclay = block.input(Ports.VCLAY);
            double[] pressure = block.input(Ports.PRESSURE);
            double[] rw = block.input(ArchieConstants.RW_CURVE);
            double[] vp = block.output(VP);
            double[] vs = block.output(VS);
            double[] rhob = block.output(RHOB);
            double[] rt = block.output(RT);
            Elastic rock = new Elastic();
            for (int i = 0; i < phi.length; i++) {
                double saturation = withHydrate ? Saturation.clamp(sh[i]) : 0;
                settings.model().evaluate(phi[i], saturation, settings.clay(vclay, i), pressure[i], rock);
                vp[i] = PortCurves.METRES_PER_KM * rock.vp();
                vs[i] = PortCurves.METRES_PER_KM * rock.vs();
                rhob[i] = rock.density();
                rt[i] = archie.resistivity(phi[i], saturation, rw[i]);
                if (Double.isNaN(rw[i]) && !Double.isNaN(vp[i])) {
                    block.flag(i, Flag.PARTIAL_INPUT);
                }
            }
        };
    }
}
