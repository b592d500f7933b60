package org.clathra.workbench.dialog;

import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import javax.swing.CellEditor;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.clathra.api.Numbers;
import org.clathra.formats.Curve;
import org.clathra.physics.Statistics;
import org.clathra.workbench.project.Reading;
import org.clathra.workbench.swing.Widgets;
import org.jspecify.annotations.Nullable;

/** A file's columns, in which the user can correct a unit or say what a curve is. */
final class CurveTable extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    private enum Column {
        NAME("Column"),
        UNIT("Unit"),
        MEANING("Is"),
        LEAST("Least"),
        MEDIAN("Median"),
        GREATEST("Greatest");

        static final List<Column> ALL = List.of(values());

        private final String heading;

        Column(String heading) {
            this.heading = heading;
        }
    }

    /** By what a curve may be, the mnemonic that says so. */
    private static final Map<String, String> MEANINGS = OptionFields.choices(
            "As its name says",
            "",
            "Depth",
            Reading.DEPTH,
            "Two-way time",
            Reading.TIME,
            "Gamma ray",
            "GR",
            "Bulk density",
            "RHOB",
            "Porosity",
            "PHI",
            "Resistivity",
            "RT",
            "P velocity",
            "VP",
            "P slowness",
            "DT",
            "S velocity",
            "VS",
            "S slowness",
            "DTS",
            "NMR porosity",
            "PHI_NMR",
            "Chloride",
            "CL",
            "Hydrate saturation",
            "SH",
            "Saturation of cores",
            "SH_CORE",
            "Caliper",
            "CALI");

    private final transient Map<String, String> choices = new TreeMap<>();
    private final transient Runnable onChange;
    private final JTable table = new JTable();
    private transient List<Row> rows = List.of();

    /** The finding is what the reader takes it for, in words. */
    record Row(String name, String unit, String finding, List<String> values) {
        static Row of(Curve curve, String finding) {
            Statistics all = Statistics.of(curve.values());
            return new Row(
                    curve.name(),
                    curve.unit(),
                    finding,
                    DoubleStream.of(all.min(), Statistics.median(curve.values()), all.max())
                            .mapToObj(value ->
                                    all.count() == 0 ? (curve.isText() ? "text" : "empty") : Numbers.rounded(value, 5))
                            .toList());
        }
    }

    CurveTable(Reading reading, Runnable onChange) {
        this.onChange = onChange;
        choices.putAll(reading.choices());
        choices.keySet().removeIf(name -> !name.startsWith(Reading.UNIT) && !name.startsWith(Reading.NAME));
    }

    /** What is still being typed counts too. */
    void finishEditing() {
        Optional.ofNullable(table.getCellEditor()).ifPresent(CellEditor::stopCellEditing);
    }

    JComponent component() {
        table.setModel(this);
        table.setName("curves");
        table.setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer()));
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.setShowGrid(true);
        table.getTableHeader().setReorderingAllowed(false);
        table.getColumnModel()
                .getColumn(Column.ALL.indexOf(Column.MEANING))
                .setCellEditor(
                        new DefaultCellEditor(new JComboBox<>(MEANINGS.keySet().toArray(String[]::new))));
        List.of(Column.NAME, Column.MEANING)
                .forEach(column -> table.getColumnModel()
                        .getColumn(Column.ALL.indexOf(column))
                        .setPreferredWidth(150));
        JScrollPane pane = new JScrollPane(table);
        pane.setPreferredSize(new Dimension(100, 190));
        return pane;
    }

    Map<String, String> choices() {
        return choices;
    }

    /** The same columns are updated in place, so that a cell that is being typed in stays open. */
    void show(List<Row> next) {
        boolean same = next.stream()
                .map(Row::name)
                .toList()
                .equals(rows.stream().map(Row::name).toList());
        rows = next;
        if (same) {
            table.repaint();
        } else {
            fireTableDataChanged();
        }
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return Column.ALL.size();
    }

    @Override
    public String getColumnName(int column) {
        return Column.ALL.get(column).heading;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return List.of(Column.UNIT, Column.MEANING).contains(Column.ALL.get(column));
    }

    @Override
    public Object getValueAt(int index, int column) {
        Row row = rows.get(index);
        return switch (Column.ALL.get(column)) {
            case NAME -> row.name();
            case UNIT -> choices.getOrDefault(Reading.UNIT + row.name(), row.unit());
            case MEANING ->
                MEANINGS.entrySet().stream()
                        .filter(meaning -> meaning.getValue().equals(choices.get(Reading.NAME + row.name())))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(row.finding());
            case LEAST, MEDIAN, GREATEST -> row.values().get(column - Column.ALL.indexOf(Column.LEAST));
        };
    }

    @Override
    public void setValueAt(@Nullable Object typed, int index, int column) {
        Row row = rows.get(index);
        String text = String.valueOf(typed).strip();
        if (text.equals(getValueAt(index, column))) {
            return;
        }
        boolean meaning = Column.ALL.get(column) == Column.MEANING;
        String value = meaning ? MEANINGS.getOrDefault(text, "") : text.equals(row.unit()) ? "" : text;
        choices.compute(
                (meaning ? Reading.NAME : Reading.UNIT) + row.name(), (key, old) -> value.isEmpty() ? null : value);
        onChange.run();
    }
}
