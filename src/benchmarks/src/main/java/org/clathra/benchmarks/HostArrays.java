package org.clathra.benchmarks;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.clathra.host.ArrayResult;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.physics.WeightedEquation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a sample through {@link Host#compute}, on the data of {@link Kernels#saturation} but four million doubles of them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(HostArrays.SAMPLES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class HostArrays {
    static final int SAMPLES = 4_000_000;

    private final Random random = new Random(1);
    private final double[] phi = random.doubles(SAMPLES, 0.25, 0.45).toArray();
    private final double[] vp = IntStream.range(0, SAMPLES)
            .mapToDouble(i -> 1000 / WeightedEquation.MALLIK.pSlowness(phi[i], random.nextDouble(0.9)))
            .toArray();
    private final Host host = Host.withInstalledCalculators();

    @Benchmark
    public ArrayResult saturation() {
        return host.compute(Job.of("hydrate-velocity"), Map.of("vp", vp, "phi", phi), Journal.silent());
    }

    @Benchmark
    public ArrayResult saturationOnOneThread() {
        return host.compute(Job.of("hydrate-velocity").threads(1), Map.of("vp", vp, "phi", phi), Journal.silent());
    }
}
