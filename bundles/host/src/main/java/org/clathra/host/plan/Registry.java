package org.clathra.host.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clathra.api.Calculator;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.print.Suggestions;

/** The calculators that were installed when a run began. */
public record Registry(List<Calculator> all) {
    public Optional<Calculator> find(String id) {
        return all.stream()
                .filter(calculator -> calculator.description().id().equals(id))
                .findFirst();
    }

    public Calculator get(String id) {
        return find(id).orElseThrow(() -> new InputException(Message.of(
                "there is no calculator '" + id + "'."
                        + Suggestions.suggest(
                                id,
                                all.stream()
                                        .map(calculator ->
                                                calculator.description().id())
                                        .toList()),
                " ",
                Remedy.of(Remedy.Kind.LIST),
                " shows them all.")));
    }

    /** Each calculator that is a usual way to get a quantity, with that output. */
    List<Map.Entry<Calculator, Output>> usualSourcesOf(Quantity quantity) {
        return all.stream()
                .flatMap(calculator -> calculator.description().outputs().stream()
                        .filter(output -> output.usual() && output.quantity().equals(quantity))
                        .map(output -> Map.entry(calculator, output)))
                .toList();
    }
}
