package org.clathra.host.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clathra.api.Port;
import org.clathra.api.survey.Position;
import org.clathra.api.survey.Window;

/** The window of a well. It follows the well's path, so each of its traces is pieced together from those beside that path. */
final class WellWindow implements Window {
    private final Window atHead;
    private final List<Piece> pieces = new ArrayList<>();

    /** The samples at which the well is in another trace than at its head, and the window around that trace. */
    private record Piece(List<Integer> samples, Window window) {}

    WellWindow(Window atHead) {
        this.atHead = atHead;
    }

    void add(List<Integer> samples, Window window) {
        pieces.add(new Piece(samples, window));
    }

    @Override
    public int rows() {
        return 1;
    }

    @Override
    public int firstRow() {
        return atHead.firstRow();
    }

    @Override
    public int firstColumn() {
        return atHead.firstColumn();
    }

    @Override
    public int columns() {
        return 1;
    }

    @Override
    public Layout layout() {
        return atHead.layout();
    }

    @Override
    public boolean isLine() {
        return atHead.isLine();
    }

    @Override
    public Optional<Trace> trace(int row, int column) {
        return atHead.trace(row, column).map(first -> new Trace() {
            @Override
            public Position position() {
                return first.position();
            }

            @Override
            public double[] axis() {
                return first.axis();
            }

            /** Where the path runs along the survey's edge, its own trace stands in for the one beside it. */
            @Override
            public double[] input(Port port) {
                double[] pieced = first.input(port).clone();
                for (Piece piece : pieces) {
                    double[] there = piece.window()
                            .trace(row, column)
                            .or(() -> piece.window().trace(0, 0))
                            .orElseThrow()
                            .input(port);
                    piece.samples().forEach(sample -> pieced[sample] = there[sample]);
                }
                return pieced;
            }
        });
    }
}
