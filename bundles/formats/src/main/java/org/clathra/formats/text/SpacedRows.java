package org.clathra.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Mends rows of space-separated cells that have too many or too few, where there is only one way to do it. */
public final class SpacedRows {
    private static final Pattern TOUCHING_MINUS = Pattern.compile("(?<=[\\d.])(?=-\\d*+[.,]\\d)");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}");
    private static final Pattern TIME = Pattern.compile("\\d{1,2}:\\d\\d.*");
    private static final Pattern CELL = Pattern.compile("\\S+");

    private final int width;
    /** Where each cell ends, in the whole rows seen; empty unless they all agree, as right-aligned columns do. */
    private final int[] edges;

    /**
     * Learns the layout.
     *
     * @param sample some lines of the table
     * @param width how many cells a row should have
     */
    public SpacedRows(List<String> sample, int width) {
        this.width = width;
        List<List<Integer>> layouts = sample.stream()
                .map(line -> CELL.matcher(line).results().map(MatchResult::end).toList())
                .filter(ends -> ends.size() == width)
                .distinct()
                .toList();
        edges = layouts.size() == 1
                ? layouts.get(0).stream().mapToInt(Integer::intValue).toArray()
                : new int[0];
    }

    /** The cells of a line, with numbers parted that touch at a minus sign. */
    public static List<String> cells(String line) {
        List<String> cells = Separator.SPACES.split(line);
        for (int i = cells.size() - 1; i >= 0; i--) {
            String cell = cells.get(i);
            if (cell.indexOf('-', 1) > 0) {
                List<String> parts = List.of(TOUCHING_MINUS.split(cell, -1));
                if (parts.size() > 1 && parts.stream().noneMatch(Cells::isText)) {
                    cells.remove(i);
                    cells.addAll(i, parts);
                }
            }
        }
        return cells;
    }

    /** The cells of a line: as many as the width if it can be mended, else as they stand. */
    public List<String> split(String line) {
        List<String> cells = cells(line);
        if (cells.size() > width) {
            return joinText(cells);
        }
        return cells.size() < width ? cutAtEdges(line).orElse(cells) : cells;
    }

    /** Puts a date and its time back together, and drops a comment at the end. */
    private List<String> joinText(List<String> cells) {
        if (cells.get(width).startsWith("#") && Cells.isText(cells.get(width) + "x ")) {
            return cells.subList(0, width);
        }
        List<String> joined = new ArrayList<>(cells);
        for (int i = joined.size() - 2; i >= 0 && joined.size() > width; i--) {
            boolean stamp = DATE.matcher(joined.get(i)).matches()
                    && TIME.matcher(joined.get(i + 1)).matches();
            if (stamp || (isWord(joined.get(i)) && isWord(joined.get(i + 1)))) {
                joined.set(i, joined.get(i) + " " + joined.remove(i + 1));
            }
        }
        return joined.size() == width ? joined : cells;
    }

    private static boolean isWord(String cell) {
        return Cells.isText(cell) && Character.isLetter(cell.charAt(0));
    }

    /** Fixed columns part numbers that touch, and show which cell is blank. */
    private Optional<List<String>> cutAtEdges(String line) {
        if (edges.length == 0 || line.stripTrailing().length() > edges[width - 1]) {
            return Optional.empty();
        }
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int edge : edges) {
            String field = line.substring(Math.min(start, line.length()), Math.min(edge, line.length()));
            String cell = field.strip();
            boolean aligned = edge <= line.length() && field.endsWith(cell) && !cell.contains(" ");
            if (!cell.isEmpty() && !aligned) {
                return Optional.empty();
            }
            cells.add(cell);
            start = edge;
        }
        return Optional.of(cells);
    }
}
