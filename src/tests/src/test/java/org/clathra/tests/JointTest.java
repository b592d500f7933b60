package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.run;
import static org.clathra.tests.Product.shared;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.clathra.charts.HtmlReport;
import org.clathra.physics.Line;
import org.clathra.physics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The joint inversion on the well of its paper: Lee (2002), USGS Bulletin 2190. */
class JointTest {
    @TempDir
    Path folder;

    private static Csv mallik(String calculator, String options) {
        return run(calculator, shared("wells/mallik-2l-38.las"), "--range 897:1109", options);
    }

    @ParameterizedTest
    @CsvSource({
        "p, --set use=p",
        "s, --set use=s",
        "r, --set use=r",
        "ps, --set use=ps",
        "psr, --set method=fixed-rw",
        "oji, --set method=oji",
        "oji, --set gamma=0",
        "mji1, ''",
        "mji5, --set gamma=5"
    })
    void matchesTheSeparateImplementation(String column, String options) {
        Csv expected = Csv.expected("joint-mallik-2l-38.csv");
        Csv actual = mallik("hydrate-joint", options);
        Csv.assertClose(actual.get("dept"), expected.get("depth"), 1e-3, 0);
        Csv.assertClose(actual.get("sh"), expected.get("sh_" + column), 1e-4, 0);
        if (column.contains("ji")) {
            Csv.assertClose(actual.get("rw"), expected.get("rw_" + column), 0, 1e-4);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--set use=p, 0.29, 0.25",
        "--set use=s, 0.28, 0.24",
        "--set use=r, 0.33, 0.30",
        "--set use=ps, 0.28, 0.24",
        "--set method=oji, 0.28, 0.24",
        "--set gamma=1, 0.30, 0.26",
        "--set gamma=5, 0.32, 0.30",
        "--set method=fixed-rw, 0.32, 0.30",
        "--set method=average --set use=ps, 0.28, 0.25",
        "--set method=average, 0.30, 0.26"
    })
    void matchesTable3OfThePaper(String options, double mean, double deviation) {
        Statistics actual = Statistics.of(mallik("hydrate-joint", options).get("sh"));
        assertThat(actual.mean()).isCloseTo(mean, within(0.03));
        assertThat(actual.deviation()).isCloseTo(deviation, within(0.03));
    }

    @Test
    void archieIsTheInversionOfResistivityAlone() {
        Csv.assertClose(
                mallik("hydrate-archie", "").get("sh"),
                Csv.expected("joint-mallik-2l-38.csv").get("sh_r"),
                1e-4,
                0);
    }

    @Test
    void theTrendOfRwIsNearThePapers() {
        Csv result = mallik("rw-joint", "");
        Csv.assertClose(result.get("rw"), Csv.expected("joint-mallik-2l-38.csv").get("rw_mji1"), 0, 1e-4);
        Line trend = Line.fit(result.get("dept"), result.get("rw_trend"));
        assertThat(trend.intercept()).isCloseTo(1.10, within(0.005));
        assertThat(trend.slope()).isCloseTo(-0.00068, within(0.000005));
    }

    @Test
    void theReportHasThePapersFiguresAndTablesAndNeedsNoOtherFile() {
        assumeTrue(HtmlReport.canDraw(), "needs fonts");
        Path report = folder.resolve("mallik.html");
        clathra("run hydrate-joint", shared("wells/mallik-2l-38.las"), "--range 897:1109 --report", report)
                .succeeded();
        String page = Product.read(report);
        assertThat(page)
                .contains("0.322 ± 0.263", "0.303 ± 0.244", "Rw = 1.10 - 0.00068 D", "Modelled and observed logs");
        assertThat(page.split("src=\"data:image/png;base64,")).hasSize(4);
        assertThat(page.replace("src=\"data:", "")).doesNotContain("src=", "href=", "<script");
    }
}
