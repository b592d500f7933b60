package org.clathra.api;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that the user can change to cure an error or a warning. It is data, so that each face can word it in its own
 * terms: the command line as an option, the desktop as a control, and {@link #toString} as a Java method.
 *
 * @param name the port, parameter or calculator concerned; empty for the other kinds
 * @param values those that would do, if any are known; a word in capitals, such as CURVE, stands for any of its kind
 */
public record Remedy(Kind kind, String name, List<String> values) implements Serializable {
    /** What is to be changed. Later versions may add kinds. */
    public enum Kind {
        /** The source of a port. */
        PORT("Job.bind"),
        /** The unit of a port's source. */
        UNIT("Job.unit"),
        PARAMETER("Job.set"),
        OUTPUTS("Job.outputs"),
        RANGE("Job.range"),
        /** The unit of the range and of the output's depths. */
        DEPTH_UNIT("Job.depthUnit"),
        COMPARE("Job.compareWith"),
        MAX_CALIPER("HoleLimits.caliper"),
        MAX_DRHO("HoleLimits.densityCorrection"),
        /** Which column of a log is its depth. */
        DEPTH_COLUMN("the curve in LogReader.depth"),
        DEPTH_COLUMN_UNIT("the unit in LogReader.depth"),
        DECIMAL("the decimal mark in LogReader.settle"),
        ENCODING("the encoding in LogReader.settle"),
        TABLE("the table in LogReader.settle"),
        /** A file of more curve names and units. */
        NAMES("a file of names in Host.logReader"),
        INTERVAL("SegyOptions.interval"),
        IEEE("SegyOptions.asIeee"),
        LINE_BYTES("SegyOptions.lineBytes"),
        DOMAIN("VolumeOptions.domain"),
        /** The unit of a depth volume's axis. */
        Z_UNIT("Job.zUnit"),
        DEVIATION("Well.withDeviation"),
        TOP("Guides.top"),
        BASE("Guides.base"),
        SEAFLOOR("Guides.seafloor"),
        SEDIMENT_VELOCITY("Guides.sedimentVelocity"),
        WELL_AT("Guides.Tie.place"),
        DATUM("Guides.Tie.datum"),
        CHECKSHOT("Guides.Tie.checkshots"),
        WELL_SHIFT("Guides.Tie.shift"),
        HANG_FROM("Guides.Tie.hangFrom"),
        /** The table of wells. */
        WELLS("Job.wells"),
        /** The tops of a well. */
        ZONES("Job.zones"),
        /** The widest gap in a horizon that is filled. */
        FILL("Job.fill"),
        /** The table of a run's surfaces. */
        MAP("VolumeJob.writeMaps"),
        /** Leave to replace an existing file. */
        FORCE("replace = true in OutputFiles"),
        /** The list of the installed calculators. */
        LIST("Host.calculators()"),
        /** The description of a calculator. */
        DESCRIBE("Host.describe");

        private final String inJava;

        Kind(String inJava) {
            this.inJava = inJava;
        }
    }

    public Remedy {
        values = List.copyOf(values);
    }

    /** A remedy that concerns no one port, parameter or calculator. */
    public static Remedy of(Kind kind, String... values) {
        return new Remedy(kind, "", List.of(values));
    }

    public static Remedy port(String name, String... sources) {
        return new Remedy(Kind.PORT, name, List.of(sources));
    }

    public static Remedy unit(String port, String... units) {
        return new Remedy(Kind.UNIT, port, List.of(units));
    }

    public static Remedy parameter(String name, String... values) {
        return new Remedy(Kind.PARAMETER, name, List.of(values));
    }

    /** As a Java program would apply it: {@code Job.set("rw", ...)}. */
    @Override
    public String toString() {
        String choices = values.stream().map(value -> '"' + value + '"').collect(Collectors.joining(" or "));
        if (name.isEmpty()) {
            return kind.inJava + (values.isEmpty() ? "" : " (" + String.join(" or ", values) + ")");
        }
        String rest = kind == Kind.DESCRIBE ? "" : ", " + (values.isEmpty() ? "..." : choices);
        return kind.inJava + "(\"" + name + '"' + rest + ")";
    }
}
