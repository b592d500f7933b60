package org.clathra.host.stage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.surface.MadeSurface;
import org.clathra.host.surface.TraceSurface;
import org.clathra.host.volume.VolumeSources;

/** The stages of a run in order, and how far they have come. A stage is prepared only when those before it can give their surfaces. */
final class Stages {
    private final VolumeSources sources;
    private final Learnt sent;
    private final List<SurfaceStage> ofSurfaces;
    private final Optional<VolumeStage> ofVolumes;
    private final List<Stage> all;
    private final Set<Stage> prepared = new LinkedHashSet<>();

    Stages(List<SurfaceStage> ofSurfaces, Optional<VolumeStage> ofVolumes, VolumeSources sources, Learnt sent) {
        this.ofSurfaces = ofSurfaces;
        this.ofVolumes = ofVolumes;
        this.sources = sources;
        this.sent = sent;
        all = Stream.<Stage>concat(ofSurfaces.stream(), ofVolumes.stream()).toList();
    }

    List<SurfaceStage> ofSurfaces() {
        return ofSurfaces;
    }

    Optional<VolumeStage> ofVolumes() {
        return ofVolumes;
    }

    Stage last() {
        return all.get(all.size() - 1);
    }

    /** Those that go over all the traces. */
    List<Stage> passes() {
        return all.stream()
                .filter(stage -> !(stage instanceof SurfaceStage surface) || surface.isPass())
                .toList();
    }

    /** Prepares those that wait for no pass, so that their faults show before any work. */
    void prepareFirst() {
        prepare(all.stream()
                .filter(stage -> stage instanceof SurfaceStage surface && surface.isWhole())
                .findFirst()
                .orElse(last()));
    }

    /** Prepares a stage and those before it. A whole surface that was neither made nor sent is made here. */
    void prepare(Stage wanted) {
        for (Stage stage : all.subList(0, all.indexOf(wanted) + 1)) {
            if (!prepared.contains(stage)) {
                stage.prepare(sent.fits().getOrDefault(stage.name(), Map.of()));
                prepared.add(stage);
            }
            if (!stage.equals(wanted) && stage instanceof SurfaceStage surface) {
                handOn(surface);
            }
        }
    }

    /** Prepares them all, and gives every surface that has been named its values. */
    void prepareAll() {
        prepare(last());
        if (last() instanceof SurfaceStage surface) {
            handOn(surface);
        }
    }

    private void handOn(SurfaceStage stage) {
        if (stage.isWhole() && !stage.isComplete()) {
            Optional.ofNullable(sent.surfaces().get(stage.name()))
                    .ifPresentOrElse(stage::restore, () -> stage.run(List.of(), share -> {}));
        }
        for (MadeSurface wanted : sources.surfaces().wanted()) {
            if (wanted.step().equals(stage.name())) {
                wanted.supply(stage.values(stage.surface(wanted.output())
                        .orElseThrow(() -> new InputException(stage.name() + " does not make " + wanted.output()
                                + " in this run. It makes "
                                + stage.surfaces().stream()
                                        .map(TraceSurface::name)
                                        .collect(Collectors.joining(", ")) + "."))));
            }
        }
    }

    Learnt learnt() {
        return new Learnt(
                prepared.stream()
                        .collect(Collectors.toMap(
                                Stage::name, stage -> stage.route().chain().learnt())),
                ofSurfaces.stream()
                        .filter(stage -> stage.isWhole() && stage.isComplete())
                        .collect(Collectors.toMap(
                                Stage::name,
                                stage -> stage.surfaces().stream()
                                        .map(TraceSurface::stored)
                                        .toList())));
    }

    /** What a step's fit found, in the last stage that has the step. */
    StepFindings ofFit(int step) {
        return all.stream()
                .filter(stage -> stage.route().steps().contains(step))
                .reduce((earlier, later) -> later)
                .orElse(last())
                .route()
                .chain()
                .ofFit(step);
    }
}
