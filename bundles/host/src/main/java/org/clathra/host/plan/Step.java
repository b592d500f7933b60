package org.clathra.host.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Reach;

/**
 * One calculator in a plan, with everything decided.
 *
 * @param derived whether the host added it to supply an input
 * @param needsOverburden whether it must also be computed above the range
 * @param sources by port name; a port with no source is absent
 * @param given the parameter values that the user gave, as text
 * @param tags by output name
 */
public record Step(
        String id,
        Description description,
        Computation computation,
        Reach reach,
        boolean derived,
        boolean needsOverburden,
        Map<String, Source> sources,
        Set<String> required,
        Map<String, String> given,
        Map<String, Map<String, String>> tags,
        SurveyNeeds survey) {

    public boolean makesSurfaces() {
        return !survey.surfaces().isEmpty();
    }

    /** Every parameter that has a value, the user's or the default, less those that a source has replaced. */
    public Map<String, String> parameters() {
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : description.parameters()) {
            Source source = sources.get(parameter.name());
            Optional<String> value =
                    Optional.ofNullable(given.get(parameter.name())).or(parameter::defaultValue);
            if (source == null || isParameter(source)) {
                value.ifPresent(text -> values.put(parameter.name(), text));
            }
        }
        return values;
    }

    /** Each bound port's source, less those that a parameter supplies. */
    public Map<String, Source> inputs() {
        Map<String, Source> inputs = new LinkedHashMap<>();
        for (Port port : description.ports()) {
            Source source = sources.get(port.name());
            if (source != null && !isParameter(source)) {
                inputs.put(port.name(), source);
            }
        }
        return inputs;
    }

    private static boolean isParameter(Source source) {
        return source instanceof Source.Constant constant && constant.fromParameter();
    }
}
