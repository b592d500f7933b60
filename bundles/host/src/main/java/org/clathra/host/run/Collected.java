package org.clathra.host.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.DepthUnit;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Reach;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.host.RunRecord;
import org.clathra.host.plan.Step;

/** What one step had to show beside its curves. */
public final class Collected implements Findings {
    private final Step step;
    private final DepthUnit depthUnit;
    private final Messages messages;
    private final List<Value> values = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Map<String, String> fitted = new LinkedHashMap<>();
    private int summaryTables = -1;

    public Collected(Step step, DepthUnit depthUnit, Messages messages) {
        this.step = step;
        this.depthUnit = depthUnit;
        this.messages = messages;
    }

    /** Runs the step's fit, if it has one, and names the step in any complaint. */
    public Computation fit(Supplier<List<Block>> data) {
        try {
            return step.reach() == Reach.FIT ? step.computation().fit(data.get(), this) : step.computation();
        } catch (InputException e) {
            throw new InputException(step.id() + ": " + e.getMessage(), e);
        }
    }

    /** Tables added from now on are for the report only. */
    public void endSummary() {
        summaryTables = tables.size();
    }

    public int figureCount() {
        return figures.size();
    }

    public RunRecord.StepRecord toRecord(FlagCounts counts) {
        int brief = summaryTables < 0 ? tables.size() : summaryTables;
        return new RunRecord.StepRecord(
                step.id(),
                step.description(),
                step.derived(),
                step.inputs(),
                step.parameters(),
                step.given().keySet(),
                new RunRecord.Shown(
                        values, fitted, tables.subList(0, brief), tables.subList(brief, tables.size()), figures),
                counts.list());
    }

    @Override
    public void add(Value value) {
        values.add(value);
    }

    @Override
    public void add(Table table) {
        tables.add(table);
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
        messages.warn(text);
    }
}
