package org.clathra.charts.draw;

import java.util.List;
import java.util.stream.Stream;

/** What wells side by side can be hung on: the sea floor, the BSR, or the top of a zone. */
public final class Datums {
    public static final String SEAFLOOR = "seafloor";
    public static final String BSR = "bsr";

    /** The name of the level that stands for the BSR. */
    public static final String BASE_OF_STABILITY = "Base of stability";

    private Datums() {}

    /** In one well; NaN if it lacks that level. A top of that name comes first. */
    public static double depth(String datum, double seafloor, List<Level> levels) {
        return Stream.of(datum, datum.equalsIgnoreCase(BSR) ? BASE_OF_STABILITY : datum)
                .flatMap(name -> levels.stream().filter(level -> level.name().equalsIgnoreCase(name)))
                .mapToDouble(Level::depth)
                .findFirst()
                .orElse(datum.equalsIgnoreCase(SEAFLOOR) ? seafloor : Double.NaN);
    }

    public static String words(String datum) {
        return datum.equalsIgnoreCase(SEAFLOOR)
                ? "the sea floor"
                : datum.equalsIgnoreCase(BSR) ? "the BSR" : "the top of " + datum;
    }
}
