package org.clathra.host.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** The one place that starts threads. */
public final class Workers {
    private Workers() {}

    /**
     * Runs numbered tasks, each once, and stops at the first failure or when the calling thread is interrupted.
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
        List<FutureTask<Void>> running = new ArrayList<>();
        for (int i = 0; i < Math.min(threads, tasks); i++) {
            FutureTask<Void> task = new FutureTask<>(loop, null);
            Thread thread = new Thread(task, "clathra-worker-" + i);
            thread.setDaemon(true);
            thread.start();
            running.add(task);
        }
        await(running, () -> next.set(tasks));
    }

    /** Waits for every worker even after a failure, so that none still writes when the caller cleans up. */
    private static void await(List<FutureTask<Void>> running, Runnable stop) {
        Throwable failure = null;
        for (int i = 0; i < running.size(); ) {
            try {
                running.get(i).get();
                i++;
            } catch (ExecutionException e) {
                failure = failure == null ? e.getCause() : failure;
                i++;
            } catch (InterruptedException e) {
                stop.run();
                failure = new CancellationException("cancelled");
            }
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
