package org.clathra.api.survey;

import java.util.List;
import java.util.Optional;
import org.clathra.api.Block;

/** A block that knows its place in a survey. A log is a line of one trace. */
public interface SurveyBlock extends Block {
    /** Every block that Clathra's host gives is one. */
    static SurveyBlock of(Block block) {
        return (SurveyBlock) block;
    }

    /** This trace, at row 0 and column 0, and the margin that the step asked for. */
    Window window();

    /** In a fit on volumes, the run's wells, of which the first gives its logs to all other traces. Else empty. */
    List<SurveyWell> wells();

    /** In a fit on volumes, the way to every other trace. Else empty. */
    default Optional<SurveyTraces> survey() {
        return Optional.empty();
    }
}
