package org.clathra.calculators.reservoir;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.Message;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.BorrowedConstants;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.RockSettings;
import org.clathra.calculators.common.SedimentConstants;
import org.clathra.physics.Archie;
import org.clathra.physics.Sediment;
import org.clathra.physics.Statistics;
import org.clathra.physics.rock.GassySediment;
import org.clathra.physics.rock.NaturalGas;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** The saturation of free gas, from the drop in Vp. */
@Component
public final class FreeGas implements Calculator {
    private static final Port RT = Port.optional(
            "rt",
            Quantity.RESISTIVITY,
            "Deep resistivity: a second estimate, which also settles which of two saturations is meant");
    private static final Port TEMPERATURE =
            Port.required("temperature", Quantity.TEMPERATURE, "Formation temperature; it follows from the site");
    private static final Port PORE_PRESSURE =
            Port.required("pore_pressure", Quantity.PORE_PRESSURE, "Pore pressure; it follows from the site");
    private static final Parameter<GassySediment.Mixing> MIXING = Parameter.choice(
                    "mixing", GassySediment.Mixing.class, "How the gas lies; uniform gives the least gas")
            .byDefault("uniform");
    private static final Parameter<Double> EXPONENT = Parameter.number(
                    "brie-exponent",
                    Unit.NONE,
                    Bounds.inclusive(1, 100),
                    "Brie's exponent; more gives less gas, and 40 is about uniform")
            .byDefault(3);
    private static final Parameter<Double> GRAVITY = Parameter.number(
                    "gas-gravity",
                    Unit.NONE,
                    Bounds.inclusive(0.55, 0.9),
                    "The gas's density over that of air; methane unless given")
            .byDefault(NaturalGas.METHANE_GRAVITY)
            .advanced();
    private static final Quantity SATURATION =
            Quantity.of("gas-saturation", "Gas saturation", Unit.FRACTION, Bounds.inclusive(0, 1));
    private static final Output SG = Output.of("sg", SATURATION, "Gas saturation, from Vp");
    private static final Output BY_ARCHIE = Output.of("sg_rt", SATURATION, "Gas or hydrate, from resistivity");
    private static final Output BASELINE =
            Output.of("vp_brine", Quantity.P_VELOCITY, "Vp with only brine in the pores");
    private static final Output MODULUS = Output.of(
            "k_gas",
            Quantity.of("gas-modulus", "Bulk modulus of the gas", Unit.GIGAPASCAL, Bounds.POSITIVE),
            "Bulk modulus of the gas");
    private static final Output DENSITY = Output.of(
            "rho_gas",
            Quantity.of("gas-density", "Density of the gas", Unit.GRAM_PER_CM3, Bounds.POSITIVE),
            "Density of the gas");
    private static final Flag SLIGHT = new Flag(10, "slow by less than the baseline's usual error, so perhaps no gas");
    private static final Flag TOO_SLOW = new Flag(11, "slower than any gas can make it with this mixing");

    /** As a share of Vp. */
    private static final double BASELINE_ERROR = 0.04;

    /** In MPa. */
    private static final double ATMOSPHERE = 0.101;

    private static final Description DESCRIPTION = Description.of("free-gas", "Free gas saturation")
            .menu("Saturation")
            .help(
                    "Finds the gas that slows a loose pack of grains to the observed Vp, by Gassmann's equation, with the gas's properties after Batzle and Wang (1992). The mixing changes the answer tenfold or more. Calibrate the baseline with vp_brine from hydrate-auto.")
            .ports(
                    Ports.VP,
                    RT,
                    Ports.PHI,
                    Ports.VCLAY,
                    Ports.PRESSURE,
                    TEMPERATURE,
                    PORE_PRESSURE,
                    Ports.VP_BRINE,
                    ArchieConstants.RW_CURVE)
            .parameters(MIXING, EXPONENT, GRAVITY)
            .parameters(ArchieConstants.ALL)
            .parameters(RockSettings.withSharedHydrateDensity(SedimentConstants.ALL))
            .outputs(SG, BY_ARCHIE, BASELINE, MODULUS, DENSITY)
            .flags(SLIGHT, TOO_SLOW)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        setup.require(Ports.PRESSURE, "");
        Stream.of(Ports.VP_BRINE, Ports.VCLAY).filter(setup::has).forEach(port -> setup.require(port, ""));
        if (!setup.has(Ports.VCLAY) && !setup.has(Ports.VP_BRINE)) {
            RockSettings.warnOfNoClay(setup);
        }
        if (setup.has(RT)) {
            BorrowedConstants.note(setup, BorrowedConstants.archie(setup));
        }
        if (setup.isSet(EXPONENT) && setup.get(MIXING) != GassySediment.Mixing.BRIE) {
            setup.warn("brie-exponent is used only with mixing=brie.");
        }
        return new Inversion(
                SedimentConstants.read(setup),
                ArchieConstants.read(setup),
                setup.get(MIXING),
                setup.get(EXPONENT),
                setup.get(GRAVITY));
    }

    private record Inversion(
            Sediment sediment, Archie archie, GassySediment.Mixing mixing, double exponent, double gravity)
            implements Computation {
        private NaturalGas gas(Block block, int i) {
            return NaturalGas.at(block.input(PORE_PRESSURE)[i] + ATMOSPHERE, block.input(TEMPERATURE)[i], gravity);
        }

        private GassySediment rock(Block block, int i) {
            return rock(
                    gas(block, i),
                    block.input(Ports.PHI)[i],
                    block.input(Ports.VCLAY)[i],
                    block.input(Ports.PRESSURE)[i]);
        }

        private GassySediment rock(NaturalGas gas, double phi, double clay, double pressure) {
            return new GassySediment(sediment, gas, phi, Double.isNaN(clay) ? 0 : clay, pressure, exponent);
        }

        /** The baseline is the observed Vp's with only brine, or NaN to take the model's. */
        private static double saturation(
                GassySediment rock, GassySediment.Mixing how, double vp, double baseline, double byArchie) {
            return rock.saturation(
                    Double.isNaN(baseline) ? vp / PortCurves.METRES_PER_KM : rock.vp(0, how) * vp / baseline,
                    how,
                    byArchie);
        }

        @Override
        public void compute(Block block) {
            double[] vp = block.input(Ports.VP);
            double[] phi = block.input(Ports.PHI);
            double[] clay = block.input(Ports.VCLAY);
            double[] pressure = block.input(Ports.PRESSURE);
            double[] temperature = block.input(TEMPERATURE);
            double[] porePressure = block.input(PORE_PRESSURE);
            double[] given = block.input(Ports.VP_BRINE);
            double[] rt = block.input(RT);
            double[] rw = block.input(ArchieConstants.RW_CURVE);
            double[] sg = block.output(SG);
            double[] byArchie = block.output(BY_ARCHIE);
            double[] baselines = block.output(BASELINE);
            double[] modulus = block.output(MODULUS);
            double[] density = block.output(DENSITY);
            NaturalGas gas = null;
            for (int i = 0; i < sg.length; i++) {
                if (gas == null || temperature[i] != temperature[i - 1] || porePressure[i] != porePressure[i - 1]) {
                    gas = gas(block, i);
                }
                GassySediment rock = rock(gas, phi[i], clay[i], pressure[i]);
                double baseline = Double.isNaN(given[i]) ? PortCurves.METRES_PER_KM * rock.vp(0, mixing) : given[i];
                byArchie[i] = Double.isNaN(rt[i]) ? Double.NaN : archie.saturation(rt[i], phi[i], rw[i]);
                sg[i] = vp[i] >= baseline ? 0 : saturation(rock, mixing, vp[i], given[i], byArchie[i]);
                baselines[i] = baseline;
                modulus[i] = gas.bulk();
                density[i] = gas.density();
                if (vp[i] < baseline && Double.isNaN(sg[i])) {
                    block.flag(i, TOO_SLOW);
                } else if (sg[i] > 0 && vp[i] > (1 - BASELINE_ERROR) * baseline) {
                    block.flag(i, SLIGHT);
                }
            }
        }

        @Override
        public void summarize(Block log, Findings findings) {
            double[] ratios = Curves.of(log.size(), i -> log.input(Ports.VP)[i] / log.output(BASELINE)[i]);
            double quarter = Statistics.percentile(ratios, 25);
            double most = Statistics.percentile(ratios, 75);
            if (Statistics.of(ratios).count() >= 30
                    && (most < 1 - BASELINE_ERROR / 2 || quarter > 1 + BASELINE_ERROR)) {
                findings.warn(Message.of(
                        "Three quarters of the log are " + (most < 1 ? "slower" : "faster")
                                + " than the baseline, so the gas may read too " + (most < 1 ? "high" : "low")
                                + ". Calibrate it with ",
                        Remedy.port(Ports.VP_BRINE.name(), "hydrate-auto.vp_brine"),
                        "."));
            }
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            Map<GassySediment.Mixing, Series.Tone> tones = Map.of(
                    GassySediment.Mixing.UNIFORM,
                    Series.Tone.WATER,
                    GassySediment.Mixing.PATCHY,
                    Series.Tone.GAS,
                    GassySediment.Mixing.BRIE,
                    Series.Tone.ALTERNATIVE);
            List<Series> curves = Stream.of(
                            GassySediment.Mixing.PATCHY, GassySediment.Mixing.BRIE, GassySediment.Mixing.UNIFORM)
                    .map(how -> Series.line(
                            Parameter.spell(how),
                            tones.getOrDefault(how, Series.Tone.GAS),
                            Curves.of(
                                    log.size(),
                                    i -> saturation(
                                            rock(log, i),
                                            how,
                                            log.input(Ports.VP)[i],
                                            log.input(Ports.VP_BRINE)[i],
                                            log.output(BY_ARCHIE)[i])),
                            log.axis()))
                    .toList();
            findings.add(Figure.tracks(
                    "Vp and free gas",
                    "This run uses " + Parameter.spell(mixing)
                            + " mixing. Uniform mixing is the lower bound. In soft mud, Brie can exceed patchy.",
                    List.of(
                            Panels.observedOverModelled(log, Ports.VP, "Brine", log.output(BASELINE)),
                            new Panel(
                                    Scale.linear("Gas saturation", Unit.FRACTION)
                                            .from(0, Double.NaN),
                                    Scale.DEPTH,
                                    curves))));
        }
    }
}
