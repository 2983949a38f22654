package io.gsadmm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RareClassTest extends CommandTest {
    private Invocation crossValidate(int members, int seed) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("y,a,b"));
        for (int i = 0; i < 30; i++) {
            lines.add((i < members ? "ill," : "healthy,") + random.nextGaussian() + "," + random.nextGaussian());
        }
        return run("regress --response y --loss logistic --folds 2 --seed", seed, file(lines));
    }

    /** Dealt without regard to class, both would fall into one of two folds for about half of the seeds. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void twoMembersAreDealtIntoDifferentFolds(int seed) throws IOException {
        assertThat(crossValidate(2, seed).solved().err()).doesNotContain("ends early");
    }

    @Test
    void aClassWithOneMemberIsNamed() throws IOException {
        Invocation refusal = crossValidate(1, 1);
        refusal.refused("one row");
        assertThat(refusal.err()).containsAnyOf("'ill'", "the positive class");
    }
}
