package org.clathra.formats.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clathra.formats.Curve;
import org.clathra.formats.tabular.DataTable;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.TextLines;

/** The fixed layouts in which Petrel, Kingdom, OpenWorks and OpendTect export picks. */
final class PickLayouts {
    private static final Pattern CHARISMA = Pattern.compile(
            "(?i)\\s*INLINE\\s*[:-]?\\s*([\\d.]+)\\s+XLINE\\s*[:-]?\\s*([\\d.]+)\\s+(\\S+)\\s+(\\S+)\\s*(\\S*).*");

    /** X and Y, a segment and a symbol, Z, the shot point and the CDP. Fixed columns let the first four touch. */
    private static final Pattern IESX = Pattern.compile(
            "\\s*(-?[\\d.]+(?:E[-+]\\d\\d)?)\\s*(-?[\\d.]+(?:E[-+]\\d\\d)?)\\s*\\d+\\s+\\d+\\s*(-?\\d*\\.\\d+(?:E[-+]\\d+)?)\\s+(\\S+)\\s+(\\S+)(.*)");

    private static final Pattern IESX_INLINE = Pattern.compile(" I\\s*(\\d+)");

    /** After the trace and the amplitude, a 2D file has a marker and the line's name. */
    private static final Pattern IESX_LINE = Pattern.compile("E[-+]\\d\\d\\s+(?:[A-Z2]\\s+)?(\\S+)");

    private static final Pattern OPENWORKS_FACT = Pattern.compile("#(\\w*?[^_])_*-> ?(.*)");

    private PickLayouts() {}

    static boolean isCharisma(String line) {
        return CHARISMA.matcher(line).matches();
    }

    static DataTable charisma(TextLines lines, Origin origin) {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < lines.count(); i++) {
            if (!lines.isBlankOrComment(i)) {
                Matcher row = match(CHARISMA, lines.get(i), i, "Charisma's", origin);
                rows.add(IntStream.rangeClosed(1, 5)
                        .mapToDouble(group -> Cells.number(row.group(group)))
                        .toArray());
            }
        }
        return new DataTable(origin.name(), List.of(), true, columns(rows, "", "Inline", "Crossline", "X", "Y", "Z"));
    }

    /** Each horizon starts with a line PROFILE, which has its name and ends in the unit of Z. */
    static DataTable iesx(TextLines lines, Origin origin) {
        List<double[]> rows = new ArrayList<>();
        List<String> horizons = new ArrayList<>();
        List<String> seismicLines = new ArrayList<>();
        String horizon = "";
        String unit = "";
        for (int i = 0; i < lines.count(); i++) {
            // OpendTect repeats each Z on a line of its own, and ends it with an EOD that the next pick follows at
            // once.
            String line = lines.get(i)
                    .strip()
                    .replaceFirst("^EOD(?=\\s+-?[\\d.]+(E[-+]\\d\\d)?\\s*-?\\d|PROFILE)", "")
                    .strip();
            if (line.startsWith("PROFILE")) {
                horizon = line.replaceFirst("PROFILE\\s*(.*?)\\s*(TYPE\\s.*)?$", "$1");
                unit = line.matches(".*\\s(m|ft)\\s+(ms|m|ft)") ? line.replaceFirst(".*\\s", "") : "";
            } else if (!lines.isBlankOrComment(i) && !line.matches("(SNAPPING|EOD).*") && !Cells.isNumber(line)) {
                Matcher row = match(IESX, line, i, "IESX's", origin);
                Matcher inline = IESX_INLINE.matcher(row.group(6));
                Matcher name = IESX_LINE.matcher(row.group(6));
                boolean in3d = inline.find();
                rows.add(new double[] {
                    Cells.number(row.group(1)),
                    Cells.number(row.group(2)),
                    in3d ? Cells.number(inline.group(1)) : Double.NaN,
                    in3d ? Cells.number(row.group(5)) : Double.NaN,
                    Cells.number(row.group(3))
                });
                horizons.add(horizon);
                seismicLines.add(!in3d && name.find() ? name.group(1).intern() : "");
            }
        }
        // OpendTect writes "ms" whatever the survey's domain, so only a unit of depth is believed.
        return named(origin, rows, unit.equals("ms") ? "" : unit, horizons, seismicLines);
    }

    /** Each horizon has a header of lines with @ and #. A row ends in X, Y and Z; before them stand its line numbers, or a 2D line's name. */
    static DataTable openWorks(TextLines lines, Origin origin) {
        Map<String, String> header = new HashMap<>();
        List<double[]> rows = new ArrayList<>();
        List<String> horizons = new ArrayList<>();
        List<String> seismicLines = new ArrayList<>();
        for (int i = 0; i < lines.count(); i++) {
            String line = lines.get(i).strip();
            Matcher fact = OPENWORKS_FACT.matcher(line);
            if (fact.matches()) {
                header.put(fact.group(1).toLowerCase(Locale.ROOT), fact.group(2).strip());
            } else if (!lines.isBlankOrComment(i) && !line.matches("@.*|EO[BD]")) {
                List<String> cells = List.of(line.split("[\\s,]+", -1));
                double[] numbers = cells.stream().mapToDouble(Cells::number).toArray();
                int x = numbers.length - 3;
                if (x < 0 || Double.isNaN(numbers[x] + numbers[x + 1])) {
                    throw origin.at(i + 1)
                            .error(
                                    Origin.quote(line)
                                            + " is not a pick in OpenWorks' layout, which ends in X, Y and Z. Mend or remove it.");
                }
                boolean in3d = x == 2 && !Double.isNaN(numbers[0]);
                rows.add(new double[] {
                    numbers[x],
                    numbers[x + 1],
                    in3d ? numbers[0] : Double.NaN,
                    in3d ? numbers[1] : Double.NaN,
                    numbers[x + 2]
                });
                horizons.add(header.getOrDefault("horizon_name", ""));
                seismicLines.add(
                        x > 0 && Double.isNaN(numbers[0]) ? cells.get(0).intern() : "");
            }
        }
        String unit = header.getOrDefault("export_z_unit", "").toLowerCase(Locale.ROOT);
        return named(origin, rows, unit.matches("m?s|m|ft|feet|met(re|er)s") ? unit : "", horizons, seismicLines);
    }

    /** The rows hold X, Y, inline, crossline and Z. */
    private static DataTable named(
            Origin origin, List<double[]> rows, String unit, List<String> horizons, List<String> seismicLines) {
        List<DataTable.Column> columns = new ArrayList<>(columns(rows, unit, "X", "Y", "Inline", "Crossline", "Z"));
        columns.removeIf(
                column -> column.isNamed("inline|crossline") && !column.curve().hasNumbers());
        columns.add(names("Horizon", horizons));
        columns.add(names("Line name", seismicLines));
        return new DataTable(origin.name(), List.of(), true, columns);
    }

    private static Matcher match(Pattern layout, String line, int index, String whose, Origin origin) {
        Matcher row = layout.matcher(line);
        if (!row.matches()) {
            throw origin.at(index + 1)
                    .error(Origin.quote(line.strip()) + " is not a pick in " + whose
                            + " layout, as the file's start is. Mend or remove it.");
        }
        return row;
    }

    /** The last is Z. */
    private static List<DataTable.Column> columns(List<double[]> rows, String unitOfZ, String... names) {
        return IntStream.range(0, names.length)
                .mapToObj(i -> DataTable.Column.of(
                        names[i],
                        i == names.length - 1 ? unitOfZ : "",
                        rows.stream().mapToDouble(row -> row[i]).toArray()))
                .toList();
    }

    private static DataTable.Column names(String heading, List<String> labels) {
        return new DataTable.Column(
                new Curve(heading, "", "", new double[labels.size()], Math.max(1, labels.size()), Map.of()), labels);
    }
}
