package org.clathra.host.chain;

import java.util.List;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Port;
import org.clathra.api.survey.Position;
import org.clathra.api.survey.Window;

/** The window of a log, or of a trace that lies in no survey: a line with nothing beside it. */
record LoneWindow(Block block) implements Window, Window.Trace {
    @Override
    public int rows() {
        return 1;
    }

    @Override
    public int columns() {
        return 1;
    }

    @Override
    public boolean isLine() {
        return true;
    }

    @Override
    public Optional<Trace> trace(int row, int column) {
        return row == 0 && column == 0 ? Optional.of(this) : Optional.empty();
    }

    @Override
    public List<double[]> nearest(Port port) {
        return List.of();
    }

    @Override
    public Position position() {
        return new Position(0, 0, Double.NaN, Double.NaN);
    }

    @Override
    public double[] axis() {
        return block.axis();
    }

    @Override
    public double[] input(Port port) {
        return block.input(port);
    }
}
