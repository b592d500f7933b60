package org.clathra.formats.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.Separator;
import org.clathra.formats.text.TextLines;

/** The layouts in which mapping programs export a gridded surface. */
final class GridLayouts {
    private static final Pattern ESRI_KEY = Pattern.compile(
            "(?i)\\s*(ncols|nrows|[xy]ll(?:corner|cent(?:er|re))|cellsize|d[xy]|nodata_value)[\\s=]+(\\S+)\\s*");

    private GridLayouts() {}

    static NodeGrid zmap(TextLines lines, Origin origin) {
        int[] marks = IntStream.range(0, lines.count())
                .filter(i -> lines.firstCharacter(i) == '@')
                .toArray();
        if (marks.length != 2 || !lines.get(marks[0]).toUpperCase(Locale.ROOT).contains("GRID")) {
            throw origin.error(
                    "it starts as a ZMAP file, but is not one grid. Export one horizon, as a ZMAP grid or as X, Y and Z.");
        }
        List<List<String>> header = IntStream.range(marks[0] + 1, marks[1])
                .filter(i -> isData(lines, i))
                .mapToObj(i -> Separator.COMMA.split(lines.get(i)))
                .toList();
        double[] size = header.size() < 2
                ? new double[0]
                : header.get(1).stream().limit(6).mapToDouble(Cells::number).toArray();
        if (size.length < 6
                || header.get(0).size() < 3
                || !(size[0] >= 2 && size[1] >= 2 && size[3] > size[2] && size[5] > size[4])) {
            throw origin.at(marks[0] + 1)
                    .error("the ZMAP header lacks the grid's rows, columns or limits. Export it again.");
        }
        double missing = Cells.number(header.get(0).get(header.get(0).get(1).isEmpty() ? 2 : 1));
        int width = (int) Cells.number(header.get(0).get(0));
        double[] nodes = IntStream.range(marks[1] + 1, lines.count())
                .filter(i -> isData(lines, i))
                .boxed()
                .flatMap(i -> cells(lines.get(i), width).stream())
                .mapToDouble(Cells::number)
                .map(value -> (float) value == (float) missing ? Double.NaN : value)
                .toArray();
        if (nodes.length != size[0] * size[1]) {
            throw origin.error("the ZMAP grid has " + nodes.length + " values for " + (int) size[0] + " rows of "
                    + (int) size[1] + " columns. Check that the file is whole.");
        }
        return new NodeGrid((int) size[0], (int) size[1], size[2], size[3], size[4], size[5], nodes);
    }

    private static boolean isData(TextLines lines, int index) {
        return "!+ ".indexOf(lines.firstCharacter(index)) < 0;
    }

    /** Numbers that fill their fields touch. */
    private static List<String> cells(String line, int width) {
        List<String> cells = Separator.SPACES.split(line);
        return width < 1 || cells.stream().noneMatch(Cells::isText)
                ? cells
                : Stream.of(line.stripTrailing().split("(?<=\\G.{" + width + "})", 0))
                        .map(String::strip)
                        .toList();
    }

    static boolean isEsri(String firstLine) {
        return ESRI_KEY.matcher(firstLine).matches();
    }

    /** ESRI's ASCII raster: lines of a key and a value, and then the cells, row by row from the north. */
    static NodeGrid esri(TextLines lines, Origin origin) {
        Map<String, Double> header = new HashMap<>();
        DoubleStream.Builder cells = DoubleStream.builder();
        for (int i = 0; i < lines.count(); i++) {
            Matcher key = ESRI_KEY.matcher(lines.get(i));
            if (Character.isLetter(lines.firstCharacter(i)) && key.matches()) {
                header.put(
                        key.group(1).toLowerCase(Locale.ROOT).replace("centre", "center"), Cells.number(key.group(2)));
            } else if (!lines.isBlankOrComment(i)) {
                Separator.SPACES.split(lines.get(i)).forEach(cell -> cells.add(Cells.number(cell)));
            }
        }
        ToDoubleFunction<String> number = key -> header.getOrDefault(key, Double.NaN);
        double width = header.getOrDefault("cellsize", number.applyAsDouble("dx"));
        double height = header.getOrDefault("cellsize", number.applyAsDouble("dy"));
        // A corner is that of the outermost cell, whose value lies at its middle.
        double west = header.getOrDefault("xllcenter", number.applyAsDouble("xllcorner") + width / 2);
        double south = header.getOrDefault("yllcenter", number.applyAsDouble("yllcorner") + height / 2);
        int rows = (int) number.applyAsDouble("nrows");
        int columns = (int) number.applyAsDouble("ncols");
        if (rows < 2 || columns < 2 || !(width > 0 && height > 0) || Double.isNaN(west + south)) {
            throw origin.error(
                    "the header of the ESRI ASCII grid lacks its rows, columns, corner or cell size. Export it again.");
        }
        double[] values = cells.build().toArray();
        if (values.length != (long) rows * columns) {
            throw origin.error("the ESRI ASCII grid has " + values.length + " values for " + rows + " rows of "
                    + columns + " columns. Check that the file is whole.");
        }
        float missing = (float) number.applyAsDouble("nodata_value");
        return new NodeGrid(
                rows,
                columns,
                west,
                west + (columns - 1) * width,
                south,
                south + (rows - 1) * height,
                IntStream.range(0, values.length)
                        .mapToDouble(node -> values[node % rows * columns + node / rows])
                        .map(value -> (float) value == missing ? Double.NaN : value)
                        .toArray());
    }
}
