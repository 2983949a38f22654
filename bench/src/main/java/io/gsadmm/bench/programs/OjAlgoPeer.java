package io.gsadmm.bench.programs;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.qp.internal.ProgramData;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/**
 * Answers a {@link Peer}'s requests with ojAlgo, at its default accuracy. A quick solve is repeated until it is warm.
 */
public final class OjAlgoPeer {
    private OjAlgoPeer() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("> ready");
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] words = line.split(" ", 4);
            ProgramData data = Exchange.read(Path.of(words[3]));
            System.out.println("> "
                    + Ours.best(() -> solve(data, Double.parseDouble(words[0]))).line());
        }
    }

    static Answer solve(ProgramData data, double seconds) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.time_abort = (long) (1000 * seconds);
        model.options.time_suffice = model.options.time_abort;
        for (int j = 0; j < data.q().length; j++) {
            bound(model.addVariable().weight(data.q()[j]), data.lower()[j], data.upper()[j]);
        }
        List<Expression> rows = new ArrayList<>();
        for (int i = 0; i < data.rowLower().length; i++) {
            rows.add(model.addExpression());
            bound(rows.get(i), data.rowLower()[i], data.rowUpper()[i]);
        }
        data.a().visit((i, j, value) -> rows.get(i).set(j, value));
        if (data.p().count() > 0) {
            Expression curvature = model.addExpression().weight(0.5);
            data.p().visit((i, j, value) -> curvature.set(i, j, value));
        }
        long start = System.nanoTime();
        Optimisation.Result result = model.minimise();
        double taken = (System.nanoTime() - start) / 1e9;
        Optimisation.State state = result.getState();
        String status = state.isOptimal() ? "solved" : state.name().toLowerCase(Locale.ROOT);
        return new Answer(status, taken, Double.NaN, 0, Vectors.of(data.q().length, result::doubleValue));
    }

    private static void bound(ModelEntity<?> entity, double lower, double upper) {
        if (lower > -1e19) {
            entity.lower(lower);
        }
        if (upper < 1e19) {
            entity.upper(upper);
        }
    }
}
