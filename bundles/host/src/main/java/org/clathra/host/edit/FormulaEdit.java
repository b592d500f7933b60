package org.clathra.host.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.InputException;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.Rounding;
import org.clathra.physics.logs.Formula;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** Computes a curve from the others. */
@Component
public final class FormulaEdit implements Calculator {
    private static final Parameter<String> FORMULA = Parameter.text(
            "formula",
            Unit.NONE,
            "curves, DEPTH, numbers, + - * / ^, comparisons, and, or, ln, log10, exp, sqrt, abs, min, max, if, isnull, null",
            FormulaEdit::checked,
            "The formula; each curve is in its file's unit, and an unusual name goes in [brackets]");
    private static final Parameter<String> UNIT = EditScope.text("unit", "as in a LAS file", "Unit of the result")
            .otherwise("that of the curve it replaces, or none");
    private static final Description DESCRIPTION = EditScope.describe(
                    "edit-formula",
                    "Curve from a formula",
                    "Computes a curve from the well's logs, as in (2.7 - RHOB) / 1.67. With a usual name and its unit, such as PHI in v/v, calculators find it by themselves.")
            .parameters(FORMULA, EditScope.NAME, UNIT, EditScope.SOME_DEPTHS)
            .build();

    private static String checked(String text) {
        try {
            Formula.evaluate(text, 0, name -> new double[0]);
            return text;
        } catch (Formula.Malformed e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        String name = setup.get(EditScope.NAME);
        String formula = setup.get(FORMULA);
        Optional<String> unit = setup.find(UNIT);
        EditScope scope = EditScope.of(name, setup);
        return LogEdit.asStep((log, findings) -> {
            double[] values = Formula.evaluate(formula, log.axis().length, word -> curve(word, log));
            Optional<Curve> old = CurveNames.find(log.well().curves(), name);
            if (!scope.depths().isEmpty()
                    && old.isPresent()
                    && !unit.orElse(old.get().unit()).equalsIgnoreCase(old.get().unit())) {
                throw new InputException(
                        name
                                + " would be in two units, as only some depths are computed. Keep its unit, or give another name.");
            }
            IntPredicate inside = scope.rows(log);
            return List.of(Curve.of(
                    old.map(Curve::name).orElse(name),
                    unit.or(() -> old.map(Curve::unit)).orElse(""),
                    old.map(Curve::description).orElse(""),
                    Curves.of(
                            values.length,
                            i -> inside.test(i)
                                    ? values[i]
                                    : old.isPresent() ? old.get().values()[i] : Double.NaN)));
        });
    }

    /** A formula holds constants for the units that its author saw, so a name is never taken to mean another curve. */
    private static double[] curve(String name, EditedLog log) {
        return name.matches("(?i)depth|dept")
                        && CurveNames.find(log.well().curves(), name).isEmpty()
                ? Rounding.index(log.axis(), log.well().domain(), log.depthUnit())
                        .values()
                : new CurveFinder(log.well().curves(), log.mnemonics(), log.messages())
                        .named(name, "the formula", Remedy.parameter(FORMULA.name()))
                        .values();
    }
}
