package org.clathra.api.survey;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;

/**
 * What an interpreter has said of a horizon, trace by trace. On a 2D line with no inline numbers the inline is 0.
 * Its text is a list with semicolons between, of INLINE,CROSSLINE,TIME for a pick and INLINE,CROSSLINE,none where the horizon is absent.
 * For absence, either number may be a range, as in 12,40:60,none.
 */
public record HandPicks(List<Pick> picks, List<Absence> absences) implements Serializable {
    public static final HandPicks NONE = new HandPicks(List.of(), List.of());

    private static final Pattern ENTRY =
            Pattern.compile("(-?\\d{1,9})(?::(-?\\d{1,9}))?,(-?\\d{1,9})(?::(-?\\d{1,9}))?,(none|\\d+(?:\\.\\d+)?)");

    /** The time is in ms. */
    public record Pick(int inline, int crossline, double time) implements Serializable {}

    /** The ends are included. */
    public record Absence(int firstInline, int lastInline, int firstCrossline, int lastCrossline)
            implements Serializable {
        public boolean holds(int inline, int crossline) {
            return inline >= firstInline
                    && inline <= lastInline
                    && crossline >= firstCrossline
                    && crossline <= lastCrossline;
        }
    }

    public HandPicks {
        picks = List.copyOf(picks);
        absences = List.copyOf(absences);
    }

    public static HandPicks parse(String text) {
        List<Pick> picks = new ArrayList<>();
        List<Absence> absences = new ArrayList<>();
        for (String entry :
                text.isBlank() ? new String[0] : text.replace(" ", "").split(";", 0)) {
            Matcher parts = ENTRY.matcher(entry);
            boolean absent = parts.matches() && parts.group(5).equals("none");
            if (!parts.matches() || (!absent && entry.contains(":"))) {
                throw new InputException("'" + entry + "' is neither INLINE,CROSSLINE,TIME nor INLINE,FIRST:LAST,none");
            }
            int[] numbers = IntStream.rangeClosed(1, 4)
                    .map(k -> Integer.parseInt(parts.group(parts.group(k) == null ? k - 1 : k)))
                    .toArray();
            if (absent) {
                absences.add(new Absence(
                        Math.min(numbers[0], numbers[1]),
                        Math.max(numbers[0], numbers[1]),
                        Math.min(numbers[2], numbers[3]),
                        Math.max(numbers[2], numbers[3])));
            } else {
                picks.add(new Pick(numbers[0], numbers[2], Double.parseDouble(parts.group(5))));
            }
        }
        return new HandPicks(picks, absences);
    }

    public String text() {
        return Stream.concat(
                        picks.stream()
                                .map(pick ->
                                        pick.inline() + "," + pick.crossline() + "," + Numbers.fixed(pick.time(), 1)),
                        absences.stream()
                                .map(gap -> range(gap.firstInline(), gap.lastInline()) + ","
                                        + range(gap.firstCrossline(), gap.lastCrossline()) + ",none"))
                .collect(Collectors.joining(";"));
    }

    private static String range(int first, int last) {
        return first == last ? String.valueOf(first) : first + ":" + last;
    }

    public boolean isEmpty() {
        return picks.isEmpty() && absences.isEmpty();
    }

    /** NaN where there is no pick. */
    public double timeAt(int inline, int crossline) {
        return picks.stream()
                .filter(pick -> pick.inline() == inline && pick.crossline() == crossline)
                .mapToDouble(Pick::time)
                .findFirst()
                .orElse(Double.NaN);
    }

    public boolean isAbsentAt(int inline, int crossline) {
        return absences.stream().anyMatch(gap -> gap.holds(inline, crossline));
    }

    /** A trace has one pick, and a stretch that gets a pick is no longer absent. */
    public HandPicks with(Pick added) {
        return new HandPicks(
                Stream.concat(
                                picks.stream()
                                        .filter(pick -> pick.inline() != added.inline()
                                                || pick.crossline() != added.crossline()),
                                Stream.of(added))
                        .toList(),
                absences.stream()
                        .filter(gap -> !gap.holds(added.inline(), added.crossline()))
                        .toList());
    }

    public HandPicks without(Pick removed) {
        return new HandPicks(
                picks.stream().filter(pick -> !pick.equals(removed)).toList(), absences);
    }

    /** The picks in it go. */
    public HandPicks with(Absence added) {
        return new HandPicks(
                picks.stream()
                        .filter(pick -> !added.holds(pick.inline(), pick.crossline()))
                        .toList(),
                Stream.concat(absences.stream(), Stream.of(added)).toList());
    }
}
