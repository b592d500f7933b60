package org.clathra.host.chain;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The one place that starts threads. */
public final class Workers {
    private Workers() {}

    /**
     * Runs numbered tasks, each once, and stops at the first failure or when the calling thread is interrupted. No worker
     * is still running when it returns or throws, so the caller may close what they wrote to.
     *
     * @param newWorker called once in each thread, for the code that does that thread's tasks
     * @throws CancellationException if interrupted
     */
    public static void run(int threads, long tasks, Supplier<LongConsumer> newWorker) {
        AtomicLong next = new AtomicLong();
        Runnable loop = () -> {
            try {
                LongConsumer worker = newWorker.get();
                for (long task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                    worker.accept(task);
                }
            } finally {
                next.set(tasks);
            }
        };
        int count = (int) Math.min(threads, Math.max(1, tasks));
        ExecutorService pool = Executors.newFixedThreadPool(count, Workers::daemon);
        CompletableFuture<Void> all =
                CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(loop, pool))
                        .limit(count)
                        .toArray(CompletableFuture<?>[]::new));
        pool.shutdown();
        try {
            all.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            // The workers are not interrupted in turn, as that would close the files that they are reading.
            next.set(tasks);
            all.exceptionally(failure -> null).join();
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "clathra-worker");
        thread.setDaemon(true);
        return thread;
    }
}
