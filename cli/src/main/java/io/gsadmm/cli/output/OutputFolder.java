package io.gsadmm.cli.output;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder of one run. Files are written under hidden names and renamed once all are complete, the summary last, so a
 * folder with a summary holds one whole run and nothing of another.
 */
public final class OutputFolder {
    /** The file whose presence says that a run finished writing. */
    public static final String SUMMARY = "summary.json";

    /** The summary's key for the names of the run's other files. */
    public static final String FILES = "files";

    /** The file from which a later run can go on. */
    public static final String WARM_START = "warm-start.bin";

    /** Every name that any command writes. Other files in the folder are never touched. */
    private static final Pattern RESULT_NAME = Pattern.compile("summary\\.json|solution\\.json|warm-start\\.bin"
            + "|(sparse|lowrank|edges)(-\\d+)?\\.csv|(noise|scores|coefficients|variables|rows|path|predictions)\\.csv"
            + "|report\\.html|network\\.graphml");

    private static final String PARTIAL = ".gsadmm-partial-";

    private final Path folder;
    private volatile boolean heldRun;
    private List<String> earlierFiles = List.of();

    private OutputFolder(Path folder) {
        this.folder = folder;
        this.heldRun = Files.exists(folder.resolve(SUMMARY));
    }

    /**
     * Creates the folder if need be, and proves that results can go there. Changes no file.
     *
     * @throws IllegalArgumentException if it cannot be written, or a result would replace one of the inputs
     */
    public static OutputFolder open(Path folder, List<Path> inputs) {
        var output = new OutputFolder(folder);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path probe = output.partial(SUMMARY);
            Files.write(probe, new byte[1]);
            Files.delete(probe);
            for (Path result : output.results()) {
                requireReplaceable(result, inputs);
            }
            if (output.heldRun) {
                output.earlierFiles = Json.texts(folder.resolve(SUMMARY), FILES);
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("--out " + folder + " cannot be written: " + reason(e), e);
        }
        return output;
    }

    private static void requireReplaceable(Path result, List<Path> inputs) throws IOException {
        if (Files.isDirectory(result, LinkOption.NOFOLLOW_LINKS)) {
            throw new IllegalArgumentException(result + " is a folder, but a result needs its name; change --out");
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(result) && Files.isSameFile(input, result)) {
                throw new IllegalArgumentException(
                        "the input " + input + " has the name and place of a result, and would be lost; change --out");
            }
        }
    }

    private static String reason(IOException e) {
        if (e instanceof FileAlreadyExistsException) {
            return "it is a file, not a folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null ? fault.getReason() : e.toString();
    }

    /**
     * Removes the files that an earlier run's summary lists, so that they cannot pass for this one's even if it is
     * killed. The warm start stays until the new one replaces it.
     */
    public void retireEarlierRun() throws IOException {
        if (!holdsEarlierRun()) {
            return;
        }
        Files.deleteIfExists(folder.resolve(SUMMARY));
        for (Path result : results()) {
            if (earlierFiles.contains(result.getFileName().toString()) && !result.endsWith(WARM_START)) {
                Files.deleteIfExists(result);
            }
        }
        heldRun = false;
    }

    /** Returns whether the summary of an earlier run is still there. */
    public boolean holdsEarlierRun() {
        return heldRun && Files.exists(folder.resolve(SUMMARY));
    }

    /** Writes the files and then the summary. If any cannot be written, none appears. */
    public void publish(Map<String, Content> files, Content summary) throws IOException {
        try {
            for (var file : files.entrySet()) {
                stage(file.getKey(), file.getValue());
            }
            stage(SUMMARY, summary);
            retireEarlierRun();
            for (String name : files.keySet()) {
                Files.move(partial(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(partial(SUMMARY), folder.resolve(SUMMARY), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            for (Path leftover : list(Pattern.compile(Pattern.quote(PARTIAL) + ".*"))) {
                Files.deleteIfExists(leftover);
            }
        }
    }

    /** Returns the files that have a result's name. */
    public List<Path> results() throws IOException {
        return list(RESULT_NAME);
    }

    private List<Path> list(Pattern name) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(
                            path -> name.matcher(path.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        }
    }

    private void stage(String name, Content content) throws IOException {
        if (!RESULT_NAME.matcher(name).matches()) {
            throw new IllegalStateException(name + " is not listed as a result, so a later run would not remove it");
        }
        try (var file = new FileOutputStream(partial(name).toFile())) {
            var out = new BufferedOutputStream(file, 1 << 16);
            content.writeTo(out);
            out.flush();
            file.getFD().sync();
        }
    }

    private Path partial(String name) {
        return folder.resolve(PARTIAL + ProcessHandle.current().pid() + "-" + name);
    }
}
