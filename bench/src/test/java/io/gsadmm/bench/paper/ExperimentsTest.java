package io.gsadmm.bench.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gsadmm.Backend;
import io.gsadmm.bench.paper.Experiments.Row;
import io.gsadmm.serial.SerialSolver;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentsTest {
    private static final Experiments EXPERIMENTS =
            new Experiments(Instance.published(Backend.OPENBLAS), SerialSolver.create());

    @Test
    void findsTheOptimum() {
        assertThat(EXPERIMENTS.optimum()).isCloseTo(32.0271931399763, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "GS-ADMM-III, PRINTED, 32.0432285118, 1.10516467e-01",
        "GS-ADMM-III, AUTHORS, 32.0409168340, 1.43996957e-01",
        "PJALM, PRINTED, 32.0645029535, 4.28974988e-01",
        "HTY, PRINTED, 32.0203980427, 2.85995582e-01",
        "GR-PPA, PRINTED, 31.9425082427, 7.95350696e-01",
        "T-ADMM, PRINTED, 32.0800892629, 3.11182696e-01"
    })
    void tenIterationsAgreeWithAnIndependentImplementation(String name, Reading reading, double f, double cer) {
        Contender contender = Contender.ofTable3().get(name);
        List<Double> last = new ArrayList<>();
        EXPERIMENTS.instance().run(contender.method(reading), contender.grouping(), Instance.Start.USUAL, point -> {
            last.addAll(0, List.of(point.objective(), point.cer(Reading.PRINTED)));
            return point.iteration() < 10;
        });
        assertThat(last.get(0)).isCloseTo(f, within(1e-10));
        assertThat(last.get(1)).isCloseTo(cer, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "I beta=0.03, 110",
        "II beta=0.03, 114",
        "III beta=0.06, 80",
        "IV beta=0.05, 161",
        "tau=0.9 s=1.09, 57",
        "tau=1.6 s=-0.3, 60",
        "GS-ADMM-III TOL=0.001 Tol=1e-07, 37",
        "GR-PPA TOL=1e-06 Tol=1e-08, 108",
        "T-ADMM TOL=0.001 Tol=1e-07, 44"
    })
    void aSampleOfRowsComesOutAsPublished(String name, int asPrinted) {
        Row row = row(name);
        Cells paper = row.of().published().orElseThrow();
        assertThat(row.authors().iterations()).isEqualTo(paper.iterations());
        assertThat(row.authors().cer()).isCloseTo(paper.cer(), withinPercentage(0.03));
        assertThat(row.authors().ier()).isCloseTo(paper.ier(), withinPercentage(0.03));
        assertThat(row.authors().oer()).isCloseTo(paper.oer(), within(3e-4 * paper.oer() + 5e-14));
        assertThat(row.printed().iterations()).isEqualTo(asPrinted);
    }

    @Test
    void theDefaultSettingsMeetTheSameRuleSoonerThanThePapersBest() {
        Row defaults = row("defaults TOL=1e-09 Tol=1e-07");
        assertThat(defaults.of().published()).isEmpty();
        assertThat(defaults.printed().ier()).isLessThanOrEqualTo(1e-9);
        assertThat(defaults.printed().iterations()).isLessThan(97);
    }

    private static Row row(String name) {
        return EXPERIMENTS
                .rows(Case.all().stream().filter(row -> row.name().equals(name)).toList())
                .get(0);
    }
}
