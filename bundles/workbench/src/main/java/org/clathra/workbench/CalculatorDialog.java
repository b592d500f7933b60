package org.clathra.workbench;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.clathra.api.Description;
import org.clathra.api.Output;
import org.clathra.formats.InputFiles;
import org.clathra.host.Workflow;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;
import org.clathra.workbench.view.FigureView;

/** A calculator's form beside a preview that follows it. */
final class CalculatorDialog {
    private static final String WHOLE_TRACE = "none";

    private final Session session;
    private final Previews previews;
    private final JDialog dialog;
    private final CalculatorForm form;
    private final Latest computing = new Latest();
    private final FigureView preview = new FigureView();
    private final JTextArea remarks = Widgets.paragraph("");
    private final JComboBox<String> output = Widgets.choice("output");
    private final List<JComboBox<String>> limits = List.of(Widgets.choice("top"), Widgets.choice("base"));
    private final JButton run;

    /** The action takes the study with the step in it, and the chosen output. It returns whether the dialog may close. */
    CalculatorDialog(
            Session session,
            Description calculator,
            Workflow.Step step,
            Previews previews,
            BiPredicate<Study, String> action) {
        this.session = session;
        this.previews = previews;
        dialog = new JDialog(
                SwingUtilities.getWindowAncestor(session.tasks),
                calculator.title(),
                Dialog.ModalityType.APPLICATION_MODAL);
        form = new CalculatorForm(
                calculator, step, port -> new Offers(session).offeredTo(port, step.id()), this::update);
        run = Widgets.button(
                "Run",
                () -> form.read()
                        .filter(edited -> action.test(study(edited), Widgets.chosen(output)))
                        .ifPresent(edited -> dialog.dispose()));
        Widgets.fill(output, calculator.outputs().stream().map(Output::name).toList(), "");
        output.addActionListener(event -> update());
        preview.setName("preview");
        remarks.setName("remarks");
        JScrollPane said = new JScrollPane(
                remarks,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        said.setBorder(BorderFactory.createEmptyBorder(6, 8, 0, 8));
        said.setPreferredSize(new Dimension(100, 66));
        JPanel right = new JPanel(new BorderLayout());
        right.add(preview);
        right.add(said, BorderLayout.SOUTH);
        JPanel buttons = new JPanel(new BorderLayout());
        buttons.setBorder(BorderFactory.createEmptyBorder(2, 6, 4, 6));
        buttons.add(choices(), BorderLayout.WEST);
        buttons.add(Widgets.row(run, Widgets.button("Cancel", dialog::dispose)), BorderLayout.EAST);
        dialog.add(form.component(), BorderLayout.WEST);
        dialog.add(right);
        dialog.add(buttons, BorderLayout.SOUTH);
    }

    private JPanel choices() {
        JPanel row = Widgets.row(session.onSurvey() ? "Output" : "Show", output);
        if (session.onSurvey() && !session.horizons.isEmpty()) {
            for (JComboBox<String> limit : limits) {
                String now = session.survey.options().getOrDefault(limit.getName(), "");
                Widgets.fill(
                        limit,
                        Stream.concat(
                                        Stream.of(WHOLE_TRACE),
                                        IntStream.range(0, session.horizons.size())
                                                .mapToObj(i ->
                                                        (i + 1) + ". " + InputFiles.fileName(session.horizons.get(i))))
                                .toList(),
                        "");
                limit.setSelectedIndex(1 + session.horizons.indexOf(Path.of(now)));
                limit.addActionListener(event -> update());
                row.add(Widgets.row(limit.getName().equals("top") ? "Below" : "Above", limit));
            }
        }
        return row;
    }

    void show() {
        Dimension room = dialog.getOwner().getSize();
        dialog.setName("calculator");
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.getRootPane().setDefaultButton(run);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.setSize(Math.min(1180, room.width - 60), Math.min(820, room.height - 60));
        dialog.setLocationRelativeTo(dialog.getOwner());
        run.setEnabled(false);
        preview.say("Computing the preview…");
        update();
        dialog.setVisible(true);
    }

    private Study study(Workflow.Step step) {
        Study study = session.study().with(step);
        for (JComboBox<String> limit : limits) {
            if (limit.getItemCount() > 0) {
                study = study.withOption(
                        limit.getName(),
                        limit.getSelectedIndex() == 0
                                ? ""
                                : session.horizons
                                        .get(limit.getSelectedIndex() - 1)
                                        .toString());
            }
        }
        return study;
    }

    private void update() {
        Optional<Workflow.Step> step = form.read();
        run.setEnabled(run.isEnabled() && step.isPresent());
        step.ifPresent(edited -> computing.submit(
                previews.of(study(edited), edited, Widgets.chosen(output)),
                result -> {
                    preview.show(result.figure());
                    form.showMatches(result.inputs());
                    remarks.setForeground(Color.DARK_GRAY);
                    remarks.setText(String.join("  ", result.remarks()));
                    run.setEnabled(form.read().isPresent());
                },
                problem -> {
                    preview.say("No preview");
                    remarks.setForeground(Widgets.ERROR);
                    remarks.setText(Latest.describe(problem));
                    form.showProblem(problem);
                    // A step that waits for another step's values may be stored, so that a workflow can be filled in
                    // piece by piece.
                    run.setEnabled(
                            session.study().step(edited.id()).isPresent() && !session.onSurvey() && form.isValid());
                }));
    }
}
