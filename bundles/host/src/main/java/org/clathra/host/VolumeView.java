package org.clathra.host;

import java.nio.file.Path;
import java.util.List;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Messages;
import org.clathra.api.report.Panel;
import org.clathra.formats.Lines;
import org.clathra.host.volume.StoredVolume;

/** Sections and slices of a stored volume, reading only the samples that they show. For one thread at a time. */
public final class VolumeView implements AutoCloseable {
    private final StoredVolume volume;

    /** The ways to cut a volume. */
    public enum Cut {
        INLINE,
        CROSSLINE,
        SLICE
    }

    public VolumeView(Path file, Messages messages) {
        volume = new StoredVolume(file, messages);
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
        return volume.panel(inside(cut), position, source.volume, horizonFiles);
    }

    private static StoredVolume.Cut inside(Cut cut) {
        return StoredVolume.Cut.valueOf(cut.name());
    }

    @Override
    public void close() {
        volume.close();
    }
}
