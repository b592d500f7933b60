package org.clathra.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkFiles;
import org.clathra.launcher.Container;
import org.clathra.launcher.spi.PartRunner;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;

/** The one Felix of an executor, which all its tasks share. */
final class ExecutorProduct {
    private static @Nullable PartRunner runner;

    private ExecutorProduct() {}

    /** Starts it from these jars, by their paths, unless it is running. */
    static synchronized PartRunner start(Map<String, byte[]> product) throws IOException, BundleException {
        if (runner == null) {
            // Spark removes this folder when the application ends.
            Path home = Files.createTempDirectory(
                    Path.of(SparkFiles.getRootDirectory()).toAbsolutePath(), "clathra");
            for (Map.Entry<String, byte[]> file : product.entrySet()) {
                Path target = home.resolve(file.getKey());
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.write(target, file.getValue());
            }

            Container container = Container.start(home.resolve("bundles"));
            container.installPlugins(List.of(home.resolve("plugins")));
            // An executor may be killed, and what is loaded by now stays readable without its cache.
            container.deleteCache();
            runner = container.partRunner();
        }
        return runner;
    }
}
