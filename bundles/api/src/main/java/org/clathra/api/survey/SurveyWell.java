package org.clathra.api.survey;

import org.clathra.api.Block;
import org.clathra.api.InputException;

/**
 * A well as a fit sees it.
 *
 * @param block the traces along its path, with its own logs at the ports that read a well
 * @param inSurvey false for a well nearby, whose logs are hung from the sea floor at a typical trace. They cannot be tied to that trace
 * @param log its logs before they were resampled
 */
public record SurveyWell(String name, Block block, boolean inSurvey, WellLog log) {
    /** A well is of no use to a step. The host leaves it out and starts again, if the run has another. */
    public static final class Unusable extends InputException {
        private static final long serialVersionUID = 1L;

        private final String well;

        public Unusable(String well, InputException reason) {
            super(reason.message(), reason);
            this.well = well;
        }

        /** Its name. */
        public String well() {
            return well;
        }
    }
}
