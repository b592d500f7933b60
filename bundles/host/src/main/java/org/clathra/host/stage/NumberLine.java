package org.clathra.host.stage;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Numbers as one word of text, in which they cross from one process to another with all their digits. */
final class NumberLine {
    private NumberLine() {}

    static String of(Consumer<DoubleConsumer> write) {
        DoubleStream.Builder written = DoubleStream.builder();
        write.accept(written);
        double[] numbers = written.build().toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
        bytes.asDoubleBuffer().put(numbers);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    static DoubleSupplier read(String word) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(word))::getDouble;
    }
}
