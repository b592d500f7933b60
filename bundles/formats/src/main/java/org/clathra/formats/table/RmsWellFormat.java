package org.clathra.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Messages;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFormat;
import org.clathra.formats.LogHeader;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.columns.Columns;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.Separator;
import org.clathra.formats.text.TextLines;
import org.osgi.service.component.annotations.Component;

/** Reads the ASCII well of Roxar's RMS: three lines of header, a count of logs, a line for each, and rows of X, Y, Z and the logs. */
@Component
public final class RmsWellFormat implements LogFormat {
    private static final int HEADER_LINES = 4;

    @Override
    public String id() {
        return "rms";
    }

    @Override
    public int priority() {
        return -2;
    }

    @Override
    public boolean recognises(String name, byte[] bytes, ReadOptions options) {
        return TextLines.head(bytes, options.encoding())
                .filter(head -> head.count() > HEADER_LINES
                        && head.get(0).strip().matches("\\d\\.\\d+")
                        && head.get(2).strip().matches("\\S.*(\\s+-?[\\d.]+){2}")
                        && head.get(3).strip().matches("\\d{1,4}"))
                .isPresent();
    }

    @Override
    public LogFile read(String name, byte[] bytes, ReadOptions options, Messages messages) {
        Origin origin = new Origin(name, messages);
        TextLines lines = TextLines.decode(bytes, options.encoding(), origin);
        int first = HEADER_LINES + Integer.parseInt(lines.get(3).strip());
        List<Curve> headings = new ArrayList<>(Stream.of("X", "Y", "TVDSS")
                .map(position -> Curve.of(position, "", new double[0]))
                .toList());
        for (int i = HEADER_LINES; i < Math.min(first, lines.count()); i++) {
            List<String> words = Separator.SPACES.split(lines.get(i) + " UNKNOWN UNK");
            headings.add(
                    Curve.of(words.get(0), options.isUnit().test(words.get(1)) ? words.get(1) : "", new double[0]));
        }
        Columns columns = new Columns(headings.size(), false, origin);
        for (int i = first; i < lines.count(); i++) {
            List<String> cells = Separator.SPACES.split(lines.get(i));
            if (cells.size() == headings.size()) {
                columns.add(cells, i + 1);
            } else if (!cells.isEmpty()) {
                throw origin.at(i + 1)
                        .error("the row has " + cells.size() + " values, where this RMS well has " + headings.size()
                                + ". Export it again.");
            }
        }
        if (headings.stream().allMatch(curve -> curve.unit().isEmpty())) {
            origin.warn(
                    "an RMS well states no units, so each is judged from the values. Check those that are named for each input.");
        }
        List<String> well = Separator.SPACES.split(lines.get(2));
        List<String> items = List.of("WELL", "X", "Y", "EKB");
        return new LogFile(
                name,
                new LogHeader(
                        IntStream.range(0, Math.min(items.size(), well.size()))
                                .mapToObj(i -> new LogHeader.Item(items.get(i), "", well.get(i), ""))
                                .toList(),
                        List.of(),
                        List.of()),
                columns.finish(headings, -999, options),
                false);
    }
}
