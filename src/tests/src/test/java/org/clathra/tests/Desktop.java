package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;

/** Drives the real window, finding its parts by name. Pictures of it go to target/screenshots. */
final class Desktop {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 60));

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
            assertThat(Instant.now())
                    .as(() -> "waiting for " + what + ", with this on show: " + dialogs())
                    .isBefore(limit);
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static List<String> dialogs() {
        return read(() -> Stream.of(Window.getWindows())
                .filter(window -> window.isShowing() && window instanceof JDialog)
                .flatMap(Desktop::all)
                .filter(part -> part instanceof JTextArea
                        && (part.getName() == null || part.getName().equals("remarks")))
                .map(part -> ((JTextArea) part).getText())
                .toList());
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
        return search(type, wanted).orElseGet(() -> find(type, name));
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

    void drag(String name, int x, int from, int to) {
        mouse(name, MouseEvent.MOUSE_PRESSED, x, from);
        mouse(name, MouseEvent.MOUSE_DRAGGED, x, to);
        mouse(name, MouseEvent.MOUSE_RELEASED, x, to);
        idle();
    }

    void rightClick(String name, int x, int y) {
        act(
                JComponent.class,
                name,
                view -> view.dispatchEvent(new MouseEvent(
                        view,
                        MouseEvent.MOUSE_PRESSED,
                        0,
                        InputEvent.BUTTON3_DOWN_MASK,
                        x,
                        y,
                        1,
                        false,
                        MouseEvent.BUTTON3)));
    }

    /** Presses a dialog's button, and waits for the work that it starts. */
    void accept(String button) {
        click(button);
        await("the dialog's end", () -> search(JDialog.class, dialog -> true).isEmpty());
        idle();
    }

    /** Painted, not captured, as another test's window may lie over this one. */
    void picture(String name) throws IOException {
        LockSupport.parkNanos(400_000_000);
        JFrame frame = find(JFrame.class, "clathra");
        BufferedImage image = new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_INT_RGB);
        read(() -> {
            for (Window window : Window.getWindows()) {
                if (window.isShowing()) {
                    Graphics part = image.createGraphics()
                            .create(
                                    window.getX() - frame.getX(),
                                    window.getY() - frame.getY(),
                                    window.getWidth(),
                                    window.getHeight());
                    window.paintAll(part);
                }
            }
            return image;
        });
        Path folder = Files.createDirectories(Product.ROOT.resolve("src/tests/target/screenshots"));
        ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
    }

    void quit(String... answers) {
        click("Quit");
        Stream.of(answers).forEach(this::click);
        await("the exit", exit::isDone);
        exit.join().succeeded();
    }

    /** All the text of a panel, such as the results. */
    String texts(String name) {
        JComponent panel = find(JComponent.class, name);
        return read(() -> all(panel)
                .map(part -> part instanceof JTextArea area
                        ? area.getText()
                        : part instanceof JTable table
                                ? IntStream.range(0, table.getRowCount() * table.getColumnCount())
                                        .mapToObj(i -> String.valueOf(table.getValueAt(
                                                i / table.getColumnCount(), i % table.getColumnCount())))
                                        .collect(Collectors.joining(" | "))
                                : "")
                .collect(Collectors.joining("\n")));
    }

    /** What a message box says. */
    String question() {
        JOptionPane pane = find(JOptionPane.class, "");
        return read(() -> ((JTextArea) pane.getMessage()).getText());
    }

    /** Waits until a picture is described to a screen reader with these words, and returns the whole description. */
    String awaitShown(String name, String words) {
        JComponent view = find(JComponent.class, name);
        Supplier<String> text =
                () -> read(() -> String.valueOf(view.getAccessibleContext().getAccessibleDescription()));
        await(words + " in " + name, () -> text.get().contains(words));
        return text.get();
    }

    List<String> items(String name) {
        JComboBox<?> box = find(JComboBox.class, name);
        return read(() -> IntStream.range(0, box.getItemCount())
                .mapToObj(i -> String.valueOf(box.getItemAt(i)))
                .toList());
    }

    /** Types into a field, and presses Enter. */
    void enter(String name, String text) {
        act(JTextField.class, name, field -> {
            field.setText(text);
            field.postActionEvent();
        });
    }

    /** The ids in the list of steps. */
    List<String> steps() {
        JList<?> list = find(JList.class, "steps");
        return read(() -> IntStream.range(0, list.getModel().getSize())
                .mapToObj(i -> String.valueOf(list.getModel().getElementAt(i)).split(" ", 2)[0])
                .toList());
    }

    void step(String id) {
        int index = steps().indexOf(id);
        act(JList.class, "steps", list -> list.setSelectedIndex(index));
    }

    /** Runs a calculator, with these fields and values in turn. */
    void run(String button, String... fields) {
        click(button);
        IntStream.range(0, fields.length / 2).forEach(i -> type(fields[2 * i], fields[2 * i + 1]));
        accept("Run");
    }

    /** Presses a mouse button on the row of the tree that begins so. */
    void row(String text, boolean right) {
        act(JTree.class, "data", tree -> {
            int row = IntStream.range(0, tree.getRowCount())
                    .filter(i -> tree.getPathForRow(i)
                            .getLastPathComponent()
                            .toString()
                            .startsWith(text))
                    .findFirst()
                    .orElseThrow();
            Rectangle at = tree.getRowBounds(row);
            tree.dispatchEvent(new MouseEvent(
                    tree,
                    MouseEvent.MOUSE_PRESSED,
                    0,
                    right ? InputEvent.BUTTON3_DOWN_MASK : InputEvent.BUTTON1_DOWN_MASK,
                    at.x + 5,
                    at.y + 5,
                    1,
                    false,
                    right ? MouseEvent.BUTTON3 : MouseEvent.BUTTON1));
        });
    }

    String selectedRow() {
        JTree tree = find(JTree.class, "data");
        return read(() -> String.valueOf(tree.getLastSelectedPathComponent()));
    }

    /** Writes a result of the survey to a file. */
    Path export(String result, Path file) {
        row(result, true);
        click("Export as SEG-Y…");
        answer(file);
        return file;
    }

    Csv exportWell(Path file) {
        click("Export this well…");
        answer(file);
        return Csv.parse(Product.read(file));
    }

    /** The arguments of the command that the desktop offers for its steps, up to its output. */
    List<String> command(Path workflow) throws IOException, UnsupportedFlavorException {
        String line;
        // Tests that run at the same time share the display's clipboard. Closing the file ends the lock.
        try (FileChannel turn = FileChannel.open(
                Product.ROOT.resolve("src/tests/target/clipboard.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            turn.lock();
            click("Copy command…");
            answer(workflow);
            line = (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        }
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(line.replaceFirst(" -o \\S+$", ""))
                .results()
                .skip(2)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
    }

    /** Closes every window with no question, as a crash would. */
    static void crash() {
        read(() -> {
            Stream.of(Window.getWindows()).forEach(Window::dispose);
            return true;
        });
        read(() -> true);
    }

    static Path unsavedFolder() {
        return Path.of(System.getenv("CLATHRA_USER_DIR"), "unsaved");
    }

    /** So that no test is asked about another's unsaved work. */
    static void cleanUp() throws IOException {
        if (!GraphicsEnvironment.isHeadless()) {
            crash();
        }
        if (Files.exists(unsavedFolder())) {
            try (Stream<Path> files = Files.walk(unsavedFolder())) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    /** A well with a bed of hydrate from 975 to 1025 m. */
    static Path well(Path folder) throws IOException {
        Random random = new Random(3);
        double[] sh = Csv.column(400, i -> i > 150 && i < 250 ? 0.6 : 0);
        return Csv.write(
                Files.createDirectories(folder.resolve("data")),
                "my well.csv",
                "DEPT (m),RHOB (g/cm3),RT (ohm.m),VP (m/s)",
                Csv.column(400, i -> 900 + 0.5 * i),
                Csv.column(400, i -> 2.05 + 0.02 * random.nextGaussian()),
                Csv.column(400, i -> 3 / Math.pow(1 - sh[i], 2) * Math.exp(0.03 * random.nextGaussian())),
                Csv.column(400, i -> 2100 + 1300 * sh[i] + 15 * random.nextGaussian()));
    }
}
