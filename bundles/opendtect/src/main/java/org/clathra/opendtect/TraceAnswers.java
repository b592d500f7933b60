package org.clathra.opendtect;

import java.util.Arrays;
import java.util.List;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.host.TraceJob;

/** Computes the requests of one run of an attribute, with the dialog's values and in the survey's units. */
final class TraceAnswers {
    /** A shorter request is a time slice or a horizon, unless the cube itself is that short. */
    private static final int FEWEST_SAMPLES = 16;

    /** This calculator reads its neighbours in the trace only to learn how thick a sample is, which the stream tells. */
    private static final String NEEDS_ONLY_THICKNESS = "gas-in-place";

    private final TraceJob job;
    private final StreamHeader header;
    private final List<String> ofWholeTraces;
    private final int marginAbove;
    private final Messages messages;

    /** In ms or m. */
    private final double step;

    /**
     * One request.
     *
     * @param first the number of its first wanted sample, counted from a time or a depth of 0
     * @param traces by input, then inline by inline
     */
    record Request(int first, int inline, int crossline, List<List<double[]>> traces) {}

    TraceAnswers(Attribute attribute, HostSettings settings, StreamHeader header, Messages messages) {
        this.header = header;
        this.messages = messages;
        Dictionary dictionary = attribute.dictionary();
        dictionary.checkSame(settings, header.inputs(), header.outputs());
        job = attribute.planFor(header.domain(), settings);
        ofWholeTraces = job.calculatorsOfWholeTraces();
        marginAbove = settings.marginAbove();
        boolean inTime = header.domain() == Domain.TIME;
        DepthUnit unit = inTime ? DepthUnit.METRE : depthUnit(dictionary, settings);
        step = Dictionary.zStep(settings).orElse(header.step() * (inTime ? 1000 : 1)) * unit.toMetres(1);
        if (unit == DepthUnit.FOOT) {
            dictionary
                    .lengthsTyped(settings)
                    .forEach(label -> messages.warn("The survey is in feet, but the field " + label + " is in m."));
        }
    }

    private DepthUnit depthUnit(Dictionary dictionary, HostSettings settings) {
        return SurveyFile.depthUnit(settings.surveyFolder()).orElseGet(() -> {
            DepthUnit shown = dictionary.depthUnit(settings);
            if (!ofWholeTraces.isEmpty()) {
                messages.warn("The survey's file .survey could not be read, so its depths are taken to be in "
                        + shown.unit().symbol() + ", as the field " + Dictionary.DEPTH_UNIT + " says.");
            }
            return shown;
        });
    }

    /** By output. The arrays may be longer than the request. */
    List<double[]> to(Request request) {
        int samples = request.traces().get(0).get(0).length;
        if (header.wholeTrace() == 0 || samples < header.wholeTrace()) {
            ofWholeTraces.stream()
                    .filter(id -> !id.equals(NEEDS_ONLY_THICKNESS))
                    .findFirst()
                    .ifPresent(id -> doubtPart(id, samples));
        }
        // A lone sample has no thickness, so it is given a twin below it.
        List<List<double[]>> traces = samples > 1 || ofWholeTraces.isEmpty()
                ? request.traces()
                : request.traces().stream()
                        .map(ofInput -> ofInput.stream()
                                .map(trace -> new double[] {trace[0], trace[0]})
                                .toList())
                        .toList();
        double[] axis = new double[traces.get(0).get(0).length];
        Arrays.setAll(axis, i -> ((double) request.first() + marginAbove + i) * step);
        return job.computeMiddle(
                axis,
                new TraceJob.Patch(
                        request.inline(),
                        request.crossline(),
                        header.inlines(),
                        header.crosslines(),
                        header.inlineSpacing(),
                        header.crosslineSpacing(),
                        traces));
    }

    /** A host with the short header does not say how long a trace is, so there only a very short request is noticed. */
    private void doubtPart(String calculator, int samples) {
        if (samples < FEWEST_SAMPLES) {
            throw new InputException(
                    calculator
                            + " needs whole traces, and on a time slice or a horizon OpendTect sends only a sample or a few. Create a volume of this attribute, and show that there.");
        }
        if (header.wholeTrace() > 0) {
            messages.warn(
                    calculator
                            + " is sent only a part of each trace, and its result depends on the rest. Show the whole range of depth or time, or create a volume of this attribute.");
        }
    }
}
