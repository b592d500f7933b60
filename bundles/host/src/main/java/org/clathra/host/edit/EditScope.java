package org.clathra.host.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.clathra.api.Description;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Parameter;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.physics.signal.Curves;

/**
 * What all edits ask: which curves, at which depths, and under which name the result goes.
 *
 * @param depths in m or ms; none for the whole well
 */
record EditScope(String curves, List<Interval> depths, Optional<String> name) {
    static final String MENU = "Edit logs";

    static final Parameter<String> CURVES = text("curve", "names with commas between, or all", "The curves to edit");
    static final Parameter<List<Interval>> DEPTHS = Parameter.intervals("depths", "The depths to edit");
    static final Parameter<List<Interval>> SOME_DEPTHS = DEPTHS.otherwise("the whole well");
    static final Parameter<String> NAME =
            Parameter.text("as", Unit.NONE, "letters, digits and _", EditScope::checkedName, "Name of the result");
    static final Parameter<String> OTHER_NAME = NAME.otherwise("the curve's own, which it replaces");

    static Parameter<String> text(String name, String allowed, String help) {
        return Parameter.text(name, Unit.NONE, allowed, typed -> typed, help);
    }

    static Description.Builder describe(String id, String title, String help) {
        return Description.of(id, title)
                .menu(MENU)
                .reach(Reach.TRACE)
                .help(help + " Later steps read the result; the file is not changed.");
    }

    private static String checkedName(String typed) {
        if (!typed.matches("\\p{L}[\\p{L}\\p{N}_]*") || typed.matches("(?i)dept|depth|time")) {
            throw new InputException(
                    "it must start with a letter, hold only letters, digits and _, and not be that of the depth");
        }
        return typed;
    }

    static EditScope of(Setup setup) {
        return of(setup.get(CURVES), setup);
    }

    static EditScope of(String curves, Setup setup) {
        return new EditScope(curves, setup.find(DEPTHS).orElse(List.of()), setup.find(NAME));
    }

    IntPredicate rows(EditedLog log) {
        double[] axis = log.axis();
        return i -> depths.isEmpty() || depths.stream().anyMatch(interval -> interval.contains(axis[i]));
    }

    /** Changes each curve inside the depths. */
    List<Curve> change(EditedLog log, Function<Curve, double[]> edit) {
        List<Curve> chosen = log.several(curves);
        if (name.isPresent() && chosen.size() > 1) {
            throw new InputException(
                    "'as' names one result, but " + chosen.size() + " curves are edited. Edit one, or leave it out.");
        }
        IntPredicate inside = rows(log);
        return chosen.stream()
                .map(curve -> {
                    double[] edited = edit.apply(curve);
                    return curve.withName(name.orElse(curve.name()))
                            .withValues(Curves.of(edited.length, i -> inside.test(i) ? edited[i] : curve.values()[i]));
                })
                .toList();
    }
}
