package org.clathra.calculators.saturation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.calculators.common.RockModels;
import org.clathra.physics.RockModel;
import org.clathra.physics.Statistics;
import org.clathra.rocks.RockModelProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Sets the saturations of several methods side by side. */
@Component
public final class MethodComparison implements Calculator {
    private static final Parameter<List<Interval>> ZONES = Parameter.intervals("zones", "The rows of the table")
            .otherwise("the thickest clear intervals, and the stretches between them");
    private static final Parameter<List<String>> NAMES = Parameter.text(
                    "zone-names",
                    Unit.NONE,
                    "with semicolons between",
                    text -> List.of(text.split(";", -1)),
                    "Their names")
            .otherwise("their depths; a run with tops gives both")
            .advanced();

    private static final Output SPREAD = Output.of(
            "sh_spread",
            Quantity.of("method-spread", "Spread of the methods", Unit.FRACTION, Bounds.inclusive(0, 1)),
            "The highest less the lowest of the logs' estimates for hydrate in pores");

    private final RockModels models;
    private final Description description;

    /** With the rock models on the class path or the module path. */
    public MethodComparison() {
        this(RockModels.outsideOsgi());
    }

    /** In OSGi the calculator is made anew whenever a rock model comes or goes, as its description then changes. */
    @Activate
    public MethodComparison(
            @Reference(policyOption = ReferencePolicyOption.GREEDY, cardinality = ReferenceCardinality.AT_LEAST_ONE)
                    List<RockModelProvider> providers) {
        models = new RockModels(
                providers,
                Stream.concat(
                                Stream.of(ZONES.name(), NAMES.name()),
                                ComparedMethods.PORTS.stream().map(Port::name))
                        .collect(Collectors.toSet()));
        description = Description.of("method-comparison", "The methods compared")
                .menu("Saturation")
                .help(
                        "Sets the saturations that it is given side by side, and tests the rock models against them. The workflow compare-methods computes them first.")
                .reach(Reach.TRACE)
                .ports(ComparedMethods.PORTS.toArray(Port[]::new))
                .parameters(ZONES, NAMES)
                .parameters(models.constants())
                .outputs(SPREAD)
                .build();
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Computation prepare(Setup setup) {
        if (Stream.of(ComparedMethods.Method.values()).noneMatch(method -> setup.has(method.port()))) {
            throw new InputException(
                    "no method has its inputs. Give logs with density or porosity, and resistivity, Vp or NMR; or samples of chloride.");
        }
        return new Comparing(
                models.all(setup), setup.find(ZONES), setup.find(NAMES).orElse(List.of()));
    }

    private record Comparing(Map<String, RockModel> models, Optional<List<Interval>> zones, List<String> names)
            implements Computation {
        @Override
        public void compute(Block block) {
            List<double[]> curves = Stream.of(
                            ComparedMethods.Method.AUTO,
                            ComparedMethods.Method.BAYES,
                            ComparedMethods.Method.ARCHIE,
                            ComparedMethods.Method.VELOCITY,
                            ComparedMethods.Method.NMR)
                    .map(method -> block.input(method.port()))
                    .toList();
            Arrays.setAll(block.output(SPREAD), i -> {
                Statistics estimates = Statistics.of(
                        curves.stream().mapToDouble(curve -> curve[i]).toArray());
                return estimates.max() - estimates.min();
            });
        }

        @Override
        public void summarize(Block log, Findings findings) {
            ComparedMethods methods = new ComparedMethods(log);
            ZoneTable table = new ZoneTable(methods);
            List<ZoneTable.Row> rows = table.rows(zones, names, findings.depthUnit());
            String heading = names.isEmpty() ? findings.depthUnit().unit().label("Depths") : "Zone";
            findings.add(table.means(heading, rows));
            new MethodScores(methods).tables(heading, rows).forEach(findings::add);
            HabitCrossplot.of(methods, models).flatMap(HabitCrossplot::ranking).ifPresent(findings::add);
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            ComparedMethods methods = new ComparedMethods(log);
            findings.add(new MethodTracks(methods).figure());
            HabitCrossplot.of(methods, models).map(HabitCrossplot::figure).ifPresent(findings::add);
        }
    }
}
