package org.clathra.host.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.clathra.api.Output;
import org.clathra.formats.Spelling;
import org.clathra.host.Job;
import org.clathra.host.Setting;

/** Chooses and names the outputs that leave a run. */
final class Products {
    private Products() {}

    static List<Plan.Product> choose(Job job, List<Step> steps, boolean all) {
        List<Plan.Product> declared = job.workflow().outputs().stream()
                .map(name -> find(name, steps, List.of()))
                .toList();
        if (declared.isEmpty()) {
            String lastId = job.workflow()
                    .steps()
                    .get(job.workflow().steps().size() - 1)
                    .id();
            int last = steps.stream().map(Step::id).toList().indexOf(lastId);
            declared = steps.get(last).description().outputs().stream()
                    .map(output -> new Plan.Product(output.name(), last, output))
                    .toList();
        }
        List<Plan.Product> usual = declared;
        List<Plan.Product> chosen = job.outputs().isEmpty()
                ? usual.subList(0, all ? usual.size() : 1)
                : job.outputs().stream()
                        .map(name -> find(new Setting(name, "--out", false), steps, usual))
                        .toList();
        List<Plan.Product> distinct = chosen.stream().distinct().toList();
        return distinct.stream().map(product -> named(product, distinct, steps)).toList();
    }

    /** A bare name means the workflow's own output of that name, or else the last step's that has one. */
    private static Plan.Product find(Setting name, List<Step> steps, List<Plan.Product> preferred) {
        List<Plan.Product> candidates = new ArrayList<>(preferred);
        for (int i = steps.size() - 1; i >= 0; i--) {
            for (Output output : steps.get(i).description().outputs()) {
                candidates.add(new Plan.Product(output.name(), i, output));
            }
        }
        String wanted = name.value();
        List<String> known =
                candidates.stream().map(Plan.Product::name).distinct().toList();
        return candidates.stream()
                .filter(product -> wanted.equalsIgnoreCase(product.name())
                        || wanted.equalsIgnoreCase(steps.get(product.step()).id() + "." + product.name()))
                .findFirst()
                .orElseThrow(() -> name.error("there is no output '" + wanted + "'." + Spelling.suggest(wanted, known)
                        + " The outputs are " + String.join(", ", known) + "."));
    }

    /** Outputs that share a name take their step's id before it. */
    private static Plan.Product named(Plan.Product product, List<Plan.Product> all, List<Step> steps) {
        boolean shared = all.stream()
                        .filter(other -> other.name().equals(product.name()))
                        .count()
                > 1;
        String prefix = shared ? steps.get(product.step()).id().toLowerCase(Locale.ROOT) + "_" : "";
        return new Plan.Product(prefix + product.name(), product.step(), product.output());
    }
}
