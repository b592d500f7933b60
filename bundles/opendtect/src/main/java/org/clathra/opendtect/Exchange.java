package org.clathra.opendtect;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.jspecify.annotations.Nullable;

/** The binary stream: a header once, then for each trace a request and its reply, in this machine's byte order. */
public final class Exchange {
    private final BufferedInputStream in;
    private final OutputStream out;
    private final Messages messages;

    public Exchange(InputStream in, OutputStream out, Messages messages) {
        this.in = new BufferedInputStream(in);
        this.out = out;
        this.messages = messages;
    }

    /**
     * Answers until the input ends. A child that dies leaves stale numbers in OpendTect's result, so a failure to plan or to compute is reported once
     * and answered with undefined samples.
     *
     * @param headerBytes empty to find that out
     * @param attribute plans what the script computes
     * @param settings as the host sent them
     */
    public void serve(OptionalInt headerBytes, Supplier<Attribute> attribute, String settings) throws IOException {
        Optional<StreamHeader> read = StreamHeader.read(in, headerBytes);
        if (read.isEmpty()) {
            return;
        }
        StreamHeader header = read.get();
        Optional<TraceAnswers> answers =
                attempt(() -> new TraceAnswers(attribute.get(), HostSettings.of(settings), header, messages));
        for (ByteBuffer request = read(StreamHeader.OF_REQUEST);
                request != null;
                request = read(StreamHeader.OF_REQUEST)) {
            int samples = request.getInt(0);
            if (samples < 1 || (long) samples * header.traces() * header.inputs() > StreamHeader.MOST_VALUES) {
                throw new InputException(
                        "a request for " + samples
                                + " samples makes no sense. Write the script with --header 40 for ExternalAttrib up to 7.0.6, and 44 after.");
            }
            ByteBuffer block = read(Float.BYTES * samples * header.traces() * header.inputs());
            if (block == null) {
                return;
            }
            TraceAnswers.Request asked = new TraceAnswers.Request(
                    request.getInt(4),
                    request.getInt(8),
                    request.getInt(12),
                    IntStream.range(0, header.inputs())
                            .mapToObj(input -> IntStream.range(0, header.traces())
                                    .mapToObj(trace -> trace(block, input * header.traces() + trace, samples))
                                    .toList())
                            .toList());
            reply(answers.flatMap(planned -> attempt(() -> planned.to(asked))), header.outputs(), samples);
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
        double[] trace = new double[samples];
        for (int i = 0; i < samples; i++) {
            float value = block.getFloat(Float.BYTES * (number * samples + i));
            trace[i] = Math.abs(value) < Dictionary.UNDEFINED / 2 ? value : Double.NaN;
        }
        return trace;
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
