package io.gsadmm.model.graphical;

import java.time.Duration;
import java.util.List;

/** What a search found, for one data set or several. */
record Choice(
        Criterion criterion,
        List<JointScore> scores,
        JointScore best,
        JointFit fit,
        List<String> warnings,
        Duration solveTime)
        implements JointSelection {
    Selection ofOneNetwork() {
        return new OneNetwork(
                criterion,
                scores.stream().map(JointScore::withoutGamma).toList(),
                best.withoutGamma(),
                fit.networks().get(0),
                warnings,
                solveTime);
    }

    private record OneNetwork(
            Criterion criterion,
            List<Score> scores,
            Score best,
            GraphicalFit fit,
            List<String> warnings,
            Duration solveTime)
            implements Selection {}
}
