package org.clathra.host.chain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clathra.api.DepthUnit;
import org.clathra.api.Findings;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;

/** What one step had to show beside its curves. */
public final class StepFindings implements Findings {
    private final DepthUnit depthUnit;
    private final Messages messages;
    private final List<Value> values = new ArrayList<>();
    private final List<Table> briefTables = new ArrayList<>();
    private final List<Table> longTables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Map<String, String> fitted = new LinkedHashMap<>();
    private final Map<String, String> ofZones = new LinkedHashMap<>();
    private final List<Message> warnings = new ArrayList<>();
    private boolean summaryEnded;

    StepFindings(DepthUnit depthUnit, Messages messages) {
        this.depthUnit = depthUnit;
        this.messages = messages;
    }

    StepFindings copy() {
        StepFindings copy = new StepFindings(depthUnit, messages);
        copy.values.addAll(values);
        copy.briefTables.addAll(briefTables);
        copy.figures.addAll(figures);
        copy.fitted.putAll(fitted);
        copy.warnings.addAll(warnings);
        return copy;
    }

    /** Tables added from now on are for the report only. */
    void endSummary() {
        summaryEnded = true;
    }

    public List<Value> values() {
        return values;
    }

    public Map<String, String> fittedValues() {
        return fitted;
    }

    /** The step's parameters that hold in one zone, each as NAME@ZONE. */
    public Map<String, String> settingsOfZones() {
        return ofZones;
    }

    public List<Message> warnings() {
        return warnings;
    }

    public List<Table> briefTables() {
        return briefTables;
    }

    public List<Table> longTables() {
        return longTables;
    }

    public List<Figure> figures() {
        return figures;
    }

    @Override
    public void add(Value value) {
        values.add(value);
    }

    @Override
    public void add(Table table) {
        (summaryEnded ? longTables : briefTables).add(table);
    }

    @Override
    public void add(Figure figure) {
        figures.add(figure);
    }

    @Override
    public void fitted(String parameter, String value) {
        fitted.put(parameter, value);
    }

    @Override
    public DepthUnit depthUnit() {
        return depthUnit;
    }

    @Override
    public void note(String text) {
        messages.note(text);
    }

    @Override
    public void warn(String text) {
        warn(Message.of(text));
    }

    @Override
    public void note(Message message) {
        messages.note(message);
    }

    @Override
    public void warn(Message message) {
        warnings.add(message);
        messages.warn(message);
    }
}
