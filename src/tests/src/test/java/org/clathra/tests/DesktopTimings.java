package org.clathra.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.clathra.physics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints how long the desktop takes to draw the next line, and an edited log. It is run by hand, as docs/performance.md says. */
class DesktopTimings {
    @Test
    void steppingThroughACube() throws Exception {
        assumeTrue(System.getProperty("cube") != null, "needs -Dcube=FILE.sgy");
        Desktop desktop = new Desktop(System.getProperty("cube"));
        desktop.click("Read it so");
        desktop.awaitShown("section", " from ");
        for (int width : new int[] {1366, 1920}) {
            desktop.resize(width, width * 9 / 16);
            for (String cut : List.of("Crossline", "Inline")) {
                desktop.redraw("section", () -> desktop.choose("cut", cut));
                desktop.picture("timings");
                double[] times = Csv.column(20, i -> {
                    long start = System.nanoTime();
                    desktop.redraw("section", () -> desktop.click("Next line"));
                    return (System.nanoTime() - start) / 1e6;
                });
                System.out.printf(
                        "%s at %d: median %.0f ms, longest %.0f ms%n",
                        cut,
                        width,
                        Statistics.median(times),
                        Statistics.of(times).max());
            }
        }
        desktop.quit();
    }

    @Test
    void editingALongLog(@TempDir Path folder) {
        Random random = new Random(1);
        int rows = 100_000;
        Desktop desktop = new Desktop(Csv.write(
                folder,
                "long.csv",
                "DEPT (m),GR (API),CALI (in),RHOB (g/cm3),RT (ohm.m),VP (m/s)",
                Csv.column(rows, i -> 0.1524 * i),
                Csv.column(rows, i -> 70 + 5 * random.nextGaussian()),
                Csv.column(rows, i -> i % 500 < 50 ? 13 : 10),
                Csv.column(rows, i -> 1.9 + 0.03 * random.nextGaussian()),
                Csv.column(rows, i -> Math.exp(0.1 * random.nextGaussian())),
                Csv.column(rows, i -> 1800 + 30 * random.nextGaussian())));
        for (String edit : List.of(
                "blank depths 100:9",
                "despike deviations 3.",
                "smooth length 2.",
                "shift by 1.",
                "density washout 1.",
                "formula formula RHOB*ln(RT)+")) {
            String[] words = edit.split(" ");
            desktop.click("edit-" + words[0]);
            desktop.type(words[0].equals("formula") ? "as" : "curve", "RHOB");
            desktop.redraw("preview", () -> desktop.type(words[1], words[2] + "99"));
            double[] times = Csv.column(15, i -> {
                long start = System.nanoTime();
                desktop.redraw("preview", () -> desktop.type(words[1], words[2] + (10 + i)));
                return (System.nanoTime() - start) / 1e6;
            });
            long start = System.nanoTime();
            desktop.redraw("tracks", () -> desktop.click("Apply"));
            System.out.printf(
                    "%s: preview, median %.0f ms, longest %.0f ms; applied in %.0f ms%n",
                    words[0], Statistics.median(times), Statistics.of(times).max(), (System.nanoTime() - start) / 1e6);
            desktop.idle();
            desktop.click("Undo");
        }
        desktop.quit("Discard");
    }
}
