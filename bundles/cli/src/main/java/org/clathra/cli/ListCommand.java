package org.clathra.cli;

import java.util.ArrayList;
import java.util.List;
import org.clathra.api.Description;
import org.clathra.formats.print.JsonText;
import org.clathra.formats.print.TerminalText;
import org.clathra.host.Host;
import org.clathra.host.Workflow;
import org.clathra.host.WorkflowFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the installed calculators. */
@Command(description = "List the installed calculators and the workflows that come with Clathra.")
final class ListCommand implements Runnable {
    private final Host host;
    private final Console console;

    @Option(names = "--json", description = "Print an array of the calculators' descriptions.")
    private boolean json;

    ListCommand(Host host, Console console) {
        this.host = host;
        this.console = console;
    }

    @Override
    public void run() {
        if (json) {
            console.out()
                    .println(JsonText.indented(
                            host.calculators().stream().map(Descriptions::json).toList()));
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        String menu = "";
        for (Description calculator : Descriptions.inMenuOrder(host.calculators())) {
            String own = String.join(" > ", calculator.menu());
            rows.add(List.of(own.equals(menu) ? "" : own, calculator.id(), calculator.title()));
            menu = own;
        }
        menu = "Workflows";
        for (Workflow workflow : WorkflowFile.shipped(console.journal())) {
            rows.add(List.of(menu, workflow.name(), workflow.title()));
            menu = "";
        }
        console.out().print(TerminalText.format("", rows));
    }
}
