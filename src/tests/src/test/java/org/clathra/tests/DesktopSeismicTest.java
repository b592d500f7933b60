package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clathra.tests.Product.clathra;

import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.clathra.api.Numbers;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Demo;
import org.clathra.testkit.Cube;
import org.clathra.testkit.MarginStack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The seismic chain, by the menus. */
class DesktopSeismicTest {
    @TempDir
    Path folder;

    @AfterEach
    void closeWhatIsLeft() throws IOException {
        Desktop.cleanUp();
    }

    @Test
    void stacksAndAWellGiveTheCommandLinesGas() throws Exception {
        try (OutputFiles files = new OutputFiles(List.of(), false)) {
            Demo.write(folder, files);
            files.commit();
        }
        Path well = folder.resolve("synthetic-survey-well.las");
        Path near = folder.resolve("synthetic-near.sgy");
        Path far = folder.resolve("synthetic-far.sgy");
        Desktop desktop = new Desktop(near, far, well);
        desktop.run("The site…", "water-depth", "1970", "seafloor-temperature", "4", "gradient", "48");
        desktop.click("Sea floor and BSR…");
        desktop.choose("top", "The sea floor");
        desktop.type("top-offset", "40");
        desktop.find(JButton.class, "Apply");
        desktop.picture("surfaces");
        desktop.click("Apply");
        desktop.click("Tie a well…");
        desktop.type("well-at", Demo.WELL_AT);
        desktop.find(JButton.class, "Apply");
        assertThat(desktop.text("remarks")).containsIgnoringCase("correlation");
        desktop.picture("tie");
        desktop.click("Apply");
        desktop.click("Stacks to gas…");
        desktop.choose("far", "synthetic-far.sgy");
        desktop.find(JButton.class, "Run");
        desktop.picture("gas-dialog");
        desktop.click("Run");
        desktop.idle();
        desktop.awaitShown("section", "under hydrate.sh");
        desktop.redraw("section", () -> desktop.enter("line", "115"));
        assertThat(desktop.awaitShown("section", "Sea floor")).doesNotContain("away");
        String results = desktop.texts("results");
        desktop.tab(3);
        desktop.redraw("map picture", () -> desktop.choose("map cut", "Inline"));
        desktop.mouse("map picture", MouseEvent.MOUSE_PRESSED, 380, 130);
        desktop.picture("map");
        desktop.click("Export the table…");
        desktop.answer(folder.resolve("by-hand.txt"));
        desktop.tab(2);
        desktop.awaitShown("section", "lines away");
        List<String> command = desktop.command(folder.resolve("flow.yaml"));
        desktop.click("Save project");
        desktop.answer(folder.resolve("gas.clathra"));
        desktop.quit();

        double gas = Product.number(
                Product.summary(
                        folder,
                        "stacks-to-gas",
                        well,
                        "--well-at",
                        Demo.WELL_AT,
                        "--in",
                        "near.stack=" + near,
                        "--in",
                        "far.stack=" + far,
                        "--top seafloor+40 --set water-depth=1970 --set seafloor-temperature=4 --set gradient=48 --map",
                        folder.resolve("by-command.txt")),
                "values",
                "gas_per_area");
        assertThat(folder.resolve("by-hand.txt")).hasSameTextualContentAs(folder.resolve("by-command.txt"));
        assertThat(results).contains(Numbers.rounded(gas, 3) + " m3/m2");
        assertThat(Product.number(Product.summary(folder, command), "values", "gas_per_area"))
                .isCloseTo(gas, withinPercentage(1e-6));

        Desktop again = new Desktop(folder.resolve("gas.clathra"));
        assertThat(again.texts("results")).isEqualTo(results);
        again.click("Tie a well…");
        again.type("well-shift", "4");
        again.click("Apply");
        Desktop.await("the results to go", () -> again.items("overlay").size() == 3);
        again.click("Undo");
        assertThat(again.texts("results")).isEqualTo(results);
        again.quit("Discard");
    }

    @Test
    void theChainsStepsCanBeEditedAndFollowItsWell() throws Exception {
        List<String> chain = new HydrateSurvey().write(folder);
        Path well = folder.resolve("well.csv");
        Desktop desktop = new Desktop(well, folder.resolve("near.sgy"));
        desktop.click("Read it so");
        desktop.idle();
        desktop.click("Stacks to gas…");
        desktop.type("well-at", "11, 104");
        desktop.click("Apply");
        List.of("water-depth 1970", "seafloor-temperature 4", "gradient 48")
                .forEach(field -> desktop.type(field.split(" ", 2)[0], field.split(" ", 2)[1]));
        desktop.click("Run");
        desktop.idle();
        desktop.step("hydrate");
        desktop.run("Edit…");
        desktop.run("The site…", "gradient", "52");
        String site = "--set water-depth=1970 --set seafloor-temperature=4 --set gradient=";
        assertGas(desktop, chain, site + 52);

        desktop.tab(0);
        assertThat(desktop.steps()).containsExactly("site");
        desktop.run("The site…", "gradient", "46");
        desktop.tab(2);
        assertThat(desktop.texts("results")).contains("no results");
        HydrateSurvey leaner = new HydrateSurvey();
        leaner.hydrate = crossline -> above -> above < 20 ? 0.3 : 0;
        leaner.write(Files.createDirectory(folder.resolve("leaner")));
        Files.copy(folder.resolve("leaner/well.csv"), well, StandardCopyOption.REPLACE_EXISTING);
        desktop.click("Rerun");
        desktop.idle();
        assertGas(desktop, chain, site + 46);
        desktop.quit("Discard");
    }

    @Test
    void theTiedWellsEditsAndItsComputedSaturationReachTheSurvey() throws Exception {
        new HydrateSurvey().write(folder);
        Desktop desktop = new Desktop(folder.resolve("well.csv"), folder.resolve("near.sgy"));
        desktop.accept("Read it so");
        desktop.tab(0);
        desktop.click("edit-formula");
        desktop.type("as", "RT");
        desktop.type("formula", "2 * RT");
        desktop.accept("Apply");
        desktop.run("hydrate-archie", "rw", "0.6", "a", "1", "m", "2", "n", "4");
        desktop.click("Stacks to gas…");
        desktop.type("well-at", "11, 104");
        desktop.click("Apply");
        desktop.choose("well_sh", "hydrate-archie.sh");
        desktop.type("water-depth", "1970");
        desktop.type("seafloor-temperature", "4");
        desktop.type("gradient", "48");
        desktop.accept("Run");
        desktop.step("gas");
        double gas = Product.number(
                Product.summary(folder, desktop.command(folder.resolve("flow.yaml"))), "values", "gas_per_area");
        // With n = 4 the well's 0.45 reads as 1 - sqrt(0.55).
        assertThat(gas).isCloseTo(new HydrateSurvey().gas() * 0.258 / 0.45, withinPercentage(25));
        assertThat(desktop.texts("results")).contains(Numbers.rounded(gas, 3) + " m3/m2");
        desktop.tab(0);
        desktop.step("hydrate-archie");
        desktop.run("Edit…", "n", "3");
        desktop.tab(2);
        assertThat(desktop.texts("results")).contains("no results");
        desktop.quit("Discard");
    }

    @Test
    void eachVolumeIsReadInItsOwnWay() throws Exception {
        Path vp = new Cube().write(folder.resolve("vp.sgy"), (inline, crossline, time) -> time == 8 ? 2345 : 2000);
        Path rhob = new Cube().write(folder.resolve("rhob.sgy"), (inline, crossline, time) -> time == 16 ? 3 : 2);
        Desktop desktop = new Desktop(vp);
        desktop.type("null", "2345");
        desktop.accept("Read it so");
        desktop.click("Import, with a preview…");
        desktop.answer(rhob);
        desktop.type("null", "3");
        desktop.accept("Read it so");
        desktop.click("elastic-impedance");
        desktop.choose("in vs", "800");
        desktop.type("angle", "25");
        desktop.choose("output", "ai");
        desktop.accept("Run");
        double[] expected = Csv.column(20, i -> i == 2 || i == 4 ? -999.25 : 4000);
        Csv.assertClose(
                Cube.read(desktop.export("elastic-impedance.ai", folder.resolve("ai.sgy")))
                        .get(0)
                        .samples(),
                expected,
                1e-3,
                0);
        clathra("run", desktop.command(folder.resolve("flow.yaml")), "-o", folder.resolve("again.sgy"))
                .succeeded();
        Csv.assertClose(Cube.read(folder.resolve("again.sgy")).get(0).samples(), expected, 1e-3, 0);
        desktop.quit("Discard");
    }

    private void assertGas(Desktop desktop, List<String> chain, String site) {
        desktop.step("gas");
        assertThat(desktop.texts("results"))
                .contains(Numbers.rounded(
                                Product.number(Product.summary(folder, chain, site), "values", "gas_per_area"), 3)
                        + " m3/m2");
    }

    @Test
    void aHorizonIsShownAndBoundsARun() throws Exception {
        Desktop desktop = new Desktop(new Cube().write(folder.resolve("rhob.sgy"), (inline, crossline, time) -> 1.99));
        desktop.click("Read it so");
        desktop.idle();
        desktop.click("Open horizons…");
        desktop.answer(Product.write(
                folder,
                "top.txt",
                Cube.grid(3, 4).stream()
                        .map(at -> at[0] + " " + at[1] + " " + (at[1] - 70))
                        .collect(Collectors.joining("\n"))));
        desktop.awaitShown("section", "top.txt");
        desktop.click("Sea floor and BSR…");
        desktop.choose("top", "top.txt");
        desktop.type("top-offset", "-8");
        desktop.click("Apply");
        desktop.run("density-porosity");
        Csv.assertClose(
                Cube.read(desktop.export("density-porosity.phi", folder.resolve("phi.sgy")))
                        .get(0)
                        .samples(),
                Csv.column(20, i -> 4 * i < 22 ? -999.25 : 0.4),
                1e-6,
                0);
        desktop.quit("Discard");
    }

    @Test
    void theScaleHoldsFromLineToLineAndTheGainNarrowsIt() throws Exception {
        Desktop desktop = new Desktop(new Cube()
                .write(
                        folder.resolve("stack.sgy"),
                        (inline, crossline, time) -> Math.pow(10, inline - 10) * Math.cos(Math.PI * time / 4)));
        desktop.choose("axis", "Depth in feet");
        desktop.click("Read it so");
        desktop.idle();
        desktop.awaitShown("section", "from -100 to 100");
        desktop.redraw("section", () -> desktop.click("Previous line"));
        assertThat(desktop.find(JTextField.class, "line").getText()).isEqualTo("10");
        desktop.awaitShown("section", "from -100 to 100");
        desktop.act(JSlider.class, "gain", gain -> gain.setValue(20));
        desktop.awaitShown("section", "from -10 to 10");
        desktop.quit();
    }

    @Test
    void aRealLineIsTiedAndInverted() throws Exception {
        Desktop desktop = new Desktop(Product.shared("ties/f3/logs.las"), Product.shared("ties/f3/inline-362.sgy"));
        desktop.find(JButton.class, "Read it so");
        desktop.picture("import-f3");
        desktop.click("Read it so");
        desktop.idle();
        desktop.click("Tie a well…");
        desktop.type("well-at", "336");
        desktop.type("checkshot", Product.shared("ties/f3/checkshots.txt").toString());
        desktop.find(JButton.class, "Apply");
        assertThat(desktop.text("remarks")).containsIgnoringCase("correlation").doesNotContain("--");
        desktop.picture("tie-f3");
        desktop.click("Apply");
        desktop.picture("f3");
        desktop.run("impedance-inversion");
        desktop.awaitShown("section", "under impedance-inversion.impedance");
        desktop.resize(1900, 1060);
        desktop.act(
                JComponent.class,
                "section",
                view -> view.dispatchEvent(new java.awt.event.MouseWheelEvent(
                        view, MouseEvent.MOUSE_WHEEL, 0, 0, 150, 400, 0, false, 0, 1, -4)));
        desktop.picture("f3-zoomed");
        desktop.tab(3);
        desktop.picture("f3-map");
        desktop.quit("Discard");
    }

    @Test
    void theBsrIsPickedThenMendedByHandAndSaved() throws Exception {
        MarginStack margin = new MarginStack().with(own -> own.strength = at -> at < 90 ? -0.3 : 0);
        Desktop desktop = new Desktop(margin.write(folder.resolve("stack.sgy")));
        desktop.click("Read it so");
        desktop.idle();
        desktop.click("Pick the BSR…");
        desktop.type("seafloor-temperature", "4");
        desktop.picture("bsr-dialog");
        desktop.click("Pick");
        desktop.awaitShown("section", "BSR, filled");
        desktop.choose("mouse", "Pick BSR on a trough");
        drag(desktop, 0.3, 0.565, 0.3, 0.565);
        String[] pick = desktop.awaitShown("section", "a pick at")
                .replaceAll(".*a pick at ", "")
                .split(", ");
        assertThat(Double.parseDouble(pick[1])).isCloseTo(margin.bsr(Integer.parseInt(pick[0])), within(2.0));
        drag(desktop, 0.3, 0.573, 0.45, 0.58);
        assertThat(desktop.awaitShown("section", "a pick at 7")).containsOnlyOnce("a pick at");
        desktop.click("Undo");
        desktop.awaitShown("section", "a pick at " + pick[0]);
        desktop.choose("mouse", "Erase BSR");
        drag(desktop, 0.58, 0.6, 0.999, 0.6);
        desktop.click("Pick the BSR again");
        desktop.idle();
        desktop.picture("bsr-picked");
        desktop.click("Save project");
        desktop.answer(folder.resolve("bsr.clathra"));
        desktop.idle();
        assertThat(Product.read(folder.resolve("bsr.clathra"))).contains("1," + pick[0] + ",", ":160,none");
        desktop.quit();
    }

    /** Between two places on the section, as shares of its width and height. */
    private static void drag(Desktop desktop, double fromX, double fromY, double toX, double toY) {
        Dimension size = Desktop.read(desktop.find(JComponent.class, "section")::getSize);
        DoubleUnaryOperator x = share -> 60 + share * (size.width - 78);
        DoubleUnaryOperator y = share -> 44 + share * (size.height - 82);
        desktop.mouse("section", MouseEvent.MOUSE_PRESSED, (int) x.applyAsDouble(fromX), (int) y.applyAsDouble(fromY));
        desktop.mouse("section", MouseEvent.MOUSE_RELEASED, (int) x.applyAsDouble(toX), (int) y.applyAsDouble(toY));
        desktop.idle();
    }
}
