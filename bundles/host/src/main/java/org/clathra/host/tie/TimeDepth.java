package org.clathra.host.tie;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.clathra.api.Bounds;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.host.job.UserValue;
import org.clathra.host.well.Datum;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogReading;
import org.clathra.host.well.Trajectory;
import org.clathra.host.well.Trend;
import org.clathra.host.well.ZAxis;
import org.clathra.physics.Statistics;
import org.clathra.physics.tie.SonicDrift;
import org.clathra.physics.tie.SonicTimes;

/** Converts the axis of a well's log to that of the volumes. */
public final class TimeDepth {
    /** In m/s: no sediment is slower or faster than this over a whole well. */
    private static final Bounds PLAUSIBLE = Bounds.inclusive(1300, 6000);

    /** Checkshots and a sonic differ by a few per cent. This factor is beyond any drift. */
    private static final double MOST_DRIFT = 1.3;

    /** In ms: a shot is picked to a millisecond or two. */
    private static final double FAR_OFF = 5;

    private final IndexedLog log;
    private final Trajectory trajectory;
    private final LogReading reading;
    private final Messages messages;

    /**
     * A place that the well and the volumes share.
     *
     * @param depth on the log's own axis, in m
     * @param position on the volumes', in ms or m
     * @param given whether the user gave it; if not, it is depth 0 at the sea floor
     */
    public record Anchor(double depth, DoubleSupplier position, boolean given) {}

    /** The log is in depth. */
    public TimeDepth(IndexedLog log, Trajectory trajectory, LogReading reading, Messages messages) {
        this.log = log;
        this.trajectory = trajectory;
        this.reading = reading;
        this.messages = messages;
    }

    /** For volumes in depth, which count from sea level. */
    public ZAxis.VerticalDepth toDepth(Anchor anchor) {
        ZAxis.VerticalDepth vertical = trajectory.vertical();
        if (!anchor.given() && vertical.datum() == Datum.SEA_LEVEL) {
            return vertical;
        }
        checkStartsAtSeaFloor(anchor);
        double shift = anchor.position().getAsDouble() - onAxis(vertical.values(), anchor.depth());
        return new ZAxis.VerticalDepth(
                Arrays.stream(vertical.values()).map(depth -> depth + shift).toArray(),
                vertical.unit(),
                Datum.SEA_LEVEL);
    }

    public ZAxis.TwoWayTime bySonic(double[] vp, Anchor anchor) {
        checkStartsAtSeaFloor(anchor);
        return new ZAxis.TwoWayTime(SonicTimes.from(
                trajectory.vertical().values(),
                vp,
                onAxis(trajectory.vertical().values(), anchor.depth()),
                anchor.position().getAsDouble()));
    }

    private void checkStartsAtSeaFloor(Anchor anchor) {
        if (!anchor.given() && log.z().datum().contradicts(Datum.SEA_FLOOR)) {
            throw new InputException(Message.of(
                    log.name() + " counts depth from " + log.z().datum().words()
                            + ", so its depth 0 is not the sea floor. Give a depth and its place on the traces with ",
                    Remedy.of(Remedy.Kind.DATUM),
                    "."));
        }
    }

    /** Another measure of depth from the same datum, at a place on the log's own axis. Near its head a well is vertical. */
    private double onAxis(double[] other, double depth) {
        return depth >= log.axis()[0] && other.length > 1
                ? new Trend(log.axis(), other).continuedTo(depth)
                : Math.min(depth, other[0]);
    }

    public ZAxis.TwoWayTime byCheckshots(UserValue source, Optional<double[]> vp, Anchor anchor) {
        Checkshots shots = Checkshots.read(source, log, reading, messages);
        double[] depths = inTermsOf(shots, anchor);
        ZAxis.TwoWayTime times = inVerticalDepth(shots, depths).orElseGet(() -> shots.timesOf(depths));
        Statistics covered = Statistics.of(shots.depths().values());
        int[] inside = IntStream.range(0, depths.length)
                .filter(i -> depths[i] >= covered.min() && depths[i] <= covered.max())
                .toArray();
        if (inside.length < 0.7 * depths.length) {
            messages.warn(
                    shots.file() + " covers " + Math.round(100.0 * inside.length / depths.length)
                            + " % of the log; beyond its ends the sonic, or their velocities, carry on. Check that both have one unit and datum.");
        }
        if (inside.length > 1) {
            checkVelocity(shots, times.values(), vp, inside);
        }
        return vp.map(sonic -> withSonic(shots, depths, times, sonic)).orElse(times);
    }

    /** The shots only correct the drift of the summed sonic: followed one by one, their noise would bend the tie. */
    private ZAxis.TwoWayTime withSonic(Checkshots shots, double[] depths, ZAxis.TwoWayTime byShots, double[] vp) {
        double[] shot = shots.depths().values();
        // A shot counts at the first sample below it, and the shots beyond the log's ends count at those ends.
        int[] rows = IntStream.range(0, depths.length)
                .filter(i -> i == 0
                        ? shot[0] <= depths[0]
                        : shotsAbove(shot, depths[i]) > shotsAbove(shot, depths[i - 1])
                                || (i == depths.length - 1 && shot[shot.length - 1] > depths[i]))
                .toArray();
        if (rows.length < 2) {
            return byShots;
        }
        SonicDrift drift = SonicDrift.of(trajectory.vertical().values(), vp, byShots.values(), rows);
        IntStream.range(0, rows.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(drift.misfits()[k])))
                .filter(k -> Math.abs(drift.misfits()[k]) > FAR_OFF)
                .ifPresent(k -> messages.warn(shots.file() + ": the shot near " + Numbers.rounded(depths[rows[k]], 4)
                        + " m lies " + Numbers.rounded(Math.abs(drift.misfits()[k]), 2)
                        + " ms from what the sonic and the other shots give, and is not followed. Check its pick."));
        return new ZAxis.TwoWayTime(drift.times());
    }

    private static int shotsAbove(double[] shots, double depth) {
        int found = Arrays.binarySearch(shots, depth);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Between two shots time follows vertical depth, which a survey gives also above and below the log. */
    private Optional<ZAxis.TwoWayTime> inVerticalDepth(Checkshots shots, double[] depths) {
        return log.survey()
                .filter(survey -> shots.depths() instanceof ZAxis.MeasuredDepth && Arrays.equals(depths, log.axis()))
                .map(survey -> survey.verticalAt(shots.depths().values()))
                .filter(vertical -> IntStream.range(1, vertical.length).allMatch(i -> vertical[i] > vertical[i - 1]))
                .map(vertical -> shots.times()
                        .at(new Trend(vertical, shots.times().values())
                                .continuedTo(trajectory.vertical().values())));
    }

    /** Whether the well can be placed only by an anchor, as its depths or its checkshots do not count from sea level. */
    public boolean needsAnchor(Domain ofVolumes, Optional<UserValue> checkshots) {
        if (ofVolumes == Domain.DEPTH) {
            return trajectory.vertical().datum() != Datum.SEA_LEVEL;
        }
        return checkshots
                .flatMap(source -> withoutAnchor(Checkshots.read(source, log, reading, messages), false))
                .isEmpty();
    }

    /** The log's samples in the kind of depth, and from the datum, that the checkshots have. */
    private double[] inTermsOf(Checkshots shots, Anchor anchor) {
        return withoutAnchor(shots, anchor.given()).orElseGet(() -> anchored(shots, inKindOf(shots), anchor));
    }

    private double[] inKindOf(Checkshots shots) {
        return shots.depths() instanceof ZAxis.MeasuredDepth
                ? log.axis()
                : trajectory.vertical().values();
    }

    /** Empty if only an anchor can join the two datums. */
    private Optional<double[]> withoutAnchor(Checkshots shots, boolean anchorIsGiven) {
        ZAxis table = shots.depths();
        if (table instanceof ZAxis.MeasuredDepth && log.z() instanceof ZAxis.VerticalDepth) {
            messages.warn(shots.file()
                    + " is in measured depth and the log in vertical depth. They agree only if the well is vertical.");
        }
        boolean subsea = table.datum() == Datum.SEA_LEVEL;
        if (subsea == (log.z().datum() == Datum.SEA_LEVEL)
                && !table.datum().contradicts(log.z().datum())) {
            if (anchorIsGiven) {
                messages.warn(Message.of(
                        Remedy.of(Remedy.Kind.DATUM),
                        " is not used, as the checkshots count from the log's own datum."));
            }
            return Optional.of(inKindOf(shots));
        }
        return subsea && !anchorIsGiven
                ? trajectory.belowSeaLevel(log, reading.mnemonics(), messages).map(ZAxis::values)
                : Optional.empty();
    }

    private double[] anchored(Checkshots shots, double[] own, Anchor anchor) {
        double inTable = shots.depthAt(anchor.position().getAsDouble());
        // A log from the rig floor could not start above the sea floor.
        boolean fromSeaFloor = log.z().datum() == Datum.SEA_FLOOR
                || (log.z().datum() == Datum.UNKNOWN && log.axis()[0] < 0.9 * inTable);
        String clash = shots.file() + " counts depth from "
                + shots.depths().datum().words() + (shots.depths().datum() == Datum.SEA_LEVEL ? " (TVDSS)" : "")
                + ", but the log from " + log.z().datum().words() + ". ";
        if (!anchor.given() && !fromSeaFloor) {
            throw new InputException(Message.of(
                    clash + "Add a column MD to the checkshots, or give one of the log's depths and its time with ",
                    Remedy.of(Remedy.Kind.DATUM),
                    "."));
        }
        if (!anchor.given()) {
            messages.warn(Message.of(
                    clash + "The log's depth 0 is put at the sea floor, which the checkshots have at "
                            + Numbers.rounded(inTable, 5) + " m. If that is wrong, use ",
                    Remedy.of(Remedy.Kind.DATUM),
                    "."));
        }
        double shift = inTable - onAxis(own, anchor.depth());
        return Arrays.stream(own).map(depth -> depth + shift).toArray();
    }

    /** One-way times taken for two-way, or feet for metres, show as a velocity that the sonic, or any sediment, contradicts. */
    private void checkVelocity(Checkshots shots, double[] times, Optional<double[]> vp, int[] inside) {
        int[] rows = vp.map(log -> Arrays.stream(inside)
                        .filter(i -> SonicTimes.isReading(log[i]))
                        .toArray())
                .filter(read -> read.length > 1)
                .orElse(inside);
        int top = rows[0];
        int base = rows[rows.length - 1];
        double thickness =
                trajectory.vertical().values()[base] - trajectory.vertical().values()[top];
        double velocity = 2000 * thickness / (times[base] - times[top]);
        double sonic = vp.map(log -> SonicTimes.summed(trajectory.vertical().values(), log))
                .map(summed -> 2000 * thickness / (summed[base] - summed[top]))
                .orElse(Double.NaN);
        if (Math.max(velocity / sonic, sonic / velocity) > MOST_DRIFT
                || (Double.isNaN(sonic) && !PLAUSIBLE.contains(velocity))) {
            messages.warn(
                    shots.file() + " gives the well a velocity of " + Numbers.rounded(velocity, 3) + " m/s"
                            + (Double.isNaN(sonic)
                                    ? ", which is unusual"
                                    : ", but its sonic " + Numbers.rounded(sonic, 3))
                            + ". Check whether the time is one-way or two-way, and the unit of depth, and put both in the headings, as MD (ft) and OWT (ms).");
        }
    }
}
