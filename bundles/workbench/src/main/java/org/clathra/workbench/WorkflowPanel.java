package org.clathra.workbench;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.clathra.host.Workflow;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Widgets;

/** The steps that were run on the current well or on the survey. */
final class WorkflowPanel {
    private final Session session;
    private final JPanel panel = new JPanel(new BorderLayout(0, 4));
    private final JLabel title = Widgets.plain(new JLabel());
    private final JList<String> list = new JList<>();
    private final JTextArea problem = Widgets.paragraph("");
    private final JScrollPane problemPane = new JScrollPane(problem);
    private final List<JButton> buttons;
    private boolean filling;

    WorkflowPanel(Session session, StepActions steps, Saving saving) {
        this.session = session;
        list.setName("steps");
        list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer()));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(event -> {
            if (!filling && list.getSelectedIndex() >= 0) {
                session.view.put("step", selected().id());
                session.refresh();
            }
        });
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && list.getSelectedIndex() >= 0) {
                    steps.edit(selected());
                }
            }
        });
        buttons = List.of(
                Widgets.button("Edit…", () -> steps.edit(selected())),
                Widgets.button("Remove", () -> steps.remove(selected())),
                Widgets.button("Rerun", steps::rerun),
                Widgets.button("Save YAML…", () -> saving.workflow(false)),
                Widgets.button("Copy command…", () -> saving.workflow(true)));
        JPanel below = new JPanel(new GridLayout(2, 1, 0, 4));
        for (List<JButton> line : List.of(buttons.subList(0, 3), buttons.subList(3, 5))) {
            JPanel row = new JPanel(new GridLayout(1, 0, 4, 0));
            line.forEach(button -> button.setMargin(new Insets(2, 0, 2, 0)));
            line.forEach(button -> button.putClientProperty("FlatLaf.styleClass", "small"));
            line.forEach(row::add);
            below.add(row);
        }
        title.putClientProperty("FlatLaf.styleClass", "h4");
        problem.setForeground(Widgets.ERROR);
        problemPane.setPreferredSize(new Dimension(100, 70));
        JPanel middle = new JPanel(new BorderLayout());
        middle.add(new JScrollPane(list));
        middle.add(problemPane, BorderLayout.SOUTH);
        panel.setBorder(BorderFactory.createEmptyBorder(4, 6, 2, 2));
        panel.add(title, BorderLayout.NORTH);
        panel.add(middle);
        panel.add(below, BorderLayout.SOUTH);
        session.listen(this::refresh);
    }

    JComponent component() {
        return panel;
    }

    private Workflow.Step selected() {
        return session.study().steps().get(Math.max(0, list.getSelectedIndex()));
    }

    private void refresh() {
        Optional<OpenWell> well = session.well().filter(open -> !session.onSurvey());
        title.setText("Steps on " + well.map(OpenWell::name).orElse("the volumes"));
        String[] rows = session.study().steps().stream()
                .map(step -> step.id()
                        + (well.filter(open -> open.hasWarnings(step.id())).isPresent() ? " (!)" : "")
                        + step.settings().entrySet().stream()
                                .filter(setting -> session.study()
                                        .step(setting.getValue().value().split("\\.", 2)[0])
                                        .isEmpty())
                                .map(setting -> "  " + setting.getKey() + "="
                                        + setting.getValue().value())
                                .collect(Collectors.joining()))
                .toArray(String[]::new);
        filling = true;
        list.setListData(rows);
        session.step()
                .ifPresent(step -> list.setSelectedIndex(session.study().steps().indexOf(step)));
        filling = false;
        buttons.forEach(button -> button.setEnabled(rows.length > 0));
        problem.setText(well.map(OpenWell::problem).orElse(""));
        problemPane.setVisible(!problem.getText().isEmpty());
        panel.revalidate();
    }
}
