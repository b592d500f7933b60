package org.clathra.calculators.impedance;

import java.util.List;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Port;
import org.clathra.api.Remedy;
import org.clathra.api.survey.SurveyWell;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.RockSettings;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.seismic.BedCalibration;
import org.clathra.physics.seismic.SeafloorEchoes;
import org.clathra.physics.seismic.SlowCube;
import org.clathra.physics.seismic.StackTrace;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.StackSpectrum;
import org.clathra.physics.tie.WellTie;

/**
 * Learns at the well what hydrate-seismic needs. As a computation it can only be fitted.
 *
 * @param rock the user's model, if one was chosen
 * @param cube the port that gives the low frequencies, if any
 * @param zoneFollowsWell whether the stability zone comes from the well's depths, and so moves with the tie
 */
record SeismicFit(
        TieSettings tying, Optional<RockSettings> rock, Optional<Port> cube, double cubeError, boolean zoneFollowsWell)
        implements Computation {

    @Override
    public Computation fit(List<Block> data, Findings findings) {
        StackSpectrum stack = TieSettings.spectrumOfSediment(data);
        checkZone(data, stack);
        WellTies.Tied guide = WellTies.of(
                        data,
                        block -> Vectors.times(
                                block.input(HydrateSeismic.WELL_VP), block.input(HydrateSeismic.WELL_RHOB)),
                        tying,
                        stack,
                        findings)
                .guide();
        Block well = guide.block();
        WellTie tie = guide.tie();
        List<StackTrace> survey =
                data.stream().map(block -> HydrateSeismic.trace(block, cube)).toList();
        BedCalibration.Well logs = new BedCalibration.Well(
                HydrateSeismic.trace(well, cube),
                well.input(HydrateSeismic.WELL_VP),
                well.input(HydrateSeismic.WELL_RHOB),
                well.input(HydrateSeismic.WELL_RT),
                well.input(HydrateSeismic.WELL_SH),
                well.input(Ports.VCLAY),
                well.input(Ports.PRESSURE),
                guide.well().inSurvey());
        SeismicFindings.warnIfUneven(SeafloorEchoes.of(logs.trace(), survey, stack), findings);

        BedCalibration calibration;
        try {
            calibration = BedCalibration.of(
                    logs,
                    tie,
                    stack,
                    survey,
                    new BedCalibration.Choices(
                            tying.scale(),
                            rock.map(RockSettings::model),
                            cube.map(port -> new SlowCube(port.equals(HydrateSeismic.AI), cubeError)),
                            zoneFollowsWell));
        } catch (BedCalibration.Unfit e) {
            throw new SurveyWell.Unusable(guide.well().name(), new InputException(words(e.lack()), e));
        }
        new SeismicFindings(well, tie, calibration, rock.map(RockSettings::id)).addTo(findings, cube.isPresent());
        return new SeismicBeds(
                calibration.reading(),
                calibration.pseudo().inversion(),
                calibration.column(),
                cube,
                calibration.errors(),
                calibration.lowFactor());
    }

    private static void checkZone(List<Block> data, StackSpectrum stack) {
        double most = Statistics.of(PortCurves.join(
                        data,
                        block -> stack.inSediment(
                                Curves.where(
                                        block.input(HydrateSeismic.STABLE),
                                        i -> !Double.isNaN(block.input(TieSettings.STACK)[i])),
                                block.input(TieSettings.BELOW_SEAFLOOR))))
                .max();
        if (most < 0.5) {
            throw new InputException(
                    "no part of the stack lies inside the stability zone. Check the site or the BSR, which is in ms of two-way time.");
        }
    }

    private Message words(BedCalibration.Lack lack) {
        return switch (lack) {
            case BASE_OF_STABILITY ->
                Message.of(
                        "at the well the base of stability is not known, as its surface has no pick there. Pick it at the well, or give the site.");
            case BACKGROUND ->
                Message.of(
                        "the well has too little water-bearing section, or no reflections, to calibrate the stack. Widen ",
                        Remedy.of(Remedy.Kind.TOP),
                        " and ",
                        Remedy.of(Remedy.Kind.BASE),
                        ", or check its logs.");
            case CUBE ->
                Message.of(
                        cube.orElseThrow().name()
                                + " has no values at the well, so its bias is not known. Leave it out, or fill the cube there.");
        };
    }

    @Override
    public void compute(Block block) {
        throw new IllegalStateException("hydrate-seismic must be fitted first");
    }
}
