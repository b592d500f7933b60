package org.clathra.formats.data;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.clathra.api.Messages;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFormat;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.tabular.DataTable;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.TextLines;

/** A horizon as an interpretation system exported it: picks in a table, or a grid. */
public sealed interface HorizonFile permits HorizonFile.Picks, NodeGrid {
    /** One row a pick. The layouts of Charisma, IESX and OpenWorks are given plain headings. */
    record Picks(DataTable table) implements HorizonFile {}

    static HorizonFile read(Path path, List<LogFormat> formats, ReadOptions options, Messages messages) {
        byte[] bytes = InputFiles.readAll(path);
        Origin origin = new Origin(path.toString(), messages);
        String start = TextLines.head(bytes, options.encoding()).stream()
                .flatMap(head -> IntStream.range(0, head.count())
                        .filter(i -> !head.isBlankOrComment(i) && head.firstCharacter(i) != '!')
                        .mapToObj(head::get))
                .findFirst()
                .orElse("")
                .strip();
        Supplier<TextLines> lines = () -> TextLines.decode(bytes, options.encoding(), origin);
        if (start.matches("(?i)@(File_Version|Coordinate_Type|Export_Type).*")) {
            return new Picks(PickLayouts.openWorks(lines.get(), origin));
        }
        if (start.startsWith("@")) {
            return GridLayouts.zmap(lines.get(), origin);
        }
        if (GridLayouts.isEsri(start)) {
            return GridLayouts.esri(lines.get(), origin);
        }
        if (start.startsWith("PROFILE")) {
            return new Picks(PickLayouts.iesx(lines.get(), origin));
        }
        if (PickLayouts.isCharisma(start)) {
            return new Picks(PickLayouts.charisma(lines.get(), origin));
        }
        if (start.matches("(FSASCI|-996\\s|GOCAD|DSAA).*")) {
            throw origin.error(
                    "it is a CPS-3, Irap, GOCAD or Surfer surface, which is not read. Export it as ZMAP, or as X, Y and Z.");
        }
        return new Picks(DataTables.read(path, bytes, formats, options, messages));
    }
}
