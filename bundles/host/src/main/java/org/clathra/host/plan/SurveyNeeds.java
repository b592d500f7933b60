package org.clathra.host.plan;

import java.util.List;
import java.util.Set;
import org.clathra.api.Output;
import org.clathra.api.survey.Margin;

/**
 * What a step needs of a survey beyond its own trace, and the surfaces that it makes.
 *
 * @param windowPorts the names of the ports that it reads inside the margin
 * @param fitPorts the names of those that only its fit reads
 * @param surfaces none for a step that computes volumes
 * @param whole whether its surfaces are known only when every tile is done
 */
public record SurveyNeeds(
        Margin margin, Set<String> windowPorts, Set<String> fitPorts, List<Output> surfaces, boolean whole) {}
