package org.clathra.api.survey;

import java.util.Queue;
import java.util.function.Function;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Findings;
import org.clathra.api.Output;

/** The work of a step that {@link SurveySetup#makeSurfaces makes surfaces}. It sees whole traces, whatever the run's range and horizons. */
public interface SurfaceComputation extends Computation {
    /**
     * Sets each surface on the traces of one tile. Several threads, or machines, call this at once with different tiles. The tiles depend
     * only on the survey, so the result is the same on any number of them.
     */
    void compute(Window tile, Function<Output, Surface> surfaces);

    /**
     * What {@link #finish(Queue, Function, Findings)} needs to know of a tile, beyond its surfaces. It is asked for after {@link #compute}, and all
     * tiles' digests are held at once, so it must be far smaller than the traces.
     */
    default float[] digest(Window tile) {
        return new float[0];
    }

    /** A tile's digest, with the row and column of its first trace in the whole surfaces. */
    record Digest(int row, int column, float[] values) {}

    /** As the other form, for a step that needs its digests. It may take them from the queue to free them. */
    default void finish(Queue<Digest> digests, Function<Output, Surface> surfaces, Findings findings) {
        finish(surfaces, findings);
    }

    /** Checks or mends the whole surfaces, once every tile is done. Called only if the step {@link SurveySetup#needWholeSurfaces needs} that. */
    default void finish(Function<Output, Surface> surfaces, Findings findings) {}

    @Override
    default void compute(Block block) {
        throw new IllegalStateException("a step that makes surfaces computes tiles");
    }
}
