package org.clathra.workbench.swing;

import java.awt.BorderLayout;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The status bar, which runs one long task at a time with its progress and Cancel. */
public final class Tasks extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int STEPS = 1000;

    private final JLabel status = Widgets.plain(new JLabel("Ready"));
    private final JProgressBar bar = new JProgressBar(0, STEPS);
    private final JButton cancel = Widgets.button("Cancel", this::cancel);
    private transient @Nullable Thread running;

    public Tasks() {
        super(new BorderLayout());
        status.setName("status");
        setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 4));
        add(status);
        add(Widgets.row(bar, cancel, Box.createVerticalStrut(cancel.getPreferredSize().height)), BorderLayout.EAST);
        finish("Ready");
    }

    /** False, with a word to the user, while a task runs. */
    public boolean isFree() {
        if (running != null) {
            Widgets.tell(this, "Wait for the running task, or cancel it.");
        }
        return running == null;
    }

    /** The work may report the share that is done, and is interrupted by Cancel. */
    public <T> void run(String title, Function<DoubleConsumer, T> work, Consumer<T> done) {
        if (!isFree()) {
            return;
        }
        status.setText(title + "…");
        bar.setIndeterminate(true);
        bar.setVisible(true);
        cancel.setVisible(true);
        running = Latest.daemon(() -> {
            Thread self = Thread.currentThread();
            Runnable next = Latest.attempt(
                    () -> work.apply(this::progress), done, problem -> Widgets.tell(this, Latest.describe(problem)));
            SwingUtilities.invokeLater(() -> {
                if (self.equals(running)) {
                    finish("Ready");
                    next.run();
                }
            });
        });
        running.start();
    }

    private void progress(double share) {
        SwingUtilities.invokeLater(() -> {
            bar.setIndeterminate(false);
            bar.setValue((int) (STEPS * share));
        });
    }

    public void cancel() {
        if (running != null) {
            running.interrupt();
            finish("Cancelled");
        }
    }

    private void finish(String text) {
        running = null;
        status.setText(text);
        bar.setVisible(false);
        cancel.setVisible(false);
    }
}
