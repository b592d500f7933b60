package org.clathra.host.volume;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Port;
import org.clathra.api.survey.Position;
import org.clathra.api.survey.Window;
import org.clathra.host.plan.Step;
import org.clathra.host.survey.TraceGrid;
import org.clathra.physics.signal.Stretch;
import org.jspecify.annotations.Nullable;

/**
 * Gives one step its windows. A trace is read, and passed through the steps that feed the window, only when the step looks at it;
 * the most recent are kept. Each thread needs its own.
 */
public final class TraceWindows {
    private final Route route;
    private final int index;
    private final Step step;
    private final TraceGrid grid;
    private final boolean wholeAxis;
    private final int margin;
    private final long capacity;
    private final LinkedHashMap<Long, Optional<Window.Trace>> recent = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable TraceReader reader;

    /**
     * For tiles of at most so many traces each way.
     *
     * @param index the step's in the plan
     * @param wholeAxis whether to pass over the user's range
     */
    public TraceWindows(Route toStep, int index, int side, boolean wholeAxis) {
        this.index = index;
        this.wholeAxis = wholeAxis;
        step = toStep.plan().steps().get(index);
        route = toStep.toWindowOf(step);
        grid = route.survey().grid();
        margin = grid.isLine()
                ? step.survey().margin().onLine()
                : step.survey().margin().inCube();
        long span = side + 2L * route.reachOf(step) + 1;
        capacity = Math.min(span, grid.rows()) * Math.min(span, grid.columns());
    }

    /** The most that it keeps, in bytes. */
    long memory() {
        return capacity
                * route.survey().wholePositions().length
                * Double.BYTES
                * step.survey().windowPorts().size();
    }

    /** It stays valid when later ones are made. */
    public Window of(Stretch rows, Stretch columns) {
        return new Tile(rows, columns);
    }

    /** Around one of the lead's traces. */
    public Window around(long trace) {
        int row = grid.row(trace);
        int column = grid.column(trace);
        return of(new Stretch(row, row + 1), new Stretch(column, column + 1));
    }

    /** It is synchronised as a step may share its window among threads of its own. */
    private synchronized Optional<Window.Trace> trace(long trace) {
        Optional<Window.Trace> found = recent.get(trace);
        if (found == null) {
            found = read(trace);
            recent.put(trace, found);
            if (recent.size() > capacity) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return found;
    }

    private Optional<Window.Trace> read(long trace) {
        if (reader == null) {
            reader = TraceReader.ofWindows(route, wholeAxis);
        }
        if (reader.read(trace, 1) == 0) {
            return Optional.empty();
        }
        Block block = reader.select(0).loadWindowPorts(index);
        Map<String, double[]> inputs = new HashMap<>();
        step.survey()
                .windowPorts()
                .forEach(name -> inputs.put(
                        name,
                        block.input(step.description().port(name).orElseThrow()).clone()));
        return Optional.of(new Kept(grid, trace, reader.lastingAxis(), inputs));
    }

    private record Kept(TraceGrid grid, long trace, double[] axis, Map<String, double[]> inputs)
            implements Window.Trace {
        @Override
        public Position position() {
            return grid.position(trace);
        }

        @Override
        public double[] input(Port port) {
            double[] samples = inputs.get(port.name());
            if (samples == null) {
                throw new IllegalArgumentException("the step asked for no window of the port " + port.name());
            }
            return samples;
        }
    }

    private final class Tile implements Window {
        private final Stretch rows;
        private final Stretch columns;

        Tile(Stretch rows, Stretch columns) {
            this.rows = rows;
            this.columns = columns;
        }

        @Override
        public int rows() {
            return rows.length();
        }

        @Override
        public int firstRow() {
            return rows.from();
        }

        @Override
        public int firstColumn() {
            return columns.from();
        }

        @Override
        public int columns() {
            return columns.length();
        }

        @Override
        public Layout layout() {
            return new Layout(grid.rows(), grid.columns(), grid.rowSpacing(), grid.columnSpacing(), grid.tileSide());
        }

        @Override
        public boolean isLine() {
            return grid.isLine();
        }

        @Override
        public Optional<Trace> trace(int row, int column) {
            if (Math.min(row, column) < -margin || row >= rows() + margin || column >= columns() + margin) {
                throw new IllegalArgumentException(
                        step.id() + " reads row " + row + ", column " + column + ", beyond its margin of " + margin);
            }
            long trace = grid.trace(rows.from() + row, columns.from() + column);
            return trace < 0 ? Optional.empty() : TraceWindows.this.trace(trace);
        }
    }
}
