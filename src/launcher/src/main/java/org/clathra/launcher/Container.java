package org.clathra.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** An embedded Felix with a cache folder of its own, so that any number can run at once. */
public final class Container implements AutoCloseable {
    private final Framework framework;
    private final Path cache;

    private Container(Framework framework, Path cache) {
        this.framework = framework;
        this.cache = cache;
    }

    /** Installs and starts every jar in a folder. */
    public static Container start(Path bundles) throws IOException, BundleException {
        Path cache = Files.createTempDirectory("clathra-felix");
        Framework framework = new org.apache.felix.framework.FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        cache.toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        VectorModule.NAME,
                        "felix.cache.locking",
                        "false",
                        // These handlers belong to the whole JVM, which Felix may share with another host.
                        "felix.service.urlhandlers",
                        "false",
                        "felix.resolver.parallelism",
                        "1",
                        "felix.log.level",
                        "0"));
        Container container = new Container(framework, cache);
        try {
            framework.start();
            List<Bundle> installed = new ArrayList<>();
            for (Path jar : jars(bundles)) {
                installed.add(framework
                        .getBundleContext()
                        .installBundle("reference:file:"
                                + jar.toAbsolutePath().toString().replace("%", "%25")));
            }
            // One resolution of all is quicker than one for each.
            framework.adapt(FrameworkWiring.class).resolveBundles(installed);
            for (Bundle bundle : installed) {
                bundle.start();
            }
            return container;
        } catch (IOException | BundleException e) {
            container.deleteCache();
            throw e;
        }
    }

    /** Starts the jars of a folder. One that fails is reported, and the others go on. */
    public void installPlugins(Path folder, Consumer<String> problems) throws IOException {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars(folder)) {
            try {
                installed.put(jar, context().installBundle(jar.toUri().toString()));
            } catch (BundleException e) {
                problems.accept("the plugin " + jar + " could not be installed: " + e.getMessage());
            }
        }
        installed.forEach((jar, bundle) -> {
            try {
                bundle.start();
            } catch (BundleException e) {
                problems.accept("the plugin " + jar + " did not start: " + e.getMessage());
            }
        });
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    public BundleContext context() {
        return framework.getBundleContext();
    }

    public ToolProvider commandLine() throws BundleException {
        ServiceReference<ToolProvider> reference = context().getServiceReference(ToolProvider.class);
        if (reference == null) {
            throw new BundleException("the command line bundle is missing. Build or unpack Clathra again.");
        }
        return context().getService(reference);
    }

    public void deleteCache() {
        try (Stream<Path> files = Files.walk(cache)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            // It is gone already.
        }
    }

    @Override
    public void close() throws BundleException {
        framework.stop();
        try {
            framework.waitForStop(0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        deleteCache();
    }
}
