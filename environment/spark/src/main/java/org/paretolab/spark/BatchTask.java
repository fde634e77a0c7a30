package org.paretolab.spark;

import java.io.IOException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.paretolab.experiment.Batch;

/** What a worker does with a batch's number: it runs the batch and packs the outcome. */
record BatchTask(Broadcast<Shipment> shipment) implements Function<Integer, byte[]> {
  @Override
  public byte[] call(Integer index)
      throws IOException, ClassNotFoundException, InterruptedException {
    Batch batch = shipment.value().batch(index);
    Batch.Outcome outcome;
    try {
      outcome = batch.run();
    } catch (LinkageError e) {
      // As an Error it would end the executor, and Spark would report only that.
      throw new IllegalStateException(batch + " failed: " + e, e);
    }
    if (Thread.interrupted()) {
      throw new InterruptedException(batch + " were cut short"); // so that Spark repeats them
    }
    return Packing.pack(outcome);
  }
}
