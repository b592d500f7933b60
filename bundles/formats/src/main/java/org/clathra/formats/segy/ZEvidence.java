package org.clathra.formats.segy;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;

/**
 * Weighs what a text header says of the vertical axis, for which SEG-Y has no field. Headers also tell of acquisition and of
 * earlier processing, so no single word decides.
 */
public final class ZEvidence {
    private static final int STATED = 4;
    private static final int LIKELY = 2;
    private static final int HINTED = 1;
    private static final String LENGTH = "(m|meters?|metres?|ft|feet|foot)";
    private static final String TIME = "(ms|msecs?|milliseconds?|s|secs?|seconds?)";

    /** These depths and times are not the samples'. */
    private static final Pattern BESIDE_THE_POINT = Pattern.compile(
            "\\b(water|sea ?(bed|floor)|source|streamer|cable|gun|receiver|shot|hole|tow|array|target|well|datum)s? (bottom )?(depth|time)s?\\b");

    private static final Pattern INTERVAL = Pattern.compile(
            "\\b(?:sampl\\w+ (?:interval|rate|int|step|increment)|(?:depth|z) (?:step|interval|increment|sampling)|dz)[^\\w\\n]{0,20}(\\d+(?:\\.\\d+)?) ?("
                    + LENGTH + "|ms|msec)\\b");
    private static final Pattern UNIT = Pattern.compile(
            "\\b(?:(?:z|depth|vertical).?(?:units?|axis)\\W{1,12}(?:depth\\W{1,4})?|(?:z|depth)(?: range)? ?[(\\[]|depths? (?:is |are )?in )"
                    + LENGTH + "\\b");

    private static final Pattern MAP_UNIT = Pattern.compile(
            "\\b(?:coord\\w*|x\\W{0,3}y.units?|bin (?:size|spacing))\\b(?:\\W{1,8}(?:units?|are|in|us|survey|by|x|[\\d.]+))*\\W{0,8}"
                    + LENGTH + "(?:us)?\\b");

    private record Clue(Domain domain, int weight, Pattern words) {
        Clue(Domain domain, int weight, String words) {
            this(domain, weight, Pattern.compile("\\b(?:" + words + ")\\b"));
        }
    }

    private static final List<Clue> CLUES = List.of(
            new Clue(
                    Domain.DEPTH,
                    STATED,
                    "domain\\W{1,12}depth|z.?(units?|axis)\\W{1,12}(depth|" + LENGTH + ")|z(?: range)? ?\\(" + LENGTH),
            new Clue(
                    Domain.TIME,
                    STATED,
                    "domain\\W{1,12}(time|twt)|z.?(units?|axis)\\W{1,12}(time|twt|" + TIME + ")|z(?: range)? ?\\("
                            + TIME),
            new Clue(Domain.DEPTH, STATED, "(stretch|convert|scal)\\w* (back )?(in)?to depth|depth.converted"),
            new Clue(
                    Domain.TIME,
                    STATED,
                    "(stretch|convert|scal)\\w* (back )?(in)?to (two.way )?(time|twt)|depth.to.time|time.converted"),
            new Clue(
                    Domain.DEPTH,
                    LIKELY,
                    "depth.domain|in depth|depth min|depth (volume|cube|stack)|depth (step|units?)|tvdss|time.to.depth"),
            new Clue(
                    Domain.TIME,
                    LIKELY,
                    "time.domain|in time|twtt?|two.way (travel ?)?time|time min|time (volume|cube|stack)"),
            // A depth migration is often delivered in time.
            new Clue(Domain.DEPTH, HINTED, "[a-z]?psdm|presdm|depth.migrat\\w+"),
            new Clue(Domain.TIME, HINTED, "[a-z]?pstm|prestm|time.migrat\\w+"));

    private final String text;
    private final Map<Domain, Integer> weights = new EnumMap<>(Domain.class);
    private Optional<DepthUnit> unit;
    private boolean wholeUnits;

    /** The stored interval is the header's number, which should be in thousandths of a ms, m or ft. */
    ZEvidence(String header, double storedInterval) {
        text = BESIDE_THE_POINT.matcher(header.toLowerCase(Locale.ROOT)).replaceAll("~");
        CLUES.stream()
                .filter(clue -> clue.words().matcher(text).find())
                .forEach(clue -> weights.merge(clue.domain(), clue.weight(), Integer::sum));
        unit = UNIT.matcher(text).results().findFirst().map(found -> lengthUnit(found.group(1)));
        // An interval that is not the file's own is that of the recording.
        INTERVAL.matcher(text).results().forEach(found -> {
            double stated = Double.parseDouble(found.group(1));
            if (stated == storedInterval || Math.abs(1000 * stated - storedInterval) < 0.5) {
                boolean time = found.group(2).startsWith("ms");
                weights.merge(time ? Domain.TIME : Domain.DEPTH, LIKELY, Integer::sum);
                unit = time ? unit : unit.or(() -> Optional.of(lengthUnit(found.group(2))));
                wholeUnits |= stated == storedInterval;
            }
        });
    }

    private static DepthUnit lengthUnit(String word) {
        return word.startsWith("f") ? DepthUnit.FOOT : DepthUnit.METRE;
    }

    private int lead() {
        return weights.getOrDefault(Domain.DEPTH, 0) - weights.getOrDefault(Domain.TIME, 0);
    }

    public Optional<Domain> domain() {
        return lead() == 0 ? Optional.empty() : Optional.of(lead() > 0 ? Domain.DEPTH : Domain.TIME);
    }

    /** Whether it speaks of depth, but too faintly or too evenly with time to be sure. */
    public boolean isInDoubt() {
        return weights.containsKey(Domain.DEPTH) && Math.abs(lead()) < LIKELY;
    }

    public Optional<DepthUnit> unit() {
        return unit;
    }

    /** The unit that it gives for X and Y. */
    public Optional<DepthUnit> mapUnit() {
        return MAP_UNIT.matcher(text).results().findFirst().map(found -> lengthUnit(found.group(1)));
    }

    /** Whether it gives the very number that is stored as the interval, which is then not in thousandths. */
    public boolean statesWholeUnits() {
        return wholeUnits;
    }

    /** Whether any length in it is in this unit. */
    public boolean mentions(DepthUnit length) {
        return Pattern.compile(length == DepthUnit.FOOT ? "(\\b|\\d)(ft|feet)\\b" : "\\d ?m\\b|\\bmet(re|er)s\\b")
                .matcher(text)
                .find();
    }
}
