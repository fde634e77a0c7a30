package org.paretolab.internal;

import java.util.concurrent.atomic.AtomicLong;

/** The progress of a long call. Silent, unless a notebook has installed a display. Thread-safe. */
public final class Progress implements AutoCloseable {
  private static final long NANOS_BETWEEN_UPDATES = 200_000_000;

  /** Where progress is shown. It is called from worker threads too. */
  @FunctionalInterface
  public interface Display {
    void show(Progress progress);
  }

  private static volatile Display display = progress -> {};

  private final String label;
  private final long total;
  private final AtomicLong done = new AtomicLong();
  private volatile long lastShown = System.nanoTime();
  private volatile boolean closed;

  /** Starts counting; nothing shows for a call that ends before the first update is due. */
  public Progress(String label, long total) {
    this.label = label;
    this.total = total;
  }

  public static void showOn(Display newDisplay) {
    display = newDisplay;
  }

  public void advance(long amount) {
    done.addAndGet(amount);
    if (System.nanoTime() - lastShown >= NANOS_BETWEEN_UPDATES) {
      showIfDue();
    }
  }

  public String label() {
    return label;
  }

  public long done() {
    return done.get();
  }

  public long total() {
    return total;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Tells the display, always, that the call has ended. */
  @Override
  public synchronized void close() {
    closed = true;
    display.show(this);
  }

  private synchronized void showIfDue() {
    if (!closed && System.nanoTime() - lastShown >= NANOS_BETWEEN_UPDATES) {
      lastShown = System.nanoTime();
      display.show(this);
    }
  }
}
