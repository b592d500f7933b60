package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.clathra.api.Messages;
import org.clathra.formats.InputFiles;
import org.clathra.formats.data.WellFiles;

/**
 * One well of a batch, before it is read.
 *
 * @param name that of its outputs, which no other well has
 * @param source a file, or a folder of one well's files
 */
record BatchWell(String name, Path source) {

    /** Names differ even where a file system ignores case. A source that is given twice is run once. */
    static List<BatchWell> of(List<Path> sources) {
        Set<String> taken = new HashSet<>(Set.of("index"));
        Set<Path> seen = new HashSet<>();
        List<BatchWell> wells = new ArrayList<>();
        for (Path source : sources) {
            if (seen.add(source.toAbsolutePath().normalize())) {
                String stem = WellFiles.stem(source);
                String name = stem;
                for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                    name = stem + "-" + copy;
                }
                wells.add(new BatchWell(name, source));
            }
        }
        return wells;
    }

    /** What a table of sites may call it, the most exact first. */
    List<String> aliases(String nameInHeader) {
        return Stream.of(source.toString(), name, WellFiles.stem(source), InputFiles.fileName(source), nameInHeader)
                .filter(alias -> !alias.isEmpty())
                .toList();
    }

    List<Path> files(Messages messages) {
        return WellFiles.of(source, messages);
    }
}
