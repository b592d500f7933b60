package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.clathra.api.survey.Surface;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Journal;
import org.clathra.host.RunRecord;
import org.clathra.host.VolumeJob;
import org.clathra.host.Workflow;

/**
 * Computes some steps of the survey. It writes into a new folder, so that the saved project and Undo keep their results.
 *
 * @param ids the steps whose results are made anew
 * @param outputs the volumes and surfaces to write, as STEP.OUTPUT
 */
public record SurveyRun(Jobs all, Collection<String> ids, List<String> outputs) {
    /** The survey with the new results. Not for the event thread. */
    public Study into(Path folder, Journal journal, DoubleConsumer progress) {
        Study survey = all.study();
        List<Workflow.Step> steps =
                survey.steps().stream().filter(step -> ids.contains(step.id())).toList();
        Map<String, Path> written = new LinkedHashMap<>();
        outputs.stream()
                .filter(name -> !all.isSurface(name))
                .forEach(name -> written.put(name, folder.resolve(name + ".sgy")));
        Path report = folder.resolve("report.html");
        Path map = folder.resolve("map.txt");
        RunRecord record;
        try (OutputFiles files = new OutputFiles(List.of(), false);
                VolumeJob volumes = all.upTo(steps).open(outputs, true, journal)) {
            record = volumes.run(
                    written.values().stream()
                            .map(file -> new VolumeJob.Target(file, files.reserve(file)))
                            .toList(),
                    progress);
            files.write(report, record::writeReport);
            if (volumes.makesMaps()) {
                files.write(map, volumes::writeMaps);
            }
            files.commit();
        }
        try (OutputFiles files = new OutputFiles(List.of(), false)) {
            for (RunRecord.StepRecord ran : record.steps()) {
                Optional<Workflow.Step> step =
                        steps.stream().filter(one -> one.id().equals(ran.id())).findFirst();
                if (step.isPresent()) {
                    Path findings = folder.resolve(ran.id() + Study.FINDINGS);
                    StepResult result = StepResult.of(record, ran.id()).stamped(Stamps.of(all, step.get(), written));
                    files.write(findings, out -> out.write(result.text()));
                    written.put(ran.id() + Study.FINDINGS, findings);
                    written.put(ran.id() + Study.REPORT, report);
                    if (!ran.description().summed().isEmpty()
                            || ran.description().outputs().stream()
                                    .anyMatch(output -> Surface.isSurface(output.quantity()))) {
                        written.put(ran.id() + Study.MAP, map);
                    }
                }
            }
            files.commit();
        }
        Map<String, Path> results =
                new LinkedHashMap<>(survey.withoutResultsOf(ids).results());
        results.putAll(written);
        return survey.withResults(results);
    }
}
