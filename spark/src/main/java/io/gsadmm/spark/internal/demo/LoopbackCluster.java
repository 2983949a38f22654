package io.gsadmm.spark.internal.demo;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A standalone master and two workers, each a process on this JVM's class path, with a session that has one executor on
 * each worker. All listen on 127.0.0.1, on ports that the system picks, and accept only peers that know a fresh secret.
 * Closing it, or the end of the JVM, stops the processes and deletes their files.
 */
final class LoopbackCluster implements AutoCloseable {
    private static final int WORKERS = 2;
    private static final String HOST = "127.0.0.1";
    private static final String EXECUTOR_MEMORY = "1536m";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Pattern MASTER_URL = Pattern.compile("Starting Spark master at (spark://[0-9.]+:\\d+)\\R");

    private final Path home;
    private final String executorOptions;
    private final String secret = UUID.randomUUID().toString();
    private final List<Child> children = new ArrayList<>();
    private @Nullable SparkSession session;
    private boolean stopped;

    private record Child(String name, Process process, Path log) {
        String output() {
            try {
                return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Starts nothing yet. Executors for {@code brief} work trade their peak speed for a quick start. */
    LoopbackCluster(boolean brief) throws IOException {
        // Executors are killed, so they cannot delete the native libraries that they unpack.
        executorOptions = "-Djava.io.tmpdir=. -XX:+UseSerialGC -XX:-UsePerfData" + (brief ? " " + QUICK_START : "");
        home = Files.createTempDirectory("gsadmm-spark-");
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "stop-cluster"));
    }

    /** Starts the processes, and returns once every executor has registered. */
    SparkSession start() throws IOException, InterruptedException {
        writeHome();
        Child master = launch("master", List.of("master"));
        await("the master", () -> MASTER_URL.matcher(master.output()).find());
        Matcher found = MASTER_URL.matcher(master.output());
        String url = found.results().findFirst().orElseThrow().group(1);
        for (int i = 1; i <= WORKERS; i++) {
            String name = "worker" + i;
            launch(name, List.of("worker", "--cores", "1", "--memory", EXECUTOR_MEMORY, "--work-dir", name, url));
        }
        SparkSession spark = connect(url);
        await("the executors", () -> executors(spark) == WORKERS);
        return spark;
    }

    /** The number of live executors, without the driver. */
    static int executors(SparkSession spark) {
        return spark.sparkContext().statusTracker().getExecutorInfos().length - 1;
    }

    /**
     * A path under which Spark can read a local file. Given the file's own, it would expand wildcards, fail on colons
     * and pass over a name that begins with a dot or an underscore.
     */
    String publish(Path file) throws IOException {
        Path link = home.resolve(file.toString().endsWith(".gz") ? "data.gz" : "data");
        return "file:" + Files.createSymbolicLink(link, file.toAbsolutePath());
    }

    /** The processes that the workers have started. */
    synchronized List<ProcessHandle> executorProcesses() {
        return children.stream().flatMap(child -> child.process.children()).toList();
    }

    /** The least that a worker accepts as SPARK_HOME. The jars come from SPARK_DIST_CLASSPATH. */
    private void writeHome() throws IOException {
        Files.createDirectories(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        Properties settings = new Properties();
        settings.putAll(security());
        settings.put("spark.master.rest.enabled", "false");
        settings.put("spark.ui.filters", NoPages.class.getName());
        Path file = Files.createDirectories(home.resolve("conf")).resolve("spark-defaults.conf");
        try (Writer out = Files.newBufferedWriter(file)) {
            settings.store(out, null);
        }
    }

    private Map<String, String> security() {
        return Map.of("spark.authenticate", "true", "spark.authenticate.secret", secret);
    }

    private synchronized Child launch(String name, List<String> arguments) throws IOException {
        requireRunning();
        String javaHome = System.getProperty("java.home");
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>();
        command.add(Path.of(javaHome, "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Xmx256m", "-XX:+UseSerialGC", QUICK_START, "-XX:-UsePerfData"));
        command.add("-Dlog4j2.configurationFile=classpath:io/gsadmm/spark/internal/demo/log4j2.properties");
        command.addAll(List.of("-Djava.io.tmpdir=" + home, "-cp", classPath, Daemon.class.getName()));
        command.add(arguments.get(0));
        command.addAll(List.of("--host", HOST, "--port", "0", "--webui-port", "0"));
        command.addAll(arguments.subList(1, arguments.size()));
        Path log = home.resolve(name + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(key -> key.startsWith("SPARK_"));
        environment.putAll(Map.of(
                "JAVA_HOME", javaHome,
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_DIST_CLASSPATH", classPath,
                "SPARK_LOCAL_IP", HOST,
                "SPARK_LOCAL_HOSTNAME", HOST));
        Child child = new Child(name, builder.start(), log);
        children.add(child);
        return child;
    }

    private SparkSession connect(String url) {
        SparkConf conf = new SparkConf(false)
                .setMaster(url)
                .setAppName("gsadmm")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", HOST)
                .set("spark.driver.bindAddress", HOST)
                .set("spark.local.dir", home.toString())
                .set("spark.sql.warehouse.dir", home.resolve("warehouse").toString())
                // Waiting for the executor that holds a partition is cheaper than sending the partition.
                .set("spark.locality.wait", "10s")
                .set("spark.executor.memory", EXECUTOR_MEMORY)
                .set("spark.executor.extraJavaOptions", executorOptions);
        security().forEach(conf::set);
        session = SparkSession.builder().sparkContext(new SparkContext(conf)).getOrCreate();
        return session;
    }

    private void await(String what, BooleanSupplier ready) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!isReady(ready)) {
            if (System.nanoTime() - deadline > 0) {
                throw new IllegalStateException(what + " did not start in " + PATIENCE.toSeconds() + " s");
            }
            Thread.sleep(50);
        }
    }

    private synchronized boolean isReady(BooleanSupplier ready) {
        requireRunning();
        for (Child child : children) {
            if (!child.process.isAlive()) {
                throw new IllegalStateException("Spark's " + child.name + " has ended:\n" + child.output());
            }
        }
        return ready.getAsBoolean();
    }

    private void requireRunning() {
        if (stopped) {
            throw new IllegalStateException("the cluster was stopped");
        }
    }

    @Override
    public void close() {
        try {
            if (session != null) {
                session.stop();
            }
        } finally {
            stop();
        }
    }

    /** At the end of the JVM this must not wait for the session, which may be starting; Spark's own hook stops that. */
    private synchronized void stop() {
        if (!stopped) {
            stopped = true;
            children.forEach(child -> kill(child.process));
            FileUtils.deleteQuietly(home.toFile());
        }
    }

    /** Nothing that these processes hold is worth an orderly end. The master goes first, so none is started again. */
    private static void kill(Process process) {
        for (ProcessHandle executor : process.descendants().toList()) {
            executor.destroyForcibly();
            executor.onExit().completeOnTimeout(executor, 10, TimeUnit.SECONDS).join();
        }
        process.destroyForcibly().onExit().join();
    }
}
