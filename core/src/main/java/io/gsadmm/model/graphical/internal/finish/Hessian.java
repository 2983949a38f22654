package io.gsadmm.model.graphical.internal.finish;

import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Floats;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.model.graphical.internal.Pattern;
import io.gsadmm.model.graphical.internal.tracking.Tiles;
import java.util.function.Supplier;

/**
 * The second derivative in S of the objective with L at its best, in single precision and on a pattern.
 *
 * <p>In the basis of all the eigenvectors of {@link Factors}, it multiplies an entry by 1 between two that are no
 * factors, by 0 between two factors, and by theta z / (theta - 1 + z) between a factor and an eigenvalue 1 - z. The
 * last is replaced by its tangent at the mean z, which lies above it. With P = inverse(S) - U U' and Z = W - A, the
 * image of D is then P D P + U Y' + Y U', where column k of Y is (a_k P + b_k Z) D u_k.
 */
final class Hessian {
    /** The columns of D P that one task turns into rows. */
    private static final int BAND = 32;

    private final int n;
    private final SolveContext context;
    private final Supplier<float[][]> bands;
    private final Tiles tiles;
    private final Arena arena;
    private final Matrix p;
    private final Matrix z;
    private final float[][] rowsOfP;
    private final float[][] product;
    private float[][] rowsOfU = new float[0][];
    private double[] a = new double[0];
    private double[] b = new double[0];

    /** Room for (D U)' and its products with P and Z, one above the other. */
    private Matrix thin;

    Hessian(int n, SolveContext context) {
        this.n = n;
        this.context = context;
        tiles = new Tiles(context);
        bands = () -> new float[BAND][n];
        arena = context.closeAtEnd(tiles.backend().arena());
        p = arena.room(n, n, Precision.SINGLE);
        z = arena.room(n, n, Precision.SINGLE);
        thin = p.rows(0, 0);
        rowsOfP = Stripes.map(tiles.workers(), n, Pattern.WIDTH, j -> new float[n])
                .toArray(float[][]::new);
        product = Stripes.map(tiles.workers(), n, Pattern.WIDTH, j -> new float[n])
                .toArray(float[][]::new);
    }

    /** Moves to a point whose W is in square 0, which it spoils, as it does square 3. */
    void moveTo(Factors factors, double meanZ, EigenWorkspace workspace) {
        double[] theta = factors.theta();
        int rank = theta.length;
        a = Vectors.of(rank, k -> theta[k] * meanZ * meanZ / Math.pow(theta[k] - 1 + meanZ, 2));
        b = Vectors.of(rank, k -> theta[k] * (theta[k] - 1) / Math.pow(theta[k] - 1 + meanZ, 2));
        thin = thin.rows() < 3 * rank ? arena.room(3 * (rank + rank / 2), n, Precision.SINGLE) : thin;
        Matrix u = factors.u();
        Matrix scaled = workspace.square(3).columns(0, rank);
        scaled.copyFrom(u);
        rowsOfU = new float[n][rank];
        double[] vector = new double[n];
        for (int k = 0; k < rank; k++) {
            scaled.scale(k, theta[k]);
            u.read(k, n, vector, 0);
            for (int i = 0; i < n; i++) {
                rowsOfU[i][k] = (float) vector[i];
            }
        }
        Matrix w = workspace.square(0);
        tiles.forEach(n, (from, to) -> {
            double[] column = new double[n];
            double[] other = new double[n];
            for (int j = from; j < to; j++) {
                w.read(j, n, column, 0);
                factors.a().read(j, n, other, 0);
                Vectors.subtract(column, other, column, 0, n);
                z.write(j, n, column, 0);
            }
            tiles.backend().multiply(-1, scaled, Op.PLAIN, u.rows(from, to), Op.TRANSPOSED, 1, w.columns(from, to));
            for (int j = from; j < to; j++) {
                w.read(j, n, column, 0);
                p.write(j, n, column, 0);
                Floats.narrow(column, rowsOfP[j]);
            }
        });
    }

    /** The entries of the image of D that lie on its pattern. */
    double[] times(Pattern pattern, double[] d) {
        int rank = a.length;
        Stripes.forEach(tiles.workers(), n, Pattern.WIDTH, (from, to) -> {
            float[] row = new float[rank];
            double[] widened = new double[rank];
            for (int j = from; j < to; j++) {
                pattern.multiply(d, rowsOfP, j, product[j]);
                pattern.multiply(d, rowsOfU, j, row);
                Floats.widen(row, widened);
                thin.write(j, rank, widened, 0);
            }
        });
        float[][] rowsOfY = new float[n][];
        tiles.forEach(n, (from, to) -> crossTerms(rowsOfY, from, to));
        double[] image = new double[d.length];
        Stripes.forEach(
                tiles.workers(),
                n,
                BAND,
                (from, to) -> context.withScratch(bands, columns -> {
                    for (int i = 0; i < n; i++) {
                        spread(product[i], from, to, columns, i);
                    }
                    for (int j = from; j < to; j++) {
                        sample(pattern, j, columns[j - from], rowsOfY, image);
                    }
                }));
        return image;
    }

    private void crossTerms(float[][] rowsOfY, int from, int to) {
        int rank = a.length;
        Matrix left = thin.rows(0, rank);
        Matrix withP = thin.view(rank, from, rank, to - from);
        Matrix withZ = thin.view(2 * rank, from, rank, to - from);
        tiles.backend().multiply(1, left, Op.PLAIN, p.columns(from, to), Op.PLAIN, 0, withP);
        tiles.backend().multiply(1, left, Op.PLAIN, z.columns(from, to), Op.PLAIN, 0, withZ);
        double[] both = new double[3 * rank];
        for (int j = from; j < to; j++) {
            thin.read(j, both.length, both, 0);
            rowsOfY[j] = new float[rank];
            for (int k = 0; k < rank; k++) {
                rowsOfY[j][k] = (float) (a[k] * both[rank + k] + b[k] * both[2 * rank + k]);
            }
        }
    }

    private static void spread(float[] row, int from, int to, float[][] columns, int i) {
        for (int k = 0; k < to - from; k++) {
            columns[k][i] = row[from + k];
        }
    }

    private void sample(Pattern pattern, int j, float[] column, float[][] rowsOfY, double[] image) {
        for (int e = pattern.start[j]; e < pattern.start[j + 1] && pattern.row[e] <= j; e++) {
            int i = pattern.row[e];
            image[e] = Floats.dot(rowsOfP[i], column)
                    + Floats.dot(rowsOfU[i], rowsOfY[j])
                    + Floats.dot(rowsOfY[i], rowsOfU[j]);
            image[pattern.mirror[e]] = image[e];
        }
    }
}
