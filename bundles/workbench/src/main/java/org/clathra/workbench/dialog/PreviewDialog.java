package org.clathra.workbench.dialog;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;
import org.clathra.workbench.view.FigureView;

/** A form beside a preview. Its button is enabled while the newest preview succeeds. */
final class PreviewDialog {
    final FigureView preview = new FigureView();

    private final JDialog dialog;
    private final Latest computing = new Latest();
    private final JTextArea remarks = Widgets.paragraph("");
    private final JPanel right = new JPanel(new BorderLayout());
    private final JPanel buttons = new JPanel(new BorderLayout());
    private final JButton accept;
    private boolean accepted;
    private int requests;

    PreviewDialog(Session session, String title, String verb) {
        dialog = new JDialog(
                SwingUtilities.getWindowAncestor(session.tasks), title, Dialog.ModalityType.APPLICATION_MODAL);
        accept = Widgets.button(verb, () -> {
            accepted = true;
            dialog.dispose();
        });
        accept.setEnabled(false);
        preview.setName("preview");
        preview.say("Computing the preview…");
        remarks.setName("remarks");
        JScrollPane said = Widgets.scrollingDown(remarks);
        said.setBorder(BorderFactory.createEmptyBorder(6, 8, 0, 8));
        said.setPreferredSize(new Dimension(100, 104));
        right.add(preview);
        right.add(said, BorderLayout.SOUTH);
        buttons.setBorder(BorderFactory.createEmptyBorder(2, 6, 4, 6));
        buttons.add(Widgets.row(accept, Widgets.button("Cancel", dialog::dispose)), BorderLayout.EAST);
    }

    void besideButtons(JComponent part) {
        buttons.add(part, BorderLayout.WEST);
    }

    void abovePreview(JComponent part) {
        right.add(part, BorderLayout.NORTH);
    }

    /** Returns when it is closed: true if by its button. */
    boolean show(JComponent form) {
        Dimension room = dialog.getOwner().getSize();
        dialog.add(form, BorderLayout.WEST);
        dialog.add(right);
        dialog.add(buttons, BorderLayout.SOUTH);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.getRootPane().setDefaultButton(accept);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.setSize(Math.min(1280, room.width - 60), Math.min(860, room.height - 60));
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
        return accepted;
    }

    void allow(boolean allowed) {
        accept.setEnabled(allowed);
    }

    void say(List<String> lines) {
        remarks.setForeground(Color.DARK_GRAY);
        remarks.setText(String.join("\n", lines));
    }

    /** The fields cannot be used as they are. A preview that is under way is forgotten. */
    void refuse(String problem) {
        boolean firstRequest = requests++ <= 1;
        preview.say("No preview");
        // A form that has just opened lacks what the user is about to type, which is no mistake.
        remarks.setForeground(firstRequest ? Color.DARK_GRAY : Widgets.ERROR);
        remarks.setText(problem);
        allow(false);
    }

    /** Does the work in the background. Only the newest request is answered. */
    <T> void compute(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        requests++;
        int request = requests;
        allow(false);
        computing.submit(
                work,
                result -> {
                    if (request == requests) {
                        allow(true);
                        done.accept(result);
                    }
                },
                problem -> {
                    if (request == requests) {
                        refuse(Latest.describe(problem));
                        failed.accept(problem);
                    }
                });
    }

    void compute(Supplier<Previews.Preview> work) {
        compute(
                work,
                result -> {
                    preview.show(result.figure());
                    say(result.remarks());
                },
                problem -> {});
    }
}
