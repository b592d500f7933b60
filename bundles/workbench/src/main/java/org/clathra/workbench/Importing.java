package org.clathra.workbench;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.formats.InputFiles;
import org.clathra.formats.Volume;
import org.clathra.host.Journal;
import org.clathra.host.WorkflowFile;
import org.clathra.workbench.dialog.Doubts;
import org.clathra.workbench.dialog.LogImport;
import org.clathra.workbench.dialog.VolumeImport;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.Reading;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;

/** Brings logs, volumes, horizons and workflows into the project, and asks about whatever their reader is unsure of. */
record Importing(Session session) {
    private record Found(List<OpenWell> wells, List<Path> volumes, List<Path> workflows, List<String> problems) {}

    /** The files that the user goes on with, and what was settled about them. */
    private record Settled(Study logs, Study survey) {}

    private static boolean isWorkflow(Path file) {
        return InputFiles.extension(file).matches("ya?ml");
    }

    /** With {@code always}, it asks about every file. */
    void open(List<Path> files, boolean always) {
        settle(
                files,
                always,
                settled ->
                        session.tasks.run("Opening", progress -> sort(settled), found -> add(found, settled.survey())));
    }

    private void settle(List<Path> files, boolean always, Consumer<Settled> then) {
        Options options = session.survey.run();
        boolean first = session.survey.files().isEmpty();
        session.tasks.run(
                "Reading",
                progress -> files.stream()
                        .filter(file -> !isWorkflow(file)
                                && Files.isRegularFile(file)
                                && (always || Doubts.about(file, session.host, options, first)))
                        .collect(Collectors.toMap(file -> file, Volume::isOne, (one, same) -> one, LinkedHashMap::new)),
                doubtful -> {
                    Study logs = Study.of(files);
                    Optional<Study> survey = Optional.empty();
                    for (Map.Entry<Path, Boolean> file : doubtful.entrySet()) {
                        if (!file.getValue()) {
                            Optional<Reading> reading = new LogImport(session, file.getKey(), Reading.AS_FOUND).ask();
                            logs = reading.isPresent()
                                    ? logs.withReading(file.getKey(), reading.get())
                                    : without(logs, file.getKey());
                        } else if (always
                                || survey.isEmpty()
                                || Doubts.about(
                                        file.getKey(),
                                        session.host,
                                        survey.get().run(),
                                        false)) {
                            Optional<Study> answer =
                                    new VolumeImport(session, survey.orElse(session.survey), file.getKey()).ask();
                            survey = answer.isPresent() ? answer : survey;
                            logs = answer.isPresent() ? logs : without(logs, file.getKey());
                        }
                    }
                    if (!logs.files().isEmpty()) {
                        then.accept(new Settled(logs, survey.orElse(session.survey)));
                    }
                });
    }

    private static Study without(Study study, Path file) {
        return study.withFiles(
                study.files().stream().filter(other -> !other.equals(file)).toList());
    }

    private static Study withLogs(Study study, List<Path> files, Study settled) {
        Study more = study.withFiles(
                Stream.concat(study.files().stream(), files.stream()).distinct().toList());
        for (Path file : files) {
            more = more.withReading(file, settled.reading(file));
        }
        return more;
    }

    /** Logs are merged if they name the same well or, naming none, are called WELL_THIS and WELL_THAT. One bad file does not hold up the others. */
    private Found sort(Settled settled) {
        List<Path> files = settled.logs().files();
        Found found = new Found(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Consumer<Runnable> attempt = work -> {
            try {
                work.run();
            } catch (InputException | UncheckedIOException e) {
                found.problems().add(Latest.describe(e));
            }
        };
        Map<String, List<Path>> byWell = new LinkedHashMap<>();
        for (Path file : files) {
            attempt.accept(() -> {
                if (isWorkflow(file)) {
                    WorkflowFile.read(file, session.journal());
                    found.workflows().add(file);
                } else if (Volume.isOne(file)) {
                    session.sample(file, settled.survey());
                    found.volumes().add(file);
                } else {
                    String name = files.size() == 1
                            ? ""
                            : settled.logs()
                                    .reading(file)
                                    .raw(file, session.host, Journal.silent())
                                    .header()
                                    .wellName();
                    byWell.computeIfAbsent(
                                    name.isEmpty() ? file.toString().replaceFirst("_[^_/\\\\]*$", "") : name,
                                    key -> new ArrayList<>())
                            .add(file);
                }
            });
        }
        byWell.values()
                .forEach(logs -> attempt.accept(() -> found.wells()
                        .add(OpenWell.read(
                                withLogs(Study.of(List.of()), logs, settled.logs()),
                                session.host,
                                session.journal()))));
        return found;
    }

    private void add(Found found, Study survey) {
        session.survey = survey.withFiles(Stream.concat(survey.files().stream(), found.volumes().stream())
                .distinct()
                .toList());
        found.workflows().stream()
                .filter(file -> !session.workflows.contains(file))
                .forEach(session.workflows::add);
        if (!found.volumes().isEmpty()) {
            session.view.put("tab", Session.SEISMIC_TAB);
            session.view.put("overlay", "");
            session.showVolume(found.volumes().get(0));
        }
        for (OpenWell well : found.wells()) {
            if (session.wells.stream().anyMatch(open -> open.key().equals(well.key()))) {
                found.problems().add(well.name() + " is open already.");
            } else {
                session.view.put("tab", "Logs");
                session.view.put("well", session.wells.size());
                session.wells.add(well);
            }
        }
        session.changed(session.file.isPresent());
        if (!found.problems().isEmpty()) {
            Widgets.tell(session.tasks, String.join("\n\n", found.problems()));
        }
    }

    void merge() {
        session.well().ifPresent(well -> {
            List<Path> more = session.choices.open("Add logs to " + well.name(), true);
            if (!more.isEmpty()) {
                settle(
                        more,
                        false,
                        settled -> reread(
                                well, withLogs(well.study(), settled.logs().files(), settled.logs()), true));
            }
        });
    }

    private void reread(OpenWell well, Study study, boolean merging) {
        Journal journal = session.journal();
        session.tasks.run("Reading " + well.name(), progress -> OpenWell.read(study, session.host, journal), read -> {
            if (!merging || isMeant(well, journal)) {
                session.wells.replaceAll(open -> open.equals(well) ? read : open);
                read.usual().stream().filter(name -> well.curve(name).isEmpty()).forEach(name -> read.show(name, true));
                session.changed();
            }
        });
    }

    /** Asks where the new files may be of another well, or change a curve that it has. */
    private boolean isMeant(OpenWell well, Journal merging) {
        String doubts = merging.entries().stream()
                .map(Journal.Entry::text)
                .filter(text -> text.matches("(?s).*(different wells|shares no depth|is spliced from several).*"))
                .collect(Collectors.joining(" "));
        return doubts.isEmpty()
                || Widgets.ask(
                                session.tasks,
                                doubts + "\n\nAdd these logs to " + well.name() + "?",
                                "Add them",
                                "Cancel")
                        == 0;
    }

    /** Asks again about the volume that is shown, or about each file of the current well. */
    void review() {
        if (!session.tasks.isFree()) {
            return;
        }
        if (session.onSurvey()) {
            Optional.ofNullable(session.survey.volumes().get(session.view.get("volume")))
                    .filter(session.survey.files()::contains)
                    .or(session::stack)
                    .flatMap(file -> new VolumeImport(session, session.survey, file).ask())
                    .ifPresent(survey -> session.tasks.run(
                            "Reading the volumes",
                            progress -> {
                                survey.files().forEach(file -> session.sample(file, survey));
                                return survey;
                            },
                            read -> {
                                session.survey = read;
                                session.changed();
                            }));
            return;
        }
        OpenWell well = session.well().orElseThrow();
        Study study = well.study();
        for (Path file : well.study().files()) {
            Optional<Reading> reading = new LogImport(session, file, study.reading(file)).ask();
            study = reading.isPresent() ? study.withReading(file, reading.get()) : study;
        }
        if (!study.equals(well.study())) {
            reread(well, study, false);
        }
    }

    void horizons() {
        List<Path> files = session.choices.open("Open horizons", true);
        if (files.isEmpty() || !session.tasks.isFree()) {
            return;
        }
        files.stream().filter(file -> !session.horizons.contains(file)).forEach(session.horizons::add);
        session.view.put("tab", Session.SEISMIC_TAB);
        session.changed();
    }
}
