package org.clathra.api.survey;

import java.util.Optional;
import org.clathra.api.Block;

/** Any trace of a survey, for a fit that needs more than the few which it is given. One thread at a time may read. */
@FunctionalInterface
public interface SurveyTraces {
    /** The step's inputs at a row and a column of the {@link Window#layout layout}. Empty where there is no trace. The block may be kept. */
    Optional<Block> read(int row, int column);
}
