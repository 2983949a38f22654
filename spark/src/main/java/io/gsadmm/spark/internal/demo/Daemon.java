package io.gsadmm.spark.internal.demo;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;

/**
 * Spark's master or worker, in a process that ends when its standard input does. The system closes that pipe however
 * the parent dies, so even SIGKILL leaves no process behind.
 */
final class Daemon {
    private Daemon() {}

    public static void main(String[] args) {
        Thread tether = new Thread(Daemon::exitWithParent, "tether");
        tether.setDaemon(true);
        tether.start();
        String[] options = Arrays.copyOfRange(args, 1, args.length);
        if (args[0].equals("master")) {
            Master.main(options);
        } else {
            Worker.main(options);
        }
    }

    private static void exitWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println("lost the parent process: " + e);
        }
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        System.exit(0);
    }
}
