package org.paretolab.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone master and two workers: processes on loopback that hold only Spark's own jars. */
final class Cluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /** What every application on this cluster sets. */
  static final Map<String, String> SETTINGS =
      Map.of(
          "spark.driver.host",
          LOOPBACK,
          "spark.driver.bindAddress",
          LOOPBACK,
          "spark.ui.enabled",
          "false",
          "spark.executor.cores",
          "1",
          "spark.executor.memory",
          "512m",
          "spark.executor.extraJavaOptions",
          QUICK_START + " -XX:+UseSerialGC");

  private final Path folder;
  private final List<Process> processes = new CopyOnWriteArrayList<>();
  private final List<Process> workers = new ArrayList<>();
  private String url = "";

  Cluster(Path folder) {
    this.folder = folder;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Starts the master and the workers on free ports, and returns the master's address. */
  String start() throws IOException, InterruptedException {
    // A master and a worker always serve a status page; it is on loopback like the rest.
    List<String> ports = List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0");
    Process master = launch("master", "master.Master", ports);
    url = awaitLogged("master", master, "spark://127\\.0\\.0\\.1:[1-9]\\d*");
    for (int i = 0; i < 2; i++) {
      List<String> arguments = new ArrayList<>(ports);
      String work = folder.resolve("work" + i).toString();
      arguments.addAll(List.of("--cores", "2", "--memory", "1g", "--work-dir", work, url));
      workers.add(launch("worker" + i, "worker.Worker", arguments));
    }
    for (int i = 0; i < 2; i++) {
      awaitLogged("worker" + i, workers.get(i), "Successfully registered");
    }
    return url;
  }

  /** Runs the class behind the spark-submit script, logging to "submit", and waits for it. */
  int submit(String... arguments) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of("--master", url, "--total-executor-cores", "1"));
    SETTINGS.forEach((key, value) -> all.addAll(List.of("--conf", key + "=" + value)));
    all.addAll(List.of(arguments));
    return launch("submit", "SparkSubmit", all).waitFor();
  }

  /** As a machine would fail: the worker and its executors end without a word. */
  void killOneWorker() {
    kill(workers.get(0));
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  @Override
  public void close() {
    processes.forEach(Cluster::kill);
  }

  private Process launch(String name, String mainClass, List<String> arguments) throws IOException {
    Path javaHome = Path.of(System.getProperty("java.home"));
    List<String> command = new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            QUICK_START,
            "-XX:+UseSerialGC",
            "-Xmx1g",
            "-Dfile.encoding=UTF-8",
            "-Djava.awt.headless=true",
            "-Djava.io.tmpdir=" + folder,
            "-Dspark.master.rest.enabled=false",
            "-Dspark.ui.killEnabled=false",
            "-cp",
            System.getenv("SPARK_HOME") + "/jars/*",
            "org.apache.spark.deploy." + mainClass));
    command.addAll(arguments);
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", javaHome.toString());
    Process process = builder.redirectOutput(folder.resolve(name + ".log").toFile()).start();
    processes.add(process);
    return process;
  }

  private String awaitLogged(String name, Process process, String pattern)
      throws IOException, InterruptedException {
    while (process.isAlive()) {
      Matcher found = Pattern.compile(pattern).matcher(log(name));
      if (found.find()) {
        return found.group();
      }
      Thread.sleep(100);
    }
    throw new IllegalStateException(name + " ended:\n" + log(name));
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
