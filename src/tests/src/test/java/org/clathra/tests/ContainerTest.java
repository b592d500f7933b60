package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;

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
        Stream<String> exported = Stream.of(Product.container().context().getBundles())
                .flatMap(bundle ->
                        bundle.adapt(BundleRevision.class).getDeclaredCapabilities("osgi.wiring.package").stream())
                .map(capability -> (String) capability.getAttributes().get("osgi.wiring.package"))
                .filter(name -> name.startsWith("org.clathra."));
        assertThat(exported.map(name -> name.substring("org.clathra.".length())))
                .containsExactlyInAnyOrder("api", "api.report", "physics", "formats", "host", "charts");
    }

    @Test
    void theReferencePageIsThatOfTheInstalledCalculators() {
        assertThat(Product.read(Product.ROOT.resolve("docs/calculators.md")))
                .as("run: ./clathra describe --markdown > docs/calculators.md")
                .isEqualTo(Product.clathra("describe --markdown").succeeded().out());
    }
}
