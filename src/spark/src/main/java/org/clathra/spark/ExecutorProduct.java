package org.clathra.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.apache.spark.SparkFiles;
import org.clathra.launcher.Container;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;

/** The one Felix of an executor, which all its tasks share. */
final class ExecutorProduct {
    private static final int BAD_INPUT = 2;

    private static @Nullable ToolProvider commandLine;

    private ExecutorProduct() {}

    /** Returns what the command printed, or its error if the input was bad. Any other failure is thrown, for Spark to retry. */
    static String run(Map<String, byte[]> product, String[] command) throws IOException, BundleException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = start(product).run(new PrintWriter(out), new PrintWriter(err), command);
        String error = err.toString()
                .substring(Math.max(0, err.toString().indexOf("error: ")))
                .strip();
        if (status != 0 && status != BAD_INPUT) {
            throw new IOException(error);
        }
        return status == 0 ? out.toString().strip() : error;
    }

    private static synchronized ToolProvider start(Map<String, byte[]> product) throws IOException, BundleException {
        if (commandLine == null) {
            // Spark removes this folder when the application ends.
            Path home = Files.createTempDirectory(
                    Path.of(SparkFiles.getRootDirectory()).toAbsolutePath(), "clathra");
            for (Map.Entry<String, byte[]> file : product.entrySet()) {
                Path target = home.resolve(file.getKey());
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.write(target, file.getValue());
            }
            System.setProperty("clathra.home", System.getProperty("clathra.home", home.toString()));
            Container container = Container.start(home.resolve("bundles"));
            container.installPlugins(List.of(home.resolve("plugins")));
            // An executor may be killed, and what is loaded by now stays readable without its cache.
            container.deleteCache();
            commandLine = container.commandLine();
        }
        return commandLine;
    }
}
