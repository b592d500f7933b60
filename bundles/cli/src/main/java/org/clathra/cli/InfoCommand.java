package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.clathra.api.InputException;
import org.clathra.formats.LogFile;
import org.clathra.formats.Volume;
import org.clathra.formats.print.JsonText;
import org.clathra.host.Guides;
import org.clathra.host.Host;
import org.clathra.host.Journal;
import org.clathra.host.LogReader;
import org.clathra.host.VolumeJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what files hold. One that is refused does not stop the others. */
@Command(description = "Show what files hold.", abbreviateSynopsis = true, sortOptions = false)
final class InfoCommand implements Callable<Integer> {
    private final Host host;
    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object a line, in the order of the files.")
    private boolean json;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private SegyArguments segy = new SegyArguments();

    InfoCommand(Host host, Console console) {
        this.host = host;
        this.console = console;
    }

    @Override
    public Integer call() {
        Journal journal = console.journal();
        LogReader reader = reading.reader(host, journal);
        int status = 0;
        for (Path file : files) {
            try {
                console.out().print(Volume.isOne(file) ? volume(file, journal) : log(reader.readFile(file, journal)));
            } catch (InputException e) {
                status = ClathraTool.BAD_INPUT;
                console.error(Console.word(e));
                if (json) {
                    console.out()
                            .println(JsonText.oneLine(
                                    JsonText.object("file", file.toString(), "error", Console.word(e))));
                }
            }
            console.out().flush();
        }
        return status;
    }

    private String log(LogFile log) {
        return json ? JsonText.oneLine(LogInfo.json(log)) + "\n" : LogInfo.text(log);
    }

    private String volume(Path file, Journal journal) {
        try (Volume volume = Volume.open(
                file, segy.options(reading.missingValue(), Guides.NONE).reading(), segy.z(), false, journal)) {
            VolumeInfo info = new VolumeInfo(volume, VolumeJob.statistics(volume));
            return json ? JsonText.oneLine(info.json()) + "\n" : info.text();
        }
    }
}
