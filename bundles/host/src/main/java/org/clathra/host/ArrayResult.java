package org.clathra.host;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;

/** The outputs of {@link Host#compute} by name, the main one first, with the record of the run. The arrays are the caller's to keep. */
public final class ArrayResult extends AbstractMap<String, double[]> {
    private final Map<String, double[]> outputs;
    private final RunRecord record;

    ArrayResult(Map<String, double[]> outputs, RunRecord record) {
        this.outputs = Collections.unmodifiableMap(outputs);
        this.record = record;
    }

    @Override
    public Set<Map.Entry<String, double[]>> entrySet() {
        return outputs.entrySet();
    }

    /** The totals, fitted values, counts of flags and warnings. */
    public RunRecord record() {
        return record;
    }
}
