package org.clathra.formats;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** What a log file says besides its curves: the ~Well, ~Parameter and ~Other sections of LAS. */
public record LogHeader(List<Item> well, List<Item> parameters, List<String> remarks) implements Serializable {
    public static final LogHeader EMPTY = new LogHeader(List.of(), List.of(), List.of());

    /** One line of a header. */
    public record Item(String name, String unit, String value, String description) implements Serializable {}

    public static LogHeader named(String wellName) {
        return wellName.isEmpty()
                ? EMPTY
                : new LogHeader(List.of(new Item("WELL", "", wellName, "Well")), List.of(), List.of());
    }

    /** Empty if the file names no well. */
    public String wellName() {
        return well.stream()
                .filter(item -> item.name().equalsIgnoreCase("WELL"))
                .map(Item::value)
                .findFirst()
                .orElse("");
    }

    public LogHeader withRemarks(List<String> more) {
        return new LogHeader(
                well, parameters, Stream.concat(remarks.stream(), more.stream()).toList());
    }
}
