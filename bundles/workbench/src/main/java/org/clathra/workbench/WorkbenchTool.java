package org.clathra.workbench;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.clathra.host.Host;
import org.clathra.launcher.spi.Plugins;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The desktop as a service, which the command "gui" finds by name. */
@Component(property = "name=gui")
public final class WorkbenchTool implements ToolProvider {
    private static final int WRONG_CALL = 2;

    private final Host host;
    private final Plugins plugins;

    @Activate
    public WorkbenchTool(@Reference Host host, @Reference Plugins plugins) {
        this.host = host;
        this.plugins = plugins;
    }

    @Override
    public String name() {
        return "gui";
    }

    /** Returns when the window is closed. */
    @Override
    public int run(PrintWriter out, PrintWriter err, String... files) {
        if (!hasDisplay()) {
            err.println(
                    "error: there is no display to open the desktop on. Set DISPLAY, or use 'clathra run' with --report.");
            return WRONG_CALL;
        }
        CompletableFuture<Integer> closed = new CompletableFuture<>();
        SwingUtilities.invokeLater(() -> {
            try {
                System.setProperty("flatlaf.useNativeLibrary", "false");
                // Swing finds the look's classes by name, and cannot see into a bundle.
                UIManager.put("ClassLoader", FlatLightLaf.class.getClassLoader());
                FlatLightLaf.setup();
                new MainWindow(host, plugins, () -> closed.complete(0))
                        .open(Stream.of(files).map(Path::of).toList());
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        return closed.join();
    }

    private static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError e) {
            return false;
        }
    }
}
