package org.clathra.formats.data;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.Separator;
import org.clathra.formats.text.TextLines;

/**
 * A ZMAP+ grid.
 *
 * @param nodes column by column from the west, each from the north; NaN where there is no value
 */
public record ZmapGrid(int rows, int columns, double west, double east, double south, double north, double[] nodes)
        implements HorizonFile {
    /** A place this share of a cell beyond the edge, or from a node, is on it: coordinates are rounded in both files. */
    private static final double SLACK = 0.02;

    static ZmapGrid read(TextLines lines, Origin origin) {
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
        return new ZmapGrid((int) size[0], (int) size[1], size[2], size[3], size[4], size[5], nodes);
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

    public ZmapGrid withNodes(double[] others) {
        return new ZmapGrid(rows, columns, west, east, south, north, others);
    }

    /** Bilinear between the nodes around a place; NaN outside the grid, or beside a node with no value. */
    public double at(double x, double y) {
        double across = snapped((x - west) / (east - west) * (columns - 1));
        double down = snapped((north - y) / (north - south) * (rows - 1));
        if (!(across >= 0 && across <= columns - 1 && down >= 0 && down <= rows - 1)) {
            return Double.NaN;
        }
        double left = between((int) Math.floor(across), down);
        return left + (across % 1) * (between((int) Math.ceil(across), down) - left);
    }

    private double between(int column, double down) {
        double upper = nodes[column * rows + (int) Math.floor(down)];
        return upper + (down % 1) * (nodes[column * rows + (int) Math.ceil(down)] - upper);
    }

    private static double snapped(double position) {
        return Math.abs(position - Math.rint(position)) < SLACK ? Math.rint(position) + 0.0 : position;
    }
}
