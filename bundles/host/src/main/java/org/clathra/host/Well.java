package org.clathra.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogHeader;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.DeviationSurvey;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogReading;
import org.clathra.host.well.Rounding;
import org.clathra.host.zone.TopsFile;
import org.jspecify.annotations.Nullable;

/** The curves of one well on one increasing axis, in their files' own units. Immutable. */
public final class Well {
    private final IndexedLog log;
    private final LogReading reading;

    /** The unit that the user gave for the depths when they were read. */
    private final @Nullable String statedUnit;

    private final boolean inSurvey;

    Well(IndexedLog log, LogReading reading, @Nullable String statedUnit) {
        this(log, reading, statedUnit, true);
    }

    private Well(IndexedLog log, LogReading reading, @Nullable String statedUnit, boolean inSurvey) {
        this.statedUnit = statedUnit;
        this.log = log;
        this.reading = reading;
        this.inSurvey = inSurvey;
    }

    /**
     * A well from arrays, which are copied. Its curves are found by name and unit, as those of a file are.
     *
     * @param index the depths, with the unit "m" or "ft"; or two-way times, named TWT and with the unit "ms" or "s"
     * @param curves each with one value for each depth, and NaN where it is missing
     */
    public static Well of(String name, Curve index, List<Curve> curves, Messages messages) {
        Mnemonics names = Mnemonics.of(List.of());
        if (names.unit("depth", index.unit())
                .or(() -> names.unit("time", index.unit()))
                .isEmpty()) {
            throw new InputException(name + ": '" + index.unit() + "' is not a unit of depth or time. Give "
                    + index.name() + " the unit m, ft, ms or s.");
        }
        LogFile log = new LogFile(
                name,
                LogHeader.named(name),
                Curve.withDistinctNames(
                        Stream.concat(Stream.of(index), curves.stream()).toList()),
                true);
        return new LogReader(List.of(), messages).of(List.of(log), messages);
    }

    /** A job's unit of depth comes too late for a well that has been read in another. */
    void checkDepthUnit(Job job) {
        Setting unit = job.units().get("depth");
        boolean ofAxis = domain() == Domain.DEPTH && !job.inputs().containsKey("depth");
        if (unit != null
                && ofAxis
                && !unit.value().equals(statedUnit)
                && reading.mnemonics()
                                .factor(unit.value(), depthUnit().unit().symbol())
                                .orElse(0)
                        != 1) {
            throw new InputException(Message.of(
                    "the job says that depth is in " + unit.value() + ", but " + log.name() + " was read in "
                            + depthUnit().unit() + ". Correct the unit of its depths, or read it with ",
                    Remedy.of(Remedy.Kind.DEPTH_COLUMN_UNIT, unit.value()),
                    "."));
        }
    }

    /**
     * The well with a deviation survey, which gives its vertical depths and its path.
     *
     * @param survey a table of measured depth, inclination and azimuth, as FILE or, where it holds several wells, FILE:WELL
     */
    public Well withDeviation(String survey, Messages messages) {
        return new Well(
                log.with(DeviationSurvey.read(UserValue.of(survey), log, reading, messages)),
                reading,
                statedUnit,
                inSurvey);
    }

    /** The same well as one that lies near a survey but outside it. It gives rock and saturation from the sea floor down, and no tie. */
    public Well offSurvey() {
        return new Well(log, reading, statedUnit, false);
    }

    /** The well with one more curve, which has a value for each of its rows. It replaces any of that name. */
    public Well withCurve(Curve curve) {
        if (curve.values().length != log.axis().length) {
            throw new InputException(curve.name() + " has " + curve.values().length + " values, but the well has "
                    + log.axis().length + " rows.");
        }
        return with(log.withCurves(Stream.concat(
                        log.curves().stream().filter(other -> !other.name().equalsIgnoreCase(curve.name())),
                        Stream.of(curve))
                .toList()));
    }

    /** Reads this well's tops from FILE or FILE:WELL, as the list that {@link Job#zones(String)} takes, in the well's depth unit. */
    public String readTops(String file, Messages messages) {
        return TopsFile.read(UserValue.of(file), log, depthUnit(), reading, messages)
                .zones()
                .times(1 / domain().scale(depthUnit()))
                .text();
    }

    Well with(IndexedLog other) {
        return new Well(other, reading, statedUnit, inSurvey);
    }

    boolean isInSurvey() {
        return inSurvey;
    }

    IndexedLog log() {
        return log;
    }

    LogReading reading() {
        return reading;
    }

    /** The first file's, if that is feet; else metres. */
    public DepthUnit depthUnit() {
        return log.depthUnit();
    }

    /** All its curves of numbers as one log, with the names of the files that they came from. */
    public LogFile toLogFile(DepthUnit unit, Messages messages) {
        List<Curve> curves = new ArrayList<>(List.of(Rounding.index(log.axis(), log.domain(), unit)));
        curves.addAll(LogResult.withoutText(log.curves(), messages));
        List<String> origin =
                List.of("Written by Clathra " + Host.version(), "Inputs: " + RunRecord.fileNames(log.files()));
        return new LogFile(log.name(), log.header().withRemarks(origin), Curve.withDistinctNames(curves), true);
    }

    /** A curve whose quantity is known, in that quantity's unit. */
    public record Recognised(String name, Quantity quantity, double[] values, boolean preferred) {}

    /** The curves that could serve as this quantity, less those whose unit is in doubt. */
    public List<Recognised> recognise(Quantity quantity) {
        Port port = Port.required(quantity.id(), quantity, "");
        CurveFinder finder = new CurveFinder(log.curves(), reading.mnemonics(), Journal.silent());
        Optional<Curve> best = finder.find(port, false).map(CurveFinder.Choice::curve);
        List<Recognised> found = new ArrayList<>();
        for (Curve curve : finder.others(port, null)) {
            try {
                found.add(new Recognised(
                        curve.name(),
                        quantity,
                        finder.unit(port, curve, null).apply(curve.values()),
                        best.equals(Optional.of(curve))));
            } catch (InputException e) {
                // A run that reads the curve explains the doubt.
            }
        }
        return found;
    }

    /** Whether its axis is depth or two-way time. */
    public Domain domain() {
        return log.domain();
    }
}
