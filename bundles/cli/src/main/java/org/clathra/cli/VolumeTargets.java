package org.clathra.cli;

import java.nio.file.Path;
import java.util.List;
import org.clathra.api.InputException;
import org.clathra.formats.InputFiles;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.Volume;
import org.clathra.host.VolumeJob;
import org.jspecify.annotations.Nullable;

/** Where volumes go: one SEG-Y file, or a folder with a file for each output. */
final class VolumeTargets {
    private VolumeTargets() {}

    static List<VolumeJob.Target> reserve(@Nullable Path output, List<String> names, OutputFiles files) {
        if (output == null) {
            return List.of();
        }
        if (names.isEmpty()) {
            throw new InputException(
                    "-o " + output + ": this run makes surfaces, and no volume. Write them with --map FILE.");
        }
        if (Volume.isNamedAsOne(output.toString())) {
            if (names.size() > 1) {
                throw new InputException("-o " + output + " holds one output, but there are " + names.size() + " ("
                        + String.join(", ", names) + "). Give a folder, or one name to --out.");
            }
            return List.of(new VolumeJob.Target(output, files.reserve(output)));
        }
        if (output.toString().equals("-") || InputFiles.extension(output).matches("las|csv")) {
            throw new InputException("-o " + output + ": volumes are written to a .sgy file or a folder.");
        }
        files.createFolder(output);
        return names.stream()
                .map(name -> output.resolve(name + ".sgy"))
                .map(file -> new VolumeJob.Target(file, files.reserve(file)))
                .toList();
    }
}
