package org.clathra.workbench.project;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.formats.Lines;

/**
 * The surfaces, and the sums down each trace, that a run wrote.
 *
 * @param rows by {@link #key}, one value for each name
 */
public record MapTable(List<String> names, Map<Long, float[]> rows) {
    public static final MapTable NONE = new MapTable(List.of(), Map.of());

    /** X, Y, inline and crossline. A 2D line has its distance in place of the inline. */
    private static final int PLACES = 4;

    private static final float UNDEFINED = 1e30f;

    private static long key(int inline, int crossline) {
        return ((long) inline << Integer.SIZE) + crossline;
    }

    /** Keeps only the traces on these lines. */
    public static MapTable read(Path file, Lines inlines, Lines crosslines) {
        try (BufferedReader in = Files.newBufferedReader(file)) {
            List<String> headings = Stream.of(String.valueOf(in.readLine()).split("\t", -1))
                    .map(name -> name.replace("\"", ""))
                    .toList();
            List<String> names = headings.subList(PLACES, headings.size());
            boolean hasInlines = headings.get(2).equals("Inline");
            Map<Long, float[]> rows = new HashMap<>();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String[] cells = line.split("\t", -1);
                int inline = hasInlines ? Integer.parseInt(cells[2]) : inlines.first();
                int crossline = Integer.parseInt(cells[3]);
                if ((inline - inlines.first()) % inlines.step() == 0
                        && (crossline - crosslines.first()) % crosslines.step() == 0) {
                    float[] values = new float[names.size()];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = Float.parseFloat(cells[PLACES + i]);
                    }
                    rows.put(key(inline, crossline), values);
                }
            }
            return new MapTable(names, rows);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(file + " cannot be read as a map. Run its step again.", e);
        }
    }

    /** NaN where there is none. */
    public double at(int inline, int crossline, int column) {
        float[] row = rows.get(key(inline, crossline));
        return row == null || column < 0 || row[column] == UNDEFINED ? Double.NaN : row[column];
    }
}
