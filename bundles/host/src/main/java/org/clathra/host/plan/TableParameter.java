package org.clathra.host.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.NumberTable;

/** Reads the file behind a parameter of kind TABLE, since calculators see no files. */
final class TableParameter {
    private TableParameter() {}

    /** Whether the value is a word, a number or a call such as ricker(40), rather than a file's name. */
    static boolean isInline(String value) {
        return value.matches("(?s)[a-zA-Z-]+\\s*(\\(.*\\))?")
                || Numbers.parse(value).isPresent();
    }

    /** The first two numbers of each line that has them, as table(x:y,x:y). */
    static String read(Path file, Messages messages) {
        List<double[]> rows = NumberTable.read(file, 2, messages).rows();
        return rows.stream()
                .map(row -> Numbers.exact(row[0]) + ":" + Numbers.exact(row[1]))
                .collect(Collectors.joining(",", "table(", ")"));
    }
}
