package io.gsadmm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoosingPenaltiesTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"stability --subsamples 6 --instability 0.1", "cross-validation --folds 3"})
    void ranksWithGapsAreChosenOnTheSameOnAnyThreads(String criterion) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(chain(400, 6)));
        lines.set(5, "1,,2,NA,0,1");
        String flags = "glasso --missing pairwise --correlation kendall --seed 3 --criterion " + criterion;
        Invocation one = run(flags, file(lines), "--threads 1").solved();
        assertThat(criterion).startsWith(one.text("criterion"));
        assertThat(one.lines("edges.csv")).anyMatch(line -> line.startsWith("c2,c3,"));
        assertThat(one.lines("scores.csv"))
                .hasSizeGreaterThan(3)
                .isEqualTo(run(flags, file(lines), "--threads 3").lines("scores.csv"));
    }

    @Test
    void aJointModelChoosesItsPenaltiesAndMatchesColumnsByName() throws IOException {
        Path data = chain(150, 4);
        Path swapped = file(Files.readAllLines(data).stream()
                .map(line -> line.replaceFirst("([^,]*),(.*)", "$2,$1"))
                .toList());
        Invocation chosen = run("joint-glasso", data, swapped).solved();
        assertThat(chosen.lines("scores.csv").get(0)).isEqualTo("nu,mu,value,edges,rank,status,gamma");
        assertThat(chosen.field("edges")).hasToString("[3,3]");
        Invocation given = run("joint-glasso --nu", chosen.number("nu"), "--gamma", chosen.number("gamma"), data, data);
        assertThat(chosen.number("objective")).isCloseTo(given.number("objective"), within(1e-9));
    }

    @Test
    void aJointModelOfCovariancesChoosesGammaAndMu() throws IOException {
        Path equal = file("a,b,c,d\n1,.5,.5,.5\n.5,1,.5,.5\n.5,.5,1,.5\n.5,.5,.5,1\n");
        String flags = "joint-glasso --input covariance --sample-count 900,500 --nu 0.3 --gamma-grid 0,0.2 --latent";
        Invocation chosen = run(flags, equal, equal).solved();
        assertThat(chosen.field("rank")).hasToString("[1,1]");
        assertThat(chosen.field("edges")).hasToString("[0,0]");
    }

    @Test
    void resamplesMayChooseAgain() throws IOException {
        Path data = chain(300, 4);
        String flags = "glasso --resamples 20";
        Invocation again = run(flags, data, "--reselect").solved();
        assertThat(again.number("resamples")).isEqualTo(20);
        assertThat(again.lines("edges.csv").get(1).split(",", -1)[4]).isEqualTo("1");
        assertThat(again.lines("edges.csv")).isNotEqualTo(run(flags, data).lines("edges.csv"));
    }

    @Test
    void resamplesWithoutASolutionAreCountedAndReported() throws IOException {
        Invocation fit = run("glasso --nu 0.1 --resamples 40", file("a,b\n1,0\n2,0\n3,0\n5,1\n4,0\n"))
                .solved();
        assertThat(fit.number("resamples_failed")).isPositive().isEqualTo(40 - fit.number("resamples"));
        assertThat(fit.err()).contains(fit.text("resamples_failed") + " resamples had a constant column");
    }
}
