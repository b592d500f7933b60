package org.clathra.physics.picking;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;

/** The BSR in each cell of a survey. Every row and column is followed by itself, and the surer of the two counts. */
public final class BsrMap {
    /** In m: a shorter line cannot tell a reflector from the strata that it crosses. */
    public static final double SHORTEST_LINE = 800;

    /** In m, and in steps: a pick must be this near the median of those so far around it. */
    private static final double NEIGHBOURHOOD = 300;

    private static final double AGREES = 10;

    /** So large a share of the cells around a pick must have one. What shows on only a line or two of a cube is chance. */
    private static final double LEAST_COMPANY = 0.3;

    /** The confidence of a filled cell beside a picked one. It falls to 0.1 at this many m. */
    private static final double FILLED = 0.4;

    private static final double FADES = 1000;
    private static final int SMOOTHING_ROUNDS = 60;

    private final FlatSurvey survey;
    private final double[][] relief;
    private final double[][] steps;
    private final double[][] confidence;
    private final double[][] parallel;
    private final double[][] hard;

    /** In m, to the nearest picked cell. */
    private final double[][] distance;

    /** The BSR is filled so many m from its picks, which may be infinite. */
    public BsrMap(FlatSurvey survey, double reach) {
        this.survey = survey;
        int rows = survey.rows();
        int columns = survey.columns();
        relief = survey.relief();
        steps = FlatSurvey.missing(rows, columns);
        parallel = FlatSurvey.missing(rows, columns);
        hard = FlatSurvey.missing(rows, columns);
        confidence = new double[rows][columns];
        distance = new double[rows][columns];
        follow(rows, columns, survey.columnSpacing(), (line, along) -> new int[] {line, along});
        follow(columns, rows, survey.rowSpacing(), (line, along) -> new int[] {along, line});
        dropStrays();
        fill(reach);
    }

    private void follow(int lines, int length, double spacing, BiFunction<Integer, Integer, int[]> cell) {
        double segments = Math.max(1, survey.rows() * survey.rowSpacing() / BsrEvidence.SEGMENT)
                * Math.max(1, survey.columns() * survey.columnSpacing() / BsrEvidence.SEGMENT);
        // Each line writes only its own cells, so the result is the same on any number of threads.
        IntStream.range(0, lines).parallel().forEach(line -> {
            List<int[]> cells = IntStream.range(0, length)
                    .mapToObj(along -> cell.apply(line, along))
                    .toList();
            double[] byHand =
                    cells.stream().mapToDouble(at -> handStep(at[0], at[1])).toArray();
            BsrTrack track = length * spacing < SHORTEST_LINE
                    ? BsrTrack.byHand(byHand)
                    : BsrTrack.of(
                            cells.stream()
                                    .map(at -> survey.stack(at[0], at[1], relief[at[0]][at[1]]))
                                    .toArray(double[][]::new),
                            survey.window().sought(),
                            byHand,
                            spacing,
                            segments);
            for (int along = 0; along < length; along++) {
                int row = cells.get(along)[0];
                int column = cells.get(along)[1];
                if (track.confidence()[along] > confidence[row][column]) {
                    confidence[row][column] = track.confidence()[along];
                    steps[row][column] = track.steps()[along];
                }
                parallel[row][column] =
                        Double.isNaN(track.parallel()[along]) ? parallel[row][column] : track.parallel()[along];
                hard[row][column] = Double.isNaN(track.hard()[along]) ? hard[row][column] : track.hard()[along];
            }
        });
    }

    private double handStep(int row, int column) {
        return survey.window().step(survey.byHand()[row][column], survey.seafloor()[row][column]) - relief[row][column];
    }

    /** Lines that were followed apart may have taken different reflectors. The user's picks outvote all others near them. */
    private void dropStrays() {
        int rowReach = (int) Math.round(NEIGHBOURHOOD / survey.rowSpacing());
        int columnReach = (int) Math.round(NEIGHBOURHOOD / survey.columnSpacing());
        double[][] found = Stream.of(steps).map(double[]::clone).toArray(double[][]::new);
        forEachCell((row, column) -> {
            if (Double.isNaN(found[row][column]) || !Double.isNaN(handStep(row, column))) {
                return;
            }
            double byHand = median(this::handStep, row, column, 3 * rowReach, columnReach);
            double usual =
                    Double.isNaN(byHand) ? median((r, c) -> found[r][c], row, column, rowReach, columnReach) : byHand;
            boolean alone = Double.isNaN(byHand)
                    && around((r, c) -> Double.isNaN(found[r][c]) ? 0 : 1, row, column, rowReach, columnReach)
                                    .average()
                                    .orElse(0)
                            < LEAST_COMPANY;
            if (alone || Math.abs(found[row][column] - usual) > AGREES || survey.erased()[row][column]) {
                steps[row][column] = Double.NaN;
            }
        });
    }

    private double median(
            ToDoubleBiFunction<Integer, Integer> value, int row, int column, int rowReach, int columnReach) {
        return Statistics.median(
                around(value, row, column, rowReach, columnReach).toArray());
    }

    private DoubleStream around(
            ToDoubleBiFunction<Integer, Integer> value, int row, int column, int rowReach, int columnReach) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int r = Math.max(0, row - rowReach); r <= Math.min(survey.rows() - 1, row + rowReach); r++) {
            for (int c = Math.max(0, column - columnReach);
                    c <= Math.min(survey.columns() - 1, column + columnReach);
                    c++) {
                values.add(value.applyAsDouble(r, c));
            }
        }
        return values.build();
    }

    /** Each cell takes the step of the nearest pick, and the filled ones are then smoothed between the picks. So the gradient is carried, and not the time. */
    private void fill(double reach) {
        forEachCell((row, column) ->
                distance[row][column] = Double.isNaN(steps[row][column]) ? Double.POSITIVE_INFINITY : 0);
        for (int side : new int[] {1, -1}) {
            forEachCell((r, c) ->
                    takeNearest(side > 0 ? r : survey.rows() - 1 - r, side > 0 ? c : survey.columns() - 1 - c, side));
        }
        forEachCell((row, column) -> {
            if (distance[row][column] > reach || (survey.erased()[row][column] && Double.isFinite(reach))) {
                steps[row][column] = Double.NaN;
            }
            if (distance[row][column] > 0) {
                confidence[row][column] = FILLED / (1 + 3 * distance[row][column] / FADES);
            }
        });
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            forEachCell(this::smooth);
        }
    }

    /** From the four neighbours that a sweep in this direction has already passed. */
    private void takeNearest(int row, int column, int side) {
        for (int[] offset : new int[][] {{0, 1}, {1, -1}, {1, 0}, {1, 1}}) {
            int r = row - side * offset[0];
            int c = column - side * offset[1];
            if (!Double.isNaN(stepAt(r, c))) {
                double through = distance[r][c]
                        + Math.hypot(offset[0] * survey.rowSpacing(), offset[1] * survey.columnSpacing());
                if (through < distance[row][column]) {
                    distance[row][column] = through;
                    steps[row][column] = steps[r][c];
                }
            }
        }
    }

    private void smooth(int row, int column) {
        if (distance[row][column] == 0 || Double.isNaN(steps[row][column])) {
            return;
        }
        double sum = 0;
        int count = 0;
        for (double step : new double[] {
            stepAt(row - 1, column), stepAt(row + 1, column), stepAt(row, column - 1), stepAt(row, column + 1)
        }) {
            sum += Double.isNaN(step) ? 0 : step;
            count += Double.isNaN(step) ? 0 : 1;
        }
        steps[row][column] = count == 0 ? steps[row][column] : sum / count;
    }

    private double stepAt(int row, int column) {
        return row < 0 || row >= survey.rows() || column < 0 || column >= survey.columns()
                ? Double.NaN
                : steps[row][column];
    }

    private void forEachCell(BiConsumer<Integer, Integer> action) {
        for (int row = 0; row < survey.rows(); row++) {
            for (int column = 0; column < survey.columns(); column++) {
                action.accept(row, column);
            }
        }
    }

    /** In ms below the sea floor, at a place in cells; NaN where the nearest cell has no BSR. */
    public double delay(double row, double column) {
        if (Double.isNaN(delayOfCell(nearest(row, survey.rows()), nearest(column, survey.columns())))) {
            return Double.NaN;
        }
        double sum = 0;
        double weights = 0;
        for (int r = (int) Math.floor(row); r <= Math.floor(row) + 1; r++) {
            for (int c = (int) Math.floor(column); c <= Math.floor(column) + 1; c++) {
                double delay = delayOfCell(r, c);
                double weight = Double.isNaN(delay) ? 0 : (1 - Math.abs(row - r)) * (1 - Math.abs(column - c));
                sum += weight == 0 ? 0 : weight * delay;
                weights += weight;
            }
        }
        return sum / weights;
    }

    private double delayOfCell(int row, int column) {
        double step = stepAt(row, column);
        return Double.isNaN(step)
                ? step
                : survey.window().delay(step + relief[row][column], survey.seafloor()[row][column]);
    }

    private static int nearest(double place, int count) {
        return (int) Math.max(0, Math.min(count - 1, Math.round(place)));
    }

    public boolean isPicked(int row, int column) {
        return distance[row][column] == 0;
    }

    public double confidence(int row, int column) {
        return confidence[row][column];
    }

    /** The median time below the sea floor of a reflector that was passed over as parallel to the strata; NaN if there is none. */
    public double parallelReflector() {
        return passedOver(parallel);
    }

    /** Likewise of one that was passed over as it has the sea floor's polarity. */
    public double hardReflector() {
        return passedOver(hard);
    }

    /** The median time of the picks below the sea floor. */
    public double usualDelay() {
        return medianDelay(steps, this::isPicked);
    }

    private double passedOver(double[][] reflector) {
        return medianDelay(reflector, (row, column) -> Double.isNaN(steps[row][column]));
    }

    private double medianDelay(double[][] reflector, BiPredicate<Integer, Integer> counts) {
        DoubleStream.Builder delays = DoubleStream.builder();
        forEachCell((row, column) -> delays.add(
                counts.test(row, column)
                        ? survey.window()
                                .delay(reflector[row][column] + relief[row][column], survey.seafloor()[row][column])
                        : Double.NaN));
        return Statistics.median(delays.build().toArray());
    }
}
