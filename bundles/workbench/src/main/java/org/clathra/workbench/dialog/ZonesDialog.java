package org.clathra.workbench.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Unit;
import org.clathra.formats.data.Zones;
import org.clathra.host.Journal;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.Widgets;
import org.clathra.workbench.view.Tracks;

/** The tops of a well, typed or read from a file. */
public final class ZonesDialog {
    private final Session session;
    private final OpenWell well;
    private final PreviewDialog dialog;
    private final FieldRows rows;
    private final Form form = new Form(
            "A zone runs from its top to the next top, unless you give its base. Results are then also given by zone, and a calculator's parameters can differ by zone. To remove a zone, empty its row. On the logs, a top can be dragged.");
    private List<String> ofFile = List.of();

    public ZonesDialog(Session session, OpenWell well) {
        this.session = session;
        this.well = well;
        dialog = new PreviewDialog(session, "The zones of " + well.name(), "Apply");
        Unit unit =
                well.axis().domain() == Domain.DEPTH ? well.axis().depthUnit().unit() : Unit.MILLISECOND;
        rows = new FieldRows(
                Stream.of("Name", unit.label("Top"), unit.label("Base"))
                        .map(title -> new FieldRows.Column(title, List.of()))
                        .toList(),
                this::update);
        form.across(Widgets.group(Widgets.button("Read tops from a file…", this::readFile)), 10);
        form.across(rows.component(), 10);
        fill(well.study().zones());
    }

    public Optional<Zones> ask() {
        update();
        return dialog.show(form.component()) ? Optional.of(read(rows.values(), Journal.silent())) : Optional.empty();
    }

    private void fill(Zones zones) {
        rows.fill(zones.all().stream()
                .map(zone -> List.of(
                        zone.name(),
                        Numbers.rounded(zone.top(), 9),
                        Double.isNaN(zone.base()) ? "" : Numbers.rounded(zone.base(), 9)))
                .toList());
    }

    private void readFile() {
        for (Path file : session.choices.open("Read tops", false)) {
            Journal journal = ControlWords.journal();
            dialog.compute(
                    () -> Zones.parse(well.data().orElseThrow().readTops(file.toString(), journal), Journal.silent()),
                    zones -> {
                        ofFile = ControlWords.warnings(journal);
                        fill(zones);
                        update();
                    },
                    problem -> {});
        }
    }

    private static Zones read(List<List<String>> typed, Messages messages) {
        return Zones.of(
                typed.stream()
                        .map(row -> new Zones.Zone(
                                row.get(0),
                                depth(row.get(1), "top", row),
                                row.get(2).isEmpty() ? Double.NaN : depth(row.get(2), "base", row)))
                        .toList(),
                "Zones: ",
                messages);
    }

    private static double depth(String text, String what, List<String> row) {
        return Numbers.parse(text)
                .orElseThrow(() -> new InputException(
                        "Give the " + what + " of '" + row.get(0) + "' as a number, with a decimal point."));
    }

    private void update() {
        List<List<String>> typed = rows.values();
        List<String> said = ofFile;
        Tracks shown = Tracks.shown(well);
        dialog.compute(() -> {
            Journal journal = ControlWords.journal();
            OpenWell zoned =
                    well.placed(Map.of(Options.ZONES, read(typed, journal).text()));
            return new Previews.Preview(
                    () -> new Tracks(
                                    zoned,
                                    shown.curves().isEmpty() ? well.curves().subList(0, 1) : shown.curves(),
                                    shown.view())
                            .picture(Double.NaN, Double.NaN, 1),
                    Map.of(),
                    Stream.concat(said.stream(), ControlWords.warnings(journal).stream())
                            .toList());
        });
    }
}
