package org.clathra.workbench.dialog;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.clathra.workbench.swing.Widgets;

/** Rows of like fields, with always one empty row at the end in which to add another. A row that is emptied counts as removed. */
final class FieldRows {
    private final JPanel panel = new JPanel();
    private final List<Column> columns;
    private final Runnable onChange;
    private final List<List<JComponent>> rows = new ArrayList<>();

    /** With no choices its fields are typed in. */
    record Column(String title, List<String> choices) {}

    FieldRows(List<Column> columns, Runnable onChange) {
        this.columns = columns;
        this.onChange = onChange;
        panel.setLayout(new GridLayout(0, columns.size(), 6, 4));
        fill(List.of());
    }

    JComponent component() {
        return panel;
    }

    /** It does not count as a change. */
    void fill(List<List<String>> values) {
        rows.clear();
        panel.removeAll();
        columns.forEach(column -> panel.add(new JLabel(column.title())));
        values.forEach(this::addRow);
        addRow(Collections.nCopies(columns.size(), ""));
    }

    private void addRow(List<String> values) {
        List<JComponent> row = IntStream.range(0, columns.size())
                .mapToObj(k -> field(columns.get(k), values.get(k)))
                .toList();
        rows.add(row);
        row.forEach(panel::add);
        panel.revalidate();
    }

    private JComponent field(Column column, String value) {
        String name = column.title().split(" ", 2)[0].toLowerCase(Locale.ROOT) + " " + (rows.size() + 1);
        JComponent field;
        if (column.choices().isEmpty()) {
            JTextField typed = Widgets.field(name, value, 4);
            Widgets.onEdit(typed, this::changed);
            field = typed;
        } else {
            JComboBox<String> box = Widgets.choice(name);
            String known = column.choices().stream()
                    .filter(value::equalsIgnoreCase)
                    .findFirst()
                    .orElse(value);
            Widgets.fill(
                    box,
                    Stream.of(List.of(""), column.choices(), List.of(known))
                            .flatMap(List::stream)
                            .distinct()
                            .toList(),
                    known);
            box.setPrototypeDisplayValue("a name");
            box.addActionListener(event -> changed());
            field = box;
        }
        field.getAccessibleContext().setAccessibleName(name);
        return field;
    }

    private void changed() {
        if (!isEmpty(texts(rows.get(rows.size() - 1)))) {
            addRow(Collections.nCopies(columns.size(), ""));
        }
        onChange.run();
    }

    private static List<String> texts(List<JComponent> row) {
        return row.stream()
                .map(field -> field instanceof JTextField typed
                        ? typed.getText().strip()
                        : Objects.toString(((JComboBox<?>) field).getSelectedItem(), ""))
                .toList();
    }

    private static boolean isEmpty(List<String> row) {
        return row.stream().allMatch(String::isEmpty);
    }

    /** Less the empty rows. */
    List<List<String>> values() {
        return rows.stream().map(FieldRows::texts).filter(row -> !isEmpty(row)).toList();
    }
}
