package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

class ContainerTest {
    @Test
    void everyBundleIsActive() {
        Bundle[] bundles = Stream.of(Product.container().context().getBundles())
                .filter(bundle -> !bundle.getLocation().contains("/plugins/"))
                .toArray(Bundle[]::new);
        assertThat(bundles)
                .hasSize(Product.filesIn(Product.HOME.resolve("bundles")).size() + 1);
        assertThat(bundles)
                .allSatisfy(bundle -> assertThat(bundle.getState())
                        .as(bundle.getSymbolicName())
                        .isEqualTo(Bundle.ACTIVE));
    }

    @Test
    void onlyTheEntryPointsAreExported() {
        assertThat(PublicInterface.packages().stream().map(name -> name.substring("org.clathra.".length())))
                .containsExactlyInAnyOrder("api", "api.report", "physics", "formats", "host", "charts", "rocks");
    }

    @Test
    void theReferencePageIsThatOfTheInstalledCalculators() {
        assertThat(Product.read(Product.ROOT.resolve("docs/calculators.md")))
                .as("run: ./clathra describe --markdown > docs/calculators.md")
                .isEqualTo(Product.clathra("describe --markdown").succeeded().out());
    }
}
