package org.clathra.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Messages;
import org.clathra.api.report.Panel;
import org.clathra.formats.Lines;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.ZOptions;
import org.clathra.host.job.UserValue;
import org.clathra.host.stage.StoredGuides;
import org.clathra.host.surface.SurfaceFill;
import org.clathra.host.volume.StoredVolume;

/** Sections and slices of a stored volume, reading only the samples that they show. For one thread at a time. */
public final class VolumeView implements AutoCloseable {
    private final StoredVolume volume;
    private final StoredGuides guides;
    private double widestGap = SurfaceFill.USUAL_WIDEST;

    /** The ways to cut a volume. */
    public enum Cut {
        INLINE,
        CROSSLINE,
        SLICE
    }

    public VolumeView(Path file, Messages messages) {
        this(file, SegyOptions.DETECT, ZOptions.DETECT, messages);
    }

    /** With the user's word on how the file is read. */
    public VolumeView(Path file, SegyOptions reading, ZOptions z, Messages messages) {
        volume = new StoredVolume(file, reading, z, messages);
        guides = new StoredGuides(volume, messages);
    }

    /** As {@link Job#fill}, for the surfaces and wells that are asked for from now on. Empty for the usual distance. */
    public void fill(OptionalDouble metres) {
        widestGap = metres.orElse(SurfaceFill.USUAL_WIDEST);
    }

    public Domain domain() {
        return volume.domain();
    }

    public DepthUnit depthUnit() {
        return volume.depthUnit();
    }

    /** The line numbers, or for slices the sample numbers, at which it can be cut. */
    public Lines positions(Cut cut) {
        return volume.positions(inside(cut));
    }

    /** "inline 120", "1200 ms". */
    public String describe(Cut cut, int position) {
        return volume.describe(inside(cut), position);
    }

    /** A cut through this volume, filled with the nearest samples of the source, which may be this one. */
    public Panel panel(Cut cut, int position, VolumeView source, List<Path> horizonFiles) {
        return volume.panel(inside(cut), position, source.volume, horizonFiles, volume.extent(inside(cut)));
    }

    /** As {@link #panel}, for only the lines that run across the picture and the samples, or in a slice the inlines, that run down it. */
    public Panel part(Cut cut, int position, VolumeView source, Lines across, Lines down) {
        return volume.panel(inside(cut), position, source.volume, List.of(), List.of(across, down));
    }

    /** Samples from all over the volume, for a colour scale that suits every line. */
    public double[] someSamples() {
        return volume.someSamples();
    }

    /** A surface, written as in {@link Guides}, at these traces: in ms or m, and NaN where it has no pick. */
    public double[] surface(String surface, Optional<String> seafloor, int[] inlines, int[] crosslines) {
        return guides.surface(UserValue.of(surface), seafloor.map(UserValue::of), widestGap, inlines, crosslines);
    }

    /** The inline, the crossline, and the ms or m of points down the guides' well. One that cannot be put in time gives its head, with NaN. */
    public List<double[]> track(Guides withWell) {
        return guides.track(
                VolumeOptions.alone(withWell.well().orElseThrow(), withWell.tie()),
                withWell.seafloor().map(UserValue::of),
                widestGap);
    }

    /** A trace's X and Y, which are NaN if the volume has no coordinates; empty where it has no trace. */
    public Optional<double[]> coordinates(int inline, int crossline) {
        return guides.coordinates(inline, crossline);
    }

    private static StoredVolume.Cut inside(Cut cut) {
        return StoredVolume.Cut.valueOf(cut.name());
    }

    @Override
    public void close() {
        volume.close();
    }
}
