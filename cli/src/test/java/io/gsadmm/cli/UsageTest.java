package io.gsadmm.cli;

import static io.gsadmm.cli.Invocation.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.cli.run.Interruption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latent-glasso --nu -1 --mu 1                      | --nu must be finite and not negative
            latent-glasso --nu NaN --mu 1                     | --nu must be
            latent-glasso --nu 0,1 --mu 1                     | '0,1' is not a number
            latent-glasso --nu 1 --mu 0                       | --mu must be positive
            latent-glasso --mu-grid 1,Infinity                | --mu-grid must be positive and finite
            latent-glasso --nu 1 --nu-grid 1,2                | not both
            latent-glasso --nu 1 --mu 1 --criterion ebic      | none is left to choose
            glasso --folds 3                                  | need --criterion cross-validation
            glasso --criterion cross-validation --folds 100   | 100 folds need
            glasso --mu 1                                     | Unknown option
            glasso --nu 1 --tolerance 0                       | --tolerance must be positive
            glasso --nu 1 --max-iterations 0                  | --max-iterations must be at least 1
            glasso --nu 1 --time-limit -2                     | --time-limit must be positive
            glasso --nu 1 --threads 0                         | --threads must be at least 1
            glasso --nu 1 --threads 100000                    | threads must be from 1
            glasso --nu 1 --threads two                       | 'two' is not a whole number
            glasso --nu 1 --backend mkl                       | not one of auto, commons-math, openblas
            glasso --nu 1 --encoding klingon                  | not the name of an encoding
            glasso --nu 1 --exclude farms                     | --exclude 'farms' is not among
            glasso --nu 1 --warm-start nowhere                | output folder of an earlier run
            glasso --subsamples 9                             | need --criterion stability
            glasso --criterion stability --instability 0.5    | --instability must be above 0 and below 0.5
            glasso --seed 1                                   | --seed needs
            glasso --nu 1 --resamples 9 --reselect            | --reselect needs
            glasso --input covariance --criterion stability   | stability needs the observations
            joint-glasso --gamma-grid 1,-1                    | --gamma-grid must be
            joint-glasso --input covariance --sample-count 9,9 | 2 values for 1 file
            rpca --lambda 0                                   | --lambda must be positive
            regress --response y --loss squared --alpha 1     | --response 'y' is not among
            regress --response y --loss squared --alpha 1 --l1-ratio 2 | --l1-ratio must be from 0 to 1
            regress --response utilities --loss logistic --alpha 1     | logistic
            lasso                                             | lasso
            """, quoteCharacter = '`')
    void aBadFlagIsRefusedByName(String command, String cause) throws IOException {
        run(command, EXAMPLE).refused(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"glasso --nu 1", "solve"})
    void anAbsentFileIsBadInput(String command) throws IOException {
        run(command, scratch.resolve("absent")).refused("absent: no such file");
        run(command, scratch).refused("a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"latent-glasso", "glasso", "joint-glasso", "rpca", "regress", "solve"})
    void helpAndTheManualCoverEveryFlag(String command) throws IOException {
        Invocation help = run(command, "--help");
        assertThat(help.code()).isZero();
        assertThat(help.out()).contains("Example: gsadmm " + command, "summary.json", "Exit codes");
        List<String> flags = Pattern.compile("--[a-z\\[][a-z0-9\\]-]+")
                .matcher(help.out())
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(flags).contains("--out", "--threads");
        assertThat(Files.readString(Invocation.ROOT.resolve("docs/command-line.md")))
                .contains(flags);
    }

    @Test
    void theProgressBarShowsOnlyOnATerminalAndClearsItself() {
        Invocation watched = Invocation.on(true, new Interruption(), scratch, "latent-glasso", EXAMPLE, PENALTIES);
        assertThat(watched.err()).startsWith("\r[").contains("iteration 1,").endsWith(" \r");
        assertThat(Invocation.on(true, new Interruption(), scratch, "glasso", EXAMPLE)
                        .err())
                .contains("choosing penalties");
        Invocation quiet = Invocation.on(true, new Interruption(), scratch, "glasso --nu 0.1 --quiet", EXAMPLE);
        assertThat(quiet.out() + quiet.err()).isEmpty();
    }
}
