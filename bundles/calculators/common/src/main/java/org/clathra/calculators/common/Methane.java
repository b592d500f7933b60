package org.clathra.calculators.common;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.clathra.api.Findings;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.physics.calibration.MethaneSupply;
import org.clathra.physics.calibration.MethaneSupply.Sign;
import org.jspecify.annotations.Nullable;

/** What a user can say of the supply of methane, and what a run says back. */
public final class Methane {
    /** What the user may say. */
    public enum Statement {
        UNKNOWN,
        PRESENT,
        ABSENT
    }

    public static final Parameter<Statement> STATED = Parameter.choice(
                    "methane", Statement.class, "Whether methane reaches the hole; unknown weighs the signs of it")
            .byDefault("unknown");

    private static final Map<Sign, String> SIGNS = Map.of(
            Sign.STATED, "Your statement",
            Sign.BSR, "A BSR",
            Sign.FRESHENED_WATER, "Freshened pore water",
            Sign.KNOWN_HYDRATE, "Hydrate in cores or NMR",
            Sign.RESISTIVITY_STEP, "Resistivity falls at the base of stability",
            Sign.FREE_GAS, "Free gas: Vp falls there, or is below water's",
            Sign.RICH_BED, "Beds rich in hydrate");

    private Methane() {}

    /** What is known before the data are read. */
    public static MethaneSupply known(Setup setup, boolean hasBsr) {
        if (setup.get(STATED) == Statement.ABSENT && hasBsr) {
            setup.warn("methane=absent, so there is no hydrate, although a BSR is given.");
        }
        return switch (setup.get(STATED)) {
            case PRESENT -> MethaneSupply.UNKNOWN.stated(true);
            case ABSENT -> MethaneSupply.UNKNOWN.stated(false);
            case UNKNOWN -> hasBsr ? MethaneSupply.UNKNOWN.withBsr() : MethaneSupply.UNKNOWN;
        };
    }

    public static Value chance(MethaneSupply supply) {
        return new Value("p_methane", supply.chance(), Unit.NONE, "Probability that methane reaches the hole");
    }

    /** Lean hydrate is nearly all prior, so a user who knows of methane must be told that the run does not. */
    public static void noteIfDoubtful(MethaneSupply supply, Findings findings) {
        if (supply.chance() < 0.5 && !supply.signs().containsKey(Sign.STATED)) {
            findings.note(Message.of(
                    "Little shows that methane reaches this hole, so its lean hydrate is scaled by "
                            + Numbers.fixed(supply.chance(), 2)
                            + ". If it has a BSR, give bsr; if gas is known from cores, use ",
                    Remedy.parameter(STATED.name(), "present"),
                    "."));
        }
    }

    public static Table table(MethaneSupply supply) {
        boolean stated = supply.signs().containsKey(Sign.STATED);
        List<List<String>> rows = Arrays.stream(Sign.values())
                .filter(sign -> stated == (sign == Sign.STATED))
                .map(sign -> List.of(
                        Objects.requireNonNull(SIGNS.get(sign)),
                        weight(supply.signs().get(sign))))
                .toList();
        return new Table(
                "Signs of methane",
                "Hydrate needs methane, and most of the ocean floor has too little. Its probability is "
                        + Numbers.fixed(MethaneSupply.PRIOR, 2) + " for an unknown hole, and "
                        + Numbers.fixed(supply.chance(), 2) + " for this one.",
                List.of("Sign", "What it says"),
                rows);
    }

    private static String weight(@Nullable Double odds) {
        if (odds == null) {
            return "no data";
        }
        if (odds > 1000 || odds == 0) {
            return odds > 0 ? "there is methane" : "there is none";
        }
        return Math.abs(Math.log(odds)) < Math.log(1.2)
                ? "nothing"
                : odds > 1 ? Numbers.rounded(odds, 2) + " to 1 for" : Numbers.rounded(1 / odds, 2) + " to 1 against";
    }
}
