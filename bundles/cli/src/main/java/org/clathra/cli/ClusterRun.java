package org.clathra.cli;

import java.util.List;
import org.clathra.api.InputException;
import org.clathra.host.Host;
import org.clathra.host.RunRecord;
import org.clathra.host.VolumeJob;
import org.clathra.launcher.spi.Cluster;
import org.clathra.launcher.spi.PartRunner;
import org.osgi.framework.BundleContext;

/** Shares a run on volumes among the executors of a cluster. */
final class ClusterRun {
    private ClusterRun() {}

    static RunRecord run(VolumeJob volumes, List<VolumeJob.Target> targets, String master, Services services) {
        Cluster cluster = services.find(Cluster.class, "Spark");
        return volumes.runInParts(
                targets,
                parts -> cluster
                        .run(
                                master,
                                parts.stream()
                                        .map(part -> new PartRunner.Part(volumes.order(targets, part)))
                                        .toList())
                        .stream()
                        .map(ClusterRun::statistics)
                        .toList());
    }

    private static String statistics(PartRunner.Outcome outcome) {
        if (outcome instanceof PartRunner.Refused refused) {
            throw new InputException(
                    "in an executor, which must see the files under the same paths: " + refused.reason());
        }
        return ((PartRunner.Done) outcome).statistics();
    }

    /** The executor's side. */
    static void offer(Host host, BundleContext context) {
        PartRunner runner = part -> {
            try {
                return new PartRunner.Done(host.runPart(part.order()));
            } catch (InputException e) {
                return new PartRunner.Refused(Console.word(e));
            }
        };
        context.registerService(PartRunner.class, runner, null);
    }
}
