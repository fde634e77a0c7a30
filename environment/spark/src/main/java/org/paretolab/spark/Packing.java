package org.paretolab.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.paretolab.internal.Check;

/**
 * Objects as bytes, for the trip between driver and workers. Spark then carries only bytes, so its
 * choice of serializer does not matter, and a failure is ours to explain.
 */
final class Packing {
  private static final String NOTEBOOK_CLASS = "REPL.$JShell$";

  private Packing() {}

  /** Refuses, under this description, an object that no worker could rebuild. */
  static void requirePortable(String description, Object object) {
    try (var stream =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          @Override
          protected void annotateClass(Class<?> type) {
            Check.that(
                !type.getName().startsWith(NOTEBOOK_CLASS),
                "%s cannot travel to Spark's workers: its code was written in a notebook or in"
                    + " JShell, and exists only there. Compile it into a jar and pass that with"
                    + " --jars; a problem can also be typed with Formulas.problem",
                description);
          }
        }) {
      stream.writeObject(object);
    } catch (NotSerializableException e) {
      throw new IllegalArgumentException(
          description
              + " cannot travel to Spark's workers: it holds a "
              + e.getMessage()
              + ", which is not Serializable. Let its code capture only numbers, arrays and"
              + " Serializable objects, and create it in a static method",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(description + " cannot travel to Spark's workers", e);
    }
  }

  static byte[] pack(Object object) {
    var bytes = new ByteArrayOutputStream();
    try (var stream = new ObjectOutputStream(bytes)) {
      stream.writeObject(object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Finds classes through the thread's loader, which is where Spark puts an application's jars. */
  static Object unpack(byte[] bytes) throws IOException, ClassNotFoundException {
    try (var stream =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws IOException {
            try {
              ClassLoader loader = Thread.currentThread().getContextClassLoader();
              return Class.forName(type.getName(), false, loader);
            } catch (ClassNotFoundException e) {
              // Left as it is, it would come out as a failed cast, without the class's name.
              throw new IOException(e);
            }
          }
        }) {
      return stream.readObject();
    }
  }
}
