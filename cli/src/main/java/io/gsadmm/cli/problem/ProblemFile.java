package io.gsadmm.cli.problem;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.cli.table.InputFile;
import io.gsadmm.linear.LinearMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a problem from JSON, perhaps gzipped. Every mistake in it is a {@link ProblemFileException}. */
public final class ProblemFile {
    private static final String FORMAT = "gsadmm-problem/1";
    private static final List<String> KEYS = List.of("format", "rows", "c", "constant", "blocks");
    private static final List<String> BLOCK_KEYS = List.of("name", "group", "size", "function", "map");
    /** The vectors that any solve holds for each row and each variable. The solver counts the rest when it starts. */
    private static final int VECTORS = 12;

    private ProblemFile() {}

    /** Reads a file. */
    public static Problem read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public static Problem read(InputStream bytes) throws IOException {
        return problem(
                JsonSource.parse(InputFile.unpacked(bytes), Runtime.getRuntime().maxMemory()));
    }

    private static Problem problem(Node root) {
        root.get("format").oneOf(List.of(FORMAT));
        root.only(KEYS);
        int rows = root.get("rows").count();
        List<Node> blocks = root.get("blocks").nonEmpty().elements();
        requireRoom(root, rows, blocks);
        Problem.Builder builder =
                Problem.builder(rows).constant(root.get("constant").numberOr(0));
        if (!root.get("c").absent()) {
            builder.c(root.get("c").withLength(rows, "row").numbers());
        }
        for (Node node : blocks) {
            boolean first = node.get("group").oneOf(List.of("x", "y")).equals("x");
            Block block = block(node, rows);
            node.get("name").blame(() -> first ? builder.x(block) : builder.y(block));
        }
        return builder.build();
    }

    /** A few digits can state any size, so all sizes are checked before the first is used. */
    private static void requireRoom(Node root, int rows, List<Node> blocks) {
        root.get("rows").requireMemory("a problem of " + rows + " rows", (double) VECTORS * rows);
        long variables = 0;
        for (Node block : blocks) {
            Node size = block.only(BLOCK_KEYS).get("size");
            variables += size.count();
            size.requireMemory("a problem of " + variables + " variables", (double) VECTORS * (rows + variables));
        }
    }

    private static Block block(Node node, int rows) {
        int size = node.get("size").count();
        LinearMap map = Matrices.map(node.get("map"), size);
        int firstRow = firstRow(node.get("map"), map.rows(), rows);
        Block block = node.blame(() -> Block.of(Catalogue.read(node.get("function"), size), map))
                .atRow(firstRow);
        Node name = node.get("name");
        return name.absent() ? block : name.blame(() -> block.named(name.text()));
    }

    /** Only an identity may be short without an offset: in any other map, a row has more likely been left out. */
    private static int firstRow(Node map, int height, int rows) {
        Node offset = map.get("offset");
        if (height > rows) {
            throw map.mistake("has %d rows, but the problem has only %d", height, rows);
        }
        if (offset.absent() && height < rows && !map.get("type").text().equals("identity")) {
            throw map.mistake(
                    "has %d rows, but the problem has %d; a map for only some rows needs an \"offset\"", height, rows);
        }
        return offset.absent() ? 0 : offset.integer(0, rows - height);
    }
}
