package org.clathra.host.well;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clathra.api.Messages;
import org.clathra.api.Quantity;
import org.clathra.formats.Curve;
import org.clathra.host.names.Mnemonics;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** Undoes the logarithm in which a resistivity is often kept for statistics. Taken as it stands, it would give no hydrate anywhere. */
final class Logarithms {
    private static final Pattern PLAIN = Pattern.compile(
            "(?i)(?<![a-z])(log ?_?10|lg|ln|loge|(natural |base.10 )?logarithm|log(?= ?[(\\[]| ohm| of ))(?![a-z])");

    /** In a name this may also mean the log of a well, as in RT_LOG. */
    private static final Pattern BARE = Pattern.compile("(?i)^log_?|[ _]log$");

    /** With a plain unit of ohm.m, these endings more often mean a well's log, or the long normal tool. */
    private static final Pattern DOUBTFUL = Pattern.compile("(?i)[ _](log|ln)$");

    private static final Pattern OHM_METRES = Pattern.compile("(?i)ohm\\W?m?\\b|Ω\\W?m");

    private Logarithms() {}

    /** A description may call any curve a "log of" something, so there only the words of arithmetic count. */
    private static boolean isCalledLogarithm(Curve curve) {
        return PLAIN.matcher(curve.name() + " " + curve.unit()).find()
                || PLAIN.matcher(curve.description().replaceAll("(?i)log (of|\\()", ""))
                        .find()
                || (curve.name().matches("(?i)log.+") && curve.unit().isEmpty());
    }

    /** Any other curve is returned as it is. */
    static Curve undone(Curve curve, String file, Mnemonics mnemonics, Messages messages) {
        String all = curve.name() + " " + curve.unit() + " " + curve.description();
        boolean doubtful = DOUBTFUL.matcher(curve.name()).find()
                && OHM_METRES.matcher(curve.unit()).matches();
        boolean plain = !doubtful && isCalledLogarithm(curve);
        if (!(plain || doubtful || BARE.matcher(curve.name()).find()) || !curve.hasNumbers()) {
            return curve;
        }
        Statistics values = Statistics.of(curve.values());
        Optional<String> name = Stream.of(curve.name(), curve.description())
                .map(Logarithms::withoutLogarithm)
                .filter(bare -> mnemonics
                        .match(Quantity.RESISTIVITY.id(), Curve.of(bare, "", new double[0]))
                        .isPresent())
                .findFirst();
        boolean natural = all.matches("(?i).*((?<![a-z])(ln|loge)(?![a-z])|natural).*");
        if (name.isEmpty()
                || values.max() > (natural ? 14 : 6)
                || !(plain || Statistics.percentile(curve.values(), 2) < 0)) {
            return curve;
        }
        String text = file + ": " + curve.name() + " is read as the " + (natural ? "natural" : "base-10")
                + " logarithm of a resistivity in ohm.m.";
        if (natural || all.matches("(?i).*(10|lg).*")) {
            messages.note(text);
        } else {
            messages.warn(text + " If it is the natural one, write ln in its unit.");
        }
        return new Curve(
                name.get(),
                "ohm.m",
                "",
                Curves.map(curve.values(), value -> natural ? Math.exp(value) : Math.pow(10, value)),
                0,
                curve.tags());
    }

    private static String withoutLogarithm(String heading) {
        String bare = BARE.matcher(OHM_METRES
                        .matcher(PLAIN.matcher(heading).replaceAll(""))
                        .replaceAll(""))
                .replaceAll("");
        return bare.replaceAll("[()\\[\\]]", " ").replaceAll("^[\\s_]+|[\\s_]+$", "");
    }
}
