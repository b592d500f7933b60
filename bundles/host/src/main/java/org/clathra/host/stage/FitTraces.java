package org.clathra.host.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clathra.api.Block;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Port;
import org.clathra.api.Remedy;
import org.clathra.api.survey.SurveyTraces;
import org.clathra.api.survey.SurveyWell;
import org.clathra.formats.Volume;
import org.clathra.host.chain.StepBlock;
import org.clathra.host.chain.Surroundings;
import org.clathra.host.tie.GuideWell;
import org.clathra.host.tie.PlacedWell;
import org.clathra.host.tie.WellSetup;
import org.clathra.host.volume.Route;
import org.clathra.host.volume.Survey;
import org.clathra.host.volume.TraceReader;
import org.clathra.host.volume.WellSources;

/** Chooses and reads what a fit sees of a survey: traces spread over it, and the traces along each well. */
final class FitTraces {
    /** A fit sees at most so many samples, in at most so many traces spread over the survey. */
    private static final int SAMPLES = 200_000;

    private static final int TRACES = 500;

    private final Route route;
    private final List<GuideWell> wells;
    private final Volume lead;

    FitTraces(Route route, List<GuideWell> wells) {
        this.route = route;
        this.wells = wells;
        lead = route.survey().lead();
    }

    /** Some of the lead's traces, evenly apart. */
    static long[] spread(Survey survey) {
        int wanted = Math.max(1, Math.min(TRACES, SAMPLES / survey.axis().count()));
        return survey.lead()
                .spread((int) Math.min(Integer.MAX_VALUE, wanted * survey.lead().traces() / survey.traces()));
    }

    /** The inputs of the step at this index of the plan. The guide well is among them if it lies in the survey. */
    List<Block> inputsOf(int step) {
        TraceReader reader = TraceReader.ofSingleTraces(route, false);
        List<SurveyWell> all = new ArrayList<>();
        List<SurveyWell> seen = Collections.unmodifiableList(all);
        Optional<SurveyTraces> survey = Optional.of(
                (row, column) -> read(route.survey().grid().trace(row, column), step, reader, seen, Optional.empty()));
        for (int index = 0; index < wells.size(); index++) {
            WellSetup well = wells.get(index).setup();
            all.add(new SurveyWell(
                    well.title(),
                    alongWell(index, step, reader, seen, survey),
                    well.inSurvey(),
                    route.logOf(wells.get(index), route.plan().steps().get(step))));
        }
        long atWell = all.isEmpty() || !all.get(0).inSurvey()
                ? -1
                : inLead(wells.get(0).placed().head());
        List<Block> blocks = new ArrayList<>();
        for (long trace : LongStream.concat(Arrays.stream(spread(route.survey())), LongStream.of(atWell))
                .distinct()
                .toArray()) {
            if (trace >= 0 && trace == atWell) {
                blocks.add(all.get(0).block());
            } else {
                read(trace, step, reader, seen, survey).ifPresent(blocks::add);
            }
        }
        return blocks;
    }

    private static Optional<Block> read(
            long trace, int step, TraceReader reader, List<SurveyWell> wells, Optional<SurveyTraces> survey) {
        if (trace < 0 || reader.read(trace, 1) == 0) {
            return Optional.empty();
        }
        StepBlock loaded = reader.select(0).load(step);
        return Optional.of(loaded.copyOfInputs(new Surroundings(Optional.of(loaded.window()), false, wells, survey)));
    }

    /** Wells are placed on the first volume that the user named, which this stage need not read. */
    private long inLead(long trace) {
        Volume placedOn = route.sources().surfaces().lead();
        return placedOn.equals(lead) ? trace : lead.find(placedOn.inline(trace), placedOn.crossline(trace));
    }

    /** The trace at the well head, in which each sample has the inputs of the trace that the well is in there. */
    private Block alongWell(
            int index, int step, TraceReader reader, List<SurveyWell> all, Optional<SurveyTraces> survey) {
        WellSetup setup = wells.get(index).setup();
        PlacedWell well = WellSources.blaming(setup, wells.get(index)::placed);
        long head = inLead(well.head());
        if (head < 0 || reader.read(head, 1) == 0) {
            throw new SurveyWell.Unusable(
                    setup.title(),
                    new InputException(Message.of(
                            "no trace is at the well. Use ",
                            Remedy.of(Remedy.Kind.WELL_AT),
                            ", inside all the volumes.")));
        }
        StepBlock loaded = reader.select(0, index).load(step);
        WellWindow window = new WellWindow(loaded.window());
        Block inputs =
                loaded.copyOfInputs(new Surroundings(Optional.of(window), index == 0 && setup.inSurvey(), all, survey));
        IntStream.range(0, inputs.size())
                .boxed()
                .collect(Collectors.groupingBy(sample -> inLead(well.traceAt(inputs.axis()[sample]))))
                .forEach((trace, samples) -> {
                    if (trace >= 0 && trace != head && reader.read(trace, 1) == 1) {
                        StepBlock there = reader.select(0, index).load(step);
                        window.add(samples, there.window());
                        for (Port port :
                                route.plan().steps().get(step).description().ports()) {
                            samples.forEach(sample -> inputs.input(port)[sample] = there.input(port)[sample]);
                        }
                    }
                });
        return inputs;
    }
}
