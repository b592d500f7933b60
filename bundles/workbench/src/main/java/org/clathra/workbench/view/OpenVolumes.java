package org.clathra.workbench.view;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.ZOptions;
import org.clathra.host.Journal;
import org.clathra.host.VolumeView;
import org.clathra.host.Workflow;
import org.clathra.workbench.paint.Shading;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.Study;
import org.jspecify.annotations.Nullable;

/** Keeps open the volumes that the pictures read, with what is costly to find in each. Hold its lock while using any of them. */
public final class OpenVolumes {
    private final Messages messages;
    private final Map<List<Object>, Opened> open = new HashMap<>();

    public OpenVolumes(Messages messages) {
        this.messages = messages;
    }

    /** A volume, its colour scale, and the wells that have been placed on it. */
    static final class Opened {
        final VolumeView view;
        private final Map<List<Object>, List<double[]>> tracks = new HashMap<>();
        private @Nullable Shading shading;

        private Opened(VolumeView view) {
            this.view = view;
        }

        /** The same on every line. */
        Shading shading(String label) {
            if (shading == null) {
                shading = Shading.of("", view.someSamples());
            }
            return new Shading(label, shading.palette(), shading.low(), shading.high());
        }

        /** See {@link VolumeView#track}. Nothing for a well that has no place on this survey. */
        List<double[]> track(OpenWell well, Options survey) {
            return tracks.computeIfAbsent(
                    List.of(well.data(), well.study().options(), survey.surface(Options.SEAFLOOR), survey.fill()),
                    key -> {
                        try {
                            return view.track(survey.guides(Optional.of(well), Journal.silent()));
                        } catch (InputException | UncheckedIOException e) {
                            return List.of();
                        }
                    });
        }
    }

    /** A result is read as Clathra wrote it, save that its line numbers are where those of its inputs were. */
    Opened get(Path file, Study survey) {
        boolean own = !survey.files().contains(file);
        SegyOptions given = survey.readingOf(own ? leadOf(file, survey) : file).segy();
        SegyOptions reading =
                own ? new SegyOptions(given.lineBytes(), false, Double.NaN, SegyOptions.DETECT.missing()) : given;
        ZOptions z = own ? ZOptions.DETECT : survey.run().z();
        List<Object> key = List.of(file, file.toFile().lastModified(), reading, z);
        open.entrySet().removeIf(known -> {
            Object path = known.getKey().get(0);
            boolean gone = path.equals(file)
                    ? !known.getKey().equals(key)
                    : !survey.volumes().containsValue(path);
            if (gone) {
                known.getValue().view.close();
            }
            return gone;
        });
        Opened opened = open.computeIfAbsent(key, unused -> new Opened(new VolumeView(file, reading, z, messages)));
        opened.view.fill(survey.run().fill());
        return opened;
    }

    /** The volume whose trace headers a result took: the first that its own step reads, or else the first that any does. */
    private static Path leadOf(Path result, Study survey) {
        List<Workflow.Step> own = survey.results().entrySet().stream()
                .filter(entry -> entry.getValue().equals(result))
                .flatMap(entry -> survey.step(entry.getKey().split("\\.", 2)[0]).stream())
                .toList();
        return Stream.of(survey.withSteps(own), survey)
                .flatMap(study -> study.volumesInUse().stream())
                .findFirst()
                .orElse(result);
    }

    public synchronized void close() {
        open.values().forEach(opened -> opened.view.close());
        open.clear();
    }
}
