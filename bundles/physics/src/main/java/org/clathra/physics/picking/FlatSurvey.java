package org.clathra.physics.picking;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.signal.Blur;
import org.clathra.physics.signal.Curves;

/**
 * A survey as the BSR picker sees it: cells of about 100 m, each with one stack of its traces along the sea floor. A 2D line is one row.
 * The arrays are by row and then column, and are not copied.
 *
 * @param stacks on the steps of the window; empty where a cell has no trace
 * @param seafloor each cell's mean time in ms, or NaN
 * @param byHand the mean time of the user's picks below the sea floor, in ms, or NaN
 * @param erased where the user says that there is no BSR
 * @param rowSpacing in m, from one row of cells to the next
 */
public record FlatSurvey(
        BsrWindow window,
        float[][][] stacks,
        double[][] seafloor,
        double[][] byHand,
        boolean[][] erased,
        double rowSpacing,
        double columnSpacing) {
    /** In m: fine enough to follow dipping strata, and coarse enough to quieten noise. */
    public static final double CELL = 100;

    /** In m: heat smooths the base of stability, so it does not follow relief that is much narrower than this. */
    private static final double RELIEF = 200;

    public static FlatSurvey empty(BsrWindow window, int rows, int columns, double rowSpacing, double columnSpacing) {
        float[][][] stacks = new float[rows][columns][0];
        return new FlatSurvey(
                window,
                stacks,
                missing(rows, columns),
                missing(rows, columns),
                new boolean[rows][columns],
                rowSpacing,
                columnSpacing);
    }

    static double[][] missing(int rows, int columns) {
        return Stream.generate(() -> Curves.of(columns, column -> Double.NaN))
                .limit(rows)
                .toArray(double[][]::new);
    }

    int rows() {
        return stacks.length;
    }

    int columns() {
        return stacks[0].length;
    }

    /** By cell, in steps: how much later the smoothed sea floor is than the cell's own. */
    double[][] relief() {
        double[][] alongRows =
                Stream.of(seafloor).map(row -> smoothed(row, columnSpacing)).toArray(double[][]::new);
        double[][] smooth = Blur.across(alongRows, column -> smoothed(column, rowSpacing));
        return IntStream.range(0, rows())
                .mapToObj(row -> Curves.of(
                        columns(),
                        column -> (smooth[row][column] - seafloor[row][column])
                                / window.stretch(seafloor[row][column])
                                / BsrWindow.STEP))
                .toArray(double[][]::new);
    }

    /** Only pairs on opposite sides count, so that a slope is kept at an edge. */
    private static double[] smoothed(double[] values, double spacing) {
        return Curves.of(values.length, i -> {
            double sum = values[i];
            double weights = 1;
            for (int k = 1; k <= Math.min(i, values.length - 1 - i) && k * spacing < 2.5 * RELIEF; k++) {
                double pair = values[i - k] + values[i + k];
                double weight = Double.isNaN(pair) ? 0 : Math.exp(-Math.pow(k * spacing / RELIEF, 2) / 2);
                sum += weight == 0 ? 0 : weight * pair;
                weights += 2 * weight;
            }
            return sum / weights;
        });
    }

    /** A cell's stack from so many steps on. */
    double[] stack(int row, int column, double shift) {
        float[] stack = erased[row][column] ? new float[0] : stacks[row][column];
        return Curves.of(window.count(), step -> {
            int above = (int) Math.floor(step + shift);
            return above >= 0 && above + 1 < stack.length
                    ? stack[above] + (step + shift - above) * (stack[above + 1] - stack[above])
                    : Double.NaN;
        });
    }
}
