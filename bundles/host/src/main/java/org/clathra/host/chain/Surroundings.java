package org.clathra.host.chain;

import java.util.List;
import java.util.Optional;
import org.clathra.api.survey.SurveyTraces;
import org.clathra.api.survey.SurveyWell;
import org.clathra.api.survey.Window;

/**
 * What a block of a fit knows of the survey around it.
 *
 * @param window empty outside a survey
 * @param atWell whether it is the trace of the well that guides the run
 */
public record Surroundings(
        Optional<Window> window, boolean atWell, List<SurveyWell> wells, Optional<SurveyTraces> survey) {
    public static final Surroundings NONE = new Surroundings(Optional.empty(), false, List.of(), Optional.empty());
}
