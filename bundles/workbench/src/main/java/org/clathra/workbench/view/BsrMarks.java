package org.clathra.workbench.view;

import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.clathra.api.survey.HandPicks;
import org.clathra.formats.Lines;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.workbench.paint.Mark;
import org.clathra.workbench.project.BsrChain;
import org.clathra.workbench.project.MapTable;
import org.clathra.workbench.project.Study;

/** The picked BSR and the user's own picks, as marks on one line. */
final class BsrMarks {
    private static final Color PICKED = new Color(0xC020C0);
    private static final Color BY_HAND = new Color(0xFFB000);

    private BsrMarks() {}

    /** The line is the inline or crossline with this number, of which these traces are shown. */
    static List<Mark> on(Study survey, boolean inline, int line, double[] numbers) {
        HandPicks hand = BsrChain.handPicks(survey);
        List<Mark> marks = new ArrayList<>();
        Path file = BsrChain.picker(survey)
                .map(step -> survey.results().get(step.id() + Study.MAP))
                .orElse(null);
        if (file != null && Files.exists(file)) {
            Lines own = new Lines(line, line, Integer.MAX_VALUE);
            Lines all = new Lines(0, 0, 1);
            MapTable map = MapTable.read(file, inline ? own : all, inline ? all : own);
            Function<String, double[]> column = name -> Curves.map(numbers, other -> {
                int[] at = inline ? new int[] {line, (int) other} : new int[] {(int) other, line};
                return hand.isAbsentAt(at[0], at[1])
                        ? Double.NaN
                        : map.at(at[0], at[1], map.names().indexOf(name));
            });
            double[] times = column.apply("bsr (ms)");
            double[] filled = column.apply("bsr_filled");
            marks.add(new Mark(
                    "sea floor",
                    new Color(0x0090FF),
                    false,
                    numbers,
                    Curves.map(
                            numbers,
                            other -> map.at(
                                    inline ? line : (int) other,
                                    inline ? (int) other : line,
                                    map.names().indexOf("seafloor (ms)")))));
            marks.add(new Mark("BSR", PICKED, false, numbers, Curves.where(times, i -> filled[i] != 1)));
            marks.add(new Mark("BSR, filled", PICKED, true, numbers, Curves.where(times, i -> filled[i] == 1)));
            marks.removeIf(mark -> Statistics.of(mark.y()).count() == 0);
        }
        hand.picks().stream()
                .filter(pick -> (inline ? pick.inline() : pick.crossline()) == line)
                .forEach(pick -> marks.add(new Mark(
                        "", BY_HAND, false, new double[] {inline ? pick.crossline() : pick.inline()}, new double[] {
                            pick.time()
                        })));
        return marks;
    }
}
