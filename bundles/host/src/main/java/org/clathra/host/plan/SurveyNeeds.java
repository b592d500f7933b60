package org.clathra.host.plan;

import java.util.List;
import java.util.Set;
import org.clathra.api.Output;
import org.clathra.api.survey.Margin;

/**
 * What a step needs of a survey beyond its own trace, and the surfaces that it makes.
 *
 * @param windowPorts the names of the ports that it reads inside the margin
 * @param surfaces none for a step that computes volumes
 * @param whole whether its surfaces are known only when every tile is done
 */
public record SurveyNeeds(Margin margin, Set<String> windowPorts, List<Output> surfaces, boolean whole) {}
