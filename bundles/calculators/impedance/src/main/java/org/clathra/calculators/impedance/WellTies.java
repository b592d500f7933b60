package org.clathra.calculators.impedance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clathra.api.Block;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;
import org.clathra.api.survey.SurveyBlock;
import org.clathra.api.survey.SurveyWell;
import org.clathra.api.survey.WellLog;
import org.clathra.physics.tie.StackSpectrum;
import org.clathra.physics.tie.WellTie;

/**
 * Ties each of a run's wells to the stack. The first guides the survey; if it cannot be tied, or ties poorly where another does not,
 * the host is told to start again without it.
 *
 * @param all the guide, and then the others that have the logs for a tie, even if that is poor or they lie outside the survey
 */
record WellTies(List<WellTies.Tied> all) {
    /** A well and its tie. */
    record Tied(SurveyWell well, WellTie tie) {
        Block block() {
            return well.block();
        }
    }

    /**
     * Ties them, and warns of what is doubtful.
     *
     * @param impedance gives a well's log of it
     * @param stack from {@link TieSettings#spectrumOfSediment}
     */
    static WellTies of(
            List<Block> data,
            Function<SurveyWell, double[]> impedance,
            TieSettings settings,
            StackSpectrum stack,
            Findings findings) {
        List<SurveyWell> wells = wellsOf(data);
        List<Tied> tied = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        for (SurveyWell well : wells) {
            boolean guide = rows.isEmpty();
            String prefix = wells.size() > 1 ? well.name() + ": " : "";
            try {
                WellTie tie = settings.tie(
                        well,
                        impedance.apply(well),
                        stack,
                        () -> TieSettings.seafloor(data, stack),
                        guide,
                        warning -> warnings.add(Message.of(prefix, warning)));
                tied.add(new Tied(well, tie));
                if (guide || !tie.isPoor()) {
                    rows.add(TieFindings.row(well, tie, stack.interval(), guide));
                } else if (well.inSurvey()) {
                    warnings.add(Message.of(
                            "The well " + well.name() + " gives no wavelet: ",
                            TieFindings.poor(tie).message()));
                    rows.add(TieFindings.rowWithoutTie(well, "ties poorly"));
                } else {
                    rows.add(TieFindings.rowWithoutTie(well, "outside the survey"));
                }
            } catch (InputException e) {
                if (guide) {
                    throw new SurveyWell.Unusable(well.name(), e);
                }
                warnings.add(Message.of("The well " + well.name() + " is left out: ", e.message()));
                rows.add(TieFindings.rowWithoutTie(well, "left out"));
            }
        }
        Tied guide = tied.get(0);
        if (guide.tie().isPoor() && tied.stream().anyMatch(other -> !other.tie().isPoor())) {
            throw new SurveyWell.Unusable(guide.well().name(), TieFindings.poor(guide.tie()));
        }
        warnings.forEach(findings::warn);
        if (wells.size() > 1) {
            findings.add(TieFindings.table(rows));
        }
        return new WellTies(tied);
    }

    /** On a log, the log itself is the well. */
    private static List<SurveyWell> wellsOf(List<Block> data) {
        List<SurveyWell> ofRun = SurveyBlock.of(data.get(0)).wells();
        if (ofRun.isEmpty() && data.size() > 1) {
            throw new InputException(Message.of(
                    "no trace is at the well. Use ", Remedy.of(Remedy.Kind.WELL_AT), ", inside all the volumes."));
        }
        return ofRun.isEmpty()
                ? List.of(new SurveyWell(
                        "", data.get(0), true, new WellLog(data.get(0).axis(), Map.of())))
                : ofRun;
    }

    /** The guide, and the others that tie well. */
    List<Tied> good() {
        return all.stream()
                .filter(one -> one.equals(guide()) || !one.tie().isPoor())
                .toList();
    }

    Tied guide() {
        return all.get(0);
    }
}
