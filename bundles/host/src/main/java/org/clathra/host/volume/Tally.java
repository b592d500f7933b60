package org.clathra.host.volume;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.clathra.host.plan.Plan;
import org.clathra.host.run.FlagCounts;

/** What the traces of a run, or of a part of it, add up to. Parts that run elsewhere send theirs as text. */
final class Tally {
    final List<Totals> outputs;
    final List<FlagCounts> flags;
    final Totals differences = new Totals();

    Tally(Plan plan) {
        outputs = Stream.generate(Totals::new).limit(plan.products().size()).toList();
        flags = plan.steps().stream()
                .map(step -> new FlagCounts(step.description()))
                .toList();
    }

    void write(DoubleConsumer out) {
        outputs.forEach(totals -> totals.write(out));
        flags.forEach(counts -> counts.write(out));
        differences.write(out);
    }

    void add(DoubleSupplier written) {
        outputs.forEach(totals -> totals.add(written));
        flags.forEach(counts -> counts.add(written));
        differences.add(written);
    }

    static String encode(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
        bytes.asDoubleBuffer().put(numbers);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    static DoubleSupplier decode(String line) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(line))::getDouble;
    }
}
