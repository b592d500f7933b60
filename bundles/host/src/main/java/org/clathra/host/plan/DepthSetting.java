package org.clathra.host.plan;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Interval;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Unit;
import org.clathra.host.job.UserValue;

/** Settles the unit of a parameter that holds lengths, depths or times, and checks it against the data. */
record DepthSetting(Parameter<?> parameter, UserValue typed, Sources data) {
    /** Stands for the port unit of the data's own axis, m or ms, in intervals that a program gives. */
    private static final String OWN = "si";

    private static final Pattern UNIT = Pattern.compile("(?i)(?<=[\\d.])\\s*(ms|m|ft|feet|si)\\b");

    static boolean appliesTo(Parameter<?> parameter) {
        return parameter.kind() == Parameter.Kind.INTERVALS
                || (parameter.kind() == Parameter.Kind.NUMBER
                        && parameter.unit().equals(Unit.METRE));
    }

    /** A length as a bare number of metres, and intervals each with its unit. */
    String text() {
        String value = typed.value().strip();
        if (parameter.kind() == Parameter.Kind.NUMBER) {
            JobCheck.checkValue(parameter, typed.withValue(value));
            if (parameter.isOnAxis() && inTime() && !isBare()) {
                throw typed.error(parameter.name() + "=" + value
                        + " is a depth, but the data are in time. Give the two-way time in ms, as a bare number.");
            }
            return isBare() ? value : Numbers.exact((Double) parameter.parse(value));
        }
        return Stream.of(value.split(",", -1))
                .map(String::strip)
                .map(this::withUnit)
                .collect(Collectors.joining(","));
    }

    private boolean isBare() {
        return !UNIT.matcher(typed.value()).find();
    }

    private boolean inTime() {
        return data.domain() == Domain.TIME;
    }

    private String withUnit(String interval) {
        List<String> units = UNIT.matcher(interval)
                .results()
                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                .toList();
        if (units.contains(OWN)) {
            return UNIT.matcher(interval).replaceAll(inTime() ? "ms" : "m");
        }
        if (units.stream().anyMatch(unit -> unit.equals("ms") != inTime())) {
            throw typed.error(parameter.name() + "=" + interval + " is in " + (inTime() ? "depth" : "time")
                    + ", but the data are in " + Parameter.spell(data.domain()) + ". Give it in " + unit() + ".");
        }
        return units.isEmpty() && interval.matches(".*[\\d.]") ? interval + unit() : interval;
    }

    private String unit() {
        return inTime() ? "ms" : data.depthUnit().unit().symbol();
    }

    /** Tells what a bare number was taken for where that may surprise, and names a place that the data do not reach. */
    void remarkOn(String text, Messages messages) {
        String setting = parameter.name() + "=" + typed.value().strip();
        boolean number = parameter.kind() == Parameter.Kind.NUMBER;
        if (number
                && isBare()
                && !inTime()
                && data.depthUnit() == DepthUnit.FOOT
                && (Double) parameter.parse(text) != 0) {
            messages.note(
                    setting + " is read as metres, though the depths are in feet. For feet write " + setting + "ft.");
        }
        if (number && parameter.isOnAxis() && inTime()) {
            messages.warn(setting + " is read as two-way time in ms, as the data are in time.");
        }
        if (parameter.isOnAxis()) {
            data.extent().ifPresent(extent -> checkInside(text, extent, messages));
        }
    }

    private void checkInside(String text, Interval extent, Messages messages) {

        Object value = parameter.parse(text);
        List<?> places = value instanceof Double depth ? List.of(new Interval(depth, depth)) : (List<?>) value;
        List<String> items = List.of(typed.value().split(",", -1));
        double scale = data.domain().scale(data.depthUnit());
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i) instanceof Interval place
                    && (place.base() < extent.top() || place.top() > extent.base())) {
                messages.warn(parameter.name() + " " + items.get(i).strip()
                        + (isBare() ? " " + (value instanceof Double && !inTime() ? "m" : unit()) : "")
                        + " lies outside the data, which run from " + Numbers.rounded(extent.top() / scale, 6) + " to "
                        + Numbers.rounded(extent.base() / scale, 6) + " " + unit() + ". Check its unit and datum.");
            }
        }
    }
}
