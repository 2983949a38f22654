package io.gsadmm.function;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import io.gsadmm.ConvexFunction;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The table: every function on six variables, with its definition written out again and what its factory refuses. */
final class Catalogue {
    static final int SIZE = 6;

    private static final double[] Q = {1, -2, 0, 0.5, 3, -0.25};
    private static final double[] W = {1, 2, 0, 0.5, 3, 0.25};
    private static final double[] LABELS = {1, 0, 0, 1, 1, 0};
    private static final double[] LOWER = {NEGATIVE_INFINITY, -1, 0, 2, -3, NEGATIVE_INFINITY};
    private static final double[] UPPER = {1, 1, POSITIVE_INFINITY, 2, 5, POSITIVE_INFINITY};
    private static final int[] GROUPS = {0, 2, 0, 2, 2, 1};
    private static final double[] GROUP_WEIGHTS = {2, 0, 0.5};
    private static final double[][] C = {{2, 0.5, 0}, {0.5, 1, -0.3}, {0, -0.3, 3}};
    private static final RealMatrix WIDE = matrix(4);
    private static final RealMatrix TALL = matrix(9);
    private static final RealMatrix SINGULAR = WIDE.transpose().multiply(WIDE);

    private Catalogue() {}

    record Row(
            String factory,
            ConvexFunction function,
            ToDoubleFunction<double[]> definition,
            Map<String, Supplier<Object>> refusals) {
        Row refuses(String message, Supplier<Object> call) {
            refusals.put(message, call);
            return this;
        }
    }

    static List<Row> rows() {
        return Stream.of(quadratics(), losses(), norms(), matrices(), sets(), constrained(), wrappers())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Row> quadratics() {
        double[] b = {1, -1, 2, 0};
        return List.of(
                row("zero", Functions.zero(), x -> 0),
                row("sumOfSquares", Functions.sumOfSquares(3), x -> 3 * squares(x))
                        .refuses("weight must be", () -> Functions.sumOfSquares(-1)),
                row("sumOfSquares", Functions.sumOfSquares(W), x -> sum(i -> W[i] * x[i] * x[i])),
                row("linear", Functions.linear(Q), x -> sum(i -> Q[i] * x[i]))
                        .refuses("q[1] must be finite", () -> Functions.linear(new double[] {1, NaN})),
                row(
                                "quadratic",
                                Functions.quadratic(LinearMap.of(SINGULAR), Q),
                                x -> squares(WIDE.operate(x)) / 2 + sum(i -> Q[i] * x[i]))
                        .refuses("P must be square", () -> Functions.quadratic(LinearMap.of(WIDE), Q))
                        .refuses(
                                "semidefinite",
                                () -> Functions.quadratic(LinearMap.of(SINGULAR).negate(), Q)),
                row(
                        "quadratic",
                        Functions.quadratic(LinearMap.diagonal(W), Q),
                        x -> sum(i -> (W[i] * x[i] / 2 + Q[i]) * x[i])),
                row(
                                "leastSquares",
                                Functions.leastSquares(LinearMap.of(WIDE), b),
                                x -> squares(vector(WIDE.operate(x))
                                                .subtract(vector(b))
                                                .toArray())
                                        / 2)
                        .refuses("b must have 9 entries", () -> Functions.leastSquares(LinearMap.of(TALL), b)));
    }

    private static List<Row> losses() {
        double[] tall = {1, -1, -1, 1, 1, -1, 1, 1, -1};
        double[] wide = {1, -1, -1, 1};
        return List.of(
                row(
                                "huber",
                                Functions.huber(1.5),
                                x -> sum(i -> (x[i] * x[i] - Math.pow(Math.max(0, Math.abs(x[i]) - 1.5), 2)) / 2))
                        .refuses("delta must be positive", () -> Functions.huber(0)),
                row("hinge", Functions.hinge(LABELS), x -> sum(i -> Math.max(0, 1 - (2 * LABELS[i] - 1) * x[i])))
                        .refuses("labels[1] is -1.0", () -> Functions.hinge(new double[] {0, -1}))
                        .refuses("labels is empty", () -> Functions.hinge(new double[0])),
                row("logistic", Functions.logistic(LABELS), x -> sum(i -> softplus((1 - 2 * LABELS[i]) * x[i])))
                        .refuses("labels[1] is 2.0", () -> Functions.logistic(new double[] {1, 2})),
                row("logistic", Functions.logistic(TALL, vector(tall)), x -> logLoss(TALL.operate(x), tall))
                        .refuses("labels must have 9 entries", () -> Functions.logistic(TALL.getData(), wide)),
                row("logistic", Functions.logistic(WIDE.getData(), wide), x -> logLoss(WIDE.operate(x), wide)));
    }

    private static List<Row> norms() {
        return List.of(
                row("l1", Functions.l1(0.7), x -> 0.7 * l1(x))
                        .refuses("weight must be finite and not negative", () -> Functions.l1(NaN)),
                row("l1", Functions.l1(vector(W)), x -> sum(i -> W[i] * Math.abs(x[i])))
                        .refuses("weights[1] must be", () -> Functions.l1(Q)),
                row("elasticNet", Functions.elasticNet(0.7, 3), x -> 0.7 * l1(x) + 1.5 * squares(x))
                        .refuses("l1 must be", () -> Functions.elasticNet(-1, 1))
                        .refuses("l2 must be", () -> Functions.elasticNet(1, POSITIVE_INFINITY)),
                row("l2Norm", Functions.l2Norm(2), x -> 2 * Math.sqrt(squares(x)))
                        .refuses("weight must be", () -> Functions.l2Norm(-1)),
                row("groupLasso", Functions.groupLasso(GROUPS, 2), x -> groupNorms(x, 2, 2, 2))
                        .refuses("groups[1] must be from 0", () -> Functions.groupLasso(new int[] {0, -1}, 1)),
                row("groupLasso", Functions.groupLasso(GROUPS, GROUP_WEIGHTS), x -> groupNorms(x, GROUP_WEIGHTS))
                        .refuses("must be from 0 to 1, but is 2", () -> Functions.groupLasso(GROUPS, new double[2])),
                row(
                                "sparseGroupLasso",
                                Functions.sparseGroupLasso(GROUPS, 2, 0.3),
                                x -> groupNorms(x, 2, 2, 2) + 0.3 * l1(x))
                        .refuses("l1 must be", () -> Functions.sparseGroupLasso(GROUPS, 1, -1)),
                row(
                        "sparseGroupLasso",
                        Functions.sparseGroupLasso(GROUPS, GROUP_WEIGHTS, 1),
                        x -> groupNorms(x, GROUP_WEIGHTS) + l1(x)),
                row(
                                "totalVariation",
                                Functions.totalVariation(0.8),
                                x -> 0.8 * sum(i -> Math.abs(x[i] - x[Math.max(0, i - 1)])))
                        .refuses("weight must be", () -> Functions.totalVariation(-1)));
    }

    private static List<Row> matrices() {
        return List.of(
                row("nuclearNorm", Functions.nuclearNorm(2, 3, 1.5), x -> 1.5 * nuclear(x, 3))
                        .refuses("rows must be at least 1", () -> Functions.nuclearNorm(0, 3, 1))
                        .refuses("weight must be", () -> Functions.nuclearNorm(2, 3, -1))
                        .refuses("more entries than an array", () -> Functions.nuclearNorm(1 << 16, 1 << 16, 1)),
                row("nuclearNorm", Functions.nuclearNorm(3, 2, 1), x -> nuclear(x, 2)),
                row("negativeLogDet", Functions.negativeLogDet(MatrixUtils.createRealMatrix(C)), Catalogue::logDet)
                        .refuses("C is not symmetric", () -> Functions.negativeLogDet(new double[][] {{1, 2}, {0, 1}}))
                        .refuses("C must be square", () -> Functions.negativeLogDet(WIDE)),
                row(
                                "psdCone",
                                Functions.psdCone(3, 0.4),
                                x -> 0.4 * symmetric(x).getTrace() + atMost(-eigenvalues(x)[2], 0))
                        .refuses("order must be from 1", () -> Functions.psdCone(0, 1))
                        .refuses("weight must be finite", () -> Functions.psdCone(3, NaN)));
    }

    private static List<Row> sets() {
        return List.of(
                row("box", Sets.box(-1, 2), x -> sum(i -> atMost(-1, x[i]) + atMost(x[i], 2)))
                        .refuses("the box is empty", () -> Sets.box(2, 1))
                        .refuses("lower must be", () -> Sets.box(NaN, 1)),
                row("box", Sets.box(vector(LOWER), vector(UPPER)), Catalogue::box)
                        .refuses("upper must have 6 entries", () -> Sets.box(LOWER, new double[2])),
                row("nonNegative", Sets.nonNegative(), x -> sum(i -> atMost(0, x[i]))),
                row("l2Ball", Sets.l2Ball(2), x -> atMost(squares(x), 4))
                        .refuses("radius must be", () -> Sets.l2Ball(-1)),
                row("l1Ball", Sets.l1Ball(2), x -> atMost(l1(x), 2)).refuses("radius must be", () -> Sets.l1Ball(NaN)),
                row("l1Ball", Sets.l1Ball(0), x -> atMost(l1(x), 0)),
                row(
                                "simplex",
                                Sets.simplex(3),
                                x -> sum(i -> atMost(0, x[i])) + atMost(Math.abs(sum(i -> x[i]) - 3), 0))
                        .refuses("total must be", () -> Sets.simplex(-1)),
                row(
                        "secondOrderCone",
                        Sets.secondOrderCone(),
                        x -> atMost(vector(x).getSubVector(1, 5).getNorm(), x[0])));
    }

    private static List<Row> constrained() {
        LinearMap a = LinearMap.of(WIDE);
        double[] b = WIDE.operate(new double[] {0, 0, 1, 2, 1, -1});
        double[] low = {b[0], b[1] - 1, NEGATIVE_INFINITY, b[3]};
        double[] high = {b[0], b[1] + 1, b[2], POSITIVE_INFINITY};
        ToDoubleFunction<double[]> rows = x -> between(low, WIDE.operate(x), high);
        LinearMap twice = LinearMap.stackedIdentity(1, 2);
        return List.of(
                row(
                                "boxWithSum",
                                Sets.boxWithSum(LOWER, UPPER, 3),
                                x -> box(x) + atMost(Math.abs(sum(i -> x[i]) - 3), 0))
                        .refuses("the bounds allow sums from 0.0 to 6.75", () -> Sets.boxWithSum(new double[6], W, 7)),
                row(
                        "boxWithSum",
                        Sets.boxWithSum(new double[6], W, 4),
                        x -> between(new double[6], x, W) + atMost(Math.abs(sum(i -> x[i]) - 4), 0)),
                row("affine", Sets.affine(a, b), x -> between(b, WIDE.operate(x), b))
                        .refuses("row 1 contradicts", () -> Sets.affine(twice, new double[] {1, 2})),
                row("polyhedron", Sets.polyhedron(a, low, high), rows)
                        .refuses(
                                "the set is empty",
                                () -> Sets.polyhedron(twice, new double[] {0, 2}, new double[] {1, 3}))
                        .refuses("lower must have 4 entries", () -> Sets.polyhedron(a, LOWER, high)),
                row(
                                "subjectTo",
                                Wrappers.subjectTo(Wrappers.restrict(Functions.linear(Q), LOWER, UPPER), a, low, high),
                                x -> rows.applyAsDouble(x) + box(x) + sum(i -> Q[i] * x[i]))
                        .refuses(
                                "only a linear or convex quadratic",
                                () -> Wrappers.subjectTo(Functions.l1(1), a, low, high)),
                row(
                        "subjectTo",
                        Wrappers.subjectTo(Functions.quadratic(LinearMap.of(SINGULAR), Q), a, low, high),
                        x -> rows.applyAsDouble(x) + squares(WIDE.operate(x)) / 2 + sum(i -> Q[i] * x[i])));
    }

    private static double between(double[] low, double[] values, double[] high) {
        return IntStream.range(0, low.length)
                .mapToDouble(i -> atMost(low[i], values[i]) + atMost(values[i], high[i]))
                .sum();
    }

    private static List<Row> wrappers() {
        ConvexFunction l1 = Functions.l1(1);
        ConvexFunction l2 = Functions.l2Norm(1);
        return List.of(
                row("scale", Wrappers.scale(l1, 3), x -> 3 * l1(x))
                        .refuses("factor must be positive", () -> Wrappers.scale(l1, 0)),
                row("scale", Wrappers.scale(Functions.nuclearNorm(2, 3, 1), 0.2), x -> 0.2 * nuclear(x, 3)),
                row("shift", Wrappers.shift(l1, 2), x -> sum(i -> Math.abs(x[i] - 2)))
                        .refuses("offset must be finite", () -> Wrappers.shift(l1, NaN)),
                row(
                                "shift",
                                Wrappers.shift(Sets.l2Ball(2), vector(Q)),
                                x -> atMost(vector(x).getDistance(vector(Q)), 2))
                        .refuses("offset must have 6 entries", () -> Wrappers.shift(Functions.l1(W), new double[2])),
                row("plusLinear", Wrappers.plusLinear(l1, 0.5), x -> l1(x) + sum(i -> x[i] / 2))
                        .refuses("q[0] must be finite", () -> Wrappers.plusLinear(l1, LOWER)),
                row(
                        "plusLinear",
                        Wrappers.plusLinear(l2, vector(Q)),
                        x -> vector(x).getNorm() + sum(i -> Q[i] * x[i])),
                row("restrict", Wrappers.restrict(l1, 1, 4), x -> l1(x) + sum(i -> atMost(1, x[i]) + atMost(x[i], 4)))
                        .refuses("only a separable function", () -> Wrappers.restrict(l2, 0, 1))
                        .refuses("infinite everywhere", () -> Wrappers.restrict(Sets.nonNegative(), -2, -1)),
                row(
                        "restrict",
                        Wrappers.restrict(
                                Wrappers.shift(Wrappers.scale(Wrappers.plusLinear(l1, Q), 2), W),
                                vector(LOWER),
                                vector(UPPER)),
                        x -> box(x) + 2 * sum(i -> Math.abs(x[i] - W[i]) + Q[i] * (x[i] - W[i]))));
    }

    private static Row row(String factory, ConvexFunction function, ToDoubleFunction<double[]> definition) {
        return new Row(factory, function, definition, new LinkedHashMap<>());
    }

    private static RealMatrix matrix(int rows) {
        double[][] a = new double[rows][];
        Arrays.setAll(
                a,
                i -> IntStream.range(0, SIZE)
                        .mapToDouble(j -> Math.sin((i + 1) * (j * j + 2)))
                        .toArray());
        return MatrixUtils.createRealMatrix(a);
    }

    static RealVector vector(double[] x) {
        return new ArrayRealVector(x);
    }

    private static double sum(IntToDoubleFunction term) {
        return IntStream.range(0, SIZE).mapToDouble(term).reduce(0, Double::sum);
    }

    private static double atMost(double left, double right) {
        return left <= right + 1e-10 ? 0 : POSITIVE_INFINITY;
    }

    private static double box(double[] x) {
        return sum(i -> atMost(LOWER[i], x[i]) + atMost(x[i], UPPER[i]));
    }

    private static double l1(double[] x) {
        return vector(x).getL1Norm();
    }

    private static double squares(double[] x) {
        return vector(x).dotProduct(vector(x));
    }

    private static double softplus(double t) {
        return t > 40 ? t : Math.log1p(Math.exp(t));
    }

    private static double logLoss(double[] scores, double[] signs) {
        return IntStream.range(0, signs.length)
                .mapToDouble(i -> softplus(-signs[i] * scores[i]))
                .sum();
    }

    private static double groupNorms(double[] x, double... weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(g -> weights[g] * Math.sqrt(sum(i -> GROUPS[i] == g ? x[i] * x[i] : 0)))
                .sum();
    }

    private static double nuclear(double[] x, int columns) {
        double[][] a = new double[SIZE / columns][];
        Arrays.setAll(a, i -> Arrays.copyOfRange(x, i * columns, (i + 1) * columns));
        return l1(new SingularValueDecomposition(MatrixUtils.createRealMatrix(a)).getSingularValues());
    }

    private static RealMatrix symmetric(double[] x) {
        double r = Math.sqrt(0.5);
        return MatrixUtils.createRealMatrix(new double[][] {
            {x[0], r * x[1], r * x[3]}, {r * x[1], x[2], r * x[4]}, {r * x[3], r * x[4], x[5]}
        });
    }

    private static double[] eigenvalues(double[] x) {
        return new EigenDecomposition(symmetric(x)).getRealEigenvalues();
    }

    private static double logDet(double[] x) {
        double[] values = eigenvalues(x);
        return values[2] <= 0
                ? POSITIVE_INFINITY
                : symmetric(x).multiply(MatrixUtils.createRealMatrix(C)).getTrace()
                        - Arrays.stream(values).map(Math::log).sum();
    }
}
