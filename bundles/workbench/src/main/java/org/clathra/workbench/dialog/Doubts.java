package org.clathra.workbench.dialog;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.clathra.api.InputException;
import org.clathra.api.Remedy;
import org.clathra.formats.Volume;
import org.clathra.host.Host;
import org.clathra.host.Journal;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.ControlWords;

/** Whether the reader had to guess at something that the user can settle in a dialog. Not for the event thread. */
public final class Doubts {
    private static final Set<Remedy.Kind> OF_READING = Set.of(
            Remedy.Kind.TABLE,
            Remedy.Kind.DECIMAL,
            Remedy.Kind.ENCODING,
            Remedy.Kind.DEPTH_COLUMN,
            Remedy.Kind.DEPTH_COLUMN_UNIT,
            Remedy.Kind.LINE_BYTES,
            Remedy.Kind.IEEE,
            Remedy.Kind.INTERVAL,
            Remedy.Kind.DOMAIN,
            Remedy.Kind.Z_UNIT);

    private Doubts() {}

    /** A file that no choice can mend raises no doubt here, and its error when it is read. The vertical axis is chosen for all volumes, so a later one needs a warning to raise any. */
    public static boolean about(Path file, Host host, Options survey, boolean firstVolume) {
        AtomicBoolean unsure = new AtomicBoolean();
        Function<Remedy, String> noting = remedy -> {
            unsure.compareAndSet(false, OF_READING.contains(remedy.kind()));
            return "";
        };
        Journal journal = new Journal(entry -> {}, noting);
        try {
            if (Volume.isOne(file)) {
                try (Volume volume = Volume.open(file, survey.segy(), survey.z(), true, journal)) {
                    return firstVolume
                            ? unsure.get() || volume.domain().isEmpty()
                            : unsure.get() && !ControlWords.warnings(journal).isEmpty();
                }
            }
            OpenWell well = OpenWell.read(Study.of(List.of(file)), host, journal);
            return unsure.get()
                    || well.curves().stream().allMatch(curve -> curve.quantity().isEmpty());
        } catch (InputException e) {
            return e.remedies().stream().anyMatch(remedy -> OF_READING.contains(remedy.kind()));
        } catch (UncheckedIOException e) {
            return false;
        }
    }
}
