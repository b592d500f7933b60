package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.api.Bounds;
import org.clathra.api.Messages;
import org.clathra.host.Job;
import org.clathra.host.ParameterFile;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a run computes. */
final class JobOptions {
    private static final Pattern DIAMETER = Pattern.compile("(.*?)\\s*(in|cm|mm)?");

    @Option(
            names = "--in",
            paramLabel = "PORT=SOURCE",
            order = 1,
            description = "Bind a port to a curve, a SEG-Y file, a number, or CALCULATOR.OUTPUT.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "PORT=UNIT",
            order = 2,
            description = "The unit of that source, where the file lacks it or has it wrong.")
    private List<String> units = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 3,
            description = "A parameter; STEP.NAME for one step of a workflow.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--params",
            paramLabel = "FILE",
            order = 4,
            description = "Many parameters, or the fitted values of a --summary. --set wins over it.")
    private List<Path> parameterFiles = new ArrayList<>();

    @Option(
            names = "--range",
            paramLabel = "TOP:BASE",
            order = 5,
            description = "Only these depths or times, ends included.")
    private @Nullable String range;

    @Option(
            names = "--depth-unit",
            paramLabel = "UNIT",
            order = 6,
            description = "m or ft, for the output and --range; default: the first file's.")
    private @Nullable String depthUnit;

    @Option(
            names = "--out",
            paramLabel = "NAME",
            split = ",",
            order = 7,
            description = "Which outputs; default: all for logs, the first for volumes.")
    private List<String> outputs = new ArrayList<>();

    @Option(
            names = "--compare",
            paramLabel = "CURVE|FILE",
            order = 8,
            description = "Score the main output against a reference.")
    private @Nullable String reference;

    @Option(
            names = "--max-caliper",
            paramLabel = "SIZE",
            order = 9,
            description = "Mask depths where the hole is wider: 14 (inches), 350mm.")
    private @Nullable String caliper;

    @Option(
            names = "--max-drho",
            paramLabel = "G/CM3",
            order = 10,
            description = "Mask depths where the density correction is larger.")
    private @Nullable String correction;

    @Option(
            names = "--zones",
            paramLabel = "FILE",
            order = 8,
            description = "Tops, for results by zone and for --set NAME@ZONE=VALUE. Or a list: 'A=100;B=250:300'.")
    private @Nullable String zones;

    @Option(names = "--threads", paramLabel = "N", order = 30, description = "Workers; default: one a core.")
    private @Nullable String threads;

    Job job(Workflow workflow, Messages messages) {
        Job job = new Job(workflow).outputs(outputs.stream().map(String::strip).toList());
        parameterFiles.forEach(file -> ParameterFile.apply(file, job, messages));
        Arguments.assignments("--in", inputs, (port, source) -> job.bind(port, new Setting(source, "--in", false)));
        Arguments.assignments("--unit", units, (port, unit) -> job.unit(port, new Setting(unit, "--unit", false)));
        Arguments.assignments("--set", settings, (name, value) -> job.set(name, new Setting(value, "--set", false)));
        if (range != null) {
            job.range(Arguments.range(range));
        }
        if (depthUnit != null) {
            job.depthUnit(Arguments.depthUnit(depthUnit));
        }
        if (reference != null) {
            job.compareWith(reference);
        }
        if (zones != null) {
            job.zones(zones);
        }
        if (threads != null) {
            job.threads((int) Arguments.number("--threads", threads, Bounds.inclusive(1, 1024)));
        }
        return job.badHole(new Job.HoleLimits(
                caliper == null ? Double.NaN : inches(caliper),
                correction == null ? Double.NaN : Arguments.number("--max-drho", correction, Bounds.POSITIVE)));
    }

    private static double inches(String text) {
        Matcher parts = DIAMETER.matcher(text);
        String unit = parts.matches() ? String.valueOf(parts.group(2)) : "";
        double size = Arguments.number("--max-caliper", parts.group(1), Bounds.POSITIVE);
        return size / (unit.equals("mm") ? 25.4 : unit.equals("cm") ? 2.54 : 1);
    }

    List<Path> files() {
        return parameterFiles;
    }
}
