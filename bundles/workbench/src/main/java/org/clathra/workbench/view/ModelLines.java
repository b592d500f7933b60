package org.clathra.workbench.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.report.Series;
import org.clathra.host.ArrayResult;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.workbench.project.LogCurve;

/** Lines of equal saturation for a crossplot, from the calculator rock-model. The pressure is in MPa. */
record ModelLines(Host host, String model, double clay, double pressure) {
    private static final String CALCULATOR = "rock-model";
    private static final List<Series.Tone> TONES =
            List.of(Series.Tone.WATER, Series.Tone.OBSERVED, Series.Tone.ALTERNATIVE, Series.Tone.MODELLED);
    private static final double SATURATION_STEP = 0.25;

    /** The first needs no clay or pressure. */
    static List<String> models(Host host) {
        return host.find(CALCULATOR).stream()
                .flatMap(calculator -> calculator.parameter("model").stream())
                .flatMap(parameter -> parameter.options().stream())
                .toList();
    }

    boolean covers(LogCurve curve) {
        return curve.quantity().equals(Optional.of(Quantity.POROSITY))
                || output(curve).isPresent();
    }

    private Optional<Output> output(LogCurve curve) {
        return host.describe(CALCULATOR).outputs().stream()
                .filter(output -> curve.quantity().equals(Optional.of(output.quantity())))
                .findFirst();
    }

    List<Series> between(LogCurve x, LogCurve y) {
        double[] porosities = IntStream.rangeClosed(15, 60)
                .mapToDouble(percent -> percent / 100.0)
                .toArray();

        List<Series> lines = new ArrayList<>();
        for (Series.Tone tone : TONES) {
            double saturation = SATURATION_STEP * lines.size();
            Job job = Job.of(CALCULATOR)
                    .set("model", model)
                    .bind("sh", saturation)
                    .bind("vclay", clay)
                    .bind("pressure", pressure);
            ArrayResult result = host.compute(job, Map.of("phi", porosities), Journal.silent());
            Function<LogCurve, double[]> values = curve ->
                    output(curve).map(output -> result.get(output.name())).orElse(porosities);
            lines.add(Series.line("Sh " + Numbers.exact(saturation), tone, values.apply(x), values.apply(y)));
        }
        return lines;
    }
}
