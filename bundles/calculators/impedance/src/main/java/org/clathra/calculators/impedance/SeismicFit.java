package org.clathra.calculators.impedance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;
import org.clathra.api.survey.SurveyBlock;
import org.clathra.api.survey.SurveyWell;
import org.clathra.api.survey.Window;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.RockSettings;
import org.clathra.physics.Statistics;
import org.clathra.physics.seismic.CalibrationWell;
import org.clathra.physics.seismic.SeafloorEchoes;
import org.clathra.physics.seismic.SlowCube;
import org.clathra.physics.seismic.StackTrace;
import org.clathra.physics.seismic.SurveyCalibration;
import org.clathra.physics.seismic.TraceGain;
import org.clathra.physics.seismic.TraceLattice;
import org.clathra.physics.seismic.TraceReading;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.StackSpectrum;
import org.clathra.physics.tie.WellTie;

/**
 * Learns at the wells what hydrate-seismic needs. As a computation it can only be fitted.
 *
 * @param rock the user's model, if one was chosen
 */
record SeismicFit(
        TieSettings tying, Optional<RockSettings> rock, TracePorts ports, double cubeError, SiteKnowledge site)
        implements Computation {
    @Override
    public Computation fit(List<Block> data, Findings findings) {
        StackSpectrum stack = TieSettings.spectrumOfSediment(data);
        checkZone(data, stack);
        Map<String, WellReading> logs = new HashMap<>();
        WellTies ties = WellTies.of(
                data,
                well -> logs.computeIfAbsent(well.name(), name -> new WellReading(well))
                        .impedance(stack.period(), log -> misfit(well, log, stack)),
                tying,
                stack,
                findings);
        Block guide = ties.guide().block();
        TraceReading reading = new TraceReading(
                stack, site.zoneFollowsWell() ? ties.guide().tie().shift() : 0, TraceGain.UNKNOWN);
        List<CalibrationWell> wells = prepared(ties, logs, reading, findings);
        List<StackTrace> survey = data.stream().map(ports::trace).toList();
        checkCube(survey);
        SeismicFindings.warnIfCut(survey, stack, findings);
        long holed =
                survey.stream().filter(trace -> trace.hasHole(stack.interval())).count();
        // Where most traces lack a part, that is the survey's own limit, and the rest of each trace is all that there
        // is to read.
        boolean needsWholeZone = 2 * holed < survey.size();
        SeismicFindings.warnOfHoles(holed, survey.size(), needsWholeZone, findings);
        SeismicFindings.warnIfUneven(SeafloorEchoes.of(wells.get(0).trace(), survey, stack), findings);
        SurveyCalibration calibration = SurveyCalibration.of(
                wells,
                reading,
                survey,
                followed(SurveyBlock.of(guide)),
                new SurveyCalibration.Choices(
                        tying.scale(),
                        rock.map(RockSettings::model),
                        ports.cube().map(port -> new SlowCube(port.equals(HydrateSeismic.AI), cubeError)),
                        ports.porosityIsGiven(),
                        guide.input(Ports.VCLAY),
                        guide.input(Ports.PRESSURE)));
        new SeismicFindings(wells, calibration, rock.map(RockSettings::id), stack).addTo(findings, survey);
        SeismicWellFindings.add(calibration, guide.axis(), findings);
        return new SeismicHydrate(calibration.model(), ports, needsWholeZone);
    }

    /** The share of the trace's energy that a log's tie leaves unexplained; all of it if the tie is poor, or the log too short for one. */
    private double misfit(SurveyWell well, double[] impedance, StackSpectrum stack) {
        try {
            WellTie tie = tying.tie(well, impedance, stack, Optional::empty, false, warning -> {});
            return tie.isPoor() ? 1 : 1 - tie.correlation() * tie.correlation();
        } catch (InputException tooShort) {
            return 1;
        }
    }

    private Optional<SurveyCalibration.Followed> followed(SurveyBlock block) {
        Window.Layout layout = block.window().layout();
        return block.survey()
                .flatMap(traces -> TraceLattice.of(
                                layout.rows(), layout.columns(), layout.rowSpacing(), layout.columnSpacing())
                        .map(lattice -> new SurveyCalibration.Followed(
                                lattice,
                                (row, column) -> traces.read(row, column)
                                        .map(ports::trace)
                                        .filter(StackTrace::isLive))));
    }

    /** The first must serve. Any other that cannot is left out. */
    private List<CalibrationWell> prepared(
            WellTies ties, Map<String, WellReading> logs, TraceReading reading, Findings findings) {
        StackTrace first = ports.trace(ties.guide().block());
        List<CalibrationWell> wells = new ArrayList<>();
        for (WellTies.Tied tied : ties.all()) {
            String name = tied.well().name();
            WellReading own = Objects.requireNonNull(logs.get(name));
            try {
                wells.add(own.prepared(
                        new CalibrationWell.Placing(
                                name, ports.trace(tied.block()), tied.well().inSurvey(), tied.tie(), first),
                        reading,
                        site));
                String called = ties.all().size() > 1 ? name : "the well";
                SeismicFindings.warnOfGaps(called, own.gaps(), findings);
                SeismicFindings.warnOfUnread(called, own.unread(), findings);
                SeismicFindings.noteWashouts(called, own.shareMended(), findings);
            } catch (CalibrationWell.Unfit e) {
                if (wells.isEmpty()) {
                    throw new SurveyWell.Unusable(name, new InputException(words(e.lack()), e));
                }
                findings.warn(Message.of("The well " + name + " is left out: ", words(e.lack())));
            }
        }
        return wells;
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

    private void checkCube(List<StackTrace> survey) {
        if (ports.cube().isPresent()
                && survey.stream().allMatch(trace -> Statistics.of(trace.cube()).count() == 0)) {
            throw new InputException(ports.cube().get().name()
                    + " has no values on the stack's traces. Leave it out, or fill the cube.");
        }
    }

    private static Message words(CalibrationWell.Lack lack) {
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
        };
    }

    @Override
    public void compute(Block block) {
        throw new IllegalStateException("hydrate-seismic must be fitted first");
    }
}
