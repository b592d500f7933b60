package org.clathra.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sentence or two for the user, in which each {@link Remedy} stays data until a face words it. Immutable. */
public final class Message implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A remedy that takes no words. */
    private record Implied(Remedy remedy) implements Serializable {
        @Override
        public String toString() {
            return "";
        }
    }

    /** Each is a String, a Remedy or an Implied. */
    private final Serializable[] parts;

    private Message(Stream<Serializable> parts) {
        this.parts = parts.toArray(Serializable[]::new);
    }

    /** Joins text, remedies and other messages: {@code Message.of("Use ", Remedy.parameter("rw"), ".")}. */
    public static Message of(Object... parts) {
        return new Message(Stream.of(parts).flatMap(Message::flatten));
    }

    private static Stream<Serializable> flatten(Object part) {
        if (part instanceof Message message) {
            return Stream.of(message.parts);
        }
        return Stream.of(part instanceof Remedy remedy ? remedy : String.valueOf(part));
    }

    /** As {@link #of}, with a separator between the parts. */
    public static Message join(String separator, List<?> parts) {
        return new Message(parts.stream()
                .flatMap(part -> Stream.concat(Stream.<Serializable>of(separator), flatten(part)))
                .skip(1));
    }

    /** In the order in which the text names them. */
    public List<Remedy> remedies() {
        return Stream.of(parts)
                .map(part -> part instanceof Implied implied ? implied.remedy() : part)
                .filter(Remedy.class::isInstance)
                .map(Remedy.class::cast)
                .toList();
    }

    Message implying(Remedy remedy) {
        return new Message(Stream.concat(Stream.<Serializable>of(new Implied(remedy)), Stream.of(parts)));
    }

    /** The text, with each remedy in a face's own words. */
    public String text(Function<Remedy, String> wording) {
        return Stream.of(parts)
                .map(part -> part instanceof Remedy remedy ? wording.apply(remedy) : part.toString())
                .collect(Collectors.joining());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message && Arrays.equals(parts, message.parts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parts);
    }

    /** The text for a Java programmer. */
    @Override
    public String toString() {
        return text(Remedy::toString);
    }
}
