package org.clathra.host.well;

import java.util.List;
import java.util.stream.IntStream;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.host.names.Mnemonics;

/** Parts a table in which several tools stand side by side, each after its own depth column of the same heading. */
public final class SideBySide {
    private SideBySide() {}

    public static List<LogFile> split(LogFile file, Mnemonics mnemonics) {
        List<Curve> curves = file.curves();
        int[] starts = IntStream.range(0, curves.size())
                .filter(i -> curves.get(i).name().matches(".*[:._]\\d+")
                        && mnemonics.match("depth", curves.get(i)).isPresent())
                .toArray();
        // Two depth columns next to each other are two scales for the same rows.
        boolean blocks = !file.indexed()
                && starts.length > 1
                && starts[0] == 0
                && IntStream.range(1, starts.length).allMatch(i -> starts[i] > starts[i - 1] + 1)
                && starts[starts.length - 1] < curves.size() - 1;
        return !blocks
                ? List.of(file)
                : IntStream.range(0, starts.length)
                        .mapToObj(i -> new LogFile(
                                file.name(),
                                file.header(),
                                curves.subList(starts[i], i + 1 < starts.length ? starts[i + 1] : curves.size()),
                                false))
                        .toList();
    }
}
