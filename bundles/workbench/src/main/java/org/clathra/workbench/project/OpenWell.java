package org.clathra.workbench.project;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.charts.VerticalAxis;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.host.Host;
import org.clathra.host.Journal;
import org.clathra.host.LogReader;
import org.clathra.host.LogResult;
import org.clathra.host.Well;
import org.clathra.workbench.swing.Latest;

/**
 * A study of a well, with its data and its results. Making one reads and computes, so not on the event thread.
 *
 * @param usual the curves to show first
 * @param problem why its files could not be read, or its steps not run; else empty
 */
public record OpenWell(
        Study study,
        String name,
        Optional<Well> data,
        List<LogCurve> curves,
        List<String> usual,
        Optional<LogResult> result,
        String problem) {
    private static final List<Quantity> USUAL = List.of(
            Quantity.GAMMA_RAY,
            Quantity.DENSITY,
            Quantity.POROSITY,
            Quantity.RESISTIVITY,
            Quantity.P_VELOCITY,
            Quantity.S_VELOCITY);

    public static LogReader reader(Host host, Messages messages) {
        return host.logReader(LogReader.withUsersFile(List.of()), messages);
    }

    public static OpenWell read(Study study, Host host, Journal journal) {
        Well well = reader(host, journal).read(study.files(), journal);
        LogFile log = well.toLogFile(well.depthUnit(), Journal.silent());
        List<Well.Recognised> known = USUAL.stream()
                .flatMap(quantity -> well.recognise(quantity).stream())
                .toList();
        double[] depths = depths(log.curves().get(0), well);
        List<LogCurve> curves = log.curves().stream()
                .skip(1)
                .map(curve -> {
                    Optional<Well.Recognised> match = known.stream()
                            .filter(other -> other.name().equals(curve.name()))
                            .findFirst();
                    return new LogCurve(
                            curve.name(),
                            new Unit(curve.unit()),
                            depths,
                            curve.values(),
                            match.map(Well.Recognised::quantity),
                            match.map(Well.Recognised::values).orElse(curve.values()),
                            false);
                })
                .toList();
        List<String> usual = known.stream()
                .filter(Well.Recognised::preferred)
                .map(Well.Recognised::name)
                .toList();
        String name = log.header().wellName().isEmpty()
                ? InputFiles.fileName(study.files().get(0))
                : log.header().wellName();
        return new OpenWell(
                        study,
                        name,
                        Optional.of(well),
                        curves,
                        usual.isEmpty()
                                ? curves.stream().limit(4).map(LogCurve::name).toList()
                                : usual,
                        Optional.empty(),
                        "")
                .rerunOrExplain(study, host, journal);
    }

    /** A well of a project whose files fail stays in it, so that saving loses nothing. */
    public static OpenWell readOrKeep(Study study, Host host, Journal journal) {
        try {
            return read(study, host, journal);
        } catch (InputException | UncheckedIOException e) {
            return new OpenWell(
                    study,
                    InputFiles.fileName(study.files().get(0)) + " (not open)",
                    Optional.empty(),
                    List.of(),
                    List.of(),
                    Optional.empty(),
                    Latest.describe(e));
        }
    }

    private static double[] depths(Curve index, Well well) {
        return Arrays.stream(index.values())
                .map(depth -> depth * well.domain().scale(well.depthUnit()))
                .toArray();
    }

    /** The well with the results of other steps. */
    public OpenWell rerun(Study next, Host host, Journal journal) {
        if (next.steps().isEmpty() || data.isEmpty()) {
            return withoutResults(next, data.isEmpty() ? problem : "");
        }
        Jobs jobs = new Jobs(host, next);
        List<String> names = jobs.allOutputs();
        LogResult computed = host.run(jobs.job(names), data.get(), journal);
        double[] depths = depths(computed.index(), data.get());
        List<LogCurve> all = new ArrayList<>(withoutResults(next, "").curves());
        for (int i = 0; i < names.size(); i++) {
            Quantity quantity = computed.record().outputs().get(i).output().quantity();
            double[] values = computed.outputs().get(i).values();
            all.add(new LogCurve(names.get(i), quantity.unit(), depths, values, Optional.of(quantity), values, true));
        }
        return new OpenWell(next, name, data, all, usual, Optional.of(computed), "");
    }

    /** Steps that fail are kept, to be mended. */
    public OpenWell rerunOrExplain(Study next, Host host, Journal journal) {
        try {
            return rerun(next, host, journal);
        } catch (RuntimeException | LinkageError e) {
            return withoutResults(next, Latest.describe(e));
        }
    }

    private OpenWell withoutResults(Study next, String why) {
        return new OpenWell(
                next,
                name,
                data,
                curves.stream().filter(curve -> !curve.computed()).toList(),
                usual,
                Optional.empty(),
                why);
    }

    public Optional<LogCurve> curve(String wanted) {
        return curves.stream().filter(curve -> curve.name().equals(wanted)).findFirst();
    }

    public List<String> tracks() {
        return study.view().list("tracks").orElse(usual);
    }

    public void show(String curve, boolean shown) {
        List<String> names = new ArrayList<>(tracks());
        names.remove(curve);
        if (shown) {
            names.add(curve);
        }
        study.view().put("tracks", names);
    }

    public VerticalAxis axis() {
        return data.map(well -> new VerticalAxis(well.domain(), well.depthUnit()))
                .orElse(new VerticalAxis(Domain.DEPTH, DepthUnit.METRE));
    }
}
