package org.clathra.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.host.RunRecord;
import org.clathra.host.VolumeJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A run on a cluster is the same command again in each task, with the part of the traces that is that task's. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ClusterArguments {
    private static final String ERROR = "error: ";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            order = 31,
            description = "Share the traces among the executors of this Spark master.")
    private @Nullable String master;

    /** Index, count, and 1 for a thorough index. */
    @Option(names = "--part", hidden = true, split = ",")
    private List<Integer> part = new ArrayList<>();

    @Option(names = "--draft", hidden = true)
    private List<Path> drafts = new ArrayList<>();

    boolean isWanted() {
        return master != null;
    }

    boolean isPart() {
        return !part.isEmpty();
    }

    String runPart(VolumeJob volumes) {
        return volumes.runPart(
                drafts.stream().map(draft -> new VolumeJob.Target(draft, draft)).toList(),
                new VolumeJob.Part(part.get(0), part.get(1), part.get(2) == 1));
    }

    /** The service takes the master and commands, and gives each command's output, or its error if the input was bad. */
    RunRecord run(VolumeJob volumes, List<VolumeJob.Target> targets, Services services) {
        @SuppressWarnings("unchecked")
        BiFunction<String, List<List<String>>, List<String>> cluster = services.named(BiFunction.class, "spark");
        List<String> shared = Stream.concat(
                        Replay.arguments(command).stream(), targets.stream().map(target -> "--draft=" + target.draft()))
                .toList();
        return volumes.runInParts(targets, parts -> {
            List<String> lines = cluster.apply(
                    requireNonNull(master),
                    parts.stream()
                            .map(one -> Stream.concat(
                                            shared.stream(),
                                            Stream.of("--part=" + one.index() + "," + one.count() + ","
                                                    + (one.thorough() ? 1 : 0)))
                                    .toList())
                            .toList());
            lines.stream().filter(line -> line.startsWith(ERROR)).findFirst().ifPresent(line -> {
                throw new InputException("in an executor, which must see the files under the same paths: "
                        + line.substring(ERROR.length()));
            });
            return lines;
        });
    }
}
