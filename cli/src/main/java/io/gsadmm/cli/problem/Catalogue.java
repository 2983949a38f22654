package io.gsadmm.cli.problem;

import io.gsadmm.ConvexFunction;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.function.Symmetric;
import io.gsadmm.function.Wrappers;
import io.gsadmm.linear.LinearMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The types of function. Each is the library's factory of that name, read for a block of n variables. */
final class Catalogue {
    private static final Map<String, Type<ConvexFunction>> TYPES = Map.ofEntries(
            type("zero", (f, n) -> Functions.zero()),
            type("linear", (f, n) -> Functions.linear(perVariable(f.get("q"), n)), "q"),
            type(
                    "sum_of_squares",
                    (f, n) -> oneOrEach(f.get("weight"), n, Functions::sumOfSquares, Functions::sumOfSquares),
                    "weight"),
            type("quadratic", Catalogue::quadratic, "P", "q"),
            type("least_squares", Catalogue::leastSquares, "A", "b"),
            type("logistic", Catalogue::logistic, "A", "labels"),
            type("hinge", (f, n) -> Functions.hinge(perVariable(f.get("labels"), n)), "labels"),
            ofNumber("huber", "delta", Functions::huber),
            type("l1", (f, n) -> oneOrEach(f.get("weight"), n, Functions::l1, Functions::l1), "weight"),
            type(
                    "elastic_net",
                    (f, n) -> Functions.elasticNet(
                            f.get("l1").number(), f.get("l2").number()),
                    "l1",
                    "l2"),
            ofNumber("l2_norm", "weight", Functions::l2Norm),
            type("group_lasso", Catalogue::groupLasso, "groups", "weight"),
            type("sparse_group_lasso", Catalogue::sparseGroupLasso, "groups", "weight", "l1"),
            ofNumber("total_variation", "weight", Functions::totalVariation),
            type("nuclear_norm", Catalogue::nuclearNorm, "rows", "cols", "weight"),
            type("negative_log_det", Catalogue::negativeLogDet, "C"),
            type(
                    "psd_cone",
                    (f, n) -> Functions.psdCone(order(f, n), f.get("weight").numberOr(0)),
                    "weight"),
            type("box", (f, n) -> Sets.box(lower(f, n), upper(f, n)), "lower", "upper"),
            type("non_negative", (f, n) -> Sets.nonNegative()),
            ofNumber("l2_ball", "radius", Sets::l2Ball),
            ofNumber("l1_ball", "radius", Sets::l1Ball),
            type("simplex", (f, n) -> Sets.simplex(f.get("total").numberOr(1)), "total"),
            type(
                    "box_with_sum",
                    (f, n) -> Sets.boxWithSum(
                            lower(f, n), upper(f, n), f.get("total").number()),
                    "lower",
                    "upper",
                    "total"),
            type("affine", Catalogue::affine, "A", "b"),
            type("polyhedron", (f, n) -> subjectTo(Functions.zero(), f, n), "A", "lower", "upper"),
            type("subject_to", (f, n) -> subjectTo(inner(f, n), f, n), "function", "A", "lower", "upper"),
            type("second_order_cone", (f, n) -> Sets.secondOrderCone()),
            type("scale", (f, n) -> Wrappers.scale(inner(f, n), f.get("factor").number()), "function", "factor"),
            type("shift", Catalogue::shift, "function", "offset"),
            type("plus_linear", Catalogue::plusLinear, "function", "q"),
            type("restrict", Catalogue::restrict, "function", "lower", "upper"));

    private Catalogue() {}

    static ConvexFunction read(Node function, int size) {
        return Type.read(TYPES, function, size);
    }

    private static Map.Entry<String, Type<ConvexFunction>> type(
            String name, BiFunction<Node, Integer, ConvexFunction> reader, String... keys) {
        return Map.entry(name, new Type<>(reader, keys));
    }

    private static Map.Entry<String, Type<ConvexFunction>> ofNumber(
            String name, String key, DoubleFunction<ConvexFunction> factory) {
        return type(
                name, (f, n) -> f.get(key).blame(() -> factory.apply(f.get(key).number())), key);
    }

    private static double[] perVariable(Node values, int n) {
        return values.withLength(n, "variable").numbers();
    }

    private static ConvexFunction oneOrEach(
            Node values, int n, DoubleFunction<ConvexFunction> one, Function<double[], ConvexFunction> each) {
        return values.blame(() -> values.isArray() ? each.apply(perVariable(values, n)) : one.apply(values.number()));
    }

    private static ConvexFunction quadratic(Node f, int n) {
        LinearMap p = Matrices.parameter(f.get("P"), n);
        double[] q = f.get("q").absent() ? new double[n] : perVariable(f.get("q"), n);
        return f.get("P").blame(() -> Functions.quadratic(p, q));
    }

    private static ConvexFunction leastSquares(Node f, int n) {
        LinearMap a = Matrices.parameter(f.get("A"), n);
        return Functions.leastSquares(
                a, f.get("b").withLength(a.rows(), "row of A").numbers());
    }

    private static ConvexFunction affine(Node f, int n) {
        LinearMap a = Matrices.parameter(f.get("A"), n);
        return Sets.affine(a, f.get("b").withLength(a.rows(), "row of A").numbers());
    }

    private static ConvexFunction subjectTo(ConvexFunction inner, Node f, int n) {
        LinearMap a = Matrices.parameter(f.get("A"), n);
        return Wrappers.subjectTo(
                inner,
                a,
                bounds(f.get("lower"), a.rows(), "row of A", Double.NEGATIVE_INFINITY),
                bounds(f.get("upper"), a.rows(), "row of A", Double.POSITIVE_INFINITY));
    }

    private static ConvexFunction logistic(Node f, int n) {
        if (f.get("A").absent()) {
            return Functions.logistic(perVariable(f.get("labels"), n));
        }
        double[] labels = f.get("labels").nonEmpty().numbers();
        return Functions.logistic(Matrices.array(f.get("A"), labels.length, n), labels);
    }

    private static int[] groups(Node f, int n) {
        Node weight = f.get("weight");
        return f.get("groups")
                .withLength(n, "variable")
                .indices(weight.isArray() ? weight.nonEmpty().length() : n);
    }

    private static ConvexFunction groupLasso(Node f, int n) {
        Node weight = f.get("weight");
        return weight.isArray()
                ? Functions.groupLasso(groups(f, n), weight.numbers())
                : Functions.groupLasso(groups(f, n), weight.number());
    }

    private static ConvexFunction sparseGroupLasso(Node f, int n) {
        Node weight = f.get("weight");
        double l1 = f.get("l1").number();
        return weight.isArray()
                ? Functions.sparseGroupLasso(groups(f, n), weight.numbers(), l1)
                : Functions.sparseGroupLasso(groups(f, n), weight.number(), l1);
    }

    private static ConvexFunction nuclearNorm(Node f, int n) {
        int rows = f.get("rows").count();
        int columns = f.get("cols").count();
        if ((long) rows * columns != n) {
            throw f.mistake("rows times cols must be the block's size, %d, but is %d", n, (long) rows * columns);
        }
        return Functions.nuclearNorm(rows, columns, f.get("weight").number());
    }

    private static ConvexFunction negativeLogDet(Node f, int n) {
        int order = order(f, n);
        return f.get("C").blame(() -> Functions.negativeLogDet(Matrices.array(f.get("C"), order, order)));
    }

    private static int order(Node f, int n) {
        int order = (int) Math.sqrt(2.0 * n);
        if (Symmetric.size(order) != n) {
            throw f.mistake("a symmetric k x k matrix takes k (k + 1) / 2 variables, but the block's size is %d", n);
        }
        return order;
    }

    private static double[] lower(Node f, int n) {
        return bounds(f.get("lower"), n, "variable", Double.NEGATIVE_INFINITY);
    }

    private static double[] upper(Node f, int n) {
        return bounds(f.get("upper"), n, "variable", Double.POSITIVE_INFINITY);
    }

    private static double[] bounds(Node bounds, int n, String each, double none) {
        if (bounds.isArray()) {
            bounds.withLength(n, each);
        }
        return IntStream.range(0, n)
                .mapToDouble(i -> (bounds.isArray() ? bounds.at(i) : bounds).bound(none))
                .toArray();
    }

    private static ConvexFunction inner(Node f, int n) {
        return read(f.get("function"), n);
    }

    private static ConvexFunction shift(Node f, int n) {
        ConvexFunction inner = inner(f, n);
        return oneOrEach(f.get("offset"), n, all -> Wrappers.shift(inner, all), each -> Wrappers.shift(inner, each));
    }

    private static ConvexFunction plusLinear(Node f, int n) {
        ConvexFunction inner = inner(f, n);
        return oneOrEach(
                f.get("q"), n, all -> Wrappers.plusLinear(inner, all), each -> Wrappers.plusLinear(inner, each));
    }

    private static ConvexFunction restrict(Node f, int n) {
        if (f.get("lower").isArray() || f.get("upper").isArray()) {
            return Wrappers.restrict(inner(f, n), lower(f, n), upper(f, n));
        }
        return Wrappers.restrict(inner(f, n), lower(f, 1)[0], upper(f, 1)[0]);
    }
}
