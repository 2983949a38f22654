package io.gsadmm.spark.internal.demo;

import java.io.IOException;
import java.time.Duration;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** What the two programs share. Their exit codes are those of the gsadmm command. */
abstract class Program {
    static final int NOT_SOLVED = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this text.")
    boolean help;

    final void runAndExit(String[] args) {
        System.exit(new CommandLine(this)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, command))
                .execute(args));
    }

    private static int explain(Exception failure, CommandLine command) {
        String message = failure.getMessage();
        boolean badInput = failure instanceof IllegalArgumentException;
        for (Throwable cause = failure; cause != null && !badInput; cause = cause.getCause()) {
            if (cause instanceof SparkThrowable spark && "MALFORMED_CSV_RECORD".equals(spark.getCondition())) {
                message = "a row does not match the header: " + cause.getMessage();
                badInput = true;
            }
        }
        command.getErr().println(command.getCommandName() + ": " + (badInput ? message : failure));
        return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    static SparkSession start(LoopbackCluster cluster) throws IOException, InterruptedException {
        System.err.println("Starting a master and two workers on 127.0.0.1");
        return cluster.start();
    }

    static double seconds(Duration time) {
        return time.toMillis() / 1e3;
    }
}
