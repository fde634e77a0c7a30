package org.paretolab.experiment;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;

/** Threads that each claim one run at a time, so that none idles while a run is waiting. */
record LocalRunner(int threads) implements Runner {
  /** An objective that ignores the interrupt for longer is left to end on its daemon thread. */
  private static final long MILLIS_TO_STOP = 500;

  @Override
  public void run(List<Batch> batches, Consumer<Batch.Outcome> finished)
      throws InterruptedException {
    var claimed = new AtomicIntegerArray(batches.size());
    ExecutorService pool = Executors.newFixedThreadPool(threads, LocalRunner::daemon);
    var workers = new ExecutorCompletionService<Boolean>(pool);
    try {
      for (int t = 0; t < threads; t++) {
        var unused = workers.submit(() -> work(batches, claimed, pool, finished), true);
      }
      for (int t = 0; t < threads; t++) {
        workers.take().get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(MILLIS_TO_STOP, TimeUnit.MILLISECONDS);
    }
  }

  static Thread daemon(Runnable work) {
    var thread = new Thread(work, "paretolab-experiment");
    thread.setDaemon(true);
    return thread;
  }

  private static void work(
      List<Batch> batches,
      AtomicIntegerArray claimed,
      ExecutorService pool,
      Consumer<Batch.Outcome> finished) {
    for (int b = 0; b < batches.size(); b++) {
      Batch batch = batches.get(b);
      for (int i = claimed.getAndIncrement(b); i < batch.size(); i = claimed.getAndIncrement(b)) {
        Batch.Outcome outcome = batch.run(i, i + 1);
        // Ask the pool: the objective may have cleared the flag and thrown.
        if (pool.isShutdown()) {
          return;
        }
        finished.accept(outcome);
      }
    }
  }
}
