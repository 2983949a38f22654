package io.gsadmm.cli;

import static io.gsadmm.cli.Invocation.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.cli.run.Interruption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that stop early, and runs that meet an earlier run's files. */
class ResumingTest extends CommandTest {
    /** The example's run as release 1.0 wrote it. Never regenerate it: every later release must open it. */
    private static final Path STORED = Invocation.ROOT.resolve("cli/src/test/resources/runs/1.0");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "latent-glasso " + PENALTIES,
                "glasso --nu 0.1",
                "joint-glasso --nu 0.1 --mu 0.3 --gamma 0.1 --coupling group",
                "rpca",
                "regress --response construction --loss squared --alpha 0.01"
            })
    void everyCommandGoesOnFromItsOwnFolder(String command) throws IOException {
        Invocation whole = run(command, EXAMPLE).solved();
        int iterations = whole.field("iterations").asInt();
        Invocation cut =
                run(command, EXAMPLE, "--max-iterations", 2 * iterations / 3).endedAs("iteration_limit");
        assertThat(cut.err()).contains("--warm-start " + cut.folder());
        Invocation rest = Invocation.into(cut.folder(), command, EXAMPLE, "--warm-start", cut.folder())
                .solved();
        assertThat(rest.number("iterations")).isLessThan(iterations);
        assertThat(rest.number("objective"))
                .isCloseTo(whole.number("objective"), within(1e-5 * whole.number("objective")));
    }

    @ParameterizedTest
    @ValueSource(strings = {PENALTIES, ""})
    void anInterruptionSavesTheLastIterate(String penalties) throws IOException {
        var interruption = new Interruption();
        interruption.request();
        Invocation cut = Invocation.on(false, interruption, scratch, "latent-glasso", EXAMPLE, penalties)
                .endedAs("cancelled");
        assertThat(cut.matrix("sparse.csv")).hasDimensions(15, 15);
        run("latent-glasso", EXAMPLE, PENALTIES, "--warm-start", scratch).solved();
    }

    @Test
    void aTimeLimitEndsTheRun() throws IOException {
        Invocation cut =
                run("latent-glasso", EXAMPLE, PENALTIES, "--time-limit 1e-9").endedAs("time_limit");
        assertThat(cut.number("iterations")).isEqualTo(1);
    }

    @Test
    void theFirstReleasesFilesStillHold() throws IOException {
        Invocation resumed =
                run("latent-glasso", EXAMPLE, PENALTIES, "--warm-start", STORED).solved();
        var stored = new Invocation(0, "", "", STORED);
        assertThat(resumed.number("iterations")).isLessThan(stored.number("iterations") / 2);
        assertThat(resumed.text("format")).isEqualTo(stored.text("format"));
        for (var field : stored.json("summary.json").properties()) {
            assertThat(resumed.field(field.getKey()).getNodeType())
                    .as(field.getKey())
                    .isEqualTo(field.getValue().getNodeType());
        }
    }

    @Test
    void aWarmStartThatDoesNotSuitIsRefused() throws IOException {
        run("latent-glasso", EXAMPLE, PENALTIES, "--exclude utilities --warm-start", STORED)
                .refused("15 variables", "14 variables");
        run("rpca", EXAMPLE, "--warm-start", STORED).refused("is from latent-glasso");
        byte[] bytes = Files.readAllBytes(STORED.resolve("warm-start.bin"));
        bytes[500] ^= 1;
        Files.write(scratch.resolve("warm-start.bin"), bytes);
        run("latent-glasso", EXAMPLE, PENALTIES, "--warm-start", scratch).refused("damaged");
        Files.writeString(scratch.resolve("warm-start.bin"), "gsadmm-warm-start/2\n");
        run("latent-glasso", EXAMPLE, PENALTIES, "--warm-start", scratch).refused("a later gsadmm");
    }

    @Test
    void aNewRunReplacesAllOfAnEarlierOneButARefusalLosesNothing() throws IOException {
        Invocation latent = run("latent-glasso", EXAMPLE, "--nu 0.1").solved();
        Path folder = latent.folder();
        Invocation.into(folder, "glasso --nu 0.1", file("a,b\n1\n")).refused("still holds an earlier run");
        Invocation.into(folder, "glasso --nu 0.1 --input covariance", folder.resolve("sparse.csv"))
                .refused("would be lost");
        assertThat(latent.text("command")).isEqualTo("latent-glasso");
        Invocation.into(folder, "glasso --nu 0.1", EXAMPLE).solved();
        assertThat(folder.toFile().list()).contains("sparse.csv").doesNotContain("lowrank.csv", "scores.csv");
    }

    @Test
    void anUnwritableFolderIsFoundBeforeTheDataIsRead() throws IOException {
        Invocation.into(file("").resolve("below"), "glasso --nu 0.1", file("")).refused("--out", "cannot be written");
    }
}
