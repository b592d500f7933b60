package org.clathra.workbench.dialog;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.api.Unit;
import org.clathra.formats.InputFiles;
import org.clathra.formats.Volume;
import org.clathra.host.Journal;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.Reading;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.view.OpenVolumes;
import org.clathra.workbench.view.Scene;
import org.clathra.workbench.view.SurveyCut;

/** Settles how the SEG-Y files are read, and shows the middle line of one as it then is. */
public final class VolumeImport {
    private static final String AXIS = "axis";

    private final Study survey;
    private final Path file;
    private final PreviewDialog dialog;
    private final OptionFields fields;

    public VolumeImport(Session session, Study survey, Path file) {
        this.survey = survey;
        this.file = file;
        dialog = new PreviewDialog(session, "How " + InputFiles.fileName(file) + " is read", "Read it so");
        fields = new OptionFields(
                session,
                "Check the section and its axes. The vertical axis holds for every volume of the project, and the rest for this one alone.",
                this::update);
        fields.choice(
                AXIS,
                ControlWords.labelOf("domain"),
                OptionFields.choices(
                        "As its header says, else time",
                        "",
                        "Two-way time",
                        "time",
                        "Depth in metres",
                        "m",
                        "Depth in feet",
                        "ft"),
                false,
                "");
        fields.text("line-bytes", "", "detected", "Those of the inline and the crossline, as 189, 193 or 9, 21.");
        fields.text("interval", "", "from the headers", "In ms, or in the unit of depth.");
        fields.choice(
                "ieee",
                ControlWords.labelOf("ieee"),
                OptionFields.choices("As declared", "", "IEEE, though declared IBM", "true"),
                false,
                "");
        fields.text("null", "", "-999.25", "");
        Map<String, String> now = new HashMap<>(survey.readingOf(file).values());
        survey.run().get("z-unit").or(() -> survey.run().get("domain")).ifPresent(axis -> now.put(AXIS, axis));
        fields.fill(now, name -> true);
    }

    private Study settled() {
        Map<String, String> values = fields.values();
        String axis = requireNonNull(values.remove(AXIS));
        values.put("domain", axis.equals("time") ? axis : "");
        values.put("z-unit", axis.equals("time") ? "" : axis);
        // What an older project has for all its volumes stays with each of the others.
        Study next = survey;
        for (Path other : survey.files()) {
            next = next.withReading(other, ownPart(survey.readingOf(other).values()));
        }
        next = next.withReading(file, ownPart(values));
        Options.OF_VOLUME.forEach(name -> values.put(name, ""));
        return next.withOptions(values);
    }

    private static Reading ownPart(Map<String, String> options) {
        Map<String, String> own = new TreeMap<>(options);
        own.entrySet().removeIf(option -> option.getValue().isEmpty() || !Options.OF_VOLUME.contains(option.getKey()));
        return new Reading(own);
    }

    /** The survey with the user's choices. */
    public Optional<Study> ask() {
        update();
        return dialog.show(fields.form.component()) ? Optional.of(settled()) : Optional.empty();
    }

    private void update() {
        Study alone =
                Study.of(List.of(file)).withOptions(settled().readingOf(file).ofReading());
        dialog.compute(() -> {
            Journal journal = ControlWords.journal();
            OpenVolumes volumes = new OpenVolumes(journal);
            try (Volume volume =
                    Volume.open(file, alone.run().segy(), alone.run().z(), true, Journal.silent())) {
                SurveyCut section = SurveyCut.read(
                        new Scene(alone, Optional.of(file), List.of(), List.of(), new ViewState()),
                        volumes,
                        problem -> {});
                String facts = volume.traces() + " traces on "
                        + (volume.hasInlines()
                                ? "inlines " + volume.inlines() + " and crosslines " + volume.crosslines()
                                : "a 2D line, numbered " + volume.crosslines())
                        + "; " + volume.axis().count() + " samples, every "
                        + Numbers.rounded(volume.axis().interval(), 6) + " "
                        + (section.axis().domain() == Domain.TIME
                                ? Unit.MILLISECOND
                                : volume.depthUnit().unit()) + "; " + volume.encoding() + "."
                        + (volume.domain().isEmpty()
                                ? " Its header does not say whether it is in time or in depth."
                                : "");
                return new Previews.Preview(
                        section::picture,
                        Map.of(),
                        Stream.concat(
                                        Stream.of(facts),
                                        journal.entries().stream().map(entry -> LogImport.here(entry.text(), file)))
                                .toList());
            } finally {
                volumes.close();
            }
        });
    }
}
