package org.clathra.formats.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the samples of different places from becoming one profile. The holes of one site share their cores' depths, though not their
 * logs', so they pass with a warning.
 */
final class Stations {
    private static final Pattern OF_SAMPLES =
            Pattern.compile("(?i).*(chlor|salinity|saturation).*|(cl|sh|sgh|core[ _]sh)([^a-z].*)?");
    private static final Pattern OF_LOGS = Pattern.compile("(?i)(rt|res|ild|lld|vp|vel|dt|gr|gamma|rhob|cali).*");

    /** In degrees, about a kilometre: the holes of one site lie within this. */
    private static final double ONE_SITE = 0.01;

    /** "995A", "164-995B" and "U1325C" name holes by their last letter. */
    private static final Pattern HOLE_OF_SITE = Pattern.compile("(.*\\d)[A-Z]");

    /** So many rising depths are a profile. */
    private static final int RUN = 5;

    private final TableLayout layout;
    private final Origin origin;
    private final @Nullable String chosen;
    private final int well;
    private final int hole;

    /** The column whose names tell places apart, but may also be those of holes. */
    private final int station;

    /** That of the cores, which in a drilled hole follow each other, and else each start at the sea floor. */
    private final int core;

    private final int[] depths;
    private final int[] degrees;
    private final Set<String> holes = new LinkedHashSet<>();
    private final Set<String> stations = new LinkedHashSet<>();
    private final Map<String, List<DoubleSummaryStatistics>> depthsOfCores = new LinkedHashMap<>();
    private final List<DoubleSummaryStatistics> position =
            List.of(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    private String wellOfRows = "";
    private int rows;
    private final boolean ofSamples;
    private double lastDepth = Double.NaN;
    private double runTop;
    private int rising;

    /** The line at which the depths first start again, or 0; and the longest run from there on. */
    private int restart;

    private int rowsAfterRestart;

    /** The choice is the user's, of a table. In text it picks the rows that have that name. */
    Stations(TableLayout layout, Rows table, @Nullable String choice, Origin origin) {
        this.layout = layout;
        this.origin = origin;
        List<String> names = layout.names().cells();
        ofSamples = names.stream().anyMatch(OF_SAMPLES.asMatchPredicate())
                && names.stream().noneMatch(OF_LOGS.asMatchPredicate());
        well = column(ofSamples ? "well|site|uwi" : "well|hole|borehole|uwi");
        hole = ofSamples ? column("hole|borehole") : -1;
        station = column("event|station|stn|location|locality|geob" + (ofSamples ? "" : "|site"));
        core = ofSamples ? column("(gravity |piston |sediment )?core") : -1;
        depths = IntStream.range(0, layout.width())
                .filter(i -> names.size() > i
                        && names.get(i).matches("(?i).*(dept|bsf).*")
                        && !names.get(i).matches("(?i).*water.*"))
                .toArray();
        degrees =
                ofSamples ? new int[] {column("lat(itude)?\\b.*"), column("lon(g|gitude)?\\b.*")} : new int[] {-1, -1};
        chosen = choice != null && table.stream().anyMatch(row -> hasName(row, choice)) ? choice : null;
    }

    private int column(String words) {
        return IntStream.range(0, layout.width())
                .filter(i -> layout.names().cell(i).matches("(?i)(" + words + ")([ _]?(name|id|label|no\\.?))?"))
                .findFirst()
                .orElse(-1);
    }

    private static String cell(Row row, int column) {
        return column < 0 ? "" : row.cell(column);
    }

    private boolean hasName(Row row, String name) {
        return IntStream.of(well, hole, station, core)
                .anyMatch(column -> column >= 0 && row.cell(column).equalsIgnoreCase(name));
    }

    /** Notes where a row is from. False if the user chose another place. */
    boolean admit(Row row) {
        if (chosen != null && !hasName(row, chosen)) {
            return false;
        }
        String named = cell(row, well);
        if (!named.isEmpty() && !wellOfRows.isEmpty() && !named.equals(wellOfRows)) {
            throw several(origin.at(row.line()), "well", List.of(wellOfRows, named));
        }
        wellOfRows = named.isEmpty() ? wellOfRows : named;
        if (!cell(row, hole).isEmpty()) {
            holes.add(row.cell(hole));
        }
        rows++;
        if (ofSamples && depths.length > 0) {
            follow(Cells.number(row.cell(depths[0])), row.line());
        }
        if (!cell(row, station).isEmpty()) {
            stations.add(row.cell(station));
        }
        for (int axis = 0; axis < degrees.length; axis++) {
            accept(position.get(axis), cell(row, degrees[axis]));
        }
        if (core >= 0 && !row.cell(core).isEmpty()) {
            List<DoubleSummaryStatistics> spans = depthsOfCores.computeIfAbsent(
                    row.cell(core) + (cell(row, hole).isEmpty() ? "" : " of " + row.cell(hole)),
                    name -> Stream.generate(DoubleSummaryStatistics::new)
                            .limit(depths.length)
                            .toList());
            IntStream.range(0, depths.length).forEach(i -> accept(spans.get(i), row.cell(depths[i])));
        }
        return true;
    }

    private static void accept(DoubleSummaryStatistics span, String cell) {
        double value = Cells.number(cell);
        if (!Double.isNaN(value)) {
            span.accept(value);
        }
    }

    private static InputException several(Origin place, String kind, Collection<String> names) {
        return place.error(
                "the table holds more than one " + kind + ": "
                        + names.stream()
                                .limit(8)
                                .map(Origin::quote)
                                .collect(Collectors.joining(names.size() == 2 ? " and " : ", "))
                        + ". Give each a file of its own, or choose one with ",
                Remedy.of(Remedy.Kind.TABLE, names.iterator().next()),
                ".");
    }

    /** After the last row: refuses a table of several places, and returns the name of its one place, if it has any. */
    String conclude() {
        double spread = position.stream()
                .mapToDouble(span -> span.getCount() == 0 ? Double.NaN : span.getMax() - span.getMin())
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        boolean ofOneSite = Double.isNaN(spread)
                ? stations.stream()
                                .map(name -> HOLE_OF_SITE.matcher(name).replaceFirst("$1"))
                                .distinct()
                                .count()
                        == 1
                : spread <= ONE_SITE;
        // A column of stations that counts the rows is that of a survey along the hole.
        if (stations.size() > 1 && !ofOneSite && stations.size() < rows) {
            throw several(origin, "station", stations);
        }
        if (spread > ONE_SITE) {
            throw origin.error("its samples lie up to " + Numbers.rounded(spread, 2)
                    + " degrees apart, by their latitude and longitude. Give each place a file of its own.");
        }
        if (holes.stream()
                        .map(HOLE_OF_SITE::matcher)
                        .filter(Matcher::matches)
                        .map(name -> name.group(1))
                        .distinct()
                        .count()
                > 1) {
            throw several(origin, "site", holes);
        }
        if (holes.size() < 2 && stations.size() < 2 && coresOverlap()) {
            throw several(origin, "core from the same depths", depthsOfCores.keySet());
        }
        warnOfOneProfile(holes.size() < 2 && ofOneSite && stations.size() > 1 ? stations : holes);
        return wellOfRows.isEmpty() && holes.size() == 1 ? holes.iterator().next() : wellOfRows;
    }

    private void warnOfOneProfile(Set<String> ofSite) {
        if (ofSite.size() > 1) {
            origin.warn("its samples come from the holes " + String.join(", ", ofSite)
                    + ", which are taken to be of one site, with one depth scale.");
        }
        if (ofSite.size() < 2 && restart > 0 && rowsAfterRestart >= RUN) {
            origin.at(restart)
                    .warn(
                            "the depths start again here, and all the samples are read as one profile. If they come from different places, add a column Station.");
        }
    }

    /** Whether, in every column of depth, some core lies mostly beside another. */
    private boolean coresOverlap() {
        return depths.length > 0
                && IntStream.range(0, depths.length).allMatch(column -> {
                    List<DoubleSummaryStatistics> spans = depthsOfCores.values().stream()
                            .map(all -> all.get(column))
                            .filter(span -> span.getCount() > 2)
                            .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                            .toList();
                    return IntStream.range(1, spans.size())
                            .anyMatch(i -> Math.min(
                                                    spans.get(i - 1).getMax(),
                                                    spans.get(i).getMax())
                                            - spans.get(i).getMin()
                                    > 0.5
                                            * (spans.get(i).getMax()
                                                    - spans.get(i).getMin()));
                });
    }

    /** Whatever the column that names them is called, two places show as a run of rising depths that falls back and rises again. */
    private void follow(double depth, int line) {
        if (Double.isNaN(depth)) {
            return;
        }
        if (depth < lastDepth) {
            boolean afresh = rising >= RUN && depth < (runTop + lastDepth) / 2;
            restart = restart == 0 && afresh ? line : restart;
            rising = 0;
        }
        runTop = rising++ == 0 ? depth : runTop;
        rowsAfterRestart = restart > 0 ? Math.max(rowsAfterRestart, rising) : 0;
        lastDepth = depth;
    }
}
