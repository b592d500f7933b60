package org.clathra.host.log;

import java.util.ArrayList;
import java.util.List;
import org.clathra.api.Block;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.host.chain.StepChain;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.chain.TracePass;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;

/** The figures of a run on a well. */
final class LogFigures {
    private LogFigures() {}

    /** Each step that the user asked for draws its own, or else gets tracks of its inputs and outputs. */
    static void add(StepChain chain, TracePass pass, List<StepFindings> findings) {
        for (int index = 0; index < findings.size(); index++) {
            Step step = chain.plan().steps().get(index);
            StepFindings own = findings.get(index);
            int before = own.figures().size();
            if (!step.derived()) {
                chain.illustrate(index, pass, own);
                if (own.figures().size() == before) {
                    own.add(tracks(step, pass.block(index)));
                }
            }
        }
    }

    private static Figure tracks(Step step, Block log) {
        List<Panel> tracks = new ArrayList<>();
        for (Port port : step.description().ports()) {
            Source source = step.sources().get(port.name());
            if (source != null
                    && !(source instanceof Source.Constant)
                    && !port.quantity().equals(Quantity.DEPTH)) {
                tracks.add(Panel.track(
                        Scale.of(port.name(), port.quantity()),
                        Series.line("Input", Series.Tone.OBSERVED, log.input(port), log.axis())));
            }
        }
        for (Output output : step.description().outputs()) {
            if (!output.equals(Output.FLAG)) {
                tracks.add(Panel.track(
                        Scale.of(output.name(), output.quantity()),
                        Series.line("Output", Series.Tone.MODELLED, log.output(output), log.axis())));
            }
        }
        return Figure.tracks("Inputs and outputs", "", tracks);
    }
}
