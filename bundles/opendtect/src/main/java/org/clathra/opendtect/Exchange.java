package org.clathra.opendtect;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.host.TraceJob;
import org.jspecify.annotations.Nullable;

/** The binary stream: a header once, then for each trace a request and its reply, in this machine's byte order. */
public final class Exchange {
    private static final int TRACE_HEADER = 16;
    private static final int MOST_VALUES = 1 << 26;
    private static final float DIP_FACTOR_IN_DEPTH = 1e3f;

    private final InputStream in;
    private final OutputStream out;
    private final Messages messages;

    public Exchange(InputStream in, OutputStream out, Messages messages) {
        this.in = new BufferedInputStream(in);
        this.out = out;
        this.messages = messages;
    }

    /**
     * Answers until the input ends. A child that dies leaves stale numbers in OpendTect's result, so a failure to plan or
     * to compute is reported once and answered with undefined samples.
     *
     * @param described the plan from which the dialog was made
     * @param trueStep that of the samples, if the user says that it is not the survey's
     */
    public void serve(
            int headerBytes,
            TraceJob described,
            Function<Domain, TraceJob> planner,
            DepthUnit depthUnit,
            Supplier<OptionalDouble> trueStep)
            throws IOException {
        ByteBuffer header = read(headerBytes);
        if (header == null) {
            return;
        }
        int traces = header.getInt(0);
        int inputs = header.getInt(4);
        int outputs = header.getInt(8);
        if (traces < 1
                || inputs != described.inputs().size()
                || outputs != described.outputNames().size()) {
            throw new InputException("OpendTect has " + inputs + " inputs and " + outputs
                    + " outputs, but the script has " + described.inputs().size() + " and "
                    + described.outputNames().size() + ". Choose the script again in its dialog.");
        }
        Domain domain = header.getFloat(36) == DIP_FACTOR_IN_DEPTH ? Domain.DEPTH : Domain.TIME;
        double surveyStep =
                Double.parseDouble(Float.toString(header.getFloat(20))) * (domain == Domain.TIME ? 1000 : 1);
        double step = attempt(trueStep).orElse(OptionalDouble.empty()).orElse(surveyStep) * domain.scale(depthUnit);
        Optional<TraceJob> job = attempt(() -> planner.apply(domain));
        for (ByteBuffer request = read(TRACE_HEADER); request != null; request = read(TRACE_HEADER)) {
            int samples = request.getInt(0);
            int first = request.getInt(4);
            if (samples < 1 || (long) samples * traces * inputs > MOST_VALUES) {
                throw new InputException(
                        "a request for " + samples
                                + " samples makes no sense. Write the script with --header 40 for ExternalAttrib up to 7.0.6, and 44 after.");
            }
            ByteBuffer block = read(Float.BYTES * samples * traces * inputs);
            if (block == null) {
                return;
            }
            double[] axis = IntStream.range(0, samples)
                    .mapToDouble(i -> (first + i) * step)
                    .toArray();
            List<double[]> centres = IntStream.range(0, inputs)
                    .mapToObj(input -> trace(block, input * traces + traces / 2, samples))
                    .toList();
            reply(job.flatMap(planned -> attempt(() -> planned.compute(axis, centres))), outputs, samples);
        }
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RuntimeException | LinkageError e) {
            messages.warn(Message.of(
                    "The result is undefined: ", e instanceof InputException refusal ? refusal.message() : e));
            return Optional.empty();
        }
    }

    /** Zero needs no care here: the host blanks it wherever the quantity cannot be zero. */
    private static double[] trace(ByteBuffer block, int number, int samples) {
        return IntStream.range(0, samples)
                .mapToDouble(i -> block.getFloat(Float.BYTES * (number * samples + i)))
                .map(value -> Math.abs(value) < Dictionary.UNDEFINED / 2 ? value : Double.NaN)
                .toArray();
    }

    private void reply(Optional<List<double[]>> results, int outputs, int samples) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * outputs * samples).order(ByteOrder.nativeOrder());
        for (int output = 0; output < outputs; output++) {
            for (int i = 0; i < samples; i++) {
                float value = results.isPresent() ? (float) results.get().get(output)[i] : Float.NaN;
                bytes.putFloat(Float.isFinite(value) ? value : Dictionary.UNDEFINED);
            }
        }
        out.write(bytes.array());
        out.flush();
    }

    private @Nullable ByteBuffer read(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        return bytes.length < count ? null : ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }
}
