package org.clathra.formats.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clathra.api.Messages;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFiles;
import org.clathra.formats.LogFormat;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.table.DataTableReader;
import org.clathra.formats.table.TextTableFormat;
import org.clathra.formats.table.WorkbookFormat;
import org.clathra.formats.tabular.DataTable;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.TextLines;

/** Reads the tables that are not logs, in every format, encoding and layout that a log may have. */
public final class DataTables {
    private DataTables() {}

    public static DataTable read(Path path, List<LogFormat> formats, ReadOptions options, Messages messages) {
        return read(path, InputFiles.readAll(path), formats, options, messages);
    }

    static DataTable read(Path path, byte[] bytes, List<LogFormat> formats, ReadOptions options, Messages messages) {
        String name = path.toString();
        LogFormat format = LogFiles.formatOf(name, bytes, formats, options, messages);
        return format instanceof TextTableFormat || format instanceof WorkbookFormat
                ? DataTableReader.read(bytes, options, new Origin(name, messages))
                : DataTable.of(LogFiles.readAs(format, name, bytes, options, messages));
    }

    /** A table of settings; see {@link DataTableReader#cells}. */
    static Map<Integer, List<String>> cells(
            Path path, Predicate<String> isKey, ReadOptions options, Messages messages) {
        return DataTableReader.cells(InputFiles.readAll(path), isKey, options, new Origin(path.toString(), messages));
    }

    /** The lines of a text file, in whatever encoding it has. */
    public static List<String> lines(Path path, ReadOptions options, Messages messages) {
        TextLines text =
                TextLines.decode(InputFiles.readAll(path), options.encoding(), new Origin(path.toString(), messages));
        return IntStream.range(0, text.count()).mapToObj(text::get).toList();
    }

    /** Every cell of a workbook's sheet as text, by row. */
    public static List<List<String>> sheet(Path path, ReadOptions options, Messages messages) {
        return DataTableReader.sheet(InputFiles.readAll(path), options, new Origin(path.toString(), messages));
    }
}
