package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** Drives the real window, finding its parts by name. Pictures of it go to target/screenshots. */
final class Desktop {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final CompletableFuture<Product.Outcome> exit = new CompletableFuture<>();

    Desktop(Object... files) {
        assumeTrue(!GraphicsEnvironment.isHeadless(), "needs a display; try xvfb-run mvn verify");
        new Thread(() -> exit.complete(Product.clathra("gui", List.of(files)))).start();
        resize(1366, 768);
        idle();
    }

    static void await(String what, BooleanSupplier condition) {
        Instant limit = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting for " + what).isBefore(limit);
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
    }

    static <T> T read(Supplier<T> value) {
        return CompletableFuture.supplyAsync(value, SwingUtilities::invokeLater).join();
    }

    private static Stream<Component> all(Component part) {
        Component[] inside = part instanceof JMenu menu
                ? menu.getMenuComponents()
                : part instanceof Container holder ? holder.getComponents() : new Component[0];
        return Stream.concat(Stream.of(part), Stream.of(inside).flatMap(Desktop::all));
    }

    /** The newest window is searched first. */
    <C> Optional<C> search(Class<C> type, Predicate<C> test) {
        return read(() -> {
            List<Window> windows = new ArrayList<>(List.of(Window.getWindows()));
            Collections.reverse(windows);
            return windows.stream()
                    .filter(Window::isShowing)
                    .flatMap(Desktop::all)
                    .filter(part -> part.isShowing() || part instanceof JMenuItem)
                    .filter(type::isInstance)
                    .map(type::cast)
                    .filter(test)
                    .findFirst();
        });
    }

    <C extends Component> C find(Class<C> type, String name) {
        Predicate<C> wanted = part -> part.isEnabled()
                && (name.isEmpty()
                        || name.equals(part.getName())
                        || (part instanceof JButton button && name.equals(button.getText())));
        await(name + " " + type.getSimpleName(), () -> search(type, wanted).isPresent());
        return search(type, wanted).orElseThrow();
    }

    /** Without waiting for the action, which may open a modal dialog. */
    <C extends Component> void act(Class<C> type, String name, Consumer<C> action) {
        C part = find(type, name);
        SwingUtilities.invokeLater(() -> action.accept(part));
        read(() -> part);
    }

    void click(String name) {
        act(AbstractButton.class, name, button -> button.doClick(0));
    }

    void type(String name, String text) {
        act(JTextField.class, name, field -> field.setText(text));
    }

    void choose(String name, String item) {
        act(JComboBox.class, name, box -> box.setSelectedItem(item));
    }

    void tab(int index) {
        act(JTabbedPane.class, "views", tabs -> tabs.setSelectedIndex(index));
    }

    void resize(int width, int height) {
        act(JFrame.class, "clathra", frame -> frame.setBounds(0, 0, width, height));
    }

    void answer(Path file) {
        act(JFileChooser.class, "", chooser -> {
            chooser.setSelectedFiles(new File[] {file.toFile()});
            chooser.approveSelection();
        });
        idle();
    }

    String text(String name) {
        return read(find(JTextArea.class, name)::getText);
    }

    /** Waits until no task runs, twice over, as one may start the next. */
    void idle() {
        for (int i = 0; i < 2; i++) {
            await(
                    "the task's end",
                    () -> search(
                                    JLabel.class,
                                    label -> "status".equals(label.getName())
                                            && label.getText().equals("Ready"))
                            .isPresent());
        }
    }

    /** Does something, and waits until the figure of that name has been drawn anew. */
    void redraw(String name, Runnable action) {
        AtomicBoolean drawn = new AtomicBoolean();
        act(JComponent.class, name, view -> view.addPropertyChangeListener("drawn", event -> drawn.set(true)));
        action.run();
        await(name, drawn::get);
    }

    void mouse(String name, int id, int x, int y) {
        act(
                JComponent.class,
                name,
                view -> view.dispatchEvent(
                        new MouseEvent(view, id, 0, InputEvent.BUTTON1_DOWN_MASK, x, y, 1, false, MouseEvent.BUTTON1)));
    }

    void picture(String name) throws AWTException, IOException {
        Robot robot = new Robot();
        robot.delay(900);
        Path folder = Files.createDirectories(Product.ROOT.resolve("src/tests/target/screenshots"));
        ImageIO.write(
                robot.createScreenCapture(
                        new Rectangle(find(JFrame.class, "clathra").getSize())),
                "png",
                folder.resolve(name + ".png").toFile());
    }

    void quit(String... answers) {
        click("Quit");
        Stream.of(answers).forEach(this::click);
        await("the exit", exit::isDone);
        exit.join().succeeded();
    }
}
