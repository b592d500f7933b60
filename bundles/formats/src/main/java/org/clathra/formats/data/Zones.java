package org.clathra.formats.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.report.Series;

/** The zones of a well, from the top down. They do not overlap. A sample on a boundary belongs to the zone below. */
public record Zones(List<Zones.Zone> all) {
    public static final Zones NONE = new Zones(List.of());

    private static final Pattern ITEM = Pattern.compile("([^=]+)=([^:=]+)(?::([^:=]+))?");

    /** Forgives the rounding in a conversion from feet. */
    private static final double SLACK = 1e-6;

    /**
     * One zone.
     *
     * @param base NaN if it runs to the next top, or to the end of the well
     */
    public record Zone(String name, double top, double base) {}

    /**
     * Puts tops in order, and checks them.
     *
     * @param place how messages begin
     * @throws InputException if two zones overlap, or one name has two tops
     */
    public static Zones of(List<Zone> tops, String place, Messages messages) {
        List<Zone> sorted = new ArrayList<>();
        for (Zone zone :
                tops.stream().sorted(Comparator.comparingDouble(Zone::top)).toList()) {
            check(zone, place);
            Optional<Zone> namesake = sorted.stream()
                    .filter(other -> other.name().equalsIgnoreCase(zone.name()))
                    .findFirst();
            if (namesake.isPresent()
                    && (namesake.get().top() != zone.top()
                            || Double.compare(namesake.get().base(), zone.base()) != 0)) {
                throw new InputException(place + "'" + zone.name() + "' is repeated, at " + spanOf(namesake.get())
                        + " and at " + spanOf(zone) + ". Remove or rename one.");
            }
            if (namesake.isPresent()) {
                messages.warn(
                        place + "'" + zone.name() + "' is repeated at " + spanOf(zone) + ", and is counted once.");
                continue;
            }
            if (!sorted.isEmpty()) {
                checkBelow(sorted.get(sorted.size() - 1), zone, place, messages);
            }
            sorted.add(zone);
        }
        return new Zones(List.copyOf(sorted));
    }

    private static void check(Zone zone, String place) {
        if (zone.name().isBlank()) {
            throw new InputException(place + "the top at " + number(zone.top()) + " has no name. Give it one.");
        }
        if (zone.base() < zone.top()) {
            throw new InputException(place + "the base of '" + zone.name() + "', " + number(zone.base())
                    + ", lies above its top, " + number(zone.top()) + ". Correct one of them.");
        }
    }

    private static void checkBelow(Zone upper, Zone lower, String place, Messages messages) {
        if (upper.base() > lower.top() + SLACK) {
            throw new InputException(place + "'" + upper.name() + "', " + spanOf(upper) + ", overlaps '" + lower.name()
                    + "', which begins at " + number(lower.top()) + ". Move one of them.");
        }
        if (upper.top() == lower.top()) {
            messages.warn(place + "'" + upper.name() + "' and '" + lower.name() + "' have the same top, "
                    + number(lower.top()) + ", so the first has no thickness.");
        }
    }

    private static String spanOf(Zone zone) {
        return number(zone.top()) + (Double.isNaN(zone.base()) ? "" : " to " + number(zone.base()));
    }

    private static String number(double depth) {
        return Numbers.rounded(depth, 9);
    }

    /** Whether a text lists tops, and names no file. */
    public static boolean isList(String text) {
        return Stream.of(text.split(";", -1))
                .allMatch(item -> ITEM.matcher(item).matches());
    }

    /** Reads NAME=TOP;NAME=TOP:BASE. In a name, %3B stands for a semicolon, %3D for an equals sign and %25 for a per cent sign. */
    public static Zones parse(String text, Messages messages) {
        List<Zone> tops = new ArrayList<>();
        for (String item : text.isEmpty() ? new String[0] : text.split(";", -1)) {
            Matcher parts = ITEM.matcher(item);
            if (!parts.matches()
                    || Numbers.parse(parts.group(2).strip()).isEmpty()
                    || (parts.group(3) != null
                            && Numbers.parse(parts.group(3).strip()).isEmpty())) {
                throw new InputException("'" + item
                        + "' is no zone. Write NAME=TOP or NAME=TOP:BASE, with semicolons between the zones.");
            }
            tops.add(new Zone(
                    parts.group(1)
                            .strip()
                            .replace("%3B", ";")
                            .replace("%3D", "=")
                            .replace("%25", "%"),
                    Numbers.parse(parts.group(2).strip()).orElseThrow(),
                    parts.group(3) == null
                            ? Double.NaN
                            : Numbers.parse(parts.group(3).strip()).orElseThrow()));
        }
        return of(tops, "the zones: ", messages);
    }

    /** As {@link #parse} reads it. */
    public String text() {
        return all.stream()
                .map(zone -> zone.name().replace("%", "%25").replace(";", "%3B").replace("=", "%3D") + "="
                        + spanOf(zone).replace(" to ", ":"))
                .collect(Collectors.joining(";"));
    }

    /** In another unit. */
    public Zones times(double factor) {
        return new Zones(all.stream()
                .map(zone -> new Zone(zone.name(), factor * zone.top(), factor * zone.base()))
                .toList());
    }

    public Optional<Zone> named(String name) {
        return all.stream()
                .filter(zone -> zone.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** Infinite for a last zone that has no base. */
    public double baseOf(Zone zone) {
        int next = all.indexOf(zone) + 1;
        return !Double.isNaN(zone.base())
                ? zone.base()
                : next < all.size() ? all.get(next).top() : Double.POSITIVE_INFINITY;
    }

    /** The first row of a zone on an axis that increases, and the row after its last. */
    public int[] rows(Zone zone, double[] axis) {
        return DoubleStream.of(zone.top(), baseOf(zone))
                .mapToInt(edge -> {
                    int found = Arrays.binarySearch(axis, edge - SLACK);
                    return found >= 0 ? found : -found - 1;
                })
                .toArray();
    }

    /** The points of each zone as a series of its own, under its name. */
    public List<Series> crossplot(double[] axis, double[] x, double[] y) {
        List<Series.Tone> tones = List.of(
                Series.Tone.WATER,
                Series.Tone.ALTERNATIVE,
                Series.Tone.HYDRATE,
                Series.Tone.GAS,
                Series.Tone.MODELLED,
                Series.Tone.OBSERVED,
                Series.Tone.MUTED);
        return IntStream.range(0, all.size())
                .mapToObj(k -> {
                    int[] rows = rows(all.get(k), axis);
                    return Series.points(
                            all.get(k).name(),
                            tones.get(k % tones.size()),
                            Arrays.copyOfRange(x, rows[0], rows[1]),
                            Arrays.copyOfRange(y, rows[0], rows[1]));
                })
                .toList();
    }
}
