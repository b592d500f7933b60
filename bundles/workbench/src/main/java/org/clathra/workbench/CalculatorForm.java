package org.clathra.workbench;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import org.clathra.api.Description;
import org.clathra.api.InputException;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Remedy;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;

/** The fields of a step, made from its calculator's description. */
final class CalculatorForm {
    private static final int WIDTH = 480;

    private final Workflow.Step step;
    private final Runnable onChange;
    private final JPanel grid = new Grid();
    private final Map<Port, Field> ports = new LinkedHashMap<>();
    private final Map<Port, JTextField> units = new HashMap<>();
    private final Map<Parameter<?>, Field> parameters = new LinkedHashMap<>();
    private int row;

    /** The note under an editor gives help, or else what is wrong. */
    private record Field(
            JComponent editor, Supplier<String> value, JTextArea note, String help, List<JComponent> parts) {
        void mark(String problem) {
            editor.putClientProperty("JComponent.outline", problem.isEmpty() ? null : "error");
            editor.repaint();
            note.setForeground(problem.isEmpty() ? Widgets.QUIET : Widgets.ERROR);
            note.setText(problem.isEmpty() ? help : problem);
        }
    }

    CalculatorForm(
            Description calculator,
            Workflow.Step step,
            Function<Port, Map<String, String>> sources,
            Runnable onChange) {
        this.step = step;
        this.onChange = onChange;
        grid.setBorder(BorderFactory.createEmptyBorder(8, 14, 10, 14));
        place(Widgets.paragraph(calculator.help()), 0, 3, 0);
        heading("Inputs");
        calculator.ports().forEach(port -> addPort(port, sources.apply(port)));
        Map<Boolean, List<Parameter<?>>> folded = calculator.parameters().stream()
                .collect(Collectors.partitioningBy(
                        parameter -> parameter.isAdvanced() && !step.settings().containsKey(parameter.name())));
        List<Parameter<?>> usual = folded.getOrDefault(false, List.of());
        List<Parameter<?>> rare = folded.getOrDefault(true, List.of());
        if (!usual.isEmpty()) {
            heading("Parameters");
            usual.forEach(this::addParameter);
        }
        if (!rare.isEmpty()) {
            JCheckBox more = new JCheckBox(
                    "Show " + rare.size() + " rarely changed " + (rare.size() == 1 ? "constant" : "constants"));
            more.setName("more");
            place(more, 0, 3, 10);
            row++;
            List<JComponent> hidden = rare.stream()
                    .flatMap(parameter -> addParameter(parameter).parts().stream())
                    .toList();
            hidden.forEach(part -> part.setVisible(false));
            more.addActionListener(event -> hidden.forEach(part -> part.setVisible(more.isSelected())));
        }
        GridBagConstraints rest = new GridBagConstraints();
        rest.gridy = row;
        rest.weighty = 1;
        grid.add(Box.createGlue(), rest);
    }

    JComponent component() {
        JScrollPane pane = new JScrollPane(
                grid, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(null);
        // Filling the notes scrolls to them.
        SwingUtilities.invokeLater(() -> pane.getViewport().setViewPosition(new Point()));
        pane.setPreferredSize(new Dimension(WIDTH, 100));
        return pane;
    }

    private void heading(String text) {
        JLabel label = new JLabel(text);
        label.putClientProperty("FlatLaf.styleClass", "h4");
        row++;
        place(label, 0, 3, 10);
        row++;
    }

    private void place(JComponent part, int column, int columns, int above) {
        grid.add(
                part,
                new GridBagConstraints(
                        column,
                        row,
                        columns,
                        1,
                        column == 1 ? 1 : 0,
                        0,
                        GridBagConstraints.WEST,
                        GridBagConstraints.HORIZONTAL,
                        new Insets(above, column == 0 ? 0 : 8, 0, 0),
                        0,
                        0));
    }

    private Field field(String name, JComponent editor, JComponent beside, Supplier<String> value, String help) {
        JLabel label = new JLabel(name);
        JTextArea note = Widgets.paragraph(help);
        note.putClientProperty("FlatLaf.styleClass", "small");
        note.setName(editor.getName() + " note");
        label.setLabelFor(editor);
        editor.setPreferredSize(new Dimension(100, editor.getPreferredSize().height));
        editor.setMinimumSize(editor.getPreferredSize());
        place(label, 0, 1, 4);
        place(editor, 1, 1, 4);
        place(beside, 2, 1, 4);
        row++;
        place(note, 1, 2, 0);
        row++;
        return new Field(editor, value, note, help, List.of(label, editor, beside, note));
    }

    private String text(Map<String, Setting> settings, String name) {
        return Optional.ofNullable(settings.get(name))
                .map(setting -> setting.namesFile(settings.equals(step.inputs()))
                        ? setting.path().toAbsolutePath().normalize().toString()
                        : setting.value())
                .orElse("");
    }

    private void addPort(Port port, Map<String, String> offered) {
        JComboBox<String> box = Widgets.choice("in " + port.name());
        Widgets.fill(
                box, Stream.concat(Stream.of(""), offered.keySet().stream()).toList(), "");
        box.setEditable(true);
        String now = text(step.inputs(), port.name());
        box.setSelectedItem(offered.entrySet().stream()
                .filter(source -> source.getValue().equals(now))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(now));
        box.putClientProperty(
                "JTextField.placeholderText",
                port.need() == Port.Need.REQUIRED ? "choose, or type a number" : "optional");
        JTextField typed = (JTextField) box.getEditor().getEditorComponent();
        JTextField unit = new JTextField(text(step.units(), port.name()), 5);
        unit.setMinimumSize(unit.getPreferredSize());
        unit.putClientProperty("JTextField.placeholderText", "unit");
        unit.setToolTipText("The source's unit, where its file lacks it or has it wrong");
        Widgets.onEdit(typed, onChange);
        Widgets.onEdit(unit, onChange);
        units.put(port, unit);
        ports.put(
                port,
                field(
                        port.quantity().unit().label(port.name()),
                        box,
                        unit,
                        () -> offered.getOrDefault(
                                typed.getText(), typed.getText().strip()),
                        port.help()));
    }

    private Field addParameter(Parameter<?> parameter) {
        String now = text(step.settings(), parameter.name());
        String unset = parameter.defaultValue().or(parameter::whenUnset).orElse("required");
        JLabel unit = new JLabel(parameter.unit().symbol());
        Field field;
        if (parameter.kind() == Parameter.Kind.CHOICE || parameter.kind() == Parameter.Kind.SWITCH) {
            JComboBox<String> box = Widgets.choice(parameter.name());
            Widgets.fill(
                    box,
                    Stream.concat(Stream.of(unset), parameter.options().stream())
                            .distinct()
                            .toList(),
                    now.isEmpty() ? unset : now.toLowerCase(Locale.ROOT));
            if (!now.isEmpty() && !parameter.options().contains(now.toLowerCase(Locale.ROOT))) {
                box.addItem(now);
                box.setSelectedItem(now);
            }
            box.addActionListener(event -> onChange.run());
            field = field(
                    parameter.name(),
                    box,
                    unit,
                    () -> box.getSelectedIndex() == 0 && !unset.equals(now) ? "" : Widgets.chosen(box),
                    parameter.help());
        } else {
            JTextField typed = new JTextField(now);
            typed.setName(parameter.name());
            typed.putClientProperty("JTextField.placeholderText", unset);
            Widgets.onEdit(typed, onChange);
            field = field(
                    parameter.name(),
                    typed,
                    unit,
                    () -> typed.getText().strip(),
                    parameter.help() + " (" + parameter.allowed() + ")");
        }
        parameters.put(parameter, field);
        return field;
    }

    private static String problem(Parameter<?> parameter, String value) {
        try {
            if (!value.isEmpty()
                    && !(parameter.kind() == Parameter.Kind.TABLE
                            && Setting.of(value).namesFile(false))) {
                parameter.parse(value);
            }
            return "";
        } catch (InputException e) {
            return "Refused: " + e.getMessage() + ".";
        }
    }

    boolean isValid() {
        return parameters.entrySet().stream()
                .allMatch(entry ->
                        problem(entry.getKey(), entry.getValue().value().get()).isEmpty());
    }

    /** The step as the fields have it. Empty, with the errors marked, if any is refused. */
    Optional<Workflow.Step> read() {
        Map<String, Setting> inputs = new LinkedHashMap<>();
        Map<String, Setting> given = new LinkedHashMap<>();
        Map<String, Setting> settings = new LinkedHashMap<>(step.settings());
        ports.forEach((port, field) -> {
            field.mark("");
            put(inputs, port.name(), field.value().get());
            put(given, port.name(), requireNonNull(units.get(port)).getText().strip());
        });
        parameters.forEach((parameter, field) -> {
            field.mark(problem(parameter, field.value().get()));
            put(settings, parameter.name(), field.value().get());
        });
        return isValid()
                ? Optional.of(new Workflow.Step(step.id(), step.use(), inputs, given, settings))
                : Optional.empty();
    }

    private static void put(Map<String, Setting> settings, String name, String value) {
        settings.compute(name, (key, old) -> value.isEmpty() ? null : Setting.of(value));
    }

    /** Shows in each empty field what the host chose for it. */
    void showMatches(Map<String, String> labels) {
        ports.forEach((port, field) -> {
            field.editor()
                    .putClientProperty("JTextField.placeholderText", labels.getOrDefault(port.name(), "not used"));
            field.editor().repaint();
        });
    }

    /** Marks the fields that could cure a run's error. */
    void showProblem(Throwable problem) {
        List<Remedy> remedies = problem instanceof InputException refusal ? refusal.remedies() : List.of();
        ports.forEach((port, field) ->
                mark(field, port.name(), Set.of(Remedy.Kind.PORT, Remedy.Kind.UNIT), remedies, problem));
        parameters.forEach(
                (parameter, field) -> mark(field, parameter.name(), Set.of(Remedy.Kind.PARAMETER), remedies, problem));
    }

    private static void mark(
            Field field, String name, Set<Remedy.Kind> kinds, List<Remedy> remedies, Throwable problem) {
        remedies.stream()
                .filter(remedy -> remedy.name().equals(name) && kinds.contains(remedy.kind()))
                .findFirst()
                .ifPresent(remedy -> field.mark(
                        field.value().get().isEmpty() && remedy.kind() != Remedy.Kind.UNIT
                                ? "This is needed."
                                : Latest.describe(problem)));
    }

    /** As wide as its scroll pane, so that the notes wrap. */
    private static final class Grid extends JPanel implements Scrollable {
        private static final long serialVersionUID = 1L;

        Grid() {
            super(new GridBagLayout());
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int way, int direction) {
            return 16;
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int way, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return getParent().getHeight() > getPreferredSize().height;
        }
    }
}
