package org.clathra.workbench.dialog;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.clathra.formats.InputFiles;
import org.clathra.workbench.project.BsrChain;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.Widgets;

/** Fields for named values, as {@link Options} has them. An empty value means the default. */
final class OptionFields {
    private static final String SEAFLOOR = "The sea floor";

    final Form form;

    private final Session session;
    private final Runnable onChange;
    private final Map<String, Supplier<String>> values = new LinkedHashMap<>();
    private final Map<String, Consumer<String>> setters = new HashMap<>();
    private boolean filling;

    OptionFields(Session session, String introduction, Runnable onChange) {
        this.session = session;
        this.onChange = () -> {
            if (!filling) {
                onChange.run();
            }
        };
        form = new Form(introduction);
    }

    String get(String name) {
        return requireNonNull(values.get(name)).get();
    }

    Map<String, String> values() {
        Map<String, String> now = new LinkedHashMap<>();
        values.forEach((name, value) -> now.put(name, value.get()));
        return now;
    }

    /** Sets the fields that pass a test, to their defaults where there is no value. It does not count as a change. */
    void fill(Map<String, String> given, Predicate<String> which) {
        filling = true;
        setters.forEach((name, setter) -> {
            if (which.test(name)) {
                setter.accept(given.getOrDefault(name, ""));
            }
        });
        filling = false;
    }

    private JTextField typed(String name, String unset, int columns) {
        JTextField field = Widgets.field(name, "", columns);
        field.putClientProperty("JTextField.placeholderText", unset);
        Widgets.onEdit(field, onChange);
        values.put(name, () -> field.getText().strip());
        setters.put(name, field::setText);
        return field;
    }

    void text(String name, String label, String unit, String unset, String help) {
        form.field(label, typed(name, unset, 0), new JLabel(unit), () -> get(name), help);
    }

    void text(String name, String unit, String unset, String help) {
        text(name, ControlWords.labelOf(name), unit, unset, help);
    }

    void file(String name, String help) {
        JTextField field = typed(name, "none", 0);
        JButton browse = Widgets.button(
                "Browse…",
                () -> session.choices
                        .open(ControlWords.labelOf(name), false)
                        .forEach(file -> field.setText(file.toString())));
        browse.setName("browse " + name);
        values.put(
                name,
                () -> field.getText().isBlank()
                        ? ""
                        : session.choices
                                .folder()
                                .toFile()
                                .toPath()
                                .resolve(field.getText().strip().replace("\0", ""))
                                .normalize()
                                .toString());
        form.field(ControlWords.labelOf(name), field, browse, () -> get(name), help);
    }

    /** The choices are values by their labels. */
    private JComboBox<String> box(String name, Map<String, String> choices, boolean editable) {
        JComboBox<String> box = Widgets.choice(name);
        Widgets.fill(box, List.copyOf(choices.keySet()), "");
        box.setEditable(editable);
        if (editable) {
            JTextField field = (JTextField) box.getEditor().getEditorComponent();
            Widgets.onEdit(field, onChange);
            values.put(
                    name,
                    () -> choices.getOrDefault(field.getText(), field.getText().strip()));
        } else {
            box.addActionListener(event -> onChange.run());
            values.put(name, () -> choices.getOrDefault(Widgets.chosen(box), ""));
        }
        setters.put(
                name,
                value -> box.setSelectedItem(choices.entrySet().stream()
                        .filter(choice -> choice.getValue().equals(value))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(value)));
        return box;
    }

    JComboBox<String> choice(String name, String label, Map<String, String> choices, boolean editable, String help) {
        JComboBox<String> box = box(name, choices, editable);
        form.field(label, box, new JLabel(), () -> get(name), help);
        return box;
    }

    /** The words are labels and values in turn. */
    static Map<String, String> choices(String... words) {
        Map<String, String> choices = new LinkedHashMap<>();
        IntStream.range(0, words.length / 2).forEach(i -> choices.put(words[2 * i], words[2 * i + 1]));
        return choices;
    }

    static Map<String, String> orNone(String none, Map<String, String> others) {
        Map<String, String> choices = choices(none, "");
        choices.putAll(others);
        return choices;
    }

    /** A horizon, the sea floor or a number, with an offset beside it. */
    void surface(String name, String unset, String unit, String help) {
        Map<String, String> choices = choices(unset, "");
        if (!name.equals(Options.SEAFLOOR)) {
            choices.putIfAbsent(SEAFLOOR, Options.SEAFLOOR);
        }
        if (name.equals("bsr")) {
            choices.put("Picked on the stack", BsrChain.AUTO);
        }
        session.horizons.forEach(file -> choices.put(
                choices.containsKey(InputFiles.fileName(file)) ? file.toString() : InputFiles.fileName(file),
                file.toString()));
        form.field(
                ControlWords.labelOf(name),
                box(name, choices, true),
                Widgets.group("+", typed(name + Options.OFFSET, "0", 3), unit),
                () -> get(name),
                help);
        // An offset from nothing would be kept, and surprise the user later.
        Supplier<String> offset = requireNonNull(values.get(name + Options.OFFSET));
        values.put(name + Options.OFFSET, () -> get(name).isEmpty() ? "" : offset.get());
    }
}
