package org.clathra.cli;

import java.util.List;
import org.clathra.api.InputException;
import org.clathra.formats.print.JsonText;
import org.clathra.host.Host;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints what a calculator says of itself. */
@Command(description = "Show a calculator's inputs, parameters and outputs.")
final class DescribeCommand implements Runnable {
    private final Host host;
    private final Console console;

    @Parameters(paramLabel = "ID", arity = "0..1", description = "A calculator, as 'clathra list' names it.")
    private @Nullable String id;

    @Option(names = "--json", description = "Print the description as JSON.")
    private boolean json;

    @Option(names = "--markdown", description = "Print a reference page; without an ID, of every calculator.")
    private boolean markdown;

    DescribeCommand(Host host, Console console) {
        this.host = host;
        this.console = console;
    }

    @Override
    public void run() {
        if (markdown) {
            console.out().print(Descriptions.markdown(id == null ? host.calculators() : List.of(host.describe(id))));
        } else if (id == null) {
            throw new InputException("name a calculator to describe. 'clathra list' shows them all.");
        } else if (json) {
            console.out().println(JsonText.indented(Descriptions.json(host.describe(id))));
        } else {
            console.out().print(Descriptions.text(host.describe(id)));
        }
    }
}
