package org.clathra.api;

import org.clathra.api.report.Figure;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.osgi.annotation.versioning.ProviderType;

/** Collects what a calculator has to show beside its curves. */
@ProviderType
public interface Findings extends Messages {
    /** Shown in the summary and the report. */
    void add(Value value);

    void add(Table table);

    void add(Figure figure);

    /** Records a parameter value that the data gave. The user can feed it to any calculator that has that parameter. */
    void fitted(String parameter, String value);

    default void fitted(Parameter<?> parameter, double value) {
        fitted(parameter.name(), Numbers.exact(value));
    }

    /** The unit for depths in tables and sentences. The host converts figures by itself. */
    DepthUnit depthUnit();
}
